/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of lcd-core.ko share with each other and not with the drivers. */
#ifndef LCD_CORE_INTERNAL_H
#define LCD_CORE_INTERNAL_H

#include "../lcd-core.h"

struct i2c_adapter;
struct i2c_client;
struct i2c_msg;

/* Blocking callers retry a failed update for this long. A longer outage is "lasting". */
#define LCD_RETRY_DEADLINE_MS	250
/* The first retry in the background comes this long after a failure. */
#define LCD_RETRY_FIRST_MS	20U

/* A refresh takes tens of milliseconds, so a shorter interval would monopolise the bus. */
#define LCD_REFRESH_MIN_MS	100U
#define LCD_REFRESH_MAX_MS	(24U * 60 * 60 * 1000)

static inline bool lcd_refresh_interval_is_valid(u32 ms)
{
	return !ms || (ms >= LCD_REFRESH_MIN_MS && ms <= LCD_REFRESH_MAX_MS);
}

/* update.c; all but the first need &lcd_core.lock */
void lcd_core_init_work(struct lcd_core *core);
int lcd_core_apply(struct lcd_core *core);
void lcd_core_switch_off_now(struct lcd_core *core);
void lcd_core_record_result(struct lcd_core *core, int err);
int lcd_core_update(struct lcd_core *core);
void lcd_core_schedule_refresh(struct lcd_core *core);

/* power.c */
int lcd_power_get(struct lcd_power *power, struct device *dev);
int lcd_power_on(struct lcd_power *power);
void lcd_power_off(struct lcd_power *power);
void lcd_power_assert_reset(struct lcd_power *power);
void lcd_power_set_backlight(struct lcd_power *power, bool on);
void lcd_power_set_contrast(struct lcd_power *power, u32 contrast);
int lcd_power_output_error(const struct lcd_power *power, const char **property);
void lcd_power_log_output_errors(struct lcd_power *power, struct device *dev);

/* adapter.c */
size_t lcd_i2c_max_transfer(struct i2c_adapter *adapter);
bool lcd_i2c_can_combine(struct i2c_adapter *adapter);
int lcd_i2c_transfer(struct i2c_client *client, struct i2c_msg *messages, int count);

#endif /* LCD_CORE_INTERNAL_H */
