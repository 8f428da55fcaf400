// SPDX-License-Identifier: GPL-2.0-only
/* Questions and answers, at a terminal or through a pipe. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "io.h"
#include "setup/dialog.h"

#define MARGIN		2
#define ANSWER_BYTES	256
/* A script may keep its pipe open until setup ends, so a silence this long counts as the end. */
#define PIPE_SILENCE_MS	1000

static struct choice {
	const char *text;
	const char *drawing;
} *choices;
static int choice_count, choices_shown;
static int signals;
/* The first byte of the next answer, if has_more_answers() has read it */
static int early_byte = EOF;

void dialog_start(void)
{
	static const int harmless[] = {
		SIGCHLD, SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH,
	};
	sigset_t fatal;

	sigfillset(&fatal);
	for (size_t i = 0; i < ARRAY_SIZE(harmless); i++)
		sigdelset(&fatal, harmless[i]);
	sigprocmask(SIG_BLOCK, &fatal, NULL);
	signals = signalfd(-1, &fatal, SFD_CLOEXEC);
	if (signals < 0)
		err(EXIT_FAILURE, "signalfd");
}

void stop(void)
{
	putchar('\n');
	fail("stopped");
}

void stop_if_signalled(void)
{
	if (poll(&(struct pollfd){ signals, POLLIN, 0 }, 1, 0) > 0)
		stop();
}

bool at_terminal(void)
{
	return isatty(STDIN_FILENO);
}

void say(const char *fmt, ...)
{
	va_list args;

	if (is_replaying())
		return;
	va_start(args, fmt);
	print_wrapped("", 0, format_list(fmt, args));
	va_end(args);
}

void ask(const char *fmt, ...)
{
	int number = start_question();
	va_list args;

	stop_if_signalled();
	choice_count = 0;
	choices_shown = 0;
	if (is_replaying())
		return;
	putchar('\n');
	va_start(args, fmt);
	print_wrapped(format("Question %d. ", number), 0, format_list(fmt, args));
	va_end(args);
}

void ask_again(const char *text)
{
	choice_count = 0;
	choices_shown = 0;
	putchar('\n');
	say("%s", text);
}

void refuse(const char *fmt, ...)
{
	const char *reason;
	va_list args;

	va_start(args, fmt);
	reason = format_list(fmt, args);
	va_end(args);
	if (!at_terminal())
		fail("%s", reason);
	if (!is_replaying())
		print_wrapped("Sorry: ", 0, format("%s.", reason));
}

int offer(const char *text, const char *drawing)
{
	choices = reallocate(choices, choice_count + 1, sizeof(*choices));
	choices[choice_count] = (struct choice){ text, drawing };
	return choice_count++;
}

/* Prints side by side as many drawings as fit, from @first on. Returns how many. */
static int print_drawings(int first)
{
	struct {
		const char *rest;
		int width;
	} *cells = allocate(choice_count, sizeof(*cells));
	int count = 0, used = 0;

	for (int i = first; i < choice_count && choices[i].drawing; i++, count++) {
		const char *caption = format("%d)%s%s", i + 1, *choices[i].text ? " " : "",
					     choices[i].text);
		int width = width_of(choices[i].drawing);

		cells[count].rest = format("%s\n%s", caption, choices[i].drawing);
		cells[count].width = MARGIN + MAX(width, width_of(caption));
		used += cells[count].width;
		if (count && used > LINE_WIDTH)
			break;
	}

	for (bool more = true; more; putchar('\n')) {
		int padding = MARGIN;

		more = false;
		for (int i = 0; i < count; i++) {
			const char *line = cells[i].rest;
			int bytes = strcspn(line, "\n");

			if (bytes) {
				printf("%*s%.*s", padding, "", bytes, line);
				padding = -width_of(line);
				cells[i].rest += bytes + !!line[bytes];
			}
			padding += cells[i].width;
			more |= *cells[i].rest;
		}
	}
	return count;
}

static void print_choices(void)
{
	while (choices_shown < choice_count) {
		const struct choice *choice = &choices[choices_shown];
		const char *label = format("%*s%d) ", MARGIN, "", choices_shown + 1);

		if (choice->drawing) {
			choices_shown += print_drawings(choices_shown);
		} else {
			print_wrapped(label, strlen(label), choice->text);
			choices_shown++;
		}
	}
}

void wait_for_input(void)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN, 0 }, { signals, POLLIN, 0 } };

	while (poll(fds, ARRAY_SIZE(fds), NO_LIMIT) < 0)
		;
	stop_if_signalled();
}

/* Reads without buffering, so that poll() sees all input that is left. */
static int read_byte(void)
{
	unsigned char byte;

	if (early_byte != EOF) {
		byte = early_byte;
		early_byte = EOF;
		return byte;
	}
	wait_for_input();
	return read(STDIN_FILENO, &byte, 1) == 1 ? byte : EOF;
}

bool has_more_answers(void)
{
	if (at_terminal())
		return true;
	if (poll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, PIPE_SILENCE_MS) > 0)
		early_byte = read_byte();
	return early_byte != EOF;
}

static const char *read_line(const char *hint)
{
	char *answer = allocate(ANSWER_BYTES, 1);
	size_t length = 0;
	int byte;

	printf("Your answer (%s): ", hint);
	fflush(stdout);
	while ((byte = read_byte()) != EOF && byte != '\n')
		if (length < ANSWER_BYTES - 1 && (length || !isspace(byte)))
			answer[length++] = byte;
	while (length && isspace((unsigned char)answer[length - 1]))
		answer[--length] = '\0';

	if (!at_terminal())
		puts(answer);
	if (byte == EOF && !length && !at_terminal())
		fail("standard input ended before this question was answered");
	if ((byte == EOF && !length) || !strcasecmp(answer, "q"))
		stop();
	return answer;
}

bool can_go_back(void)
{
	return at_terminal() && has_earlier_question();
}

const char *read_answer(const char *hint)
{
	const char *answer;

	if (is_replaying())
		return replay_answer();

	answer = read_line(can_go_back() ? format("%s; " BACK_HINT, hint) : hint);
	if (can_go_back() && (!strcasecmp(answer, "b") || !strcasecmp(answer, "back")))
		go_back();
	record_answer(answer);
	return answer;
}

/* An answer names a choice by its number. "Yes" and "No" may also be typed, or abbreviated. */
static bool names_choice(const char *answer, int index)
{
	static const char *const words[] = { "yes", "no" };
	const char *text = choices[index].text;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		size_t length = strlen(words[i]);

		if (!strncasecmp(answer, words[i], strlen(answer)) &&
		    !strncasecmp(text, words[i], length) && !isalpha((unsigned char)text[length]))
			return true;
	}
	return !strcmp(answer, format("%d", index + 1));
}

int pick(int usual, const char **typed)
{
	const char *hint = format("1 to %d", choice_count);

	if (usual != NO_DEFAULT)
		hint = format("%s; Enter for %d", hint, usual + 1);
	if (!is_replaying())
		print_choices();
	for (;;) {
		const char *answer = read_answer(hint);

		if (!*answer && usual != NO_DEFAULT)
			return usual;
		for (int i = 0; *answer && i < choice_count; i++)
			if (names_choice(answer, i))
				return i;
		if (typed && *answer) {
			*typed = answer;
			return TYPED;
		}
		refuse("the answer must be a number from 1 to %d, not '%s'", choice_count, answer);
	}
}
