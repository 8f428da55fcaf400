// SPDX-License-Identifier: GPL-2.0-only
/*
 * Going back a question.
 *
 * Setup runs in stages, each of which may ask several questions. To go back, it undoes all that
 * was done since the start of the stage that asked the earlier question. It then runs that stage
 * again, and silently gives it the recorded answers up to that question. So the code that asks a
 * question needs no way of its own to take the answer back.
 */

#include <setjmp.h>

#include "setup/dialog.h"
#include "setup/undo.h"

/* How things stood at the start of a stage */
static struct checkpoint {
	struct module module;
	const struct undo_step *undo_mark;
	int question;
	int answer_count;
} *checkpoints;

/* A question has several answers if one was refused, or if it takes several lines. */
static struct answer {
	int question;
	const char *text;
} *answers;
static int answer_count, next_answer;

static int stage, question;
static bool is_final;
static jmp_buf restart;

int start_question(void)
{
	return ++question;
}

bool has_earlier_question(void)
{
	return question > 1 && !is_final;
}

void forbid_going_back(void)
{
	is_final = true;
}

void record_answer(const char *text)
{
	answers = reallocate(answers, answer_count + 1, sizeof(*answers));
	answers[answer_count++] = (struct answer){ question, text };
	next_answer = answer_count;
}

bool is_replaying(void)
{
	return next_answer < answer_count;
}

const char *replay_answer(void)
{
	return answers[next_answer++].text;
}

void go_back(void)
{
	int wanted = question - 1;

	while (answer_count && answers[answer_count - 1].question >= wanted)
		answer_count--;
	while (checkpoints[stage].question >= wanted)
		stage--;
	longjmp(restart, 1);
}

static void save_checkpoint(struct checkpoint *checkpoint, const struct module *module)
{
	*checkpoint = (struct checkpoint){ *module, undo_mark(), question, next_answer };
	/* The stage changes these lists in place, so the checkpoint needs its own. */
	checkpoint->module.parameters.settings = NULL;
	overlay_merge(&checkpoint->module.parameters, &module->parameters);
	checkpoint->module.given.settings = NULL;
	overlay_merge(&checkpoint->module.given, &module->given);
}

static void restore_checkpoint(const struct checkpoint *checkpoint, struct module *module)
{
	undo_back_to(checkpoint->undo_mark);
	*module = checkpoint->module;
	question = checkpoint->question;
	next_answer = checkpoint->answer_count;
	if (!module->display)
		return;

	/* Undoing a new size or a quarter turn changes the display's size, so read it again. */
	module->display = display_at(module->display->device);
	if (!module->display)
		fail("the display is gone: its driver was unbound");
}

void run_stages(const struct stage *stages, struct module *module)
{
	if (setjmp(restart))
		restore_checkpoint(&checkpoints[stage], module);

	for (; stages[stage].run; stage++) {
		checkpoints = reallocate(checkpoints, stage + 1, sizeof(*checkpoints));
		save_checkpoint(&checkpoints[stage], module);
		stages[stage].run(module);
	}
}
