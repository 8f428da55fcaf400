// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own bash, coreutils and ncurses, with their output sent to a display. */

#include "shell.h"

DISPLAY_FIXTURE(shell);

ON_RIG(shell, st7066u);
ON_RIG(shell, pcf2116);

TEST_F(shell, echo)
{
	EXPECT_STREQ("Hello\n", after(self->sim, "echo Hello > $LCD"));
	EXPECT_STREQ("Hello\nworld", after(self->sim, "echo world > $LCD"));
	EXPECT_STREQ("Hi\nworld", after(self->sim, "echo Hi >> $LCD"));
	EXPECT_STREQ("a b\nc", after(self->sim, "echo -en '\\fa\\tb\\nc' > $LCD"));
}

TEST_F(shell, printf)
{
	EXPECT_STREQ(" 21.5*C\n   42 %",
		     after(self->sim, "printf '\\f%5s°C\\n%5d %%' 21.5 42 > $LCD"));
	EXPECT_STREQ(DEGREE, dots_of(sim_cell(self->sim, 5, 0)));

	EXPECT_STREQ("I * Linux\n",
		     after(self->sim, "printf '\\f\\e[LG1000a1f1f0e040000;I \\1 Linux' > $LCD"));
	EXPECT_STREQ(HEART, dots_of(sim_cell(self->sim, 2, 0)));
}

static const char * const terminals[] = { "linux", "xterm-256color", "vt100", "screen" };

TEST_F(shell, clear)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(terminals); i++) {
		setenv("TERM", terminals[i], 1);
		put(self->fd, "\fold text\nin both rows");
		EXPECT_STREQ("OK\n", after(self->sim, "{ clear; printf OK; } > $LCD"))
			TH_LOG("TERM=%s", terminals[i]);
	}
}

TEST_F(shell, tput)
{
	static const char command[] =
		"{ tput cup 1 4; tput el; tput bold; tput setaf 2 || :; printf OK; } > $LCD;\n"
		"{ tput sgr0; tput cup 0 2; printf X; } > $LCD\n";
	size_t i;

	for (i = 0; i < ARRAY_SIZE(terminals); i++) {
		setenv("TERM", terminals[i], 1);
		put(self->fd, "\fabcdefgh\nijklmnopqr");
		EXPECT_STREQ("abXdefgh\nijklOK", after(self->sim, command))
			TH_LOG("TERM=%s", terminals[i]);
	}
}

TEST_F(shell, coloured_ls)
{
	setenv("TERM", "linux", 1);
	EXPECT_STREQ("/dev\n/tmp", after(self->sim, "ls -d --color=always /dev /tmp > $LCD"));
}

TEST_F(shell, cat_of_a_windows_file)
{
	ASSERT_EQ(0, close(creat("/tmp/notepad.txt", 0644)));
	ASSERT_EQ(0, write_file("/tmp/notepad.txt", "\ufeffIt\u2019s 21\u00b0C\r\nsecond\r\n"));

	EXPECT_STREQ("It's 21*C\nsecond", after(self->sim, "cat notepad.txt > $LCD"));
}

TEST_F(shell, cat_of_the_display)
{
	put(self->fd, "21°C\nZażółć");
	EXPECT_STREQ("21*C\nZa****", after(self->sim, "cat $LCD > saved"));
	put(self->fd, "\f");
	EXPECT_STREQ("21*C\nZa****", after(self->sim, "cat saved > $LCD"));
}

TEST_F(shell, tail_follows_a_log)
{
	static const struct {
		const char *added, *shown;
	} steps[] = {
		{ "", "two\nthree" },
		{ "four\n", "three\nfour" },
		{ "a line that is too long\nfi", "a line that is t\nfi" },
		{ "ve\r\n", "a line that is t\nfive" },
		{ "\033[31msix\033[0m\n", "five\nsix" },
	};
	int log = creat("/tmp/log", 0644);
	size_t i;
	pid_t tail;

	ASSERT_EQ(0, sim_set(self->sim, "scroll", "1"));
	put(log, "one\ntwo\nthree\n");
	tail = start(self->sim, "exec tail -f log > $LCD");

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		put(log, steps[i].added);
		EXPECT_TRUE(WAIT_UNTIL(!strcmp(steps[i].shown, glass(self->sim)), TIMEOUT_MS))
			sim_print(self->sim);
	}

	kill(tail, SIGTERM);
	join(tail);
	close(log);
}

TEST_HARNESS_MAIN
