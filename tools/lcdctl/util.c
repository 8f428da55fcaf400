// SPDX-License-Identifier: GPL-2.0-only
/* Memory, strings and time. */

#include <poll.h>
#include <regex.h>
#include <stdarg.h>
#include <string.h>
#include <time.h>

#include "util.h"

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

void *reallocate(void *memory, size_t count, size_t size)
{
	void *moved = reallocarray(memory, count ?: 1, size);

	if (!moved)
		fail("out of memory");
	return moved;
}

char *format_list(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		fail("out of memory");
	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *string;

	va_start(args, fmt);
	string = format_list(fmt, args);
	va_end(args);
	return string;
}

bool starts_with(const char *string, const char *prefix)
{
	return !strncmp(string, prefix, strlen(prefix));
}

bool list_has(const char *const *list, const char *string)
{
	for (; list && *list; list++)
		if (!strcmp(*list, string))
			return true;
	return false;
}

bool matches_pattern(const char *pattern, const char *string)
{
	regex_t regex;
	bool found;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		fail("cannot compile the pattern %s", pattern);
	found = !regexec(&regex, string, 0, NULL, 0);
	regfree(&regex);
	return found;
}

long long monotonic_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int ms_until(long long deadline)
{
	long long left = deadline - monotonic_ms();

	return MAX(left, 0);
}

void pause_ms(int ms)
{
	poll(NULL, 0, ms);
}
