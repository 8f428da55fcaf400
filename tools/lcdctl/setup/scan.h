/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_SCAN_H
#define LCDCTL_SETUP_SCAN_H

#include "setup/module.h"

/* scan.c: finding chips on I2C without writing to them */

#define ANY_BUS		(-1)
#define END_OF_BUSES	(-1)

/* The range of I2C addresses that are not reserved */
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

#define STUCK_ADVICE \
	"its transfers do not finish. Look for a short from SDA or SCL to ground, " \
	"and for a module or level shifter that has no power"

enum presence {
	ABSENT,
	PRESENT,
	/* A driver has the address, or the firmware keeps it for one that is not ours. */
	HELD,
	/* This adapter has no harmless way to ask. */
	UNKNOWN,
	/* The transfer timed out, or could not take the bus: a wire is held low. */
	STUCK,
};

/* Returns the buses on which a module can be, or just bus @only. END_OF_BUSES ends the list. */
const int *list_buses(int only);
/* Returns true if a driver or another device has the address. Nothing is sent on the bus. */
bool address_is_held(int bus, unsigned int address);
/* Checks whether a chip acknowledges the address, without writing any data to it. */
enum presence probe_address(int bus, unsigned int address);
/* Returns what probe_address() would on a stuck bus, without waiting for a timeout. */
enum presence presence_on_stuck_bus(int bus, unsigned int address);
/* Reads from a port expander, to tell its kind. Returns false if the read fails. */
bool read_expander(int bus, unsigned int address, __u8 bytes[EXPANDER_ID_BYTES]);

/* search.c: listing everything that could be the display */

enum likelihood { AT_USUAL_ADDRESS, RUNNING, AT_OTHER_ADDRESS, NOT_DETECTED };

/**
 * struct candidate - something that may be the user's display
 * @likelihood: how likely it is; NOT_DETECTED if no address has answered for it
 * @chip: what it would be
 * @bus: its I2C adapter's number, or ANY_BUS
 * @address: its address; 0 on GPIOs, and for a panel that is held in reset
 * @display: set if a driver has it
 * @is_unreadable: the same display as the candidate before, but with a wiring that is wrong
 * @next: the next candidate in the list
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
 * Prints what is on each bus, and returns the candidates that have @wanted's chip and bus. The list
 * is sorted by the chips' menu groups, and within a group by likelihood. Scripts pipe in a
 * candidate's number, so no candidate may be added to an existing group, left out or moved.
 */
const struct candidate *find_candidates(const struct module *wanted);

/* Returns true if the candidate's chip is in the group that comes before "None of these". */
bool is_in_first_group(const struct candidate *candidate);
/* Returns the name of the display or the other device that has the address. */
const char *holder_of(int bus, unsigned int address);

#endif
