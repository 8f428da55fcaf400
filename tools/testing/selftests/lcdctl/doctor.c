// SPDX-License-Identifier: GPL-2.0-only
/* Each of the doctor's diagnoses. Its patterns are in pattern.c. */

#include <fcntl.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include "../kselftest_harness.h"
#include "run.h"

#define RIGS	"/sys/firmware/devicetree/base/lcdsim"

/* The tree holds every rig, plugged in or not. Leave the doctor one, as on a real machine. */
static void show_only(const char *rig)
{
	char path[128];
	int tree;

	snprintf(path, sizeof(path), RIGS "/%s", rig);
	tree = open_tree(AT_FDCWD, path, OPEN_TREE_CLONE);
	hide_folder(RIGS);
	if (mkdir(path, 0755) || move_mount(tree, "", AT_FDCWD, path, MOVE_MOUNT_F_EMPTY_PATH))
		die("%s: %m", path);
}

static struct sim *plug_only(const char *rig)
{
	show_only(rig);
	return sim_plug(rig);
}

/* Runs the command that the doctor printed on a line of its own, as root. */
static int follow_advice(void)
{
	const char *line = strstr(output(), "echo ");
	char device[64], file[128];

	if (!line || sscanf(line, "echo %63s | sudo tee %127s", device, file) != 2)
		return -1;
	return write_file(file, "%s", device);
}

#define EXPECT_DIAGNOSIS(problem, advice) do {			\
	EXPECT_REFUSED(FAILED, "Problem: " problem, "doctor");	\
	EXPECT_TRUE(said(advice));				\
	EXPECT_TRUE(said("1 problem found"));			\
} while (0)

TEST(a_healthy_display_is_left_alone_on_request)
{
	struct sim *sim = plug_only("i2c");

	sim_mark(sim);
	EXPECT_EQ(0, lcdctl("doctor", "--no-pattern"));
	EXPECT_TRUE(said("lcd0: 16x2, pcf2116 on i2c-"));
	EXPECT_TRUE(said("No problem found."));
	EXPECT_EQ(0, sim_counts(sim).bytes);
}

TEST(no_overlay)
{
	show_only("stock");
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
	ASSERT_EQ(0, system("modprobe pcf2116"));
	EXPECT_TRUE(sim_bound(sim));
}

TEST(no_answer_and_no_scan)
{
	struct sim *sim = plug_only("strapped");

	sim_mark(sim);
	EXPECT_DIAGNOSIS("nothing answers at i2c-", "addr=0x3d");
	EXPECT_TRUE(said("0x3c. Try: check the supply"));
	EXPECT_EQ(0, sim_counts(sim).bytes);

	ASSERT_EQ(0, write_file("/proc/sys/kernel/dmesg_restrict", "1"));
	run_as_nobody();
	EXPECT_DIAGNOSIS("its driver is not bound, and the kernel's log cannot be read",
			 "sudo lcdctl doctor");
}

TEST(a_mended_wire_needs_no_reboot)
{
	struct sim *sim = sim_power_up("panel", 1);

	show_only("panel");
	sim_fail(sim, SIM_ABSENT, 0);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("nothing answers", "pin_reset=N");
	sim_mend(sim);
	EXPECT_EQ(0, follow_advice());
	EXPECT_EQ(0, lcdctl("doctor"));

	/* The old error in the log is not the cause of this. */
	ASSERT_EQ(0, sim_unbind(sim));
	EXPECT_DIAGNOSIS("its driver is not bound, and the kernel's log gives no reason", "/bind");
}

TEST(bus_too_fast)
{
	struct sim *sim = sim_power_up("fast", 1);

	show_only("fast");
	sim_expect(sim, ~0U);
	sim_connect(sim);
	EXPECT_DIAGNOSIS("the bus is too fast: it runs at 400000 Hz, and this chip allows 100000",
			 "baudrate=100000");
}

TEST(no_bus)
{
	show_only("panel");
	EXPECT_DIAGNOSIS("its I2C bus, /lcdsim/panel/i2c, has no driver", "dtparam=i2c_arm=on");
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
	plug_only("disabled");
	EXPECT_DIAGNOSIS("its node is disabled", "overlay");
}

TEST(address_taken)
{
	plug_only("rivals");
	EXPECT_DIAGNOSIS("i2c-", "0x3c is taken by the device 'rival'");
}

TEST(refused_parameter)
{
	plug_only("typo");
	EXPECT_DIAGNOSIS("the driver refused it", "\"japanes\" is unknown");
	EXPECT_TRUE(said("correct the parameter rom=NAME"));
}

TEST(pin_taken)
{
	plug_only("clash");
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
	EXPECT_EQ(0, follow_advice());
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
	ASSERT_EQ(0, sim_set(sim, "encoding", "raw"));
	EXPECT_EQ(0, lcdctl("doctor"));
	EXPECT_TRUE(said("encoding is raw"));
	EXPECT_TRUE(said("failed so far"));
	run_as_nobody();
	EXPECT_DIAGNOSIS("you cannot write to /dev/lcd0", "group 'video'");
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
