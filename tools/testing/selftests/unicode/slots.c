// SPDX-License-Identifier: GPL-2.0-only
/* Sharing out and recycling CGRAM. */

#include "glass.h"

#define REDRAWS		120

/* More letters than any chip has slots, in neither ROM; and what stands in for each */
static const wchar_t letters[] = L"ąćęłńśźżčďěňřšťůžőűğ";
static const char plain[] = "acelnszzcdenrstuzoug";
#define LETTERS		(sizeof(plain) - 1)

DISPLAY_FIXTURE(slots);

ON_RIG(slots, st_cyrillic);
ON_RIG(slots, pcf_c);
ON_RIG(slots, six_slots);
FOR_EACH_BACKPACK(ON_CHIP, slots)
FOR_EACH_OTHER_I2C_CHIP(ON_CHIP, slots)
FOR_EACH_OLED(ON_CHIP, slots)

static unsigned int count_slots(struct sim *sim)
{
	return text_chip_of(sim)->slots;
}

static struct sim_cell nth_cell(struct sim *sim, unsigned int n)
{
	return sim_cell(sim, n % COLUMNS, n / COLUMNS);
}

static void put_wrapped(int fd, const wchar_t *text, size_t count)
{
	put(fd, AUTOWRAP);
	put_wide(fd, text, count);
}

/* Returns how a character looks when it is the only one on the display. */
static struct sim_cell alone(struct display *lcd, wchar_t ch)
{
	put_wide(lcd->fd, &ch, 1);

	return nth_cell(lcd->sim, 0);
}

TEST_F(slots, equal_pictures_share_one)
{
	sim_mark(self->sim);
	put(self->fd, AUTOWRAP "\fµμµμµμµμµμµμµμµμµμµμ");

	EXPECT_STREQ("****************\n****", glass(self->sim));
	EXPECT_EQ(GLYPH_ROWS, sim_counts(self->sim).cgram_writes);
}

TEST_F(slots, picture_is_not_sent_twice)
{
	put(self->fd, "\f20°C");
	sim_mark(self->sim);
	put(self->fd, "\fwait");
	put(self->fd, "\f-20°C");

	EXPECT_STREQ(DEGREE, dots_of(nth_cell(self->sim, 3)));
	EXPECT_EQ(0, sim_counts(self->sim).cgram_writes);
}

TEST_F(slots, overflow_shows_ascii_until_a_slot_frees)
{
	unsigned int i, last = count_slots(self->sim);
	struct sim_cell picture = alone(&self->lcd, letters[last]);

	put_wrapped(self->fd, letters, last + 2);
	for (i = 0; i < last; i++)
		EXPECT_TRUE(is_drawn(nth_cell(self->sim, i)));
	EXPECT_EQ(plain[last], nth_cell(self->sim, last).unicode);

	put(self->fd, "\033[Hx");
	EXPECT_TRUE(same_dots(picture, nth_cell(self->sim, last)));
	EXPECT_EQ(plain[last + 1], nth_cell(self->sim, last + 1).unicode);
}

TEST_F(slots, stand_ins_resemble_their_characters)
{
	bool is_rom_c = !strcmp(sim_get(self->sim, "character_rom"), "pcf2116-c");

	put_wide(self->fd, letters, count_slots(self->sim));
	put(self->fd, "\n°€µ→█▏{|}\\~Іґő…ώ");

	/* The ROM's own block, bar, tilde and г come before ASCII. */
	EXPECT_STREQ(is_rom_c ? "oEu>█ (|)/-Iro.w" : "oEu>█ (!)/˜Iгo.w",
		     sim_row(self->sim, 1));
}

TEST_F(slots, users_glyph_is_never_taken)
{
	unsigned int last = count_slots(self->sim) - 1;

	put(self->fd, DEFINE_HEART);
	put_wrapped(self->fd, letters, LETTERS);
	EXPECT_TRUE(is_drawn(nth_cell(self->sim, last - 1)));
	EXPECT_EQ(plain[last], nth_cell(self->sim, last).unicode);
	EXPECT_STREQ(HEART, dots_of(sim_picture(self->sim, 1)));

	put(self->fd, "\033[H\001");
	EXPECT_STREQ(HEART, dots_of(nth_cell(self->sim, 0)));
}

