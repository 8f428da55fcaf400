/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SEARCH_H
#define LCDCTL_SEARCH_H

#include "setup/module.h"

enum likelihood { AT_USUAL_ADDRESS, RUNNING, AT_OTHER_ADDRESS, UNHEARD };

/**
 * struct candidate - something that may be the user's display
 * @likelihood: its place in the list; UNHEARD if nothing has answered for it
 * @chip: what it would be
 * @bus: its I2C adapter's number, or ANY_BUS
 * @address: on that bus; 0 on GPIOs, and for a panel that RES keeps silent
 * @display: set if a driver has it
 * @is_unreadable: the same display as the candidate before, but with a wiring that is wrong
 * @next: the next likeliest
 */
struct candidate {
	enum likelihood likelihood;
	const struct chip *chip;
	int bus;
	unsigned int address;
	const struct display *display;
	bool is_unreadable;
	struct candidate *next;
};

/*
 * Says what is on each bus, and returns the candidates that have @wanted's chip and bus. Scripts
 * pipe in a candidate's number, so none may be added to the list, left out or moved.
 */
const struct candidate *find_candidates(const struct module *wanted);

bool can_be_at(const struct chip *chip, unsigned int address);
/* Returns the name of the display or the other device that has the address. */
const char *holder_of(int bus, unsigned int address);

#endif
