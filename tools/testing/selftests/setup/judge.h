/* SPDX-License-Identifier: GPL-2.0-only */
/* Checks a display as any program would find it: without lcdctl, and only by its glass. */
#ifndef SETUP_JUDGE_H
#define SETUP_JUDGE_H

#include "modules.h"

/* Draws a random picture. Returns false, and says why, if the glass shows something else. */
bool shows_right_picture(struct sim *sim, const struct module *module);
/* A digest of the dots, their darkness and the light */
unsigned int glass_digest(struct sim *sim);
/* Appends the digest to /out/pictures, so that the two boots can be compared. */
void record_glass(struct sim *sim, const struct module *module);

#endif
