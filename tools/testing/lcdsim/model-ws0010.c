// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010 of character OLEDs. parallel.c has its bus. Its graphic mode is not drawn. */
#include "parallel.h"

#define POWER_ON_NS		(500 * NSEC_PER_MSEC)
/* No limit of this oscillator is known, so Clear takes its 6.2 ms at the default of 190 kHz. */
#define CLEAR_NS		(6200000 / 270 * 190)

#define RESYNC_ZEROS		5
#define RESYNC_LAST_NIBBLE	0x2

#define FUNCTION_FT		GENMASK(1, 0)
/* With both of these bits set, the opcode of Shift sets the mode and the internal supply. */
#define SET_MODE		GENMASK(1, 0)
#define MODE_GRAPHIC		BIT(3)
#define MODE_SUPPLY		BIT(2)

/* The ROM that FT selects. Of the table Western European I, only ASCII is modelled. */
static const char *const font_tables[] = { "japanese", "ascii", "cyrillic", "european" };

static void show(struct sim_text *text)
{
	text->rom = sim_rom(font_tables[text->regs.font_table]);
	text->too_faint = !text->regs.supply_on || text->regs.graphic_mode;
	sim_text_show_all(text);
}

static void ws0010_reset(struct parallel_controller *lcd)
{
	sim_text_blank_ram(&lcd->text);
	show(&lcd->text);
}

static void set_function(struct parallel_controller *lcd, u8 byte)
{
	struct sim_text_registers *regs = &lcd->text.regs;

	regs->lines = byte & PARALLEL_FUNCTION_N ? 2 : 1;
	regs->tall_font = !!(byte & PARALLEL_FUNCTION_F);
	regs->font_table = byte & FUNCTION_FT;
	show(&lcd->text);

	if (!(byte & PARALLEL_FUNCTION_DL)) {
		regs->eight_bits = false;
	} else if (!regs->eight_bits) {
		/*
		 * A warm chip shows junk after the HD44780's resync, and no source says why.
		 * The model stays in 4-bit mode, and falls one nibble out of step.
		 */
		sim_violate(lcd->text.chip, SIM_FRAMING, "DL=1 in 4-bit mode loses the phase");
		regs->half_sent = true;
		lcd->high_nibble = 0;
	} else if (!lcd->bus->four_wires) {
		/* Eight wires have no nibbles to bring into step. */
		sim_parallel_resynced(lcd);
	}
}

static void set_mode(struct sim_text *text, u8 byte)
{
	sim_log_byte(text->chip, false, byte);
	text->regs.graphic_mode = !!(byte & MODE_GRAPHIC);
	text->regs.supply_on = !!(byte & MODE_SUPPLY);
	show(text);
}

static u32 ws0010_execute(struct parallel_controller *lcd, bool rs, u8 byte)
{
	struct parallel_bus *bus = lcd->bus;
	struct sim_text *text = &lcd->text;
	u8 opcode = text_opcode(byte);

	if (rs) {
		sim_text_write(text, byte);
		return bus->ram_write_ns;
	}

	/* The zeros of a resync do nothing. */
	if (!opcode)
		return 0;

	if (opcode == TEXT_SHIFT && (byte & SET_MODE) == SET_MODE)
		set_mode(text, byte);
	else
		sim_text_command(text, byte);
	if (opcode == TEXT_FUNCTION_SET)
		set_function(lcd, byte);
	return opcode == TEXT_CLEAR ? bus->clear_ns : bus->instruction_ns;
}

/* After five zero nibbles in a row, even of data, the next nibble counts as a low one. */
static void take_zero(struct parallel_controller *lcd, bool rs, u8 byte)
{
	struct sim_text_registers *regs = &lcd->text.regs;

	/* A resync's first pulse completes whatever was half sent. */
	if (lcd->needs_resync)
		sim_parallel_take_junk(lcd, rs, byte);
	else
		sim_parallel_take(lcd, rs, byte);
	if (++lcd->resync.pulses < RESYNC_ZEROS || regs->eight_bits)
		return;

	if (rs && !regs->half_sent)
		sim_violate(lcd->text.chip, SIM_FRAMING, "five zeros of data lose the phase");
	regs->half_sent = true;
	lcd->high_nibble = 0;
	lcd->high_nibble_rs = rs;
}

static void ws0010_latch(struct parallel_controller *lcd, bool rs, u8 byte)
{
	u8 nibble = byte >> 4;

	if (!nibble) {
		take_zero(lcd, rs, byte);
		return;
	}

	sim_parallel_take(lcd, rs, byte);
	if (lcd->resync.pulses >= RESYNC_ZEROS && !rs && nibble == RESYNC_LAST_NIBBLE)
		sim_parallel_resynced(lcd);
	lcd->resync = (struct resync){ };
}

const struct parallel_ops sim_ws0010_controller = {
	.model = &sim_ws0010,
	.power_on_ns = POWER_ON_NS,
	.clear_ns = CLEAR_NS,
	.ram_size = TEXT_ADDRESSES,
	.reset = ws0010_reset,
	.latch = ws0010_latch,
	.execute = ws0010_execute,
};

static int ws0010_wire(struct sim_chip *chip, struct device_node *node)
{
	return sim_parallel_gpio_wire(chip, node, &sim_ws0010_controller);
}

const struct sim_model_ops sim_ws0010 = {
	.name = "ws0010",
	.model = SIM_ST7066U,
	.look = { .title = "WS0010", .colours = SIM_OLED, .pins = 16 },
	.size = sizeof(struct parallel_bus),
	.wire = ws0010_wire,
	.power = sim_parallel_gpio_power,
	.pins = sim_parallel_gpio_pins,
	.corrupt = sim_text_corrupt,
	.state = sim_text_state,
	.dots = sim_text_dots,
};
