// SPDX-License-Identifier: GPL-2.0-only
/* The questions about a text display's backlight. */

#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"

void ask_light_polarity(struct module *module)
{
	const struct backpack *backpack = module->chip->backpack;
	int dark;

	if (!backpack || !backpack->light_polarity_varies || !must_ask(module, "bl_active_low") ||
	    setting_number(module, "oled"))
		return;
	ask("Is the display's backlight on?");
	offer("Yes, or it has none", NULL);
	dark = offer("No, it is dark", NULL);
	if (pick(0, NULL) == dark)
		setting_set(module, "bl_active_low", "%d",
			    !setting_number(module, "bl_active_low"));
}

/* Returns the chips that answer, except the one in use. An empty entry ends the list. */
static const struct light_chip *find_light_chips(const struct module *module)
{
	const struct light_chip *light = module->chip->light_chips;
	struct light_chip *found;
	size_t count = 0;

	while (light[count].address)
		count++;
	found = allocate(count + 1, sizeof(*found));

	for (count = 0; light->address; light++) {
		enum presence presence;

		if ((long)light->address == setting_number(module, "light"))
			continue;
		presence = probe_address(module->bus, light->address);
		if (presence == PRESENT)
			found[count++] = *light;
		if (presence == HELD)
			say("%s is using 0x%02x, so setup cannot offer it as the backlight.",
			    holder_of(module->bus, light->address), light->address);
		if (presence == UNKNOWN) {
			say("This adapter cannot look for a backlight's chip. %s",
			    "If there is one, give its address, as in --set light=0x62.");
			break;
		}
	}
	return found;
}

static void advise_option(const struct light_chip *light)
{
	say("A chip answers at 0x%02x, and is left alone.", light->address);
	say("If it drives the backlight (%s), give --set light=0x%02x.", light->sold_as,
	    light->address);
}

void ask_light_chip(struct module *module)
{
	const struct light_chip *found, *light;

	if (!module->chip->light_chips || overlay_get(&module->given, "light"))
		return;
	found = find_light_chips(module);
	if (!found->address)
		return;

	/* This question depends on what is on the bus, so it would shift a script's answers. */
	if (module->ask_nothing || !at_terminal()) {
		for (light = found; light->address; light++)
			advise_option(light);
		return;
	}

	ask("This display's backlight may have a chip of its own. Is it listed here? %s",
	    "The driver will write to it, so be sure: other chips have these addresses too.");
	for (light = found; light->address; light++)
		offer(format("Yes, the chip at address 0x%02x (%s)", light->address,
			     light->sold_as), NULL);
	offer("No, or I am not sure: leave the backlight as it is", NULL);
	light = &found[pick(NO_DEFAULT, NULL)];
	if (light->address)
		setting_set(module, "light", "%u", light->address);
}
