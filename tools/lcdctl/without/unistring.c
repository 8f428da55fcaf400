// SPDX-License-Identifier: GPL-2.0-only
/* Replaces text/unistring.c in a build without libunistring. */

#include "library.h"
#include "text/unistring.h"
#include "util.h"

const struct unistring_ops *unistring_load(void)
{
	static bool warned;

	if (!warned)
		warnx(WITHOUT_UNISTRING "; %s",
		      library_left_out("libunistring", "libunistring-dev", "WITH_UNISTRING"));
	warned = true;
	return NULL;
}
