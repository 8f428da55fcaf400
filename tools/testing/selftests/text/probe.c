// SPDX-License-Identifier: GPL-2.0-only
/* Binding: the shipped overlays, any starting state, and trees that must be refused */

#include "text.h"

FIXTURE(refused) {};

FIXTURE_VARIANT(refused) {
	const char *rig;
	const char *reason;
};

FIXTURE_SETUP(refused) {}

FIXTURE_TEARDOWN(refused) {}

FIXTURE_VARIANT_ADD(refused, no_data) { "no_data", "data-gpios is missing" };
FIXTURE_VARIANT_ADD(refused, no_rs) { "no_rs", "rs-gpios" };
FIXTURE_VARIANT_ADD(refused, no_enable) { "no_enable", "enable-gpios" };
FIXTURE_VARIANT_ADD(refused, three_lines) { "three_lines", "data-gpios has 3 lines" };
FIXTURE_VARIANT_ADD(refused, pin_taken) { "pin_taken", "rw-gpios" };
FIXTURE_VARIANT_ADD(refused, no_width) { "no_width", "display-width-chars is 0" };
FIXTURE_VARIANT_ADD(refused, word_width) { "word_width", "display-width-chars must be one number" };
FIXTURE_VARIANT_ADD(refused, three_rows) { "three_rows", "display-height-chars is 3" };
FIXTURE_VARIANT_ADD(refused, st_40x4) { "st_40x4", "chars is 40x4, but the chip holds 80" };
FIXTURE_VARIANT_ADD(refused, split_2_rows) { "split_2_rows", "sitronix,split-line" };
FIXTURE_VARIANT_ADD(refused, bad_rom) { "bad_rom", "character-rom \"klingon\"" };
FIXTURE_VARIANT_ADD(refused, bad_clock) { "bad_clock", "sitronix,min-oscillator-hz is 190" };
FIXTURE_VARIANT_ADD(refused, bad_refresh) { "bad_refresh", "refresh-interval-ms" };
FIXTURE_VARIANT_ADD(refused, no_pwm) { "no_pwm", "sitronix,contrast needs pwms" };
FIXTURE_VARIANT_ADD(refused, bad_contrast) { "bad_contrast", "sitronix,contrast is 101" };
FIXTURE_VARIANT_ADD(refused, two_lights) { "two_lights", "backlight or backlight-gpios" };
FIXTURE_VARIANT_ADD(refused, pcf_40x2) { "pcf_40x2", "display-width-chars is 40" };
FIXTURE_VARIANT_ADD(refused, pcf_16x4) { "pcf_16x4", "in 4 rows the chip drives at most 12" };
FIXTURE_VARIANT_ADD(refused, one_address) { "one_address", "nxp,row-addresses must hold 2" };
FIXTURE_VARIANT_ADD(refused, past_line) { "past_line", "nxp,row-addresses: a row at 0x20" };
FIXTURE_VARIANT_ADD(refused, overlap) { "overlap", "nxp,row-addresses: the row at 0x0f overlaps" };
FIXTURE_VARIANT_ADD(refused, wide_gap) { "wide_gap", "does not fit in the chip's memory with nxp" };
FIXTURE_VARIANT_ADD(refused, pin_8) { "pin_8", "enable-pin is 8, but must be 0 to 7" };
FIXTURE_VARIANT_ADD(refused, pin_twice) { "pin_twice", "data-pins (D4) and rs-pin are both pin 4" };
FIXTURE_VARIANT_ADD(refused, three_pins) { "three_pins", "data-pins must hold 4" };
FIXTURE_VARIANT_ADD(refused, no_backpack) { "no_backpack", "nothing answers at address 0x3f" };
FIXTURE_VARIANT_ADD(refused, seven_slots) { "seven_slots", "sitronix,cgram-slots is 7" };
FIXTURE_VARIANT_ADD(refused, boosted_5v) { "boosted_5v", "sitronix,booster needs a vdd-supply" };
FIXTURE_VARIANT_ADD(refused, bad_farewell) { "bad_farewell", "on-shutdown is \"wave\"" };
FIXTURE_VARIANT_ADD(refused, odd_light) {
	"odd_light", "backlight-address is 0x61, but must be 0x2d, 0x30, 0x60, 0x62 or 0x6b"
};

