/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of the expander's pins carries which signal. No I/O. */
#ifndef BACKPACK_PINS_H
#define BACKPACK_PINS_H

#include <linux/bits.h>
#include <linux/types.h>

struct device;

#define BACKPACK_PINS		8
#define BACKPACK_UNWIRED	255

/* A map is an array with the pin of each signal. R/W and those after it may be unwired. */
enum backpack_signal {
	BACKPACK_D4, BACKPACK_D5, BACKPACK_D6, BACKPACK_D7,
	BACKPACK_E, BACKPACK_RS, BACKPACK_RW, BACKPACK_LIGHT,
	BACKPACK_E2,
	BACKPACK_SIGNALS
};

/* Returns the signal's bit in the port, or 0 if it is not wired. */
static inline u8 backpack_bit(const u32 *map, enum backpack_signal signal)
{
	return map[signal] < BACKPACK_PINS ? BIT(map[signal]) : 0;
}

u8 backpack_wired(const u32 *map);
void backpack_free_enable_pins(u32 *map);
void backpack_return_pin(u32 *map, const u32 *old, const u32 *usual);
void backpack_make_room(u32 *map, const u32 *old);
int backpack_check_map(const u32 *map, struct device *dev);

#endif /* BACKPACK_PINS_H */
