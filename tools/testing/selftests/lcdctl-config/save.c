// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl contrast --save. host-edit has the editor's own cases. */

#include <fcntl.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "common.h"

#define MANY_LINES	3000
/* lcdctl needs less than half of this for them. */
#define MEMORY_LIMIT	(24 << 20)

static void become_pi_on_fat(void)
{
	become_pi("");
	if (system("modprobe -a loop vfat nls_cp437 nls_ascii nls_utf8") ||
	    system("truncate -s 1M /boot/card && mkdosfs /boot/card") ||
	    system("mount -t vfat -o loop /boot/card /boot/firmware"))
		die("cannot make a FAT boot partition");
}

TEST(in_the_lines_that_made_the_display)
{
	become_pi("dtoverlay=bc1602-st7066u,pin_vo=18\ndtoverlay=bo9864,vop_uv=9000000,invert\n");
	EXPECT_EQ(0, lcdctl("contrast", "-d", "st7548", "--save", "9.99V"));
	EXPECT_TRUE(said("Saved in " CONFIG ": dtoverlay=bo9864,vop_uv=9990000,invert"));
	EXPECT_QUIET("contrast", "-d", "st7066u", "31");
	EXPECT_EQ(0, lcdctl("contrast", "-d", "st7066u", "--save"));
	EXPECT_STREQ("dtoverlay=bc1602-st7066u,pin_vo=18,contrast=31\ndtoverlay=\n"
		     "dtoverlay=bo9864,vop_uv=9990000,invert\ndtoverlay=", config_text());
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
		     "dtoverlay=lcd-st7032,i2c-path=/lcdsim/bare_text/i2c,display_width=8,contrast=20\n"
		     "dtoverlay=", config_text());
}

TEST(on_fat_and_on_a_full_disk)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel has no FAT");

	become_pi_on_fat();
	ASSERT_EQ(0, system("echo dtoverlay=bo9864 >" CONFIG));
	ASSERT_NE(0, system("cat /dev/zero >/boot/firmware/filler 2>/dev/null"));
	EXPECT_REFUSED(FAILED, "No space left on device. Nothing was changed",
		       "contrast", "-dst7548", "-s", "200");
	EXPECT_STREQ("dtoverlay=bo9864", config_text());
	EXPECT_EQ(0, system("rm /boot/firmware/filler && [ $(ls /boot/firmware) = config.txt ]"));

	EXPECT_EQ(0, lcdctl("contrast", "-dst7548", "-s"));
	EXPECT_TRUE(said("overlays/bo9864.dtbo is missing"));
	EXPECT_STREQ("dtoverlay=bo9864,vop_uv=8940000\ndtoverlay=", config_text());
	EXPECT_EQ(0, system("grep -qx dtoverlay=bo9864 " CONFIG ".lcdctl-backup"));
}

TEST(one_file_under_all_of_its_names_on_fat)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel has no FAT");

	become_pi_on_fat();
	put_file(CONFIG, "include my-display.txt\ninclude MY-DISPLAY.TXT\ninclude MY-DIS~1.TXT\n");
	put_file(BOOT "/my-display.txt", "dtoverlay=BO9864,invert\n");
	EXPECT_EQ(0, lcdctl("contrast", "-dst7548", "-s", "200"));
	EXPECT_STREQ("dtoverlay=bo9864,invert,vop_uv=8940000\ndtoverlay=",
		     text_of(BOOT "/my-display.txt"));
}

TEST(a_read_only_boot_partition)
{
	become_pi("dtoverlay=bo9864\n");
	ASSERT_EQ(0, system("mount -o remount,ro /boot"));
	EXPECT_REFUSED(FAILED, "/boot is mounted read-only; 'sudo mount -o remount,rw /boot'",
		       "contrast", "-dst7548", "-s", "200");
	ASSERT_EQ(0, system("mount -o remount,rw /boot"));
	EXPECT_EQ(0, lcdctl("contrast", "-dst7548", "-s"));
}

TEST(two_at_once)
{
	pid_t panel, text;
	int folder;

	become_pi("dtoverlay=bc1602-st7066u,pin_vo=18\ndtoverlay=bo9864\n");
	/* Both read the file, and then have to wait for this lock. */
	folder = open(BOOT, O_RDONLY);
	ASSERT_EQ(0, flock(folder, LOCK_EX));
	panel = start(WORDS("contrast", "-dst7548", "-s", "200"));
	text = start(WORDS("contrast", "-dst7066u", "-s", "31"));
	ASSERT_TRUE(WAIT_UNTIL(!system("[ $(grep -c -e '-> FLOCK' /proc/locks) = 2 ]"), 10000));
	close(folder);

	EXPECT_EQ(0, finish(panel));
	EXPECT_EQ(0, finish(text));
	EXPECT_STREQ("dtoverlay=bc1602-st7066u,pin_vo=18,contrast=31\ndtoverlay=\n"
		     "dtoverlay=bo9864,vop_uv=8940000\ndtoverlay=", config_text());
}

TEST(thousands_of_lines_need_little_memory)
{
	const struct rlimit limit = { MEMORY_LIMIT, MEMORY_LIMIT };
	FILE *config;

	become_pi("");
	config = fopen(CONFIG, "w");
	for (int line = 0; line < MANY_LINES; line++)
		fputs("# A comment that stays in the file\ndtoverlay=bo9864,invert\n", config);
	ASSERT_EQ(0, fclose(config));

	ASSERT_EQ(0, setrlimit(RLIMIT_DATA, &limit));
	EXPECT_EQ(0, lcdctl("doctor", "-n", "-dst7548"));
	EXPECT_EQ(0, lcdctl("contrast", "-dst7548", "-s", "200"));
	EXPECT_EQ(0, system("grep -v '^#' " CONFIG " >/tmp/rest"));
	EXPECT_STREQ("dtoverlay=bo9864,invert,vop_uv=8940000\ndtoverlay=", text_of("/tmp/rest"));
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
