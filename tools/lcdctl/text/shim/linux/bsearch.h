/* SPDX-License-Identifier: GPL-2.0-only */
/* This stands in for the kernel's header while the text driver's charset/ is built into lcdctl. */

#include <stdlib.h>
