// SPDX-License-Identifier: GPL-2.0-only
/* What to say of each kind of chip when it does not answer. */

#include "doctor/tables/tables.h"

#define LEVEL_SHIFTER	"A 5 V module needs a level shifter on SDA and SCL."

const struct hint hints[CHIPS] = {
	[CHIP_PCF2116] = { LEVEL_SHIFTER, "addr=0x3a or addr=0x3b", "nxp,ignore-nak" },
	[CHIP_PCF8574] = {
		LEVEL_SHIFTER,
		"addr=0x27 for a PCF8574 or addr=0x3f for a PCF8574A, less up to 7 for closed jumpers",
		NULL,
	},
	[CHIP_MCP23008] = { LEVEL_SHIFTER, "addr=0x20, plus up to 7 for closed jumpers", NULL },
	[CHIP_ST7032] = { "Its reset pin must be high.", NULL, "sitronix,ignore-nak" },
	[CHIP_AIP31068] = { LEVEL_SHIFTER, NULL, NULL },
	[CHIP_ST7548] = {
		"RES must be held high, or go to the GPIO in reset-gpios (the overlay's pin_reset=N).",
		"addr=0x3c to addr=0x3f", "sitronix,ignore-nak",
	},
};
