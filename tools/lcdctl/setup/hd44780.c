// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions about an HD44780's ROM and its backpack. A backpack shows text only with the right
 * wiring, so setup tries each known wiring until the user can read the sample.
 */

#include <string.h>

#include "setup/dialog.h"
#include "setup/show.h"
#include "setup/steps.h"

/* Three letters that every ROM has, and three codes that each ROM draws differently */
#define ROM_SAMPLE	"ABC \xe0\xe1\xe2"

#define CONTRAST_SCREW_HINT \
	" If you see nothing or only blocks, first turn the contrast screw from end to end."

#define NO_CHOICE	(-1)

static const struct wiring no_wirings[] = { {} };

/* Returns the wirings that setup may try. There are none if --set gives the pins. */
static const struct wiring *wirings_of(const struct module *module)
{
	const struct backpack *backpack = module->chip->backpack;

	if (!backpack || !backpack->wirings || overlay_get(&module->given, "pins"))
		return no_wirings;
	return backpack->wirings;
}

bool has_own_wiring(const struct module *module)
{
	const struct wiring *wiring = wirings_of(module);
	const char *pins = setting_get(module, "pins") ?: "";

	if (!wiring->pins)
		return false;
	while (wiring->pins && strcmp(wiring->pins, pins))
		wiring++;
	return !wiring->pins;
}

static void rewire(struct module *module, const struct wiring *wiring)
{
	drop_second_enable(module);
	setting_set(module, "pins", "%s", wiring->pins);
	if (must_ask(module, "bl_active_low"))
		setting_set(module, "bl_active_low", "%d", wiring->light_active_low);
}

/* An OLED needs another start-up, and without it may show anything, even the right sample. */
static int offer_oled(const struct module *module)
{
	if (!setting_get(module, "oled") || !must_ask(module, "oled"))
		return NO_CHOICE;
	if (setting_number(module, "oled"))
		return offer("It is not an OLED after all", NULL);
	return offer("It is an OLED, whose letters glow on black: choose this whatever it shows",
		     NULL);
}

/* Returns false if the user can read nothing. */
static bool ask_rom(struct module *module, const char *preamble)
{
	const struct rom *roms = module->chip->roms;
	bool is_oled = setting_number(module, "oled");
	int answer, none, oled;

	ask("%sWhat is at the start of the top row?%s", preamble,
	    module->chip->has_contrast_screw && !is_oled ? CONTRAST_SCREW_HINT : "");
	for (const struct rom *rom = roms; rom->name; rom++) {
		if (rom->sample)
			offer(format("ABC %s   (%s)", rom->sample, rom->description), NULL);
		else
			offer("ABC and three other characters", NULL);
	}
	none = offer("No ABC on any row, at any contrast", NULL);
	oled = offer_oled(module);

	answer = pick(NO_DEFAULT, NULL);
	if (answer == oled) {
		setting_set(module, "oled", "%d", !is_oled);
		show_text(module, ROM_SAMPLE);
		return ask_rom(module, preamble);
	}
	if (answer != none)
		setting_set(module, "rom", "%s", roms[answer].name);
	return answer != none;
}

/* A chip that has no wiring to get wrong may still lose the later bytes of a message. */
static bool ask_rom_with_single_bytes(struct module *module)
{
	if (module->chip->backpack || !setting_get(module, "single_byte") ||
	    !must_ask(module, "single_byte") || setting_number(module, "single_byte"))
		return false;
	setting_set(module, "single_byte", "1");
	show_text(module, ROM_SAMPLE);
	return ask_rom(module, "Setup now sends one byte at a time. ");
}

bool ask_hd44780_rom(struct module *module)
{
	const struct wiring *wiring = wirings_of(module);
	const char *safe_note = wiring->pins ? module->chip->backpack->safe_wiring_note : NULL;
	const char *first, *preamble = "";
	bool rewired = false;

	if (module->is_unreadable)
		rewire(module, wiring);
	first = setting_get(module, "pins");
	/* Nobody will say what shows, so go from the safe wiring to the commonest one. */
	if (module->ask_nothing && module->is_new && safe_note)
		setting_set(module, "pins", "%s", wiring[1].pins);

	show_text(module, ROM_SAMPLE);
	/* Ask about the backlight first, because a blue display cannot be read without it. */
	ask_light_polarity(module);
	if (module->ask_nothing || (!must_ask(module, "rom") && !wiring->pins))
		return true;

	if (safe_note && !strcmp(first, wiring->pins))
		preamble = format("%s ", safe_note);
	while (!ask_rom(module, preamble)) {
		if (wiring->pins && !strcmp(wiring->pins, first))
			wiring++;
		if (!wiring->pins)
			return ask_rom_with_single_bytes(module);
		rewire(module, wiring++);
		show_text(module, ROM_SAMPLE);
		rewired = true;
		preamble = "Setup now tries another maker's wiring. ";
	}
	if (rewired)
		ask_light_polarity(module);
	return true;
}
