// SPDX-License-Identifier: GPL-2.0-only
/* Binds an I2C module to its driver. */

#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/config.h"
#include "config/save.h"
#include "device/sysfs.h"
#include "doctor/klog.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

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
	const char *id = module->chip->setup_id ?: module->chip->id;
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

/* Returns the kind of backpack, other than the chosen one, that the chip reads like; or NULL. */
static const struct chip *recognise_other_backpack(const struct module *module)
{
	__u8 bytes[EXPANDER_ID_BYTES];

	/* A plate in its other bank can read like an MCP23008, so its driver checks that choice. */
	if (!module->chip->backpack || module->chip->backpack->recognise == reads_like_mcp23017)
		return NULL;
	for (const struct chip *other = chips; other->name; other++) {
		if (other == module->chip || !other->backpack || !other->backpack->recognise ||
		    !chip_can_be_at(other, module->address))
			continue;
		if (read_expander(module->bus, module->address, bytes) &&
		    other->backpack->recognise(bytes))
			return other;
	}
	return NULL;
}

/* Says how to get rid of the client that is at the module's address already. */
static const char *how_to_remove_client(const struct module *module)
{
	if (!device_node(client_folder(module->bus, module->address)))
		return format("remove any rule for it from %s, and run 'echo 0x%02x | sudo tee %s'",
			      RULES_FOLDER, module->address,
			      format("%s/delete_device", adapter_folder(module->bus)));
	if (config_open())
		return "remove its line from config.txt, and reboot";
	return "remove its node from the device tree, and reboot";
}

static void change_backpack(struct module *module, const struct chip *actual)
{
	const char *mistake = format("the chip at 0x%02x is %s, not %s", module->address,
				     actual->backpack->name, module->chip->backpack->name);

	if (exists(client_folder(module->bus, module->address), "."))
		fail("%s; %s; then run setup again", mistake, how_to_remove_client(module));
	if (module->ask_nothing)
		fail("%s; give --chip %s", mistake, actual->name);
	say("Its chip answers as %s does, so setup takes it for one (%s).", actual->backpack->name,
	    actual->summary);
	module->chip = actual;
}

static __noreturn void fail_to_start(const struct module *module)
{
	if (probe_address(module->bus, module->address) == STUCK)
		fail("i2c-%d is stuck: " STUCK_ADVICE, module->bus);
	fail("the driver %s could not start a display at i2c-%d 0x%02x; 'dmesg' says why%s",
	     module->chip->driver, module->bus, module->address,
	     chip_is_panel(module->chip) ? ". Is RES high, or given as pin_reset?" : "");
}

/* Returns true if the driver has started a display. */
static bool try_to_bind(struct module *module)
{
	const char *client = client_folder(module->bus, module->address);
	/* A client exists already if the device tree declares it and its probe failed at boot. */
	bool has_client = exists(client, ".");

	if (has_client && !chip_is_like(chip_of_device(client), module->chip))
		fail("another chip is declared at 0x%02x: %s", module->address,
		     how_to_remove_client(module));
	if (has_client)
		undo_with(unbind_client, module);

	/* With the driver loaded first, either write below returns only after the probe. */
	if (!load_driver(module->chip))
		fail(NO_MODULE, module->chip->kernel_module);
	if (has_client)
		sysfs_try_write(I2C_BUS, "drivers_probe", basename(client));
	else
		make_client(module);

	/* A rule from an earlier setup would otherwise overwrite the settings that follow. */
	wait_for_udev();
	module->display = display_at(client);
	return module->display;
}

void bind_module(struct module *module)
{
	const char *client = client_folder(module->bus, module->address);
	const struct undo_step *unbound;
	const struct chip *actual;
	struct probe_error error;

	stop_if_signalled();
	lock_device(module, client);
	/*
	 * Backpacks look alike, and bytes meant for one kind can harm another. Those for a PCF8574
	 * would turn an MCP23008's pins into outputs.
	 */
	actual = recognise_other_backpack(module);
	if (actual)
		change_backpack(module, actual);
	check_clock(module);

	unbound = undo_mark();
	if (try_to_bind(module))
		return;

	/* The driver also knows an expander that reading alone does not show, and refuses it. */
	klog_probe_error(basename(client), &error);
	if (!error.actual_chip || !module->chip->backpack)
		fail_to_start(module);
	undo_back_to(unbound);
	change_backpack(module, error.actual_chip);
	if (!try_to_bind(module))
		fail_to_start(module);
}
