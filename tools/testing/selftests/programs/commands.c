// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own bash, coreutils and ncurses, with their output sent to a display. */

#include "../kselftest_harness.h"
#include "../unicode/glass.h"

#define PATIENCE_MS	20000

FIXTURE(shell) {
	struct sim *sim;
};

FIXTURE_VARIANT(shell) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(shell, st7066u) { "st7066u" };
FIXTURE_VARIANT_ADD(shell, pcf2116) { "pcf2116" };

FIXTURE_SETUP(shell)
{
	self->sim = sim_plug(variant->rig);
	ASSERT_NE(NULL, sim_lcd(self->sim));
	setenv("LCD", sim_lcd(self->sim), 1);
	ASSERT_EQ(0, chdir("/tmp"));
}

FIXTURE_TEARDOWN(shell)
{
	sim_unplug(self->sim);
}

static pid_t start(const char *command)
{
	pid_t pid = fork();

	if (pid < 0)
		die("cannot fork: %s", strerror(errno));
	if (pid)
		return pid;

	execlp("bash", "bash", "-ec", command, NULL);
	die("cannot run bash: %s", strerror(errno));
}

/* Run a command, which must succeed, and return what the glass then shows. */
static const char *after(struct sim *sim, const char *command)
{
	int status;

	if (waitpid(start(command), &status, 0) < 0 || status)
		die("failed: %s", command);

	return glass(sim);
}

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
		show(self->sim, "\fold text\nin both rows");
		EXPECT_STREQ("OK\n", after(self->sim, "{ clear; printf OK; } > $LCD"))
			TH_LOG("TERM=%s", terminals[i]);
	}
}

TEST_F(shell, tput)
{
	static const char command[] =
		"printf '%s\\n' 'cup 1 4' el 'setaf 2' bold | tput -S > $LCD; printf OK > $LCD;"
		"{ printf '%s\\n' sgr0 'cup 0 2' | tput -S; printf X; } > $LCD";
	size_t i;

	for (i = 0; i < ARRAY_SIZE(terminals); i++) {
		/* A VT100 has no colours, and tput fails when asked for one. */
		if (!strcmp(terminals[i], "vt100"))
			continue;
		setenv("TERM", terminals[i], 1);
		show(self->sim, "\fabcdefgh\nijklmnopqr");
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
	ASSERT_EQ(0, close(creat("notepad.txt", 0644)));
	ASSERT_EQ(0, write_file("notepad.txt", "\ufeffIt\u2019s 21\u00b0C\r\nsecond\r\n"));

	EXPECT_STREQ("It's 21*C\nsecond", after(self->sim, "cat notepad.txt > $LCD"));
}

TEST_F(shell, cat_of_the_display)
{
	show(self->sim, "21°C\nZażółć");
	EXPECT_STREQ("21*C\nZa****", after(self->sim, "cat $LCD > saved"));
	show(self->sim, "\f");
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
	int log = creat("log", 0644);
	size_t i;
	pid_t tail;

	ASSERT_EQ(0, sim_set(self->sim, "scroll", "1"));
	send_text(log, "one\ntwo\nthree\n");
	tail = start("exec tail -f log > $LCD");

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		send_text(log, steps[i].added);
		EXPECT_TRUE(WAIT_UNTIL(!strcmp(steps[i].shown, glass(self->sim)), PATIENCE_MS))
			sim_print(self->sim);
	}

	kill(tail, SIGTERM);
	waitpid(tail, NULL, 0);
	close(log);
}

TEST_HARNESS_MAIN
