// SPDX-License-Identifier: GPL-2.0-only
/* Takes each module through setup to a right picture. host-second-boot boots the result. */

#define _GNU_SOURCE
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "../kselftest_harness.h"
#include "judge.h"

#define CONFIG		"/boot/firmware/config.txt"
#define MAX_QUESTIONS	8
#define SILENT_RES	24

/* A wrong wiring may violate the chip's protocol, but must not cause anything that harms it. */
#define HARMLESS	(~(SIM_CONTENTION | SIM_OVERVOLTAGE | SIM_CLOCK | SIM_ATOMIC))

static const char *config(void)
{
	static char text[8192];

	read_file(CONFIG, text, sizeof(text));
	return text;
}

static void keep_for_host(const char *name, const char *text)
{
	char path[128];
	FILE *file;

	snprintf(path, sizeof(path), "/out/%s.txt", basename(name));
	file = fopen(path, "w");
	if (!file || fprintf(file, "%s\n", text) < 0 || fclose(file))
		die("%s: %m", path);
}

static bool completes_setup(struct sim *sim, const struct module *module)
{
	int questions;

	terminal_start(" ");
	questions = play(sim, &module->owner, MAX_QUESTIONS);
	if (terminal_wait_for_prompt())
		terminal_type(CONTROL_C);
	if (terminal_finish() || !terminal_is_as_found()) {
		printf("# %s (%s) failed at answer %d\n", module->rig, module->properties,
		       questions);
		print_transcript();
		return false;
	}
	printf("# %d questions: %s%s\n", questions, module->rig, module->properties);
	keep_for_host(module->rig, transcript());
	keep_for_host("config", config());
	return true;
}

static bool gets_right_picture(const struct module *module)
{
	struct sim *sim = module_plug(module);
	bool is_right;

	if (module->is_miswired)
		sim_expect(sim, HARMLESS);
	is_right = completes_setup(sim, module);
	if (is_right && module->is_miswired)
		sim_expect(sim, 0);
	is_right = is_right && shows_right_picture(sim, module);
	record_glass(sim, module);
	sim_close(sim);
	return is_right;
}

static int failures_among(enum kind kind)
{
	int failures = 0;

	for (unsigned int number = 0; number < module_count(kind); number++) {
		struct module module = seeded_module(kind, number);

		failures += !gets_right_picture(&module);
	}
	return failures;
}

TEST(panels)
{
	EXPECT_EQ(0, failures_among(PANEL));
}

#define TEST_CHIP(suffix, name, RIG, ...)		\
	TEST(name##suffix)				\
	{						\
		EXPECT_EQ(0, failures_among(RIG));	\
	}

FOR_EACH_BACKPACK(TEST_CHIP, _backpacks)
FOR_EACH_CHIP_WITH_OWN_RIGS(TEST_CHIP, _modules)
FOR_EACH_OTHER_I2C_CHIP(TEST_CHIP, _modules)

TEST(modules_that_look_like_others)
{
	for (int i = 0; i < LOOKALIKES; i++)
		EXPECT_TRUE(gets_right_picture(&lookalikes[i]));
	EXPECT_NE(NULL, strstr(config(), "lcd-pi-plate,i2c-path=/lcdsim/plate/i2c,buttons=1\n"));
	EXPECT_NE(NULL, strstr(config(), "/grove4/i2c,light=0x62\n"));
	EXPECT_NE(NULL, strstr(config(), "/bytewise/i2c,single_byte=1\n"));
}

TEST(displays_from_overlays_get_their_lines_replaced)
{
	EXPECT_TRUE(gets_right_picture(&board_modules[RUNNING_GPIO]));
	EXPECT_TRUE(gets_right_picture(&board_modules[RUNNING_PCF2116]));
	EXPECT_TRUE(gets_right_picture(&board_modules[RUNNING_PANEL]));
	EXPECT_NE(NULL, strstr(config(), "\ndtoverlay=bc1602-pcf2116,pin_bl=12,split_gap=4\n"));
	EXPECT_EQ(NULL, strstr(config(), "\ndtoverlay=bc1602-st7066u\n"));
}

TEST(a_line_with_the_wrong_address_is_replaced)
{
	EXPECT_TRUE(gets_right_picture(&board_modules[MISPLACED_BACKPACK]));
	EXPECT_TRUE(said("0x27, where none answers"));
	EXPECT_EQ(NULL, strstr(config(), "\ndtoverlay=bc1602-pcf8574\n"));
}

/* The test holds RES low, as the pull-down of a Pi's GPIO does. */
TEST(a_panel_that_is_held_in_reset_is_found)
{
	struct sim *sim = module_plug(&board_modules[SILENT_PANEL]);
	struct gpio_v2_line_request low = {
		.offsets = { SILENT_RES }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};

	ASSERT_EQ(0, ioctl(open(sim_gpio_dev(sim), O_RDWR), GPIO_V2_GET_LINE_IOCTL, &low));
	close(low.fd);
	sim_expect(sim, SIM_TOO_EARLY);
	EXPECT_TRUE(gets_right_picture(&board_modules[SILENT_PANEL]));
	EXPECT_TRUE(said("pin_reset=24"));
}

/* This kernel cannot load an overlay, so the picture is for the second boot to judge. */
TEST(a_module_on_gpios_gets_its_lines)
{
	struct sim *sim = module_plug(&board_modules[LOOSE_GPIO]);

	EXPECT_TRUE(completes_setup(sim, &board_modules[LOOSE_GPIO]));
	EXPECT_TRUE(said("reboot"));
	EXPECT_EQ(0, sim_counts(sim).pulses);
}

TEST_HARNESS_MAIN
