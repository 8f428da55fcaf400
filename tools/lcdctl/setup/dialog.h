/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_DIALOG_H
#define LCDCTL_SETUP_DIALOG_H

#include "setup/module.h"

/* dialog.c: questions and answers */

#define NO_DEFAULT	(-1)
#define TYPED		(-1)
#define BACK_HINT	"b to go back"

/* After this, a signal takes effect only at the next question, and through exit(), so undo runs. */
void dialog_start(void);
void stop_if_signalled(void);
__noreturn void stop(void);
bool at_terminal(void);
bool can_go_back(void);
/* Returns when standard input can be read, and stops at a signal. */
void wait_for_input(void);
/* Returns true at a terminal, and for a pipe that has another answer ready. */
bool has_more_answers(void);

/* Prints a wrapped paragraph. */
__printf(1, 2) void say(const char *fmt, ...);

/* To put a question, call ask(), then offer() for each choice, then pick() or read_answer(). */
__printf(1, 2) void ask(const char *fmt, ...);
/* Drops the question's offers, so that others can follow @text. */
void ask_again(const char *text);
/* Returns the choice's index. @drawing is NULL, or lines of equal width. */
int offer(const char *text, const char *drawing);
/*
 * Reads an answer and returns the index of its choice. @usual is the choice for Enter, or
 * NO_DEFAULT. If @typed is set, an answer that is no choice is stored there, and TYPED is returned.
 */
int pick(int usual, const char **typed);
/* Reads an answer as text. Neither this nor pick() returns if the user goes back a question. */
const char *read_answer(const char *hint);
/*
 * Rejects an answer. It returns only at a terminal, so that the question can be asked again. With a
 * pipe it exits, because every later answer would go to the wrong question.
 */
__printf(1, 2) void refuse(const char *fmt, ...);

/* history.c: going back a question */

/* A stage may be run more than once, so it needs an undo step for each change outside @module. */
struct stage {
	void (*run)(struct module *module);
};

/* Runs each of @stages on @module. An empty entry ends the list. */
void run_stages(const struct stage *stages, struct module *module);

/* Returns the new question's number. */
int start_question(void);
bool has_earlier_question(void);
/* Call this once the answers so far can no longer be undone. */
void forbid_going_back(void);
/* Leaves the present question, and has the one before it asked again. */
__noreturn void go_back(void);

void record_answer(const char *text);
/* While this is true, nothing is to be printed, and answers come from replay_answer(). */
bool is_replaying(void);
const char *replay_answer(void);

#endif
