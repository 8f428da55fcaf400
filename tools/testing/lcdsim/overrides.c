// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rebuilds a chip with some properties of its node overridden, so that one rig can
 * stand for many modules. Tests ask for this with sim_power_up_as().
 */
#include <linux/ctype.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcdsim.h"

#define MAX_PROPERTIES	48
#define MAX_CELLS	8

/* This copy of a node is not in the device tree. Only its list of properties is read. */
struct overridden_node {
	struct device_node node;
	struct property properties[MAX_PROPERTIES];
	__be32 cells[MAX_PROPERTIES][MAX_CELLS];
	unsigned int count;
};

static int parse_cells(struct property *property, __be32 *cells, char *list)
{
	unsigned int count = 0;
	u32 number;

	while (list) {
		if (count == MAX_CELLS || kstrtou32(strsep(&list, ","), 0, &number))
			return -EINVAL;
		cells[count++] = cpu_to_be32(number);
	}
	property->value = cells;
	property->length = count * sizeof(*cells);
	return 0;
}

/* An override is "name", "name=1,0x2" or "name=text", or "-name" to remove a property. */
static int parse_override(struct overridden_node *copy, char *override)
{
	struct property *property = &copy->properties[copy->count];

	if (copy->count == MAX_PROPERTIES)
		return -E2BIG;

	copy->count++;
	property->name = strsep(&override, "=");
	if (!override)
		return 0;
	if (isdigit(*override))
		return parse_cells(property, copy->cells[copy->count - 1], override);

	property->value = override;
	property->length = strlen(override) + 1;
	return 0;
}

static bool is_removed(struct overridden_node *copy, const char *name)
{
	unsigned int i;

	for (i = 0; i < copy->count; i++)
		if (*copy->properties[i].name == '-' &&
		    !strcmp(copy->properties[i].name + 1, name))
			return true;
	return false;
}

/* A lookup finds the first property of a name, so the overrides go before the node's own. */
static int apply_overrides(struct overridden_node *copy, struct device_node *node, char *overrides)
{
	struct property *property;
	unsigned int i;
	int error;

	while (overrides) {
		char *override = strsep(&overrides, " ");

		error = *override ? parse_override(copy, override) : 0;
		if (error)
			return error;
	}

	for_each_property_of_node(node, property) {
		if (is_removed(copy, property->name))
			continue;
		if (copy->count == MAX_PROPERTIES)
			return -E2BIG;
		copy->properties[copy->count++] = (struct property){
			.name = property->name,
			.value = property->value,
			.length = property->length,
		};
	}

	for (i = 1; i < copy->count; i++)
		copy->properties[i - 1].next = &copy->properties[i];
	copy->node.properties = copy->count ? copy->properties : NULL;
	copy->node.full_name = node->full_name;
	return 0;
}

/* A model may point into itself, so a chip cannot be copied, and is wired again in place. */
static int rewire(struct sim_chip *chip, struct device_node *node)
{
	struct sim_chip *trial = sim_chip_create(chip->rig, node);
	const struct sim_model_ops *ops = chip->ops;
	struct device_node *own_node = chip->node;
	struct list_head link = chip->link;
	struct sim_rig *rig = chip->rig;
	bool same_model;
	int error;

	if (IS_ERR(trial))
		return PTR_ERR(trial);
	same_model = trial->ops == ops;
	kfree(trial);
	if (!same_model)
		return -EINVAL;

	spin_lock_irq(&rig->lock);
	memset((void *)chip, 0, ops->size);
	chip->link = link;
	chip->ops = ops;
	error = sim_chip_wire(chip, rig, node);
	chip->node = own_node;
	spin_unlock_irq(&rig->lock);
	return error;
}

/* Rebuilds an unplugged chip from its node and @overrides, which may be NULL and is modified. */
int sim_chip_rebuild(struct sim_chip *chip, char *overrides)
{
	struct overridden_node *copy = kvzalloc(sizeof(*copy), GFP_KERNEL);
	int error;

	if (!copy)
		return -ENOMEM;

	error = apply_overrides(copy, chip->node, overrides);
	if (!error)
		error = rewire(chip, &copy->node);
	if (!error)
		chip->overridden = overrides;
	kvfree(copy);
	return error;
}
