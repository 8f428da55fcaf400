/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_TERMINAL_H
#define LCDCTL_TERMINAL_H

#include "device/display.h"

/* environment.c: telling programs what kind of terminal they have */

/* Sets TERM and its relatives for @display. Exits if the terminfo entry is not installed. */
void terminal_set_environment(const struct display *display);

/* relay.c: running a command on a pseudo-terminal whose output goes to a display */

/*
 * Runs @command, which ends in NULL, and returns its status as waitpid() gives it. If the command
 * succeeds but its output cannot be shown, this exits with a message.
 */
int terminal_run(const struct display *display, char **command);

/* keyboard.c: the terminal from which lcdctl was started */

/*
 * Returns a descriptor that gives each key at once and without an echo. Returns -1 if standard
 * input is not a terminal, or while lcdctl is a background job.
 */
int keyboard_take(void);
/* Puts the terminal back as it was. This also happens at exit(). */
void keyboard_release(void);

#endif
