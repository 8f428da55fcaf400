// SPDX-License-Identifier: GPL-2.0-only
/* The PCA9633 of a Grove, Waveshare or DFRobot module. A blinking output counts as lit. */
#include "light.h"

#define MODE1		0x00
#define MODE2		0x01
#define PWM0		0x02
#define GRPPWM		0x06
#define LEDOUT		0x08
#define LAST_REGISTER	0x0c

#define START_UP	(BIT(MODE1) | BIT(MODE2) | BIT(LEDOUT))

#define POINTER_AI	BIT(7)	/* the pointer advances after each value */
#define MODE1_RESET	0x11
#define MODE1_SLEEP	BIT(4)
#define MODE2_RESET	0x05
#define MODE2_BLINK	BIT(5)
#define MODE2_INVERT	BIT(4)

enum output { BLUE, GREEN, RED };

/* Each output has two bits of LEDOUT. */
enum output_mode { OFF, FULLY_ON, OWN_PWM, OWN_AND_GROUP_PWM };

static void pca9633_power(struct sim_chip *chip)
{
	struct light *light = to_light(chip);

	sim_light_power(chip);
	light->regs[MODE1] = MODE1_RESET;
	light->regs[MODE2] = MODE2_RESET;
	light->regs[GRPPWM] = U8_MAX;
}

static u8 duty_of(const u8 *regs, enum output output)
{
	u8 pwm = regs[PWM0 + output];

	switch (regs[LEDOUT] >> 2 * output & GENMASK(1, 0)) {
	case FULLY_ON:
		return U8_MAX;
	case OWN_PWM:
		return pwm;
	case OWN_AND_GROUP_PWM:
		return regs[MODE2] & MODE2_BLINK ? pwm : pwm * regs[GRPPWM] / U8_MAX;
	default:
		return 0;
	}
}

static u8 level_of(struct light *light, enum output output)
{
	u8 duty = duty_of(light->regs, output);

	if ((light->written & START_UP) != START_UP || light->regs[MODE1] & MODE1_SLEEP)
		return 0;
	return light->regs[MODE2] & MODE2_INVERT ? U8_MAX - duty : duty;
}

static void pca9633_write(struct sim_chip *chip, u8 byte)
{
	struct light *light = to_light(chip);

	if (!light->received) {
		light->advances = byte & POINTER_AI;
		byte &= ~POINTER_AI;
	}

	if (sim_light_take(light, byte, GENMASK_ULL(LAST_REGISTER, 0)))
		sim_light_show(light, level_of(light, RED), level_of(light, GREEN),
			       level_of(light, BLUE));
}

static u8 pca9633_read(struct sim_chip *chip)
{
	struct light *light = to_light(chip);

	return light->pointer <= LAST_REGISTER ? light->regs[light->pointer] : 0;
}

const struct sim_model_ops sim_pca9633 = {
	.name = "pca9633",
	.model = SIM_LIGHT,
	.size = sizeof(struct light),
	.max_hz = 400000,
	.wire = sim_light_wire,
	.power = pca9633_power,
	.i2c_start = sim_light_start,
	.i2c_write = pca9633_write,
	.i2c_read = pca9633_read,
};
