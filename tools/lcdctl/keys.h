/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

enum key {
	KEY_OTHER,
	KEY_MORE,
	KEY_LESS,
	KEY_MUCH_MORE,
	KEY_MUCH_LESS,
	KEY_BACK,
	KEY_ACCEPT,
	KEY_CANCEL,
};

/* The signals that would end the program make the returned file readable instead. */
int divert_fatal_signals(void);

/*
 * From here on, a signal or a hang-up reads as KEY_CANCEL. exit() restores the terminal.
 * Until KEY_ACCEPT or KEY_CANCEL is read, a prompt may redraw its line with CR and ESC [ K.
 */
void keys_start(void);
enum key keys_read(void);

#endif
