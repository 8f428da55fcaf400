/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The part of a display driver that knows neither text nor DRM: power, reset and
 * backlight, retries after a bus error, suspend, and the common sysfs files.
 *
 * A front end (the text core, or the panel's driver) embeds a struct lcd_core and
 * supplies three operations. It changes its own record of what is wanted, and then
 * asks the core for an update. Documentation/architecture.rst follows one through.
 */
#ifndef BOLYMIN_LCD_CORE_H
#define BOLYMIN_LCD_CORE_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "lcd-power.h"
#include "lcd-setting.h"

struct device;
struct lcd_core;

/**
 * enum lcd_state - how the chip relates to what is wanted
 * @LCD_OFF: The display is not enabled, and the chip has been switched off.
 * @LCD_NEEDS_INIT: The chip's registers and RAM are unknown. The next update
 *	initialises it and paints everything.
 * @LCD_IN_SYNC: The chip holds what was last painted. The next update sends only
 *	what has changed.
 * @LCD_FAILING: The last update failed, and a retry is scheduled. The chip's
 *	contents are unknown, as in %LCD_NEEDS_INIT.
 * @LCD_STOPPED: The hardware must not be touched: before probe, in suspend, and
 *	after shutdown or unbind.
 */
enum lcd_state {
	LCD_OFF,
	LCD_NEEDS_INIT,
	LCD_IN_SYNC,
	LCD_FAILING,
	LCD_STOPPED,
};

/**
 * struct lcd_core_ops - what a front end does to its chip
 * @init: Make the chip take instructions, whatever state it is in, and discard the
 *	record of what it holds. A chip that shows the right picture must not blank.
 * @paint: Send the difference between what is wanted and what the chip holds.
 * @switch_off: Make it safe to assert reset and cut the supply.
 *
 * Each is called with &lcd_core.lock held, with the supply on and reset released.
 * Each returns 0 or the bus's error.
 */
struct lcd_core_ops {
	int (*init)(struct lcd_core *core);
	int (*paint)(struct lcd_core *core);
	int (*switch_off)(struct lcd_core *core);
};

/**
 * struct lcd_outage - the core's record of failed updates
 * @count: failed updates since probe, which sysfs shows as bus_errors
 * @start: when the first update of the present outage failed
 * @lasting: the outage has gone on for longer than a blocking caller retries
 * @logged: the outage is in the kernel log, so its end will be logged too
 * @log_limit: keeps a wire that fails all the time from filling the log
 */
struct lcd_outage {
	unsigned long count;
	ktime_t start;
	bool lasting;
	bool logged;
	struct ratelimit_state log_limit;
};

/**
 * struct lcd_core - one display
 * @dev: the chip's device; the core is its driver data
 * @ops: the front end's operations
 * @has_contrast: sysfs offers @contrast and @max_contrast
 * @max_contrast: the highest contrast that the user may set
 * @lock: serialises updates, and protects the fields from here to @retry_ms
 * @enabled: the display should be on
 * @backlight: the backlight should be on; set by &lcd_core_ops.paint
 * @contrast: the wanted contrast
 * @state: see &enum lcd_state
 * @has_picture: a paint has succeeded since the chip was last reset or switched off
 * @error: the result of the last update; may be read with READ_ONCE()
 * @outage: the record of failed updates
 * @power: the supply, the reset line, the backlight and the contrast PWM
 * @refresh_interval_ms: the time between periodic refreshes, or 0 for none
 * @retry_ms: the delay of the last retry that was scheduled, or 0
 * @init_requested: non-zero if the next update must initialise the chip
 * @updates: counts the updates that have begun
 * @wait: woken after each update, and at unbind
 * @update_work: updates for callers that do not wait
 * @retry_work: updates after a failure
 * @refresh_work: the periodic refresh
 * @removed_lock: keeps @update_work from being queued once @removed is set
 * @removed: the device is unbound
 */
struct lcd_core {
	struct device *dev;
	const struct lcd_core_ops *ops;
	bool has_contrast;
	u32 max_contrast;

	struct mutex lock; /* serialises updates */
	bool enabled;
	bool backlight;
	u32 contrast;
	enum lcd_state state;
	bool has_picture;
	int error;
	struct lcd_outage outage;
	struct lcd_power power;
	u32 refresh_interval_ms;
	unsigned int retry_ms;

	atomic_t init_requested;
	atomic_t updates;
	wait_queue_head_t wait;
	struct work_struct update_work;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;
	spinlock_t removed_lock; /* protects @removed */
	bool removed;
};

/* Probe, suspend and shutdown */
int lcd_core_init(struct lcd_core *core, struct device *dev, const struct lcd_core_ops *ops);
int devm_lcd_core_start(struct lcd_core *core, const char *location);
void lcd_core_stop(struct lcd_core *core);
void lcd_core_stop_keeping_picture(struct lcd_core *core);
void lcd_core_resume(struct lcd_core *core);

/* Updates. What one fails to send is kept, and sent when the bus works again. */
void lcd_core_invalidate(struct lcd_core *core);
void lcd_core_request_init(struct lcd_core *core);
void lcd_core_update_unless_failing(struct lcd_core *core);
void lcd_core_queue_update(struct lcd_core *core);
void lcd_core_set_enabled(struct lcd_core *core, bool enabled);
int lcd_core_sync(struct lcd_core *core);
int lcd_core_sync_interruptible(struct lcd_core *core);
int lcd_core_wait(struct lcd_core *core);

/* The common sysfs files, for any device whose driver data is a struct lcd_core */
extern const struct attribute_group lcd_core_group;

int lcd_core_set_contrast(struct lcd_core *core, unsigned int contrast);
int lcd_parse_number(const char *buf, unsigned int max, unsigned int *value);

static inline bool lcd_core_is_removed(const struct lcd_core *core)
{
	return READ_ONCE(core->removed);
}

#endif /* BOLYMIN_LCD_CORE_H */
