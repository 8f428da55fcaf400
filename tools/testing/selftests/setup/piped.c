// SPDX-License-Identifier: GPL-2.0-only
/*
 * Scripts pipe answers to setup, so the numbers of its choices and the order of its questions are
 * an interface. Release d692490 passes these tests too: they must not change with the wording.
 */

#define _GNU_SOURCE
#include "fixture.h"

TEST_F(setup, the_first_question_keeps_its_numbers)
{
	static const char *const choices[][2] = {
		{ "PCF8574", "0x27" }, { "ST7548", "0x3c" }, { "MCP23008", "0x27" },
		{ "PCF8574", "0x3c" }, { "ST7548", "" }, { "HD44780", "" }, { "None of these", "" },
	};
	const char *question;

	bus = sim_state(sim_plug("pair"))->i2c_bus;
	EXPECT_EQ(FAILED, run_with_answers("7\n", "--bus %d", bus));
	EXPECT_TRUE(said("no display was chosen"));
	question = unwrapped(transcript());
	for (int i = 0; i < ARRAY_SIZE(choices); i++) {
		EXPECT_NE(NULL, strstr(choice_text(question, i + 1), choices[i][0]));
		EXPECT_NE(NULL, strstr(choice_text(question, i + 1), choices[i][1]));
	}

	EXPECT_EQ(FAILED, run_with_answers("5\nnone\n", "--bus %d", bus));
	EXPECT_TRUE(said("stays silent"));
	EXPECT_EQ(0, run_with_answers("6\n7 8 17 27 22 23\n\n1\n", "--bus %d", bus));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "bc1602-st7066u,pin_rs=7,pin_en=8"));
}

/* Returns whether setup takes exactly these answers, and saves the settings in @saved. */
static bool saves(enum kind kind, const char *answers, const char *saved)
{
	char last_question[64];
	int count = 0;

	plug(kind, USUAL);
	save(CONFIG, FIRST_CONFIG);
	for (const char *end = answers; (end = strchr(end, '\n')); end++)
		count++;
	snprintf(last_question, sizeof(last_question), "Question %d. Is the picture right?", count);
	if (run_with_answers(answers, "--bus %d", bus) || !said(last_question))
		return false;

	for (char *rest = strdup(saved), *setting; (setting = strsep(&rest, " "));)
		if (!strstr(contents(CONFIG), setting)) {
			printf("# %s was not saved\n", setting);
			print_transcript();
			return false;
		}
	return true;
}

/* The answers are not the right ones, so that each leaves its mark in config.txt. */
TEST_F(setup, each_kind_keeps_its_questions)
{
	EXPECT_TRUE(saves(PANEL, "1\nnone\n240\n7\n4\n2\n1\n",
			  "vop_uv=10140000 rotate=90 data_order=1 page_offset=1 column_offset=3"));
	EXPECT_TRUE(saves(PCF2116, "1\n2\n2\n1\n", "bc1602-pcf2116 rom=ascii split_gap=4"));
	EXPECT_TRUE(saves(PCF8574, "1\n2\n3\n2\n1\n",
			  "bc1602-pcf8574 bl_active_low=1 rom=european display_height=4"));
	EXPECT_TRUE(saves(MCP23008, "1\n6\n4\n3\n1\n",
			  "lcd-mcp23008 rom=hd44780-a02 split_line=1"));
	EXPECT_TRUE(saves(ST7032, "1\n3\n40\n6\n3\n1\n",
			  "lcd-st7032 contrast=40 display_width=8 cgram_slots=0"));
	EXPECT_TRUE(saves(AIP31068, "2\n2\n4\n1\n", "lcd-aip31068 rom=cyrillic display_width=20"));
}

/* The backlight's chip must bring no question of its own, and take no answer for consent. */
TEST_F(setup, a_chip_for_the_backlight_changes_no_question)
{
	plug_module(lookalikes[GROVE_V4]);
	EXPECT_EQ(0, run_with_answers("2\n1\n4\n1\n", "--bus %d", bus));
	EXPECT_TRUE(said("Question 4. Is the picture right?"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "/grove4/i2c,display_width=20\r"));
	EXPECT_EQ(0, sim_counts(sim_attach("grove4/light")).register_writes);
}

/* In a pipe, "b" is an error, because every later answer would go to the wrong question. */
TEST_F(setup, there_is_no_going_back)
{
	plug(PCF8574, USUAL);
	EXPECT_EQ(FAILED, run_with_answers("1\ny\nb\ny\n1\n1\ny\n", "--bus %d", bus));
	EXPECT_TRUE(said("not 'b'"));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));
}

TEST_HARNESS_MAIN
