// SPDX-License-Identifier: GPL-2.0-only
/* Advice must suit the machine: a system with no config.txt, each Pi, and a 32-bit OS. */

#include <elf.h>
#include <stdio.h>
#include <sys/mount.h>

#include "../kselftest_harness.h"
#include "boot.h"

#define INSTALLER	"/usr/local/share/installer/setup"
#define KERNEL_7L	"/boot/firmware/kernel7l.img"
#define PI_3		"Raspberry Pi 3 Model B Rev 1.2"
#define PI_4		"Raspberry Pi 4 Model B Rev 1.4"
#define CM_4		"Raspberry Pi Compute Module 4 Rev 1.0"
#define PI_5		"Raspberry Pi 5 Model B Rev 1.0"

static void become_model(const char *model)
{
	cover_property(TREE "/model", model, strlen(model) + 1);
}

FIXTURE(no_config) {};

FIXTURE_VARIANT(no_config) {
	const char *rig;
	const char *advice;
};

FIXTURE_VARIANT_ADD(no_config, address) { "jumpered", "display@3a, and reboot: reg = <0x3b>;" };
FIXTURE_VARIANT_ADD(no_config, weak_ack) { "strapped", "sitronix,ignore-nak;" };
FIXTURE_VARIANT_ADD(no_config, own_bus) { "crowded", "i2c-gpio,delay-us = <2>;" };
FIXTURE_VARIANT_ADD(no_config, speed) { "fast", "clock-frequency = <100000>;" };
FIXTURE_VARIANT_ADD(no_config, disabled) { "disabled", "status = \"okay\";" };
FIXTURE_VARIANT_ADD(no_config, property) { "typo", "correct character-rom in the device tree" };
FIXTURE_VARIANT_ADD(no_config, pin) { "twice", "name it in the node /lcdsim/twice/display" };
FIXTURE_VARIANT_ADD(no_config, no_display) { "bare", "\"nxp,pcf2116\"" };
FIXTURE_VARIANT_ADD(no_config, key) { "panel", "sudo lcdctl setup --device=fb0" };

FIXTURE_SETUP(no_config)
{
}

FIXTURE_TEARDOWN(no_config)
{
}

static bool said_nothing_of_a_pi(void)
{
	return never_said("dtparam") && never_said("dtoverlay") && never_said("header") &&
	       never_said("config.txt");
}

/* Other boards have the names that a Pi gives to its bus and its GPIOs. */
static void become_other_board(const char *rig)
{
	show_only(rig);
	hide_folder(TREE "/aliases");
	give_alias("i2c1", rig, "i2c");
	give_alias("gpio", rig, "gpio");
}

TEST_F(no_config, advice_is_for_the_device_tree)
{
	struct sim *sim = sim_power_up(variant->rig, 1);

	become_other_board(variant->rig);
	sim_expect(sim, ~0U);
	sim_connect(sim);
	lcdctl("doctor", "--verbose");
	EXPECT_TRUE(said(variant->advice));
	EXPECT_TRUE(said_nothing_of_a_pi());
	EXPECT_TRUE(all_advice_is_literal());
}

TEST(a_missing_bus_with_no_config)
{
	become_other_board("panel");
	EXPECT_DIAGNOSIS("its I2C bus, i2c1, has no driver", "made no I2C adapter");
	EXPECT_TRUE(said_nothing_of_a_pi());
}

TEST(a_disabled_bus_with_no_config)
{
	become_other_board("unused_bus");
	EXPECT_DIAGNOSIS("its I2C bus, i2c1, is disabled", "i2c, and reboot: status = \"okay\";");
	EXPECT_TRUE(said_nothing_of_a_pi());
}

TEST(a_fast_controller_with_no_config)
{
	become_other_board("muxed");
	hide_folder(TREE "/__symbols__");
	give_alias("i2c1", "muxed", "controller");
	EXPECT_REFUSED(FAILED, "the bus is too fast", "doctor");
	EXPECT_TRUE(said("device tree"));
	EXPECT_TRUE(never_said("dtparam"));
}

TEST(only_a_bus_overlay_that_the_model_has)
{
	static const char *const cases[][3] = {
		{ PI_3, "i2c2", "dtparam=i2c1" },
		{ PI_4, "i2c6", "dtoverlay=i2c6" },
		{ PI_5, "i2c2", "dtoverlay=i2c2" },
		{ PI_5, "i2c4", "dtparam=i2c1" },
	};
	char line[64];

	show_only("panel");
	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		sprintf(line, "dtoverlay=bo9864,%s\n", cases[i][1]);
		become_pi_with("panel", cases[i][1], line);
		become_model(cases[i][0]);
		EXPECT_DIAGNOSIS("its I2C bus", cases[i][2]);
	}
}

