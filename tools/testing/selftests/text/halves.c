// SPDX-License-Identifier: GPL-2.0-only
/* The 40x4: two controllers as one display */

#include "text.h"

#define UPPER		0
#define LOWER		1
#define FORTY		"0123456789abcdefghijABCDEFGHIJklmnopqrst"

/* Two strobes that lie closer together than an instruction takes count as one. */
#define TOGETHER_NS	20000
#define FUNCTION_SET(byte)	((byte) >> 5 == 1)
/* To a controller in 4-bit mode, 3, 3, 3, 2 is three of them. */
#define RESYNC_FUNCTION_SETS	3

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, gpio_40x4);
ON_RIG(lcd, pcf8574_40x4);

static bool is_drawn(struct sim *sim, unsigned int column, unsigned int row)
{
	return sim_cell(sim, column, row).code < 16;
}

TEST_F(lcd, a_change_in_one_half_sends_nothing_to_the_other)
{
	static const char *const changes[][2] = {
		{ CSI "1;1Ha" CSI "2;40Hb", CSI "3;1Hc" CSI "4;40Hd" },
		{ CSI "2;1Hż", CSI "4;1Hź" },
		{ CSI "2;1H" CSI "2K", CSI "3;1H" CSI "J" },
	};

	put_redraw(self->fd, "\f");
	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		for (unsigned int half = UPPER; half <= LOWER; half++) {
			sim_mark(self->sim);
			put_redraw(self->fd, changes[i][half]);
			EXPECT_LT(0, sim_counts(self->sim).half_pulses[half]);
			EXPECT_EQ(0, sim_counts(self->sim).half_pulses[!half])
				TH_LOG("change %zu in half %u", i, half);
		}
	}
	EXPECT_TRUE(shows(self->sim, "a"));
}

TEST_F(lcd, has_one_cursor)
{
	put(self->fd, "\f" LCD "C");
	EXPECT_TRUE(cursor_shows_at(self->sim, 0, 0));
	put(self->fd, "\n\nabc");
	EXPECT_TRUE(cursor_shows_at(self->sim, 3, 2));

	/* A change in the other half leaves the cursor where it is. */
	put(self->fd, ESC "7" CSI "Htop" ESC "8");
	EXPECT_TRUE(cursor_shows_at(self->sim, 3, 2));
	SET(self->lcd, "refresh", "1");
	EXPECT_TRUE(cursor_shows_at(self->sim, 3, 2));

	put(self->fd, LCD "c" LCD "B" CSI "A");
	EXPECT_EQ(1, sim_state(self->sim)->cursors);
	EXPECT_EQ(1, sim_state(self->sim)->cursor_row);
	EXPECT_TRUE(sim_state(self->sim)->text.blink_on);
	put(self->fd, LCD "b");
	EXPECT_EQ(0, sim_state(self->sim)->cursors);
}

TEST_F(lcd, text_wraps_and_scrolls_across_the_halves)
{
	char text[256];

	EXPECT_SHOWS("\n" FORTY "\nuv", CSI "?7h\n" FORTY "uv");
	EXPECT_SHOWS("X\n" FORTY "\nuv\n" FORTY, "\n" FORTY "X");

	SET(self->lcd, "scroll", "1");
	EXPECT_SHOWS("2\n3\n4\n5", "\f1\n2\n3\n4\n5\n");
	EXPECT_SHOWS("4\n5\n" FORTY "\n!", FORTY "!");

	ASSERT_LT(0, read_file(sim_lcd(self->sim), text, sizeof(text)));
	EXPECT_EQ(4 * 41 - 1, strlen(text));
	EXPECT_EQ(0, strncmp(FORTY "\n!", text + 2 * 41, 42));
}

TEST_F(lcd, a_glyph_scrolls_into_the_other_half)
{
	struct sim_cell before;

	SET(self->lcd, "scroll", "1");
	put_redraw(self->fd, "\f1\n2\nż\n4");
	before = sim_cell(self->sim, 0, 2);
	put_redraw(self->fd, "\n5");
	EXPECT_TRUE(is_drawn(self->sim, 0, 1));
	EXPECT_EQ(0, memcmp(before.dots, sim_cell(self->sim, 0, 1).dots, sizeof(before.dots)));
}

TEST_F(lcd, each_half_draws_eight_letters_of_its_own)
{
	struct sim_cells first;

	put_redraw(self->fd, "\fąćęłńśźż" CSI "3Hčďěňřšťů");
	first = *sim_cells(self->sim);
	put_redraw(self->fd, "\fčďěňřšťů" CSI "3Hąćęłńśźż");

	for (unsigned int x = 0; x < 8; x++) {
		EXPECT_TRUE(is_drawn(self->sim, x, 0) && is_drawn(self->sim, x, 2));
		EXPECT_EQ(0, memcmp(first.at[0][x].dots, sim_cell(self->sim, x, 2).dots, 8));
		EXPECT_EQ(0, memcmp(first.at[2][x].dots, sim_cell(self->sim, x, 0).dots, 8));
		EXPECT_NE(0, memcmp(first.at[0][x].dots, first.at[2][x].dots, 8));
	}
}

TEST_F(lcd, a_users_glyph_shows_in_both_halves)
{
	put_redraw(self->fd, "\f" LCD "G11f1f1f1f1f1f1f1f;\001" CSI "4H\001");
	put(self->fd, DEFINE_HEART);
	EXPECT_TRUE(is_heart(self->sim, 0, 0));
	EXPECT_TRUE(is_heart(self->sim, 0, 3));
}

