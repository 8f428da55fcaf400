// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "advice.h"

#define KEY_INDENT	4
#define PROSE_INDENT	11
#define COMMAND_INDENT	13
#define LINES_FILE	"/tmp/lcdctl-lines"
#define FOLLOWED_FILE	"/tmp/lcdctl-followed"
#define PRELUDE		"set -e; exec >" FOLLOWED_FILE " 2>&1; sudo() { \"$@\"; }\n"

struct paragraph {
	char prose[1024];
	char commands[1024];
	char lines[1024];
};

static bool is_config_line(const char *line)
{
	return line[0] == '[' || line[0] == '#' || !strncmp(line, "dt", 2) ||
	       !strncmp(line, "arm_", 4);
}

static bool is_property(const char *line)
{
	return line[0] && line[0] != ' ' && line[strlen(line) - 1] == ';';
}

/* Takes the next paragraph from @rest. A line of a pattern's key is one. */
static bool read_paragraph(struct paragraph *found, const char **rest)
{
	*found = (struct paragraph){};
	while (**rest) {
		size_t length = strcspn(*rest, "\n"), indent = strspn(*rest, " ");
		char *line = strndup(*rest, length);

		if (indent == COMMAND_INDENT) {
			sprintf(strchr(found->commands, 0), "%s\n", line);
		} else if (indent == PROSE_INDENT) {
			sprintf(strchr(found->prose, 0), " %s", line + indent);
		} else if (is_config_line(line) || is_property(line)) {
			sprintf(strchr(found->lines, 0), "%s\n", line);
		} else if (length && found->prose[0]) {
			break;
		} else if (length) {
			sprintf(found->prose, "%s", line);
			if (indent == KEY_INDENT && strstr(line, "sudo "))
				sprintf(found->commands, "%s", strstr(line, "sudo "));
		}
		*rest += length + !!(*rest)[length];
	}
	return found->prose[0];
}

bool all_advice_is_literal(void)
{
	const char *rest = output();
	struct paragraph advice;

	while (read_paragraph(&advice, &rest)) {
		if (strstr(advice.prose, "Try: ") && !advice.commands[0] && !advice.lines[0]) {
			printf("# only words: %s\n", advice.prose);
			return false;
		}
	}
	return true;
}

/* Writes a command that edits the file as @prose says. */
static bool edit_command(char *command, const char *prose)
{
	static const char *const places[][2] = {
		{ "after line %d of %127[^,:]", "sed -i '%1$dr " LINES_FILE "' %2$s" },
		{ "in place of line %d of %127[^,:]",
		  "sed -i -e '%1$dr " LINES_FILE "' -e %1$dd %2$s" },
		{ "before line %d of %127[^,:]",
		  "sed -i \"%1$di $(cat " LINES_FILE ")\" %2$s" },
		{}
	};
	char path[128];
	int number;

	for (; *prose; prose++) {
		if (sscanf(prose, "at the end of %127[^,:]", path) == 1)
			return sprintf(command, "cat " LINES_FILE " >>%s", path);
		for (size_t i = 0; places[i][0]; i++)
			if (sscanf(prose, places[i][0], &number, path) == 2)
				return sprintf(command, places[i][1], number, path);
	}
	return false;
}

pid_t start_following(const char *part, int input)
{
	char script[2048] = PRELUDE;
	const char *rest = output();
	struct paragraph advice;
	pid_t child;

	while (read_paragraph(&advice, &rest) && !strstr(advice.prose, part))
		;
	save_file(LINES_FILE, advice.lines, strlen(advice.lines));
	save_file(FOLLOWED_FILE, "", 0);
	if (advice.lines[0] ? !edit_command(strchr(script, 0), advice.prose) : !advice.commands[0])
		die("no advice for \"%s\" in:\n%s", part, output());

	child = fork();
	if (!child) {
		dup2(input, STDIN_FILENO);
		execlp("sh", "sh", "-c", strcat(script, advice.commands), NULL);
		die("sh: %m");
	}
	return child;
}

const char *followed(void)
{
	static char text[16384];

	text[0] = '\0';
	read_file(FOLLOWED_FILE, text, sizeof(text));
	return text;
}

int status_of_following(const char *part, const char *answers)
{
	int input[2], status;

	if (pipe(input) || write(input[1], answers, strlen(answers)) < 0 || close(input[1]))
		die("pipe: %m");
	status = finish(start_following(part, input[0]));
	close(input[0]);
	return status;
}

bool follow_answering(const char *part, const char *answers)
{
	if (!status_of_following(part, answers))
		return true;
	printf("# the advice for \"%s\" in:\n%s\n# ended so:\n%s\n", part, output(), followed());
	return false;
}
