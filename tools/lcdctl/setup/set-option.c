// SPDX-License-Identifier: GPL-2.0-only
/* Checks and applies the settings that --set gives. */

#include <string.h>

#include "setup/dialog.h"
#include "setup/steps.h"

static bool is_among(const char *name, const char *names)
{
	return strstr(format(" %s ", names), format(" %s ", name));
}

static const char *known_settings(const struct module *module)
{
	const char *names = "";

	for (const char *const *setting = setting_names(module); *setting; setting++)
		if (module->display && setting_get(module, *setting))
			names = format("%s %s", names, *setting);
	if (chip_is_panel(module->chip))
		return format("%s pin_reset", names);
	if (module_is_on_gpios(module) && module->is_new)
		return format("%s pin_rs pin_en pin_d4 pin_d5 pin_d6 pin_d7 pin_rw pin_bl", names);
	return names;
}

void check_given(const struct module *module)
{
	const char *known = known_settings(module);

	for (const struct setting *given = module->given.settings; given; given = given->next)
		if (!is_among(given->name, known))
			fail("this display has no setting '%s'%s; it has%s", given->name,
			     module->display ? "" : " before it runs", known);
	if (overlay_number(&module->given, "voltage_generator", 0))
		say(GENERATOR_WARNING);
	if (overlay_number(&module->given, "booster", 0))
		say(BOOSTER_WARNING);
}

void apply_given(struct module *module)
{
	for (const char *const *setting = setting_names(module); *setting; setting++) {
		const char *value = overlay_get(&module->given, *setting);

		if (value)
			setting_set(module, *setting, "%s", *value ? value : "1");
	}
}
