// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter as a write-only chip needs it: its clock, its limits, and a transfer. */

#include <linux/export.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../compat/i2c-retries.h"
#include "../lcd-i2c.h"
#include "internal.h"

#define LCD_I2C_CLOCKS_PER_BYTE		9
/* We release the bus this often, so that another chip on it never waits for 5 ms. */
#define LCD_I2C_MAX_HOLD_US		4900
/* Bus drivers give a transfer up after a second, however slow the clock is. */
#define LCD_I2C_TIMEOUT_MARGIN_US	500000

/* The bus's clock as the firmware gives it, or 0. Behind a multiplexer it is the controller's. */
static u32 lcd_i2c_bus_hz(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 value;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	dev = &adapter->dev;
	if (!dev_fwnode(dev) && dev->parent)
		dev = dev->parent;

	/* i2c-gpio is given half a clock period, and ignores clock-frequency. */
	if (!device_property_read_u32(dev, "i2c-gpio,delay-us", &value) && value)
		return USEC_PER_SEC / 2 / value;
	if (!device_property_read_u32(dev, "clock-frequency", &value))
		return value;

	return 0;
}

/**
 * lcd_i2c_byte_ns() - the least time that a byte takes on the bus
 * @adapter: the bus; if its clock is not known, it is taken to be that of fast mode
 *
 * Return: the time in nanoseconds.
 */
u32 lcd_i2c_byte_ns(struct i2c_adapter *adapter)
{
	u32 hz = lcd_i2c_bus_hz(adapter);

	if (!hz)
		hz = I2C_MAX_FAST_MODE_FREQ;

	return div_u64((u64)LCD_I2C_CLOCKS_PER_BYTE * NSEC_PER_SEC, hz);
}
EXPORT_SYMBOL_GPL(lcd_i2c_byte_ns);

/**
 * lcd_i2c_check_clock() - warn if the bus is too fast for a chip
 * @client: the chip
 * @max_hz: the fastest clock that it allows
 */
void lcd_i2c_check_clock(struct i2c_client *client, u32 max_hz)
{
	u32 hz = lcd_i2c_bus_hz(client->adapter);

	if (hz > max_hz)
		dev_warn(&client->dev, "the bus runs at %u Hz, but this chip allows at most %u Hz\n",
			 hz, max_hz);
}
EXPORT_SYMBOL_GPL(lcd_i2c_check_clock);

static size_t lcd_i2c_bytes_in(u32 us, u32 hz)
{
	return div_u64((u64)us * hz, LCD_I2C_CLOCKS_PER_BYTE * USEC_PER_SEC);
}

/*
 * The most bytes to send without releasing the bus, address bytes included. Below
 * 100 kHz the limit stays that of 100 kHz, because shorter messages would be mostly
 * overhead. A clock that is not known is taken to be 100 kHz.
 */
size_t lcd_i2c_max_transfer(struct i2c_adapter *adapter)
{
	u32 hz = lcd_i2c_bus_hz(adapter);
	size_t bytes = lcd_i2c_bytes_in(LCD_I2C_MAX_HOLD_US,
					max_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ));

	if (!hz)
		return bytes;

	return clamp_t(size_t, lcd_i2c_bytes_in(LCD_I2C_TIMEOUT_MARGIN_US, hz), 1, bytes);
}

/**
 * lcd_i2c_max_len() - the longest message to send on a bus
 * @adapter: the bus
 * @room: the size of the caller's buffer
 *
 * Return: the length without the address byte, at most @room; 0 if it cannot write.
 */
size_t lcd_i2c_max_len(struct i2c_adapter *adapter, size_t room)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	size_t len = min(room, lcd_i2c_max_transfer(adapter) - 1);

	if (quirks && quirks->max_write_len)
		len = min_t(size_t, len, quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return len;

	/* On SMBus, a message's first byte goes as the command and the rest as its data. */
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min_t(size_t, len, 1 + I2C_SMBUS_BLOCK_MAX);
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return min_t(size_t, len, 2);
	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return min_t(size_t, len, 1);

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_i2c_max_len);

/* Whether one transfer may hold any number of writes, joined by repeated starts. */
bool lcd_i2c_can_combine(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return false;
	if (!quirks)
		return true;

	return !quirks->max_num_msgs && !(quirks->flags & (I2C_AQ_COMB | I2C_AQ_NO_REP_START));
}

static int lcd_i2c_send_smbus(struct i2c_client *client, const u8 *bytes, size_t len)
{
	int protocol = I2C_SMBUS_BYTE;
	union i2c_smbus_data data;

	if (len == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	} else if (len > 1) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = len - 1;
		memcpy(data.block + 1, bytes + 1, len - 1);
	}

	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				bytes[0], protocol, &data);
}

static int lcd_i2c_transfer_locked(struct i2c_client *client, struct i2c_msg *messages, int count)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = __i2c_transfer(client->adapter, messages, count);
		if (ret >= 0)
			ret = ret == count ? 0 : -EIO;
	} else {
		ret = lcd_i2c_send_smbus(client, messages->buf, messages->len);
	}

	/* EAGAIN is lost arbitration here, but to a program it would mean "not ready". */
	return ret == -EAGAIN ? -EIO : ret;
}

/*
 * Sends one transfer, which the I2C core may start again after lost arbitration. It
 * may have more than one message if lcd_i2c_can_combine() says so.
 */
int lcd_i2c_transfer(struct i2c_client *client, struct i2c_msg *messages, int count)
{
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	ret = lcd_i2c_transfer_locked(client, messages, count);
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);

	return ret;
}

/**
 * lcd_i2c_send() - send a message that must not be repeated
 * @client: the chip
 * @bytes: the message
 * @len: at most lcd_i2c_max_len()
 * @flags: for its &struct i2c_msg
 *
 * This is for chips that would act twice on a repeated message, such as a port
 * expander that pulses an LCD's enable line. See compat/i2c-retries.c.
 *
 * Return: 0, or the bus's error, after which any part of the message may have arrived.
 */
int lcd_i2c_send(struct i2c_client *client, u8 *bytes, size_t len, u16 flags)
{
	struct i2c_msg message = { .addr = client->addr, .flags = flags, .len = len, .buf = bytes };
	struct compat_i2c_retries saved;
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	compat_i2c_disable_retries(client->adapter, &saved);
	ret = lcd_i2c_transfer_locked(client, &message, 1);
	compat_i2c_restore_retries(client->adapter, &saved);
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);

	return ret;
}
EXPORT_SYMBOL_GPL(lcd_i2c_send);
