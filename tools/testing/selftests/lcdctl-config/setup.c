// SPDX-License-Identifier: GPL-2.0-only
/* What lcdctl setup writes to config.txt, and what it does when it cannot. */

#include <endian.h>

#include "../kselftest_harness.h"
#include "common.h"

#define SLOW_LINE	"dtoverlay=bc1602-pcf2116"
#define KEPT		",baudrate=10000"

static int set_up_new_display(struct sim *sim)
{
	char bus[16];

	sprintf(bus, "%d", sim_state(sim)->i2c_bus);
	return lcdctl("setup", "--yes", "--chip=pcf2116", "--address=0x3a", "--bus", bus);
}

/* Returns what config.txt has from the display's line on, after setup has started with @config. */
static const char *lines_after_setup(const char *config)
{
	put_file(CONFIG, config);
	if (lcdctl("setup", "--yes", "--device=pcf2116"))
		die("%s", output());
	return strstr(config_text(), SLOW_LINE) ?: "";
}

TEST(a_slower_bus_is_kept)
{
	static const char *const cases[][2] = {
		{ "dtparam=i2c_arm_baudrate=10000", KEPT },
		{ "dtparam=i2c_arm=on,i2c_baudrate=10000", KEPT },
		{ "dtparam=i2c1_baudrate=0x2710", KEPT },
		{ "dtoverlay=i2c1-pi5,baudrate=10000", KEPT },
		{ "dtoverlay=I2C1-pi5\ndtparam=baudrate=10000", KEPT },
		{ "dtoverlay=bo9864,baudrate=10000", KEPT },
		{ "dtparam=i2c_baudrate=10000\n[gpio4=1]\ndtparam=i2c_baudrate=400000\n[all]",
		  KEPT },
		{ "dtparam=i2c_arm_baudrate=400000", "" },
		{ "dtparam=i2c_baudrate=10000\ndtparam=i2c_baudrate=100000", "" },
		{ "dtparam=i2c_vc_baudrate=10000", "" },
		{ "dtoverlay=i2c3,baudrate=10000", "" },
		{ "dtoverlay=sc16is752-i2c,baudrate=10000", "" },
		{ "[pi5]\ndtparam=i2c_arm_baudrate=10000\n[all]", "" },
	};
	char config[256], wanted[128];

	become_pi("");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		sprintf(config, "%s\n" SLOW_LINE "\n", cases[i][0]);
		sprintf(wanted, SLOW_LINE "%s\ndtoverlay=", cases[i][1]);
		EXPECT_STREQ(wanted, lines_after_setup(config))
			TH_LOG("after %s", cases[i][0]);
	}

	/* The user's speed is below our line, so it wins without any change to ours. */
	EXPECT_STREQ(SLOW_LINE "\ndtoverlay=\ndtparam=i2c_arm_baudrate=10000",
		     lines_after_setup(SLOW_LINE "\ndtparam=i2c_arm_baudrate=10000\n"));

	/* It does not win from inside the scope, where a line for the display keeps it. */
	lines_after_setup(SLOW_LINE "\ndtparam=i2c_arm_baudrate=10000\ndtparam=hotplug\n");
	expect_after_boot("kept-in-scope", "/i2c@1 clock-frequency 10000");
	lines_after_setup(SLOW_LINE "\n[pi5]\ndtparam=hotplug\n[all]\n"
			  "dtparam=i2c_baudrate=10000\n");
	EXPECT_TRUE(said("keeps the slower speed that line 5"));

	lines_after_setup("dtparam=i2c_arm_baudrate=10000\n" SLOW_LINE "\n");
	EXPECT_TRUE(said("keeps the slower speed that line 1 of " CONFIG " sets"));
	expect_after_boot("kept-speed", "/i2c@1 clock-frequency 10000");
}

TEST(also_when_our_line_moves_below_the_users)
{
	become_pi(SLOW_LINE "\ninclude usercfg.txt\n");
	put_file(BOOT "/usercfg.txt", "dtparam=i2c_arm_baudrate=10000\n");
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--device=pcf2116"));
	EXPECT_STREQ("dtparam=i2c_arm_baudrate=10000\n" SLOW_LINE KEPT "\ndtoverlay=",
		     text_of(BOOT "/usercfg.txt"));
}

