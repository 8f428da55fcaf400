// SPDX-License-Identifier: GPL-2.0-only
/* The SN3193 of a Waveshare or DFRobot module of one colour, which is on its output 1. */
#include "light.h"

#define SHUTDOWN	0x00
#define MODE		0x02
#define CURRENT		0x03
#define PWM1		0x04
#define UPDATE		0x07
#define LAST_REGISTER	0x1d
#define RESET		0x2f

#define START_UP	(BIT(SHUTDOWN) | BIT(MODE) | BIT(CURRENT))

#define OUTPUTS_ON	0x20	/* in SHUTDOWN */
#define STEADY		0x00	/* in MODE */
#define DFROBOTS_LIMIT	0x04	/* in CURRENT; lower than Waveshare's */

static bool is_started(struct light *light)
{
	return !light->needs_reset && (light->written & START_UP) == START_UP &&
	       light->regs[SHUTDOWN] == OUTPUTS_ON && light->regs[MODE] == STEADY;
}

static void sn3193_write(struct sim_chip *chip, u8 byte)
{
	struct light *light = to_light(chip);
	u8 level;

	if (!sim_light_take(light, byte, GENMASK_ULL(LAST_REGISTER, 0) | BIT_ULL(RESET)))
		return;

	if (light->pointer == RESET) {
		sim_light_reset(light);
		chip->counts.resets++;
	}
	if (light->pointer == UPDATE)
		light->latched_level = light->regs[PWM1];

	level = is_started(light) ? light->latched_level : 0;
	if (level && light->regs[CURRENT] != DFROBOTS_LIMIT)
		sim_violate(chip, SIM_OVERVOLTAGE, "lit with another current than DFRobot's");
	sim_light_show(light, level, level, level);
}

const struct sim_model_ops sim_sn3193 = {
	.name = "sn3193",
	.model = SIM_LIGHT,
	.size = sizeof(struct light),
	.max_hz = 400000,
	.wire = sim_light_wire,
	.power = sim_light_power,
	.i2c_start = sim_light_start,
	.i2c_write = sn3193_write,
};
