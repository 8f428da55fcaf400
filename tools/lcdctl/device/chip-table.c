// SPDX-License-Identifier: GPL-2.0-only
/*
 * One descriptor for each chip that our drivers serve. The help, the completion, setup, the doctor
 * and the code that edits config.txt all work from this table. chip.h explains each field.
 */

#include "device/chip.h"

#define LIST(...)		((const char *const[]){ __VA_ARGS__, NULL })

#define TEXT_DEFAULTS(rom)	"display_width=16,display_height=2,rom=" rom
#define HD44780_DEFAULTS	",split_line=0,min_osc_hz=190000,oled=0"
#define BACKPACK_DEFAULTS	HD44780_DEFAULTS ",bl_active_low=0,single_byte=0,pin_en2=255"

#define LEVEL_SHIFTER_HINT	"A 5 V module needs a level shifter on SDA and SCL."

/* Scripts pipe in the numbers of this menu, so a chip with other ROMs needs a list of its own. */
static const struct rom hd44780_roms[] = {
	{ "japanese", "αäβ", "alpha, a with two dots, beta" },
	{ "cyrillic", "ДЦЩ", "three Cyrillic capitals" },
	{ "european", "βγδ", "beta, gamma, delta" },
	{ "hd44780-a02", "àáâ", "a with three different accents" },
	{ "ascii", NULL, NULL },
	{}
};

static const struct rom pcf2116_roms[] = {
	{ "pcf2116-c", "¿ab", "an inverted question mark, a, b" },
	{}
};

static const struct chip_property pcf2116_properties[] = {
	{ "split-gap", "split_gap=N" },
	{ "row-addresses", "row1_addr=N to row4_addr=N" },
	{}
};

static const struct wiring pcf8574_wirings[] = {
	{ "4 5 6 7 2 0 1 3", false },	/* nearly every board */
	{ "0 1 2 3 4 6 5 7", true },	/* mjkdz, GY-IICLCD */
	{ "0 1 2 3 6 4 5 7", true },	/* LCDXIO */
	{}
};

static const struct backpack pcf8574_backpack = {
	.name = "a PCF8574",
	.wirings = pcf8574_wirings,
	.light_polarity_varies = true,
};

/*
 * The MCP23008's outputs are push-pull. If R/W goes high, the display drives the data pins against
 * them, which is a short circuit. Only WIDE.HK's board has R/W on the expander, so its wiring is
 * the one that is safe on every board, and it comes first.
 */
static const struct wiring mcp23008_wirings[] = {
	{ "0 1 2 3 7 4 5 6", false },	/* WIDE.HK */
	{ "3 4 5 6 2 1 255 7", false },	/* Adafruit */
	{ "0 1 2 3 6 4 255 7", false },	/* JeeLabs */
	{ "5 4 3 2 6 7 255 1", false },	/* Elecfreaks */
	{ "4 5 6 7 3 1 255 0", false },	/* MLT Blue */
	{}
};

static const struct backpack mcp23008_backpack = {
	.name = "an MCP23008",
	.wirings = mcp23008_wirings,
	.safe_wiring_note =
		"Setup starts with a wiring that is safe on all boards; Adafruit's shows no ABC.",
	.has_push_pull_outputs = true,
	.recognise = reads_like_mcp23008,
};

static const struct backpack mcp23017_backpack = {
	.name = "an MCP23017",
	.has_push_pull_outputs = true,
	.recognise = reads_like_mcp23017,
};

static const struct light_chip aip31068_lights[] = {
	{ 0x62, "Grove RGB, up to version 4" },
	{ 0x30, "Grove RGB, version 5" },
	{ 0x60, "Waveshare RGB, DFRobot RGB V1.0" },
	{ 0x6b, "Waveshare or DFRobot, one colour" },
	{ 0x2d, "DFRobot RGB V2.0" },
	{}
};

static const struct rom st7032_roms[] = {
	{ "st7032", "áíó", "a, i and o with acute accents" },
	{}
};

static const struct chip_property st7032_properties[] = {
	{ "sitronix,booster", "booster=on" },
	{ "follower-ratio", "follower_ratio=N" },
	{ "cgram-slots", "cgram_slots=N" },
	{}
};

static const struct chip_property st7548_properties[] = {
	{ "rotation", "rotate=N" },
	{ "vop-microvolt", "vop_uv=N" },
	{ "vop-max-microvolt", "vop_max_uv=N" },
	{ "bias-ratio", "bias=N" },
	{ "column-offset", "column_offset=N" },
	{ "page-offset", "page_offset=N" },
	{ "mirror-x", "mirror_x=N" },
	{ "mirror-y", "mirror_y=N" },
	{ "data-order", "data_order=N" },
	{ "sitronix,width", "width=N" },
	{ "sitronix,height", "height=N" },
	{}
};

