// SPDX-License-Identifier: GPL-2.0-only
/*
 * The second enable line of a 40x4, which has a controller for each pair of rows. A backpack has no
 * pin to spare for it, so it usually takes that of R/W, and R/W goes to ground.
 */

#include <string.h>

#include "board/gpio.h"
#include "setup/dialog.h"
#include "setup/steps.h"

#define EXPANDER_PINS	8

/* The signals that cannot give up their pin */
static const char *const needed_signals[] = {
	"pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en", "pin_rs",
};

static const char *signal_on_pin(const struct module *module, long pin)
{
	for (size_t i = 0; i < ARRAY_SIZE(needed_signals); i++)
		if (setting_number(module, needed_signals[i]) == pin)
			return needed_signals[i];
	return NULL;
}

/* Returns NULL, or a sentence on why @word names no pin for the line. */
static const char *check_pin(const struct module *module, const char *word)
{
	char *end;
	long pin = strtol(word, &end, 10);

	if (end == word || *end || pin < 0 || pin >= EXPANDER_PINS)
		return format("the second enable line needs a pin from 0 to %d, not '%s'",
			      EXPANDER_PINS - 1, word);
	if (signal_on_pin(module, pin))
		return format("the second enable line cannot have pin %ld, which is %s", pin,
			      signal_on_pin(module, pin));
	return NULL;
}

/* Returns the pin that the line most probably has, or "" if a wrong guess could do harm. */
static const char *usual_pin(const struct module *module)
{
	long rw = setting_number(module, "pin_rw"), light = setting_number(module, "pin_bl");

	for (int pin = 0; pin < EXPANDER_PINS; pin++)
		if (!signal_on_pin(module, pin) && pin != rw && pin != light)
			return format("%d", pin);
	return module->chip->backpack->has_push_pull_outputs ? "" : format("%ld", rw);
}

static const char *ask_pin(const struct module *module)
{
	const char *usual = usual_pin(module), *answer, *error;

	ask("A 40x4 has two enable lines, and its R/W must go to ground. %s %ld. %s",
	    "One line is on the backpack's pin", setting_number(module, "pin_en"),
	    "Which pin of the backpack's chip has the other?");
	do {
		answer = read_answer(format("0 to %d%s%s", EXPANDER_PINS - 1,
					    *usual ? "; Enter for " : "", usual));
		if (!*answer)
			answer = usual;
		error = check_pin(module, answer);
		if (error)
			refuse("%s", error);
	} while (error);
	return answer;
}

bool can_have_second_enable(const struct module *module)
{
	return module_is_on_gpios(module) || setting_get(module, "pin_en2");
}

bool wire_second_enable(struct module *module, bool swap)
{
	bool is_wired = has_second_enable(module->display->device);

	if (module_is_on_gpios(module))
		return is_wired && !swap;
	if (!is_wired)
		setting_set(module, "pin_en2", "%s", ask_pin(module));
	/* The driver gives the second line the pin that the first has left. */
	if (swap)
		setting_set(module, "pin_en", "%s", setting_get(module, "pin_en2"));
	return true;
}

void drop_second_enable(struct module *module)
{
	const char *pin = setting_get(module, "pin_en2");

	if (!pin || atoi(pin) == NO_EXPANDER_PIN)
		return;
	use_all_memory(module);
	/* The driver returns the pin to R/W or to the backlight. */
	setting_set(module, "pin_en2", "%d", NO_EXPANDER_PIN);
}

void apply_given_second_enable(struct module *module)
{
	const char *pin = overlay_get(&module->given, "pin_en2"), *error;

	if (!pin || module_is_on_gpios(module))
		return;
	if (atoi(pin) == NO_EXPANDER_PIN || !strcmp(pin, "none")) {
		drop_second_enable(module);
	} else {
		error = check_pin(module, pin);
		if (error)
			fail("%s", error);
		setting_set(module, "pin_en2", "%s", pin);
	}
	if (overlay_get(&module->given, "size"))
		setting_set(module, "size", "%s", overlay_get(&module->given, "size"));
}
