/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_PATTERN_H
#define LCDCTL_DOCTOR_PATTERN_H

#include "device/display.h"
#include "device/panel.h"
#include "doctor/target.h"

/* pattern-text.c */

char text_pattern_character(int row, int column, const char *sample);
int text_pattern_draw(const struct display *display);

/* pattern-panel.c */

#define RAM_COLUMNS	102
#define RAM_PAGES	10
#define PAGE_ROWS	8

/* The pattern has this many thin marks at each side, like a staircase. */
#define STEPS		4

/*
 * The panel in its own orientation. The pattern is drawn without regard to the setting "rotate", so
 * that one key is right for every rotation.
 */
struct glass {
	struct panel panel;
	unsigned int rotation;
	int width;
	int height;
	int pages;
};

void glass_open(struct glass *glass, const struct display *display, unsigned int rotation);
int panel_pattern_draw(struct glass *glass);

/* key-text.c and key-panel.c */

/*
 * Each shows a test pattern. A verbose report adds the key, a table from what the user may see to
 * the parameter that fixes it. With @force_transfer, bytes are sent even if the pattern is on the
 * display already, so that a chip which does not answer is noticed.
 */
void show_text_pattern(const struct target *target, bool force_transfer);
void show_panel_pattern(const struct target *target, bool force_transfer);

#endif
