// SPDX-License-Identifier: GPL-2.0-only
/* When setup asks what the display is to show. The suite setup-boot follows up the answers. */

#define _GNU_SOURCE
#include <linux/kd.h>
#include <sys/ioctl.h>

#include "fixture.h"

#define BACKPACK_ANSWERS	"1\ny\n1\n1\n"

static bool was_asked(void)
{
	return strstr(unwrapped(transcript()), LAST_QUESTION);
}

TEST_F(setup, answers_that_end_before_it_are_enough)
{
	char command[256];

	plug(PCF8574, USUAL);
	EXPECT_EQ(0, run_with_answers(BACKPACK_ANSWERS "1\n", "--bus %d", bus));
	EXPECT_FALSE(was_asked());
	EXPECT_TRUE(said("Hello"));
	EXPECT_EQ(0, run_with_answers("2\n", "--yes --device %s", sim_lcd(sim)));
	EXPECT_FALSE(was_asked());

	/* This script keeps its pipe open until setup has ended. */
	snprintf(command, sizeof(command),
		 "mkfifo /tmp/answers; exec 3<>/tmp/answers; printf '%s' >&3; %s %d <&3 >/dev/null",
		 BACKPACK_ANSWERS "1\n", "lcdctl setup --bus", bus);
	EXPECT_EQ(0, system(command));

	EXPECT_EQ(0, run_with_answers(BACKPACK_ANSWERS "y\ny\ny\n", "--bus %d", bus));
	EXPECT_TRUE(was_asked());
	EXPECT_NE(NULL, strstr(sim_text(sim), "Hello"));
}

TEST_F(setup, it_is_not_asked_if_nothing_is_to_be_written)
{
	plug(PCF8574, USUAL);
	EXPECT_EQ(0, run_with_answers(BACKPACK_ANSWERS "2\n1\n", "--bus %d", bus));
	EXPECT_FALSE(was_asked());
	EXPECT_EQ(0, run_with_answers(BACKPACK_ANSWERS "1\n", "--no-save --bus %d", bus));
	EXPECT_FALSE(was_asked());
}

TEST_F(setup, stopping_there_keeps_what_was_saved)
{
	plug(PCF8574, USUAL);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 4);
	terminal_type("yes\n");
	EXPECT_EQ(NULL, strstr(terminal_wait_for_prompt(), "console"));
	EXPECT_TRUE(was_asked());
	terminal_type("b\n");
	EXPECT_NE(NULL, strstr(terminal_wait_for_prompt(), "Sorry"));
	terminal_type("2\n");
	EXPECT_NE(NULL, strstr(terminal_wait_for_prompt(), "systemd is not running"));
	terminal_type(CONTROL_C);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_NE(NULL, strstr(contents(CONFIG), "bc1602-pcf8574"));
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, the_console_is_refused_while_a_desktop_has_it)
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY | O_CLOEXEC);

	plug(PANEL, USUAL);
	module.owner.use = "3";
	ASSERT_EQ(0, ioctl(tty, KDSETMODE, KD_GRAPHICS));
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, ALL);
	EXPECT_NE(NULL, strstr(terminal_wait_for_prompt() ?: "", "Sorry: a desktop has"));
	terminal_type("\n");
	EXPECT_EQ(0, terminal_finish());
	ioctl(tty, KDSETMODE, KD_TEXT);
}

TEST_HARNESS_MAIN
