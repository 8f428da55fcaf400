// SPDX-License-Identifier: GPL-2.0-only
/* Text beyond ASCII, where a test needs the real driver. native/ has the rest. */

#include <limits.h>
#include <locale.h>
#include <wchar.h>

#include "../kselftest_harness.h"
#include "pipe.h"

#define COLUMNS		20
#define ROWS		4
#define RANDOM_SAMPLES	400
#define SAMPLE_LENGTH	8

/* Each kind of character that joins another, is joined, or only looks as if it might be */
static const wchar_t *const tricky[] = {
	L"ae=ж\u0301\u0323\u0308\u0483",
	L"\u00ad\u200b\u200c\u200d\u2060\ufe0f\u20e3\ufeff\u3164\U000e0067",
	L"かはがパヴ\u3099\u309aｶﾞ漢한\u1112\u1161\u11ab",
	L"ก\u0e35\u0e33क\u094d\u093f\u0958\ue000",
	L"\u05e9\u05b8\ufb2a\u0644\u064e\u0600",
	L"©❤👨👩\u200d\U0001f3fd\U0001f1f5\U0001f1f1\U0001fae8",
};

static const wchar_t *const sequences[] = {
	L"👨\u200d👩\u200d👧", L"👍\U0001f3fd❤\ufe0f\u200d🔥", L"🇵🇱🇯🇵",
	L"1\ufe0f\u20e3", L"e\u0323\u0302", L"がパ", L"น้ำที่", L"שָׁלוֹם",
};

static void make_sample(int number, char *utf8, size_t size)
{
	wchar_t sample[SAMPLE_LENGTH + 1] = {};

	for (int i = 0; i < SAMPLE_LENGTH; i++) {
		const wchar_t *kind = tricky[rand() % ARRAY_SIZE(tricky)];

		sample[i] = kind[rand() % wcslen(kind)];
	}
	snprintf(utf8, size, "A%lsZ", number < ARRAY_SIZE(sequences) ? sequences[number] : sample);
}

/* Returns the number of cells from the first that is not blank to the last. */
static int span(struct sim *sim, int row, int *first)
{
	int last = COLUMNS - 1;

	for (*first = 0; *first < last && sim_cell(sim, *first, row).unicode == ' '; ++*first)
		;
	while (last > *first && sim_cell(sim, last, row).unicode == ' ')
		last--;
	return last - *first + 1;
}

/* A right-aligned line shows lcdctl's count, and the same text sent directly shows the driver's. */
TEST(lcdctl_and_the_driver_count_the_same_cells)
{
	struct sim *sim = sim_plug("big");
	struct piped log = start_piped(WORDS("text", "--follow", "--right"));

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (int number = 0; number < RANDOM_SAMPLES; number += ROWS) {
		char samples[ROWS][COLUMNS * MB_LEN_MAX];
		int cells[ROWS], first;

		for (int row = 0; row < ROWS; row++)
			make_sample(number + row, samples[row], sizeof(samples[row]));
		ASSERT_EQ(0, write_file(sim_lcd(sim), "\f%s\n%s\n%s\n%s", samples[0], samples[1],
					samples[2], samples[3]));
		for (int row = 0; row < ROWS; row++)
			cells[row] = span(sim, row, &first);

		dprintf(log.fd, "%s\n%s\n%s\n%s\n", samples[0], samples[1], samples[2], samples[3]);
		sleep_ms(200);
		for (int row = 0; row < ROWS; row++) {
			ASSERT_EQ(cells[row], span(sim, row, &first))
				TH_LOG("%s", samples[row]);
			ASSERT_EQ(COLUMNS - cells[row], first)
				TH_LOG("%s", samples[row]);
		}
	}
	EXPECT_EQ(0, finish_piped(log));
}

static bool same_cell(struct sim *sim, int column, int row, int other_column, int other_row)
{
	struct sim_cell one = sim_cell(sim, column, row);
	struct sim_cell other = sim_cell(sim, other_column, other_row);

	return one.unicode != ' ' && !memcmp(one.dots, other.dots, sizeof(one.dots));
}

TEST(hebrew_reads_from_the_right_but_the_device_keeps_its_order)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("text", "שלום 12");
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[2;1Hשלום"));
	for (int i = 0; i < 4; i++)
		EXPECT_TRUE(same_cell(sim, COLUMNS - 1 - i, 0, i, 1));
	EXPECT_EQ('1', sim_cell(sim, 13, 0).unicode);
	EXPECT_EQ('2', sim_cell(sim, 14, 0).unicode);

	EXPECT_QUIET("text", "--row=1", "--left", "שלום");
	EXPECT_TRUE(same_cell(sim, 0, 0, 3, 1));
}

TEST(a_question_mark_on_the_glass_comes_with_one_warning)
{
	struct sim *sim = sim_plug("big");

	EXPECT_EQ(0, lcdctl("text", "a漢字", "한"));
	EXPECT_STREQ("a??\n?\n\n", sim_text(sim));
	EXPECT_TRUE(said("lcd0 cannot show 漢 (U+6F22); a graphic panel can"));
	EXPECT_TRUE(never_said("字"));

	EXPECT_QUIET("text", "カナ");
	ASSERT_EQ(0, sim_set(sim, "character_rom", "cyrillic"));
	EXPECT_EQ(0, lcdctl("text", "カナ"));
	EXPECT_TRUE(said("a module with the 'japanese' ROM can"));
}

static int dark_dots(struct sim *sim, int top, int bottom)
{
	const struct sim_dots *dots = sim_dots(sim);
	int dark = 0;

	for (int y = top; y < bottom; y++)
		for (int x = 0; x < dots->width; x++)
			dark += dots->at[y][x];
	return dark;
}

TEST(the_panel_draws_with_the_fonts_that_are_installed)
{
	struct sim *sim = sim_plug("panel");

	ASSERT_EQ(0, lcdctl("console", "--off"));
	/* Misaki draws the kanji for "one" as a stroke of seven dots, and a serif. */
	EXPECT_EQ(0, lcdctl("text", "一", "です", "한"));
	EXPECT_EQ(8, dark_dots(sim, 0, 8));
	EXPECT_LT(20, dark_dots(sim, 8, 16));
	EXPECT_TRUE(said("no font has 한 (U+D55C); install the package fonts-unifont"));

	EXPECT_QUIET("text", "--font=Misaki 16", "--row=4", "一");
	EXPECT_EQ(4 * 8, dark_dots(sim, 48, 64));
}

TEST_HARNESS_MAIN
