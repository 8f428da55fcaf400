/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_OVERLAY_H
#define LCDCTL_CONFIG_OVERLAY_H

#include "util.h"

/* The firmware ignores the rest of a line. */
#define CONFIG_LINE_LIMIT	98
/* This ends an overlay's scope, so that the dtparam= lines below it are the board's. */
#define CLOSING_LINE		"dtoverlay="
/* This parameter holds free text. Its empty value is written "greeting=", and is not "on". */
#define GREETING		"greeting"
/* The parameter pin_en2 also sets this size. */
#define PAIRED_WIDTH		40
#define PAIRED_HEIGHT		4

/**
 * struct setting - one parameter of an overlay
 * @name: its name
 * @value: "" if it is given bare; NULL if it is to be taken away, which leaves its default
 * @next: the next parameter in the list
 */
struct setting {
	const char *name;
	const char *value;
	struct setting *next;
};

struct overlay {
	const char *name;
	struct setting *settings;
};

void overlay_set(struct overlay *overlay, const char *name, const char *value);
/* Like overlay_set(), but moves the parameter to the end, since the last bus parameter wins. */
void overlay_set_last(struct overlay *overlay, const char *name, const char *value);
void overlay_set_number(struct overlay *overlay, const char *name, long value);
/* Sets each parameter of a list such as "a=1,b". */
void overlay_set_list(struct overlay *overlay, const char *list);
void overlay_merge(struct overlay *overlay, const struct overlay *changes);

struct setting *overlay_find(const struct overlay *overlay, const char *name);
const char *overlay_get(const struct overlay *overlay, const char *name);
long overlay_number(const struct overlay *overlay, const char *name, long fallback);

bool is_display_parameter(const char *name);
bool is_bus_parameter(const char *name);
/* Returns the bus as an alias or a path. */
const char *overlay_bus(const struct overlay *overlay);
/* @a and @b are each an alias or a path. */
bool is_same_bus(const char *a, const char *b);
/* Returns true if the overlay's bus exists without the help of another overlay. */
bool overlay_is_on_board_bus(const struct overlay *overlay);
/* True if both are on the same bus at the same address, or are the same instance on GPIOs. */
bool overlay_same_place(const struct overlay *a, const struct overlay *b);

/* Returns a parameter that does not fit even on a line of its own, or NULL. */
const struct setting *overlay_find_too_long(const struct overlay *overlay);
/* Returns a dtoverlay= line, if it has a name, and dtparam= lines as needed, parted by @eol. */
char *overlay_lines(const struct overlay *overlay, const char *eol);

#endif
