/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ADVICE_H
#define LCDCTL_ADVICE_H

#include "run.h"

/*
 * Does to the letter what the last run has advised in the first paragraph that has @part: runs its
 * commands, or puts its lines where it says. Returns false, and says why, if that fails.
 */
bool follow_answering(const char *part, const char *answers);
#define follow(part)	follow_answering(part, "")

/* Variants of follow() for a command that should fail, and for one that needs a terminal */
int status_of_following(const char *part, const char *answers);
pid_t start_following(const char *part, int input);
/* What those commands have printed */
const char *followed(void);

/* Whether each "Try:" of the last run has a command or a line */
bool all_advice_is_literal(void);

#endif
