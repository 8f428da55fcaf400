// SPDX-License-Identifier: GPL-2.0-only
/* What backpacks share, whichever their expander: the pin map and the light. */
#include "backpack.h"

/* Returns the pin's mask. Sets @error if the pin does not exist or is already in @taken. */
static u8 take_pin(u32 pin, u8 *taken, int *error)
{
	if (pin == BACKPACK_NOT_WIRED)
		return 0;
	if (pin >= BACKPACK_PINS || *taken & BIT(pin)) {
		*error = -EINVAL;
		return 0;
	}

	*taken |= BIT(pin);
	return BIT(pin);
}

/* @map has the default for each pin that the node does not name. */
int sim_backpack_wire(struct backpack *pack, struct device_node *node, struct backpack_map map)
{
	struct st7066u *lcd = &pack->lcd;
	u32 *data = &lcd->data[ST7066U_DATA_LINES - ARRAY_SIZE(map.data)];
	unsigned int i;
	int error = 0;
	u8 taken = 0;

	for (i = 0; i < ARRAY_SIZE(map.data); i++) {
		of_property_read_u32_index(node, "data-pins", i, &map.data[i]);
		data[i] = take_pin(map.data[i], &taken, &error);
	}
	lcd->data_mask = taken;
	lcd->enable = take_pin(sim_property(node, "enable-pin", map.enable), &taken, &error);
	lcd->rs = take_pin(sim_property(node, "rs-pin", map.rs), &taken, &error);
	lcd->rw = take_pin(sim_property(node, "rw-pin", map.rw), &taken, &error);
	pack->light = take_pin(sim_property(node, "backlight-pin", map.light), &taken, &error);
	pack->light_active_low = of_property_read_bool(node, "backlight-active-low");
	if (error || !lcd->text.chip.address)
		return -EINVAL;

	lcd->on_expander = true;
	lcd->text.chip.needs_every_byte = true;
	return sim_st7066u_wire(lcd, node);
}

/* The expander calls this when an I2C message begins. */
void sim_backpack_start(struct backpack *pack)
{
	/*
	 * If the last message was cut short, an edge of E that it lacked comes with this
	 * one. That may spoil the timing of a resync, which is not the driver's fault.
	 */
	if (pack->lcd.text.chip.bus_failing)
		pack->lcd.resync = (struct resync){ .disturbed = true };
}

/* Sets the backlight from the pins' @levels. It is off if its pin is not in @driven. */
void sim_backpack_light(struct backpack *pack, u8 levels, u8 driven)
{
	struct sim_chip *chip = &pack->lcd.text.chip;
	u8 active = pack->light_active_low ? ~levels : levels;

	if (pack->light)
		sim_set_backlight(chip, chip->powered && active & driven & pack->light);
}

void sim_backpack_state(struct backpack *pack, enum sim_expander expander,
			struct sim_state *state)
{
	sim_text_state(&pack->lcd.text.chip, state);
	state->expander = expander;
	state->port = pack->lcd.levels;
}
