// SPDX-License-Identifier: GPL-2.0-only
/* Every character that the manual promises, on every ROM and on both chips. */

#include "glass.h"

#define BATCH		8	/* fits the slots of either chip */
#define SOFT_HYPHEN	0xad
#define FIRST_ROM_CODE	0x10
#define MAX_COVERED	768

static const struct {
	wchar_t first, last;
} covered_ranges[] = {
	{ 0x0020, 0x007e },	/* ASCII */
	{ 0x00a0, 0x017f },	/* Latin-1, Latin Extended-A */
	{ 0x0391, 0x03a1 },	/* Greek */
	{ 0x03a3, 0x03af },
	{ 0x03b1, 0x03ce },
	{ 0x0410, 0x044f },	/* Russian */
	{ 0x05d0, 0x05ea },	/* Hebrew */
	{ 0x1ea0, 0x1ef9 },	/* Vietnamese */
	{ 0x2080, 0x2089 },	/* subscripts */
	{ 0x2190, 0x2199 },	/* arrows */
	{ 0x2580, 0x2593 },	/* blocks */
};

static const wchar_t * const covered_others[] = {
	L"ЁёЄєІіЇїҐґЎўΆΈΉΊΌΎΏȘșȚțƒ",
	L"€₴₽№\u2126…•†√∞≈≠≤≥✓♥",
	L"■□●○↵▲▶▼◀‘’‚“”„‐–—−",
	L"ƠơƯưƏəƐƆɔƔɓɗɲЂђЃѓЉљЊњЋЌќЏџ",
	L"ҒғҖҗҚқҢңүҰұҲҳҶҷҺӣөӯ",
	L"⁰⁴⁵⁶⁷⁸⁹⁻‰℃℉™₧℞≡◆★☆♡✗⚠↻⏰⌛⏻",
	L"♪♫♭♯⏸⏯⏩⏪⏭⏮⏏🔀🔁🔂🔇🔈🔉🔊",
	L"☀⛅☁☂☔⚡❄☃☾🌡💧🔔🔋🔌🔒📶",
	L"年月日火水木金土円〓\U0001fb82",
};

/* The characters within each group may share a picture. All others must differ. */
static const wchar_t * const alike[] = {
	L"AΑА", L"BΒВ", L"CС", L"EΕЕ", L"HΗН", L"IΙІ", L"KΚК",
	L"MΜМ", L"NΝ", L"OΟО", L"PΡР", L"TΤТ", L"XΧХ", L"YΥ", L"ZΖ",
	L"aа", L"bЬ", L"cс", L"eе", L"iі", L"oοо", L"pр", L"xх", L"yу",
	L"ΓГ", L"ΠП", L"ΦФ", L"ËЁ", L"ëё", L"ÏΪЇ", L"ïї", L"ŸΫ",
	L"óό", L"ÐĐ", L"ĸκк", L"ŞȘ", L"şș", L"ŢȚ", L"ţț", L"µμ",
	L"Ω\u2126", L"↵↲", L"·･", L"~∼", L"▏▎", L"▌▋", L"▊▉",
	L" \u00a0", L"'‘’", L",‚", L"\"“”„", L"-‐–—−",
};

static bool look_alike(wchar_t a, wchar_t b)
{
	size_t i;

	for (i = 0; a != b && i < ARRAY_SIZE(alike); i++)
		if (wcschr(alike[i], a))
			return wcschr(alike[i], b);

	return a == b;
}

static size_t list_covered(wchar_t *text)
{
	size_t i, count = 0;
	wchar_t ch;

	for (i = 0; i < ARRAY_SIZE(covered_ranges); i++)
		for (ch = covered_ranges[i].first; ch <= covered_ranges[i].last; ch++)
			if (ch != SOFT_HYPHEN)
				text[count++] = ch;
	text[count] = 0;
	for (i = 0; i < ARRAY_SIZE(covered_others); i++)
		wcscat(text, covered_others[i]);

	return wcslen(text);
}

/* The cell must show @ch from the ROM, or a picture that the driver drew in CGRAM. */
static bool shows_character(struct sim_cell cell, wchar_t ch)
{
	return is_drawn(cell) ? strcmp(dots_of(cell), BLANK) : look_alike(cell.unicode, ch);
}

DISPLAY_FIXTURE(rom);

ON_RIG(rom, st_cyrillic);
ON_RIG(rom, st_japanese);
ON_RIG(rom, st_european);
ON_RIG(rom, st_a02);
ON_RIG(rom, st_c);
ON_RIG(rom, st7032);
ON_RIG(rom, st_ascii);
ON_RIG(rom, pcf_cyrillic);
ON_RIG(rom, pcf_japanese);
ON_RIG(rom, pcf_european);
ON_RIG(rom, pcf_a02);
ON_RIG(rom, pcf_c);
ON_RIG(rom, pcf_ascii);
ON_RIG(rom, oled_european);

