/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the installed lcdctl as a user would, and looks at what it said. */
#ifndef LCDCTL_RUN_H
#define LCDCTL_RUN_H

#include <sys/types.h>

#include "sim.h"

#define FAILED		1
#define BAD_USAGE	2
#define NOBODY		65534

#define WORDS(...)	((const char *const[]){ "lcdctl", ##__VA_ARGS__, NULL })

/* Returns the exit status, or 128 plus the signal. */
#define lcdctl(...)	finish(start(WORDS(__VA_ARGS__)))

/* These two apply only to the next run. */
void give_input(const void *bytes, size_t size);
void run_as_nobody(void);

#define give_text(literal)	give_input(literal, sizeof(literal) - 1)

pid_t start(const char *const *argv);
pid_t start_on(int input, const char *const *argv);
int finish(pid_t child);

/* Standard output and error of the last run, so far */
const char *output(void);
/* Returns true if the output has @part, however it was wrapped. If not, prints the output. */
bool said(const char *part);
/* Returns true if the output does not have @part. If it does, prints the output. */
bool never_said(const char *part);

void save_file(const char *path, const void *bytes, size_t size);
/* From here on, this test sees an empty folder there. */
void hide_folder(const char *path);

#define EXPECT_REFUSED(status, cause, ...) do {		\
	EXPECT_EQ(status, lcdctl(__VA_ARGS__));		\
	EXPECT_TRUE(said(cause));			\
} while (0)

#define EXPECT_QUIET(...) do {				\
	EXPECT_EQ(0, lcdctl(__VA_ARGS__));		\
	EXPECT_STREQ("", output());			\
} while (0)

#endif