TEST(a_line_that_awaits_the_reboot_is_not_advised_again)
{
	static const char *const aliases[] = { "i2c1", "i2c3" };

	show_only("panel");
	for (int i = 0; i < ARRAY_SIZE(aliases); i++) {
		become_pi_with("panel", aliases[i], "");
		EXPECT_DIAGNOSIS("its I2C bus", "at the end of");
		EXPECT_TRUE(follow("at the end of"));
		EXPECT_DIAGNOSIS("its I2C bus", "already. If that is newer than this boot, reboot");
		EXPECT_TRUE(never_said("Try:"));
	}
}

FIXTURE(os_of_32_bits) {};

FIXTURE_VARIANT(os_of_32_bits) {
	const char *model;
	bool has_kernel7l;
	const char *config;
	bool is_safe;
};

FIXTURE_VARIANT_ADD(os_of_32_bits, bookworm) { PI_4, true, "#kernel=old.img\n", true };
FIXTURE_VARIANT_ADD(os_of_32_bits, compute_module) { CM_4, true, "[pi5]\n", true };
FIXTURE_VARIANT_ADD(os_of_32_bits, trixie) { PI_4, false, "", false };
FIXTURE_VARIANT_ADD(os_of_32_bits, pi_5) { PI_5, true, "", false };
FIXTURE_VARIANT_ADD(os_of_32_bits, own_kernel) { PI_4, true, "\nkernel=custom8.img\n", false };
FIXTURE_VARIANT_ADD(os_of_32_bits, after_a_mark) { PI_4, true, "\ufeffkernel=a.img\n", false };
FIXTURE_VARIANT_ADD(os_of_32_bits, after_a_return) { PI_4, true, "a=1\rkernel=a.img\r", false };
FIXTURE_VARIANT_ADD(os_of_32_bits, prefix) { PI_4, true, "include prefix.txt\n", false };

FIXTURE_SETUP(os_of_32_bits)
{
	static const char prefix[] = "os_prefix=current/\n";

	become_pi_of("bare", variant->config);
	become_model(variant->model);
	save_file("/boot/firmware/prefix.txt", prefix, strlen(prefix));
	if (variant->has_kernel7l)
		save_file(KERNEL_7L, "kernel", strlen("kernel"));
}

FIXTURE_TEARDOWN(os_of_32_bits)
{
}

TEST_F(os_of_32_bits, the_doctor_advises_arm_64bit_only_where_it_boots)
{
	static const char program[EI_NIDENT] = { ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS32 };

	if (sizeof(long) != sizeof(__u64))
		SKIP(return, "this kernel is not a 64-bit one");
	ASSERT_EQ(0, chdir(hide_modules()));
	save_file("modules.dep", "", 0);
	hide_folder("/sys/class");
	/* The doctor judges the OS by env. Replace it in a copy, which later tests do not see. */
	ASSERT_EQ(0, system("rm -rf /tmp/bin-32 && cp -a /usr/bin /tmp/bin-32"));
	ASSERT_EQ(0, mount("/tmp/bin-32", "/usr/bin", NULL, MS_BIND, NULL));
	unlink("/usr/bin/env");
	save_file("/usr/bin/env", program, sizeof(program));

	EXPECT_REFUSED(FAILED, "Install the 64-bit OS", "doctor");
	if (!variant->is_safe) {
		EXPECT_TRUE(never_said("arm_64bit"));
		return;
	}
	EXPECT_TRUE(follow("to boot the 32-bit"));
	EXPECT_NE(NULL, strstr(config_text(), "\narm_64bit=0"));
	EXPECT_REFUSED(FAILED, "asks for the 32-bit kernel already", "doctor");
}

TEST_F(os_of_32_bits, the_installer_advises_arm_64bit_only_where_it_boots)
{
	static const char script[] = "uname() { echo 6.12.47+rpt-rpi-v8; }; "
				     "getconf() { echo 32; }; set -- install; . " INSTALLER;

	finish(start((const char *const[]){ "sh", "-c", script, NULL }));
	EXPECT_TRUE(said("install the 64-bit OS"));
	EXPECT_TRUE(variant->is_safe ? said("add arm_64bit=0") : never_said("arm_64bit"));
}

TEST_HARNESS_MAIN