/* Each character gets one cell, and no two that differ get the same drawing. */
TEST_F(rom, shows_every_covered_character)
{
	static struct sim_cell seen[MAX_COVERED];
	wchar_t text[MAX_COVERED];
	size_t i, j, count = list_covered(text);
	const struct sim_cells *cells = NULL;

	for (i = 0; i < count; i++) {
		if (i % BATCH == 0) {
			put_wide(self->fd, text + i, BATCH);
			cells = sim_cells(self->sim);
			ASSERT_EQ(' ', cells->at[0][BATCH].unicode);
		}
		seen[i] = cells->at[0][i % BATCH];
		EXPECT_TRUE(shows_character(seen[i], text[i]))
			TH_LOG("U+%04X shows as U+%04X", text[i], seen[i].unicode);

		for (j = 0; is_drawn(seen[i]) && j < i; j++)
			if (is_drawn(seen[j]) && same_dots(seen[i], seen[j]))
				EXPECT_TRUE(look_alike(text[i], text[j]))
					TH_LOG("U+%04X is drawn like U+%04X", text[i], text[j]);
	}
}

/* Compares the driver's map of the ROM with the model's, including katakana and symbols. */
TEST_F(rom, shows_every_character_of_the_rom)
{
	wchar_t text[MAX_COVERED] = {};
	size_t i, count = 0;
	unsigned int code;

	for (code = FIRST_ROM_CODE; code <= (strstr(variant->rig, "ascii") ? 'z' : 0xff); code++) {
		wchar_t ch = sim_picture(self->sim, code).unicode;

		if (ch != SIM_CHAR_UNKNOWN)
			text[count++] = ch;
	}
	ASSERT_GT(count, 'z' - ' ');

	for (i = 0; i < count; i++) {
		if (i % BATCH == 0)
			put_wide(self->fd, text + i, BATCH);
		EXPECT_TRUE(shows_character(sim_cell(self->sim, i % BATCH, 0), text[i]))
			TH_LOG("U+%04X is wrong", text[i]);
	}
}

TEST_F(rom, look_alikes_take_no_slot)
{
	put(self->fd, "\fАВЕКМНОРСТХаеорс\nΑΒΕΖΗΙΚΜΝΟΡΤΧухі");
	EXPECT_STREQ("ABEKMHOPCTXaeopc\nABEZHIKMNOPTXyxi", glass(self->sim));

	put_redraw(self->fd, "\f‘a’\u00a0„b‟\u202fc–d—−1");
	EXPECT_STREQ("'a' \"b\" c-d--1\n", glass(self->sim));
}

TEST_F(rom, degree_sign)
{
	struct sim_cell sign;

	put(self->fd, "30°C");
	sign = sim_cell(self->sim, 2, 0);

	EXPECT_STREQ(is_drawn(sign) ? "30*C\n" : "30°C\n", glass(self->sim));
	if (is_drawn(sign))
		EXPECT_STREQ(DEGREE, dots_of(sign));
}

TEST_F(rom, polish_and_german)
{
	static const char * const drawings[] = {
		"..#.. ..... ##### ...#. ..#.. .#... ##### .....",	/* ż */
		"...#. ..#.. ..... .###. #...# #...# .###. .....",	/* ó */
		".##.. ..#.. ..##. .##.. ..#.. ..#.. .###. .....",	/* ł */
		"...#. ..#.. ..... .###. #.... #.... .###. .....",	/* ć */
		"#...# ..#.. .#.#. #...# ##### #...# #...# .....",	/* Ä */
		"#...# .###. #...# #...# #...# #...# .###. .....",	/* Ö */
		"#...# ..... #...# #...# #...# #...# .###. .....",	/* Ü */
		".#.#. ..... .###. ....# .#### #...# .#### .....",	/* ä */
		".#.#. ..... .###. #...# #...# #...# .###. .....",	/* ö */
		".#.#. ..... #...# #...# #...# #..## .##.# .....",	/* ü */
		".##.. #..#. #..#. #.##. #...# #...# #.##. .....",	/* ß */
	};
	static const wchar_t * const words[] = { L"Zażółć ", L"ÄÖÜ äöüß " };
	size_t i, x, next = 0;

	for (i = 0; i < ARRAY_SIZE(words); i++) {
		put_wide(self->fd, words[i], wcslen(words[i]));

		for (x = 0; words[i][x]; x++) {
			struct sim_cell cell = sim_cell(self->sim, x, 0);
			const char *dots = words[i][x] > '~' ? drawings[next++] : NULL;

			if (dots && is_drawn(cell))
				EXPECT_STREQ(dots, dots_of(cell));
			if (!dots || !is_drawn(cell))
				EXPECT_EQ(words[i][x], cell.unicode);
		}
	}
}

TEST_F(rom, bars_grow_a_step_at_a_time)
{
	static const unsigned char columns[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	unsigned int step, row;

	put(self->fd, "\f▁▂▃▄▅▆▇█");
	for (step = 0; step < BATCH; step++)
		for (row = 0; row < GLYPH_ROWS; row++)
			EXPECT_EQ(row + step >= GLYPH_ROWS - 1 ? 0x1f : 0,
				  sim_cell(self->sim, step, 0).dots[row]);

	put(self->fd, "\f▏▎▍▌▋▊▉█");
	for (step = 0; step < BATCH; step++)
		for (row = 0; row < GLYPH_ROWS; row++)
			EXPECT_EQ(columns[step], sim_cell(self->sim, step, 0).dots[row]);
}

TEST_HARNESS_MAIN