TEST_F(lcd, both_halves_shift_and_switch_off)
{
	EXPECT_SHOWS(" 1\n 2\n 3\n 4", "1\n2\n3\n4" LCD "R");
	EXPECT_SHOWS("", LCD "d");
	EXPECT_SHOWS("1\n2\n3\n4", LCD "D" LCD "L");
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_FALSE(sim_state(self->sim)->lit);
}

TEST_F(lcd, a_refresh_brings_either_half_back_into_step)
{
	for (unsigned int half = UPPER; half <= LOWER; half++) {
		put_redraw(self->fd, "\f");
		/* A controller that is still busy would ignore the pulse. */
		sleep_ms(1);
		sim_false_pulse_in(self->sim, half);
		put_redraw(self->fd, SCENE);
		ASSERT_FALSE(shows_scene(self->sim));
		SET(self->lcd, "refresh", "1");
		EXPECT_TRUE(shows_scene(self->sim));
	}
}

TEST_F(lcd, both_halves_are_resynchronised_at_once)
{
	const struct sim_event *events;
	unsigned int pairs = 0;
	uint64_t last_ns = 0;
	size_t count;

	put_redraw(self->fd, "\f");
	sim_watch(self->sim);
	SET(self->lcd, "refresh", "1");

	count = sim_events(self->sim, &events);
	for (size_t i = 0; i < count; i++) {
		if (events[i].kind != SIM_EVENT_COMMAND || !FUNCTION_SET(events[i].value))
			continue;
		pairs += events[i].ns - last_ns < TOGETHER_NS;
		last_ns = events[i].ns;
	}
	EXPECT_EQ(2, sim_counts(self->sim).resyncs);
	/* The debug kernel takes longer than an instruction to get from one GPIO to the next. */
	if (!on_debug_kernel())
		EXPECT_LE(RESYNC_FUNCTION_SETS, pairs);
}

TEST_F(lcd, with_two_rows_the_second_enable_stays_low)
{
	EXPECT_TRUE(refuses(self->sim, "size", "41x4"));
	put_redraw(self->fd, "\f");
	SET(self->lcd, "size", "40x2");
	sim_mark(self->sim);
	SET(self->lcd, "refresh", "1");
	EXPECT_SHOWS("one\ntwo", "one\ntwo");
	EXPECT_EQ(0, sim_counts(self->sim).half_pulses[LOWER]);

	SET(self->lcd, "size", "40x4");
	put(self->fd, SCENE);
	EXPECT_TRUE(shows_scene(self->sim));
}

TEST_F(lcd, with_two_rows_the_lower_half_goes_blank)
{
	put_redraw(self->fd, "\f\n\nthree\nfour" LCD "C");
	/* Behind a backpack, the first attempt fails. */
	if (sim_state(self->sim)->i2c_address)
		sim_fail_once(self->sim, SIM_NAK, 3);
	SET(self->lcd, "size", "40x2");
	EXPECT_SHOWS("one\ntwo", "\fone\ntwo" LCD "C");
	EXPECT_EQ(1, sim_state(self->sim)->cursors);
}

TEST(a_backpack_gets_its_second_enable_in_sysfs)
{
	struct sim *sim = sim_power_up("not_one_enable", 1);
	struct display lcd;

	/* While the driver takes the second enable for R/W, it changes that pin along with RS. */
	sim_expect(sim, SIM_SETUP | SIM_HOLD);
	sim_connect(sim);
	lcd = open_display(sim);

	EXPECT_STREQ("255", sim_get(lcd.sim, "device/pin_en2"));
	EXPECT_TRUE(refuses(lcd.sim, "size", "40x4"));
	EXPECT_TRUE(refuses(lcd.sim, "device/pin_en2", "8"));
	SET(lcd, "device/pin_en2", "1");
	EXPECT_STREQ("255", sim_get(lcd.sim, "device/pin_rw"));
	SET(lcd, "size", "40x4");
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(lcd.sim));

	EXPECT_TRUE(refuses(lcd.sim, "device/pin_en2", "255"));
	put_redraw(lcd.fd, "\f" LCD "c");
	SET(lcd, "size", "40x2");
	SET(lcd, "device/pin_en2", "255");
	EXPECT_STREQ("4 5 6 7 2 0 1 3", sim_get(lcd.sim, "device/pins"));
	EXPECT_STREQ("one\ntwo\n\n", show(&lcd, "one\ntwo"));
	unplug(&lcd);
}

TEST(the_light_gets_its_pin_back_from_the_second_enable)
{
	static const char *const boards[][2] = { { "pcf8574", "3" }, { "mcp23008", "7" } };

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		struct display lcd = plug(boards[i][0]);

		SET(lcd, "device/pin_en2", boards[i][1]);
		EXPECT_EQ(0, sim_state(lcd.sim)->backlight);
		EXPECT_STREQ("0", sim_get(lcd.sim, "has_backlight"));
		SET(lcd, "device/pin_en2", "255");
		EXPECT_EQ(1, sim_state(lcd.sim)->backlight);
		unplug(&lcd);
	}
}

/* Someone who looks for the second enable's pin tries one after another. */
TEST(a_second_enable_that_moves_gives_each_pin_back)
{
	struct display lcd = plug("pcf8574");

	SET(lcd, "device/pin_en2", "1");
	SET(lcd, "device/pin_en2", "3");
	EXPECT_STREQ("one\ntwo", show(&lcd, "\fone\ntwo"));
	SET(lcd, "device/pin_en2", "1");
	EXPECT_EQ(1, sim_state(lcd.sim)->backlight);
	SET(lcd, "device/pin_en2", "255");
	EXPECT_STREQ("4 5 6 7 2 0 1 3", sim_get(lcd.sim, "device/pins"));
	unplug(&lcd);
}

TEST_HARNESS_MAIN
