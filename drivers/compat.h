/* SPDX-License-Identifier: GPL-2.0-only */
/* The header that a chip driver includes to build on every kernel from 6.1 on. */
#ifndef BOLYMIN_COMPAT_H
#define BOLYMIN_COMPAT_H

#include "compat/version.h"

#endif /* BOLYMIN_COMPAT_H */
