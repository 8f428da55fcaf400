/* SPDX-License-Identifier: GPL-2.0-only */
/* What the status pages know about the machine. */
#ifndef LCDCTL_STATUS_FACTS_H
#define LCDCTL_STATUS_FACTS_H

#include <net/if.h>
#include <netinet/in.h>
#include <wchar.h>

#include "util.h"

/* facts.c */

/* This holds the longest host name. */
#define FACT_SIZE	72

/**
 * struct fact - a built-in field
 * @name: its name in a pages file
 * @read: writes its text, or leaves the text empty if this machine does not have it
 * @has_bar: its text is a number from 0 to 100, so a bar can show it
 * @may_break: a row with only this field is broken into several, rather than scrolled
 * @text: the last reading
 * @valid_until: when that reading is too old, by monotonic_ms()
 */
struct fact {
	const wchar_t *name;
	void (*read)(wchar_t text[FACT_SIZE]);
	bool has_bar;
	bool may_break;
	wchar_t text[FACT_SIZE];
	long long valid_until;
};

/* A folder that stands for "/" when /proc and /sys are read. Only tests change it. */
extern const char *facts_root;

/* Returns NULL if there is no such fact. */
struct fact *fact_named(const wchar_t *name);
/* Returns the fact's present text, which is empty if this machine does not have it. */
const wchar_t *fact_text(struct fact *fact);

/* network.c */

/* Both strings are empty if the machine has no network. */
struct network {
	char interface[IF_NAMESIZE];
	char address[INET6_ADDRSTRLEN];
};

/* Returns the address by which other machines most likely reach this one. It sends no packet. */
struct network network_read(void);

#endif
