/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BITNESS_H
#define LCDCTL_DOCTOR_BITNESS_H

#include "util.h"

bool os_is_32bit(void);
/* Says how to get a kernel that this OS can build modules for. */
void advise_on_32bit_os(void);

#endif
