/* SPDX-License-Identifier: GPL-2.0-only */
/* What the chips that drive an AiP31068 module's backlight share. */
#ifndef LCDSIM_LIGHT_H
#define LCDSIM_LIGHT_H

#include "lcdsim.h"

#define LIGHT_REGISTERS	0x30

struct light {
	struct sim_chip chip;
	u8 regs[LIGHT_REGISTERS];
	u64 written;		/* the registers written since power-on or reset, as a mask */
	bool needs_reset;	/* other software may have left anything in the registers */
	u64 busy_until;
	u8 latched_level;	/* of an SN3193 */

	unsigned int received;	/* how many bytes of this message it has taken */
	u8 pointer;
	bool advances;		/* this message may have values for several registers */
};

static inline struct light *to_light(struct sim_chip *chip)
{
	return container_of(chip, struct light, chip);
}

int sim_light_wire(struct sim_chip *chip, struct device_node *node);
void sim_light_power(struct sim_chip *chip);
bool sim_light_start(struct sim_chip *chip);
void sim_light_reset(struct light *light);
bool sim_light_take(struct light *light, u8 byte, u64 registers);
void sim_light_show(struct light *light, u8 red, u8 green, u8 blue);

#endif
