// SPDX-License-Identifier: GPL-2.0-only
/* When the backlight should be on: the escapes' wish, the timeout, and the flash. */

#include <linux/jiffies.h>

#include "display.h"

#define TEXTLCD_FLASH_MS	4000

bool textlcd_backlight_is_wanted(const struct textlcd *lcd)
{
	return lcd->backlight.flashing || (lcd->screen.backlight && !lcd->backlight.timed_out);
}

void textlcd_backlight_restart_timeout(struct textlcd *lcd)
{
	struct textlcd_backlight *backlight = &lcd->backlight;

	lockdep_assert_held(&lcd->screen_lock);

	backlight->timed_out = false;
	if (backlight->timeout_ms)
		mod_delayed_work(system_long_wq, &backlight->timeout_work,
				 msecs_to_jiffies(backlight->timeout_ms));
}

/* The new timeout starts now, so a backlight that had timed out comes on at the next paint. */
void textlcd_backlight_set_timeout(struct textlcd *lcd, unsigned int ms)
{
	mutex_lock(&lcd->screen_lock);
	WRITE_ONCE(lcd->backlight.timeout_ms, ms);
	cancel_delayed_work(&lcd->backlight.timeout_work);
	textlcd_backlight_restart_timeout(lcd);
	mutex_unlock(&lcd->screen_lock);
}

void textlcd_backlight_flash(struct textlcd *lcd)
{
	lockdep_assert_held(&lcd->screen_lock);

	lcd->backlight.flashing = true;
	mod_delayed_work(system_long_wq, &lcd->backlight.flash_work,
			 msecs_to_jiffies(TEXTLCD_FLASH_MS));
}

static void textlcd_backlight_changed(struct textlcd *lcd)
{
	lcd->edits++;
	lcd_core_queue_update(&lcd->core);
}

static void textlcd_backlight_timeout_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.timeout_work.work);

	mutex_lock(&lcd->screen_lock);
	/* The timeout may have been restarted or removed while this waited for the lock. */
	if (lcd->backlight.timeout_ms && !work_pending(work)) {
		lcd->backlight.timed_out = true;
		textlcd_backlight_changed(lcd);
	}
	mutex_unlock(&lcd->screen_lock);
}

static void textlcd_backlight_flash_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.flash_work.work);

	mutex_lock(&lcd->screen_lock);
	/* Another flash may have begun while this waited for the lock. */
	if (!work_pending(work)) {
		lcd->backlight.flashing = false;
		textlcd_backlight_changed(lcd);
	}
	mutex_unlock(&lcd->screen_lock);
}

void textlcd_backlight_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->backlight.timeout_work, textlcd_backlight_timeout_work);
	INIT_DELAYED_WORK(&lcd->backlight.flash_work, textlcd_backlight_flash_work);
}

void textlcd_backlight_cancel_timers(struct textlcd *lcd)
{
	cancel_delayed_work_sync(&lcd->backlight.timeout_work);
	cancel_delayed_work_sync(&lcd->backlight.flash_work);
}
