/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of the kernel's API that the simulator's chip models use, on top of libc. */
#ifndef REPLAY_KERNEL_H
#define REPLAY_KERNEL_H

#include <errno.h>
#include <stdarg.h>
#include <sys/param.h>

#include "../fuzz/host-kernel.h"

#define s8		signed char
#define s64		long long
#define u64		unsigned long long
#define unicode_t	u32

#define U8_MAX		__UINT8_MAX__
#define U32_MAX		__UINT32_MAX__
#define BITS_PER_BYTE	8
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#define __printf(...)
#define READ_ONCE(x)			(x)
#define WARN_ON(condition)		((condition) ? (abort(), true) : false)
#define container_of(p, type, member)	((type *)((char *)(p) - offsetof(type, member)))

#define GENMASK(high, low)		(BIT((high) + 1) - BIT(low))
#define BIT_ULL(n)			(0x1ULL << (n))
#define GENMASK_ULL(high, low)		(BIT_ULL((high) + 1) - BIT_ULL(low))
#define DIV_ROUND_UP(n, divisor)	howmany(n, divisor)
#define round_down(n, power_of_two)	((n) & ~((power_of_two) - 1))
#define div_u64(n, divisor)		((n) / (divisor))
#define div64_u64(n, divisor)		((n) / (divisor))
#define hweight32(bits)			__builtin_popcount(bits)
#define __fls(bits)			(fls(bits) - 1)

#define kzalloc(size, ...)		calloc(1, size)
#define kfree(pointer)			free(pointer)
#define ERR_PTR(...)			NULL

/* The replay has one thread and one chip, so it needs no locks, queues or lists. */
#define spinlock_t			int
#define wait_queue_head_t		int
#define wait_event_idle(...)		abort()

struct mutex { };
struct list_head { };
struct device;

/* A bitmap has a byte for each bit here. */
#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define bitmap_fill(map, bits)		memset(map, true, bits)
#define bitmap_zero(map, bits)		memset(map, false, bits)
#define test_bit(bit, map)		((map)[bit])
#define __clear_bit(bit, map)		((map)[bit] = false)
#define for_each_set_bit(bit, map, bits) \
	for (unsigned int *at_ = &(bit), next_ = 0, end_ = (bits); \
	     (*at_ = find_next_bit(map, end_, next_)) < end_; next_ = *at_ + 1)

unsigned int find_next_bit(const bool *map, unsigned int bits, unsigned int from);
u8 bitrev8(u8 byte);
const void *memchr_inv(const void *start, int byte, size_t size);
int match_string(const char *const *strings, size_t count, const char *wanted);
int utf8_to_utf32(const char *text, int length, unicode_t *character);

struct rnd_state {
	unsigned int seed;
};

#define prandom_seed_state(state, value)	((state)->seed = (value))
#define prandom_u32_state(state)		((u32)rand_r(&(state)->seed))
void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t size);

/* The chip gets its power at time 0, and the replay keeps the time from then on. */
#define ktime_get_ns()	0

/**
 * struct device_node - how a module is built
 * @full_name: what messages call it
 * @properties: "name" or "name=value", with NULL after the last
 */
struct device_node {
	const char *full_name;
	char **properties;
};

bool of_property_read_bool(const struct device_node *node, const char *name);
int of_property_read_string(const struct device_node *node, const char *name, const char **value);
int of_property_match_string(const struct device_node *node, const char *name, const char *value);
int of_property_count_u32_elems(const struct device_node *node, const char *name);
int of_property_read_u32_index(const struct device_node *node, const char *name, u32 index,
			       u32 *value);
#define of_property_read_u32(node, name, value)	of_property_read_u32_index(node, name, 0, value)

struct va_format {
	const char *fmt;
	va_list *va;
};

void pr_err(const char *format, ...);
/* Only sim_chip_log_shutdown() uses this, and the replay never calls it. */
#define pr_info	pr_err

#endif
