// SPDX-License-Identifier: GPL-2.0-only
/* The rigs under /lcdsim in the device tree, and plugging them in and out. */
#include <linux/of_platform.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcdsim.h"

static LIST_HEAD(rigs);

/* These parts are added first and in this order, because the others depend on them. */
static const char *const part_order[] = { "gpio", "supply", "backlight", "pwm", "i2c" };

/* @name is "rig", for its first chip that is no light, or "rig/chip". */
struct sim_chip *sim_chip_find(const char *name)
{
	const char *end = strchrnul(name, '/');
	struct sim_chip *chip;
	struct sim_rig *rig;

	list_for_each_entry(rig, &rigs, link) {
		if (strlen(rig->node->full_name) != end - name ||
		    strncmp(rig->node->full_name, name, end - name))
			continue;

		list_for_each_entry(chip, &rig->chips, link)
			if (*end ? !strcmp(chip->name, end + 1) : chip->ops->model != SIM_LIGHT)
				return chip;
	}
	return NULL;
}

/* Returns the chip that has this I2C address, or NULL. */
struct sim_chip *sim_chip_at(struct sim_rig *rig, u32 address)
{
	struct sim_chip *chip;

	list_for_each_entry(chip, &rig->chips, link)
		if (chip->address && chip->address == address)
			return chip;
	return NULL;
}

struct sim_rig *sim_rig_of(struct device *part)
{
	struct sim_rig *rig;

	list_for_each_entry(rig, &rigs, link)
		if (rig->node == part->of_node->parent)
			return rig;
	return NULL;
}

struct sim_part *sim_part_find(struct sim_rig *rig, const char *name)
{
	unsigned int i;

	for (i = 0; i < rig->part_count; i++)
		if (!strcmp(rig->parts[i].node->full_name, name))
			return &rig->parts[i];
	return NULL;
}

bool sim_part_broken(struct device *part)
{
	return READ_ONCE(sim_part_find(sim_rig_of(part), part->of_node->full_name)->broken);
}

static int add_part(struct sim_rig *rig, struct sim_part *part)
{
	char name[2 * SIM_NAME_SIZE];

	if (part->device)
		return 0;

	snprintf(name, sizeof(name), "%s.%s", rig->node->full_name, part->node->full_name);
	part->device = of_platform_device_create(part->node, name, NULL);
	return part->device ? 0 : -ENODEV;
}

static void remove_part(struct sim_part *part)
{
	if (part->device)
		of_platform_device_destroy(&part->device->dev, NULL);
	part->device = NULL;
}

/* An empty @name adds every part. */
int sim_rig_add(struct sim_rig *rig, const char *name)
{
	struct sim_part *part = sim_part_find(rig, name);
	unsigned int i;
	int error = 0;

	if (*name)
		return part ? add_part(rig, part) : -ENOENT;

	for (i = 0; i < rig->part_count && !error; i++)
		error = add_part(rig, &rig->parts[i]);
	return error;
}

int sim_rig_remove(struct sim_rig *rig, const char *name)
{
	struct sim_part *part = sim_part_find(rig, name);

	if (!part)
		return -ENOENT;
	remove_part(part);
	return 0;
}

void sim_rig_clear_faults(struct sim_rig *rig)
{
	struct sim_chip *chip;
	unsigned int i;

	spin_lock_irq(&rig->lock);
	list_for_each_entry(chip, &rig->chips, link) {
		chip->pending.armed = false;
		chip->never_acks = false;
		WRITE_ONCE(chip->stalled, false);
	}
	spin_unlock_irq(&rig->lock);

	for (i = 0; i < rig->part_count; i++)
		WRITE_ONCE(rig->parts[i].broken, false);
	wake_up_all(&rig->faults_cleared);
}

/* Cuts or restores the power of @chip and of its light. The caller holds the rig's lock. */
void sim_module_lose_power(struct sim_chip *chip, bool lost)
{
	struct sim_chip *light;

	sim_chip_lose_power(chip, lost);
	list_for_each_entry(light, &chip->rig->chips, link) {
		if (light->display != chip)
			continue;
		light->now = chip->now;
		sim_chip_lose_power(light, lost);
	}
}

/* A light shares the supply of its display. */
static void connect_light(struct sim_chip *light)
{
	light->display = sim_chip_at(light->rig, light->display_address);
	if (light->display)
		light->supply_line = light->display->supply_line;
}

static void replace_events(struct sim_chip *chip, struct sim_event *events)
{
	spin_lock_irq(&chip->rig->lock);
	swap(chip->events, events);
	chip->event_count = 0;
	spin_unlock_irq(&chip->rig->lock);
	kvfree(events);
}

void sim_rig_unplug(struct sim_rig *rig)
{
	unsigned int i = rig->part_count;
	struct sim_chip *chip;

	sim_rig_clear_faults(rig);
	while (i--)
		remove_part(&rig->parts[i]);
	list_for_each_entry(chip, &rig->chips, link)
		replace_events(chip, NULL);
	rig->up = false;
	rig->generation++;
}

