/* SPDX-License-Identifier: GPL-2.0-only */
/* An expander's eight pins, as a stream of states with waits between them. */
#ifndef BACKPACK_PORT_H
#define BACKPACK_PORT_H

#include <linux/ktime.h>
#include <linux/types.h>

struct i2c_client;

/* At 400 kHz, lcd_i2c_max_len() allows no more than this. */
#define BACKPACK_MESSAGE_SIZE	216

/**
 * struct backpack_port - the way to the pins
 * @client: the expander
 * @has_registers: it is an MCP23008, not a PCF8574
 * @max_len: of a message, without the address
 * @byte_ns: the least time between two states in a message
 * @state: the last that was put
 * @owed_ns: what is left of a wait after it
 * @ready: when the next message may start, for the wait that the last one left
 * @len: of the message being built
 * @message: the same
 */
struct backpack_port {
	struct i2c_client *client;
	bool has_registers;
	size_t max_len;
	u32 byte_ns;
	u8 state;
	u32 owed_ns;
	ktime_t ready;
	size_t len;
	u8 message[BACKPACK_MESSAGE_SIZE];
};

int backpack_port_init(struct backpack_port *port, struct i2c_client *client, bool has_registers);
void backpack_port_set_streaming(struct backpack_port *port, bool streaming);

/* Each returns 0 or the bus's error, which loses what was not yet sent. */
int backpack_port_start(struct backpack_port *port, u8 outputs, u8 state);
int backpack_port_put(struct backpack_port *port, u8 state);
int backpack_port_pay_wait(struct backpack_port *port);
int backpack_port_flush(struct backpack_port *port);

/* The state put after the next backpack_port_pay_wait() comes @us after the last one, or later. */
static inline void backpack_port_owe_wait(struct backpack_port *port, unsigned int us)
{
	port->owed_ns = us * NSEC_PER_USEC;
}

#endif /* BACKPACK_PORT_H */
