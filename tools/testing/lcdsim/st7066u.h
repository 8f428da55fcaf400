/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7066U's parallel interface, which either GPIO lines or an I2C expander drive. */
#ifndef LCDSIM_ST7066U_H
#define LCDSIM_ST7066U_H

#include "text.h"

#define ST7066U_DATA_LINES	8

/**
 * struct resync - progress through the ST7066U's start-up sequence
 * @pulses: how many instruction pulses in a row had 0x3 on D4-D7
 * @last_ns: the time of the last of them
 * @last_gap: the time between the last two
 * @complete: three of them came with the waits that the datasheet demands
 * @disturbed: a fault interfered, so waits that are too short are not reported
 *
 * The sequence, called a resync, puts the chip into 8-bit mode from any state.
 */
struct resync {
	unsigned int pulses;
	u64 last_ns, last_gap;
	bool complete;
	bool disturbed;
};

struct st7066u {
	struct sim_text text;

	/* Wiring, as masks of the levels; 0 for a pin that is open or grounded */
	u32 data[ST7066U_DATA_LINES];
	u32 data_mask, rs, rw, enable;
	bool four_wires;
	bool on_expander;
	u32 instruction_ns, ram_write_ns, clear_ns;

	u32 levels;
	u64 rise_ns, fall_ns, data_ns, control_ns;
	bool pulsing;		/* E is high because the host raised it */
	u8 high_nibble;
	bool high_nibble_rs;
	bool needs_resync;
	struct resync resync;
};

static inline struct st7066u *to_st7066u(struct sim_chip *chip)
{
	return container_of(chip, struct st7066u, text.chip);
}

int sim_st7066u_wire(struct st7066u *lcd, struct device_node *node);
void sim_st7066u_power(struct st7066u *lcd, u32 levels);
void sim_st7066u_drive(struct st7066u *lcd, u32 levels);
u32 sim_st7066u_pulled_low(struct st7066u *lcd);
void sim_st7066u_false_pulse(struct sim_chip *chip);
void sim_st7066u_start_in(struct sim_chip *chip, enum sim_start state, u8 nibble);

#endif
