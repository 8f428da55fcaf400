// SPDX-License-Identifier: GPL-2.0-only
/* The unidentified chip at 0x2d on DFRobot's RGB module V2.0. It needs no start-up. */
#include "light.h"

#define RED	0x01
#define GREEN	0x02
#define BLUE	0x03

static void rgb2d_write(struct sim_chip *chip, u8 byte)
{
	struct light *light = to_light(chip);

	if (sim_light_take(light, byte, GENMASK_ULL(BLUE, RED)))
		sim_light_show(light, light->regs[RED], light->regs[GREEN], light->regs[BLUE]);
}

const struct sim_model_ops sim_rgb2d = {
	.name = "rgb2d",
	.model = SIM_LIGHT,
	.size = sizeof(struct light),
	.max_hz = 400000,
	.wire = sim_light_wire,
	.power = sim_light_power,
	.i2c_start = sim_light_start,
	.i2c_write = rgb2d_write,
};
