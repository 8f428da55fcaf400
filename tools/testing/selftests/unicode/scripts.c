// SPDX-License-Identifier: GPL-2.0-only
/* Kana, Vietnamese, Hebrew and emoji, and what each ROM offers when no slot is free. */

#include "glass.h"

#define ZWJ		"\u200d"
#define FAMILY		"👨" ZWJ "👩" ZWJ "👧"
#define SCOTLAND	"🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"

#define EXPECT_GLASS(expected, text)	EXPECT_STREQ(expected, glass_after(&self->lcd, text))

static const char *glass_after(struct display *lcd, const char *text)
{
	put_redraw(lcd->fd, text);

	return glass(lcd->sim);
}

DISPLAY_FIXTURE(kana);

ON_RIG(kana, st_japanese);
ON_RIG(kana, st7032);

TEST_F(kana, fold_to_the_roms_own)
{
	EXPECT_GLASS("ｵﾌ ｶﾞｽ ﾊﾚ OK\n｢ﾊﾟｰｾﾝﾄ｣､ｳﾞｧ･¥1｡",
		     "\fオフ ガス はれ\u3000ＯＫ\n「パーセント」、ヴァ・￥１。");
	EXPECT_GLASS("ﾜｲｴｶｹ ｶﾞﾊﾟ\n", "\fヮヰゑヵヶ カ゛は゜");
}

TEST_F(kana, read_as_written)
{
	EXPECT_GLASS("ｶﾞｽ ﾊﾟﾝ ｶﾞ OK\n", "\fガス は\u309aん ｶﾞ ＯＫ");
	EXPECT_STREQ("ガス ぱん ｶﾞ ＯＫ", first_row_read(self->sim));
}

TEST_F(kana, mark_is_a_cell_like_any_other)
{
	put(self->fd, "\fカ");
	EXPECT_GLASS("ｶﾞ\n", "\u3099");

	EXPECT_GLASS("ｶxｽ\n", "\fガス" CSI "1;2Hx");
	EXPECT_STREQ("カxス", first_row_read(self->sim));

	EXPECT_GLASS("123456789012345ｶ\n", "\f123456789012345ガ");
	EXPECT_GLASS("123456789012345ｶ\nﾞｽ", AUTOWRAP "\f123456789012345ガス");
}

DISPLAY_FIXTURE(text);

ON_RIG(text, st_cyrillic);
ON_RIG(text, pcf_c);

TEST_F(text, vietnamese_accents_join_in_either_order)
{
	static const char * const spellings[] = {
		"\fTiếng Việt ở",
		"\fTie\u0302\u0301ng Vie\u0323\u0302t o\u031b\u0309",
		"\fTiê\u0301ng Viê\u0323t ỏ\u031b",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(spellings); i++) {
		EXPECT_GLASS("Ti*ng Vi*t *\n", spellings[i]);
		EXPECT_STREQ("...## ..#.. .#.#. .###. #...# ##### #.... .###.",
			     dots_of(sim_cell(self->sim, 2, 0)));
		EXPECT_STREQ("Tiếng Việt ở", first_row_read(self->sim));
	}
}

TEST_F(text, hebrew_keeps_its_order_and_drops_its_points)
{
	EXPECT_GLASS("****\n", "\f\u05e9\u05b8\u05c1\u05dc\u05d5\u05b9\u05dd");
	EXPECT_STREQ("..... #.#.# #.#.# #.#.# ##..# #...# ####. .....",
		     dots_of(sim_cell(self->sim, 0, 0)));
	EXPECT_STREQ("\u05e9\u05dc\u05d5\u05dd", first_row_read(self->sim));
}

TEST_F(text, letter_with_no_picture_borrows_its_bases)
{
	EXPECT_GLASS("** ** hs\n", "\fἄα 🎵♪ ḥṣ");
	EXPECT_TRUE(same_dots(sim_cell(self->sim, 0, 0), sim_cell(self->sim, 1, 0)));
	EXPECT_TRUE(same_dots(sim_cell(self->sim, 3, 0), sim_cell(self->sim, 4, 0)));
}

