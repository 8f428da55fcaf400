/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's API that the text core's pure stages use, on top of libc. */
#ifndef FUZZ_HOST_KERNEL_H
#define FUZZ_HOST_KERNEL_H

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define u8	__UINT8_TYPE__
#define u16	__UINT16_TYPE__
#define u32	__UINT32_TYPE__

#define fallthrough		((void)0)
#define __packed
#define __aligned(...)

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(0x1UL << (n))
#define hweight16(bits)		__builtin_popcount((u16)(bits))

#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ > d_ ? c_ : d_; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)

static inline int fls(unsigned int bits)
{
	return bits ? 8 * sizeof(bits) - __builtin_clz(bits) : 0;
}

static inline int hex_to_bin(unsigned char digit)
{
	char text[] = { digit, 0 };

	return isxdigit(digit) ? strtol(text, NULL, 16) : -1;
}

#endif /* FUZZ_HOST_KERNEL_H */
