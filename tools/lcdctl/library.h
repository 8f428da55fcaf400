/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared libraries that are loaded on first use, so that they do not slow every command's start. */
#ifndef LCDCTL_LIBRARY_H
#define LCDCTL_LIBRARY_H

#include <stdbool.h>

#define LIBRARY_VERSIONS	2

/**
 * struct library - a shared library that may not be installed
 * @files: its names, which are tried in this order
 * @package: the Debian package that has it
 * @handle: the result of dlopen()
 * @error: why it did not load, or NULL
 */
struct library {
	const char *files[LIBRARY_VERSIONS];
	const char *package;
	void *handle;
	const char *error;
};

/* Returns whether the library is loaded. Only the first call tries to load it. */
bool library_load(struct library *library);
/* The same, but the first failure prints a warning that starts with @consequence. */
bool library_load_or_warn(struct library *library, const char *consequence);
/* Finds a symbol in the library, or in one that it links. Exits if there is none. */
void *library_symbol(struct library *library, const char *name);

/* For the files in without/: says that a library is not in this build, and how to add it. */
const char *library_left_out(const char *name, const char *package, const char *option);

/* Some headers rename their functions with macros, so the name is expanded before it is quoted. */
#define LIBRARY_QUOTE(name)	#name

/* Calls a function that the library's header declares. Each caller looks it up only once. */
#define LIBRARY_CALL(library, name, ...) ({				\
	static void *function;						\
									\
	if (!function)							\
		function = library_symbol(library, LIBRARY_QUOTE(name));	\
	((typeof(name) *)function)(__VA_ARGS__);			\
})

#endif
