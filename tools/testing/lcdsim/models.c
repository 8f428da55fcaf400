// SPDX-License-Identifier: GPL-2.0-only
/* Finds the model that a device-tree node names, and makes a chip of it. */
#include <linux/slab.h>

#include "text.h"

static const struct sim_model_ops sim_counter = {
	.name = "counter",
	.model = SIM_COUNTER,
	.size = sizeof(struct sim_chip),
	.max_hz = U32_MAX,
};

#define MODEL_ADDRESS(name)	&sim_##name,

static const struct sim_model_ops *const models[] = {
	&sim_counter,
	SIM_FOR_EACH_MODEL(MODEL_ADDRESS)
};

static const struct sim_model_ops *find_model(struct device_node *node)
{
	unsigned int i;

	if (of_property_read_bool(node, "backpack"))
		return &sim_pcf8574;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (of_property_match_string(node, "lcdsim,model", models[i]->name) == 0)
			return models[i];
	return NULL;
}

/* Builds a zeroed chip, which has only its ops, as @node describes it. */
int sim_chip_wire(struct sim_chip *chip, struct sim_rig *rig, struct device_node *node)
{
	chip->rig = rig;
	chip->name = node->full_name;
	chip->node = node;
	chip->address = sim_property(node, "address", 0);
	chip->supply_line = sim_line(node, "supply-line");
	chip->reset_line = sim_line(node, "reset-line");
	chip->backlight_line = sim_line(node, "backlight-line");
	chip->warm = of_property_read_bool(node, "warm");
	chip->overclocked = of_property_read_bool(node, "overclocked");
	rig->idle_levels |= chip->reset_line;

	return chip->ops->wire ? chip->ops->wire(chip, node) : 0;
}

struct sim_chip *sim_chip_create(struct sim_rig *rig, struct device_node *node)
{
	const struct sim_model_ops *ops = find_model(node);
	struct sim_chip *chip;

	if (!ops) {
		pr_err("lcdsim: %pOFn/%s: unknown lcdsim,model\n", rig->node, node->full_name);
		return ERR_PTR(-EINVAL);
	}

	chip = kzalloc(ops->size, GFP_KERNEL);
	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->ops = ops;
	if (sim_chip_wire(chip, rig, node)) {
		pr_err("lcdsim: %pOFn/%s: the node's properties are not valid for a %s\n",
		       rig->node, chip->name, ops->name);
		kfree(chip);
		return ERR_PTR(-EINVAL);
	}
	return chip;
}

static void log_text_shutdown(struct sim_chip *chip)
{
	struct sim_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	char row[SIM_MAX_COLUMNS + 1];

	if (!state)
		return;

	sim_chip_state(chip, state);
	pr_info("lcdsim: %pOFn/%s at shutdown: lit %d, row 0 \"%s\", backlight %u, IOCON 0x%02x\n",
		chip->rig->node, chip->name, chip->lit, sim_text_first_row(chip->text, row),
		chip->backlight, state->mcp.iocon);
	kfree(state);
}

/* Log the state in which shutdown leaves a chip on I2C. */
void sim_chip_log_shutdown(struct sim_chip *chip)
{
	if (chip->ops->model == SIM_ST7548)
		pr_info("lcdsim: %pOFn/%s at shutdown: lit %d, reset %d, V0 %u mV\n",
			chip->rig->node, chip->name, chip->lit,
			!!(chip->reset_line & ~chip->rig->levels), chip->millivolts);
	else if (chip->address && chip->text)
		log_text_shutdown(chip);
}
