// SPDX-License-Identifier: GPL-2.0-only
/* A light's chip: its registers, and the display that it lights. */
#include "light.h"

#define USUAL_DISPLAY_ADDRESS	0x3e

int sim_light_wire(struct sim_chip *chip, struct device_node *node)
{
	chip->display_address = sim_property(node, "display-address", USUAL_DISPLAY_ADDRESS);
	return chip->address ? 0 : -EINVAL;
}

void sim_light_show(struct light *light, u8 red, u8 green, u8 blue)
{
	struct sim_colour colour = { red, green, blue };
	struct sim_chip *display = light->chip.display;

	sim_set_colour(&light->chip, colour);
	if (display) {
		display->now = light->chip.now;
		sim_set_colour(display, colour);
	}
}

void sim_light_reset(struct light *light)
{
	memset(light->regs, 0, sizeof(light->regs));
	light->written = 0;
	light->needs_reset = false;
	light->busy_until = 0;
	light->latched_level = 0;
	sim_light_show(light, 0, 0, 0);
}

/* Power-on resets the chip. But a rig begins as after a reboot, when that may be long ago. */
void sim_light_power(struct sim_chip *chip)
{
	struct light *light = to_light(chip);

	sim_light_reset(light);
	light->needs_reset = !chip->state_unknown && !chip->supply_line;
}

bool sim_light_start(struct sim_chip *chip)
{
	to_light(chip)->received = 0;
	/* A light's messages are the same in any state, so a loss of power excuses nothing. */
	chip->state_unknown = false;
	return true;
}

/*
 * Takes a byte of a message that consists of a register's number and its value. Returns true
 * if it stored a value. @registers is a mask of those that exist.
 */
bool sim_light_take(struct light *light, u8 byte, u64 registers)
{
	struct sim_chip *chip = &light->chip;

	if (!light->received++) {
		light->pointer = byte;
		return false;
	}

	if (light->received > 2) {
		if (!light->advances) {
			sim_violate(chip, SIM_RESERVED, "a second value in one message");
			return false;
		}
		light->pointer++;
	}
	if (light->pointer >= LIGHT_REGISTERS || !(registers & BIT_ULL(light->pointer))) {
		sim_violate(chip, SIM_ADDRESS, "no register 0x%02x", light->pointer);
		return false;
	}
	if (chip->message.start_ns < light->busy_until) {
		sim_violate(chip, SIM_TOO_EARLY, "written %llu ns before its reset has ended",
			    light->busy_until - chip->message.start_ns);
		return false;
	}

	chip->counts.register_writes++;
	light->regs[light->pointer] = byte;
	light->written |= BIT_ULL(light->pointer);
	return true;
}
