/* SPDX-License-Identifier: GPL-2.0-only */
/* One display behind an expander, and what the files of this driver share. */
#ifndef BACKPACK_H
#define BACKPACK_H

#include <linux/container_of.h>

#include "pins.h"
#include "port.h"
#include "textlcd/hd44780.h"

struct backpack;
struct input_dev;

/* These follow the HD44780's in &textlcd_chip.values. The map has a pin for each signal. */
enum {
	BACKPACK_ACTIVE_LOW = HD44780_VALUES,
	BACKPACK_SINGLE_BYTE,
	BACKPACK_BUTTONS,
	BACKPACK_MAP,
	BACKPACK_VALUES = BACKPACK_MAP + BACKPACK_SIGNALS
};

static_assert(BACKPACK_VALUES <= TEXTLCD_MAX_VALUES);

#define BACKPACK_SINGLE_BYTE_SETTING \
	{ "single_byte", "single-byte-messages", BACKPACK_SINGLE_BYTE, 0, 1 }

/* Part of the initialiser of a layout. The costs are bytes: two a nibble, and one to change RS. */
#define BACKPACK_LAYOUT		HD44780_LAYOUT, .costs = { .cell = 4, .address = 6, .cursor = 5 }

enum backpack_expander { BACKPACK_PCF8574, BACKPACK_MCP23008, BACKPACK_MCP23017 };

/**
 * struct backpack_kind - a board
 * @name: its expander's name, for the greeting
 * @expander: that chip
 * @latch: see &struct backpack_port
 * @start: Make the expander drive the LCD's pins, whatever state it was in. @idle has
 *	their idle levels, and the pins that are not wired are high in it.
 * @chip: the description that each display starts with
 * @map: the commonest wiring, as a pin for each &enum backpack_signal
 */
struct backpack_kind {
	const char *name;
	enum backpack_expander expander;
	u8 latch;
	int (*start)(struct backpack *lcd, u8 idle);
	const struct textlcd_chip *chip;
	u32 map[BACKPACK_SIGNALS];
};

/**
 * struct backpack_plate - what only the Pi plate needs
 * @switched_bank: the expander may be in the bank that other software does not expect
 * @bank_checked: the present paint has seen that the expander is still in our bank
 * @port_a: what the latch of port A should hold
 * @port_a_known: the last write of @port_a succeeded
 * @buttons_readable: the buttons' pins are set up, so they can be read; accessed without a lock
 * @missed_polls: how many polls in a row could not read them
 * @buttons: their input device, or NULL
 */
struct backpack_plate {
	bool switched_bank;
	bool bank_checked;
	u8 port_a;
	bool port_a_known;
	bool buttons_readable;
	unsigned int missed_polls;
	struct input_dev *buttons;
};

/**
 * struct backpack - one display
 * @hd: its controller
 * @kind: its board
 * @lit: the backlight should be on
 * @wrong_expander: the last check found another chip, and has logged that
 * @location: its address, in words
 * @plate: for the Pi plate
 * @port: the expander
 */
struct backpack {
	struct textlcd_hd44780 hd;
	const struct backpack_kind *kind;
	bool lit;
	bool wrong_expander;
	char location[sizeof("address 0x0000")];
	struct backpack_plate plate;
	struct backpack_port port;
};

static inline struct backpack *to_backpack(struct textlcd_chip *chip)
{
	return container_of(chip, struct backpack, hd.chip);
}

static inline const u32 *backpack_map(const struct backpack *lcd)
{
	return &lcd->hd.chip.values[BACKPACK_MAP];
}

/* bus.c */
int backpack_start_pcf8574(struct backpack *lcd, u8 idle);
int backpack_rest(struct textlcd_hd44780 *hd);
int backpack_pulse(struct textlcd_hd44780 *hd, bool rs, u8 nibble, unsigned int busy_us);
int backpack_flush(struct textlcd_chip *chip);
int backpack_set_backlight(struct textlcd_chip *chip, bool lit);
int backpack_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old, struct device *dev);

/* mcp.c */
int backpack_check_expander(struct backpack *lcd);
int backpack_start_mcp23008(struct backpack *lcd, u8 idle);

/* plate.c */
extern const struct backpack_kind backpack_pi_plate;

#endif /* BACKPACK_H */
