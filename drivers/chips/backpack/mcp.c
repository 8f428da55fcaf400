// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling an MCP23008 from an MCP23017, and starting the first. They share their addresses,
 * and an MCP23008's start-up would make outputs of the Pi plate's button pins.
 */

#include <linux/i2c.h>
#include <linux/string.h>

#include "backpack.h"
#include "mcp.h"

/* For the log: each expander's name, and the overlay and the I2C id that drive it. */
static const struct {
	const char *name;
	const char *use;
} mcp_expanders[] = {
	[BACKPACK_PCF8574] = { "a PCF8574", "bc1602-pcf8574 or pcf8574-lcd" },
	[BACKPACK_MCP23008] = { "an MCP23008", "lcd-mcp23008 or mcp23008-lcd" },
	[BACKPACK_MCP23017] = { "an MCP23017", "lcd-pi-plate or mcp23017-lcd" },
};

/*
 * Assumes that the chip is an MCP23008, and returns true if the reads contradict that. An
 * MCP23008 has IOCON in register 5, and never sets BANK there. With SEQOP set it repeats
 * one register, and otherwise its pointer wraps after eleven.
 *
 * @reg5 is a read of register 5 alone, and @regs is one read from register 0 on.
 */
static bool mcp_is_23017(u8 reg5, const u8 *regs)
{
	if (reg5 & MCP_IOCON_BANK)
		return true;
	if (reg5 & MCP_IOCON_SEQOP)
		return regs[0] != regs[1];

	return regs[MCP_IOCON] != reg5 || regs[MCP_REGISTERS] != regs[0] ||
	       regs[MCP_REGISTERS + 1] != regs[1];
}

/* Reads @count bytes, from the register @first on. Returns 0 or the bus's error. */
static int mcp_read(struct i2c_client *client, u8 first, u8 *regs, unsigned int count)
{
	unsigned int i;
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK)) {
		ret = i2c_smbus_read_i2c_block_data(client, first, count, regs);
		if (ret < 0)
			return ret;

		return ret == count ? 0 : -EIO;
	}

	/* The register pointer lasts from one message to the next. */
	ret = i2c_smbus_write_byte(client, first);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		ret = i2c_smbus_read_byte(client);
		if (ret < 0)
			return ret;
		regs[i] = ret;
	}

	return 0;
}

/* Returns which expander answers, or the bus's error. This writes no register. */
static int mcp_identify(struct backpack *lcd)
{
	struct i2c_client *client = lcd->port.client;
	u8 reg5, regs[MCP_REGISTERS + 2];
	int ret;

	ret = mcp_read(client, MCP_IOCON, &reg5, 1);
	if (ret)
		return ret;

	ret = mcp_read(client, MCP_IODIR, regs, sizeof(regs));
	if (ret)
		return ret;

	/* A PCF8574 has no registers, so each read returns the address that was just written. */
	if (reg5 == MCP_IOCON && !memchr_inv(regs, MCP_IODIR, sizeof(regs)))
		return BACKPACK_PCF8574;
	if (mcp_is_23017(reg5, regs))
		return BACKPACK_MCP23017;

	/*
	 * An MCP23017 passes that test only if its IOCON, at 0x0a and 0x0b, equals its IODIRA,
	 * in practice when both are 0. Its register 5 enables interrupts, so on a chip with
	 * only outputs it is 0 too. Anything else is an MCP23008.
	 */
	if (regs[0] || reg5 || regs[MCP_OLAT] != regs[MCP_OLAT + 1])
		return BACKPACK_MCP23008;

	/* If every pin is a low output, the two read alike. We then take the user's word. */
	return lcd->kind->expander;
}

/*
 * Returns 0 if the expander is the board's, or if this bus cannot tell; -EMEDIUMTYPE,
 * which is logged once, if it is another; or the bus's error.
 */
int backpack_check_expander(struct backpack *lcd)
{
	struct i2c_client *client = lcd->port.client;
	bool was_wrong = lcd->wrong_expander;
	int found;

	if (lcd->kind->expander == BACKPACK_PCF8574)
		return 0;
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK) &&
	    !i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return 0;

	found = mcp_identify(lcd);
	/* An adapter with quirks may refuse a read that its functionality allows. */
	if (found == -EOPNOTSUPP)
		return 0;
	/* EAGAIN is lost arbitration here, but to a program it would mean "not ready". */
	if (found < 0)
		return found == -EAGAIN ? -EIO : found;

	lcd->wrong_expander = found != lcd->kind->expander;
	if (!lcd->wrong_expander)
		return 0;

	/* lcdctl's doctor looks for words such as "is an MCP23017, not". */
	if (!was_wrong)
		dev_err(&client->dev, "the chip at %s is %s, not an %s: use %s\n", lcd->location,
			mcp_expanders[found].name, lcd->kind->name, mcp_expanders[found].use);

	return -EMEDIUMTYPE;
}

/*
 * The expander starts with inputs, and must never raise R/W, because its outputs would fight
 * the LCD's. The latch is written first, so that no pin glitches as it becomes an output.
 */
int backpack_start_mcp23008(struct backpack *lcd, u8 idle)
{
	struct backpack_port *port = &lcd->port;
	u8 wired = backpack_wired(backpack_map(lcd));
	int ret;

	ret = backpack_port_set(port, idle & wired);
	if (ret)
		return ret;

	ret = backpack_port_write_register(port, MCP_IOCON, MCP_IOCON_SEQOP);
	if (ret)
		return ret;

	return backpack_port_write_register(port, MCP_IODIR, ~wired);
}
