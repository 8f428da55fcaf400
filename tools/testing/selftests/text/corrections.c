// SPDX-License-Identifier: GPL-2.0-only
/* A module that differs from the driver's guess, corrected in sysfs while it runs */

#include <sys/ioctl.h>

#include "text.h"

#define ANY_VIOLATION	((1 << SIM_VIOLATION_KINDS) - 1)
#define ROWS		"0123456789abcdef\nghijklmnopqrstuv"

TEST(a_new_size_clears_and_a_new_rom_repaints)
{
	struct display lcd = plug("not_16x2");
	struct winsize size;

	put(lcd.fd, "old");
	SET(lcd, "size", "16x2");
	EXPECT_STREQ("old\n\n\n", sim_text(lcd.sim));

	SET(lcd, "size", "20x4");
	EXPECT_STREQ("\n\n\n", sim_text(lcd.sim));
	EXPECT_STREQ("20x4", sim_get(lcd.sim, "size"));
	ASSERT_EQ(0, ioctl(lcd.fd, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	EXPECT_STRNE("1\n2\n3\n4ä", show(&lcd, "1\n2\n3\n4ä"));

	SET(lcd, "character_rom", "european");
	EXPECT_STREQ("1\n2\n3\n4ä", sim_text(lcd.sim));
	unplug(&lcd);
}

TEST(a_writer_outlasts_a_new_size_in_mid_character)
{
	struct display lcd = plug("st_20x4");
	int other = open_lcd(lcd.sim, O_WRONLY);

	put(other, CSI "4;19He\xcc");
	put(lcd.fd, CSI "H");
	SET(lcd, "size", "40x2");
	put(other, "\x81");
	SET(lcd, "size", "20x4");
	EXPECT_STREQ("ok\n\n\n", show(&lcd, "ok"));
	close(other);
	unplug(&lcd);
}

TEST(split_line)
{
	struct display lcd = plug("not_one_line");

	EXPECT_TRUE(refuses(lcd.sim, "device/split_line", "1"));
	SET(lcd, "size", "16x1");
	EXPECT_STREQ("01234567", show(&lcd, "0123456789abcdef"));
	SET(lcd, "device/split_line", "1");
	EXPECT_STREQ("0123456789abcdef", sim_text(lcd.sim));
	SET(lcd, "size", "8x2");
	EXPECT_STREQ("left    right", show(&lcd, "left\nright"));
	unplug(&lcd);
}

TEST(pcf2116)
{
	struct display lcd = plug("not_plain");

	EXPECT_STREQ("\n", show(&lcd, ROWS));
	SET(lcd, "device/voltage_generator", "1");
	EXPECT_STREQ("ghijklmnstuv\n01234567cdef", sim_text(lcd.sim));
	SET(lcd, "device/split_gap", "4");
	EXPECT_STREQ("ghijklmnopqrstuv\n0123456789abcdef", sim_text(lcd.sim));

	EXPECT_TRUE(refuses(lcd.sim, "device/row1_addr", "0x40"));
	EXPECT_TRUE(refuses(lcd.sim, "device/row1_addr", "0x15"));
	EXPECT_TRUE(refuses(lcd.sim, "device/row_addresses", "0x40"));
	EXPECT_TRUE(refuses(lcd.sim, "device/split_gap", "25"));
	EXPECT_TRUE(refuses(lcd.sim, "device/voltage_generator", "2"));
	EXPECT_TRUE(refuses(lcd.sim, "size", "16x4"));

	SET(lcd, "device/row2_addr", "20");
	SET(lcd, "device/row1_addr", "0x40");
	SET(lcd, "device/row2_addr", "0");
	EXPECT_STREQ(ROWS, sim_text(lcd.sim));
	SET(lcd, "device/row_addresses", "0 0x40 0 0");
	EXPECT_STREQ("ghijklmnopqrstuv\n0123456789abcdef", sim_text(lcd.sim));
	unplug(&lcd);
}

TEST(a_shift_steps_over_the_gap)
{
	struct display lcd = plug("gap");

	EXPECT_STREQ("23456789abcdef\nijklmnopqrstuv", show(&lcd, ROWS LCD "L" LCD "L"));
	EXPECT_STREQ(" 0123456789abcde\n ghijklmnopqrstu", show(&lcd, LCD "R" LCD "R" LCD "R"));
	unplug(&lcd);
}

/* With a wrong pin map the chip receives junk, so violations are expected. */
static struct display plug_miswired(void)
{
	struct sim *sim = sim_power_up("not_map_1", 0);

	sim_expect(sim, ANY_VIOLATION);
	sim_connect(sim);

	return open_display(sim);
}

TEST(a_map_at_one_stroke)
{
	struct display lcd = plug_miswired();

	EXPECT_STRNE(ROWS, show(&lcd, ROWS));
	EXPECT_TRUE(refuses(lcd.sim, "device/pins", "0 1 2 3 4 6 5"));
	EXPECT_TRUE(refuses(lcd.sim, "device/pins", "0 1 2 3 4 6 5 5"));
	EXPECT_TRUE(refuses(lcd.sim, "device/pin_en", "255"));
	EXPECT_TRUE(refuses(lcd.sim, "device/pin_bl", "8"));

	SET(lcd, "device/pins", "0 1 2 3 4 6 5 7");
	EXPECT_STREQ(ROWS, sim_text(lcd.sim));
	EXPECT_EQ(0, sim_state(lcd.sim)->backlight);
	SET(lcd, "device/bl_active_low", "1");
	EXPECT_EQ(1, sim_state(lcd.sim)->backlight);
	unplug(&lcd);
}

TEST(a_map_a_pin_at_a_time)
{
	static const char *const steps[][2] = {
		{ "device/pin_rw", "255" }, { "device/pin_rw", "5" }, { "device/pin_d4", "0" },
		{ "device/pin_d5", "1" }, { "device/pin_d6", "2" }, { "device/pin_d7", "3" },
		{ "device/pin_en", "4" }, { "device/pin_rs", "6" }, { "device/pin_bl", "7" },
	};
	struct display lcd = plug_miswired();

	put(lcd.fd, ROWS);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++)
		SET(lcd, steps[i][0], steps[i][1]);
	EXPECT_STREQ(ROWS, sim_text(lcd.sim));
	unplug(&lcd);
}

TEST(single_byte)
{
	struct display lcd = plug("pcf8574");

	sim_mark(lcd.sim);
	SET(lcd, "device/single_byte", "1");
	EXPECT_STREQ(ROWS, show(&lcd, ROWS));
	EXPECT_EQ(1, sim_counts(lcd.sim).longest_message);
	unplug(&lcd);
}

TEST(an_aip31068_that_takes_one_byte_a_message)
{
	struct sim *sim = sim_power_up_as("aip_20x4", 0, "first-byte-only");
	struct display lcd;

	sim_expect(sim, ANY_VIOLATION);
	sim_connect(sim);
	lcd = open_display(sim);
	put(lcd.fd, SCENE);
	EXPECT_FALSE(shows_scene(sim));

	EXPECT_TRUE(refuses(sim, "device/single_byte", "2"));
	SET(lcd, "device/single_byte", "1");
	EXPECT_TRUE(shows_scene(sim));
	EXPECT_EQ(2, sim_counts(sim).longest_message);
	unplug(&lcd);
}

TEST(st7032_supply_and_slots)
{
	struct display lcd = plug("not_5v");

	EXPECT_EQ(0, sim_state(lcd.sim)->st7032.booster);
	EXPECT_STREQ("\n", show(&lcd, "text"));
	SET(lcd, "device/booster", "1");
	EXPECT_STREQ("text\n", sim_text(lcd.sim));

	EXPECT_TRUE(refuses(lcd.sim, "device/cgram_slots", "7"));
	SET(lcd, "device/cgram_slots", "0");
	sim_mark(lcd.sim);
	EXPECT_STREQ("zolc\n", show(&lcd, "\f" DEFINE_HEART "żolć"));
	EXPECT_EQ(0, sim_counts(lcd.sim).cgram_writes);
	unplug(&lcd);
}

TEST(st7032_contrast)
{
	struct display lcd = plug("st7032_3v3");

	EXPECT_EQ(63, sim_get_long(lcd.sim, "max_contrast"));
	EXPECT_TRUE(refuses(lcd.sim, "contrast", "64"));
	SET(lcd, "contrast", "44");
	EXPECT_EQ(3300 * (44 + 36) / 100 * 2, sim_state(lcd.sim)->millivolts);

	/* CGRAM can be reached only in the normal instruction set. */
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(lcd.sim));
	sim_power(lcd.sim, false);
	sim_power(lcd.sim, true);
	SET(lcd, "refresh", "1");
	EXPECT_EQ(44, sim_state(lcd.sim)->st7032.contrast);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