TEST_F(slots, user_takes_a_slot_that_is_in_use)
{
	unsigned int i, last = count_slots(self->sim) - 1;
	struct sim_cells before;

	put_wrapped(self->fd, letters, count_slots(self->sim));
	before = *sim_cells(self->sim);
	put(self->fd, DEFINE_HEART "\033[2H\001");

	for (i = 0; i < last; i++)
		EXPECT_TRUE(same_dots(before.at[0][i], nth_cell(self->sim, i)));
	EXPECT_EQ(plain[last], nth_cell(self->sim, last).unicode);
	EXPECT_STREQ(HEART, dots_of(nth_cell(self->sim, COLUMNS)));
}

TEST_F(slots, undefined_glyph_never_shows_a_letter)
{
	put_wrapped(self->fd, letters, LETTERS);
	put(self->fd, "\033[H\007");

	EXPECT_STREQ(BLANK, dots_of(nth_cell(self->sim, 0)));
}

/* While its slot is being rewritten, a cell shows the new picture's top over the old one's rest. */
static bool on_the_way(struct sim_cell now, struct sim_cell from, struct sim_cell to)
{
	unsigned int row = 0;

	if (now.unicode == ' ')
		return true;
	while (row < GLYPH_ROWS && now.dots[row] == to.dots[row])
		row++;

	return !memcmp(now.dots + row, from.dots + row, GLYPH_ROWS - row);
}

TEST_F_TIMEOUT(slots, recycling_never_shows_a_wrong_glyph, 120)
{
	struct sim_cell pictures[LETTERS];
	wchar_t text[ROWS * COLUMNS];
	struct rng rng = { 1 };
	unsigned int redraw, i;

	for (i = 0; i < LETTERS; i++)
		pictures[i] = alone(&self->lcd, letters[i]);
	wmemset(text, '.', ARRAY_SIZE(text));

	for (redraw = 0; redraw < REDRAWS; redraw++) {
		struct sim_cells before = *sim_cells(self->sim), after;
		unsigned int drawn = 0, left_out = 0;
		const struct sim_event *event;
		size_t count;

		for (i = 1 + rng_below(&rng, 12); i; i--)
			text[rng_below(&rng, ARRAY_SIZE(text))] =
				rng_below(&rng, 4) ? letters[rng_below(&rng, LETTERS)] : '.';
		sim_watch(self->sim);
		put_wrapped(self->fd, text, ARRAY_SIZE(text));
		after = *sim_cells(self->sim);

		for (i = 0; i < ARRAY_SIZE(text); i++) {
			struct sim_cell cell = after.at[i / COLUMNS][i % COLUMNS];
			const wchar_t *letter = wcschr(letters, text[i]);

			if (letter && is_drawn(cell)) {
				ASSERT_TRUE(same_dots(pictures[letter - letters], cell));
				drawn |= 1 << (letter - letters);
			} else {
				ASSERT_EQ(letter ? plain[letter - letters] : '.', cell.unicode);
				left_out += !!letter;
			}
		}
		if (left_out)
			ASSERT_EQ(count_slots(self->sim), __builtin_popcount(drawn));

		for (count = sim_events(self->sim, &event); count; count--, event++) {
			unsigned int x = event->column, y = event->row;

			if (event->kind != SIM_EVENT_CELL)
				continue;
			ASSERT_TRUE(on_the_way(event->cell, before.at[y][x], after.at[y][x]))
				TH_LOG("redraw %u, at %u,%u: %s", redraw, x, y,
				       dots_of(event->cell));
		}
	}
}

TEST(glyph_beyond_the_chips_slots_borrows_one)
{
	struct display lcd = plug("six_slots");

	put(lcd.fd, LCD "G7000a1f1f0e040000;\f\007\006ż");
	EXPECT_STREQ("* *\n", glass(lcd.sim));
	EXPECT_STREQ(HEART, dots_of(nth_cell(lcd.sim, 0)));

	put(lcd.fd, LCD "G70c12120c00000000;");
	EXPECT_STREQ(DEGREE, dots_of(nth_cell(lcd.sim, 0)));

	take_all_slots(lcd.fd);
	EXPECT_STREQ("??z\n", glass(lcd.sim));
	unplug(&lcd);
}

TEST(chip_without_slots_shows_what_its_rom_has)
{
	struct display lcd = plug("no_slots");

	sim_mark(lcd.sim);
	put(lcd.fd, DEFINE_HEART "\fViệt ế 25°C ガ\n\001\002█ż");
	EXPECT_STREQ("Viet ê 25°C ｶﾞ\n? #z", glass(lcd.sim));
	EXPECT_EQ(0, sim_counts(lcd.sim).cgram_writes);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
