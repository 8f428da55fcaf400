// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <unistd.h>

#include "run.h"

#define INPUT_FILE	"/tmp/lcdctl-input"
#define OUTPUT_FILE	"/tmp/lcdctl-output"
#define OUTPUT_BYTES	16384

static const char *next_input = "/dev/null";
static bool next_as_nobody;

void save_file(const char *path, const void *bytes, size_t size)
{
	FILE *file = fopen(path, "w");

	if (!file || fwrite(bytes, 1, size, file) != size || fclose(file))
		die("%s: %m", path);
}

void give_input(const void *bytes, size_t size)
{
	save_file(INPUT_FILE, bytes, size);
	next_input = INPUT_FILE;
}

void run_as_nobody(void)
{
	next_as_nobody = true;
}

pid_t start_on(int input, const char *const *argv)
{
	int log = open(OUTPUT_FILE, O_WRONLY | O_CREAT | O_TRUNC, 0644);
	pid_t child = fork();

	if (child < 0 || log < 0 || input < 0)
		die("starting %s: %m", argv[0]);
	if (!child) {
		dup2(input, STDIN_FILENO);
		dup2(log, STDOUT_FILENO);
		dup2(log, STDERR_FILENO);
		closefrom(STDERR_FILENO + 1);
		if (!next_as_nobody || (!setgid(NOBODY) && !setuid(NOBODY)))
			execvp(argv[0], (char **)argv);
		die("%s: %m", argv[0]);
	}
	close(log);
	next_as_nobody = false;
	return child;
}

pid_t start(const char *const *argv)
{
	int input = open(next_input, O_RDONLY);
	pid_t child = start_on(input, argv);

	close(input);
	next_input = "/dev/null";
	return child;
}

int finish(pid_t child)
{
	int status;

	if (waitpid(child, &status, 0) != child)
		die("waitpid: %m");
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

const char *output(void)
{
	static char text[OUTPUT_BYTES];

	if (read_file(OUTPUT_FILE, text, sizeof(text)) < 0)
		die("cannot read " OUTPUT_FILE);
	return text;
}

/* Returns the output with one space for each run of white space. */
static const char *folded_output(void)
{
	static char folded[OUTPUT_BYTES];
	char *end = folded;

	for (const char *c = output(); *c; c++)
		if (!isspace((unsigned char)*c))
			*end++ = *c;
		else if (end > folded && end[-1] != ' ')
			*end++ = ' ';
	*end = 0;
	return folded;
}

bool said(const char *part)
{
	if (strstr(folded_output(), part))
		return true;
	printf("# wanted \"%s\" in: %s\n", part, folded_output());
	return false;
}

bool never_said(const char *part)
{
	if (!strstr(folded_output(), part))
		return true;
	printf("# did not want \"%s\" in: %s\n", part, folded_output());
	return false;
}

void hide_folder(const char *path)
{
	if (unshare(CLONE_NEWNS) || mount("empty", path, "tmpfs", 0, NULL))
		die("hiding %s: %m", path);
}
