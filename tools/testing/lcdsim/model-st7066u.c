// SPDX-License-Identifier: GPL-2.0-only
/* The ST7066U: its Function Set and its resync. parallel.c has its bus. */
#include "parallel.h"

#define POWER_ON_NS		(40 * NSEC_PER_MSEC)
#define CLEAR_NS		1520000

#define RESYNC_FIRST_NS		4100000
#define RESYNC_SECOND_NS	100000
#define RESYNC_NIBBLE		0x3
#define RESYNC_PULSES		3

static void set_function(struct parallel_controller *lcd, u8 byte)
{
	struct sim_text_registers *regs = &lcd->text.regs;
	/*
	 * During a resync on four wires, the unconnected data pins select arbitrary line
	 * and font modes. These last less than one scan of the glass, so they are not drawn.
	 */
	bool transient = lcd->bus->four_wires && (regs->eight_bits || byte & PARALLEL_FUNCTION_DL);

	regs->eight_bits = !!(byte & PARALLEL_FUNCTION_DL);
	regs->lines = byte & PARALLEL_FUNCTION_N ? 2 : 1;
	regs->tall_font = !!(byte & PARALLEL_FUNCTION_F);
	if (!transient)
		sim_text_show_all(&lcd->text);
}

static u32 st7066u_execute(struct parallel_controller *lcd, bool rs, u8 byte)
{
	struct parallel_bus *bus = lcd->bus;
	struct sim_text *text = &lcd->text;
	u8 opcode = text_opcode(byte);

	/* If the host carries on in 8-bit mode, the last mode was not transient: draw it. */
	if (bus->four_wires && text->regs.eight_bits && (rs || opcode != TEXT_FUNCTION_SET))
		sim_text_show_all(text);

	if (rs) {
		sim_text_write(text, byte);
		return bus->ram_write_ns;
	}

	if (!opcode)
		sim_violate(text->chip, SIM_RESERVED, "0x00 is no instruction");
	else
		sim_text_command(text, byte);
	if (opcode == TEXT_FUNCTION_SET)
		set_function(lcd, byte);
	return opcode == TEXT_CLEAR || opcode == TEXT_HOME ? bus->clear_ns : bus->instruction_ns;
}

static void continue_resync(struct parallel_controller *lcd)
{
	struct sim_chip *chip = lcd->text.chip;
	struct resync *run = &lcd->resync;
	u64 gap = chip->now - run->last_ns;

	if (++run->pulses >= RESYNC_PULSES && !run->complete &&
	    run->last_gap >= RESYNC_FIRST_NS && gap >= RESYNC_SECOND_NS) {
		run->complete = true;
		sim_parallel_resynced(lcd);
	}
	run->last_ns = chip->now;
	run->last_gap = gap;
}

static void end_resync(struct parallel_controller *lcd)
{
	struct sim_chip *chip = lcd->text.chip;
	struct resync *run = &lcd->resync;
	/* On eight wires, the same three pulses may be ordinary Function Sets. */
	bool meant = run->pulses >= RESYNC_PULSES && (lcd->bus->four_wires || lcd->needs_resync);

	if (meant && !run->complete && !run->disturbed)
		sim_violate(chip, SIM_RESYNC, "resync without its waits of 4.1 ms and 100 us");
	else if (lcd->needs_resync && !chip->state_unknown)
		sim_violate(chip, SIM_RESYNC, "used without a resync");

	lcd->needs_resync &= chip->state_unknown;
	*run = (struct resync){ };
}

static void st7066u_latch(struct parallel_controller *lcd, bool rs, u8 byte)
{
	if (rs || byte >> 4 != RESYNC_NIBBLE) {
		end_resync(lcd);
		sim_parallel_take(lcd, rs, byte);
		return;
	}

	/* A resync's first pulse completes whatever was half sent. */
	if (lcd->needs_resync)
		sim_parallel_take_junk(lcd, rs, byte);
	else
		sim_parallel_take(lcd, rs, byte);
	continue_resync(lcd);
}

const struct parallel_ops sim_st7066u_controller = {
	.model = &sim_st7066u,
	.power_on_ns = POWER_ON_NS,
	.clear_ns = CLEAR_NS,
	.ram_size = TEXT_USUAL_RAM_SIZE,
	.latch = st7066u_latch,
	.execute = st7066u_execute,
};

static int st7066u_wire(struct sim_chip *chip, struct device_node *node)
{
	return sim_parallel_gpio_wire(chip, node, &sim_st7066u_controller);
}

const struct sim_model_ops sim_st7066u = {
	.name = "st7066u",
	.model = SIM_ST7066U,
	.look = { .title = "ST7066U", .colours = SIM_YELLOW_GREEN, .pins = 14 },
	.size = sizeof(struct parallel_bus),
	.wire = st7066u_wire,
	.power = sim_parallel_gpio_power,
	.pins = sim_parallel_gpio_pins,
	.corrupt = sim_text_corrupt,
	.state = sim_text_state,
	.dots = sim_text_dots,
};
