/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of Microchip's MCP23008 and MCP23017 expanders. */
#ifndef BACKPACK_MCP_H
#define BACKPACK_MCP_H

#include <linux/bits.h>

/* An MCP23008 has these. So has an MCP23017's port A, while IOCON's bit BANK is set. */
#define MCP_IODIR		0x00	/* a bit for each input */
#define MCP_IPOL		0x01	/* a bit for each input that reads inverted */
#define MCP_IOCON		0x05
#define MCP_IOCON_BANK		BIT(7)	/* always clear on an MCP23008 */
#define MCP_IOCON_SEQOP		BIT(5)	/* set, the register pointer does not advance */
#define MCP_GPPU		0x06	/* a bit for each pull-up */
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
#define MCP_REGISTERS		11

/* With BANK set, port B has the same registers at this offset. */
#define MCP23017_PORT_B		0x10
/* With BANK clear, as after power-on, the two ports' registers alternate, and IOCON is here. */
#define MCP23017_BANK0_IOCON	0x0a

#endif /* BACKPACK_MCP_H */
