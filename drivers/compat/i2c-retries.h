/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping the I2C core from repeating a message. See i2c-retries.c. */
#ifndef BOLYMIN_COMPAT_I2C_RETRIES_H
#define BOLYMIN_COMPAT_I2C_RETRIES_H

struct i2c_adapter;

/* This is more than any chain of multiplexers on a real board. */
#define COMPAT_I2C_MAX_DEPTH	8

/**
 * struct compat_i2c_retries - the values that compat_i2c_disable_retries() replaced
 * @depth: how many adapters it looked at
 * @retries: their values, starting with the chip's own adapter
 */
struct compat_i2c_retries {
	unsigned int depth;
	int retries[COMPAT_I2C_MAX_DEPTH];
};

/* The caller holds i2c_lock_bus(adapter, I2C_LOCK_SEGMENT) from the one call to the other. */
void compat_i2c_disable_retries(struct i2c_adapter *adapter, struct compat_i2c_retries *saved);
void compat_i2c_restore_retries(struct i2c_adapter *adapter,
				const struct compat_i2c_retries *saved);

#endif /* BOLYMIN_COMPAT_I2C_RETRIES_H */
