// SPDX-License-Identifier: GPL-2.0-only
/*
 * The state machine. An update brings the hardware to the wanted state:
 *
 *	state before	the display is enabled		it is not enabled
 *	LCD_IN_SYNC	paint				switch_off, power off
 *	any other	power on, init, paint		the same, if it has power
 *	state after	LCD_IN_SYNC			LCD_OFF
 *
 * An update that fails leads to LCD_FAILING instead, and the core retries with a growing
 * delay. A refresh, a new setting and resume lead to LCD_NEEDS_INIT. So all of those are
 * the same operation as recovery from a bus error.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>

#include "internal.h"

#define LCD_RETRY_LONGEST_MS	2000U

static int lcd_core_switch_on(struct lcd_core *core)
{
	struct lcd_power *power = &core->power;
	int ret;

	ret = lcd_power_on(power);
	if (ret)
		return ret;

	/* Until the PWM runs, the glass has the whole supply voltage, so this comes first. */
	lcd_power_set_contrast(power, core->contrast);

	if (core->state != LCD_IN_SYNC) {
		/* The GPIO may be on an expander that has lost its power along with the chip. */
		if (power->backlight_gpio)
			power->backlight.valid = false;
		ret = core->ops->init(core);
	}
	if (!ret)
		ret = core->ops->paint(core);
	if (!ret)
		core->has_picture = true;

	/* The backlight has wires of its own, so it is set even if the bus has failed. */
	lcd_power_set_backlight(power, core->backlight);

	return ret;
}

static int lcd_core_prepare_power_off(struct lcd_core *core)
{
	int ret = 0;

	core->backlight = false;
	lcd_power_set_backlight(&core->power, false);

	if (!core->power.reset_asserted)
		ret = core->ops->switch_off(core);
	core->has_picture = false;

	return ret;
}

static int lcd_core_switch_off(struct lcd_core *core)
{
	int ret;

	/* The chip is off, but this may be a retry for a backlight that failed to go off. */
	if (!core->power.on) {
		lcd_power_set_backlight(&core->power, false);
		return 0;
	}

	/* If the command fails and there is no reset line, the supply stays on for a retry. */
	ret = lcd_core_prepare_power_off(core);
	if (!ret || core->power.reset)
		lcd_power_off(&core->power);

	return ret;
}

/* For when there will be no retry: the power goes off whether or not the bus works. */
void lcd_core_switch_off_now(struct lcd_core *core)
{
	struct lcd_power *power = &core->power;

	/* If the display is off already, only what has failed to go off is tried again. */
	if (power->on)
		lcd_core_prepare_power_off(core);
	else if (power->backlight.error)
		lcd_power_set_backlight(power, false);

	if (power->on || power->supply_enabled)
		lcd_power_off(power);
}

/*
 * A chip that has never answered, or not for a long time, may be unplugged. Holding
 * reset until the next attempt gives it a reset pulse when it is plugged in again.
 */
static void lcd_core_reset_if_unplugged(struct lcd_core *core)
{
	if (!core->power.reset || (core->has_picture && !core->outage.lasting))
		return;

	lcd_power_assert_reset(&core->power);
	core->has_picture = false;
}

/* One attempt to bring the hardware to the wanted state. It leaves core->state alone. */
int lcd_core_apply(struct lcd_core *core)
{
	int ret;

	lockdep_assert_held(&core->lock);

	ret = core->enabled ? lcd_core_switch_on(core) : lcd_core_switch_off(core);

	/*
	 * Some USB adapters abort a transfer at a signal. That counts as a bus error, because
	 * the result also goes to tasks that have no signal pending.
	 */
	return ret == -ERESTARTSYS ? -EIO : ret;
}

static void lcd_core_begin_outage(struct lcd_core *core, int err)
{
	struct lcd_outage *outage = &core->outage;

	outage->start = ktime_get();
	outage->logged = __ratelimit(&outage->log_limit);
	if (!outage->logged)
		return;

	if (core->enabled && !core->power.on)
		dev_warn(core->dev, "cannot enable vdd-supply: error %pe, retrying\n",
			 ERR_PTR(err));
	else
		dev_warn(core->dev, "bus error %pe, retrying until the display answers\n",
			 ERR_PTR(err));
}

static void lcd_core_record_failure(struct lcd_core *core, int err)
{
	struct lcd_outage *outage = &core->outage;

	if (core->state != LCD_FAILING) {
		lcd_core_begin_outage(core, err);

		/* Restart the backoff, which a failing backlight or PWM may have raised. */
		cancel_delayed_work(&core->retry_work);
		core->retry_ms = 0;
	}

	core->state = LCD_FAILING;
	WRITE_ONCE(outage->count, outage->count + 1);
	WRITE_ONCE(outage->lasting,
		   ktime_ms_delta(ktime_get(), outage->start) >= LCD_RETRY_DEADLINE_MS);
	lcd_core_reset_if_unplugged(core);
}

static void lcd_core_record_success(struct lcd_core *core)
{
	struct lcd_outage *outage = &core->outage;

	core->state = core->enabled ? LCD_IN_SYNC : LCD_OFF;
	WRITE_ONCE(outage->lasting, false);

	/* Switching off can succeed without an answer from the chip, so that is no recovery. */
	if (outage->logged && core->enabled) {
		dev_info(core->dev, "the display answers again\n");
		outage->logged = false;
	}

	lcd_power_log_output_errors(&core->power, core->dev);
}

