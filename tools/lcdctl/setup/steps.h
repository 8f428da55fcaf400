/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_STEPS_H
#define LCDCTL_STEPS_H

#include "setup/module.h"

/* choose.c: fills in what the command line left open of the chip, the bus and the address. */
void choose_module(struct module *module);

/* pins.c: settles a new GPIO module's pins, and starts it if that needs no reboot. */
void settle_pins(struct module *module);
/* pins.c: gives a running one other pins for the next boot. False if no line makes it. */
bool correct_pins(struct module *module);
/* pins.c: returns why @word names no GPIO on the header, or NULL. */
const char *parse_gpio(const char *word, const char *signal, long *gpio);
/* pins.c: returns why the display cannot have the GPIO that @word names, or NULL. */
const char *check_gpio(const char *word, const char *signal, long *gpio);

/* reset.c: lets the panel out of reset, and finds it if it was silent until then. */
void settle_reset(struct module *module);

/* bind.c */
void bind_module(struct module *module);

/* text.c, panel.c: the questions about the glass. Each leaves a last picture on it. */
void settle_panel(struct module *module);
/* Returns false if the user can read nothing, whatever setup tries. */
bool settle_text(struct module *module);

/* given.c: the facts from the command line */
void check_given(const struct module *module);
void apply_given(struct module *module);

enum saving {
	SAVE_IF_TOLD,
	SAVE,
	DO_NOT_SAVE,
};

/* save.c */
void warn_if_read_only(void);
void save_module(struct module *module, enum saving saving);

#endif
