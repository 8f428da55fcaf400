// SPDX-License-Identifier: GPL-2.0-only
/* Replaces picture/pnm.c in a build without libnetpbm. */

#include "library.h"
#include "picture/readers.h"

void read_pnm(struct picture *picture, FILE *file)
{
	fail("%s: cannot read PBM, PGM, PPM or PAM pictures; %s", picture->name,
	     library_left_out("libnetpbm", "libnetpbm-dev", "WITH_NETPBM"));
}
