// SPDX-License-Identifier: GPL-2.0-only

#include "../kselftest_harness.h"
#include "run.h"

#define TEXT_FILE	"/tmp/text"
#define SAVED(literal, option)	{ literal, sizeof(literal) - 1, option }

TEST(arguments_rows_and_alignment)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("text", "one", "two\nthree", "-5°C");
	EXPECT_STREQ("one\ntwo\nthree\n-5°C", sim_text(sim));
	EXPECT_QUIET("text", "--row=2", "--centre", "Über", "e\u0301te\u0301\u200b  ");
	EXPECT_STREQ("one\n        Über\n        été\n-5°C", sim_text(sim));
	EXPECT_QUIET("text", "-r4", "--right", "--", "--end");
	EXPECT_STREQ("one\n        Über\n        été\n               --end", sim_text(sim));
	EXPECT_QUIET("text", "a\tb");
	EXPECT_STREQ("a   b\n\n\n", sim_text(sim));

	EXPECT_REFUSED(BAD_USAGE, "--row must be a whole number from 1 to 4", "text", "-r5", "x");
	EXPECT_STREQ("a   b\n\n\n", sim_text(sim));
}

TEST(a_changed_digit_is_one_cell_on_the_bus)
{
	struct sim *sim = sim_plug("i2c");

	EXPECT_QUIET("text", "T=20", "inside");
	sim_mark(sim);
	EXPECT_QUIET("text", "T=21", "inside");
	EXPECT_STREQ("T=21\ninside", sim_text(sim));
	EXPECT_EQ(1, sim_counts(sim).ddram_writes);
}

TEST(what_another_program_left_does_not_matter)
{
	struct sim *sim = sim_plug("plain");

	ASSERT_EQ(0, sim_set(sim, "scroll", "1"));
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[?7hold\nlog\n"));
	EXPECT_QUIET("text", "-r2", "0123456789abcdef");
	EXPECT_STREQ("old\n0123456789abcdef", sim_text(sim));

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[LL"));
	EXPECT_QUIET("text", "top");
	ASSERT_EQ(0, write_file(sim_lcd(sim), "echo"));
	EXPECT_STREQ("top\necho", sim_text(sim));

	ASSERT_EQ(0, sim_set(sim, "encoding", "raw"));
	EXPECT_REFUSED(FAILED, "takes raw ROM codes", "text", "x");
}

TEST(what_does_not_fit_is_named)
{
	struct sim *sim = sim_plug("plain");

	give_text("0123456789abcdefXYZ\ntwo\nthree\n\nfive\n\n");
	EXPECT_EQ(0, lcdctl("text"));
	EXPECT_TRUE(said("2 more lines did not fit"));
	EXPECT_TRUE(said("19 characters was cut to 16; --marquee"));
	EXPECT_STREQ("0123456789abcdef\ntwo", sim_text(sim));

	EXPECT_EQ(0, lcdctl("text"));
	EXPECT_TRUE(said("standard input is empty"));
	EXPECT_STREQ("\n", sim_text(sim));
}

TEST(text_cannot_act_as_an_escape)
{
	struct sim *sim = sim_plug("big");

	give_text("a\033[Ldb\fc\bd\001e\177f\n"
		  "\033[1;32mOK\033(B\033[m\033[K\033[2J\n"
		  "\033[LG0ff;\302\233H\\1\n"
		  "\033\033[0m[Ld\033");
	EXPECT_QUIET("text");
	EXPECT_STREQ("adb?d?e?f\nOK\nG0ff;?H\\1\n?[Ld?", sim_text(sim));
}

TEST(files_as_people_save_them)
{
	static const struct {
		const char *bytes;
		size_t size;
		const char *option;
	} files[] = {
		SAVED("\xd0\xaf 1\nok", "--"),
		SAVED("\xef\xbb\xbf\xd0\xaf 1\r\nok\r\n\r\n", "--"),
		SAVED("\xd0\xaf 1\rok\r", "--"),
		SAVED("\xd0\xaf 1\r\r\nok\r\r\n\x1a", "--"),
		SAVED("\xff\xfe/\x04 \0001\0\r\0\n\0o\0k\0", "--"),
		SAVED("\xfe\xff\x04/\0 \0001\0\n\0o\0k", "--encoding=cp1252"),
		SAVED("\xff\xfe\0\0/\x04\0\0 \0\0\0001\0\0\0\n\0\0\0o\0\0\0k\0\0\0", "--"),
		SAVED("/\x04 \0001\0\n\0o\0k\0", "--encoding=utf-16le"),
		SAVED("\xdf 1\r\nok\r\n", "--encoding=cp1251"),
		SAVED("\xf1 1\nok\n", "--encoding=KOI8-R"),
	};
	struct sim *sim = sim_plug("plain");

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		ASSERT_EQ(0, write_file(sim_lcd(sim), "\f"));
		save_file(TEXT_FILE, files[i].bytes, files[i].size);
		EXPECT_QUIET("text", "--file", TEXT_FILE, files[i].option);
		EXPECT_STREQ("Я 1\nok", sim_text(sim)) TH_LOG("file %d", i);
	}
}

TEST(a_stray_byte_is_reported_and_the_rest_shown)
{
	struct sim *sim = sim_plug("plain");

	EXPECT_QUIET("text", "the last song");
	give_text("one\r\nK\374che\r\n");
	EXPECT_REFUSED(FAILED, "standard input, line 2: byte 0xfc is not UTF-8", "text");
	EXPECT_TRUE(said("--encoding=cp1252"));
	EXPECT_STREQ("one\nK?che", sim_text(sim));

	give_text("\xff\xfeh\0i");
	EXPECT_REFUSED(FAILED, "line 1: byte 0x69 is not valid in UTF-16LE", "text");
	EXPECT_STREQ("h?\n", sim_text(sim));
	EXPECT_REFUSED(FAILED, "the argument, line 1: byte 0xdf", "text", "ok", "25\xdf");
	EXPECT_STREQ("ok\n25?", sim_text(sim));
	EXPECT_REFUSED(FAILED, "the argument, line 1: byte 0xe2", "bar", "-l5\xe2\x82", "1%");
	EXPECT_EQ(0, strncmp("5? ", sim_row(sim, 1), strlen("5? ")));
}

TEST(wrapping_and_a_plain_line_under_a_big_clock)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("text", "--wrap", "A sentence that is longer than one row of the display");
	EXPECT_STREQ("A sentence that is\nlonger than one row\nof the display\n", sim_text(sim));
	EXPECT_QUIET("text", "--big", "12:34", "Thu 24 Dec");
	EXPECT_STREQ("Thu 24 Dec          ", sim_row(sim, 2));
	EXPECT_QUIET("text", "--big", "--plain=1,3", "24.12.", "12:34", "2026");
	EXPECT_STREQ("24.12.              ", sim_row(sim, 0));
	EXPECT_STREQ("2026                ", sim_row(sim, 3));

	EXPECT_REFUSED(BAD_USAGE, "--wrap cannot go with --marquee", "text", "-w", "-m", "x");
	EXPECT_REFUSED(BAD_USAGE, "--plain needs --big", "text", "-p1", "x");
	EXPECT_REFUSED(BAD_USAGE, "from 1 to 64, not ''", "text", "-b", "-p1,", "x");
}

