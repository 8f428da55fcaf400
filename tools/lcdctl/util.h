/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <err.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define __printf(fmt, first)	__attribute__((__format__(printf, fmt, first)))
#define __noreturn		__attribute__((__noreturn__))

#define fail(...)		errx(EXIT_FAILURE, __VA_ARGS__)

/* lcdctl is short-lived: what these two return is left for exit() to free. */
void *allocate(size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);

bool starts_with(const char *string, const char *prefix);
bool exists(const char *folder, const char *name);
char *link_target(const char *folder, const char *name);
char **find_paths(const char *pattern);

FILE *open_input(const char *path);
const char *input_name(const char *path);

char *sysfs_string(const char *folder, const char *name);
long sysfs_number(const char *folder, const char *name);
void sysfs_set(const char *folder, const char *name, long value);

#endif
