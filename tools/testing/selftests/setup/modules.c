// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "modules.h"

#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))

#define STREAMS_PER_SEED	6

#define PANEL_MV	10200
#define PANEL_STEP_MV	30

const struct module board_modules[BOARD_MODULES] = {
	[RUNNING_GPIO] = {
		"board/st7066u", .letter = "ξ", .slots = -1,
		.device = "/sys/bus/platform/devices/lcd-st7066u",
		.owner = { .kind = "HD44780), already running" },
	},
	[RUNNING_PCF2116] = {
		"board/pcf2116", .letter = "¿", .slots = -1, .owner = { .kind = "PCF2116" },
	},
	[RUNNING_PANEL] = {
		"board/st7548",
		.owner = { .kind = "ST7548), already running", .millivolts = PANEL_MV - 60 },
	},
	[MISPLACED_BACKPACK] = {
		"board/backpack", .letter = "ｱ", .slots = -1, .owner = { .kind = "PCF8574" },
	},
	[SILENT_PANEL] = {
		"board/silent",
		.owner = { .kind = "was not found", .wires = "24", .millivolts = PANEL_MV },
	},
	[LOOSE_GPIO] = {
		"board/loose", .letter = "Щ", .slots = -1,
		.device = "/sys/bus/platform/devices/lcd-st7066u-2",
		.owner = { .kind = "HD44780) ", .wires = "7 8 17 27 22 23" },
	},
};

#define JAPANESE	.letter = "ｱ", .slots = -1
#define WIDE_GLASS	"columns=40 rows=4 rw-pin=255 "

const struct module lookalikes[LOOKALIKES] = {
	/* Its owner mistakes it for Adafruit's backpack. */
	[PLATE] = { "plate", JAPANESE, .owner = { .kind = "MCP23008", .needs_light = true } },
	[GROVE_V4] = {
		"grove4", JAPANESE,
		.owner = { .kind = "Grove", .light = "up to version 4", .needs_light = true },
	},
	[GROVE_V5] = {
		"grove5", JAPANESE,
		.owner = { .kind = "Grove", .light = "version 5", .needs_light = true },
	},
	[BYTE_BY_BYTE] = {
		"bytewise", "first-byte-only", JAPANESE, .is_miswired = true,
		.owner = { .kind = "AiP31068" },
	},
	[RW1063] = {
		"aip31068_3", "address=0x3c needs-dl", JAPANESE, .owner = { .kind = "RW1063" },
	},
	[ST7036] = {
		"st7032_4", "address=0x3c columns=20 supply-millivolts=3300", .letter = "Ç",
		.slots = 6, .owner = { .kind = "ST7036i", .wires = "3.3 V" },
	},
	[OLED] = {
		"oled", JAPANESE, .is_miswired = true,
		.owner = { .kind = "PCF8574", .is_oled = true },
	},
	[OLED_ON_MCP23008] = {
		"mcp_oled", JAPANESE, .is_miswired = true,
		.owner = { .kind = "MCP23008", .is_oled = true },
	},
	[WIDE] = {
		"wide", WIDE_GLASS "enable2-pin=1", JAPANESE, .is_miswired = true,
		.owner = { .kind = "PCF8574", .wires = "" },
	},
	[WIDE_SWAPPED] = {
		"swapped", WIDE_GLASS "enable-pin=1 enable2-pin=2", JAPANESE, .is_miswired = true,
		.owner = { .kind = "PCF8574", .wires = "1" },
	},
	[WIDE_ON_MCP23008] = {
		"mcp_wide", WIDE_GLASS "enable2-pin=0", JAPANESE, .is_miswired = true,
		.owner = { .kind = "MCP23008", .wires = "" },
	},
};

static struct module made;
static unsigned int made_number;
static struct rng rng;

/* Returns one of @count choices, of which 0 is the likeliest and the last the least likely. */
static unsigned int choose(unsigned int count)
{
	if (made_number < 2)
		return made_number ? 0 : count - 1;
	return rng_below(&rng, count);
}

static __printf(1, 2) void add_property(const char *format, ...)
{
	size_t used = strlen(made.properties);
	va_list arguments;

	made.properties[used++] = ' ';
	va_start(arguments, format);
	vsnprintf(made.properties + used, sizeof(made.properties) - used, format, arguments);
	va_end(arguments);
}

static void make_panel(void)
{
	add_property("address=%u", 0x3c + choose(4));
	add_property("mirror-x=%u", !choose(2));
	add_property("mirror-y=%u", choose(2));
	add_property("data-order=%u", choose(2));
	add_property("column-offset=%u", choose(5));
	add_property("page-offset=%u", choose(3));
	made.owner.quarter_turns = choose(4);
	made.owner.millivolts = PANEL_MV - PANEL_STEP_MV * choose(4);
	made.owner.wires = "none";
}

static void make_pcf2116(void)
{
	static const char *const glasses[] = {
		"", "split-gap=4", "columns=24", "columns=12 rows=4", "columns=20", "rows=1",
		"row-addresses=4,0x44", "split-gap=4 row-addresses=0x42,3",
	};
	bool other_rom = choose(2);

	add_property("address=%u", 0x3a + choose(2));
	add_property("%s", glasses[choose(COUNT(glasses))]);
	add_property("%s", choose(2) ? "voltage-generator" : "");
	add_property("%s", other_rom ? "rom=ascii" : "");
	made.letter = other_rom ? "A" : "¿";
}

