// SPDX-License-Identifier: GPL-2.0-only
/* The default pages on each size of display. */

#include "../kselftest_harness.h"
#include "status.h"

#define SCREEN_MS	5000
#define MINUTE_MS	60000
#define MOST_SCREENS	8
/* The driver draws the degree sign, so it reads as one of U+E000 to U+E007. */
#define DEGREES		"48\xee\x80"

/* "make test T=lcdctl-status/sizes PICTURES=1" leaves a picture of each screen in out/. */
static void save_picture(struct sim *sim, const char *rig, int number)
{
	char path[64];

	snprintf(path, sizeof(path), "/out/%s-%d.png", rig, number);
	if (getenv("PICTURES") && sim_png(sim, path))
		die("cannot save %s", path);
}

FIXTURE(size) {};

FIXTURE_VARIANT(size) {
	const char *rig;
	const char *first_rows;
	int screens;
};

FIXTURE_VARIANT_ADD(size, 8x2) { "lcd8x2", "192.168.\n100.200", 8 };
FIXTURE_VARIANT_ADD(size, 16x1) { "lcd16x1", ADDRESS, 8 };
FIXTURE_VARIANT_ADD(size, 16x2) { "lcd16x2", FIRST_SCREEN, 5 };
FIXTURE_VARIANT_ADD(size, 20x2) { "lcd20x2", FIRST_SCREEN, 5 };
FIXTURE_VARIANT_ADD(size, 16x4) { "lcd16x4", FIRST_SCREEN "\nUp ", 4 };
FIXTURE_VARIANT_ADD(size, 20x4) { "lcd20x4", FIRST_SCREEN "\nUp ", 4 };
FIXTURE_VARIANT_ADD(size, 40x4) { "lcd40x4", FIRST_SCREEN "\nUp ", 4 };

FIXTURE_SETUP(size)
{
	enter_usual_machine();
}

FIXTURE_TEARDOWN(size)
{
}

TEST_F(size, every_fact_takes_its_turn)
{
	static const char *const facts[] = {
		HOST, "2 Jan", "CPU", DEGREES, "Mem", "25%", "Disk", "Up"
	};
	struct sim *sim = plug(variant->rig);
	size_t first_size = strlen(variant->first_rows);
	pid_t status = start_status(NULL);
	char seen[MOST_SCREENS * 512] = "";

	sleep_ms(SCREEN_MS / 2);
	for (int screen = 0; screen < variant->screens; screen++) {
		EXPECT_EQ(!screen, !strncmp(sim_text(sim), variant->first_rows, first_size));
		strcat(seen, sim_text(sim));
		save_picture(sim, variant->rig, screen);
		sleep_ms(SCREEN_MS);
	}
	EXPECT_EQ(0, strncmp(sim_text(sim), variant->first_rows, first_size));
	for (int i = 0; i < ARRAY_SIZE(facts); i++) {
		EXPECT_NE(NULL, strstr(seen, facts[i]))
			TH_LOG("no %s in %s", facts[i], seen);
	}

	EXPECT_EQ(0, stop_status(status));
	EXPECT_STREQ("", output());
}

TEST(the_panel_starts_with_the_host_and_its_address)
{
	struct sim *sim = plug("panel");
	struct sim_dots wanted;
	pid_t status;

	enter_usual_machine();
	wanted = dots_of_text(sim, FIRST_SCREEN);
	status = start_status(NULL);
	sleep_ms(SCREEN_MS);
	save_picture(sim, "panel", 0);
	EXPECT_EQ(0, memcmp(sim_dots(sim)->at, wanted.at, 2 * 8 * sizeof(wanted.at[0])));

	sleep_ms(SCREEN_MS * 3 / 2);
	save_picture(sim, "panel", 1);
	EXPECT_NE(0, memcmp(sim_dots(sim)->at, wanted.at, 2 * 8 * sizeof(wanted.at[0])));
	EXPECT_EQ(0, stop_status(status));
	EXPECT_STREQ("", output());
}

TEST(once_leaves_the_first_page)
{
	struct sim *sim = plug("lcd16x2");

	enter_usual_machine();
	EXPECT_QUIET("status", "--once");
	EXPECT_STREQ(FIRST_SCREEN, sim_text(sim));
}

TEST(the_clock_shows_local_time)
{
	struct sim *sim = plug("lcd16x2");
	pid_t status;

	enter_usual_machine();
	setenv("TZ", "HST10:30", true);
	status = start_status("[page]\n{time}\n{weekday} {date}\n");
	EXPECT_TRUE(comes_to_show(sim, "23:32\nFri 1 Jan", UPDATE_MS));
	EXPECT_TRUE(comes_to_show(sim, "23:33\nFri 1 Jan", MINUTE_MS + UPDATE_MS));
	EXPECT_EQ(0, stop_status(status));
}

TEST(a_new_size_gets_its_own_pages)
{
	struct sim *sim = plug("lcd16x2");
	pid_t status;

	enter_usual_machine();
	status = start_status(NULL);
	ASSERT_TRUE(comes_to_show(sim, FIRST_SCREEN, UPDATE_MS));
	ASSERT_EQ(0, sim_set(sim, "size", "8x2"));
	EXPECT_TRUE(comes_to_show(sim, "192.168.\n100.200", UPDATE_MS));
	EXPECT_EQ(0, stop_status(status));
}

TEST_HARNESS_MAIN
