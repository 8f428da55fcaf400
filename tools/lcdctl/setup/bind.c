// SPDX-License-Identifier: GPL-2.0-only
/* Gives an I2C module to its driver. */

#include <string.h>

#include "board/devtree.h"
#include "board/line.h"
#include "board/wires.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/lock.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

/* Its plain id starts with Adafruit's wiring, which raises R/W on another maker's board. */
#define MCP23008_WITH_RW_LOW	"mcp23008-rw-lcd"

static void delete_client(struct module *module)
{
	sysfs_try_write(adapter_folder(module->bus), "delete_device",
			format("0x%02x", module->address));
}

static void unbind_client(struct module *module)
{
	const char *client = client_folder(module->bus, module->address);

	sysfs_try_write(client, "driver/unbind", basename(client));
	for (const struct pin *pin = pins_of(device_node(client)); pin->parameter; pin++)
		line_make_input(pin->controller, pin->gpio);
}

static void make_client(struct module *module)
{
	const char *id = module_is(module, CHIP_MCP23008) ? MCP23008_WITH_RW_LOW : module->chip->id;
	int error = sysfs_try_write(adapter_folder(module->bus), "new_device",
				    format("%s 0x%02x", id, module->address));

	if (error)
		fail("cannot add a device at i2c-%d 0x%02x: %s", module->bus, module->address,
		     strerror(error));
	undo_with(delete_client, module);
}

static void check_clock(const struct module *module)
{
	const char *bus = device_node(adapter_folder(module->bus));
	unsigned int hz = node_cell(bus, "clock-frequency", 0, 0);

	if (hz > module->chip->max_hz)
		say("This bus runs at %u kHz and the chip allows %u, so it may show nonsense.",
		    hz / 1000, module->chip->max_hz / 1000);
}

/* The boards look alike, and a PCF8574's bytes would turn an MCP23008's pins into outputs. */
static void check_expander(struct module *module)
{
	const struct chip *mcp23008 = &chips[CHIP_MCP23008];

	if (!module_is(module, CHIP_PCF8574) || !strchr(mcp23008->addresses, module->address) ||
	    !is_fresh_mcp23008(module->bus, module->address))
		return;
	if (module->ask_nothing || exists(client_folder(module->bus, module->address), "."))
		fail("the chip at 0x%02x is an MCP23008, not a PCF8574", module->address);
	say("Its chip answers as an MCP23008 does, so setup takes it for one.");
	module->chip = mcp23008;
}

static __noreturn void fail_to_start(const struct module *module)
{
	if (probe_address(module->bus, module->address) == STUCK)
		fail("i2c-%d is stuck: " STUCK_ADVICE, module->bus);
	fail("the driver %s could not start a display at i2c-%d 0x%02x; 'dmesg' says why%s",
	     module->chip->driver, module->bus, module->address,
	     module_is(module, CHIP_ST7548) ? ". Is RES high, or given as pin_reset?" : "");
}

void bind_module(struct module *module)
{
	const char *client = client_folder(module->bus, module->address);
	bool has_client;

	stop_if_signalled();
	lock_device(module, client);
	check_expander(module);
	check_clock(module);

	/* A client that is there already did not answer at boot. */
	has_client = exists(client, ".");
	if (has_client && chip_of_device(client) != module->chip)
		fail("config.txt has another chip at 0x%02x: remove its line, and reboot",
		     module->address);
	if (has_client)
		undo_with(unbind_client, module);

	/* With the driver loaded first, either write below returns only after the probe. */
	if (!load_driver(module->chip))
		fail(NO_MODULE, module->chip->module);
	if (has_client)
		sysfs_try_write(I2C_BUS, "drivers_probe", basename(client));
	else
		make_client(module);

	/* A rule from an earlier setup would otherwise overwrite the settings that follow. */
	wait_for_udev();
	module->display = display_at(client);
	if (!module->display)
		fail_to_start(module);
}
