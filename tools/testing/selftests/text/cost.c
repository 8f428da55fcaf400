// SPDX-License-Identifier: GPL-2.0-only
/* Compares what the painter sends with the least that gives the same picture. */

#include <limits.h>

#include "text.h"

/* The test uses only this many cells, so that it can try every subset of them. */
#define CELLS		12
#define HIDDEN		(-1)

/* What each kind of write costs, according to the datasheets. */
struct wire_cost {
	unsigned int cell, run, address_in_run, address_alone;
};

/* The ST7066U's costs are microseconds with its oscillator at 190 kHz. */
static const struct wire_cost st7066u_us = {
	.cell = 61, .address_in_run = 53, .address_alone = 53,
};

/*
 * The PCF2116's costs are bytes. A message has an I2C address and a control byte. To be
 * safe to repeat, it always has its RAM address too, which takes two more.
 */
static const struct wire_cost pcf2116_bytes = { .cell = 1, .run = 4, .address_alone = 3 };

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, st7066u);
ON_RIG(lcd, pcf2116);

static unsigned int price(const struct wire_cost *wire_cost, unsigned int written, int counter,
			  int cursor)
{
	unsigned int cost = 0;

	for (int cell = 0; cell < CELLS; cell++) {
		if (!(written >> cell & 1))
			continue;
		if (!cell || !(written >> (cell - 1) & 1))
			cost += wire_cost->run + (counter == cell ? 0 : wire_cost->address_in_run);
		cost += wire_cost->cell;
		counter = cell + 1;
	}

	return cost + (cursor == HIDDEN || cursor == counter ? 0 : wire_cost->address_alone);
}

/* Tries every set of cells that includes the @changed ones. */
static unsigned int optimum(const struct wire_cost *wire_cost, unsigned int changed, int counter,
			    int cursor)
{
	unsigned int best = UINT_MAX;

	for (unsigned int written = changed; written < 1 << CELLS;
	     written = (written + 1) | changed) {
		unsigned int cost = price(wire_cost, written, counter, cursor);

		if (cost < best)
			best = cost;
	}

	return best;
}

static unsigned int spent(struct sim *sim)
{
	struct sim_counts counts = sim_counts(sim);

	if (sim_state(sim)->model == SIM_PCF2116)
		return counts.bytes;

	return counts.ddram_writes * st7066u_us.cell +
	       (counts.instructions - counts.ddram_writes) * st7066u_us.address_alone;
}

TEST_F(lcd, matches_brute_force)
{
	const struct wire_cost *wire_cost = sim_state(self->sim)->model == SIM_PCF2116 ?
				      &pcf2116_bytes : &st7066u_us;
	char row[CELLS + 1] = "aaaaaaaaaaaa";
	struct rng rng = { 5 };

	put(self->fd, row);
	for (int round = 0; round < 400; round++) {
		unsigned int changed = rng_next(&rng) & rng_next(&rng) & ((1 << CELLS) - 1);
		bool visible = round >= 200;
		int cursor = visible ? (int)rng_below(&rng, CELLS + 1) : HIDDEN;
		unsigned int best;

		if (round % 2)
			changed &= rng_next(&rng);
		for (int cell = 0; cell < CELLS; cell++)
			if (changed >> cell & 1)
				row[cell] = row[cell] == 'a' ? 'b' : 'a';

		put(self->fd, visible ? LCD "C" : LCD "c");
		best = optimum(wire_cost, changed, sim_state(self->sim)->text.address, cursor);
		sim_mark(self->sim);
		ASSERT_EQ(0, try_put(self->fd, "\f%s" LCD "x%d;", row, visible ? cursor : 0));

		ASSERT_EQ(0, strncmp(row, sim_text(self->sim), CELLS));
		ASSERT_TRUE(!visible || cursor_shows_at(self->sim, cursor, 0));
		ASSERT_EQ(best, spent(self->sim))
			TH_LOG("round %d: cells %03x, cursor %d", round, changed, cursor);
	}
}

TEST_F(lcd, nothing_new_costs_nothing)
{
	put(self->fd, SCENE);
	sim_mark(self->sim);
	put(self->fd, SCENE LCD "+");
	sleep_ms(10000);
	EXPECT_EQ(0, sim_counts(self->sim).pin_writes);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(lcd, a_glyph_is_sent_once)
{
	put(self->fd, "ż");
	put(self->fd, "\fplain");
	sim_mark(self->sim);
	put(self->fd, "\fż ż");
	EXPECT_EQ(0, sim_counts(self->sim).cgram_writes);
}

TEST(pcf2116_bytes_on_the_wire)
{
	struct display lcd = plug("pcf2116");

	put(lcd.fd, "\f");
	sim_mark(lcd.sim);
	put(lcd.fd, "0123456789abcdef\nghijklmnopqrstuv");
	EXPECT_GE(40, sim_counts(lcd.sim).bytes);
	sim_mark(lcd.sim);
	EXPECT_STREQ("0123456X89abcdef\nghijklmnopqrstuv", show(&lcd, LCD "x7y0;X"));
	EXPECT_GE(5, sim_counts(lcd.sim).bytes);
	unplug(&lcd);
}

TEST(a_backpack_gets_a_paint_in_a_few_long_messages)
{
	struct display lcd = plug("pcf8574");

	put(lcd.fd, "\f");
	sim_mark(lcd.sim);
	put(lcd.fd, "0123456789abcdef\nghijklmnopqrstuv");
	EXPECT_GE(143, sim_counts(lcd.sim).bytes);
	EXPECT_EQ(3, sim_counts(lcd.sim).messages);
	sim_mark(lcd.sim);
	EXPECT_STREQ("0123456X89abcdef\nghijklmnopqrstuv", show(&lcd, LCD "x7y0;X"));
	sleep_ms(10000);
	EXPECT_GE(11, sim_counts(lcd.sim).bytes);
	unplug(&lcd);
}

TEST(the_counter_runs_through_all_of_a_20x4)
{
	struct display lcd = plug("st_20x4");
	char row[21] = "";

	put(lcd.fd, "\f");
	sim_mark(lcd.sim);
	memset(row, '#', 20);
	ASSERT_EQ(0, try_put(lcd.fd, "%s\n%s\n%s\n%s", row, row, row, row));
	EXPECT_EQ(80, sim_counts(lcd.sim).ddram_writes);
	EXPECT_GE(1, sim_counts(lcd.sim).address_sets);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
