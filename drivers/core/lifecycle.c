// SPDX-License-Identifier: GPL-2.0-only
/* Probe, suspend, resume, shutdown and unbind. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/ratelimit.h>

#include "internal.h"

/* One glitch at boot should not leave the display unbound. */
#define LCD_PROBE_ATTEMPTS	3

#define LCD_OUTAGE_LOG_BURST	10
#define LCD_OUTAGE_LOG_PERIOD	(60 * HZ)

static int lcd_core_read_refresh_interval(struct lcd_core *core)
{
	static const char property[] = "refresh-interval-ms";

	if (!device_property_present(core->dev, property))
		return 0;

	if (device_property_read_u32(core->dev, property, &core->refresh_interval_ms) ||
	    !lcd_refresh_interval_is_valid(core->refresh_interval_ms))
		return dev_err_probe(core->dev, -EINVAL, "%s must be 0, or %u to %u\n", property,
				     LCD_REFRESH_MIN_MS, LCD_REFRESH_MAX_MS);

	return 0;
}

/**
 * lcd_core_init() - set a display up, without touching its chip
 * @core: zeroed memory
 * @dev: the chip's device, whose driver data becomes @core
 * @ops: the front end's operations
 *
 * The front end then claims its other parts (lcd-power.h), fills in the contrast
 * fields and &lcd_core.enabled, and calls devm_lcd_core_start().
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_core_init(struct lcd_core *core, struct device *dev, const struct lcd_core_ops *ops)
{
	int ret;

	core->dev = dev;
	core->ops = ops;
	core->state = LCD_STOPPED;
	core->error = -ESHUTDOWN;
	mutex_init(&core->lock);
	spin_lock_init(&core->removed_lock);
	init_waitqueue_head(&core->wait);
	lcd_core_init_work(core);
	ratelimit_state_init(&core->outage.log_limit, LCD_OUTAGE_LOG_PERIOD, LCD_OUTAGE_LOG_BURST);
	ratelimit_set_flags(&core->outage.log_limit, RATELIMIT_MSG_ON_RELEASE);
	dev_set_drvdata(dev, core);

	ret = lcd_core_read_refresh_interval(core);
	if (ret)
		return ret;

	return lcd_power_get(&core->power, dev);
}
EXPORT_SYMBOL_GPL(lcd_core_init);

/*
 * The chips cannot be read, so an acknowledged write is the only sign of one. For a
 * display that is not enabled, that write is the one that switches it off.
 *
 * Returns an error that has been logged if the supply or an output fails. Otherwise
 * returns 0, with the result of the last attempt on the bus in @bus_error.
 */
static int lcd_core_probe_chip(struct lcd_core *core, int *bus_error)
{
	unsigned int attempt;
	const char *property;
	int ret;

	for (attempt = 1; ; attempt++) {
		ret = lcd_power_on(&core->power);
		if (ret)
			return dev_err_probe(core->dev, ret, "cannot enable vdd-supply\n");

		*bus_error = lcd_core_apply(core);
		if (core->enabled && !*bus_error)
			ret = lcd_power_output_error(&core->power, &property);
		if ((!ret && !*bus_error) || attempt == LCD_PROBE_ATTEMPTS)
			break;

		if (*bus_error)
			core->outage.count++;
		msleep(LCD_RETRY_FIRST_MS);
	}

	if (ret)
		return dev_err_probe(core->dev, ret, "cannot drive %s\n", property);

	return 0;
}

static int lcd_core_probe(struct lcd_core *core, const char *location)
{
	bool hotplug = device_property_read_bool(core->dev, "hotplug");
	int ret, bus_error = 0;

	core->state = LCD_NEEDS_INIT;

	/* A disabled hotplug display has nothing to paint and may be absent: skip the check. */
	if (core->enabled || !hotplug) {
		ret = lcd_core_probe_chip(core, &bus_error);
		if (ret)
			return ret;
	}

	/* lcdctl's doctor looks for the words "nothing answers" in the kernel log. */
	if (bus_error && !hotplug)
		return dev_err_probe(core->dev, bus_error, "nothing answers at %s\n", location);

	lcd_core_record_result(core, bus_error);
	lcd_core_schedule_refresh(core);

	return 0;
}

