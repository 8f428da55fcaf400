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
	const char *chart;
	/* The ASCII codes of digits and capitals show them rotated by 180 degrees. */
	bool upside_down_ascii;
};

static const char cyrillic[] =
	/* 10 */ "����������������"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[¢]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz���↵�"
	/* 80 */ "����������������"
	/* 90 */ "����������������"
	/* a0 */ "БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ "ЮЯбвгёжзийклмнпт"
	/* c0 */ "чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ "�����×�ⅠⅡ↑↓⇤⇥��·"
	/* e0 */ "ДЦЩдфцщ´¨˜éçĳ🔔��"
	/* f0 */ "¼⅓½¾���������§¶█";

static const char japanese[] =
	/* 10 */ "����������������"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[¥]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz{|}→←"
	/* 80 */ "����������������"
	/* 90 */ "����������������"
	/* a0 */ "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ "αäβεμσρg√�jˣ¢Ⱡñö"
	/* f0 */ "pqθ∞ΩüΣπ�y千万円÷�█";

static const char european[] =
	/* 10 */ "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[\\]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz{|}~⌂"
	/* 80 */ "ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ "áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* b0 */ "˙¨°`´½¼×÷≤≥«»≠√¯"
	/* c0 */ "⌠⌡∞◸↵↑↓→←┌┐└┘•®©"
	/* d0 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ "βγδεζηθικλμνξπρσ"
	/* f0 */ "τυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿";

static const char hd44780_a02[] =
	/* 10 */ "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[\\]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz{|}~⌂"
	/* 80 */ "БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ "α♪ΓπΣσ♬τ🔔ΘΩδ∞♡ε∩"
	/* a0 */ "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´"
	/* b0 */ "°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ "ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß"
	/* e0 */ "àáâãäåæçèéêëìíîï"
	/* f0 */ "ðñòóôõö÷øùúûüýþÿ";

static const char pcf2116_c[] =
	/* 10 */ "�����_�����■|▲▼�"
	/* 20 */ " �������]▌��]▐▶◀"
	/* 30 */ "������������●█��"
	/* 40 */ "����������������"
	/* 50 */ "��������������□�"
	/* 60 */ "�����   ÷⊏⊐�����"
	/* 70 */ "‖���������������"
	/* 80 */ "@£$¥èéùìòÇ[Øø�Åå"
	/* 90 */ "Δ ΦΓΛΩΠΨΣΘΞ ÆæßÉ"
	/* a0 */ " !\"#¤%&'()*+,-./"
	/* b0 */ "0123456789:;<=>?"
	/* c0 */ "¡ABCDEFGHIJKLMNO"
	/* d0 */ "PQRSTUVWXYZÄÖÑÜ§"
	/* e0 */ "¿abcdefghijklmno"
	/* f0 */ "pqrstuvwxyzäöñüà";

static const char st7032[] =
	/* 10 */ "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[¥]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz{|}→←"
	/* 80 */ "ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ "ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ "�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
	/* b0 */ "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
	/* c0 */ "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
	/* d0 */ "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
	/* e0 */ "áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* f0 */ "˙¨°`´½¼×÷≤≥«»≠√¯";

static const char ascii[] =
	/* 10 */ "����������������"
	/* 20 */ " !\"#$%&'()*+,-./"
	/* 30 */ "0123456789:;<=>?"
	/* 40 */ "@ABCDEFGHIJKLMNO"
	/* 50 */ "PQRSTUVWXYZ[\\]^_"
	/* 60 */ "`abcdefghijklmno"
	/* 70 */ "pqrstuvwxyz{|}~�"
	/* 80 */ "����������������"
	/* 90 */ "����������������"
	/* a0 */ "����������������"
	/* b0 */ "����������������"
	/* c0 */ "����������������"
	/* d0 */ "����������������"
	/* e0 */ "����������������"
	/* f0 */ "����������������";

static const struct rom roms[] = {
	{ "cyrillic", cyrillic, false },
	{ "japanese", japanese, false },
	{ "european", european, false },
	{ "hd44780-a02", hd44780_a02, false },
	{ "pcf2116-c", pcf2116_c, true },
	{ "st7032", st7032, false },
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

/* A character that we have no picture for is a box with its code in it, so each is unique. */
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
	const char *chart = rom->chart;
	unsigned int code;

	for (code = FIRST_CODE; code < ROM_CODES; code++) {
		struct sim_cell *cell = &cells[code];

		cell->code = code;
		cell->unicode = sim_next_character(&chart);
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
