/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <err.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define __printf(fmt, first)	__attribute__((__format__(printf, fmt, first)))
#define __noreturn		__attribute__((__noreturn__))

#define fail(...)		errx(EXIT_FAILURE, __VA_ARGS__)

/*
 * These exit if memory runs out. lcdctl is short-lived, so callers need not free the results,
 * except in a loop that may run for ever.
 */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);
__printf(1, 0) char *format_list(const char *fmt, va_list args);

bool starts_with(const char *string, const char *prefix);
/* NULL ends @list. A NULL @list is empty. */
bool list_has(const char *const *list, const char *string);
/* @pattern is an extended regular expression. */
bool matches_pattern(const char *pattern, const char *string);

/* A timeout that never expires, as poll() takes it */
#define NO_LIMIT		(-1)

long long monotonic_ms(void);
/* Returns 0 once @deadline has passed. */
int ms_until(long long deadline);
void pause_ms(int ms);

#endif
