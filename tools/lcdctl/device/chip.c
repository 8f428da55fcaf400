// SPDX-License-Identifier: GPL-2.0-only
/* Looks chips up in the table of descriptors. */

#include <string.h>

#include "device/chip.h"
#include "device/sysfs.h"

const char *const *chip_names(void)
{
	const char **names;
	size_t count = 0;

	while (chips[count].name)
		count++;
	names = allocate(count + 1, sizeof(*names));
	for (size_t i = 0; i < count; i++)
		names[i] = chips[i].name;
	return names;
}

const struct chip *chip_with_id(const char *id)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (!strcmp(id, chip->id) || list_has(chip->other_ids, id))
			return chip;
	return NULL;
}

/* The firmware finds an overlay by its file name, and FAT ignores case. */
const struct chip *chip_of_overlay(const char *overlay)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (!strcasecmp(overlay, chip->overlay))
			return chip;
	return NULL;
}

const struct chip *chip_of_device(const char *device)
{
	const struct chip *chip = chip_with_id(sysfs_string(device, "name") ?: "");

	if (chip)
		return chip;
	return chip_with_id(basename(link_target(device, "driver") ?: ""));
}

bool chip_is_like(const struct chip *a, const struct chip *b)
{
	return a && !strcmp(a->overlay, b->overlay);
}

const struct chip *chip_like_at(const struct chip *chip, unsigned int address)
{
	for (const struct chip *other = chips; other->name; other++)
		if (chip_is_like(other, chip) && chip_can_be_at(other, address))
			return other;
	return NULL;
}

bool chip_can_be_at(const struct chip *chip, unsigned int address)
{
	return address && strchr(chip->addresses, address);
}

bool chip_has_parameter(const struct chip *chip, const char *name)
{
	size_t length = strlen(name);

	for (const char *item = chip->defaults; *item; item += strspn(item, ",")) {
		if (!strncmp(item, name, length) && item[length] == '=')
			return true;
		item += strcspn(item, ",");
	}
	return list_has(chip->own_parameters, name);
}
