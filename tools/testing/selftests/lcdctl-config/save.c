// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl contrast --save. host-edit has the editor's own cases. */

#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "../lcdctl/boot.h"

#define RULES	"/etc/udev/rules.d/73-bolymin-lcd-*"

static struct sim *plug_by_hand(const char *rig, const char *client)
{
	struct sim *sim = sim_plug(rig);
	char path[64];

	sprintf(path, "/sys/bus/i2c/devices/i2c-%d/new_device", sim_state(sim)->i2c_bus);
	if (write_file(path, "%s", client) || system("udevadm settle") || !sim_bound(sim))
		die("%s did not bind", client);
	return sim;
}

TEST(in_the_lines_that_made_the_display)
{
	become_pi("dtoverlay=bc1602-st7066u,pin_vo=18\ndtoverlay=bo9864,vop_uv=9000000,invert\n");
	EXPECT_EQ(0, lcdctl("contrast", "-d", "st7548", "--save", "9.99V"));
	EXPECT_TRUE(said("Saved in " CONFIG ": dtoverlay=bo9864,vop_uv=9990000,invert"));
	EXPECT_QUIET("contrast", "-d", "st7066u", "31");
	EXPECT_EQ(0, lcdctl("contrast", "-d", "st7066u", "--save"));
	EXPECT_STREQ("dtoverlay=bc1602-st7066u,pin_vo=18,contrast=31\n"
		     "dtoverlay=bo9864,vop_uv=9990000,invert", config_text());
	expect_after_boot("saved-panel", "/i2c@1/display@3c sitronix,vop-microvolt 9990000");
	expect_after_boot("saved-text", "/lcd-st7066u sitronix,contrast 31");
}

TEST(not_without_root)
{
	become_pi("dtoverlay=bo9864\n");
	run_as_nobody();
	EXPECT_REFUSED(FAILED, "use sudo. Nothing was changed", "contrast", "-dst7548", "-s");
	EXPECT_STREQ("dtoverlay=bo9864", config_text());
}

TEST(a_display_that_was_added_by_hand)
{
	struct sim *sim = plug_by_hand("bare_text", "st7032 0x3e");

	become_pi("[cm4]\notg_mode=1");
	ASSERT_EQ(0, sim_set(sim, "size", "8x2"));
	EXPECT_EQ(0, lcdctl("contrast", "-d", "st7032", "-s", "20"));
	EXPECT_STREQ("[cm4]\notg_mode=1\n[all]\n"
		     "dtoverlay=lcd-st7032,i2c-path=/lcdsim/bare_text/i2c,display_width=8,contrast=20",
		     config_text());
}

TEST(on_fat_and_on_a_full_disk)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel has no FAT");

	become_pi("");
	ASSERT_EQ(0, system("modprobe -a loop vfat nls_cp437 nls_ascii nls_utf8"));
	ASSERT_EQ(0, system("truncate -s 1M /boot/card && mkdosfs /boot/card"));
	ASSERT_EQ(0, system("mount -t vfat -o loop /boot/card /boot/firmware"));
	ASSERT_EQ(0, system("echo dtoverlay=bo9864 >" CONFIG));
	ASSERT_NE(0, system("cat /dev/zero >/boot/firmware/filler 2>/dev/null"));
	EXPECT_REFUSED(FAILED, "No space left on device. Nothing was changed",
		       "contrast", "-dst7548", "-s", "200");
	EXPECT_STREQ("dtoverlay=bo9864", config_text());
	EXPECT_EQ(0, system("rm /boot/firmware/filler && [ $(ls /boot/firmware) = config.txt ]"));

	EXPECT_EQ(0, lcdctl("contrast", "-dst7548", "-s"));
	EXPECT_TRUE(said("overlays/bo9864.dtbo is missing"));
	EXPECT_STREQ("dtoverlay=bo9864,vop_uv=8940000", config_text());
	EXPECT_EQ(0, system("grep -qx dtoverlay=bo9864 " CONFIG ".lcdctl-backup"));
}

TEST(in_a_udev_rule_where_no_line_made_the_node)
{
	struct sim *sim = sim_attach("board/st7066u");

	become_pi("[pi5]\ndtoverlay=bc1602-st7066u,pin_vo=18");
	ASSERT_EQ(0, system("mkdir -p /etc/udev/rules.d"));
	EXPECT_EQ(0, lcdctl("contrast", "-dst7066u", "-s", "33"));
	EXPECT_STREQ("[pi5]\ndtoverlay=bc1602-st7066u,pin_vo=18", config_text());
	ASSERT_EQ(0, system("udevadm control --reload"));

	ASSERT_EQ(0, sim_unbind(sim));
	ASSERT_EQ(0, sim_bind(sim));
	EXPECT_TRUE(WAIT_UNTIL(sim_state(sim)->pwm_duty_ns == 67000, 10000));
	EXPECT_EQ(0, system("udevadm settle"));
	EXPECT_QUIET("contrast", "-dst7066u", "80");
	EXPECT_EQ(0, system("udevadm trigger --settle -c add /sys/devices/platform/lcd-st7066u"));
	EXPECT_EQ(67000, sim_state(sim)->pwm_duty_ns);
	EXPECT_EQ(0, system("rm " RULES " && udevadm control --reload"));
}

TEST(in_a_udev_rule_where_there_is_no_config_txt)
{
	struct sim *panel = plug_by_hand("bare_panel", "st7548 0x3c");
	struct sim *text = plug_by_hand("bare_text", "st7032 0x3e");

	ASSERT_EQ(0, system("mkdir -p /etc/udev/rules.d"));
	ASSERT_EQ(0, sim_set(panel, "data_order", "1"));
	ASSERT_EQ(0, sim_set(text, "size", "8x2"));
	EXPECT_EQ(0, lcdctl("contrast", "-d", sim_fb(panel), "-s", "9V"));
	EXPECT_EQ(0, lcdctl("contrast", "-d", sim_lcd(text), "-s", "20"));
	sim_unplug(panel);
	sim_unplug(text);
	ASSERT_EQ(0, system("udevadm control --reload"));

	/* In this order their buses get other numbers. */
	text = sim_plug("bare_text");
	panel = sim_plug("bare_panel");
	EXPECT_TRUE(WAIT_UNTIL(sim_state(panel)->panel.millivolts == 9000, 10000));
	EXPECT_EQ(0, system("udevadm settle && rm " RULES " && udevadm control --reload"));
	EXPECT_STREQ("1", sim_get(panel, "data_order"));
	EXPECT_STREQ("8x2", sim_get(text, "size"));
	EXPECT_STREQ("20", sim_get(text, "contrast"));
}

TEST_HARNESS_MAIN
