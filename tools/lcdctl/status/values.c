// SPDX-License-Identifier: GPL-2.0-only
/* Runs the commands that fetch the user's values, and turns their output into one line of text. */

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "status/values.h"
#include "text/stream.h"

#define FETCH_TIMEOUT_MS	30000
/* A warning quotes at most this much of what a command said. */
#define QUOTED_BYTES		160
#define BLANKS			L" \t"

enum { READ_END, WRITE_END };

/* Returns a descriptor that becomes readable when a child exits. */
static int child_signals(void)
{
	static int fd = -1;
	sigset_t set;

	if (fd >= 0)
		return fd;
	/* If our parent left SIGCHLD ignored, the children's exit statuses would be lost. */
	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&set);
	sigaddset(&set, SIGCHLD);
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");
	return fd;
}

static void end_fetch(struct value *value, bool failed)
{
	value->is_known = true;
	value->is_failing = failed;
	value->due = monotonic_ms() + value->interval_ms;
}

static void fail_fetch(struct value *value, const char *reason)
{
	if (!value->is_failing)
		warnx("cannot get {%ls}: %s", value->name, reason);
	wcscpy(value->text, L"?");
	end_fetch(value, true);
}

static void trim_end(struct editor *editor)
{
	while (editor->length && wcschr(BLANKS, editor->text[editor->length - 1]))
		editor->length--;
	editor->text[editor->length] = 0;
}

/* Takes the first line that has text, as a terminal would show it. A bad byte becomes '?'. */
static void take_output(struct value *value)
{
	struct decoder decoder = { .name = "a value", .policy = BAD_BYTES_ENDURE, .warned = true };
	static struct editor editor;
	const wchar_t *next, *start;
	size_t length;

	decoder_feed(&decoder, value->output, value->size, true);
	next = decoder.text;
	do {
		editor_clear(&editor);
		for (; *next && *next != '\n'; next++)
			editor_put(&editor, *next);
		editor_finish(&editor);
		trim_end(&editor);
	} while (!editor.length && *next++);
	free(decoder.text);

	start = editor.text + wcsspn(editor.text, BLANKS);
	length = wcsnlen(start, MAX_VALUE_CHARACTERS);
	*wmempcpy(value->text, start, length) = 0;
	end_fetch(value, false);
}

/* The child gets a session of its own, so that it has no terminal and can be killed whole. */
static int spawn(struct value *value, int output, int errors)
{
	const char *const reader[] = { "cat", "--", value->source, NULL };
	const char *const shell[] = { "/bin/sh", "-c", value->source, NULL };
	const char *const *argv = value->is_file ? reader : shell;
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t none;
	int error;

	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);

	error = posix_spawnp(&value->child, argv[0], &files, &attributes, (char **)argv, environ);
	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
	return error;
}

static void close_output(struct value *value)
{
	if (value->output_fd >= 0)
		close(value->output_fd);
	value->output_fd = -1;
}

static void close_pipes(struct value *value)
{
	close_output(value);
	close(value->error_fd);
}

static void start_fetch(struct value *value)
{
	int output[2], errors[2], error;

	/* Errors are read only at the end, so the child must not block when their pipe is full. */
	if (pipe2(output, O_CLOEXEC) || pipe2(errors, O_CLOEXEC | O_NONBLOCK))
		err(EXIT_FAILURE, "pipe");
	fcntl(output[READ_END], F_SETFL, O_NONBLOCK);
	child_signals();
	error = spawn(value, output[WRITE_END], errors[WRITE_END]);
	close(output[WRITE_END]);
	close(errors[WRITE_END]);

	value->output_fd = output[READ_END];
	value->error_fd = errors[READ_END];
	value->size = 0;
	value->due = monotonic_ms() + FETCH_TIMEOUT_MS;
	if (error) {
		value->child = 0;
		close_pipes(value);
		fail_fetch(value, strerror(error));
	}
}

static bool is_fetching(const struct value *value)
{
	return value->child && !value->is_abandoned;
}

/* This does not wait, because a process that is stuck in a driver does not die at once. */
static void abandon(struct value *value)
{
	kill(-value->child, SIGKILL);
	close_pipes(value);
	value->is_abandoned = true;
}

static void give_up(struct value *value)
{
	abandon(value);
	fail_fetch(value, "it takes too long");
}

static void read_output(struct value *value)
{
	ssize_t size;

	if (value->output_fd < 0)
		return;
	size = read(value->output_fd, value->output + value->size, MAX_OUTPUT_BYTES - value->size);
	if (size > 0)
		value->size += size;
	else if (!size)
		close_output(value);
}

static void report_exit(struct value *value, int status)
{
	char said[QUOTED_BYTES] = "";

	if (read(value->error_fd, said, sizeof(said) - 1) > 0)
		*strchrnul(said, '\n') = 0;
	else if (WIFEXITED(status))
		snprintf(said, sizeof(said), "exit status %d", WEXITSTATUS(status));
	else
		snprintf(said, sizeof(said), "%s", strsignal(WTERMSIG(status)));
	fail_fetch(value, said);
}

static void follow_child(struct value *value)
{
	int status;
	bool has_exited = waitpid(value->child, &status, WNOHANG) > 0;

	if (value->is_abandoned) {
		if (has_exited)
			value->child = 0;
		value->is_abandoned = !has_exited;
		return;
	}

	read_output(value);
	if (has_exited) {
		if (status)
			report_exit(value, status);
		else
			take_output(value);
		close_pipes(value);
		value->child = 0;
	} else if (value->size == MAX_OUTPUT_BYTES) {
		abandon(value);
		take_output(value);
	} else if (!ms_until(value->due)) {
		give_up(value);
	}
}

bool values_wait(struct value *values, int fd, int timeout_ms)
{
	struct pollfd fds[MAX_VALUES + 2] = { { fd, POLLIN, 0 } }, *end = fds + 1;
	struct signalfd_siginfo ignored;

	if (values)
		*end++ = (struct pollfd){ child_signals(), POLLIN, 0 };
	for (struct value *value = values; value; value = value->next) {
		if (!value->is_used || value->is_abandoned)
			continue;
		if (!value->child && !ms_until(value->due))
			start_fetch(value);
		if (value->child)
			*end++ = (struct pollfd){ value->output_fd, POLLIN, 0 };
		timeout_ms = MIN(timeout_ms, ms_until(value->due));
	}

	poll(fds, end - fds, timeout_ms);
	if (values && fds[1].revents)
		(void)!read(fds[1].fd, &ignored, sizeof(ignored));
	for (struct value *value = values; value; value = value->next)
		if (value->child)
			follow_child(value);
	return fds[0].revents;
}

static bool all_are_known(const struct value *values)
{
	for (const struct value *value = values; value; value = value->next)
		if (value->is_used && !value->is_known)
			return false;
	return true;
}

void values_fetch_once(struct value *values, int timeout_ms)
{
	long long deadline = monotonic_ms() + timeout_ms;

	while (!all_are_known(values) && ms_until(deadline))
		values_wait(values, -1, ms_until(deadline));
	for (struct value *value = values; value; value = value->next)
		if (is_fetching(value) && !value->is_known)
			give_up(value);
	values_stop(values);
}

void values_stop(struct value *values)
{
	for (struct value *value = values; value; value = value->next) {
		if (is_fetching(value)) {
			abandon(value);
			value->due = 0;
		}
	}
}