TEST_F(text, emoji_sequence_takes_one_cell_however_it_is_cut)
{
	static const char text[] = "\fa" FAMILY "b🇺🇦🇯🇵c1\ufe0f\u20e3d👍🏽e" SCOTLAND
				   "f❤\ufe0f" ZWJ "🔥g";
	static const char shown[] = "a?b??c1d?e?f*g\n";
	const char *byte;

	EXPECT_GLASS(shown, text);
	EXPECT_STREQ(HEART, dots_of(sim_cell(self->sim, 12, 0)));

	for (byte = text; *byte; byte++)
		send_bytes(self->fd, byte, 1);
	EXPECT_GLASS(shown, "");
	EXPECT_STREQ("a👨b🇺🇦🇯🇵c1d👍e🏴f❤g", first_row_read(self->sim));
}

TEST_F(text, joiner_ties_only_neighbouring_emoji)
{
	EXPECT_GLASS("a??b?*\n", "\fa" ZWJ "👩👩" ZWJ "b👩" ZWJ "ż");
	EXPECT_GLASS("?\n?", "\f👩" ZWJ "\n👩");
	EXPECT_GLASS("??x\n", "\f🇺🇦🇯x");
	EXPECT_GLASS("123456789012345?\nx", AUTOWRAP "\f123456789012345" FAMILY "x");
}

TEST_F(text, screen_full_of_flags_reads_back)
{
	char text[TEXT_SIZE];
	unsigned int i;

	put(self->fd, AUTOWRAP "\f");
	for (i = 0; i < COLUMNS * ROWS; i++)
		put(self->fd, "🇿🇦");
	EXPECT_EQ(ROWS * (COLUMNS * strlen("🇿🇦") + 1),
		  read(self->fd, text, sizeof(text)));
}

FIXTURE(second_best) { struct display lcd; };
FIXTURE_VARIANT(second_best) { const char *rig, *text, *drawn, *without_slots; };

FIXTURE_SETUP(second_best)
{
	self->lcd = plug(variant->rig);
}

FIXTURE_TEARDOWN(second_best)
{
	unplug(&self->lcd);
}

FIXTURE_VARIANT_ADD(second_best, degree) {
	"st_japanese", "25°C ß", "25*C *\n", "25ﾟC β\n"
};

FIXTURE_VARIANT_ADD(second_best, accents) {
	"st_european", "Tiếng ầ ở", "Ti*ng * *\n", "Tiêng â o\n"
};

FIXTURE_VARIANT_ADD(second_best, kazakh) {
	"st_cyrillic", "Қазақ ѓґ", "*aзa* **\n", "Kaзaк гг\n"
};

FIXTURE_VARIANT_ADD(second_best, bar) {
	"st_cyrillic", "█▊▏", "***\n", "██\n"
};

FIXTURE_VARIANT_ADD(second_best, symbols) {
	"st_ascii", "♪★℃℉₃⏸", "******\n", "d*CF3\"\n"
};

FIXTURE_VARIANT_ADD(second_best, hebrew) {
	"st_ascii", "\u05e9\u05dc\u05d5\u05dd", "****\n", "Slvm\n"
};

/* The rows on which the sources disagree */
FIXTURE_VARIANT_ADD(second_best, disputed_cyrillic) {
	"st_cyrillic", "¢¥×", "***\n", "¢Y×\n"
};

FIXTURE_VARIANT_ADD(second_best, disputed_a02) {
	"st_a02", "♡♥´‘", "***'\n", "♡♡´'\n"
};

FIXTURE_VARIANT_ADD(second_best, disputed_european) {
	"st_european", "₧℞", "**\n", "₧R\n"
};

FIXTURE_VARIANT_ADD(second_best, disputed_c) {
	"st_c", "ΠПπ", "***\n", "ΠΠn\n"
};

TEST_F(second_best, comes_after_a_drawing)
{
	put(self->lcd.fd, "\f");
	EXPECT_GLASS(variant->drawn, variant->text);

	take_all_slots(self->lcd.fd);
	EXPECT_GLASS(variant->without_slots, "");
	EXPECT_STREQ(variant->text, first_row_read(self->lcd.sim));
}

TEST_HARNESS_MAIN