/* Each of these is what two descriptors share, which differ in their addresses and names. */
#define ST7032_FIELDS \
	.family = FAMILY_ST7032, \
	.id = "st7032", \
	.compatibles = LIST("sitronix,st7032"), \
	.driver = "st7032", \
	.kernel_module = "st7032", \
	.max_hz = 400000, \
	.address = 0x3e, \
	.overlay = "lcd-st7032", \
	.node_name = "lcd", \
	.defaults = TEXT_DEFAULTS("st7032") \
		",booster=0,follower_ratio=1,cgram_slots=6,contrast=35", \
	.own_attributes = LIST("booster", "follower_ratio", "cgram_slots"), \
	.own_properties = st7032_properties, \
	.ignore_nak_property = "sitronix,ignore-nak", \
	.roms = st7032_roms, \
	.wiring_hint = "Its reset pin must be high."

#define AIP31068_FIELDS \
	.family = FAMILY_HD44780, \
	.id = "aip31068", \
	.other_ids = LIST("grove-lcd-rgb"), \
	.compatibles = LIST("wuxi-i-core,aip31068"), \
	.driver = "aip31068", \
	.kernel_module = "aip31068", \
	.max_hz = 400000, \
	.address = 0x3e, \
	.overlay = "lcd-aip31068", \
	.node_name = "lcd", \
	.defaults = TEXT_DEFAULTS("japanese") ",single_byte=0,light=0", \
	.own_attributes = LIST("light"), \
	.roms = hd44780_roms, \
	.wiring_hint = LEVEL_SHIFTER_HINT