static void lcd_core_schedule_retry(struct lcd_core *core)
{
	/* A busy writer must neither put off the retry that is due nor lengthen the delay. */
	if (delayed_work_pending(&core->retry_work))
		return;

	core->retry_ms = clamp(2 * core->retry_ms, LCD_RETRY_FIRST_MS, LCD_RETRY_LONGEST_MS);
	queue_delayed_work(system_long_wq, &core->retry_work, msecs_to_jiffies(core->retry_ms));
}

/*
 * Moves to the state that follows an attempt, and schedules a retry if one is needed.
 * A failing backlight or contrast PWM is retried too, but it is not an outage.
 */
void lcd_core_record_result(struct lcd_core *core, int err)
{
	const char *property;

	if (err)
		lcd_core_record_failure(core, err);
	else
		lcd_core_record_success(core);

	if (err || core->power.external_backlight.error ||
	    lcd_power_output_error(&core->power, &property)) {
		lcd_core_schedule_retry(core);
	} else if (core->retry_ms) {
		cancel_delayed_work(&core->retry_work);
		core->retry_ms = 0;
	}

	WRITE_ONCE(core->error, err);
	wake_up_interruptible(&core->wait);
}

/* Returns 0, the bus's error, or -ESHUTDOWN or -ENODEV if the display is stopped. */
int lcd_core_update(struct lcd_core *core)
{
	int ret;

	lockdep_assert_held(&core->lock);

	if (core->state == LCD_STOPPED)
		return core->error;

	/* This is a full barrier, which pairs with the one in lcd_core_update_once(). */
	atomic_inc_return(&core->updates);
	if (atomic_xchg(&core->init_requested, 0))
		lcd_core_invalidate(core);

	ret = lcd_core_apply(core);
	lcd_core_record_result(core, ret);

	return ret;
}

/**
 * lcd_core_invalidate() - make the next update initialise the chip and paint everything
 * @core: the display, locked by the caller
 */
void lcd_core_invalidate(struct lcd_core *core)
{
	lockdep_assert_held(&core->lock);

	if (core->state == LCD_IN_SYNC)
		core->state = LCD_NEEDS_INIT;
}
EXPORT_SYMBOL_GPL(lcd_core_invalidate);

/**
 * lcd_core_request_init() - the same as lcd_core_invalidate(), without the lock
 * @core: the display
 *
 * One update serves all the requests that were made before it began.
 */
void lcd_core_request_init(struct lcd_core *core)
{
	atomic_set(&core->init_requested, 1);
}
EXPORT_SYMBOL_GPL(lcd_core_request_init);

/**
 * lcd_core_update_unless_failing() - update now, for a caller that cannot report errors
 * @core: the display, locked by the caller
 *
 * In an outage this leaves the work to the next retry, so that a fast writer does not
 * flood a broken bus.
 */
void lcd_core_update_unless_failing(struct lcd_core *core)
{
	if (core->state != LCD_FAILING)
		lcd_core_update(core);
}
EXPORT_SYMBOL_GPL(lcd_core_update_unless_failing);

/**
 * lcd_core_set_enabled() - switch the display on or off
 * @core: the display
 * @enabled: true for on
 */
void lcd_core_set_enabled(struct lcd_core *core, bool enabled)
{
	mutex_lock(&core->lock);
	core->enabled = enabled;
	lcd_core_update(core);
	lcd_core_schedule_refresh(core);
	mutex_unlock(&core->lock);
}
EXPORT_SYMBOL_GPL(lcd_core_set_enabled);

/**
 * lcd_core_queue_update() - update soon, without waiting for it
 * @core: the display; it may be locked, or unbound
 */
void lcd_core_queue_update(struct lcd_core *core)
{
	spin_lock(&core->removed_lock);
	if (!core->removed)
		queue_work(system_long_wq, &core->update_work);
	spin_unlock(&core->removed_lock);
}
EXPORT_SYMBOL_GPL(lcd_core_queue_update);

static void lcd_core_update_work(struct work_struct *work)
{
	struct lcd_core *core = container_of(work, struct lcd_core, update_work);

	mutex_lock(&core->lock);
	lcd_core_update_unless_failing(core);
	mutex_unlock(&core->lock);
}

static void lcd_core_retry_work(struct work_struct *work)
{
	struct lcd_core *core = container_of(work, struct lcd_core, retry_work.work);

	mutex_lock(&core->lock);
	lcd_core_update(core);
	mutex_unlock(&core->lock);
}

/* Starts the wait for the next periodic refresh, or cancels it. */
void lcd_core_schedule_refresh(struct lcd_core *core)
{
	lockdep_assert_held(&core->lock);

	if (core->refresh_interval_ms && core->enabled && core->state != LCD_STOPPED)
		mod_delayed_work(system_long_wq, &core->refresh_work,
				 msecs_to_jiffies(core->refresh_interval_ms));
	else
		cancel_delayed_work(&core->refresh_work);
}

static void lcd_core_refresh_work(struct work_struct *work)
{
	struct lcd_core *core = container_of(work, struct lcd_core, refresh_work.work);

	mutex_lock(&core->lock);
	/* The interval may have been set to 0 while this waited for the lock. */
	if (core->refresh_interval_ms) {
		lcd_core_invalidate(core);
		lcd_core_update_unless_failing(core);
		lcd_core_schedule_refresh(core);
	}
	mutex_unlock(&core->lock);
}

void lcd_core_init_work(struct lcd_core *core)
{
	INIT_WORK(&core->update_work, lcd_core_update_work);
	INIT_DELAYED_WORK(&core->retry_work, lcd_core_retry_work);
	INIT_DELAYED_WORK(&core->refresh_work, lcd_core_refresh_work);
}
