/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_STEPS_H
#define LCDCTL_SETUP_STEPS_H

#include "setup/module.h"

/* The warnings for the two settings that can harm a module */
#define GENERATOR_WARNING \
	"WARNING: the voltage generator puts about 9 V on the glass, which harms one made for 5 V."
#define BOOSTER_WARNING \
	"WARNING: the booster harms a module whose supply is more than 3.5 V."

/* choose.c: which display to set up */

/* Fills in whatever the command line left open of the chip, the bus and the address. */
void choose_module(struct module *module);

/* pins.c, start-gpio.c, reset.c and bind.c: starting the driver */

/* Asks for a new GPIO module's pins, and starts it if that needs no reboot. */
void set_up_pins(struct module *module);
/* Asks for other pins for a running module's next boot. Returns false if it has no line. */
bool correct_pins(struct module *module);
/* Returns a sentence on why @word names no GPIO on the header, or NULL. */
const char *parse_gpio(const char *word, const char *signal, long *gpio);
/* Like parse_gpio(), but also refuses a GPIO that is in use. */
const char *check_gpio(const char *word, const char *signal, long *gpio);
/* Returns the folder in sysfs that this instance of the overlay has, once it is loaded. */
const char *gpio_device(const struct module *module, int instance);
/* Loads the overlay with the module's parameters. The display stays NULL if it needs a reboot. */
void start_gpio_display(struct module *module);
/* Takes the panel out of reset, and finds its address if it could not answer until then. */
void set_up_reset(struct module *module);
void bind_module(struct module *module);

/* set-option.c: the settings from --set */

void check_given(struct module *module);
void apply_given(struct module *module);

/* text.c and panel.c: all questions about the picture. Each leaves a greeting on the display. */

/* Returns false if the wiring must be wrong, as when the user can read nothing. */
bool adjust_text(struct module *module);
void adjust_panel(struct module *module);

/*
 * size.c, hd44780.c, light.c, voltage.c and contrast.c: single questions. Each ask_ function shows
 * a pattern, asks about it unless --set or --yes has decided, and changes the settings to match.
 */

/* Returns false if a running display on GPIOs needs other pins for the size that it has. */
bool ask_size(struct module *module);
/* Gives a text display the size that reaches every cell which its glass could show. */
void use_all_memory(struct module *module);
/* Also finds a backpack's wiring and backlight. Returns false if the user can read nothing. */
bool ask_hd44780_rom(struct module *module);
/* Returns true for a backpack that runs with a wiring which no known board has. */
bool has_own_wiring(const struct module *module);
void ask_light_polarity(struct module *module);
/* Looks for a chip that drives the backlight, and writes to it only if the user agrees. */
void ask_light_chip(struct module *module);
void ask_pcf2116_rom(struct module *module);
void ask_st7032_supply(struct module *module);
/* The caller shows the pattern for this one, and describes it in @picture. */
void ask_contrast(struct module *module, const char *picture);

/* second-enable.c: the second enable line of a 40x4 */

bool can_have_second_enable(const struct module *module);
/*
 * Gives a backpack that line, and asks for its pin if need be. @swap exchanges the two lines.
 * Returns false for a display on GPIOs that is not wired so, since its pins cannot change.
 */
bool wire_second_enable(struct module *module, bool swap);
/* Takes that line from a backpack that has it. This changes the size. */
void drop_second_enable(struct module *module);
void apply_given_second_enable(struct module *module);

/* save.c: keeping the settings */

enum saving {
	SAVE_IF_TOLD,
	SAVE,
	DO_NOT_SAVE,
};

void warn_if_read_only(void);
/* Nothing is undone after this. Returns true if the next boot will have the settings. */
bool save_module(struct module *module, enum saving saving);

/* use.c: the last question */

/* Keeps saved status pages off the display until setup ends, or this is undone. */
void suspend_status_pages(struct module *module);
/* Asks what the display is to show, if its settings were saved, and says what to do next. */
void choose_use(const struct module *module, bool is_saved);

#endif
