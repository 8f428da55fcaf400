// SPDX-License-Identifier: GPL-2.0-only
/* The property "greeting" */

#include "../unicode/glass.h"

FIXTURE(greeting) { struct sim *sim; };

FIXTURE_VARIANT(greeting) {
	const char *rig;
	const char *text;	/* with * for a drawn character */
};

FIXTURE_SETUP(greeting)
{
	self->sim = sim_power_up(variant->rig, 1);
	sim_watch(self->sim);
	sim_connect(self->sim);
}

FIXTURE_TEARDOWN(greeting)
{
	sim_unplug(self->sim);
}

/* The ROM has Latin letters for two of the Cyrillic ones. */
FIXTURE_VARIANT_ADD(greeting, two_rows) { "two_rows", "Acme, Inc.\n25*C Пpивeт" };
FIXTURE_VARIANT_ADD(greeting, other_rom) { "other_rom", "Acme\n" };
FIXTURE_VARIANT_ADD(greeting, no_greeting) { "no_greeting", "\n" };
FIXTURE_VARIANT_ADD(greeting, backslash) { "backslash", "C:*new\n" };
FIXTURE_VARIANT_ADD(greeting, too_much) { "too_much", "0123456789abcdef\ntwo" };
FIXTURE_VARIANT_ADD(greeting, four_rows) { "four_rows", "1\n2\n3\n4" };

TEST_F(greeting, is_all_that_shows_until_the_first_write)
{
	const struct sim_event *events;
	struct display lcd;
	size_t count;

	EXPECT_STREQ(variant->text, glass(self->sim));

	/* No cell has shown anything else on the way. */
	count = sim_events(self->sim, &events);
	for (size_t i = 0; i < count; i++)
		if (events[i].kind == SIM_EVENT_CELL && events[i].value != ' ')
			EXPECT_EQ(events[i].value,
				  sim_cell(self->sim, events[i].column, events[i].row).unicode);

	sim_corrupt(self->sim, 1);
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_STREQ(variant->text, glass(self->sim));

	lcd = open_display(self->sim);
	EXPECT_STREQ(padded(self->sim, "X"), show(&lcd, "X"));
	close(lcd.fd);
}

TEST_HARNESS_MAIN
