// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C framing for LCD controllers that take a control byte.
 *
 * After lost arbitration the I2C core starts a transfer again and tells nobody, though
 * the chip has acted on the bytes that it got. So a write goes out as one transfer
 * that begins with its RAM address, which makes a repeat harmless. For "Hi" at the
 * address 0x85 that is one message:
 *
 *	80 85 40 48 69
 *
 * A chip that is too slow for the bus gets one byte in each message, and the messages
 * are joined by repeated starts, so they are still one transfer:
 *
 *	00 85 | 40 48 | 40 69
 *
 * Only where an adapter can do neither is each message sent by lcd_i2c_send().
 */

#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "../lcd-i2c.h"
#include "internal.h"

/* Enough for an address and a row of 20 characters, one to a message */
#define LCD_I2C_MAX_MESSAGES	22
/* The address byte, and the start and stop conditions rounded up to a byte */
#define LCD_I2C_MESSAGE_OVERHEAD	2

/**
 * struct lcd_i2c_batch - the messages of one write
 * @bus: the controller, whose buffer holds the messages' bytes
 * @one_transfer: collect the messages for one transfer, and do not send each by itself
 * @used: how much of the buffer is taken
 * @count: how many messages have been collected
 * @messages: those messages
 */
struct lcd_i2c_batch {
	struct lcd_i2c *bus;
	bool one_transfer;
	size_t used;
	int count;
	struct i2c_msg messages[LCD_I2C_MAX_MESSAGES];
};

/**
 * lcd_i2c_init() - learn what the adapter can do
 * @bus: filled in
 * @client: the controller
 * @max_hz: the fastest clock that the controller allows
 * @ignore_nak_property: the property that marks a module whose acknowledge is too weak
 *	to be seen, or NULL
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_i2c_init(struct lcd_i2c *bus, struct i2c_client *client, u32 max_hz,
		 const char *ignore_nak_property)
{
	struct i2c_adapter *adapter = client->adapter;
	struct device *dev = &client->dev;

	*bus = (struct lcd_i2c){
		.client = client,
		.max_len = lcd_i2c_max_len(adapter, LCD_I2C_MAX_LEN),
		.max_transfer = lcd_i2c_max_transfer(adapter),
	};
	if (bus->max_len < LCD_I2C_PAIR_LEN)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "adapter \"%s\" cannot write two bytes at once\n",
				     adapter->name);

	if (ignore_nak_property && device_property_read_bool(dev, ignore_nak_property)) {
		/* lcdctl's doctor looks for the words "cannot ignore a NAK" in the kernel log. */
		if (!i2c_check_functionality(adapter, I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING))
			return dev_err_probe(dev, -EOPNOTSUPP,
					     "%s: adapter \"%s\" cannot ignore a NAK; i2c-gpio can\n",
					     ignore_nak_property, adapter->name);
		bus->flags = I2C_M_IGNORE_NAK;
	}

	lcd_i2c_check_clock(client, max_hz);

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_i2c_init);

/**
 * lcd_i2c_pace() - slow the writes down for a chip that the bus could outrun
 * @bus: the controller
 * @busy_us: how long the chip is busy after each byte
 *
 * These chips do not stretch the clock: they drop what arrives while they are busy. On
 * a bus that is too fast, each byte gets a message of its own, whose address and
 * control bytes use up the time.
 */
void lcd_i2c_pace(struct lcd_i2c *bus, unsigned int busy_us)
{
	unsigned int byte_us = lcd_i2c_byte_ns(bus->client->adapter) / NSEC_PER_USEC;
	unsigned int message_us = (1 + LCD_I2C_PAIR_LEN) * byte_us;

	if (byte_us >= busy_us)
		return;

	bus->max_len = LCD_I2C_PAIR_LEN;
	bus->pause_us = busy_us - min(busy_us, message_us);
}
EXPORT_SYMBOL_GPL(lcd_i2c_pace);

static size_t lcd_i2c_max_messages(const struct lcd_i2c *bus)
{
	size_t count;

	/* A transfer cannot pause between its messages. */
	if (bus->pause_us || bus->single_byte || !lcd_i2c_can_combine(bus->client->adapter))
		return 1;

	count = min(bus->max_transfer / (bus->max_len + LCD_I2C_MESSAGE_OVERHEAD),
		    sizeof(bus->buf) / bus->max_len);

	return clamp_t(size_t, count, 1, LCD_I2C_MAX_MESSAGES);
}

/* How many bytes fit into a message after its pairs and its last control byte */
static size_t lcd_i2c_room_after_pairs(const struct lcd_i2c *bus, size_t num_pairs)
{
	size_t max_len = bus->single_byte ? LCD_I2C_PAIR_LEN : bus->max_len;
	size_t header = num_pairs * LCD_I2C_PAIR_LEN + 1;

	return max_len - min(max_len, header);
}