TEST(doubtful_text_is_refused_and_the_glass_kept)
{
	struct sim *sim = sim_plug("plain");

	EXPECT_QUIET("text", "kept");
	give_text("h\0i\0");
	EXPECT_REFUSED(FAILED, "--encoding=utf-16le", "text");
	give_text("h\0i\0");
	EXPECT_REFUSED(FAILED, "zero characters: it is not text in cp1252", "text", "-ecp1252");
	EXPECT_REFUSED(BAD_USAGE, "unknown encoding 'ansi'", "text", "-eansi", "x");
	EXPECT_REFUSED(FAILED, "/tmp/none: No such file", "text", "-f/tmp/none");
	EXPECT_REFUSED(FAILED, "/tmp: Is a directory", "text", "-f/tmp");
	EXPECT_REFUSED(FAILED, "larger than 1 MiB", "text", "-f/dev/zero");
	EXPECT_STREQ("kept\n", sim_text(sim));
}

TEST(marquee_moves_only_the_long_line)
{
	static const char ring[] = "0123456789ABCDEFGЖ   0123456789ABCDEF";
	struct sim *sim = sim_plug("plain");
	pid_t child;

	child = start(WORDS("text", "--marquee", "--rounds=1", "--step=500", "still",
			    "0123456789ABCDEFGЖ"));
	ASSERT_TRUE(WAIT_UNTIL(!strcmp("still\n0123456789ABCDEF", sim_text(sim)), 5000));
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[Hother"));

	for (const char *frame = ring + 1; strlen(frame) >= 16; frame++) {
		/* The Ж has two bytes. */
		size_t size = 16 + (frame > ring + 1 && frame <= strstr(ring, "Ж"));

		if ((*frame & 0xc0) == 0x80)
			continue;
		ASSERT_TRUE(WAIT_UNTIL(!strncmp(frame, sim_row(sim, 1), size), 1000))
			TH_LOG("wanted %s, and have %s", frame, sim_row(sim, 1));
	}
	EXPECT_EQ(0, finish(child));
	EXPECT_STREQ("other\n0123456789ABCDEF", sim_text(sim));
	EXPECT_QUIET("text", "--marquee", "short");
}

TEST(a_dead_bus_and_a_lost_driver_are_named)
{
	struct sim *sim = sim_plug("i2c");
	pid_t child;

	sim_fail(sim, SIM_ABSENT, 0);
	EXPECT_REFUSED(FAILED, "lcd0 does not answer", "text", "x");
	sim_mend(sim);

	child = start(WORDS("text", "-m", "a line that never stops moving"));
	ASSERT_TRUE(WAIT_UNTIL(!strncmp("line", sim_row(sim, 0), 4), 5000));
	ASSERT_EQ(0, sim_unbind(sim));
	EXPECT_EQ(FAILED, finish(child));
	EXPECT_TRUE(said("lcd0 is gone"));
}

TEST(the_panel_takes_text_while_a_monitor_has_the_console)
{
	struct sim *monitor = sim_plug("monitor"), *sim;

	ASSERT_TRUE(WAIT_UNTIL(sim_fb(monitor), 5000));
	sim = sim_plug("panel");
	EXPECT_QUIET("text", "──");
	for (int x = 0; x < 18; x++)
		EXPECT_EQ(x < 12, sim_dots(sim)->at[3][x]);
}

TEST_HARNESS_MAIN