TEST(also_from_the_line_of_another_chip_at_its_address)
{
	become_pi("");
	EXPECT_STREQ(SLOW_LINE KEPT "\ndtoverlay=",
		     lines_after_setup("dtoverlay=bc1602-pcf8574,addr=0x3a" KEPT "\n"));
}

TEST(also_for_a_new_display_on_bus_0)
{
	static const char bus[] = "/lcdsim/bare_slow/i2c";
	struct sim *sim = sim_plug("bare_slow");

	become_pi("dtparam=i2c_vc_baudrate=10000,i2c_arm_baudrate=20000\n");
	hide_folder(TREE "/aliases");
	save_file(TREE "/aliases/i2c0", bus, sizeof(bus));
	EXPECT_EQ(0, set_up_new_display(sim));
	EXPECT_STREQ(SLOW_LINE ",i2c0" KEPT "\ndtoverlay=", strstr(config_text(), SLOW_LINE) ?: "");
}

TEST(also_when_no_line_explains_it)
{
	struct sim *sim = sim_plug("bare_slow");
	__u32 hz = htobe32(10000);

	become_pi("");
	cover_property(TREE "/lcdsim/bare_slow/i2c/clock-frequency", &hz, sizeof(hz));
	EXPECT_EQ(0, set_up_new_display(sim));
	EXPECT_NE(NULL, strstr(config_text(), KEPT "\n"));
}

TEST(an_installers_line_does_not_take_the_display_away)
{
	struct sim *sim = sim_plug("bare_slow");

	become_pi("dtparam=i2c_vc_baudrate=10000\n"
		  SLOW_LINE ",i2c-path=/lcdsim/bare_slow/i2c,addr=0x3a\ndtparam=i2c0=on\n");
	EXPECT_EQ(0, set_up_new_display(sim));
	EXPECT_STREQ(SLOW_LINE ",i2c-path=/lcdsim/bare_slow/i2c,addr=0x3a\n"
		     "dtoverlay=\ndtparam=i2c0=on", strstr(config_text(), SLOW_LINE) ?: "");
}

TEST(a_working_display_keeps_the_line_that_chose_its_bus)
{
	static const char lines[] = SLOW_LINE ",i2c-path=/lcdsim/bare_slow/i2c\ndtparam=i2c1=on\n";
	struct sim *sim = sim_plug("bare_slow");

	become_pi(lines);
	EXPECT_EQ(0, set_up_new_display(sim));
	EXPECT_EQ(0, strncmp(config_text(), lines, strlen(lines)));
	EXPECT_STREQ(SLOW_LINE ",i2c-path=/lcdsim/bare_slow/i2c\ndtoverlay=",
		     config_text() + strlen(lines));
}

TEST(a_read_only_boot_partition)
{
	static const char warning[] = "/boot is mounted read-only";
	struct sim *sim = sim_plug("bare_slow");

	become_pi("arm_boost=1\n");
	ASSERT_EQ(0, system("mount -o remount,ro /boot"));
	/* With no answers, it ends at the first question. */
	EXPECT_REFUSED(FAILED, "sudo mount -o remount,rw /boot", "setup");
	EXPECT_EQ(0, strncmp(output(), warning, strlen(warning)));

	EXPECT_EQ(FAILED, set_up_new_display(sim));
	EXPECT_EQ(0, strncmp(output(), warning, strlen(warning)));
	EXPECT_TRUE(said("works until the next reboot"));
	EXPECT_STREQ("arm_boost=1", config_text());
	ASSERT_TRUE(sim_bound(sim));
	EXPECT_QUIET("text", "-d", sim_lcd(sim), "Still here");
	EXPECT_STREQ("Still here\n", sim_text(sim));

	EXPECT_EQ(0, lcdctl("setup", "--yes", "--no-save", "-d", sim_lcd(sim)));
	EXPECT_EQ(NULL, strstr(output(), warning));
}

TEST_HARNESS_MAIN
