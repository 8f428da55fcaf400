/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcdctl is linked with the text driver's own character tables. So it knows how many cells the
 * driver gives a text and which characters a ROM cannot show, and it can draw the driver's signs on
 * the panel. This header supplies the few kernel definitions that those sources use.
 */
#ifndef LCDCTL_CHARSET_H
#define LCDCTL_CHARSET_H

#include <string.h>

#include "util.h"

#define u8		__u8
#define u16		__u16
#define u32		__u32
#define __packed	__attribute__((__packed__))
#define __aligned(n)	__attribute__((__aligned__(n)))

#include "../../drivers/textlcd/charset/charset.h"

#endif
