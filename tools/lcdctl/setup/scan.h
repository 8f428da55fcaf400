/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SCAN_H
#define LCDCTL_SCAN_H

#include "util.h"

#define ANY_BUS		(-1)
#define END_OF_BUSES	(-1)

#define STUCK_ADVICE \
	"its transfers do not finish. Look for a short from SDA or SCL to ground, " \
	"and for a module or level shifter that has no power"

enum presence {
	ABSENT,
	PRESENT,
	/* A driver has the address, or the firmware keeps it for one that is not ours. */
	HELD,
	/* This adapter has no harmless way to ask. */
	UNKNOWN,
	/* The transfer timed out, or could not take the bus: a wire is held low. */
	STUCK,
};

/* Returns the numbers of the buses on which a module can be, or @only; then END_OF_BUSES. */
const int *list_buses(int only);
/* Neither sends a byte of data, and the first sends nothing at all. */
bool address_is_held(int bus, unsigned int address);
enum presence probe_address(int bus, unsigned int address);
/* What probe_address() would return on a stuck bus, without the wait for a timeout */
enum presence presence_on_stuck_bus(int bus, unsigned int address);
/* Only reads. False also for an MCP23008 that has been used since it got power. */
bool is_fresh_mcp23008(int bus, unsigned int address);

#endif