/* How many bytes fit into one transfer after some instructions; may be 0. */
static size_t lcd_i2c_capacity(const struct lcd_i2c *bus, size_t num_commands)
{
	size_t first = lcd_i2c_room_after_pairs(bus, num_commands);
	size_t each = lcd_i2c_room_after_pairs(bus, 0);
	size_t messages = lcd_i2c_max_messages(bus);

	if (first)
		return first + (messages - 1) * each;

	/* The instructions need messages of their own, at worst one each. */
	return (messages - min(messages, num_commands)) * each;
}

/**
 * lcd_i2c_max_data() - the most data to give to one lcd_i2c_write()
 * @bus: the controller
 * @num_commands: how many instructions its address takes, at most %LCD_I2C_MAX_PAIRS
 *
 * A driver that sets &lcd_i2c.repeatable cuts longer runs of data into writes of this
 * length, each with its own address.
 *
 * Return: the number of bytes, or SIZE_MAX if the adapter cannot send an address and
 * data in one transfer, so that cutting would gain nothing.
 */
size_t lcd_i2c_max_data(const struct lcd_i2c *bus, size_t num_commands)
{
	size_t capacity = lcd_i2c_capacity(bus, num_commands);

	return capacity ? capacity : SIZE_MAX;
}
EXPORT_SYMBOL_GPL(lcd_i2c_max_data);

/* Ends the message that has been built after the buffer's used part. */
static int lcd_i2c_end_message(struct lcd_i2c_batch *batch, size_t len)
{
	struct lcd_i2c *bus = batch->bus;
	int ret;

	if (batch->one_transfer) {
		batch->messages[batch->count++] = (struct i2c_msg){
			.addr = bus->client->addr,
			.flags = bus->flags,
			.len = len,
			.buf = bus->buf + batch->used,
		};
		batch->used += len;
		return 0;
	}

	ret = lcd_i2c_send(bus->client, bus->buf, len, bus->flags);
	lcd_wait_us(bus->pause_us);

	return ret;
}

/* Adds as many messages as @bytes need. The first one starts with @pairs. */
static int lcd_i2c_add_messages(struct lcd_i2c_batch *batch, const u8 *pairs, size_t num_pairs,
				u8 rs, const u8 *bytes, size_t len)
{
	while (len) {
		size_t part = min(len, lcd_i2c_room_after_pairs(batch->bus, num_pairs));
		u8 *message = batch->bus->buf + batch->used;
		size_t header = 0;
		int ret;

		for (; num_pairs; num_pairs--) {
			message[header++] = LCD_I2C_CO | LCD_I2C_RS_COMMAND;
			message[header++] = *pairs++;
		}
		message[header++] = rs;
		memcpy(message + header, bytes, part);

		ret = lcd_i2c_end_message(batch, header + part);
		if (ret)
			return ret;

		bytes += part;
		len -= part;
	}

	return 0;
}

/* Sends at most %LCD_I2C_MAX_PAIRS instructions, and then @bytes of the kind that @rs says. */
static int lcd_i2c_write_batch(struct lcd_i2c *bus, const u8 *commands, size_t num_commands,
			       u8 rs, const u8 *bytes, size_t len)
{
	struct lcd_i2c_batch batch = {
		.bus = bus,
		.one_transfer = bus->repeatable && len <= lcd_i2c_capacity(bus, num_commands),
	};
	int ret;

	if (!lcd_i2c_room_after_pairs(bus, num_commands)) {
		ret = lcd_i2c_add_messages(&batch, NULL, 0, LCD_I2C_RS_COMMAND, commands,
					   num_commands);
		if (ret)
			return ret;
		num_commands = 0;
	}

	ret = lcd_i2c_add_messages(&batch, commands, num_commands, rs, bytes, len);
	if (ret || !batch.count)
		return ret;

	ret = lcd_i2c_transfer(bus->client, batch.messages, batch.count);
	lcd_wait_us(bus->pause_us);

	return ret;
}

/**
 * lcd_i2c_write() - send instructions, then data
 * @bus: the controller
 * @commands: instructions, or NULL; if there is data, the last ones are its address
 * @num_commands: how many
 * @data: bytes for the controller's RAM, or NULL
 * @len: how many
 *
 * With its address byte, a message of n <= 2 instructions and some data takes
 * 2 + 2 n + @len bytes on the wire. Instructions alone take 2 + n.
 *
 * Return: 0, or the bus's error, after which any part of the write may have arrived.
 */
int lcd_i2c_write(struct lcd_i2c *bus, const u8 *commands, size_t num_commands,
		  const u8 *data, size_t len)
{
	size_t with_data = len ? min_t(size_t, num_commands, LCD_I2C_MAX_PAIRS) : 0;
	size_t alone = num_commands - with_data;
	int ret;

	if (alone) {
		ret = lcd_i2c_write_batch(bus, NULL, 0, LCD_I2C_RS_COMMAND, commands, alone);
		if (ret)
			return ret;
	}
	if (!len)
		return 0;

	return lcd_i2c_write_batch(bus, commands + alone, with_data, LCD_I2C_RS_DATA, data, len);
}
EXPORT_SYMBOL_GPL(lcd_i2c_write);
