/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include "util.h"

#define NO_DEFAULT	(-1)
#define TYPED		(-1)
#define BACK_HINT	"b to go back"

/* From here on a signal waits for the next question, and then ends the program through exit(). */
void dialog_start(void);
void stop_if_signalled(void);
__noreturn void stop(void);
bool at_terminal(void);
bool can_go_back(void);
/* Returns when standard input can be read, and stops at a signal. */
void wait_for_input(void);

/* A paragraph, wrapped. */
__printf(1, 2) void say(const char *fmt, ...);

/* A question is one ask(), its offers, and a pick() or a read_answer(). */
__printf(1, 2) void ask(const char *fmt, ...);
/* Drops the question's offers, so that others can follow @text. */
void ask_again(const char *text);
/* Returns the choice's index. @drawing is NULL, or lines of equal width. */
int offer(const char *text, const char *drawing);
/* Returns an index. With @typed, an answer that is no choice goes there and gives TYPED. */
int pick(int usual, const char **typed);
/* Like pick(), it does not return if the user goes back a question. */
const char *read_answer(const char *hint);
/* Returns only at a terminal: in a pipe, every later answer would meet the wrong question. */
__printf(1, 2) void refuse(const char *fmt, ...);

#endif
