/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's parallel bus, which either GPIO lines or an I2C expander drive. */
#ifndef LCDSIM_PARALLEL_H
#define LCDSIM_PARALLEL_H

#include "text.h"

#define PARALLEL_DATA_LINES	8
#define PARALLEL_BOTH_HALVES	GENMASK(SIM_HALVES - 1, 0)

#define PARALLEL_FUNCTION_DL	BIT(4)
#define PARALLEL_FUNCTION_N	BIT(3)
#define PARALLEL_FUNCTION_F	BIT(2)

struct parallel_controller;

/**
 * struct parallel_ops - one kind of controller on the bus
 * @model: the model of that controller on GPIO lines, which has its name and look
 * @power_on_ns: how long after power-on it takes no instruction
 * @clear_ns: how long Clear takes with the oscillator at its nominal 270 kHz
 * @ram_size: the size of its DDRAM
 * @reset: set what differs from the HD44780 after power-on; may be NULL
 * @latch: E fell during a write, and the controller was ready
 * @execute: a whole instruction or byte of data has arrived; return how long it takes
 */
struct parallel_ops {
	const struct sim_model_ops *model;
	u32 power_on_ns;
	u32 clear_ns;
	unsigned int ram_size;
	void (*reset)(struct parallel_controller *lcd);
	void (*latch)(struct parallel_controller *lcd, bool rs, u8 byte);
	u32 (*execute)(struct parallel_controller *lcd, bool rs, u8 byte);
};

/**
 * struct resync - progress through a controller's start-up sequence
 * @pulses: how many pulses in a row had the sequence's nibble on D4-D7
 * @last_ns: the time of the last of them
 * @last_gap: the time between the last two
 * @complete: three of them came with the waits that the ST7066U's datasheet demands
 * @disturbed: a fault interfered, so waits that are too short are not reported
 *
 * The sequence, called a resync, brings the controller into step from any state.
 */
struct resync {
	unsigned int pulses;
	u64 last_ns, last_gap;
	bool complete;
	bool disturbed;
};

struct parallel_controller {
	struct sim_text text;
	struct parallel_bus *bus;
	u32 enable;		/* its own E, as a mask of the bus's levels */

	u64 rise_ns, fall_ns;
	bool pulsing;		/* E is high because the host raised it */
	u8 high_nibble;
	bool high_nibble_rs;
	bool needs_resync;
	struct resync resync;
};

/* A module with one controller, or with two that share everything but E. */
struct parallel_bus {
	struct sim_chip chip;
	const struct parallel_ops *ops;
	struct parallel_controller halves[SIM_HALVES];
	unsigned int count;

	/* Wiring, as masks of the levels; 0 for a pin that is open or grounded */
	u32 data[PARALLEL_DATA_LINES];
	u32 data_mask, rs, rw;
	bool four_wires;
	bool on_expander;
	u32 instruction_ns, ram_write_ns, clear_ns;

	u32 levels;
	u64 data_ns, control_ns;
};

static inline struct parallel_bus *to_parallel_bus(struct sim_chip *chip)
{
	return container_of(chip, struct parallel_bus, chip);
}

static inline u32 parallel_enables(struct parallel_bus *bus)
{
	return bus->halves[0].enable | bus->halves[1].enable;
}

extern const struct parallel_ops sim_st7066u_controller, sim_ws0010_controller;

/* For whatever drives the bus */
int sim_parallel_wire(struct parallel_bus *bus, struct device_node *node,
		      const struct parallel_ops *ops);
void sim_parallel_power(struct parallel_bus *bus, u32 levels);
void sim_parallel_drive(struct parallel_bus *bus, u32 levels);
u32 sim_parallel_pulled_low(struct parallel_bus *bus);
void sim_parallel_false_pulse(struct sim_chip *chip, u32 halves);
void sim_parallel_start_in(struct sim_chip *chip, enum sim_start state, u8 nibble);

/* For the controllers */
void sim_parallel_take(struct parallel_controller *lcd, bool rs, u8 byte);
void sim_parallel_take_junk(struct parallel_controller *lcd, bool rs, u8 byte);
void sim_parallel_resynced(struct parallel_controller *lcd);

/* The operations of a model whose bus is on the rig's GPIO lines */
int sim_parallel_gpio_wire(struct sim_chip *chip, struct device_node *node,
			   const struct parallel_ops *ops);
void sim_parallel_gpio_power(struct sim_chip *chip);
void sim_parallel_gpio_pins(struct sim_chip *chip, u32 old);

#endif
