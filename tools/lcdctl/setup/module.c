// SPDX-License-Identifier: GPL-2.0-only
/* Reads and changes what a running driver believes about its module. */

#include <stdarg.h>
#include <string.h>

#include "device/sysfs.h"
#include "setup/module.h"
#include "setup/system.h"

/* In the order in which to write them: a size or the booster resets some that follow. */
const char *const facts[] = {
	"single_byte", "min_osc_hz", "pins", "bl_active_low", "size", "split_line", "row_addresses",
	"split_gap", "rom", "voltage_generator", "booster", "follower_ratio", "cgram_slots",
	"data_order", "mirror_x", "mirror_y", "column_offset", "page_offset", "bias", "rotate",
	"contrast", NULL
};

const char *module_device(const struct module *module)
{
	if (module->display)
		return module->display->device;
	return client_folder(module->bus, module->address);
}

static const char *attribute_of(const char *fact)
{
	return strcmp(fact, "rom") ? fact : "character_rom";
}

static const char *folder_of(const struct module *module, const char *fact)
{
	const struct display *display = module->display;

	return exists(display->settings, attribute_of(fact)) ? display->settings : display->device;
}

const char *fact_get(const struct module *module, const char *fact)
{
	return sysfs_string(folder_of(module, fact), attribute_of(fact));
}

long fact_number(const struct module *module, const char *fact)
{
	return strtol(fact_get(module, fact) ?: "0", NULL, 10);
}

int fact_try(struct module *module, const char *fact, const char *value)
{
	int error;

	if (!strcmp(fact_get(module, fact) ?: "", value))
		return 0;
	error = sysfs_try_write(folder_of(module, fact), attribute_of(fact), value);
	if (!strcmp(fact, "size") || !strcmp(fact, "rotate"))
		module->display = display_at(module->display->device) ?: module->display;
	return error;
}

void fact_set(struct module *module, const char *fact, const char *fmt, ...)
{
	const char *value;
	va_list args;
	int error;

	va_start(args, fmt);
	value = format_list(fmt, args);
	va_end(args);
	error = fact_try(module, fact, value);
	if (error)
		fail("%s does not take %s=%s: %s", module->display->name, fact, value,
		     strerror(error));
}
