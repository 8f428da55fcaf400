// SPDX-License-Identifier: GPL-2.0-only
/* An HD44780's ROM, and the wiring of its backpack: text shows only once that is right. */

#include <string.h>

#include "setup/dialog.h"
#include "setup/questions.h"
#include "setup/show.h"

/* Letters that every ROM has, and codes that each draws in its own way. They fit the narrowest. */
#define SIGNS		"ABC \xe0\xe1\xe2"

/* Likeliest first; in words too, for a console whose font lacks the signs */
static const struct rom {
	const char *name;
	const char *look;
} roms[] = {
	{ "japanese", "ABC αäβ   (alpha, a with two dots, beta)" },
	{ "cyrillic", "ABC ДЦЩ   (three Cyrillic capitals)" },
	{ "european", "ABC βγδ   (beta, gamma, delta)" },
	{ "hd44780-a02", "ABC àáâ   (a with three different accents)" },
	{ "ascii", "ABC and three other signs" },
};

/* The expander's pins for D4 to D7, E, RS, R/W and the light, likeliest first */
struct wiring {
	const char *pins;
	bool light_active_low;
};

static const struct wiring pcf8574_wirings[] = {
	{ "4 5 6 7 2 0 1 3", false },	/* nearly every board */
	{ "0 1 2 3 4 6 5 7", true },	/* mjkdz, GY-IICLCD */
	{ "0 1 2 3 6 4 5 7", true },	/* LCDXIO */
	{}
};

/*
 * Its outputs are push-pull, so R/W high against the data pins is a short. Only WIDE.HK's board
 * has R/W on the expander: it is ruled out first, by the one wiring that is safe on them all.
 */
static const struct wiring mcp23008_wirings[] = {
	{ "0 1 2 3 7 4 5 6", false },	/* WIDE.HK */
	{ "3 4 5 6 2 1 255 7", false },	/* Adafruit */
	{ "0 1 2 3 6 4 255 7", false },	/* JeeLabs */
	{ "5 4 3 2 6 7 255 1", false },	/* Elecfreaks */
	{ "4 5 6 7 3 1 255 0", false },	/* MLT Blue */
	{}
};

static const struct wiring no_wirings[] = { {} };

static const struct wiring *wirings_of(const struct module *module)
{
	if (overlay_get(&module->given, "pins"))
		return no_wirings;
	if (module_is(module, CHIP_PCF8574))
		return pcf8574_wirings;
	return module_is(module, CHIP_MCP23008) ? mcp23008_wirings : no_wirings;
}

bool has_own_wiring(const struct module *module)
{
	const struct wiring *wiring = wirings_of(module);
	const char *pins = fact_get(module, "pins") ?: "";

	if (!wiring->pins)
		return false;
	while (wiring->pins && strcmp(wiring->pins, pins))
		wiring++;
	return !wiring->pins;
}

static void rewire(struct module *module, const struct wiring *wiring)
{
	fact_set(module, "pins", "%s", wiring->pins);
	if (must_ask(module, "bl_active_low"))
		fact_set(module, "bl_active_low", "%d", wiring->light_active_low);
}

/* The known MCP23008 boards all agree. */
static void ask_light(struct module *module)
{
	int dark;

	if (!module_is(module, CHIP_PCF8574) || !must_ask(module, "bl_active_low"))
		return;
	ask("Is the display's backlight on?");
	offer("Yes, or it has none", NULL);
	dark = offer("No, it is dark", NULL);
	if (pick(0, NULL) == dark)
		fact_set(module, "bl_active_low", "%d", !fact_number(module, "bl_active_low"));
}

/* Returns false if the user can read nothing. */
static bool ask_rom(struct module *module, const char *preamble)
{
	int answer, none;

	ask("%sWhat is at the start of the top row?%s", preamble,
	    module_is(module, CHIP_AIP31068) ? "" :
	    " If you see nothing or only blocks, first turn the contrast screw from end to end.");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		offer(roms[i].look, NULL);
	none = offer("No ABC at any contrast", NULL);

	answer = pick(NO_DEFAULT, NULL);
	if (answer != none)
		fact_set(module, "rom", "%s", roms[answer].name);
	return answer != none;
}

bool ask_signs(struct module *module)
{
	const struct wiring *wiring = wirings_of(module);
	const char *first, *preamble = "";
	bool rewired = false;

	if (module->is_unreadable)
		rewire(module, wiring);
	first = fact_get(module, "pins");
	/* With nobody to look, a new MCP23008 is taken for the commonest board. */
	if (module->ask_nothing && module->is_new && wiring == mcp23008_wirings)
		fact_set(module, "pins", "%s", wiring[1].pins);

	show_text(module, SIGNS);
	/* A blue display cannot be read in the dark. */
	ask_light(module);
	if (module->ask_nothing || (!must_ask(module, "rom") && !wiring->pins))
		return true;

	if (wiring == mcp23008_wirings && !strcmp(first, wiring->pins))
		preamble = "First, the wiring that harms no board; Adafruit's shows no ABC yet. ";
	while (!ask_rom(module, preamble)) {
		if (wiring->pins && !strcmp(wiring->pins, first))
			wiring++;
		if (!wiring->pins)
			return false;
		rewire(module, wiring++);
		show_text(module, SIGNS);
		rewired = true;
		preamble = "Setup now tries another maker's wiring. ";
	}
	if (rewired)
		ask_light(module);
	return true;
}
