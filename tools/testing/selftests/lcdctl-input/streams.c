// SPDX-License-Identifier: GPL-2.0-only
/* The commands that go on drawing on a text display: pipes, the log view and marquees. */

#include "../kselftest_harness.h"
#include "pipe.h"

static bool wait_for_text(struct sim *sim, const char *text)
{
	if (WAIT_UNTIL(!strcmp(text, sim_text(sim)), TIMEOUT_MS))
		return true;
	sim_print(sim);
	return false;
}

static bool wait_for_row_start(struct sim *sim, int row, const char *text)
{
	return WAIT_FOR_STEP(!strncmp(text, sim_row(sim, row), strlen(text)), TIMEOUT_MS);
}

TEST(a_live_pipe_shows_its_newest_lines_and_ends_with_its_first)
{
	struct sim *sim = sim_plug("i2c");
	struct piped text = start_piped(WORDS("text"));

	dprintf(text.fd, "one\n");
	EXPECT_TRUE(wait_for_text(sim, "one\n"));
	dprintf(text.fd, "two\r\nthree\nfo");
	EXPECT_TRUE(wait_for_text(sim, "two\nthree"));
	dprintf(text.fd, "ur");
	EXPECT_EQ(0, finish_piped(text));
	EXPECT_TRUE(said("2 more lines did not fit"));
	EXPECT_STREQ("one\ntwo", sim_text(sim));
}

TEST(a_slow_script_does_not_blink_and_old_rows_do_not_stay)
{
	struct sim *sim = sim_plug("i2c");
	struct piped text;

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\f12:00\nslow"));
	sim_mark(sim);
	text = start_piped(WORDS("text"));
	dprintf(text.fd, "12:01\n");
	EXPECT_TRUE(wait_for_text(sim, "12:01\nslow"));
	sleep_ms(500);
	dprintf(text.fd, "slow\n");
	EXPECT_EQ(0, finish_piped(text));
	EXPECT_EQ(1, sim_counts(sim).ddram_writes);

	text = start_piped(WORDS("text"));
	dprintf(text.fd, "alone\n");
	EXPECT_TRUE(wait_for_text(sim, "alone\n"));
	EXPECT_EQ(0, finish_piped(text));
}

TEST(a_log_scrolls_below_a_heading)
{
	struct sim *sim = sim_plug("big");
	struct piped log;

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\fheading"));
	log = start_piped(WORDS("text", "--follow", "--row=2"));
	dprintf(log.fd, "1\n2\n\033[31mK\374che\033[m\n\033[2Jand a line that is cut\n");
	EXPECT_TRUE(wait_for_text(sim, "heading\n2\nK?che\nand a line that is c"));
	EXPECT_TRUE(said("line 3: byte 0xfc"));
	dprintf(log.fd, "last");
	EXPECT_EQ(0, finish_piped(log));
	EXPECT_STREQ("heading\nK?che\nand a line that is c\nlast", sim_text(sim));
}

TEST(a_log_outlives_an_outage)
{
	struct sim *sim = sim_plug("i2c");
	struct piped log = start_piped(WORDS("text", "--follow"));

	dprintf(log.fd, "before\n");
	ASSERT_TRUE(wait_for_text(sim, "before\n"));
	sim_fail(sim, SIM_ABSENT, 0);
	dprintf(log.fd, "during\n");
	EXPECT_TRUE(wait_for_message("lcd0 does not answer"));
	sleep_ms(10000);
	sim_mend(sim);
	EXPECT_TRUE(wait_for_text(sim, "before\nduring"));
	dprintf(log.fd, "after\n");
	EXPECT_TRUE(wait_for_text(sim, "during\nafter"));
	EXPECT_TRUE(wait_for_message("lcd0 is back"));

	sim_fail(sim, SIM_ABSENT, 0);
	dprintf(log.fd, "never seen\n");
	EXPECT_EQ(FAILED, finish_piped(log));
	sim_mend(sim);
}

static int bar_cells(struct sim *sim)
{
	int cells = 0;

	while (cells < 16 && sim_cell(sim, cells, 1).dots[3] == 0x1f)
		cells++;
	return cells;
}

