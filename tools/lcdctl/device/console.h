/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONSOLE_H
#define LCDCTL_CONSOLE_H

#include "device/panel.h"

/* console.c: putting a Linux console on a panel */

/* A NULL @font leaves the font alone. @show brings the console to the front. */
void console_attach(const struct panel *panel, unsigned int console, const char *font, bool show);
void console_detach(const struct panel *panel);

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
