/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Plays a beginner, who reads setup's questions and looks at the display. The player is told none
 * of the module's settings, and asks the simulator only for what a person can see: characters,
 * dots, their darkness and the backlight.
 */
#ifndef SETUP_PLAYER_H
#define SETUP_PLAYER_H

#include "terminal.h"

#define LAST_QUESTION	"What should this display show"

/**
 * struct owner - what someone knows who has bought and wired a module
 * @kind: a name from its packaging, in any case
 * @wires: where RES, the supply, the signals or a second enable line go
 * @quarter_turns: how a panel is mounted
 * @millivolts: the panel voltage that gives the contrast which the owner wants
 * @needs_light: the glass is blue, and cannot be read in the dark
 * @is_oled: its letters glow
 * @light: the name that it was sold under, if its backlight has a chip
 * @use: the answer to LAST_QUESTION, or NULL for Enter
 */
struct owner {
	const char *kind;
	const char *wires;
	unsigned int quarter_turns;
	unsigned int millivolts;
	bool needs_light;
	bool is_oled;
	const char *light;
	const char *use;
};

/* Returns a choice from the unwrapped text of a question, or NULL if there is none such. */
const char *choice_text(const char *question, int number);
/*
 * Answers until setup ends, or has had @limit answers. Returns how many it had. LAST_QUESTION is
 * always answered, and is not counted.
 */
int play(struct sim *sim, const struct owner *owner, int limit);

#endif
