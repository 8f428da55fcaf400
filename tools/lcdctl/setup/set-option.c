// SPDX-License-Identifier: GPL-2.0-only
/* Checks and applies the settings that --set gives. */

#include <string.h>

#include "board/gpio.h"
#include "setup/dialog.h"
#include "setup/steps.h"

#define PAIRED_SIZE	"40x4"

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
		return format("%s %s", module->display ? names : " oled",
			      "pin_rs pin_en pin_en2 pin_d4 pin_d5 pin_d6 pin_d7 pin_rw pin_bl");
	return names;
}

/* As in the overlays, a second enable line means a 40x4 unless a size is given too. */
static void check_second_enable(struct module *module)
{
	const char *pin = overlay_get(&module->given, "pin_en2");
	const char *size = overlay_get(&module->given, "size");

	if (!module->display || !can_have_second_enable(module))
		return;
	if (pin && !size && atoi(pin) != NO_EXPANDER_PIN && strcmp(pin, "none"))
		overlay_set(&module->given, "size", PAIRED_SIZE);
	if (!pin && size && !strcmp(size, PAIRED_SIZE) &&
	    !has_second_enable(module->display->device))
		fail("a " PAIRED_SIZE " needs pin_en2, the pin of its second enable line");
}

void check_given(struct module *module)
{
	const char *known = known_settings(module);

	for (const struct setting *given = module->given.settings; given; given = given->next)
		if (!is_among(given->name, known))
			fail("this display has no setting '%s'%s; it has%s", given->name,
			     module->display ? "" : " before it runs", known);
	check_second_enable(module);
	if (overlay_number(&module->given, "voltage_generator", 0))
		say(GENERATOR_WARNING);
	if (overlay_number(&module->given, "booster", 0))
		say(BOOSTER_WARNING);
}

/* These wait for apply_given_second_enable(), because the backpack's wiring must be known first. */
static bool depends_on_wiring(const struct module *module, const char *setting)
{
	if (!strcmp(setting, "size"))
		return module->chip->backpack && overlay_get(&module->given, "pin_en2");
	return !strcmp(setting, "pin_en2");
}

void apply_given(struct module *module)
{
	for (const char *const *setting = setting_names(module); *setting; setting++) {
		const char *value = overlay_get(&module->given, *setting);

		if (value && !depends_on_wiring(module, *setting))
			setting_set(module, *setting, "%s", *value ? value : "1");
	}
}
