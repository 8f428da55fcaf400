// SPDX-License-Identifier: GPL-2.0-only
/* Opens the file that the user names; '-' is standard input. */

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io.h"
#include "util.h"

const char *input_name(const char *path)
{
	return strcmp(path, "-") ? escape_controls(path) : "standard input";
}

FILE *open_input(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	struct stat status;

	if (!file || fstat(fileno(file), &status))
		err(EXIT_FAILURE, "%s", input_name(path));
	if (S_ISDIR(status.st_mode))
		fail("%s: %s", input_name(path), strerror(EISDIR));
	if (isatty(fileno(file)))
		warnx("reading from the terminal; end with Ctrl-D");
	return file;
}
