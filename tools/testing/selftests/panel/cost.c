// SPDX-License-Identifier: GPL-2.0-only
/* Bytes on the wire, address bytes included. */

#include <limits.h>
#include <string.h>

#include "fixture.h"

/* The small cases change a few bytes within a window of pages and columns. */
#define WINDOW_PAGES	2
#define WINDOW_COLUMNS	14
#define WINDOW_TOP	3
#define WINDOW_LEFT	40
#define MAX_CHANGES	5
#define CASES		300

/* A message costs the bus address and a control byte. */
#define MESSAGE_COST	2
/* Setting the page or the column costs an instruction and its control byte. */
#define ADDRESS_COST	2

struct place {
	int page, column;
};

struct search {
	struct place changes[MAX_CHANGES];
	unsigned int count;
	unsigned int known[1 << MAX_CHANGES][WINDOW_PAGES][WINDOW_COLUMNS + 1];
};

/* Every message sets its column, so that it is safe to repeat. */
static unsigned int addressing_cost(struct place counter, struct place start)
{
	return counter.page == start.page ? ADDRESS_COST : 2 * ADDRESS_COST;
}

static unsigned int changes_at(const struct search *search, struct place place)
{
	unsigned int mask = 0;

	for (unsigned int i = 0; i < search->count; i++)
		if (!memcmp(&search->changes[i], &place, sizeof(place)))
			mask |= 1 << i;

	return mask;
}

/* The least cost of sending the changes in @left, over every sequence of messages. */
static unsigned int cheapest(struct search *search, unsigned int left, struct place counter)
{
	unsigned int *known = &search->known[left][counter.page][counter.column];
	unsigned int best = UINT_MAX;

	if (!left || *known)
		return *known;

	for (int i = 0; i < WINDOW_PAGES * WINDOW_COLUMNS; i++) {
		struct place start = { i / WINDOW_COLUMNS, i % WINDOW_COLUMNS }, end = start;
		unsigned int cost = MESSAGE_COST + addressing_cost(counter, start);
		unsigned int after = left;

		while (end.column < WINDOW_COLUMNS && ++cost < best) {
			after &= ~changes_at(search, end);
			end.column++;
			if (after != left && cost + cheapest(search, after, end) < best)
				best = cost + cheapest(search, after, end);
		}
	}

	*known = best;

	return best;
}

static void flip_a_dot(struct fb *fb, struct place place)
{
	fb->picture.at[(WINDOW_TOP + place.page) * 8][WINDOW_LEFT + place.column] ^= 1;
}

static void choose_changes(struct search *search, struct fb *fb)
{
	memset(search, 0, sizeof(*search));

	for (unsigned int tries = 1 + rng_below(&fb->rng, MAX_CHANGES); tries; tries--) {
		struct place place = {
			rng_below(&fb->rng, WINDOW_PAGES), rng_below(&fb->rng, WINDOW_COLUMNS),
		};

		if (changes_at(search, place))
			continue;
		search->changes[search->count++] = place;
		flip_a_dot(fb, place);
	}
}

TEST_F(panel, costs_what_a_brute_force_search_finds)
{
	static struct search search;

	/* Brings the chip's counter into the window, where each case leaves it. */
	flip_a_dot(&self->fb, (struct place){ });
	ASSERT_EQ(0, fb_show(&self->fb));

	for (unsigned int i = 0; i < CASES; i++) {
		const struct sim_panel_registers *chip = &sim_state(self->sim)->panel;
		struct place counter = { chip->y - WINDOW_TOP, chip->x - WINDOW_LEFT };

		ASSERT_TRUE(counter.page >= 0 && counter.page < WINDOW_PAGES);
		ASSERT_TRUE(counter.column >= 0 && counter.column <= WINDOW_COLUMNS);

		choose_changes(&search, &self->fb);
		sim_mark(self->sim);
		ASSERT_EQ(0, fb_show(&self->fb));
		ASSERT_EQ(cheapest(&search, (1 << search.count) - 1, counter),
			  sim_counts(self->sim).bytes)
			TH_LOG("case %u", i);
	}

	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, a_full_frame_takes_at_most_832_bytes)
{
	picture_invert(&self->fb.picture);
	ASSERT_EQ(0, fb_show(&self->fb));

	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_GE(832, sim_counts(self->sim).bytes);
}

TEST(a_100_khz_bus_is_released_every_5_ms_for_5_percent_more_bytes)
{
	struct fb fb;

	fb_start(&fb, "standard_mode");
	picture_invert(&fb.picture);
	ASSERT_EQ(0, fb_show(&fb));
	EXPECT_TRUE(fb_is_shown(&fb));
	EXPECT_GE(832 * 105 / 100, sim_counts(fb.sim).bytes);

	ASSERT_EQ(0, sim_set(fb.sim, "refresh", "1"));
	EXPECT_GE(5000000, sim_counts(fb.sim).longest_hold_ns);
	fb_stop(&fb);
}

TEST_F(panel, the_same_frame_and_idling_take_nothing)
{
	ASSERT_EQ(0, fb_show(&self->fb));
	sleep_ms(10000);

	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_HARNESS_MAIN
