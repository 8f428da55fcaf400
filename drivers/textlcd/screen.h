/* SPDX-License-Identifier: GPL-2.0-only */
/* The wanted screen: the text and modes that writers have asked for, independent of any chip. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "charset/charset.h"
#include "layout.h"
#include "redraw.h"

#define TEXTLCD_USER_GLYPHS	8
/* The codes below this one show CGRAM. A chip with 8 slots repeats them at 8 to 15. */
#define TEXTLCD_FIRST_ROM_CODE	0x10

/* A cell holds a Unicode character, or this flag and a character code of the chip. */
#define TEXTLCD_CELL_RAW	0x80000000U

/*
 * A country's flag is two regional indicator letters, and takes one cell. The cell holds
 * the first letter, and in its high bits the second one's place in the alphabet.
 */
#define TEXTLCD_FLAG_A		0x1f1e6
#define TEXTLCD_FLAG_Z		0x1f1ff
#define TEXTLCD_CELL_FLAG_SHIFT	24

/* The cursor may move past the right edge, but no further than this column. */
#define TEXTLCD_X_MAX		255U

/* How written bytes are decoded. A byte that is not valid is a character code of the chip. */
enum textlcd_encoding {
	TEXTLCD_UTF8,
	TEXTLCD_RAW,
	TEXTLCD_LATIN1,
};

enum textlcd_erase {
	TEXTLCD_ERASE_TO_END,
	TEXTLCD_ERASE_FROM_START,
	TEXTLCD_ERASE_ALL,
};

/**
 * struct textlcd_cursor - where the next character goes
 * @x: the column; text at or past the right edge is dropped
 * @y: the row; below the last one, text is dropped unless &textlcd_screen.scroll is set
 * @line_end: the column from which a newline blanks the row. It follows @x, except that
 *	a carriage return leaves it alone, so that CR LF does not blank the text.
 * @after_char: the last edit put a character just left of @x, which an accent may join
 * @after_joiner: a zero-width joiner has followed that character
 * @at_margin: text filled the row, so the cursor shows on its last cell
 */
struct textlcd_cursor {
	u8 x, y;
	u8 line_end;
	bool after_char, after_joiner;
	bool at_margin;
};

/**
 * struct textlcd_requests - actions that escapes ask for, and that leave no mark on the screen
 * @init: initialise the chip again
 * @flash: switch the backlight on for a few seconds
 * @backlight_on: restart the backlight's timeout
 */
struct textlcd_requests {
	bool init;
	bool flash;
	bool backlight_on;
};

/**
 * struct textlcd_screen - the wanted screen
 * @columns: its width
 * @rows: its height
 * @cells: its characters, row after row
 * @shown: the cells that were last painted, for @redraw; NULL if this screen has no glass
 * @redraw: which cleared cells may stay on the glass for now
 * @cursor: where the next character goes
 * @saved: the cursor as last saved
 * @shift: how far the display is shifted left, modulo the size of DDRAM
 * @user_glyphs: the pictures for codes 0 to 7
 * @user_slots: a bit for each of @user_glyphs that the user has defined
 * @display_on: the display is on
 * @underline: the cursor shows as a line
 * @blink: the cursor shows as a blinking block
 * @backlight: the backlight is on
 * @tall_font: use the font of 5x10 dots, if the chip has one
 * @multi_line: the chip drives more than its first line
 * @autowrap: text at the right edge goes on in the next row
 * @scroll: text after the last row scrolls the rows up
 * @encoding: how later writes are decoded
 * @requests: what escapes have asked for since the last write was served
 */
struct textlcd_screen {
	u8 columns, rows;
	u32 cells[TEXTLCD_MAX_CELLS];
	const u32 *shown;
	struct textlcd_redraw redraw;
	struct textlcd_cursor cursor, saved;
	u8 shift;
	u8 user_glyphs[TEXTLCD_USER_GLYPHS][TEXTLCD_GLYPH_ROWS];
	u8 user_slots;
	bool display_on, underline, blink, backlight;
	bool tall_font, multi_line;
	bool autowrap, scroll;
	enum textlcd_encoding encoding;
	struct textlcd_requests requests;
};

void textlcd_screen_init(struct textlcd_screen *screen, unsigned int columns, unsigned int rows);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_resize(struct textlcd_screen *screen, unsigned int columns, unsigned int rows);
void textlcd_screen_replace(struct textlcd_screen *screen, const struct textlcd_screen *copy);
void textlcd_screen_set_scroll(struct textlcd_screen *screen, bool scroll);

void textlcd_screen_put(struct textlcd_screen *screen, u32 cell);
void textlcd_screen_put_ascii(struct textlcd_screen *screen, const u8 *text, size_t len);
void textlcd_screen_put_raw(struct textlcd_screen *screen, const u8 *codes, size_t len);
void textlcd_screen_put_unicode(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_backspace(struct textlcd_screen *screen);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_newline(struct textlcd_screen *screen);

void textlcd_screen_goto(struct textlcd_screen *screen, unsigned int x, unsigned int y);
void textlcd_screen_home(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int left);

void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_erase_chars(struct textlcd_screen *screen, unsigned int count);
void textlcd_screen_undo_chars(struct textlcd_screen *screen, unsigned int count);
void textlcd_screen_erase_row(struct textlcd_screen *screen, enum textlcd_erase part);
void textlcd_screen_erase_display(struct textlcd_screen *screen, enum textlcd_erase part);

void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int slot,
				 const u8 *rows, unsigned int count);

/* readback.c. A country's flag is two characters in one cell, and each row ends in a newline. */
#define TEXTLCD_READ_BACK_SIZE	(TEXTLCD_MAX_CELLS * 2 * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_ROWS)

size_t textlcd_read_back(const struct textlcd_screen *screen, const struct textlcd_rom *rom,
			 u8 *text);

#endif /* TEXTLCD_SCREEN_H */
