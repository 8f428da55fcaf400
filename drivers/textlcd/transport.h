/* SPDX-License-Identifier: GPL-2.0-only */
/* How a chip driver describes its chip to the text core. */
#ifndef TEXTLCD_TRANSPORT_H
#define TEXTLCD_TRANSPORT_H

#include <linux/types.h>

#include "../lcd-setting.h"
#include "layout.h"

/* The core refuses a table of settings that needs more values than this. */
#define TEXTLCD_MAX_VALUES	20

/* A text chip's table of settings has the same entries as any other display's. */
#define textlcd_setting		lcd_setting

struct device;
struct textlcd_chip;

/**
 * struct textlcd_ops - how the core talks to a chip
 * @sync: Make the chip take instructions, whatever state it is in, even if it has only
 *	just got power. This must not blank the display. @function is the Function Set
 *	instruction that the core will send next.
 * @write: Send instructions and then data; either may be empty. This waits out the
 *	chip's busy times. It may hold bytes back until @flush.
 * @flush: Optional. A paint is complete, so send what @write has held back.
 * @arrange: Optional, and does no I/O. Check the size in &textlcd_chip.layout and the
 *	settings in &textlcd_chip.values, and fill in the rest of the layout from them.
 *	At probe @old is NULL. After a change in sysfs it is the chip as it was, to
 *	which the core goes back if this fails. Log errors against @dev.
 * @set_backlight: Optional. Switch a backlight that is on the chip's own bus. The core
 *	calls this after every paint, whether or not @lit has changed.
 * @set_contrast: Optional. Send &textlcd_chip.contrast, which @sync must also do.
 *	@function is the Function Set instruction that is in force.
 * @lower_lines: Optional. The supply is about to be cut, so drive every line low. A
 *	high one would feed the chip through its pin.
 *
 * All may sleep. The core calls one at a time. Each returns 0 or a negative errno.
 */
struct textlcd_ops {
	int (*sync)(struct textlcd_chip *chip, u8 function);
	int (*write)(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
		     const u8 *data, size_t len);
	int (*flush)(struct textlcd_chip *chip);
	int (*arrange)(struct textlcd_chip *chip, const struct textlcd_chip *old,
		       struct device *dev);
	int (*set_backlight)(struct textlcd_chip *chip, bool lit);
	int (*set_contrast)(struct textlcd_chip *chip, u8 function);
	int (*lower_lines)(struct textlcd_chip *chip);
};

/**
 * struct textlcd_chip - a controller, to be embedded in its driver's state
 * @ops: how the core talks to it
 * @name: the chip's name, for the greeting
 * @location: where it is, to end the sentence "nothing answers at ..."
 * @default_rom: its character ROM if the firmware has no character-rom property
 * @can_pair: &textlcd_ops.arrange may set &textlcd_layout.paired
 * @has_vo: its contrast is the voltage on a Vo pin, which a PWM may drive
 * @has_backlight: &textlcd_ops.set_backlight reaches a backlight
 * @reset_us: if not 0, the core drives reset-gpios, with a pulse of this length
 * @max_contrast: the top of the chip's own contrast scale, or 0 if it has none
 * @contrast: the contrast to send; the driver sets the default
 * @selected: a bit for each chip of a pair that the present operation is for; set by the core
 * @layout: its memory and its glass
 * @settings: a table that ends with an unnamed entry, or NULL; needs &textlcd_ops.arrange
 * @values: the settings' values; the driver sets the defaults
 */
struct textlcd_chip {
	const struct textlcd_ops *ops;
	const char *name;
	const char *location;
	const char *default_rom;
	bool can_pair;
	bool has_vo;
	bool has_backlight;
	unsigned int reset_us;
	u32 max_contrast;
	u32 contrast;
	u8 selected;
	struct textlcd_layout layout;
	const struct lcd_setting *settings;
	u32 values[TEXTLCD_MAX_VALUES];
};

#endif /* TEXTLCD_TRANSPORT_H */
