// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each byte of a message to the expander is a new state of its pins, so the bus's own
 * clock times the pulses. To wait a little, we send the same state again.
 */

#include "lcd-i2c.h"
#include "port.h"

/* A wait that would take more bytes than this ends the message and sleeps instead. */
#define MAX_PADDING		16

/* An MCP expander needs a register address before the first state of each message. */
static size_t backpack_header_len(const struct backpack_port *port)
{
	return port->latch ? 1 : 0;
}

int backpack_port_init(struct backpack_port *port, struct i2c_client *client, u8 latch)
{
	struct i2c_adapter *adapter = client->adapter;

	port->client = client;
	port->latch = latch;
	port->byte_ns = lcd_i2c_byte_ns(adapter);

	if (lcd_i2c_max_len(adapter, sizeof(port->message)) <= backpack_header_len(port))
		return dev_err_probe(&client->dev, -EOPNOTSUPP, "adapter \"%s\" cannot write %s\n",
				     adapter->name, latch ? "two bytes at once" : "a byte");

	lcd_i2c_check_clock(client, latch ? I2C_MAX_FAST_MODE_FREQ : I2C_MAX_STANDARD_MODE_FREQ);

	return 0;
}

/* Without @streaming, each state is a message of its own. */
void backpack_port_set_streaming(struct backpack_port *port, bool streaming)
{
	size_t room = streaming ? sizeof(port->message) : backpack_header_len(port) + 1;

	port->max_len = lcd_i2c_max_len(port->client->adapter, room);
}

/* Drops the states that have been put but not sent. */
void backpack_port_discard(struct backpack_port *port)
{
	port->busy_ns = 0;
	port->len = 0;
}

int backpack_port_flush(struct backpack_port *port)
{
	s64 lead_ns = (s64)port->byte_ns * (backpack_header_len(port) + 2);
	int ret;

	if (!port->len)
		return 0;

	lcd_wait_until(port->ready);
	ret = lcd_i2c_send(port->client, port->message, port->len, 0);

	/* The next message's address and first state count towards the wait. */
	port->ready = ktime_get() + port->busy_ns - lead_ns;
	backpack_port_discard(port);

	return ret;
}

/* Adds a state to the message. If the message is already full, it is sent first. */
int backpack_port_put(struct backpack_port *port, u8 state)
{
	int ret;

	if (port->len >= port->max_len) {
		ret = backpack_port_flush(port);
		if (ret)
			return ret;
	}

	if (!port->len && port->latch)
		port->message[port->len++] = port->latch;
	port->message[port->len++] = state;
	port->state = state;
	port->busy_ns -= min(port->busy_ns, port->byte_ns);

	return 0;
}

/* The LCD is busy for @us after the state that was put last. */
void backpack_port_set_busy(struct backpack_port *port, unsigned int us)
{
	port->busy_ns = us * NSEC_PER_USEC;
}

/* Makes sure that the next state reaches the pins only when the LCD is no longer busy. */
int backpack_port_wait_ready(struct backpack_port *port)
{
	int ret = 0;

	/* The next state takes a byte's time itself. */
	while (!ret && port->busy_ns > port->byte_ns) {
		if (port->len == port->max_len || port->busy_ns / MAX_PADDING > port->byte_ns)
			ret = backpack_port_flush(port);
		else
			ret = backpack_port_put(port, port->state);
	}

	return ret;
}

/* Sends what has been put so far, and then @state. */
int backpack_port_set(struct backpack_port *port, u8 state)
{
	int ret;

	ret = backpack_port_put(port, state);
	if (ret)
		return ret;

	return backpack_port_flush(port);
}

/* Writes one of an MCP expander's registers. No state may be waiting to be sent. */
int backpack_port_write_register(struct backpack_port *port, u8 address, u8 value)
{
	u8 message[] = { address, value };

	return lcd_i2c_send(port->client, message, sizeof(message), 0);
}
