// SPDX-License-Identifier: GPL-2.0-only
/* Reads and changes the settings of a running display. */

#include <stdarg.h>
#include <string.h>

#include "device/sysfs.h"
#include "setup/module.h"
#include "setup/system.h"

/* A new size resets some of the settings that follow it, so the order matters. */
static const char *const shared_settings[] = {
	"oled", "single_byte", "min_osc_hz", "pins", "pin_en2", "bl_active_low", "size",
	"split_line", "row_addresses", "split_gap", "rom",
};

const char *const *setting_names(const struct module *module)
{
	const char *const *own = module->chip->own_attributes;
	size_t count = ARRAY_SIZE(shared_settings), own_count = 0;
	const char **names;

	while (own && own[own_count])
		own_count++;
	names = allocate(count + own_count + 2, sizeof(*names));
	memcpy(names, shared_settings, sizeof(shared_settings));
	for (size_t i = 0; i < own_count; i++)
		names[count++] = own[i];
	/* The contrast comes last, because a chip's own settings can reset it. */
	names[count] = "contrast";
	return names;
}

const char *module_device(const struct module *module)
{
	if (module->display)
		return module->display->device;
	return client_folder(module->bus, module->address);
}

static const char *attribute_of(const char *setting)
{
	return strcmp(setting, "rom") ? setting : "character_rom";
}

static const char *folder_of(const struct module *module, const char *setting)
{
	const struct display *display = module->display;

	if (exists(display->settings, attribute_of(setting)))
		return display->settings;
	return display->device;
}

const char *setting_get(const struct module *module, const char *setting)
{
	return sysfs_string(folder_of(module, setting), attribute_of(setting));
}

long setting_number(const struct module *module, const char *setting)
{
	return strtol(setting_get(module, setting) ?: "0", NULL, 10);
}

int setting_try(struct module *module, const char *setting, const char *value)
{
	int error;

	if (!strcmp(setting_get(module, setting) ?: "", value))
		return 0;
	error = sysfs_try_write(folder_of(module, setting), attribute_of(setting), value);
	if (!strcmp(setting, "size") || !strcmp(setting, "rotate"))
		module->display = display_at(module->display->device) ?: module->display;
	return error;
}

void setting_set(struct module *module, const char *setting, const char *fmt, ...)
{
	const char *value;
	va_list args;
	int error;

	va_start(args, fmt);
	value = format_list(fmt, args);
	va_end(args);
	error = setting_try(module, setting, value);
	if (error)
		fail("%s does not take %s=%s: %s", module->display->name, setting, value,
		     strerror(error));
}
