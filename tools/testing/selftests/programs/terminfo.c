// SPDX-License-Identifier: GPL-2.0-only
/* The terminfo entry, held against the driver through Debian's own ncurses */

#include <sys/stat.h>

#include "shell.h"

#define RANDOM_CHANGES	300

DISPLAY_FIXTURE(terminfo);
ON_RIG(terminfo, big);

TEST_F(terminfo, each_capability_does_what_its_name_says)
{
	/* The cursor starts on the "h", and an "X" then shows where it went. */
	static const char before[] = "\fabcde\nfghij\nklmno\npqrst" CSI "2;3H";
	static const struct {
		const char *capabilities, *shown;
	} cases[] = {
		{ "clear", "X\n\n\n" },
		{ "ed", "abcde\nfgX\n\n" },
		{ "el", "abcde\nfgX\nklmno\npqrst" },
		{ "el1", "abcde\n  Xij\nklmno\npqrst" },
		{ "ech 2", "abcde\nfgX j\nklmno\npqrst" },
		{ "cr", "abcde\nXghij\nklmno\npqrst" },
		{ "home", "Xbcde\nfghij\nklmno\npqrst" },
		{ "cup 3 19", "abcde\nfghij\nklmno\npqrst              X" },
		{ "hpa 4\nvpa 2", "abcde\nfghij\nklmnX\npqrst" },
		{ "cuu1\ncub1", "aXcde\nfghij\nklmno\npqrst" },
		{ "cud1\ncuf1", "abcde\nfghij\nklmXo\npqrst" },
		{ "cud 2\ncub 2", "abcde\nfghij\nklmno\nXqrst" },
		{ "vpa 3\ncuu 3\ncuf 2", "abcdX\nfghij\nklmno\npqrst" },
		{ "sc\nhome\nrc", "abcde\nfgXij\nklmno\npqrst" },
	};
	char command[TEXT_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		snprintf(command, sizeof(command), "exec lcdctl run -- tput -S <<<'%s'",
			 cases[i].capabilities);
		put_redraw(self->fd, before);
		after(self->sim, command);
		EXPECT_SHOWS(cases[i].shown, "X")
			TH_LOG("after %s", cases[i].capabilities);
	}
}

TEST_F(terminfo, cursor_shows_and_hides)
{
	after(self->sim, "exec lcdctl run -- tput cnorm");
	EXPECT_TRUE(sim_state(self->sim)->text.cursor_on);
	after(self->sim, "exec lcdctl run -- tput civis");
	EXPECT_FALSE(sim_state(self->sim)->text.cursor_on);
}

/* Reads a line of scribble.py's, and spells it as sim_text() would. */
static const char *read_screen(FILE *from)
{
	static char text[TEXT_SIZE];

	if (!fgets(text, sizeof(text), from))
		die("scribble.py has ended");
	text[strcspn(text, "\n")] = '\0';
	for (char *bar = text; (bar = strchr(bar, '|'));)
		*bar = '\n';

	return text;
}

TEST_F(terminfo, glass_follows_random_changes_through_curses)
{
	FILE *requests, *screens;

	/* Another program may have left these on. */
	put(self->fd, AUTOWRAP LCD "L");
	ASSERT_EQ(0, sim_set(self->sim, "scroll", "1"));

	ASSERT_EQ(0, mkfifo("/tmp/screens", 0600));
	requests = popen("exec lcdctl run -- python3 scribble.py 2>/tmp/screens", "w");
	screens = fopen("/tmp/screens", "r");

	for (int change = 0; change < RANDOM_CHANGES; change++) {
		const char *wanted;

		dprintf(fileno(requests), "\n");
		wanted = read_screen(screens);
		ASSERT_TRUE(comes_to_show(self->sim, wanted))
			TH_LOG("change %d should give:\n%s", change, wanted);
	}

	EXPECT_EQ(0, pclose(requests));
	EXPECT_FALSE(sim_state(self->sim)->text.cursor_on);
}

TEST_HARNESS_MAIN
