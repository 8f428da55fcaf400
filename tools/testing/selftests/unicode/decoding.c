// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to cells: UTF-8, combining accents, invisible characters and raw codes. */

#include "glass.h"

DISPLAY_FIXTURE(text);

ON_RIG(text, st_cyrillic);
ON_RIG(text, pcf_c);

/* Returns the characters that the ROM has at the codes 0xa1 and 0xe1. */
static const char *two_codes(struct sim *sim)
{
	return sim_state(sim)->model == SIM_ST7066U ? "ГЦ" : "!a";
}

/* Whether the top row starts with exactly these character codes */
static bool holds_codes(struct sim *sim, const char *codes)
{
	const struct sim_cell *cell = sim_cells(sim)->at[0];

	for (; *codes; codes++, cell++)
		if (cell->code != (unsigned char)*codes)
			return false;

	return cell->unicode == ' ';
}

TEST_F(text, accent_joins_its_letter)
{
	static const struct {
		wchar_t mark;
		const wchar_t *letters, *joined;
	} accents[] = {
		{ 0x0300, L"AEIOUaeiou", L"ÀÈÌÒÙàèìòù" },
		{ 0x0301, L"AEIOUYaeiouyCcLl", L"ÁÉÍÓÚÝáéíóúýĆćĹĺ" },
		{ 0x0301, L"NnRrSsZzΑΕΗΙΟΥΩα", L"ŃńŔŕŚśŹźΆΈΉΊΌΎΏά" },
		{ 0x0301, L"εηιουω", L"έήίόύώ" },
		{ 0x0302, L"AEIOUaeiouCcGgHh", L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥ" },
		{ 0x0302, L"JjSsWwYy", L"ĴĵŜŝŴŵŶŷ" },
		{ 0x0303, L"ANOanoIiUu", L"ÃÑÕãñõĨĩŨũ" },
		{ 0x0304, L"AaEeIiOoUu", L"ĀāĒēĪīŌōŪū" },
		{ 0x0306, L"AaEeGgIiOoUuИиУу", L"ĂăĔĕĞğĬĭŎŏŬŭЙйЎў" },
		{ 0x0307, L"CcEeGgIZz", L"ĊċĖėĠġİŻż" },
		{ 0x0308, L"AEIOUaeiouyYЕеІі", L"ÄËÏÖÜäëïöüÿŸЁёЇї" },
		{ 0x0308, L"ΙΥιυ", L"ΪΫϊϋ" },
		{ 0x030a, L"AaUu", L"ÅåŮů" },
		{ 0x030b, L"OoUu", L"ŐőŰű" },
		{ 0x030c, L"CcDdEeLlNnRrSsTt", L"ČčĎďĚěĽľŇňŘřŠšŤť" },
		{ 0x030c, L"Zz", L"Žž" },
		{ 0x0326, L"SsTt", L"ȘșȚț" },
		{ 0x0327, L"CcGgKkLlNnRrSsTt", L"ÇçĢģĶķĻļŅņŖŗŞşŢţ" },
		{ 0x0328, L"AaEeIiUu", L"ĄąĘęĮįŲų" },
	};
	size_t i, n;

	for (i = 0; i < ARRAY_SIZE(accents); i++) {
		for (n = 0; accents[i].letters[n]; n++) {
			wchar_t text[] = { accents[i].letters[n], accents[i].mark,
					   accents[i].joined[n], accents[i].letters[n] };
			const struct sim_cell *row;

			put_wide(self->fd, text, ARRAY_SIZE(text));
			row = sim_cells(self->sim)->at[0];
			EXPECT_TRUE(same_dots(row[0], row[1]) && !same_dots(row[0], row[2]))
				TH_LOG("U+%04X is not joined", accents[i].joined[n]);
		}
	}
}

TEST_F(text, accent_joins_in_the_last_column_and_a_later_write)
{
	put(self->fd, "ż23456789012345z");
	put(self->fd, "\u0307");

	EXPECT_STREQ("*23456789012345*\n", glass(self->sim));
	EXPECT_TRUE(same_dots(sim_cell(self->sim, 0, 0), sim_cell(self->sim, 15, 0)));
}

TEST_F(text, accent_with_no_letter_is_dropped)
{
	put(self->fd, "\u0301q\u0301a\n\u0301b");
	EXPECT_STREQ("qa\nb", glass(self->sim));

	/* This accent belongs to a letter beyond the right edge, so it is dropped too. */
	put_redraw(self->fd, "\f123456789012345ae\u0301");
	EXPECT_STREQ("123456789012345a\n", glass(self->sim));
}

TEST_F(text, invisible_characters_take_no_cell)
{
	put(self->fd, "\ufeffa\u00adb\u200bc\u200dd\u200ee\ufe0ff\u2060g\ufeffh");
	EXPECT_STREQ("abcdefgh\n", glass(self->sim));
}

TEST_F(text, unknown_character_is_one_question_mark)
{
	/* The last two have the low 16 bits of A and of a drawn letter. */
	put(self->fd, "a\u0627b\u4e2dc\U0001f600d\U00010041\U0001017c");
	EXPECT_STREQ("a?b?c?d??\n", glass(self->sim));
}

TEST_F(text, character_may_be_split_across_writes)
{
	const char *byte = "1€2°3\U0001f6004";

	for (; *byte; byte++)
		send_bytes(self->fd, byte, 1);

	EXPECT_STREQ("1*2*3?4\n", glass(self->sim));
	EXPECT_STREQ(DEGREE, dots_of(sim_cell(self->sim, 3, 0)));
}

TEST_F(text, invalid_bytes_are_rom_codes)
{
	static const char * const invalid[] = {
		"\xa1\xff",		/* no lead byte */
		"\xe1\xe1\xe1",		/* no tail */
		"\xe2\x82",		/* cut short */
		"\xc1\xa1",		/* overlong */
		"\xe0\x9f\xbf",
		"\xf0\x8f\xbf\xbf",
		"\xed\xa0\x80",		/* a surrogate */
		"\xf4\x90\x80\x80",	/* past U+10FFFF */
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(invalid); i++) {
		put_redraw(self->fd, "\f");
		put(self->fd, invalid[i]);
		EXPECT_TRUE(holds_codes(self->sim, invalid[i]))
			TH_LOG("sequence %zu", i);
	}
}

TEST_F(text, rom_codes_mix_with_text)
{
	char expected[TEXT_SIZE];

	put(self->fd, "x\xa1\xe1°y");
	snprintf(expected, sizeof(expected), "x%s*y\n", two_codes(self->sim));
	EXPECT_STREQ(expected, glass(self->sim));
}

/* 0xdf, the usual degree sign of programs for the Japanese ROM, may also start a character. */
TEST_F(text, last_rom_code_outlasts_another_writer)
{
	int fd = open_lcd(self->sim, O_WRONLY);

	put(fd, "21\xdf");
	put(self->fd, "\033[Lx0y1;ok");
	EXPECT_EQ(0xdf, sim_cell(self->sim, 2, 0).code);

	put(fd, "\033[H22");
	close(fd);
	EXPECT_EQ(0xdf, sim_cell(self->sim, 2, 0).code);
	EXPECT_STREQ("ok              ", sim_row(self->sim, 1));
}

TEST_F(text, raw_encoding_translates_nothing)
{
	static const char codes[] = "A\\~\xc2\xb0\xef\xbb\xbf";

	ASSERT_EQ(0, sim_set(self->sim, "encoding", "raw"));
	put(self->fd, codes);
	EXPECT_TRUE(holds_codes(self->sim, codes));

	ASSERT_EQ(0, sim_set(self->sim, "encoding", "utf-8"));
	put_redraw(self->fd, "\fA\xc2\xb0");
	EXPECT_STREQ("A*\n", glass(self->sim));
}

TEST_F(text, latin_1_is_a_cell_a_byte)
{
	char utf8[8], text[TEXT_SIZE];
	unsigned int byte;

	for (byte = 0xa0; byte <= 0xff; byte++) {
		struct sim_cell cell;

		ASSERT_EQ(0, sim_set(self->sim, "encoding", "latin-1"));
		dprintf(self->fd, "\f%c", byte);
		ASSERT_EQ(0, sim_set(self->sim, "encoding", "utf-8"));
		*put_utf8(utf8, byte == 0xad ? '-' : byte) = '\0';
		put(self->fd, utf8);
		cell = sim_cell(self->sim, 0, 0);
		EXPECT_EQ(cell.code, sim_cell(self->sim, 1, 0).code)
			TH_LOG("byte %#x", byte);
	}

	/* In Latin-1 a UTF-8 pair is two letters, and unassigned bytes are ROM codes. */
	ASSERT_EQ(0, sim_set(self->sim, "encoding", "latin-1"));
	EXPECT_STREQ("latin-1", sim_get(self->sim, "encoding"));
	put(self->fd, "\f\xc3\xa9\xff\x80\x9f");
	EXPECT_EQ(0x80, sim_cell(self->sim, 3, 0).code);
	EXPECT_EQ(0x9f, sim_cell(self->sim, 4, 0).code);
	ASSERT_GT(read_file(sim_lcd(self->sim), text, sizeof(text)), 0);
	EXPECT_EQ(0, strncmp(text, "Ã©ÿ", strlen("Ã©ÿ")));
}

TEST_F(text, reading_gives_the_characters_back)
{
	char expected[TEXT_SIZE], text[TEXT_SIZE];

	put(self->fd, "\ufeffz\u0307Р—\u4e2d\xa1\xe1\n");
	snprintf(expected, sizeof(expected), "żР—\u4e2d%s%10s\n%16s",
		 two_codes(self->sim), "", "");
	ASSERT_GT(read_file(sim_lcd(self->sim), text, sizeof(text)), 0);
	EXPECT_STREQ(expected, text);
}

TEST_HARNESS_MAIN