FIXTURE_VARIANT_ADD(refused, e2_on_rs) { "e2_on_rs", "enable2-pin are both pin 0" };
FIXTURE_VARIANT_ADD(refused, wide_40x4) { "wide_40x4", "display-width-chars" };
FIXTURE_VARIANT_ADD(refused, elsewhere) { "elsewhere", "nothing answers at address 0x3b" };

TEST_F(refused, with_one_message)
{
	struct sim *sim;

	klog_mark();
	sim = sim_plug(variant->rig);
	EXPECT_EQ(1, klog_count(variant->reason))
		TH_LOG("%s", klog_text());
	EXPECT_EQ(1, klog_count(": error -E"));
	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(NULL, sim_lcd(sim));
	EXPECT_EQ(0, sim_counts(sim).instructions);
	sim_unplug(sim);
}

TEST(shipped_overlays)
{
	static const char *const chips[] = { "board/st7066u", "board/pcf2116" };

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		struct display lcd = open_display(sim_attach(chips[i]));

		EXPECT_STREQ("Hello\n", show(&lcd, "\fHello\n"));
		close(lcd.fd);
		sim_close(lcd.sim);
	}
}

static bool starts_from(const char *rig, enum sim_start state, unsigned int nibble)
{
	struct sim *sim = sim_power_up(rig, nibble);
	struct display lcd;
	bool right;

	sim_start_in(sim, state, nibble);
	sim_connect(sim);
	lcd = open_display(sim);
	put(lcd.fd, SCENE);
	right = shows_scene(sim);
	unplug(&lcd);

	return right;
}

RIG_FIXTURE(parallel);
ON_RIG(parallel, st7066u);
ON_RIG(parallel, eight_bit);
ON_RIG(parallel, pcf8574);
ON_RIG(parallel, mcp23008);
ON_RIG(parallel, ws0010);
ON_RIG(parallel, oled_pcf8574);
ON_RIG(parallel, gpio_40x4);

TEST_F(parallel, starts_from_any_state)
{
	EXPECT_TRUE(starts_from(variant->rig, SIM_START_8BIT, 0));
	EXPECT_TRUE(starts_from(variant->rig, SIM_START_4BIT, 0));
	for (unsigned int nibble = 0; nibble < 16; nibble++) {
		EXPECT_TRUE(starts_from(variant->rig, SIM_START_HALF_SENT, nibble))
			TH_LOG("after nibble %x", nibble);
	}
}

#define BARE_RIG_AND_ID(unused, name, RIG, id, ...)	{ "bare_" #name, id },

TEST(new_device)
{
	static const char *const devices[][2] = {
		FOR_EACH_I2C_CHIP(BARE_RIG_AND_ID, 0)
		FOR_EACH_PLATE(BARE_RIG_AND_ID, 0)
		{ "bare_wide_hk", "mcp23008-rw-lcd" },
		{ "bare_pcf2116", "nxp,pcf2116" },
		{ "bare_st7032", "sitronix,st7032" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		struct sim *sim = sim_plug(devices[i][0]);
		struct display lcd;

		ASSERT_EQ(0, add_device(sim, devices[i][1]));
		lcd = open_display(sim);
		EXPECT_STREQ("no\ntree", show(&lcd, "no\ntree"));
		unplug(&lcd);
	}
}

/* The I2C core matches these names with a compatible, and then has no match data for them. */
TEST(backpack_named_by_its_compatible_is_refused)
{
	static const char *const devices[] = { "nxp,pcf8574-lcd", "pcf8574-lcd\n" };

	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		struct sim *sim = sim_plug("bare_pcf8574");

		klog_mark();
		ASSERT_EQ(0, add_device(sim, devices[i]));
		EXPECT_EQ(1, klog_count("name it pcf8574-lcd"))
			TH_LOG("%s", klog_text());
		EXPECT_EQ(NULL, sim_lcd(sim));
		EXPECT_EQ(0, sim_counts(sim).instructions);
		sim_unplug(sim);
	}
}

TEST(numbers_are_reused)
{
	struct sim *first = sim_plug("st7066u"), *second = sim_plug("pcf2116");
	char name[32];

	snprintf(name, sizeof(name), "%s", sim_lcd(first));
	EXPECT_STRNE(name, sim_lcd(second));
	sim_unplug(first);
	first = sim_plug("eight_bit");
	EXPECT_STREQ(name, sim_lcd(first));
	sim_unplug(first);
	sim_unplug(second);
}

TEST_HARNESS_MAIN
