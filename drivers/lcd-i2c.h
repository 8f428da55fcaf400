/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing to an LCD controller or a port expander on I2C. Nothing here reads. */
#ifndef BOLYMIN_LCD_I2C_H
#define BOLYMIN_LCD_I2C_H

#include <linux/bits.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lcd-delay.h"

/*
 * The control byte. With Co set it is followed by one byte and then by another
 * control byte. With Co clear it is followed by the rest of the message. RS says
 * whether those bytes are data or instructions.
 */
#define LCD_I2C_CO		BIT(7)
#define LCD_I2C_RS_DATA		BIT(6)
#define LCD_I2C_RS_COMMAND	0

/* A pair is a control byte with Co set, and the byte that follows it. */
#define LCD_I2C_PAIR_LEN	2
/* The most instructions that share a message with data. An address takes one or two. */
#define LCD_I2C_MAX_PAIRS	2
#define LCD_I2C_MAX_LEN		112

/**
 * struct lcd_i2c - a controller that takes control bytes
 * @client: its address and adapter
 * @max_len: the longest message, without the address byte
 * @max_transfer: the most bytes to send without releasing the bus, addresses included
 * @pause_us: the wait after each message
 * @flags: for each &struct i2c_msg
 * @repeatable: The driver promises that each lcd_i2c_write() does no harm if the chip
 *	gets a part of it and then all of it: data always follows its RAM address,
 *	and no instruction is relative. False after lcd_i2c_init().
 * @single_byte: give each byte a transfer of its own; a driver may change this between writes
 * @buf: the messages being built; callers must serialise
 */
struct lcd_i2c {
	struct i2c_client *client;
	size_t max_len;
	size_t max_transfer;
	unsigned int pause_us;
	u16 flags;
	bool repeatable;
	bool single_byte;
	u8 buf[LCD_I2C_MAX_LEN];
};

/* Controllers with control bytes: core/i2c.c */
int lcd_i2c_init(struct lcd_i2c *bus, struct i2c_client *client, u32 max_hz,
		 const char *ignore_nak_property);
void lcd_i2c_pace(struct lcd_i2c *bus, unsigned int busy_us);
size_t lcd_i2c_max_data(const struct lcd_i2c *bus, size_t num_commands);
int lcd_i2c_write(struct lcd_i2c *bus, const u8 *commands, size_t num_commands,
		  const u8 *data, size_t len);

/* Any chip: core/adapter.c */
u32 lcd_i2c_byte_ns(struct i2c_adapter *adapter);
void lcd_i2c_check_clock(struct i2c_client *client, u32 max_hz);
size_t lcd_i2c_max_len(struct i2c_adapter *adapter, size_t room);
int lcd_i2c_send(struct i2c_client *client, u8 *bytes, size_t len, u16 flags);

#endif /* BOLYMIN_LCD_I2C_H */
