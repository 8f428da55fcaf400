/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_HISTORY_H
#define LCDCTL_HISTORY_H

#include "setup/module.h"

/*
 * Runs each of @stages, up to a NULL, on @module. A stage may be run more than once, so it must
 * have an undo step for whatever it changes outside @module.
 */
void run_stages(void (*const *stages)(struct module *module), struct module *module);

/* Returns the new question's number. */
int start_question(void);
bool has_earlier_question(void);
/* Leaves the present question, and has the one before it asked again. */
__noreturn void go_back(void);

void record_answer(const char *text);
/* While this is true, nothing is to be printed, and answers come from replay_answer(). */
bool is_replaying(void);
const char *replay_answer(void);

#endif
