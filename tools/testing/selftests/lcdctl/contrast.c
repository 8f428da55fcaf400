// SPDX-License-Identifier: GPL-2.0-only

#include <pty.h>
#include <termios.h>

#include "../kselftest_harness.h"
#include "run.h"

#define UP		"\033[A"
#define DOWN		"\033[B"
#define RIGHT_KEYPAD	"\033OC"
#define CONTROL_LEFT	"\033[1;5D"
#define PAGE_UP		"\033[5~"
#define PAGE_DOWN	"\033[6~"
#define DELETE		"\033[3~"

static int millivolts(struct sim *sim)
{
	return sim_state(sim)->panel.millivolts;
}

TEST(get_set_step_and_volts)
{
	struct sim *sim = sim_plug("panel");

	run_as_nobody();
	EXPECT_EQ(0, lcdctl("contrast"));
	EXPECT_STREQ("242 of 252 (10.20 V)", output());
	EXPECT_QUIET("contrast", "100");
	EXPECT_EQ(5940, millivolts(sim));
	EXPECT_QUIET("contrast", "-10");
	EXPECT_EQ(5640, millivolts(sim));
	EXPECT_QUIET("contrast", "+200");
	EXPECT_EQ(10500, millivolts(sim));
	EXPECT_QUIET("contrast", "9.99V");
	EXPECT_EQ(9990, millivolts(sim));

	EXPECT_REFUSED(BAD_USAGE, "from 0 to 252, not '253'", "contrast", "253");
	EXPECT_REFUSED(BAD_USAGE, "not '10.2'", "contrast", "10.2");
	EXPECT_REFUSED(BAD_USAGE, "from 2.94V to 10.50V, not '12V'", "contrast", "12V");
	EXPECT_REFUSED(FAILED, "need a terminal", "contrast", "--tune");
	run_as_nobody();
	EXPECT_REFUSED(FAILED, "use sudo", "contrast", "200");
	EXPECT_EQ(9990, millivolts(sim));
}

TEST(a_text_display_needs_a_pwm)
{
	struct sim *sim;

	sim_plug("plain");
	sim = sim_plug("big");
	EXPECT_QUIET("contrast", "30");
	EXPECT_EQ(70000, sim_state(sim)->pwm_duty_ns);
	EXPECT_REFUSED(BAD_USAGE, "lcd1 has no voltage to set", "contrast", "3V");
	EXPECT_REFUSED(FAILED, "turn the potentiometer", "contrast", "-dlcd0");
}

FIXTURE(tuning) {
	struct sim *sim;
	int keyboard, terminal;
	pid_t child;
};

FIXTURE_SETUP(tuning)
{
	self->sim = sim_plug("panel");
	ASSERT_EQ(0, openpty(&self->keyboard, &self->terminal, NULL, NULL, NULL));
	self->child = start_on(self->terminal, WORDS("contrast", "--tune"));
	ASSERT_TRUE(WAIT_UNTIL(strstr(output(), "fb0: 242 of 252"), 5000));
}

FIXTURE_TEARDOWN(tuning)
{
}

#define EXPECT_KEY_GIVES(keys, wanted) do {					\
	dprintf(self->keyboard, "%s", keys);					\
	EXPECT_TRUE(WAIT_UNTIL(millivolts(self->sim) == (wanted), 2000));	\
} while (0)

static bool terminal_is_restored(int terminal)
{
	struct termios mode;

	return !tcgetattr(terminal, &mode) &&
	       (mode.c_lflag & (ECHO | ICANON | ISIG)) == (ECHO | ICANON | ISIG);
}

TEST_F(tuning, arrows_move_and_enter_keeps)
{
	EXPECT_KEY_GIVES(UP, 10230);
	EXPECT_KEY_GIVES(RIGHT_KEYPAD, 10260);
	EXPECT_KEY_GIVES(PAGE_UP, 10500);
	EXPECT_KEY_GIVES(UP UP DOWN, 10470);
	EXPECT_KEY_GIVES("x" DELETE CONTROL_LEFT, 10440);

	/* A key that arrives in two pieces, as over a slow link */
	dprintf(self->keyboard, "\033");
	sleep_ms(50);
	EXPECT_KEY_GIVES(&PAGE_DOWN[1], 10140);

	dprintf(self->keyboard, "\r");
	EXPECT_EQ(0, finish(self->child));
	EXPECT_TRUE(said("vop_uv=10140000"));
	EXPECT_EQ(10140, millivolts(self->sim));
	EXPECT_TRUE(terminal_is_restored(self->terminal));
}

TEST_F(tuning, escape_undoes)
{
	EXPECT_KEY_GIVES(PAGE_DOWN, 9900);
	EXPECT_KEY_GIVES("\033", 10200);
	EXPECT_EQ(FAILED, finish(self->child));
	EXPECT_TRUE(terminal_is_restored(self->terminal));
}

TEST_F(tuning, a_signal_undoes)
{
	EXPECT_KEY_GIVES("-", 10170);
	kill(self->child, SIGTERM);
	EXPECT_EQ(FAILED, finish(self->child));
	EXPECT_EQ(10200, millivolts(self->sim));
	EXPECT_TRUE(terminal_is_restored(self->terminal));
}

TEST_F(tuning, a_hang_up_undoes)
{
	EXPECT_KEY_GIVES("+", 10230);
	close(self->keyboard);
	EXPECT_EQ(FAILED, finish(self->child));
	EXPECT_EQ(10200, millivolts(self->sim));
}

TEST_HARNESS_MAIN
