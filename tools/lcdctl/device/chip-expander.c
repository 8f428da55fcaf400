// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells port expanders apart by what a long read returns, so that nothing has to be written.
 *
 * A PCF8574 repeats the levels of its pins. Microchip's chips go round their registers, from
 * wherever their pointer stands, so the bytes repeat after 11 or after 22. Software can stop that
 * pointer. Such a chip is not recognised here, and the driver's probe tells which of the two it is.
 */

#include <assert.h>

#include "device/chip.h"

#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22
/* A pin that floats may read differently each time, and a port's pins come up in two pairs. */
#define UNSTEADY_PAIRS		2

static_assert(EXPANDER_ID_BYTES >= 2 * MCP23017_REGISTERS, "each register must be read twice");

static bool repeats_after(const __u8 *bytes, int period)
{
	int different = 0;

	for (int i = 0; i < MCP23017_REGISTERS; i++)
		different += bytes[i] != bytes[i + period];
	return different <= UNSTEADY_PAIRS;
}

/*
 * Most registers stay 0 in any use, so a PCF8574 whose pins change a little does not pass. A single
 * byte that is not 0 could be a pin that floats, and so shows nothing.
 */
static bool looks_like_registers(const __u8 *bytes)
{
	int zeros = 0;

	for (int i = 0; i < MCP23017_REGISTERS; i++)
		zeros += !bytes[i];
	return zeros >= MCP23017_REGISTERS / 3 && zeros < MCP23017_REGISTERS - 1;
}

bool reads_like_mcp23008(const __u8 *bytes)
{
	return looks_like_registers(bytes) && repeats_after(bytes, MCP23008_REGISTERS);
}

bool reads_like_mcp23017(const __u8 *bytes)
{
	return looks_like_registers(bytes) && repeats_after(bytes, MCP23017_REGISTERS) &&
	       !repeats_after(bytes, MCP23008_REGISTERS);
}
