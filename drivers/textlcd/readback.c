// SPDX-License-Identifier: GPL-2.0-only
/* The wanted screen as the text that read() gives. No I/O. */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/nls.h>

#include "screen.h"

#define UNICODE_REPLACEMENT	0xfffd

static u32 textlcd_cell_to_unicode(const struct textlcd_rom *rom, u32 cell)
{
	u8 code = cell & U8_MAX;

	if (!(cell & TEXTLCD_CELL_RAW))
		return cell;
	if (code < TEXTLCD_USER_GLYPHS)
		return code;

	cell = textlcd_rom_decode(rom, code);

	return cell ? cell : UNICODE_REPLACEMENT;
}

static u8 *textlcd_put_utf8(u8 *out, u32 ch)
{
	return out + max(utf32_to_utf8(ch, out, TEXTLCD_UTF8_MAX), 0);
}

static u8 *textlcd_read_row(const u32 *cell, const u32 *end, const struct textlcd_rom *rom, u8 *out)
{
	while (cell < end) {
		u32 ch = textlcd_cell_to_unicode(rom, *cell++);
		u32 flag_letter = ch >> TEXTLCD_CELL_FLAG_SHIFT;

		if (cell < end && textlcd_is_voicing_mark(*cell) && textlcd_compose(ch, *cell))
			ch = textlcd_compose(ch, *cell++);
		out = textlcd_put_utf8(out, ch & (BIT(TEXTLCD_CELL_FLAG_SHIFT) - 1));
		if (flag_letter)
			out = textlcd_put_utf8(out, TEXTLCD_FLAG_A + flag_letter - 1);
	}
	*out++ = '\n';

	return out;
}

/* Writes each row as a line of UTF-8 into @text, of %TEXTLCD_READ_BACK_SIZE. Returns the length. */
size_t textlcd_read_back(const struct textlcd_screen *screen, const struct textlcd_rom *rom,
			 u8 *text)
{
	const u32 *row = screen->cells;
	u8 *out = text;
	unsigned int y;

	for (y = 0; y < screen->rows; y++, row += screen->columns)
		out = textlcd_read_row(row, row + screen->columns, rom, out);

	return out - text;
}
