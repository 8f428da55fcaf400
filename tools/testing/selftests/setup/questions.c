// SPDX-License-Identifier: GPL-2.0-only
/* What setup says of the buses, the choices that it offers at a terminal, and going back. */

#define _GNU_SOURCE
#include "fixture.h"

static int count_in_text(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

TEST_F(setup, a_bus_that_times_out_is_called_stuck_at_once)
{
	struct sim *chips[16];
	int transfers = 0;

	bus = sim_state(sim_plug("stuck"))->i2c_bus;
	for (int i = 0; i < ARRAY_SIZE(chips); i++) {
		char name[SIM_NAME_SIZE];

		snprintf(name, sizeof(name), "stuck/at_%x", i < 8 ? 0x20 + i : 0x30 + i);
		chips[i] = sim_attach(name);
		sim_fail(chips[i], SIM_TIMEOUT, 0);
	}
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--bus %d", bus));
	EXPECT_TRUE(said("the bus is stuck"));
	EXPECT_EQ(NULL, strstr(unwrapped(transcript()), "nothing answers"));
	for (int i = 0; i < ARRAY_SIZE(chips); i++)
		transfers += sim_counts(chips[i]).messages;
	EXPECT_EQ(2, transfers);

	/* The stuck bus must not be blamed on the driver, or on a panel's RES. */
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c aip31068 -b %d -a 3e", bus));
	EXPECT_TRUE(said("is stuck"));
	EXPECT_EQ(FAILED, run_with_answers("1\n5\n", "-c st7548 -b %d", bus));
	EXPECT_EQ(2, count_in_text(unwrapped(transcript()), "is stuck"));
}

TEST_F(setup, one_address_that_times_out_hides_no_other)
{
	sim = sim_plug("pair");
	sim_fail(sim_attach("pair/chip"), SIM_TIMEOUT, 0);
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--bus %d", sim_state(sim)->i2c_bus));
	EXPECT_TRUE(said("the bus got stuck at 0x27; 0x3c answers"));
}

TEST_F(setup, two_displays_are_two_choices)
{
	const char *question;

	terminal_start("--bus %d", sim_state(sim_plug("pair"))->i2c_bus);
	question = strstr(unwrapped(terminal_wait_for_prompt()), "Question 1");
	EXPECT_NE(NULL, strstr(choice_text(question, 1), "small board on its back"));
	EXPECT_NE(NULL, strstr(choice_text(question, 2), "graphic panel"));
	EXPECT_NE(NULL, strstr(choice_text(question, 3), "wires straight to the Pi"));
	EXPECT_NE(NULL, strstr(choice_text(question, 4), "show more kinds"));
	EXPECT_EQ(NULL, choice_text(question, 5));
	EXPECT_EQ(1, count_in_text(question, "0x27"));
	EXPECT_EQ(1, count_in_text(question, "0x3c"));
	EXPECT_EQ(NULL, strstr(question, "RES"));
	EXPECT_EQ(NULL, strcasestr(question, "i2c"));

	terminal_type("4\n");
	question = unwrapped(terminal_wait_for_prompt());
	EXPECT_NE(NULL, strstr(choice_text(question, 3), "MCP23008"));
	terminal_type("7\n");
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_TRUE(said("no display was chosen"));
}

TEST_F(setup, says_beforehand_that_the_address_becomes_the_drivers)
{
	plug(PCF8574, USUAL);
	terminal_start("--bus %d", bus);
	terminal_wait_for_prompt();
	EXPECT_TRUE(said("such as a script for RPLCD, then fails"));
	EXPECT_EQ(NULL, sim_device(sim));
	terminal_type(CONTROL_C);
	terminal_finish();

	EXPECT_EQ(0, run_with_answers("", "-yn -c pcf8574 -b %d -a 27", bus));
	EXPECT_TRUE(said("how to give the address back"));
	EXPECT_EQ(0, run_with_answers("", "-yn -c pcf8574 -b %d -a 27", bus));
	EXPECT_EQ(NULL, strstr(transcript(), "RPLCD"));
}

TEST_F(setup, a_panel_at_its_second_address_is_offered_as_a_panel)
{
	sim = sim_power_up_as("panel1", 1, "address=0x3d");
	sim_connect(sim);
	terminal_start("--bus %d", sim_state(sim)->i2c_bus);
	EXPECT_NE(NULL, strstr(choice_text(unwrapped(terminal_wait_for_prompt()), 1), "panel"));
	terminal_type(CONTROL_C);
	terminal_finish();
}

/* Returns the number of the one question that setup has printed since the last keys, or 0. */
static int question_number(void)
{
	const char *text = terminal_wait_for_prompt();

	if (!text || count_in_text(text, "Question ") != 1)
		return 0;
	return atoi(strstr(text, "Question ") + strlen("Question "));
}

/* Wrong wirings leave garbage on the glass, which need not be the same twice. */
static unsigned int picture(void)
{
	return sim_bound(sim) && !module.is_miswired ? glass_digest(sim) : sim_bound(sim);
}

/* Takes back each answer, and gives it again. Returns whether all went as before. */
static bool takes_back_every_answer(enum kind kind, unsigned int number)
{
	plug(kind, number);
	terminal_start("--bus %d", bus);
	for (int question = 1; !strstr(terminal_wait_for_prompt(), "picture right?"); question++) {
		unsigned int before = picture();

		play(sim, &module.owner, 1);
		terminal_type(strstr(terminal_wait_for_prompt(), "arrow keys") ? "b" : "b\n");
		if (question_number() != question || picture() != before) {
			print_transcript();
			return false;
		}
		play(sim, &module.owner, 1);
	}
	play(sim, &module.owner, ALL);
	return !terminal_finish() && terminal_is_as_found() && shows_right_picture(sim, &module);
}

TEST_F(setup, every_answer_can_be_taken_back)
{
	ASSERT_TRUE(takes_back_every_answer(PANEL, WORST));
	ASSERT_TRUE(takes_back_every_answer(PCF2116, WORST));
	ASSERT_TRUE(takes_back_every_answer(PCF8574, USUAL));
	ASSERT_TRUE(takes_back_every_answer(MCP23008, USUAL));
	ASSERT_TRUE(takes_back_every_answer(ST7032, WORST));
}

TEST_F(setup, a_wrong_answer_that_is_taken_back_leaves_no_trace)
{
	plug(PANEL, USUAL);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 3);
	/* This one turns the picture by a quarter, and mirrors it. */
	terminal_type("7\n");
	EXPECT_EQ(5, question_number());
	terminal_type("back\n");
	EXPECT_EQ(4, question_number());
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "rotate"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "mirror"));
}

TEST_F(setup, going_back_to_the_first_question_puts_a_running_display_back)
{
	unsigned int before;

	plug(PCF8574, USUAL);
	ASSERT_EQ(0, run_with_answers("", "-yn -c pcf8574 -b %d -a 27 -s size=20x4", bus));
	before = glass_digest(sim);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 4);
	for (int question = 4; question > 0; question--) {
		terminal_type("b\n");
		EXPECT_EQ(question, question_number());
	}
	EXPECT_EQ(before, glass_digest(sim));
	EXPECT_STREQ("20x4", sim_get(sim, "size"));
	terminal_type("b\n");
	terminal_wait_for_prompt();
	EXPECT_TRUE(said("Sorry"));
	terminal_type(CONTROL_C);
	EXPECT_EQ(FAILED, terminal_finish());
}

TEST_HARNESS_MAIN
