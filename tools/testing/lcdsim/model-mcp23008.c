// SPDX-License-Identifier: GPL-2.0-only
/* A backpack with an MCP23008. */
#include "mcp.h"

#define PINS		GENMASK(7, 0)
#define IOCON_BITS	GENMASK(5, 1)

static int mcp23008_wire(struct sim_chip *chip, struct device_node *node)
{
	static const struct backpack_map adafruit = {
		.rs = 1, .enable = 2, .data = { 3, 4, 5, 6 }, .light = 7, .rw = BACKPACK_NOT_WIRED,
	};
	struct mcp *mcp = to_mcp(chip);

	mcp->iocon_bits = IOCON_BITS;
	return sim_backpack_wire(&mcp->pack, node, adafruit, PINS);
}

static void mcp23008_power(struct sim_chip *chip)
{
	sim_mcp_reset(to_mcp(chip), PINS);
}

/* The pointer advances after each byte, read or written, and rolls over after OLAT. */
static u8 next_register(struct mcp *mcp)
{
	u8 reg = mcp->pointer;

	if (!(mcp->regs[MCP_IOCON] & MCP_SEQOP))
		mcp->pointer = reg < MCP_OLAT ? reg + 1 : 0;
	return reg;
}

static void mcp23008_write(struct sim_chip *chip, u8 byte)
{
	struct mcp *mcp = to_mcp(chip);
	u8 reg;

	if (sim_mcp_take_pointer(mcp, byte))
		return;

	reg = next_register(mcp);
	if (reg < MCP_REGISTERS)
		sim_mcp_write(mcp, 0, reg, byte);
	else
		sim_violate(chip, SIM_ADDRESS, "no register 0x%02x", reg);
}

static u8 mcp23008_read(struct sim_chip *chip)
{
	struct mcp *mcp = to_mcp(chip);
	u8 reg = next_register(mcp);

	return reg < MCP_REGISTERS ? sim_mcp_read(mcp, 0, reg) : 0;
}

static void mcp23008_state(struct sim_chip *chip, struct sim_state *state)
{
	sim_mcp_state(to_mcp(chip), SIM_MCP23008, state);
}

const struct sim_model_ops sim_mcp23008 = {
	.name = "mcp23008",
	.model = SIM_ST7066U,
	.size = sizeof(struct mcp),
	.max_hz = 400000,
	.wire = mcp23008_wire,
	.power = mcp23008_power,
	.i2c_start = sim_mcp_start,
	.i2c_write = mcp23008_write,
	.i2c_read = mcp23008_read,
	.corrupt = sim_text_corrupt,
	.state = mcp23008_state,
	.dots = sim_text_dots,
};
