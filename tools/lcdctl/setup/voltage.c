// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions for the PCF2116 and the ST7032, which can generate the voltage for the glass
 * themselves. That harms some modules, so it is never turned on without asking.
 */

#include <string.h>

#include "setup/dialog.h"
#include "setup/show.h"
#include "setup/steps.h"

#define PCF2116_ROM	"pcf2116-c"
#define OTHER_ROM	"ascii"
#define PCF2116_ROW	"ABC ABC ABC ABC ABC ABC"
/*
 * This word turns the generator on. A number or "yes" might have been meant for another question.
 */
#define GENERATOR_WORD	"9V"

static void ask_generator(struct module *module)
{
	ask("Some of these modules stay blank until the chip's voltage generator is on. %s %s %s",
	    GENERATOR_WARNING, "First make sure that the module has 5 V, and turn its contrast",
	    "screw if it has one. Do you want the generator on?");
	if (strcasecmp(read_answer(GENERATOR_WORD " for yes; Enter for no"), GENERATOR_WORD))
		fail("the generator stays off, and the display blank");
	setting_set(module, "voltage_generator", "1");
}

/* ROM C has its letters at other codes than any other ROM, so ABC shows only if that is the ROM. */
void ask_pcf2116_rom(struct module *module)
{
	bool may_switch = must_ask(module, "voltage_generator");

	if (module->ask_nothing || (!must_ask(module, "rom") && !may_switch))
		return;
	/*
	 * Fill all of DDRAM, or a glass with unusual rows would look blank and get the generator.
	 */
	if (must_ask(module, "size"))
		use_all_memory(module);
	setting_set(module, "rom", PCF2116_ROM);
	show_text(module, PCF2116_ROW "\n" PCF2116_ROW);

	for (;; may_switch = false) {
		bool is_on = setting_number(module, "voltage_generator");
		int other, none, answer;

		ask("What does the display show?");
		offer("ABC ABC ABC, or a part of that", NULL);
		other = offer("Other characters, in groups of three", NULL);
		none = offer(is_on ? "No characters: blank, or every dot dark" :
				     "No characters", NULL);
		answer = pick(NO_DEFAULT, NULL);
		if (answer == other)
			setting_set(module, "rom", OTHER_ROM);
		if (answer != none)
			return;

		if (!may_switch)
			fail("check the display's supply, and its contrast screw if it has one");
		if (is_on)
			setting_set(module, "voltage_generator", "0");
		else
			ask_generator(module);
	}
}

/* The booster is offered only to a glass that is blank without it. */
void ask_st7032_supply(struct module *module)
{
	int low;

	show_text(module, "ABC");
	if (!must_ask(module, "booster") || setting_number(module, "booster"))
		return;
	ask("Do you see ABC? If not, follow the wire from the module's VDD: on 3.3 V it %s %s",
	    "needs the chip's booster.", BOOSTER_WARNING);
	offer("Yes", NULL);
	low = offer("Not yet, and VDD goes to 3.3 V (pin 1 or 17 of the header)", NULL);
	offer("Not yet, and VDD goes to 5 V (pin 2 or 4), or I am not sure", NULL);
	if (pick(NO_DEFAULT, NULL) == low)
		setting_set(module, "booster", "1");
}
