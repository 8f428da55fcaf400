// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROMs, as charts of sixteen codes a line from 0x10 on. The charts
 * are model-labelled; "�" is a picture with no code point.
 */
#include <linux/bitrev.h>
#include <linux/ctype.h>

#include "text.h"

#define ROM_CODES	256
#define FIRST_CODE	0x10
#define LETTER_ROWS	7

struct rom {
	const char *name;
	const u32 *chart;
	/* Digits and capitals at their ASCII codes, turned half round */
	bool upside_down_ascii;
};

static const u32 cyrillic[] =
	/* 10 */ U"����������������"
	/* 20 */ U" !\"#$%&'()*+,-./"
	/* 30 */ U"0123456789:;<=>?"
	/* 40 */ U"@ABCDEFGHIJKLMNO"
	/* 50 */ U"PQRSTUVWXYZ[¢]^_"
	/* 60 */ U"`abcdefghijklmno"
	/* 70 */ U"pqrstuvwxyz���↵�"
	/* 80 */ U"����������������"
	/* 90 */ U"����������������"
	/* a0 */ U"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ U"ЮЯбвгёжзийклмнпт"
	/* c0 */ U"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ U"�����×�ⅠⅡ↑↓⇤⇥��·"
	/* e0 */ U"ДЦЩдфцщ´¨˜éçĳ🔔��"
	/* f0 */ U"¼⅓½¾���������§¶█";

static const u32 japanese[] =
	/* 10 */ U"����������������"
	/* 20 */ U" !\"#$%&'()*+,-./"
	/* 30 */ U"0123456789:;<=>?"
	/* 40 */ U"@ABCDEFGHIJKLMNO"
	/* 50 */ U"PQRSTUVWXYZ[¥]^_"
	/* 60 */ U"`abcdefghijklmno"
	/* 70 */ U"pqrstuvwxyz{|}→←"
	/* 80 */ U"����������������"
	/* 90 */ U"����������������"
	/* a0 */ U"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ U"αäβεμσρg√�jˣ¢Ⱡñö"
	/* f0 */ U"pqθ∞ΩüΣπ�y千万円÷�█";

static const u32 european[] =
	/* 10 */ U"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³"
	/* 20 */ U" !\"#$%&'()*+,-./"
	/* 30 */ U"0123456789:;<=>?"
	/* 40 */ U"@ABCDEFGHIJKLMNO"
	/* 50 */ U"PQRSTUVWXYZ[\\]^_"
	/* 60 */ U"`abcdefghijklmno"
	/* 70 */ U"pqrstuvwxyz{|}~⌂"
	/* 80 */ U"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ U"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ U"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* b0 */ U"˙¨°`´½¼×÷≤≥«»≠√¯"
	/* c0 */ U"⌠⌡∞◸↵↑↓→←┌┐└┘•®©"
	/* d0 */ U"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ U"βγδεζηθικλμνξπρσ"
	/* f0 */ U"τυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿";

static const u32 hd44780_a02[] =
	/* 10 */ U"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"
	/* 20 */ U" !\"#$%&'()*+,-./"
	/* 30 */ U"0123456789:;<=>?"
	/* 40 */ U"@ABCDEFGHIJKLMNO"
	/* 50 */ U"PQRSTUVWXYZ[\\]^_"
	/* 60 */ U"`abcdefghijklmno"
	/* 70 */ U"pqrstuvwxyz{|}~⌂"
	/* 80 */ U"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ U"α♪ΓπΣσ♬τ🔔ΘΩδ∞♡ε∩"
	/* a0 */ U"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´"
	/* b0 */ U"°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ U"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß"
	/* e0 */ U"àáâãäåæçèéêëìíîï"
	/* f0 */ U"ðñòóôõö÷øùúûüýþÿ";

static const u32 pcf2116_c[] =
	/* 10 */ U"�����_�����■|▲▼�"
	/* 20 */ U" �������]▌��]▐▶◀"
	/* 30 */ U"������������●█��"
	/* 40 */ U"����������������"
	/* 50 */ U"��������������□�"
	/* 60 */ U"�����   ÷⊏⊐�����"
	/* 70 */ U"‖���������������"
	/* 80 */ U"@£$¥èéùìòÇ[Øø�Åå"
	/* 90 */ U"Δ ΦΓΛΩΠΨΣΘΞ ÆæßÉ"
	/* a0 */ U" !\"#¤%&'()*+,-./"
	/* b0 */ U"0123456789:;<=>?"
	/* c0 */ U"¡ABCDEFGHIJKLMNO"
	/* d0 */ U"PQRSTUVWXYZÄÖÑÜ§"
	/* e0 */ U"¿abcdefghijklmno"
	/* f0 */ U"pqrstuvwxyzäöñüà";

static const u32 ascii[] =
	/* 10 */ U"����������������"
	/* 20 */ U" !\"#$%&'()*+,-./"
	/* 30 */ U"0123456789:;<=>?"
	/* 40 */ U"@ABCDEFGHIJKLMNO"
	/* 50 */ U"PQRSTUVWXYZ[\\]^_"
	/* 60 */ U"`abcdefghijklmno"
	/* 70 */ U"pqrstuvwxyz{|}~�"
	/* 80 */ U"����������������"
	/* 90 */ U"����������������"
	/* a0 */ U"����������������"
	/* b0 */ U"����������������"
	/* c0 */ U"����������������"
	/* d0 */ U"����������������"
	/* e0 */ U"����������������"
	/* f0 */ U"����������������";

static const struct rom roms[] = {
	{ "cyrillic", cyrillic, false },
	{ "japanese", japanese, false },
	{ "european", european, false },
	{ "hd44780-a02", hd44780_a02, false },
	{ "pcf2116-c", pcf2116_c, true },
	{ "ascii", ascii, false },
};

static void turn_half_round(u8 *rows)
{
	u8 upright[LETTER_ROWS];
	unsigned int i;

	memcpy(upright, rows, LETTER_ROWS);
	for (i = 0; i < LETTER_ROWS; i++)
		rows[i] = bitrev8(upright[LETTER_ROWS - 1 - i]) >> (8 - SIM_CELL_WIDTH);
}

/* For a picture that we do not have: a box with the code in it, like no other */
static void draw_stand_in(u8 *rows, u8 code)
{
	const u8 box[] = {
		0x1f, 0x11, 0x11 | code >> 6 << 1, 0x11 | (code >> 3 & 7) << 1,
		0x11 | (code & 7) << 1, 0x11, 0x1f,
	};

	memcpy(rows, box, sizeof(box));
}

static void draw_rom(const struct rom *rom, struct sim_cell *cells)
{
	unsigned int code;

	for (code = FIRST_CODE; code < ROM_CODES; code++) {
		struct sim_cell *cell = &cells[code];

		cell->code = code;
		cell->unicode = rom->chart[code - FIRST_CODE];
		if (rom->upside_down_ascii && isascii(code) && (isdigit(code) || isupper(code))) {
			sim_font_draw(code, cell->dots);
			turn_half_round(cell->dots);
		} else if (!sim_font_draw(cell->unicode, cell->dots)) {
			draw_stand_in(cell->dots, code);
		}
	}
}

const struct sim_cell *sim_rom(const char *name)
{
	static struct sim_cell drawn[ARRAY_SIZE(roms)][ROM_CODES];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roms); i++) {
		if (strcmp(roms[i].name, name))
			continue;
		if (!drawn[i][FIRST_CODE].code)
			draw_rom(&roms[i], drawn[i]);
		return drawn[i];
	}
	return NULL;
}
