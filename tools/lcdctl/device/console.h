/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONSOLE_H
#define LCDCTL_CONSOLE_H

#include "device/panel.h"

/* console.c: putting a Linux console on a panel */

#define NO_CONSOLE		0
#define FIRST_CONSOLE		1
#define DEFAULT_CONSOLE_FONT	"4x6"

/**
 * struct console_choice - what a panel is to do about the Linux console
 * @console: the number of the console to show, or NO_CONSOLE to take them all off the panel
 * @font: as font_find() takes it
 * @to_front: switch to that console
 */
struct console_choice {
	unsigned int console;
	const char *font;
	bool to_front;
};

/* Carries out @choice on a panel, or exits with a message. */
void console_apply(const struct display *display, const struct console_choice *choice);
/* Returns true if any console is mapped to the panel, even one that is not in front. */
bool console_is_on(const struct display *display);
/* Returns true if a desktop or another graphical program is using that console. */
bool console_is_taken(unsigned int console);

/* vt.c: the state of the virtual consoles. Each @fd is an open console. */

/* Returns the number of the console in front, or 0 on a kernel without consoles. */
unsigned int vt_active(void);
/* Returns true if the console @fd is in graphics mode. */
bool vt_is_graphical(int fd);
/* Returns true if the console in front is blanked, whichever console @fd is. */
bool vt_is_blanked(int fd);
/* Restores text mode and the keyboard after a graphical program was killed. */
void vt_reclaim(int fd);
void vt_unblank(int fd);

bool fbcon_is_bound(void);
void fbcon_bind(bool bind);
/* Does nothing without the permission, which our udev rules give to the group "video". */
void fbcon_stop_blinking(void);

#endif
