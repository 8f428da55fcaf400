// SPDX-License-Identifier: GPL-2.0-only
/* Waits that are measured against the clock. */

#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "../lcd-delay.h"

/* How late a wait may end. A text display pays this for every character. */
#define LCD_WAIT_SLACK_NS	1000
/* Without high-resolution timers a sleep lasts a whole tick, so waits up to this long spin. */
#define LCD_SPIN_MAX_NS		250000

/**
 * lcd_wait_until() - wait, uninterruptibly, until a moment has passed
 * @end: the moment, as ktime_get() gives it
 */
void lcd_wait_until(ktime_t end)
{
	s64 left_ns = ktime_to_ns(ktime_sub(end, ktime_get()));

	if (left_ns <= 0)
		return;

	if (hrtimer_resolution > NSEC_PER_USEC && left_ns <= LCD_SPIN_MAX_NS) {
		cond_resched();
		while (ktime_before(ktime_get(), end))
			udelay(1);
		return;
	}

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout_range(&end, LCD_WAIT_SLACK_NS, HRTIMER_MODE_ABS));
}
EXPORT_SYMBOL_GPL(lcd_wait_until);

/**
 * lcd_wait_us() - wait, uninterruptibly, for at least some microseconds
 * @us: how many
 */
void lcd_wait_us(unsigned int us)
{
	if (us)
		lcd_wait_until(ktime_add_us(ktime_get(), us));
}
EXPORT_SYMBOL_GPL(lcd_wait_us);
