// SPDX-License-Identifier: GPL-2.0-only
/* Which of the expander's pins carries which signal. No I/O. */

#include <linux/bitops.h>
#include <linux/device.h>

#include "pins.h"

static const char *const backpack_properties[BACKPACK_SIGNALS] = {
	"data-pins (D4)", "data-pins (D5)", "data-pins (D6)", "data-pins (D7)",
	"enable-pin", "rs-pin", "rw-pin", "backlight-pin", "enable2-pin",
};

u8 backpack_wired(const u32 *map)
{
	unsigned int signal;
	u8 bits = 0;

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++)
		bits |= backpack_bit(map, signal);

	return bits;
}

/* There is no ninth pin for a 40x4's second enable line, so R/W or the backlight gives one up. */
void backpack_free_enable_pins(u32 *map)
{
	u8 enables = backpack_bit(map, BACKPACK_E) | backpack_bit(map, BACKPACK_E2);

	if (!backpack_bit(map, BACKPACK_E2))
		return;

	if (backpack_bit(map, BACKPACK_RW) & enables)
		map[BACKPACK_RW] = BACKPACK_UNWIRED;
	if (backpack_bit(map, BACKPACK_LIGHT) & enables)
		map[BACKPACK_LIGHT] = BACKPACK_UNWIRED;
}

/*
 * If the second enable line has left its pin free, R/W or the backlight gets it back. An
 * R/W that is no longer driven low would make the LCD drive its data lines against the
 * expander's. So R/W comes first, unless the board's @usual map has the backlight there.
 */
void backpack_return_pin(u32 *map, const u32 *old, const u32 *usual)
{
	u32 pin = old[BACKPACK_E2];
	bool light_had_none = !backpack_bit(old, BACKPACK_LIGHT);

	if (!(backpack_bit(old, BACKPACK_E2) & ~backpack_wired(map)))
		return;

	if (light_had_none && (pin == usual[BACKPACK_LIGHT] || backpack_bit(old, BACKPACK_RW)))
		map[BACKPACK_LIGHT] = pin;
	else if (!backpack_bit(old, BACKPACK_RW))
		map[BACKPACK_RW] = pin;
}

/*
 * sysfs changes one pin at a time. If that has put a signal on another's pin, the other
 * signal moves to a free pin. Without this, a map that uses all eight pins could not be
 * changed, because every step would be refused.
 */
void backpack_make_room(u32 *map, const u32 *old)
{
	unsigned int signal, free_pin, moved = 0, moves = 0;

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++) {
		if (map[signal] != old[signal]) {
			moved = signal;
			moves++;
		}
	}
	if (moves != 1 || !backpack_bit(map, moved))
		return;

	free_pin = backpack_bit(old, moved) ? old[moved] : ffz(backpack_wired(map));
	if (free_pin >= BACKPACK_PINS)
		return;

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++)
		if (signal != moved && map[signal] == map[moved])
			map[signal] = free_pin;
}

/* Returns 0, or an error that has been logged. */
int backpack_check_map(const u32 *map, struct device *dev)
{
	unsigned int signal, other;

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++) {
		bool optional = signal >= BACKPACK_RW;

		if (optional && map[signal] == BACKPACK_UNWIRED)
			continue;
		if (!backpack_bit(map, signal))
			return dev_err_probe(dev, -EINVAL, "%s is %u, but must be 0 to 7%s\n",
					     backpack_properties[signal], map[signal],
					     optional ? ", or 255 for none" : "");

		for (other = 0; other < signal; other++)
			if (map[other] == map[signal])
				return dev_err_probe(dev, -EINVAL, "%s and %s are both pin %u\n",
						     backpack_properties[other],
						     backpack_properties[signal], map[signal]);
	}

	return 0;
}
