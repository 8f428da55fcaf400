/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_CONSOLE_H
#define LCDCTL_CONFIG_CONSOLE_H

#include "device/console.h"

/* console.c: the file that keeps a panel's choice of console for later boots */

/* Returns false if no choice was saved for @display. Exits if the file has a mistake. */
bool console_choice_load(const struct display *display, struct console_choice *choice);
/* Exits with a message if it cannot. */
void console_choice_save(const struct display *display, const struct console_choice *choice);

#endif
