// SPDX-License-Identifier: GPL-2.0-only
/* What backpacks share, whichever their expander: the pin map, the controller and the light. */
#include "backpack.h"

/* Returns the pin's mask, and takes it out of @unused. Sets @error if it is not in there. */
static u32 take_pin(u32 pin, u32 *unused, int *error)
{
	if (pin == BACKPACK_NOT_WIRED)
		return 0;
	if (pin >= SIM_LINES || !(*unused & BIT(pin))) {
		*error = -EINVAL;
		return 0;
	}

	*unused &= ~BIT(pin);
	return BIT(pin);
}

static const struct parallel_ops *find_controller(struct device_node *node)
{
	static const struct parallel_ops *const controllers[] = {
		&sim_st7066u_controller, &sim_ws0010_controller,
	};
	const char *name = sim_st7066u.name;
	unsigned int i;

	of_property_read_string(node, "controller", &name);
	for (i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcmp(controllers[i]->model->name, name))
			return controllers[i];
	return NULL;
}

/* @map has the default for each pin that the node does not name, and @usable is a mask of pins. */
int sim_backpack_wire(struct backpack *pack, struct device_node *node, struct backpack_map map,
		      u32 usable)
{
	const struct parallel_ops *controller = find_controller(node);
	u32 enable2 = sim_property(node, "enable2-pin", BACKPACK_NOT_WIRED);
	u32 enable = sim_property(node, "enable-pin", map.enable);
	struct parallel_bus *bus = &pack->bus;
	u32 *data = &bus->data[PARALLEL_DATA_LINES - ARRAY_SIZE(map.data)];
	unsigned int i;
	int error = 0;

	for (i = 0; i < ARRAY_SIZE(map.data); i++) {
		of_property_read_u32_index(node, "data-pins", i, &map.data[i]);
		data[i] = take_pin(map.data[i], &usable, &error);
		bus->data_mask |= data[i];
	}
	bus->halves[0].enable = take_pin(enable, &usable, &error);
	bus->halves[1].enable = take_pin(enable2, &usable, &error);
	bus->rs = take_pin(sim_property(node, "rs-pin", map.rs), &usable, &error);
	bus->rw = take_pin(sim_property(node, "rw-pin", map.rw), &usable, &error);
	pack->light = take_pin(sim_property(node, "backlight-pin", map.light), &usable, &error);
	pack->light_active_low = of_property_read_bool(node, "backlight-active-low");
	if (error || !controller || !bus->chip.address)
		return -EINVAL;

	bus->on_expander = true;
	bus->chip.needs_every_byte = true;
	return sim_parallel_wire(bus, node, controller);
}

/* The expander calls this when an I2C message begins. */
void sim_backpack_start(struct backpack *pack)
{
	struct parallel_bus *bus = &pack->bus;
	struct parallel_controller *lcd;

	if (!bus->chip.bus_failing)
		return;

	/*
	 * The last message was cut short, so an edge of E that it lacked comes with this
	 * one. That may spoil the timing of a resync, which is not the driver's fault.
	 */
	for (lcd = bus->halves; lcd < bus->halves + bus->count; lcd++)
		lcd->resync = (struct resync){ .disturbed = true };
}

/* Sets the backlight from the pins' @levels. It is off if its pin is not in @driven. */
void sim_backpack_light(struct backpack *pack, u32 levels, u32 driven)
{
	struct sim_chip *chip = &pack->bus.chip;
	u32 active = pack->light_active_low ? ~levels : levels;

	if (pack->light)
		sim_set_backlight(chip, chip->powered && active & driven & pack->light);
}

void sim_backpack_state(struct backpack *pack, enum sim_expander expander,
			struct sim_state *state)
{
	sim_text_state(&pack->bus.chip, state);
	state->look = pack->bus.ops->model->look;
	state->expander = expander;
	state->port = pack->bus.levels;
}
