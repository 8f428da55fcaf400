// SPDX-License-Identifier: GPL-2.0-only
/* Loads shared libraries on demand, and explains those that are missing. */

#include <dlfcn.h>

#include "library.h"
#include "util.h"

bool library_load(struct library *library)
{
	if (library->handle || library->error)
		return library->handle;

	for (int i = 0; i < LIBRARY_VERSIONS && library->files[i]; i++) {
		library->handle = dlopen(library->files[i], RTLD_LAZY);
		if (library->handle)
			return true;
	}
	library->error = format("%s", dlerror());
	return false;
}

bool library_load_or_warn(struct library *library, const char *consequence)
{
	if (library->error)
		return false;
	if (library_load(library))
		return true;
	warnx("%s; install the package %s", consequence, library->package);
	return false;
}

const char *library_left_out(const char *name, const char *package, const char *option)
{
	return format("this lcdctl was built without %s: install %s and build it again with %s=yes",
		      name, package, option);
}

void *library_symbol(struct library *library, const char *name)
{
	void *symbol;

	if (!library_load(library))
		fail("%s; this needs the package %s", library->error, library->package);
	symbol = dlsym(library->handle, name);
	if (!symbol)
		fail("%s; this needs a newer version of %s", dlerror(), library->package);
	return symbol;
}
