// SPDX-License-Identifier: GPL-2.0-only
/* The SGM31323 of a Grove v5 module. What its libraries leave open is as on the KTD2026. */
#include "light.h"

#define CONTROL		0x00
#define CHANNELS	0x04
#define CURRENT0	0x06
#define LAST_REGISTER	0x09

#define CONTROL_RESET	GENMASK(2, 0)
#define RESET_NS	(200 * NSEC_PER_USEC)
#define ALWAYS_ON	1	/* in the two bits that each channel has in CHANNELS */

enum channel { RED, GREEN, BLUE };

static u8 level_of(struct light *light, enum channel channel)
{
	u8 mode = light->regs[CHANNELS] >> 2 * channel & GENMASK(1, 0);

	return !light->needs_reset && mode == ALWAYS_ON ? light->regs[CURRENT0 + channel] : 0;
}

static void sgm31323_write(struct sim_chip *chip, u8 byte)
{
	struct light *light = to_light(chip);

	if (!sim_light_take(light, byte, GENMASK_ULL(LAST_REGISTER, 0)))
		return;

	if (light->pointer == CONTROL && (byte & CONTROL_RESET) == CONTROL_RESET) {
		sim_light_reset(light);
		light->busy_until = chip->now + RESET_NS;
		chip->counts.resets++;
		/* The reset takes the I2C interface with it, before the acknowledge. */
		chip->message.refused = true;
	}
	sim_light_show(light, level_of(light, RED), level_of(light, GREEN), level_of(light, BLUE));
}

const struct sim_model_ops sim_sgm31323 = {
	.name = "sgm31323",
	.model = SIM_LIGHT,
	.size = sizeof(struct light),
	.max_hz = 400000,
	.wire = sim_light_wire,
	.power = sim_light_power,
	.i2c_start = sim_light_start,
	.i2c_write = sgm31323_write,
};
