// SPDX-License-Identifier: GPL-2.0-only
/* An ST7066U behind an MCP23008. Its interrupt registers only hold their values. */
#include "backpack.h"

enum mcp_register {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS
};

#define ALL_INPUTS	U8_MAX
#define IOCON_SEQOP	BIT(5)	/* stops the register pointer from advancing */

struct mcp23008 {
	struct backpack pack;
	u8 regs[REGISTERS];
	u8 pointer;
	bool pointer_next;
	bool latch_written;
};

static struct mcp23008 *to_mcp23008(struct sim_chip *chip)
{
	return container_of(chip, struct mcp23008, pack.lcd.text.chip);
}

static int mcp23008_wire(struct sim_chip *chip, struct device_node *node)
{
	static const struct backpack_map adafruit = {
		.rs = 1, .enable = 2, .data = { 3, 4, 5, 6 }, .light = 7, .rw = BACKPACK_NOT_WIRED,
	};

	return sim_backpack_wire(&to_mcp23008(chip)->pack, node, adafruit);
}

/* The LCD pulls up each of its pins but E, which is taken to float low. */
static u8 pin_levels(struct mcp23008 *mcp)
{
	struct st7066u *lcd = &mcp->pack.lcd;
	u8 pulled_up = mcp->regs[GPPU] | lcd->data_mask | lcd->rs | lcd->rw;

	return (mcp->regs[OLAT] & ~mcp->regs[IODIR]) | (pulled_up & mcp->regs[IODIR]);
}

static void mcp23008_power(struct sim_chip *chip)
{
	struct mcp23008 *mcp = to_mcp23008(chip);

	memset(mcp->regs, 0, sizeof(mcp->regs));
	mcp->regs[IODIR] = ALL_INPUTS;
	mcp->pointer = 0;
	mcp->latch_written = false;
	sim_st7066u_power(&mcp->pack.lcd, chip->powered ? pin_levels(mcp) : 0);
	sim_backpack_light(&mcp->pack, 0, 0);
}

static bool mcp23008_start(struct sim_chip *chip)
{
	struct mcp23008 *mcp = to_mcp23008(chip);

	mcp->pointer_next = true;
	sim_backpack_start(&mcp->pack);
	return true;
}

static u8 next_register(struct mcp23008 *mcp)
{
	u8 reg = mcp->pointer;

	if (!(mcp->regs[IOCON] & IOCON_SEQOP))
		mcp->pointer = reg < OLAT ? reg + 1 : 0;
	return reg;
}

static void update_pins(struct mcp23008 *mcp)
{
	struct st7066u *lcd = &mcp->pack.lcd;
	u8 outputs = ~mcp->regs[IODIR];
	u8 levels = pin_levels(mcp);

	if (levels & lcd->rw && outputs & lcd->data_mask)
		sim_violate(&lcd->text.chip, SIM_CONTENTION, "R/W high against driven data pins");
	sim_backpack_light(&mcp->pack, levels, outputs);
	sim_st7066u_drive(lcd, levels);
}

static void mcp23008_write(struct sim_chip *chip, u8 byte)
{
	struct mcp23008 *mcp = to_mcp23008(chip);
	u8 reg;

	if (mcp->pointer_next) {
		mcp->pointer_next = false;
		mcp->pointer = byte;
		return;
	}

	reg = next_register(mcp);
	if (reg >= REGISTERS) {
		sim_violate(chip, SIM_ADDRESS, "no register 0x%02x", reg);
		return;
	}
	if (reg == INTF || reg == INTCAP)
		return;

	/* A driver cannot know what other software has left in the latch. */
	if (reg == IODIR && mcp->regs[IODIR] & ~byte & mcp->pack.lcd.enable &&
	    !mcp->latch_written) {
		sim_violate(chip, SIM_UNSET, "E glitches: IODIR written before OLAT");
		sim_st7066u_false_pulse(chip);
	}

	if (reg == GPIO)
		reg = OLAT;
	mcp->latch_written |= reg == OLAT;
	mcp->regs[reg] = byte;
	update_pins(mcp);
}

static u8 mcp23008_read(struct sim_chip *chip)
{
	struct mcp23008 *mcp = to_mcp23008(chip);
	u8 low = sim_st7066u_pulled_low(&mcp->pack.lcd) & mcp->regs[IODIR];
	u8 reg = next_register(mcp);

	if (reg == GPIO)
		return (pin_levels(mcp) & ~low) ^ (mcp->regs[IPOL] & mcp->regs[IODIR]);
	return reg < REGISTERS ? mcp->regs[reg] : 0;
}

static void mcp23008_state(struct sim_chip *chip, struct sim_state *state)
{
	sim_backpack_state(&to_mcp23008(chip)->pack, SIM_MCP23008, state);
}

const struct sim_model_ops sim_mcp23008 = {
	.name = "mcp23008",
	.model = SIM_ST7066U,
	.look = { .title = "ST7066U", .colours = SIM_YELLOW_GREEN, .pins = 14 },
	.size = sizeof(struct mcp23008),
	.max_hz = 400000,
	.wire = mcp23008_wire,
	.power = mcp23008_power,
	.i2c_start = mcp23008_start,
	.i2c_write = mcp23008_write,
	.i2c_read = mcp23008_read,
	.corrupt = sim_text_corrupt,
	.state = mcp23008_state,
	.dots = sim_text_dots,
};