/* From now on every update returns @error, and no work item is scheduled again. */
static void lcd_core_enter_stopped(struct lcd_core *core, int error)
{
	lockdep_assert_held(&core->lock);

	core->state = LCD_STOPPED;
	WRITE_ONCE(core->error, error);
	WRITE_ONCE(core->outage.lasting, false);
	core->retry_ms = 0;
	cancel_delayed_work(&core->retry_work);
	cancel_delayed_work(&core->refresh_work);
}

static void lcd_core_remove(void *data)
{
	struct lcd_core *core = data;

	mutex_lock(&core->lock);
	if (core->state != LCD_STOPPED)
		lcd_core_switch_off_now(core);
	lcd_core_enter_stopped(core, -ENODEV);
	mutex_unlock(&core->lock);

	spin_lock(&core->removed_lock);
	WRITE_ONCE(core->removed, true);
	spin_unlock(&core->removed_lock);
	wake_up_interruptible(&core->wait);

	cancel_work_sync(&core->update_work);
	cancel_delayed_work_sync(&core->retry_work);
	cancel_delayed_work_sync(&core->refresh_work);
}

/**
 * devm_lcd_core_start() - see that the chip answers, and start to keep it up to date
 * @core: the display, which is painted if it is enabled
 * @location: where the chip is, to end the sentence "nothing answers at ..."
 *
 * With the property "hotplug", a chip that does not answer is an outage and not an
 * error. At unbind, or if this fails, the core switches the display off and calls no
 * operation again. A front end may still call the core for as long as @core exists,
 * and gets -ENODEV.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_lcd_core_start(struct lcd_core *core, const char *location)
{
	int ret;

	ret = devm_add_action_or_reset(core->dev, lcd_core_remove, core);
	if (ret)
		return ret;

	mutex_lock(&core->lock);
	ret = lcd_core_probe(core, location);
	mutex_unlock(&core->lock);

	return ret;
}
EXPORT_SYMBOL_GPL(devm_lcd_core_start);

/**
 * lcd_core_stop() - switch the display off for suspend or shutdown
 * @core: the display
 *
 * The power goes off whether or not the bus works. Updates fail with -ESHUTDOWN until
 * lcd_core_resume().
 */
void lcd_core_stop(struct lcd_core *core)
{
	mutex_lock(&core->lock);
	if (core->state != LCD_STOPPED)
		lcd_core_switch_off_now(core);
	lcd_core_enter_stopped(core, -ESHUTDOWN);
	mutex_unlock(&core->lock);
}
EXPORT_SYMBOL_GPL(lcd_core_stop);

/**
 * lcd_core_stop_keeping_picture() - update for the last time, and leave the display on
 * @core: the display
 */
void lcd_core_stop_keeping_picture(struct lcd_core *core)
{
	mutex_lock(&core->lock);
	/* The system is going down, so a second attempt now is the only retry there can be. */
	if (lcd_core_update(core))
		lcd_core_update(core);
	lcd_core_enter_stopped(core, -ESHUTDOWN);
	mutex_unlock(&core->lock);
}
EXPORT_SYMBOL_GPL(lcd_core_stop_keeping_picture);

/**
 * lcd_core_resume() - undo lcd_core_stop()
 * @core: the display
 *
 * If the supply or the bus is not back yet, the core retries as in any outage.
 */
void lcd_core_resume(struct lcd_core *core)
{
	mutex_lock(&core->lock);
	core->state = LCD_NEEDS_INIT;
	lcd_core_update(core);
	lcd_core_schedule_refresh(core);
	mutex_unlock(&core->lock);
}
EXPORT_SYMBOL_GPL(lcd_core_resume);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("Power, retries and I2C framing for small LCDs");
MODULE_LICENSE("GPL");
