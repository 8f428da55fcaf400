// SPDX-License-Identifier: GPL-2.0-only
/* Where a WS0010 differs from an HD44780 */

#include "text.h"

#define IS_SHIFT(byte)	(((byte) & 0xf3) == 0x10)

DISPLAY_FIXTURE(oled);
ON_RIG(oled, ws0010);
ON_RIG(oled, oled_8bit);
ON_RIG(oled, oled_pcf8574);
ON_RIG(oled, oled_plate);

TEST_F(oled, a_warm_start_leaves_no_junk)
{
	EXPECT_EQ(1, sim_get_long(self->sim, "device/oled"));
	put(self->fd, LCD "I" SCENE);
	EXPECT_TRUE(shows_scene(self->sim));
	SET(self->lcd, "refresh", "1");
	EXPECT_TRUE(shows_scene(self->sim));

	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_FALSE(sim_state(self->sim)->lit);
	ASSERT_EQ(0, sim_bind(self->sim));
	EXPECT_NE(NULL, strstr(sim_text(self->sim), " ready\nLinux "));
}

TEST_F(oled, zeros_in_a_row_keep_the_nibbles_in_step)
{
	static const char text[] = LCD "G00000000000000004;@\0\0\0\0\0ok";

	ASSERT_EQ(sizeof(text) - 1, write(self->fd, text, sizeof(text) - 1));
	EXPECT_STREQ("@\uE000\uE000\uE000\uE000\uE000ok\n", sim_text(self->sim));
	EXPECT_EQ(0, memcmp(sim_cell(self->sim, 5, 0).dots, "\0\0\0\0\0\0\0\4", 8));
}

TEST_F(oled, gets_no_shift_instruction)
{
	const struct sim_event *events;
	size_t count;

	put_redraw(self->fd, "abcd\nefgh" LCD "C");
	sim_watch(self->sim);
	EXPECT_SHOWS("cd\ngh", LCD "L" LCD "L" LCD "l");
	EXPECT_TRUE(cursor_shows_at(self->sim, 1, 1));

	count = sim_events(self->sim, &events);
	for (size_t i = 0; i < count; i++)
		EXPECT_FALSE(events[i].kind == SIM_EVENT_COMMAND && IS_SHIFT(events[i].value));
}

TEST_F(oled, the_rom_chooses_the_font_table)
{
	static const struct {
		const char *rom, *text;
		unsigned int font_table;
	} roms[] = {
		{ "cyrillic", "Щи\n", 2 },
		{ "japanese", "ｱｲ\n", 0 },
		{ "european", "ξÇ\n", 3 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(roms); i++) {
		SET(self->lcd, "character_rom", roms[i].rom);
		EXPECT_EQ(roms[i].font_table, sim_state(self->sim)->text.font_table);
		put(self->fd, "\f");
		EXPECT_SHOWS(roms[i].text, roms[i].text);
	}

	/* The chip has no other table, so only its ASCII is used and the rest is drawn. */
	SET(self->lcd, "character_rom", "hd44780-a02");
	EXPECT_EQ(0, sim_state(self->sim)->text.font_table);
	put_redraw(self->fd, "\faÞ");
	EXPECT_EQ('a', sim_cell(self->sim, 0, 0).unicode);
	EXPECT_GT(16, sim_cell(self->sim, 1, 0).code);
}

TEST(the_setting_cures_an_oled_that_was_taken_for_an_lcd)
{
	static const char *const rigs[] = { "not_an_lcd", "not_an_lcd_backpack" };

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		struct sim *sim = sim_power_up(rigs[i], 1);
		struct display lcd;

		sim_start_in(sim, SIM_START_4BIT, 0);
		sim_expect(sim, ~0U);
		sim_connect(sim);
		lcd = open_display(sim);
		put(lcd.fd, SCENE);
		EXPECT_FALSE(shows_scene(sim));

		EXPECT_TRUE(refuses(sim, "device/oled", "2"));
		SET(lcd, "device/oled", "1");
		EXPECT_TRUE(shows_scene(sim));
		unplug(&lcd);
	}
}

TEST_HARNESS_MAIN