const struct chip chips[] = {
	{
		.name = "gpio",
		.family = FAMILY_HD44780,
		.menu_group = 1,
		.id = "st7066u",
		.compatibles = LIST("sitronix,st7066u", "winstar,ws0010"),
		.driver = "st7066u",
		.kernel_module = "st7066u",
		.overlay = "bc1602-st7066u",
		.node_name = "lcd-st7066u",
		.defaults = TEXT_DEFAULTS("cyrillic") HD44780_DEFAULTS ",contrast=80",
		.own_parameters = LIST("8bit", "instance"),
		.roms = hd44780_roms,
		.has_contrast_screw = true,
		.summary = "16x2 on GPIOs (BC1602BGPLCH)",
		.appearance =
			"No small board, and a dozen wires straight to the Pi: a text display",
		.sold_as = "Bolymin BC1602BGPLCH, HD44780",
	},
	{
		.name = "pcf2116",
		.family = FAMILY_PCF2116,
		.menu_group = 1,
		.id = "pcf2116",
		.compatibles = LIST("nxp,pcf2116"),
		.driver = "pcf2116",
		.kernel_module = "pcf2116",
		.max_hz = 100000,
		.address = 0x3a,
		.addresses = { 0x3a, 0x3b },
		.overlay = "bc1602-pcf2116",
		.node_name = "lcd",
		.defaults = TEXT_DEFAULTS("pcf2116-c") ",split_gap=0,voltage_generator=0",
		.own_parameters = LIST("row1_addr", "row2_addr", "row3_addr", "row4_addr"),
		.own_attributes = LIST("voltage_generator"),
		.own_properties = pcf2116_properties,
		.ignore_nak_property = "nxp,ignore-nak",
		.roms = pcf2116_roms,
		.summary = "16x2 on I2C (BC1602ABNHEH20c, ...W20c)",
		.appearance = "A text display with only four pins and no board on its back",
		.sold_as = "Bolymin BC1602ABNHE..., PCF2116",
		.wiring_hint = LEVEL_SHIFTER_HINT,
		.address_hint = "addr=0x3a or addr=0x3b",
	},
	{
		.name = "pcf8574",
		.family = FAMILY_HD44780,
		.menu_group = 1,
		.id = "pcf8574-lcd",
		.compatibles = LIST("nxp,pcf8574-lcd"),
		.driver = "lcd-backpack",
		.kernel_module = "lcd-backpack",
		.max_hz = 100000,
		.address = 0x27,
		.other_usual_address = 0x3f,
		.addresses = { 0x27, 0x3f, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26,
			       0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e },
		.backpack = &pcf8574_backpack,
		.overlay = "bc1602-pcf8574",
		.node_name = "lcd",
		.defaults = TEXT_DEFAULTS("cyrillic") BACKPACK_DEFAULTS
			",pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_en=2,pin_rs=0,pin_rw=1,pin_bl=3",
		.roms = hd44780_roms,
		.has_contrast_screw = true,
		.summary = "text display with a PCF8574 backpack",
		.appearance = "A text display with the usual small board on its back",
		.sold_as = "PCF8574",
		.wiring_hint = LEVEL_SHIFTER_HINT,
		.address_hint =
			"addr=0x27 for a PCF8574 or addr=0x3f for a PCF8574A, less up to 7 for closed jumpers",
	},
	{
		.name = "mcp23008",
		.family = FAMILY_HD44780,
		.menu_group = 1,
		.id = "mcp23008-lcd",
		.other_ids = LIST("mcp23008-rw-lcd"),
		/* The plain id starts with Adafruit's wiring, which raises WIDE.HK's R/W pin. */
		.setup_id = "mcp23008-rw-lcd",
		.compatibles = LIST("microchip,mcp23008-lcd"),
		.driver = "lcd-backpack",
		.kernel_module = "lcd-backpack",
		.max_hz = 400000,
		.address = 0x20,
		.addresses = { 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27 },
		.backpack = &mcp23008_backpack,
		.overlay = "lcd-mcp23008",
		.node_name = "lcd",
		.defaults = TEXT_DEFAULTS("japanese") BACKPACK_DEFAULTS
			",pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_en=2,pin_rs=1,pin_rw=255,pin_bl=7",
		.roms = hd44780_roms,
		.has_contrast_screw = true,
		.summary = "text display with an MCP23008 backpack",
		.appearance = "A text display with Adafruit's or a like board on its back",
		.sold_as = "MCP23008",
		.wiring_hint = LEVEL_SHIFTER_HINT,
		.address_hint = "addr=0x20, plus up to 7 for closed jumpers",
	},
	{
		.name = "st7032",
		.menu_group = 1,
		ST7032_FIELDS,
		.addresses = { 0x3e },
		.summary = "ST7032 text display",
		.appearance = "A text display that is only a thin glass",
		.sold_as = "AQM, Midas, Newhaven; ST7032",
	},
	{
		.name = "aip31068",
		.menu_group = 1,
		AIP31068_FIELDS,
		.addresses = { 0x3e },
		.light_chips = aip31068_lights,
		.summary = "AiP31068 text display",
		.appearance = "A text display from Grove, Waveshare or DFRobot",
		.sold_as = "AiP31068",
	},
	{
		.name = "st7548",
		.family = FAMILY_ST7548,
		.menu_group = 1,
		.id = "st7548",
		.other_ids = LIST("bo9864b"),
		.compatibles = LIST("sitronix,st7548"),
		.driver = "st7548",
		.kernel_module = "st7548",
		.max_hz = 400000,
		.address = 0x3c,
		.addresses = { 0x3c, 0x3d, 0x3e, 0x3f },
		.overlay = "bo9864",
		.node_name = "display",
		.defaults =
			"data_order=0,mirror_x=1,mirror_y=0,column_offset=0,page_offset=0,bias=9,rotate=0,invert=0,vop_uv=10200000",
		.own_parameters = LIST("width", "height", "width_mm", "height_mm", "vop_max_uv"),
		.own_attributes = LIST("data_order", "mirror_x", "mirror_y", "column_offset",
				       "page_offset", "bias", "rotate"),
		.own_properties = st7548_properties,
		.ignore_nak_property = "sitronix,ignore-nak",
		.summary = "98x64 panel (BO9864BFPHH252i)",
		.appearance = "A small graphic panel",
		.sold_as = "Bolymin BO9864, ST7548",
		.wiring_hint =
			"RES must be held high, or go to the GPIO in reset-gpios (the overlay's pin_reset=N).",
		.address_hint = "addr=0x3c to addr=0x3f",
	},
	{
		.name = "pi-plate",
		.family = FAMILY_HD44780,
		.menu_group = 2,
		.id = "mcp23017-lcd",
		.other_ids = LIST("pi-plate-lcd"),
		.compatibles = LIST("adafruit,pi-plate-lcd"),
		.driver = "lcd-backpack",
		.kernel_module = "lcd-backpack",
		.max_hz = 400000,
		.address = 0x20,
		.addresses = { 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27 },
		.backpack = &mcp23017_backpack,
		.overlay = "lcd-pi-plate",
		.node_name = "lcd",
		.defaults = TEXT_DEFAULTS("japanese") HD44780_DEFAULTS ",single_byte=0,buttons=0",
		.own_attributes = LIST("buttons"),
		.roms = hd44780_roms,
		.has_contrast_screw = true,
		.summary = "Adafruit's Pi plate",
		.appearance = "A text display on a board with five buttons",
		.sold_as = "Adafruit Pi plate, MCP23017",
		.wiring_hint = "The plate must sit on the header's first 26 pins.",
		.address_hint = "addr=0x20, plus up to 7 for closed jumpers",
	},
	{
		.name = "rw1063",
		.menu_group = 2,
		AIP31068_FIELDS,
		.other_usual_address = 0x3c,
		.addresses = { 0x3c, 0x3d, 0x3f },
		.has_contrast_screw = true,
		.summary = "RW1063 text display",
		.appearance = "A text display with SDA and SCL on its own circuit board",
		.sold_as = "Midas, Raystar; RW1063",
	},
	{
		.name = "st7036",
		.menu_group = 2,
		ST7032_FIELDS,
		.other_usual_address = 0x3c,
		.addresses = { 0x3c, 0x3d, 0x3f },
		.summary = "ST7036i text display",
		.appearance = "A text display that is only a thin glass, often 20x2",
		.sold_as = "Newhaven C0220BiZ, ST7036i",
	},
	{}
};
