// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each byte of a message to the expander is a new state of its pins, so the
 * bus's own clock times the pulses. A short wait is a state put again.
 */

#include "lcd-i2c.h"
#include "port.h"

#define MCP23008_IODIR		0x00	/* a bit for each input */
#define MCP23008_IOCON		0x05
#define MCP23008_IOCON_SEQOP	BIT(5)	/* set, the register pointer stands still */
#define MCP23008_OLAT		0x0a

/* A longer wait than this many bytes ends the message, and leaves the bus to others. */
#define MAX_PADDING		16

/* What comes before the first state of a message */
static size_t header_len(const struct backpack_port *port)
{
	return port->has_registers ? 1 : 0;
}

int backpack_port_init(struct backpack_port *port, struct i2c_client *client, bool has_registers)
{
	struct i2c_adapter *adapter = client->adapter;

	port->client = client;
	port->has_registers = has_registers;
	port->byte_ns = lcd_i2c_byte_ns(adapter);

	if (lcd_i2c_max_len(adapter, sizeof(port->message)) <= header_len(port))
		return dev_err_probe(&client->dev, -EOPNOTSUPP, "adapter \"%s\" cannot write %s\n",
				     adapter->name, has_registers ? "two bytes at once" : "a byte");

	lcd_i2c_check_clock(client,
			    has_registers ? I2C_MAX_FAST_MODE_FREQ : I2C_MAX_STANDARD_MODE_FREQ);

	return 0;
}

/* Without @streaming, each state is a message of its own. */
void backpack_port_set_streaming(struct backpack_port *port, bool streaming)
{
	port->max_len = lcd_i2c_max_len(port->client->adapter,
					streaming ? sizeof(port->message) : header_len(port) + 1);
}

int backpack_port_flush(struct backpack_port *port)
{
	s64 lead_ns = (s64)port->byte_ns * (header_len(port) + 2);
	int ret;

	if (!port->len)
		return 0;

	lcd_wait_until(port->ready);
	ret = lcd_i2c_send(port->client, port->message, port->len, 0);

	/* The next message's address and first state count towards the wait. */
	port->ready = ktime_get() + port->owed_ns - lead_ns;
	port->owed_ns = 0;
	port->len = 0;

	return ret;
}

/* Sends nothing but a message that is full, and that only when another state has to follow. */
int backpack_port_put(struct backpack_port *port, u8 state)
{
	int ret = port->len < port->max_len ? 0 : backpack_port_flush(port);

	if (ret)
		return ret;

	if (!port->len && port->has_registers)
		port->message[port->len++] = MCP23008_OLAT;
	port->message[port->len++] = state;
	port->state = state;
	port->owed_ns -= min(port->owed_ns, port->byte_ns);

	return 0;
}

int backpack_port_pay_wait(struct backpack_port *port)
{
	int ret = 0;

	/* The next state takes a byte's time itself. */
	while (!ret && port->owed_ns > port->byte_ns) {
		if (port->len == port->max_len || port->owed_ns / MAX_PADDING > port->byte_ns)
			ret = backpack_port_flush(port);
		else
			ret = backpack_port_put(port, port->state);
	}

	return ret;
}

static int write_register(struct backpack_port *port, u8 address, u8 value)
{
	u8 message[] = { address, value };

	return lcd_i2c_send(port->client, message, sizeof(message), 0);
}

/* Set the expander up, whether it has just got power or not, to drive @outputs with @state. */
int backpack_port_start(struct backpack_port *port, u8 outputs, u8 state)
{
	int ret = backpack_port_put(port, state) ?: backpack_port_flush(port);

	if (ret || !port->has_registers)
		return ret;

	/* The latch came first, so that no pin glitches as it becomes an output. */
	return write_register(port, MCP23008_IOCON, MCP23008_IOCON_SEQOP) ?:
	       write_register(port, MCP23008_IODIR, ~outputs);
}
