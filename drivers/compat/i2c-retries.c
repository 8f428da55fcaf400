// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: after lost arbitration the I2C core sends a message again, up to
 * &i2c_adapter.retries times at each level of multiplexing, and tells nobody. A
 * backpack has by then pulsed the LCD's enable line for the bytes that it got, so a
 * repeat writes characters twice or puts the nibbles out of step. We set the retries
 * to 0 while we hold the bus, get the error instead, and recover from it.
 *
 * Two limits remain. The parent of a mux-locked multiplexer is not locked by us, so it
 * keeps its retries. And the I2C_RETRIES ioctl takes no lock, so if a program sets 0
 * in the middle of our message, that cannot be told from our own 0 and is undone.
 *
 * Delete this when struct i2c_msg has a flag that forbids retries.
 */

#include <linux/atomic.h>
#include <linux/i2c.h>
#include <linux/rtmutex.h>
#include <linux/sched.h>

#include "i2c-retries.h"

/* The lowest bit of an rt_mutex's owner says that it has waiters. */
#define COMPAT_RT_MUTEX_WAITERS	1UL

static bool compat_rt_mutex_is_ours(struct rt_mutex *mutex)
{
	unsigned long owner = (unsigned long)READ_ONCE(mutex->rtmutex.owner);

	return (owner & ~COMPAT_RT_MUTEX_WAITERS) == (unsigned long)current;
}

/*
 * Locking a multiplexer's channel locks the parent adapter too, unless the multiplexer
 * is mux-locked. The I2C core keeps that fact to itself, so look at the lock's owner.
 */
static bool compat_i2c_is_locked_by_us(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent = i2c_parent_is_i2c_adapter(adapter);

	return compat_rt_mutex_is_ours(parent ? &parent->mux_lock : &adapter->bus_lock);
}

void compat_i2c_disable_retries(struct i2c_adapter *adapter, struct compat_i2c_retries *saved)
{
	saved->depth = 0;

	do {
		saved->retries[saved->depth++] = xchg(&adapter->retries, 0);
		adapter = i2c_parent_is_i2c_adapter(adapter);
	} while (adapter && saved->depth < COMPAT_I2C_MAX_DEPTH &&
		 compat_i2c_is_locked_by_us(adapter));
}

void compat_i2c_restore_retries(struct i2c_adapter *adapter,
				const struct compat_i2c_retries *saved)
{
	unsigned int level;

	for (level = 0; level < saved->depth; level++) {
		/* Any other value was set by a program in the meantime, and stays. */
		cmpxchg(&adapter->retries, 0, saved->retries[level]);
		adapter = i2c_parent_is_i2c_adapter(adapter);
	}
}
