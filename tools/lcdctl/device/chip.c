// SPDX-License-Identifier: GPL-2.0-only
/* The chips that our drivers serve. */

#include <string.h>

#include "device/chip.h"
#include "device/sysfs.h"

#define TEXT(rom)	"display_width=16,display_height=2,rom=" rom
#define HD44780		",split_line=0,min_osc_hz=190000"
#define BACKPACK	HD44780 ",bl_active_low=0,single_byte=0"

const struct chip chips[CHIPS] = {
	[CHIP_ST7066U] = {
		"st7066u", "sitronix,st7066u", "st7066u", "st7066u", "bc1602-st7066u",
		0, 0, "",
		TEXT("cyrillic") HD44780 ",contrast=80",
	},
	[CHIP_PCF2116] = {
		"pcf2116", "nxp,pcf2116", "pcf2116", "pcf2116", "bc1602-pcf2116",
		100000, 0x3a, "\x3a\x3b",
		TEXT("pcf2116-c") ",split_gap=0,voltage_generator=0",
	},
	[CHIP_PCF8574] = {
		"pcf8574-lcd", "nxp,pcf8574-lcd", "lcd-backpack", "lcd-backpack", "bc1602-pcf8574",
		100000, 0x27, "\x27\x3f\x20\x21\x22\x23\x24\x25\x26\x38\x39\x3a\x3b\x3c\x3d\x3e",
		TEXT("cyrillic") BACKPACK
		",pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_en=2,pin_rs=0,pin_rw=1,pin_bl=3",
	},
	[CHIP_MCP23008] = {
		"mcp23008-lcd", "microchip,mcp23008-lcd", "lcd-backpack", "lcd-backpack",
		"lcd-mcp23008", 400000, 0x20, "\x20\x21\x22\x23\x24\x25\x26\x27",
		TEXT("japanese") BACKPACK
		",pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_en=2,pin_rs=1,pin_rw=255,pin_bl=7",
	},
	[CHIP_ST7032] = {
		"st7032", "sitronix,st7032", "st7032", "st7032", "lcd-st7032",
		400000, 0x3e, "\x3e",
		TEXT("st7032") ",booster=0,follower_ratio=1,cgram_slots=6,contrast=35",
	},
	[CHIP_AIP31068] = {
		"aip31068", "wuxi-i-core,aip31068", "aip31068", "aip31068", "lcd-aip31068",
		400000, 0x3e, "\x3e",
		TEXT("japanese"),
	},
	[CHIP_ST7548] = {
		"st7548", "sitronix,st7548", "st7548", "st7548", "bo9864",
		400000, 0x3c, "\x3c\x3d\x3e\x3f",
		"data_order=0,mirror_x=1,mirror_y=0,column_offset=0,page_offset=0,bias=9,rotate=0,invert=0,vop_uv=10200000",
	},
};

const char *const chip_names[CHIPS + 1] = {
	[CHIP_ST7066U] = "gpio", [CHIP_PCF2116] = "pcf2116", [CHIP_PCF8574] = "pcf8574",
	[CHIP_MCP23008] = "mcp23008", [CHIP_ST7032] = "st7032", [CHIP_AIP31068] = "aip31068",
	[CHIP_ST7548] = "st7548",
};

const struct chip *chip_with_id(const char *id)
{
	/* The panel goes by its module's name too. */
	if (!strcmp(id, "bo9864b"))
		return &chips[CHIP_ST7548];
	/* The same chip, which starts with another map of pins */
	if (!strcmp(id, "mcp23008-rw-lcd"))
		return &chips[CHIP_MCP23008];
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (!strcmp(id, chip->id))
			return chip;
	return NULL;
}

/* The firmware finds an overlay by its file name, and FAT ignores case. */
const struct chip *chip_of_overlay(const char *overlay)
{
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (!strcasecmp(overlay, chip->overlay))
			return chip;
	return NULL;
}

const struct chip *chip_of_device(const char *device)
{
	const struct chip *chip = chip_with_id(sysfs_string(device, "name") ?: "");

	if (chip)
		return chip;
	return chip_with_id(basename(link_target(device, "driver") ?: ""));
}
