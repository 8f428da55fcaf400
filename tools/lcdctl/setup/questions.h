/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_QUESTIONS_H
#define LCDCTL_QUESTIONS_H

#include "setup/module.h"

/* Each shows a pattern, asks about it unless told the answer, and sets what follows from it. */
void ask_size(struct module *module);
/* HD44780s: also a backpack's wiring and light. Returns false if nothing can be read. */
bool ask_signs(struct module *module);
void ask_pcf2116_signs(struct module *module);
void ask_st7032_supply(struct module *module);

/* The caller has put a pattern on the glass, and describes it in @picture. */
void ask_contrast(struct module *module, const char *picture);

/* Whether this is a backpack that runs with the wiring of no known board */
bool has_own_wiring(const struct module *module);

/* Gives a text display the size that reaches every cell which its glass could show. */
void use_all_memory(struct module *module);

#endif
