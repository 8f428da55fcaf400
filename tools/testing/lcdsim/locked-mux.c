// SPDX-License-Identifier: GPL-2.0-only
/*
 * A mux-locked I2C multiplexer with one channel that is always connected. Unlike a
 * PCA954x, it leaves its parent adapter unlocked between transfers. It is a module of
 * its own so that only the guests that use it need the kernel's i2c-mux.
 */
#include <linux/i2c.h>
#include <linux/i2c-mux.h>
#include <linux/module.h>

#include "compat.h"

static int locked_mux_select(struct i2c_mux_core *mux, u32 channel)
{
	return 0;
}

static void locked_mux_delete(void *mux)
{
	i2c_mux_del_adapters(mux);
}

static int locked_mux_probe(struct i2c_client *client)
{
	struct i2c_mux_core *mux;
	int error;

	mux = i2c_mux_alloc(client->adapter, &client->dev, 1, 0, I2C_MUX_LOCKED,
			    locked_mux_select, NULL);
	if (!mux)
		return -ENOMEM;

	error = sim_i2c_mux_add_channel(mux, 0);
	if (error)
		return error;

	return devm_add_action_or_reset(&client->dev, locked_mux_delete, mux);
}

static const struct of_device_id locked_mux_ids[] = {
	{ .compatible = "lcdsim,locked-mux" },
	{ }
};

static struct i2c_driver locked_mux_driver = {
	.driver = { .name = "lcdsim-locked-mux", .of_match_table = locked_mux_ids },
	.SIM_I2C_PROBE = locked_mux_probe,
};
module_i2c_driver(locked_mux_driver);

MODULE_DESCRIPTION("A mux-locked I2C multiplexer for the LCD simulator");
MODULE_LICENSE("GPL");
