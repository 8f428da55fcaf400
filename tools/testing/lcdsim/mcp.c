// SPDX-License-Identifier: GPL-2.0-only
/* The ports of Microchip's expanders. Their interrupt registers only hold their values. */
#include "mcp.h"

/* The LCD pulls up each of its pins but E. An input that nothing pulls up is taken to be low. */
static u16 pin_levels(struct mcp *mcp)
{
	struct parallel_bus *bus = &mcp->pack.bus;
	u16 pulled_up = mcp->regs[MCP_GPPU] | bus->data_mask | bus->rs | bus->rw;
	u16 inputs = mcp->regs[MCP_IODIR];

	return ((mcp->regs[MCP_OLAT] & ~inputs) | (pulled_up & inputs)) & ~mcp->grounded;
}

/* The chip, which has @pins, has gained or lost its power. */
void sim_mcp_reset(struct mcp *mcp, u16 pins)
{
	struct parallel_bus *bus = &mcp->pack.bus;

	memset(mcp->regs, 0, sizeof(mcp->regs));
	mcp->regs[MCP_IODIR] = pins;
	mcp->pointer = 0;
	mcp->latch_written = 0;
	sim_parallel_power(bus, bus->chip.powered ? pin_levels(mcp) : 0);
	sim_backpack_light(&mcp->pack, 0, 0);
}

bool sim_mcp_start(struct sim_chip *chip)
{
	struct mcp *mcp = to_mcp(chip);

	mcp->pointer_next = true;
	sim_backpack_start(&mcp->pack);
	return true;
}

/* If @byte is the first of its message, stores it as the register pointer and returns true. */
bool sim_mcp_take_pointer(struct mcp *mcp, u8 byte)
{
	if (!mcp->pointer_next)
		return false;

	mcp->pointer_next = false;
	mcp->pointer = byte;
	return true;
}

static void update_pins(struct mcp *mcp)
{
	struct parallel_bus *bus = &mcp->pack.bus;
	u16 outputs = ~mcp->regs[MCP_IODIR];
	u16 levels = pin_levels(mcp);

	if (levels & bus->rw && outputs & bus->data_mask)
		sim_violate(&bus->chip, SIM_CONTENTION, "R/W high against driven data pins");
	sim_backpack_light(&mcp->pack, levels, outputs);
	sim_parallel_drive(bus, levels);
}

/* A driver cannot know what other software has left in the latch. */
static void check_new_outputs(struct mcp *mcp, u16 new_outputs)
{
	struct parallel_bus *bus = &mcp->pack.bus;

	if (new_outputs & ~mcp->latch_written & parallel_enables(bus)) {
		sim_violate(&bus->chip, SIM_UNSET, "E glitches: IODIR written before OLAT");
		sim_parallel_false_pulse(&bus->chip, PARALLEL_BOTH_HALVES);
	}
}

void sim_mcp_write(struct mcp *mcp, unsigned int port, enum mcp_register reg, u8 byte)
{
	struct sim_counts *counts = &mcp->pack.bus.chip.counts;
	u16 pins = U8_MAX << port * BITS_PER_BYTE;
	u16 value = byte << port * BITS_PER_BYTE;

	counts->register_writes++;
	switch (reg) {
	case MCP_INTF:
	case MCP_INTCAP:
		return;
	case MCP_IOCON:
		/* Both ports share this register. */
		mcp->regs[reg] = byte & mcp->iocon_bits;
		return;
	case MCP_IODIR:
		check_new_outputs(mcp, mcp->regs[reg] & pins & ~value);
		counts->output_pins |= pins & ~value;
		break;
	case MCP_GPIO:
	case MCP_OLAT:
		reg = MCP_OLAT;
		mcp->latch_written |= pins;
		break;
	default:
		break;
	}

	mcp->regs[reg] = (mcp->regs[reg] & ~pins) | value;
	update_pins(mcp);
}

u8 sim_mcp_read(struct mcp *mcp, unsigned int port, enum mcp_register reg)
{
	u16 inputs = mcp->regs[MCP_IODIR];
	u16 value = mcp->regs[reg];

	if (reg == MCP_IOCON)
		return value;

	if (reg == MCP_GPIO) {
		value = pin_levels(mcp) & ~(sim_parallel_pulled_low(&mcp->pack.bus) & inputs);
		value ^= mcp->regs[MCP_IPOL] & inputs;
	}
	return value >> port * BITS_PER_BYTE;
}

void sim_mcp_state(struct mcp *mcp, enum sim_expander expander, struct sim_state *state)
{
	sim_backpack_state(&mcp->pack, expander, state);
	state->port = pin_levels(mcp);
	state->mcp = (struct sim_mcp_registers){
		.iodir = mcp->regs[MCP_IODIR],
		.gppu = mcp->regs[MCP_GPPU],
		.olat = mcp->regs[MCP_OLAT],
		.iocon = mcp->regs[MCP_IOCON],
	};
}