TEST(a_bar_outlives_bad_lines_and_an_outage)
{
	struct sim *sim = sim_plug("i2c");
	struct piped bar = start_piped(WORDS("bar", "--min=-,5", "--max=15,5"));

	dprintf(bar.fd, "25%% \r\nN/A\033[2J\n\n");
	EXPECT_TRUE(WAIT_UNTIL(bar_cells(sim) == 4, TIMEOUT_MS));
	EXPECT_TRUE(said("line 2 is skipped: it must be a number"));
	EXPECT_TRUE(said("not 'N/A'"));
	sim_fail(sim, SIM_ABSENT, 0);
	dprintf(bar.fd, "1,5\n");
	EXPECT_TRUE(wait_for_message("lcd0 does not answer"));
	sim_mend(sim);
	EXPECT_EQ(0, finish_piped(bar));
	EXPECT_EQ(2, bar_cells(sim));

	EXPECT_QUIET("bar", "--min=-1.5", "--max=14.5", "-.5");
	EXPECT_EQ(1, bar_cells(sim));
	give_text("N/A\n");
	EXPECT_REFUSED(FAILED, "none on standard input", "bar");
}

TEST(a_marquee_gives_way_row_by_row)
{
	struct sim *sim = sim_plug("i2c");
	pid_t child = start(WORDS("text", "-m", "a line that is too long",
				  "et une très longue ligne"));

	ASSERT_TRUE(wait_for_row_start(sim, 0, "line"));
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[Htaken\033[K"));
	EXPECT_TRUE(wait_for_row_start(sim, 1, "une"));
	EXPECT_STREQ("taken           ", sim_row(sim, 0));

	EXPECT_QUIET("text", "--row=2", "next");
	EXPECT_EQ(0, finish(child));
	EXPECT_STREQ("taken\nnext", sim_text(sim));
}

TEST(a_marquee_moves_between_the_lines_of_a_pipe_and_through_an_outage)
{
	struct sim *sim = sim_plug("i2c");
	struct piped titles = start_piped(WORDS("text", "--follow", "--marquee", "--row=2"));

	dprintf(titles.fd, "A first, rather long title\n");
	EXPECT_TRUE(wait_for_row_start(sim, 1, "first"));
	dprintf(titles.fd, "A second one, no shorter\n");
	EXPECT_TRUE(wait_for_row_start(sim, 1, "second"));
	close(titles.fd);

	sim_fail(sim, SIM_ABSENT, 0);
	EXPECT_TRUE(wait_for_message("lcd0 does not answer"));
	sim_mend(sim);
	EXPECT_TRUE(wait_for_row_start(sim, 1, "no shorter"));
	EXPECT_QUIET("clear");
	EXPECT_EQ(0, finish(titles.child));
	EXPECT_STREQ("\n", sim_text(sim));
}

TEST(progress_changes_one_row)
{
	struct sim *sim = sim_plug("big");
	struct piped text = start_piped(WORDS("text"));

	dprintf(text.fd, "Copying\n 10%%\r");
	EXPECT_TRUE(wait_for_text(sim, "Copying\n 10%\n\n"));
	dprintf(text.fd, " 20%%");
	EXPECT_TRUE(wait_for_text(sim, "Copying\n 20%\n\n"));
	dprintf(text.fd, "\b\b\b\b100%%\ndone\n");
	EXPECT_EQ(0, finish_piped(text));
	EXPECT_STREQ("Copying\n100%\ndone\n", sim_text(sim));
}

TEST(a_marquee_moves_on_while_its_line_is_redrawn)
{
	struct sim *sim = sim_plug("i2c");
	struct piped text = start_piped(WORDS("text", "--row=2", "--marquee", "--rounds=1"));

	for (int percent = 10; percent < 50 && !strstr(sim_text(sim), "ETA"); percent++) {
		dprintf(text.fd, "\r%d%% of big.iso done, ETA", percent);
		sleep_ms(200);
	}
	EXPECT_NE(NULL, strstr(sim_text(sim), "ETA"));
	EXPECT_EQ(0, finish_piped(text));
}

TEST(a_new_title_in_a_file_starts_its_marquee_afresh)
{
	struct sim *sim = sim_plug("i2c");
	pid_t child;

	save_file("/tmp/title", "First artist - a title", strlen("First artist - a title"));
	child = start(WORDS("text", "--follow", "--row=2", "--marquee", "--file=/tmp/title"));
	ASSERT_TRUE(wait_for_row_start(sim, 1, "artist"));
	save_file("/tmp/title", "Other singer - a song", strlen("Other singer - a song"));
	EXPECT_TRUE(wait_for_row_start(sim, 1, "Other"));
	kill(child, SIGTERM);
	finish(child);
}

TEST(a_marquee_may_start_in_an_outage)
{
	struct sim *sim = sim_plug("i2c");
	pid_t child;

	sim_fail(sim, SIM_ABSENT, 0);
	child = start(WORDS("text", "--marquee", "une très longue ligne de texte"));
	EXPECT_TRUE(wait_for_message("lcd0 does not answer"));
	sleep_ms(3000);
	sim_mend(sim);
	EXPECT_TRUE(wait_for_message("lcd0 is back"));
	EXPECT_TRUE(WAIT_FOR_STEP(!strncmp("longue", sim_row(sim, 0), 6), 4 * TIMEOUT_MS));
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\f"));
	EXPECT_EQ(0, finish(child));
}

TEST(a_log_a_marquee_and_a_bar_take_a_new_size)
{
	struct sim *sim = sim_plug("big");
	struct piped piped;
	pid_t child;

	ASSERT_EQ(0, sim_set(sim, "size", "16x2"));
	piped = start_piped(WORDS("text", "--follow"));
	dprintf(piped.fd, "1\n2\n3\n");
	ASSERT_TRUE(wait_for_row_start(sim, 1, "3"));
	ASSERT_EQ(0, sim_set(sim, "size", "20x4"));
	dprintf(piped.fd, "twenty columns, full\n");
	EXPECT_TRUE(wait_for_text(sim, "1\n2\n3\ntwenty columns, full"));
	EXPECT_EQ(0, finish_piped(piped));

	piped = start_piped(WORDS("bar", "--label=in"));
	dprintf(piped.fd, "50\n");
	ASSERT_TRUE(wait_for_row_start(sim, 3, "in "));
	ASSERT_EQ(0, sim_set(sim, "size", "16x2"));
	dprintf(piped.fd, "60\n");
	EXPECT_TRUE(wait_for_row_start(sim, 1, "in "));
	EXPECT_EQ(0, finish_piped(piped));

	child = start(WORDS("text", "--marquee", "this fits in twenty"));
	ASSERT_TRUE(wait_for_row_start(sim, 0, "fits"));
	ASSERT_EQ(0, sim_set(sim, "size", "20x4"));
	EXPECT_EQ(0, finish(child));
	EXPECT_STREQ("this fits in twenty\n\n\n", sim_text(sim));
}

TEST(a_file_that_cannot_be_read_twice_is_followed)
{
	struct sim *sim = sim_plug("big");
	pid_t child = start(WORDS("text", "--follow", "--file=/proc/sys/kernel/random/uuid"));

	EXPECT_TRUE(WAIT_UNTIL(sim_cell(sim, 8, 3).unicode == '-', TIMEOUT_MS));
	kill(child, SIGKILL);
	finish(child);

	EXPECT_QUIET("clear");
	child = start(WORDS("text", "--follow", "--file=/proc/kmsg"));
	EXPECT_TRUE(WAIT_UNTIL(strchr(sim_text(sim), '>'), TIMEOUT_MS));
	kill(child, SIGKILL);
	finish(child);
}

TEST(a_log_outlives_a_stray_backslash)
{
	struct sim *sim = sim_plug("big");

	give_text("a\\b\nc\\\n\\\\\nlast\n");
	EXPECT_EQ(0, lcdctl("text", "--follow", "--glyphs"));
	EXPECT_TRUE(said("a backslash must be followed"));
	EXPECT_EQ(NULL, strchr(output(), '\n'));
	EXPECT_EQ('b', sim_cell(sim, 2, 0).unicode);
	EXPECT_STREQ("last                ", sim_row(sim, 3));
}

TEST(text_after_the_options_stays_text)
{
	struct sim *sim = sim_plug("i2c");

	EXPECT_QUIET("text", "--", "--file=/etc/x", "-h");
	EXPECT_STREQ("--file=/etc/x\n-h", sim_text(sim));
	ASSERT_EQ(0, sim_set(sim, "encoding", "latin-1"));
	EXPECT_REFUSED(FAILED, "lcd0 takes latin-1; write utf-8", "text", "é");
}

TEST_HARNESS_MAIN
