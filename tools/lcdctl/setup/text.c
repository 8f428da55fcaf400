// SPDX-License-Identifier: GPL-2.0-only
/* The order of the questions about a text display, and its last picture. */

#include <string.h>

#include "device/screen.h"
#include "setup/dialog.h"
#include "setup/show.h"
#include "setup/steps.h"

#define MAX_ROWS	4
#define ABC_PICTURE	"ABC at the start of its top row"
/* The ST7032's ROM has none of these, so each takes a CGRAM slot. A full reset frees the slots. */
#define STAIRS		"▁▂▃▄▅▆▇█"

/* Depending on how the module is strapped, the chip has 8, 6 or no CGRAM slots. */
static void ask_st7032_slots(struct module *module)
{
	static const int slots[] = { 8, 6, 0 };

	if (!must_ask(module, "cgram_slots"))
		return;
	setting_set(module, "cgram_slots", "%d", slots[0]);
	show_text(module, FULL_RESET STAIRS);
	ask("How many steps of this staircase do you see: " STAIRS);
	offer("All eight", NULL);
	offer("Six, and two other characters", NULL);
	offer("No steps, only other characters", NULL);
	setting_set(module, "cgram_slots", "%d", slots[pick(NO_DEFAULT, NULL)]);
}

static void ask_buttons(struct module *module)
{
	if (!setting_get(module, "buttons") || !must_ask(module, "buttons"))
		return;
	ask("Should the five buttons work as the arrow keys and Enter? %s",
	    "They then also type on the console, and the driver reads them 50 times a second.");
	offer("No", NULL);
	offer("Yes", NULL);
	setting_set(module, "buttons", "%d", pick(setting_number(module, "buttons"), NULL));
}

static void show_greeting(const struct module *module)
{
	static const char *const words[MAX_ROWS] = { "Hello", "world", "row 3", "row 4" };
	int room = module->display->width - (int)strlen("<>"), count = module->display->height;
	const char *text = "";
	char *rows[MAX_ROWS];

	for (int row = 0; row < count; row++) {
		int length = strnlen(words[row], MAX(room, 0)), left = (room - length) / 2;

		rows[row] = format("<%*s%-*.*s>", left, "", room - left, length, words[row]);
		text = format("%s%s%s", text, row ? "\n" : "", rows[row]);
	}
	show_text(module, text);
	printf("\nThe display should show this:\n%s", draw_text(rows, count));
}

bool adjust_text(struct module *module)
{
	if (module->chip->family == FAMILY_ST7032) {
		ask_st7032_supply(module);
		ask_contrast(module, ABC_PICTURE);
	} else if (module->chip->family == FAMILY_PCF2116) {
		ask_pcf2116_rom(module);
	} else {
		show_text(module, "ABC");
		ask_light_chip(module);
		ask_contrast(module, ABC_PICTURE);
		if (!ask_hd44780_rom(module))
			return false;
	}
	if (!ask_size(module))
		return false;
	if (module->chip->family == FAMILY_ST7032)
		ask_st7032_slots(module);
	ask_buttons(module);
	apply_given_second_enable(module);
	apply_given(module);
	show_greeting(module);
	return true;
}
