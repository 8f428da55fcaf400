/* SPDX-License-Identifier: GPL-2.0-only */
/* What the MCP23008 and the MCP23017 share: the registers of a port, and the pins. */
#ifndef LCDSIM_MCP_H
#define LCDSIM_MCP_H

#include "backpack.h"

#define MCP_MAX_PORTS	2
#define MCP_SEQOP	BIT(5)	/* in IOCON; stops the register pointer from advancing */

/* The registers of one port, in their order */
enum mcp_register {
	MCP_IODIR, MCP_IPOL, MCP_GPINTEN, MCP_DEFVAL, MCP_INTCON, MCP_IOCON, MCP_GPPU,
	MCP_INTF, MCP_INTCAP, MCP_GPIO, MCP_OLAT, MCP_REGISTERS
};

/* In each register and mask, port A has bits 0-7 and port B has bits 8-15. */
struct mcp {
	struct backpack pack;
	u8 iocon_bits;		/* the bits of IOCON that exist */
	u16 grounded;		/* the pins that a button pulls low */

	u16 regs[MCP_REGISTERS];
	u16 latch_written;
	u8 pointer;
	bool pointer_next;
};

static inline struct mcp *to_mcp(struct sim_chip *chip)
{
	return container_of(chip, struct mcp, pack.bus.chip);
}

void sim_mcp_reset(struct mcp *mcp, u16 pins);
bool sim_mcp_start(struct sim_chip *chip);
bool sim_mcp_take_pointer(struct mcp *mcp, u8 byte);
void sim_mcp_write(struct mcp *mcp, unsigned int port, enum mcp_register reg, u8 byte);
u8 sim_mcp_read(struct mcp *mcp, unsigned int port, enum mcp_register reg);
void sim_mcp_state(struct mcp *mcp, enum sim_expander expander, struct sim_state *state);

#endif
