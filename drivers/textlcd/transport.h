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

#define TEXTLCD_COLOURS		3

enum textlcd_colour { TEXTLCD_RED, TEXTLCD_GREEN, TEXTLCD_BLUE };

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
 *	which the core goes back if this fails. Only @chip is put back, so change any
 *	other state in @claim. Log errors against @dev.
 * @claim: Optional. The core has accepted what @arrange did. Get what those settings
 *	need, such as another I2C address, and let go of what they no longer need. If
 *	this fails it must have changed nothing. At probe @old is NULL.
 * @release: Optional. Let go of all that @claim got. This is the last call, at unbind
 *	or after a failed probe. It is also made if @claim never was.
 * @set_backlight: Optional. Switch a backlight that is on the chip's own bus. The core
 *	calls this after every paint, whether or not @lit has changed.
 * @set_external_backlight: Optional. The same for a backlight at an address of its own,
 *	whose failure must not hold up the text. The core logs it and tries again.
 * @set_contrast: Optional. Send &textlcd_chip.contrast, which @sync must also do.
 *	@function is the Function Set instruction that is in force.
 * @lower_lines: Optional. The display is being switched off, and its supply may be cut,
 *	so drive every line low. A high one would feed the chip through its pin.
 * @restore: Optional. The system is going down, or the driver is being unbound. Leave
 *	the chip as other software expects to find it, without changing the glass.
 *
 * All may sleep. The core calls one at a time. Those that can fail return 0 or a
 * negative errno.
 */
struct textlcd_ops {
	int (*sync)(struct textlcd_chip *chip, u8 function);
	int (*write)(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
		     const u8 *data, size_t len);
	int (*flush)(struct textlcd_chip *chip);
	int (*arrange)(struct textlcd_chip *chip, const struct textlcd_chip *old,
		       struct device *dev);
	int (*claim)(struct textlcd_chip *chip, const struct textlcd_chip *old, struct device *dev);
	void (*release)(struct textlcd_chip *chip);
	int (*set_backlight)(struct textlcd_chip *chip, bool lit);
	int (*set_external_backlight)(struct textlcd_chip *chip, bool lit);
	int (*set_contrast)(struct textlcd_chip *chip, u8 function);
	int (*lower_lines)(struct textlcd_chip *chip);
	void (*restore)(struct textlcd_chip *chip);
};

/**
 * struct textlcd_led_info - a backlight that can do more than go on and off
 * @max_level: the top level of each colour; 0 if the backlight is not such a one
 * @has_colours: it has a red, a green and a blue part
 */
struct textlcd_led_info {
	u8 max_level;
	bool has_colours;
};

/**
 * struct textlcd_chip - a controller, to be embedded in its driver's state
 * @ops: how the core talks to it
 * @name: the chip's name, for the greeting
 * @location: where it is, to end the sentence "nothing answers at ..."
 * @default_rom: its character ROM if the firmware has no character-rom property
 * @can_pair: &textlcd_ops.arrange may set &textlcd_layout.paired
 * @has_vo: its contrast is the voltage on a Vo pin, which a PWM may drive
 * @has_backlight: one of the operations that set a backlight reaches one
 * @led: if the backlight can be dimmed or coloured, the core offers it as an LED device
 * @levels: what each colour of that backlight should show while it is lit; set by the
 *	core. One without colours has the same level in all three.
 * @kept_state: as far as the core knows, the module has not lost power or missed a
 *	write since the last paint; set by the core before &textlcd_ops.sync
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
	struct textlcd_led_info led;
	u8 levels[TEXTLCD_COLOURS];
	bool kept_state;
	unsigned int reset_us;
	u32 max_contrast;
	u32 contrast;
	u8 selected;
	struct textlcd_layout layout;
	const struct lcd_setting *settings;
	u32 values[TEXTLCD_MAX_VALUES];
};

#endif /* TEXTLCD_TRANSPORT_H */