/* @overrides, unless it is NULL, applies to the chip @target until the next power-up. */
int sim_rig_power_up(struct sim_rig *rig, u32 seed, struct sim_chip *target, char *overrides)
{
	struct sim_event *events;
	struct sim_chip *chip;

	sim_rig_unplug(rig);

	list_for_each_entry(chip, &rig->chips, link) {
		char *own_overrides = chip == target ? overrides : NULL;
		int error;

		if (own_overrides || chip->overridden) {
			error = sim_chip_rebuild(chip, own_overrides);
			if (error)
				return error;
		}

		events = kvmalloc_array(SIM_MAX_EVENTS, sizeof(*events), GFP_KERNEL);
		if (!events)
			return -ENOMEM;
		replace_events(chip, events);
	}

	spin_lock_irq(&rig->lock);
	rig->levels = rig->idle_levels;
	rig->read_mask = 0;
	rig->adapter_flags = SIM_CAN_IGNORE_NAK;
	rig->max_write_len = 0;
	rig->pwm_enabled = false;
	rig->pwm_period_ns = 0;
	rig->pwm_duty_ns = 0;
	list_for_each_entry(chip, &rig->chips, link) {
		connect_light(chip);
		sim_chip_power_up(chip, seed);
	}
	spin_unlock_irq(&rig->lock);

	rig->up = true;
	return 0;
}

static int list_part(struct sim_rig *rig, struct device_node *node)
{
	if (rig->part_count == SIM_MAX_PARTS) {
		pr_err("lcdsim: %pOF has more than %d parts\n", rig->node, SIM_MAX_PARTS);
		return -EINVAL;
	}
	rig->parts[rig->part_count++].node = of_node_get(node);
	return 0;
}

static int list_child(struct sim_rig *rig, struct device_node *node)
{
	struct sim_chip *chip;

	if (sim_part_find(rig, node->full_name))
		return 0;
	if (!of_get_property(node, "lcdsim,model", NULL))
		return list_part(rig, node);

	chip = sim_chip_create(rig, node);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	list_add_tail(&chip->link, &rig->chips);
	return 0;
}

/*
 * fw_devlink would hold a driver back until its suppliers are there, but only
 * the first time. Have it read the rig now and drop the links, so that every
 * plugging is alike and the drivers' own deferral is what gets tested.
 */
static void drop_firmware_links(struct sim_rig *rig)
{
	struct platform_device *device = of_platform_device_create(rig->node, "lcdsim-rig", NULL);

	if (device)
		of_platform_device_destroy(&device->dev, NULL);
	fw_devlink_purge_absent_suppliers(of_fwnode_handle(rig->node));
}

static int create_rig(struct device_node *node)
{
	struct device_node *child;
	struct sim_rig *rig;
	unsigned int i;
	int error;

	rig = kzalloc(sizeof(*rig), GFP_KERNEL);
	if (!rig)
		return -ENOMEM;

	rig->node = of_node_get(node);
	rig->i2c_bus = -1;
	INIT_LIST_HEAD(&rig->chips);
	mutex_init(&rig->plug_lock);
	spin_lock_init(&rig->lock);
	init_waitqueue_head(&rig->faults_cleared);
	list_add_tail(&rig->link, &rigs);

	for (i = 0; i < ARRAY_SIZE(part_order); i++) {
		child = of_get_child_by_name(node, part_order[i]);
		if (child)
			list_part(rig, child);
		of_node_put(child);
	}
	for_each_available_child_of_node(node, child) {
		error = list_child(rig, child);
		if (error) {
			of_node_put(child);
			return error;
		}
	}

	if (!of_property_read_bool(node, "plugged")) {
		drop_firmware_links(rig);
		return 0;
	}

	error = sim_rig_power_up(rig, 1, NULL, NULL);
	if (error)
		return error;

	return sim_rig_add(rig, "");
}

int sim_rigs_create(void)
{
	struct device_node *top = of_find_node_by_path("/lcdsim");
	struct device_node *node;
	int error = 0;

	if (!top) {
		pr_err("lcdsim: the device tree has no /lcdsim\n");
		return -ENODEV;
	}

	for_each_available_child_of_node(top, node) {
		error = create_rig(node);
		if (error) {
			of_node_put(node);
			break;
		}
	}
	of_node_put(top);

	if (error)
		sim_rigs_destroy();
	return error;
}

void sim_rigs_destroy(void)
{
	struct sim_chip *chip, *next_chip;
	struct sim_rig *rig, *next_rig;

	list_for_each_entry_safe(rig, next_rig, &rigs, link) {
		sim_rig_unplug(rig);
		list_for_each_entry_safe(chip, next_chip, &rig->chips, link)
			kfree(chip);
		while (rig->part_count--)
			of_node_put(rig->parts[rig->part_count].node);
		of_node_put(rig->node);
		list_del(&rig->link);
		kfree(rig);
	}
}
