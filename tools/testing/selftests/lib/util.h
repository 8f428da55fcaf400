/* SPDX-License-Identifier: GPL-2.0-only */
/* Small things that every suite needs: time, files, random numbers and the kernel log. */
#ifndef SELFTESTS_UTIL_H
#define SELFTESTS_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __printf
#define __printf(string, first) __attribute__((__format__(printf, string, first)))
#endif
#ifndef __noreturn
#define __noreturn __attribute__((__noreturn__))
#endif

uint64_t now_ns(void);
void sleep_us(unsigned int us);
void sleep_ms(unsigned int ms);

/* Sleeps between two polls, longer the older @start is. Returns false after @timeout_ms. */
bool wait_more(uint64_t start, unsigned int timeout_ms);

/* True as soon as @condition holds, false if it has not within @timeout_ms. */
#define WAIT_UNTIL(condition, timeout_ms) ({				\
	uint64_t start__ = now_ns();					\
	bool met__;							\
									\
	do {								\
		met__ = (condition);					\
	} while (!met__ && wait_more(start__, (timeout_ms)));		\
	met__;								\
})

/* Returns 0 or a negative errno. */
int write_file(const char *path, const char *format, ...) __printf(2, 3);
/* Drops one trailing newline. Returns the length or a negative errno. */
int read_file(const char *path, char *text, size_t size);

/* Seeded random numbers: struct rng rng = { seed }; */
struct rng {
	uint64_t state;
};

uint32_t rng_next(struct rng *rng);
uint32_t rng_below(struct rng *rng, uint32_t limit);
void rng_fill(struct rng *rng, void *buffer, size_t size);

/* These read the kernel log from the point where this process last called klog_mark(). */
void klog_mark(void);
const char *klog_text(void);
unsigned int klog_count(const char *part_of_line);

/* Appends a code point and a terminator; returns the terminator's address. */
char *put_utf8(char *to, uint32_t unicode);

bool on_debug_kernel(void);

/* Prints the message as a KTAP comment, and aborts. */
__noreturn void die(const char *format, ...) __printf(1, 2);

#endif
