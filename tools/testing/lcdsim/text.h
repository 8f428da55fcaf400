/* SPDX-License-Identifier: GPL-2.0-only */
/* What the character controllers share: instructions, RAM, ROM and glass. */
#ifndef LCDSIM_TEXT_H
#define LCDSIM_TEXT_H

#include "lcdsim.h"

#define TEXT_MAX_CELLS		80
#define TEXT_USUAL_RAM_SIZE	80
#define TEXT_ADDRESSES		128
#define TEXT_CGRAM_SIZE		128
#define TEXT_GLYPH_ROWS		8
#define TEXT_BLANK		0x20
#define TEXT_NOWHERE		(-1)

#define TEXT_CLEAR		BIT(0)
#define TEXT_HOME		BIT(1)
#define TEXT_ENTRY_MODE		BIT(2)
#define TEXT_DISPLAY_CONTROL	BIT(3)
#define TEXT_SHIFT		BIT(4)
#define TEXT_FUNCTION_SET	BIT(5)
#define TEXT_CGRAM_ADDRESS	BIT(6)
#define TEXT_DDRAM_ADDRESS	BIT(7)

/* The place in DDRAM that one cell of the glass shows while the display is not shifted. */
struct text_wire {
	u8 line;
	u8 offset;
};

/* One controller and its glass. A 40x4 has two, each with half of the rows. */
struct sim_text {
	struct sim_chip *chip;
	struct sim_text *lower;		/* the controller of the rows below these */
	bool is_half;
	unsigned int first_row;

	const struct sim_cell *rom;
	unsigned int columns, rows;
	unsigned int ram_size;		/* of the DDRAM; 0 stands for the usual size */
	unsigned int cgram_size;
	unsigned int cgram_codes;	/* the codes below this show CGRAM */
	struct text_wire wires[TEXT_MAX_CELLS];
	bool clear_keeps_address;
	bool needs_generator;
	bool slow_supply;

	/* regs.ddram is not used here: the DDRAM is kept in ram[]. */
	struct sim_text_registers regs;
	u8 ram[TEXT_ADDRESSES];
	DECLARE_BITMAP(ram_junk, TEXT_ADDRESSES);
	DECLARE_BITMAP(cgram_junk, TEXT_CGRAM_SIZE);
	bool too_faint;		/* V0 is too low to show anything */
	bool lit;
	u64 busy_until;
	u64 cut_ns;		/* when the host last cut the supply */

	struct sim_cell shown[TEXT_MAX_CELLS];
	s8 cell_of[TEXT_ADDRESSES];	/* the cell that shows each byte of ram[] */
	int cursor_shown;
};

/* The highest bit that is set tells which instruction a byte is. */
static inline u8 text_opcode(u8 byte)
{
	return byte ? BIT(__fls(byte)) : 0;
}

/* Returns a DDRAM address's index in ram[], which the lines share evenly, or TEXT_NOWHERE. */
static inline int sim_text_index(struct sim_text *text, unsigned int lines, u8 address)
{
	unsigned int length = text->ram_size / lines;
	unsigned int stride = TEXT_ADDRESSES / lines;

	if (address % stride >= length)
		return TEXT_NOWHERE;
	return address / stride * length + address % stride;
}

/* text.c */
void sim_text_reset(struct sim_text *text);
void sim_text_blank_ram(struct sim_text *text);
void sim_text_power(struct sim_text *text, u64 power_on_ns);
bool sim_text_ready(struct sim_text *text, u64 power_on_ns);
void sim_text_command(struct sim_text *text, u8 byte);
void sim_text_write(struct sim_text *text, u8 byte);
u8 sim_text_read(struct sim_text *text, bool data, bool advance);
void sim_text_corrupt(struct sim_chip *chip);
void sim_text_state(struct sim_chip *chip, struct sim_state *state);

/* text-glass.c */
int sim_text_wire(struct sim_text *text, struct sim_chip *chip, struct device_node *node,
		  const char *rom, unsigned int max_lines);
void sim_text_picture(struct sim_text *text, u8 code, struct sim_cell *cell);
void sim_text_show_all(struct sim_text *text);
void sim_text_show_ram(struct sim_text *text, unsigned int index);
void sim_text_show_cgram(struct sim_text *text);
void sim_text_show_cursor(struct sim_text *text);
bool sim_text_is_blank(struct sim_text *text);
char *sim_text_first_row(struct sim_text *text, char *row);
struct sim_text *sim_text_glass_state(struct sim_chip *chip, struct sim_state *state);
void sim_text_cells(struct sim_chip *chip, struct sim_cells *cells);
void sim_text_dots(struct sim_chip *chip, struct sim_dots *dots);

/* rom.c. Returns the ROM's 256 characters, or NULL if no ROM has that name. */
const struct sim_cell *sim_rom(const char *name);

/* font.c */
u32 sim_next_character(const char **text);
bool sim_font_draw(u32 unicode, u8 rows[TEXT_GLYPH_ROWS]);

#endif
