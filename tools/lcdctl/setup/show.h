/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SHOW_H
#define LCDCTL_SHOW_H

#include "setup/drawing.h"
#include "setup/module.h"

/* Until setup ends, text is taken as UTF-8 and the console keeps off the panel. */
void show_start(struct module *module);
void show_text(const struct module *module, const char *text);
/* These dots are the glass's as it is wired, whatever the rotation. */
struct dots blank_glass(const struct module *module);
void show_dots(const struct module *module, struct dots glass);

#endif
