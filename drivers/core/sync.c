// SPDX-License-Identifier: GPL-2.0-only
/*
 * Updates for callers that wait for the result. They update in their own context,
 * which saves two task switches, and they retry through a short bus error.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/sched/signal.h>

#include "internal.h"

/* A blocking caller's first retry comes after this long, and the delay then doubles. */
#define LCD_SYNC_FIRST_RETRY_MS	5U

/**
 * enum lcd_caller - who waits for an update
 * @LCD_CALLER_WRITE: A write() to a text display. Any signal ends its wait for the lock,
 *	and it retries for the full time even in a lasting outage.
 * @LCD_CALLER_OTHER: Only a fatal signal ends its wait, and it does not retry in a
 *	lasting outage.
 */
enum lcd_caller {
	LCD_CALLER_WRITE,
	LCD_CALLER_OTHER,
};

/* A killed task's files are closed after its signal was dequeued, so check its flags too. */
static bool lcd_caller_is_killed(void)
{
	return fatal_signal_pending(current) || (current->flags & PF_SIGNALED);
}

static int lcd_core_lock_for_caller(struct lcd_core *core, enum lcd_caller caller)
{
	if (lcd_caller_is_killed())
		return -EINTR;
	if (caller == LCD_CALLER_WRITE)
		return mutex_lock_interruptible(&core->lock);

	return mutex_lock_killable(&core->lock);
}

/*
 * Returns the result of an update that began after this call, whoever made it. So
 * however many callers are waiting for the lock, one more update serves them all.
 */
static int lcd_core_update_once(struct lcd_core *core, enum lcd_caller caller)
{
	int updates, ret;

	/* An update that begins after we have read the count must see the caller's changes. */
	smp_mb();
	updates = atomic_read(&core->updates);

	if (lcd_core_lock_for_caller(core, caller)) {
		lcd_core_queue_update(core);
		return -ERESTARTSYS;
	}

	if (updates == atomic_read(&core->updates))
		ret = lcd_core_update(core);
	else
		ret = core->error;
	mutex_unlock(&core->lock);

	return ret;
}

static bool lcd_error_is_worth_retrying(int err)
{
	return err && err != -ENODEV && err != -ESHUTDOWN && err != -ERESTARTSYS;
}

/* @err is the result of the last update. */
static int lcd_core_retry(struct lcd_core *core, int err, enum lcd_caller caller)
{
	unsigned int delay_ms = LCD_SYNC_FIRST_RETRY_MS;
	ktime_t deadline = ktime_add_ms(ktime_get(), LCD_RETRY_DEADLINE_MS);

	while (lcd_error_is_worth_retrying(err) && !lcd_caller_is_killed()) {
		s64 left_ms = ktime_ms_delta(deadline, ktime_get());

		if (left_ms <= 0)
			break;
		if (caller != LCD_CALLER_WRITE && READ_ONCE(core->outage.lasting))
			break;

		msleep(min_t(s64, delay_ms, left_ms));
		delay_ms *= 2;
		err = lcd_core_update_once(core, caller);
	}

	return err;
}

/**
 * lcd_core_sync() - update, and wait for the result
 * @core: the display, not locked
 *
 * This makes one attempt, and goes on as lcd_core_wait() does if that fails.
 *
 * Return: as for lcd_core_wait().
 */
int lcd_core_sync(struct lcd_core *core)
{
	int ret = lcd_core_update_once(core, LCD_CALLER_OTHER);

	return lcd_core_retry(core, ret, LCD_CALLER_OTHER);
}
EXPORT_SYMBOL_GPL(lcd_core_sync);

/**
 * lcd_core_sync_interruptible() - update for a write(), and wait for the result
 * @core: the display, not locked
 *
 * Unlike lcd_core_sync(), this retries for the full time even in a lasting outage,
 * and any signal ends its wait for the lock.
 *
 * Return: as for lcd_core_wait().
 */
int lcd_core_sync_interruptible(struct lcd_core *core)
{
	int ret = lcd_core_update_once(core, LCD_CALLER_WRITE);

	return lcd_core_retry(core, ret, LCD_CALLER_WRITE);
}
EXPORT_SYMBOL_GPL(lcd_core_sync_interruptible);

/**
 * lcd_core_wait() - learn whether the updates so far have reached the chip
 * @core: the display, not locked
 *
 * If the last update failed, this retries for up to %LCD_RETRY_DEADLINE_MS. Once an
 * outage has lasted that long, it returns the error at once. The wait is killable.
 *
 * Return: 0; the bus's error; -ESHUTDOWN or -ENODEV if the display is stopped; or
 * -ERESTARTSYS after a signal, in which case a work item does the update.
 */
int lcd_core_wait(struct lcd_core *core)
{
	return lcd_core_retry(core, READ_ONCE(core->error), LCD_CALLER_OTHER);
}
EXPORT_SYMBOL_GPL(lcd_core_wait);
