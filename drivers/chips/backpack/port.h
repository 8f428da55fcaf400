/* SPDX-License-Identifier: GPL-2.0-only */
/* Sending a sequence of states to an expander's eight pins, with waits between them. */
#ifndef BACKPACK_PORT_H
#define BACKPACK_PORT_H

#include <linux/ktime.h>
#include <linux/types.h>

struct i2c_client;

/* At 400 kHz, lcd_i2c_max_len() allows no more than this. */
#define BACKPACK_MESSAGE_SIZE	216

/**
 * struct backpack_port - an expander's pins
 * @client: the expander
 * @latch: the register that sets the pins; 0 for a PCF8574, which has no registers
 * @max_len: the longest message, without the address byte
 * @byte_ns: the least time between two states in a message
 * @state: the state that was put last
 * @busy_ns: how much longer the LCD is busy after @state
 * @ready: when the next message may start, if the last one ended with the LCD busy
 * @len: the length of @message
 * @message: the states that have been put but not sent
 */
struct backpack_port {
	struct i2c_client *client;
	u8 latch;
	size_t max_len;
	u32 byte_ns;
	u8 state;
	u32 busy_ns;
	ktime_t ready;
	size_t len;
	u8 message[BACKPACK_MESSAGE_SIZE];
};

int backpack_port_init(struct backpack_port *port, struct i2c_client *client, u8 latch);
void backpack_port_discard(struct backpack_port *port);
void backpack_port_set_busy(struct backpack_port *port, unsigned int us);
void backpack_port_set_streaming(struct backpack_port *port, bool streaming);

/* Each returns 0 or the bus's error. After an error, the states not yet sent are lost. */
int backpack_port_put(struct backpack_port *port, u8 state);
int backpack_port_wait_ready(struct backpack_port *port);
int backpack_port_flush(struct backpack_port *port);
int backpack_port_set(struct backpack_port *port, u8 state);
int backpack_port_write_register(struct backpack_port *port, u8 address, u8 value);

#endif /* BACKPACK_PORT_H */