static void make_hd44780_glass(void)
{
	static const char *const glasses[] = {
		"", "columns=20 rows=4", "rows=1 split-line", "columns=20", "rows=4", "columns=8",
		"rows=1", "columns=24", "columns=40",
	};

	add_property("%s", glasses[choose(COUNT(glasses))]);
}

static void make_hd44780(void)
{
	static const struct rom { const char *name, *letter; } roms[] = {
		{ "japanese", "ｱ" }, { "cyrillic", "Щ" }, { "european", "ξ" }, { "ascii", "A" },
		{ "hd44780-a02", "Þ" },
	};
	struct rom rom = roms[choose(COUNT(roms))];

	make_hd44780_glass();
	add_property("rom=%s", rom.name);
	made.letter = rom.letter;
}

/* Every wiring gets its turn. */
static unsigned int choose_wiring(const char *const *wirings, unsigned int count)
{
	unsigned int index = (made_number + count - 1) % count;

	add_property("%s", wirings[index]);
	return index;
}

static void make_pcf8574(void)
{
	static const char *const wirings[] = {
		"", "data-pins=0,1,2,3 enable-pin=4 rw-pin=5 rs-pin=6 backlight-pin=7",
		"data-pins=0,1,2,3 rs-pin=4 rw-pin=5 enable-pin=6 backlight-pin=7",
	};
	unsigned int first = choose(2) ? 0x3f : 0x27;
	bool unusual_light = choose(2);

	add_property("address=%u", first - choose(8));
	made.is_miswired = choose_wiring(wirings, COUNT(wirings));
	add_property("%s", made.is_miswired != unusual_light ? "backlight-active-low" : "");
	/* Setup cannot help a blue glass on a rare board whose backlight is also inverted. */
	made.owner.needs_light = !made.is_miswired || !unusual_light;
	make_hd44780();
}

static void make_mcp23008(void)
{
	static const char *const wirings[] = {
		"", "data-pins=0,1,2,3 rs-pin=4 rw-pin=5 backlight-pin=6 enable-pin=7",
		"data-pins=0,1,2,3 rs-pin=4 enable-pin=6 backlight-pin=7",
		"backlight-pin=1 data-pins=5,4,3,2 enable-pin=6 rs-pin=7",
		"backlight-pin=0 rs-pin=1 enable-pin=3 data-pins=4,5,6,7",
	};

	add_property("address=%u", 0x20 + choose(8));
	made.is_miswired = choose_wiring(wirings, COUNT(wirings)) != 1;
	made.owner.needs_light = true;
	/* One owner mistakes the board for the usual one. */
	if (made_number == 2)
		made.owner.kind = "PCF8574";
	make_hd44780();
}

static void make_st7032(void)
{
	static const char *const glasses[] = { "", "columns=8", "columns=20" };
	static const int slots[] = { 6, 8, 0 };

	made.owner.wires = made_number % 2 ? "5 V" : "3.3 V";
	made.slots = slots[choose(COUNT(slots))];
	made.letter = "Ç";
	add_property("supply-millivolts=%u", made_number % 2 ? 5000 : 3300);
	add_property("min-millivolts=%u", 4300 + 200 * choose(4));
	add_property("cgram-slots=%d %s", made.slots, glasses[choose(COUNT(glasses))]);
}

#define NAMES_OF_CHIP(unused, name, RIG, ...)	[RIG] = { #name "_", #RIG },

/* The prefix of each kind's rigs, and the name by which its owner finds it in setup's list */
static const struct {
	const char *rig, *label;
} names[KINDS] = {
	[PANEL] = { "panel", "ST7548" },
	FOR_EACH_I2C_CHIP(NAMES_OF_CHIP, 0)
};

/**
 * struct recipe - how the modules of one kind are made
 * @count: how many there are
 * @make: chooses the properties of one
 * @stream: selects the kind's random numbers, so that a new kind changes no other's modules
 */
struct recipe {
	unsigned int count;
	void (*make)(void);
	unsigned int stream;
};

/* A chip needs an entry here only if its modules differ in more than their size and ROM. */
static const struct recipe recipes[KINDS] = {
	[PANEL] = { 8, make_panel, 0 },
	[PCF2116] = { 6, make_pcf2116, 1 },
	[PCF8574] = { 6, make_pcf8574, 2 },
	[MCP23008] = { 6, make_mcp23008, 3 },
	[ST7032] = { 4, make_st7032, 4 },
};

static const struct recipe *recipe_of(enum kind kind)
{
	static const struct recipe plain_hd44780 = { 2, make_hd44780, 5 };

	return recipes[kind].make ? &recipes[kind] : &plain_hd44780;
}

unsigned int module_count(enum kind kind)
{
	return recipe_of(kind)->count;
}

struct module seeded_module(enum kind kind, unsigned int number)
{
	unsigned long long seed = strtoull(getenv("SETUP_SEED") ?: "1", NULL, 10);

	rng.state = (seed * STREAMS_PER_SEED + recipe_of(kind)->stream) << 8 | number;
	made = (struct module){ .slots = -1, .owner.kind = names[kind].label };
	made_number = number;
	snprintf(made.rig, sizeof(made.rig), "%s%u", names[kind].rig, number);
	recipe_of(kind)->make();
	return made;
}

struct sim *module_power_up(const struct module *module)
{
	return sim_power_up_as(module->rig, 1, "%s", module->properties);
}

struct sim *module_plug(const struct module *module)
{
	struct sim *sim;

	if (strchr(module->rig, '/'))
		return sim_attach(module->rig);
	sim = module_power_up(module);
	sim_connect(sim);
	return sim;
}
