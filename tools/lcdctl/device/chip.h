/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVICE_CHIP_H
#define LCDCTL_DEVICE_CHIP_H

#include "util.h"

#define CHIP_MAX_ADDRESSES	16
#define FIRST_MENU_GROUP	1
/* Setup reads this many bytes from a backpack's expander to tell which kind it is. */
#define EXPANDER_ID_BYTES	44

/*
 * The instruction set that a chip follows. It decides which questions setup asks about the
 * picture, and which faults the doctor's key lists.
 */
enum chip_family {
	FAMILY_HD44780,
	FAMILY_PCF2116,
	FAMILY_ST7032,
	FAMILY_ST7548,
};

/**
 * struct rom - a character ROM
 * @name: the value of the parameter "rom"
 * @sample: what it draws for the codes 0xe0 to 0xe2; NULL if it stands for any unknown ROM
 * @description: @sample in words, for a console whose font lacks those characters
 */
struct rom {
	const char *name;
	const char *sample;
	const char *description;
};

/**
 * struct chip_property - a device-tree property that a driver may refuse
 * @name: its name, or as much of it as the driver's error message is sure to have
 * @parameters: the overlay parameters that set it, as "rom=NAME" or "pin_d4=N to pin_d7=N"
 */
struct chip_property {
	const char *name;
	const char *parameters;
};

/**
 * struct wiring - how one maker's backpack connects its expander to the display
 * @pins: the expander's pins for D4 to D7, E, RS, R/W and the backlight; 255 means none
 * @light_active_low: the backlight is on while its pin is low
 */
struct wiring {
	const char *pins;
	bool light_active_low;
};

/**
 * struct backpack - an I2C port expander that drives a display's parallel bus
 * @name: the expander's name for messages, with its article
 * @wirings: the known boards, in the order in which setup tries them; NULL if the pins are fixed
 * @safe_wiring_note: set if the first wiring comes first only because it harms no board, and the
 *	second is the commonest. Setup shows this sentence while it tries the first.
 * @light_polarity_varies: boards with the same pins differ in this, so setup asks about the light
 * @has_push_pull_outputs: a high R/W then causes a short circuit, so setup never guesses its pin
 * @recognise: returns true if EXPANDER_ID_BYTES bytes that were read show this kind of expander.
 *	Setup calls it before it writes to an address as another kind of backpack. May be NULL.
 */
struct backpack {
	const char *name;
	const struct wiring *wirings;
	const char *safe_wiring_note;
	bool light_polarity_varies;
	bool has_push_pull_outputs;
	bool (*recognise)(const __u8 *bytes);
};

/* The choices for @recognise, in chip-expander.c */
bool reads_like_mcp23008(const __u8 *bytes);
bool reads_like_mcp23017(const __u8 *bytes);

/**
 * struct light_chip - a second I2C chip on a module, which drives its backlight
 * @address: its address, which is the value of the setting "light"
 * @sold_as: the modules that have it
 */
struct light_chip {
	unsigned int address;
	const char *sold_as;
};

/**
 * struct chip - all that lcdctl knows about one kind of controller or backpack
 * @name: what setup's --chip takes
 * @family: its instruction set
 * @menu_group: where it comes in setup's list of displays. Scripts pipe in numbers from that
 *	list, so a new chip takes a group higher than any so far, and is listed after all others.
 *	For the same reason, further addresses of a chip need a second descriptor, with the same
 *	@id and @overlay. A running display always has the first.
 *
 * @id: its I2C id, or its driver's name if it is on GPIOs
 * @other_ids: further ids that mean this chip; may be NULL
 * @setup_id: the id that setup writes to new_device, if that is not @id
 * @compatibles: its compatible strings; the doctor recommends the first
 * @driver: its driver's name in sysfs
 * @kernel_module: the module that has the driver
 *
 * @max_hz: its fastest I2C clock; 0 if it is on GPIOs
 * @address: the overlay's default address
 * @other_usual_address: another address that modules often have as they are sold, or 0
 * @addresses: every address that it can have, the likeliest first; 0 ends the list
 * @backpack: set if it is a backpack
 * @light_chips: the chips that may drive its backlight, or NULL
 *
 * @overlay: the overlay that describes it
 * @node_name: the name of the node that the overlay makes, without an address or instance
 * @defaults: the overlay's parameters that can be read back from sysfs, with their defaults
 * @own_parameters: parameters that are in neither @defaults nor config/overlay.c; may be NULL
 * @own_attributes: writable sysfs attributes that only this chip has, in the order in which they
 *	must be written. Setup's --set takes them, and a udev rule saves them. May be NULL.
 * @own_properties: properties that doctor/properties.c does not list; may be NULL
 * @ignore_nak_property: the property that makes its driver ignore a NAK, or NULL
 * @roms: the ROMs that it is made with, in the order of setup's menu; NULL for a panel
 * @has_contrast_screw: setup tells the user to turn it if the display shows nothing
 *
 * @summary: a few words for the doctor's list of overlays
 * @appearance: what a beginner sees of such a module, for setup's list of displays
 * @sold_as: the names that may be on its packaging or on the chip
 * @wiring_hint: what to check, besides the supply and the bus, if it does not answer
 * @address_hint: the addresses to try if it does not answer; NULL if it has only one
 *
 * Every list ends in NULL, or in an empty entry.
 */
struct chip {
	const char *name;
	enum chip_family family;
	unsigned int menu_group;

	const char *id;
	const char *const *other_ids;
	const char *setup_id;
	const char *const *compatibles;
	const char *driver;
	const char *kernel_module;

	unsigned int max_hz;
	unsigned int address;
	unsigned int other_usual_address;
	char addresses[CHIP_MAX_ADDRESSES + 1];
	const struct backpack *backpack;
	const struct light_chip *light_chips;

	const char *overlay;
	const char *node_name;
	const char *defaults;
	const char *const *own_parameters;
	const char *const *own_attributes;
	const struct chip_property *own_properties;
	const char *ignore_nak_property;
	const struct rom *roms;
	bool has_contrast_screw;

	const char *summary;
	const char *appearance;
	const char *sold_as;
	const char *wiring_hint;
	const char *address_hint;
};

/* The descriptors, in chip-table.c. An entry with no name ends the table. */
extern const struct chip chips[];

/* Returns the name of each chip, in the order of the table. NULL ends the list. */
const char *const *chip_names(void);

/* Each returns NULL if the chip is none of ours. @device is a folder in sysfs. */
const struct chip *chip_with_id(const char *id);
const struct chip *chip_of_overlay(const char *overlay);
const struct chip *chip_of_device(const char *device);

/* Returns true if both descriptors are for one overlay, and so for one driver. @a may be NULL. */
bool chip_is_like(const struct chip *a, const struct chip *b);
/* Returns the descriptor that is like @chip and has @address, or NULL. */
const struct chip *chip_like_at(const struct chip *chip, unsigned int address);

bool chip_can_be_at(const struct chip *chip, unsigned int address);
/* Returns true if @name is among the chip's @defaults or @own_parameters. */
bool chip_has_parameter(const struct chip *chip, const char *name);

static inline bool chip_is_on_i2c(const struct chip *chip)
{
	return chip->max_hz;
}

static inline bool chip_is_panel(const struct chip *chip)
{
	return chip->family == FAMILY_ST7548;
}

#endif
