// SPDX-License-Identifier: GPL-2.0-only
/* Each of the doctor's diagnoses. Its patterns are in pattern.c; more advice is in remedies.c. */

#include <fcntl.h>
#include <grp.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include "../kselftest_harness.h"
#include "boot.h"
#include "text-chips.h"

#define INSTALLER	"/usr/libexec/bolymin-lcd/setup"

static const char *picture_of(struct sim *sim)
{
	const struct sim_dots *glass = sim_dots(sim);
	char *dots;

	if (sim_lcd(sim))
		return strdup(sim_text(sim));
	dots = calloc(1, sizeof(glass->at) + 1);
	for (size_t i = 0; i < sizeof(glass->at); i++)
		dots[i] = ((const char *)glass->at)[i] ? '#' : '.';
	return dots;
}

FIXTURE(idle) {
	struct sim *sim;
	const char *picture;
};

FIXTURE_VARIANT(idle) {
	const char *rig;
	const char *heading;
};

FIXTURE_VARIANT_ADD(idle, i2c) { "i2c", "lcd0: 16x2, pcf2116 on i2c-" };
FIXTURE_VARIANT_ADD(idle, panel) { "panel", "fb0: 98x64, st7548 on i2c-" };
FIXTURE_VARIANT_ADD(idle, backpack) { "backpack", "lcd0: 16x2, st7066u on GPIO" };

#define IDLE_CHIP(unused, name, RIG, id, ...) \
	FIXTURE_VARIANT_ADD(idle, name) { #name, "lcd0: 16x2, " id " on i2c-" };

FOR_EACH_I2C_CHIP(IDLE_CHIP, 0)

FIXTURE_SETUP(idle)
{
	self->sim = plug_only(variant->rig);
	ASSERT_TRUE(WAIT_UNTIL(sim_lcd(self->sim) || sim_fb(self->sim), 5000));
	ASSERT_EQ(0, write_file(sim_lcd(self->sim) ?: "/dev/tty0", "\033[H\033[2JMine"));
	sleep_ms(500);
	self->picture = picture_of(self->sim);
}

FIXTURE_TEARDOWN(idle)
{
}

TEST_F(idle, is_asked_and_keeps_its_picture)
{
	sim_mark(self->sim);
	EXPECT_EQ(0, lcdctl("doctor", "--no-pattern"));
	EXPECT_TRUE(said(variant->heading));
	EXPECT_TRUE(said("No problem found."));
	EXPECT_GT(sim_counts(self->sim).bytes, 0);
	EXPECT_STREQ(self->picture, picture_of(self->sim));

	sim_power(self->sim, false);
	sim_power(self->sim, true);
	sleep_ms(200);
	EXPECT_STRNE(self->picture, picture_of(self->sim));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_STREQ(self->picture, picture_of(self->sim));

	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_REFUSED(FAILED, "Problem: it does not answer now", "doctor", "-n");
	sim_mend(self->sim);
}

TEST(what_cannot_be_checked_is_said)
{
	struct sim *sim = plug_only("i2c");

	ASSERT_EQ(0, chmod(sim_lcd(sim), 0666));
	run_as_nobody();
	EXPECT_REFUSED(FAILED, "Not everything could be checked", "doctor", "-n");
	EXPECT_TRUE(follow("Unknown: whether it answers"));

	/* The pattern is on the glass already, and must be sent all the same. */
	EXPECT_EQ(0, lcdctl("doctor"));
	sim_fail(sim, SIM_ABSENT, 0);
	run_as_nobody();
	EXPECT_DIAGNOSIS("it does not answer now", "check the supply");
	sim_mend(sim);
}

TEST(wires_that_cannot_answer)
{
	plug_only("plain");
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_TRUE(said("GPIOs carry no answer"));
	EXPECT_TRUE(said("Check by eye"));
}

TEST(no_overlay)
{
	become_pi_of("stock", "");
	EXPECT_REFUSED(FAILED, "no overlay is loaded", "doctor");
	EXPECT_TRUE(said("dtoverlay=bo9864"));
	EXPECT_TRUE(said("belongs to the kernel's own driver"));
	hide_folder("/sys/firmware");
	EXPECT_REFUSED(FAILED, "has no device tree", "doctor");
}

TEST(no_module)
{
	struct sim *sim = plug_only("i2c");

	ASSERT_EQ(0, syscall(SYS_delete_module, "pcf2116", 0));
	EXPECT_DIAGNOSIS("the module pcf2116 is not loaded", "sudo modprobe pcf2116");
	EXPECT_TRUE(follow("load it"));
	EXPECT_TRUE(sim_bound(sim));
}

TEST(a_kernel_that_lacks_a_module_which_the_driver_needs)
{
	static const char chip[] = "extra/pcf2116.ko:\n";
	static const char both[] = "extra/pcf2116.ko:\nextra/textlcd.ko:\n";

	plug_only("i2c");
	ASSERT_EQ(0, syscall(SYS_delete_module, "pcf2116", 0));
	ASSERT_EQ(0, chdir(hide_modules()));
	save_file("modules.dep", chip, strlen(chip));
	EXPECT_DIAGNOSIS("the running kernel", "has no module textlcd");
	save_file("modules.dep", both, strlen(both));
	EXPECT_DIAGNOSIS("the running kernel", "has no module lcd-core");

	ASSERT_EQ(0, chdir("/"));
	ASSERT_EQ(0, system("umount /lib/modules/* && modprobe pcf2116"));
}

TEST(drivers_from_before_an_upgrade)
{
	plug_only("i2c");
	hide_folder("/sys/module/lcd_core");
	EXPECT_DIAGNOSIS("the drivers that are loaded are from before an upgrade", "sudo reboot");
}

/* "make test-install" follows the advice to build the module. */
TEST(a_kernel_that_has_no_module)
{
	const char *folder;
	char *advice;

	plug_only("i2c");
	ASSERT_EQ(0, syscall(SYS_delete_module, "pcf2116", 0));
	folder = hide_modules();
	EXPECT_DIAGNOSIS("the running kernel", "sudo reboot");

	ASSERT_EQ(0, chdir(folder));
	save_file("modules.dep", "", 0);
	EXPECT_DIAGNOSIS("the running kernel", "sudo apt install linux-headers-");
	EXPECT_TRUE(said("sudo make install sudo modprobe pcf2116"));

	ASSERT_EQ(0, system("mkdir -p /usr/libexec"));
	hide_folder("/usr/libexec");
	ASSERT_EQ(0, system("mkdir /usr/libexec/bolymin-lcd; : >" INSTALLER));
	ASSERT_LT(0, asprintf(&advice, "sudo " INSTALLER " install %s", basename(folder)));
	EXPECT_DIAGNOSIS("the running kernel", advice);
	EXPECT_EQ(0, umount2(folder, MNT_DETACH));
	EXPECT_EQ(0, system("cd /; modprobe pcf2116"));
}

TEST(no_answer_and_no_scan)
{
	struct sim *sim = plug_only("strapped");

	sim_mark(sim);
	EXPECT_DIAGNOSIS("nothing answers at i2c-", "reg = <0x3d>;");
	EXPECT_TRUE(said("0x3c. Try: check the supply"));
	EXPECT_EQ(0, sim_counts(sim).bytes);

	ASSERT_EQ(0, write_file("/proc/sys/kernel/dmesg_restrict", "1"));
	run_as_nobody();
	EXPECT_DIAGNOSIS("its driver is not bound, and the kernel's log cannot be read",
			 "sudo lcdctl doctor");
	EXPECT_EQ(FAILED, status_of_following("ask as root", ""));
	EXPECT_NE(NULL, strstr(followed(), "nothing answers"));
}

TEST(a_mended_wire_needs_no_reboot)
{
	struct sim *sim = sim_power_up("panel", 1);

	show_only("panel");
	sim_fail(sim, SIM_ABSENT, 0);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("nothing answers", "pin_reset=N");
	sim_mend(sim);
	EXPECT_TRUE(follow("look again"));
	EXPECT_EQ(0, lcdctl("doctor"));

	/* The old error in the log is not the cause of this. */
	ASSERT_EQ(0, sim_unbind(sim));
	EXPECT_DIAGNOSIS("its driver is not bound, and the kernel's log gives no reason", "/bind");
}

TEST(bus_too_fast)
{
	struct sim *sim = sim_power_up("fast", 1);

	become_pi_of("fast", "dtoverlay=bc1602-pcf2116\n");
	sim_expect(sim, ~0U);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("the bus is too fast: it runs at 400000 Hz, and this chip allows 100000",
			 "baudrate=100000");
}

TEST(another_bus_is_not_slowed_down_too)
{
	struct sim *sim = sim_power_up("fast", 1);

	become_pi_of("fast", "dtoverlay=bc1602-pcf2116\ndtoverlay=\n"
		     "dtparam=i2c_arm_baudrate=400000\ndtoverlay=i2c3,baudrate=400000\n");
	sim_expect(sim, ~0U);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("the bus is too fast", "dtparam=i2c_arm_baudrate=100000");
	EXPECT_TRUE(never_said("i2c3"));
}

TEST(software_bus_too_fast)
{
	static const char lines[] = "dtoverlay=i2c-gpio,bus=8\ndtoverlay=i2c-gpio,bus=7\n"
				    "dtoverlay=bc1602-pcf2116,i2c-path=/lcdsim/hasty/i2c@7\n";

	show_only("hasty");
	EXPECT_REFUSED(FAILED, "the bus is too fast: it runs at 250000 Hz", "doctor");
	EXPECT_TRUE(said("i2c-gpio,delay-us = <5>;"));

	become_pi(lines);
	EXPECT_REFUSED(FAILED, "in place of line 2", "doctor");
	EXPECT_TRUE(said("dtoverlay=i2c-gpio,bus=7,i2c_gpio_delay_us=5"));
}

TEST(behind_a_mux_the_controller_counts)
{
	show_only("muxed");
	become_pi_with("muxed/mux", "i2c0", "dtoverlay=bc1602-pcf2116,i2c0\n");
	EXPECT_REFUSED(FAILED, "the bus is too fast: it runs at 400000 Hz", "doctor");
	EXPECT_TRUE(said("dtparam=baudrate=100000"));
}

TEST(a_bus_that_cannot_ignore_a_nak)
{
	struct sim *sim = sim_power_up("no_ack", 1);

	become_pi_of("no_ack", "dtoverlay=bc1602-pcf2116,ignore_nak\n");
	sim_adapter(sim, 0, 0);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("the driver refused it", "dtoverlay=i2c-gpio,bus=7,");
}

TEST(a_pin_that_is_given_twice)
{
	plug_only("twice");
	EXPECT_DIAGNOSIS("its pin_rs, line", "belongs to pin_en");
}

TEST(no_bus)
{
	show_only("panel");
	become_pi("dtoverlay=bo9864,i2c-path=/lcdsim/panel/i2c\n");
	EXPECT_DIAGNOSIS("its I2C bus, /lcdsim/panel/i2c, has no driver", "dtparam=i2c1");
}

TEST(no_device)
{
	show_only("plain");
	EXPECT_DIAGNOSIS("the kernel made no device from its node", "root of the device tree");
}

TEST(no_framebuffer)
{
	static const char setting[] = "/sys/module/drm_kms_helper/parameters/fbdev_emulation";

	ASSERT_EQ(0, write_file(setting, "0"));
	plug_only("panel");
	ASSERT_EQ(0, write_file(setting, "1"));
	EXPECT_DIAGNOSIS("it has no framebuffer", "fbdev_emulation=0");
	EXPECT_REFUSED(FAILED, "-003c has no framebuffer", "image", "x");
}

TEST(disabled_node)
{
	plug_into_pi("disabled", "");
	EXPECT_DIAGNOSIS("its node is disabled", "overlay");
}

TEST(address_taken)
{
	plug_only("rivals");
	EXPECT_DIAGNOSIS("i2c-", "0x3c is taken by the device 'rival'");
}

TEST(refused_parameter)
{
	plug_into_pi("typo", "");
	EXPECT_DIAGNOSIS("the driver refused it", "\"japanes\" is unknown");
	EXPECT_TRUE(said("correct the parameter rom=NAME"));
}

TEST(pin_taken)
{
	plug_into_pi("clash", "");
	EXPECT_DIAGNOSIS("the driver refused it", "holds the same pin");
	EXPECT_TRUE(said("pin_rs=N"));
}

TEST(missing_supplier)
{
	struct sim *sim = sim_power_up("waiting", 1);

	show_only("waiting");
	sim_add(sim, "i2c");
	EXPECT_DIAGNOSIS("it waits for its vdd-supply, /lcdsim/waiting/supply", "load the module");
}

TEST(silent_backpack)
{
	struct sim *sim = sim_power_up("backpack", 1);

	show_only("backpack");
	ASSERT_EQ(0, system("modprobe gpio-pcf857x"));
	sim_fail(sim, SIM_ABSENT, 0);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("nothing answers at i2c-", "addr=0x3f for a PCF8574A");
	sim_mend(sim);
	EXPECT_TRUE(follow("look again"));
	ASSERT_TRUE(WAIT_UNTIL(sim_lcd(sim), 5000));
	EXPECT_EQ(0, lcdctl("doctor"));
	EXPECT_TRUE(said("lcd0: 16x2, st7066u"));
}

TEST(a_wire_that_came_loose)
{
	struct sim *sim = plug_only("i2c");

	sim_fail(sim, SIM_ABSENT, 0);
	EXPECT_DIAGNOSIS("it does not answer now", "check the supply");
	sim_mend(sim);
	EXPECT_TRUE(follow("have it repainted"));
	ASSERT_EQ(0, sim_set(sim, "encoding", "raw"));
	EXPECT_EQ(0, lcdctl("doctor"));
	EXPECT_TRUE(said("encoding is raw"));
	EXPECT_TRUE(follow("encoding is raw"));
	EXPECT_STREQ("utf-8", sim_get(sim, "encoding"));
	EXPECT_TRUE(follow("failed so far"));
	EXPECT_EQ(5000, sim_get_long(sim, "refresh_interval_ms"));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_EQ(NULL, strstr(output(), "refresh_interval_ms"));
	run_as_nobody();
	EXPECT_DIAGNOSIS("you cannot write to /dev/lcd0", "group 'video'");

	ASSERT_EQ(0, system("cp -a /etc /tmp"));
	ASSERT_EQ(0, mount("/tmp/etc", "/etc", NULL, MS_BIND, NULL));
	EXPECT_TRUE(follow("join the group"));
	/* This has the effect of logging in again. */
	ASSERT_EQ(0, initgroups("nobody", NOBODY));
	run_as_nobody();
	EXPECT_QUIET("text", "Mine");
	EXPECT_STREQ("Mine\n", sim_text(sim));
}

TEST(a_panel_that_is_dark_or_busy)
{
	struct sim *sim = plug_only("panel");
	int card;

	ASSERT_EQ(0, sim_set(sim, "contrast", "0"));
	EXPECT_DIAGNOSIS("its contrast is 0", "lcdctl contrast --device=fb0 --tune");
	EXPECT_EQ(0, sim_state(sim)->panel.millivolts);

	ASSERT_EQ(0, sim_set(sim, "contrast", "242"));
	card = open(sim_card(sim), O_RDWR);
	EXPECT_DIAGNOSIS("a desktop or another KMS program is using it", "stop it");
	close(card);
}

TEST(the_program_that_holds_the_panel)
{
	struct sim *sim = plug_only("panel");
	char command[64];
	pid_t holder;

	sprintf(command, "exec sleep 1000 <>%s", sim_card(sim));
	holder = start((const char *const[]){ "sh", "-c", command, NULL });
	sleep_ms(500);
	sprintf(command, ": sleep (pid %d)", holder);
	EXPECT_REFUSED(FAILED, command, "console");
	ASSERT_EQ(0, chmod(sim_fb(sim), 0666));
	run_as_nobody();
	EXPECT_EQ(FAILED, lcdctl("doctor", "-n"));
	EXPECT_EQ(FAILED, status_of_following("have it named", ""));
	EXPECT_NE(NULL, strstr(followed(), "sudo kill"));
	EXPECT_REFUSED(FAILED, command, "doctor", "-n");
	ASSERT_TRUE(follow("stop it"));
	EXPECT_EQ(128 + SIGTERM, finish(holder));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
}

TEST(a_blanked_console_or_panel)
{
	struct sim *sim = plug_only("panel");
	int tty = open("/dev/tty0", O_RDWR);
	const char *picture;

	ASSERT_EQ(0, write_file("/dev/tty0", "\033[H\033[2JMine"));
	sleep_ms(500);
	picture = picture_of(sim);

	ASSERT_EQ(0, ioctl(tty, TIOCLINUX, &(char){ TIOCL_BLANKSCREEN }));
	EXPECT_REFUSED(FAILED, "Problem: its console, tty1, is blanked", "doctor", "-n");
	EXPECT_STRNE(picture, picture_of(sim));
	EXPECT_TRUE(follow("wake it"));
	EXPECT_STREQ(picture, picture_of(sim));

	ASSERT_EQ(0, ioctl(tty, KDSETMODE, KD_GRAPHICS));
	close(tty);
	EXPECT_REFUSED(FAILED, "tty1, was left in graphics mode", "doctor", "-n");
	EXPECT_TRUE(follow("wake it"));
	EXPECT_EQ(0, lcdctl("doctor"));

	EXPECT_TRUE(follow("the console may draw over it"));
	ASSERT_EQ(0, write_file("/sys/class/graphics/fb0/blank", "4"));
	EXPECT_REFUSED(FAILED, "Problem: it is blanked", "doctor", "-n");
	EXPECT_TRUE(follow("wake it"));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_EQ(0, lcdctl("console", "--font=keep"));
}

TEST(a_regular_file_has_the_name)
{
	struct sim *sim;

	save_file("/dev/lcd0", "early", 5);
	save_file("/dev/lcd", "early", 5);
	sim = plug_only("i2c");
	EXPECT_REFUSED(FAILED, "/dev/lcd0 is not the display's device node", "text", "x");
	EXPECT_REFUSED(FAILED, "Problem: /dev/lcd0 is a regular file", "doctor");
	EXPECT_TRUE(said("Problem: /dev/lcd is a regular file"));
	EXPECT_TRUE(follow("remove it"));
	EXPECT_TRUE(follow("make the node again"));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_QUIET("text", "late");
	EXPECT_STREQ("late\n", sim_text(sim));
}

TEST(a_display_without_a_node)
{
	struct sim *sim = plug_only("bare");
	char path[64];

	sprintf(path, "/sys/bus/i2c/devices/i2c-%d/new_device", sim_state(sim)->i2c_bus);
	ASSERT_EQ(0, write_file(path, "pcf2116 0x3b"));
	ASSERT_EQ(0, write_file(path, "pcf2116 0x3a"));
	EXPECT_DIAGNOSIS("nothing answers at i2c-", "0x3b. Try:");
	EXPECT_STREQ("ABCD¿abHIJKLMNOP\nabcdefghijklmnop", sim_text(sim));
}

TEST_HARNESS_MAIN
