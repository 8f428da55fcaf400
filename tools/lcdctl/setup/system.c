// SPDX-License-Identifier: GPL-2.0-only
/* The programs that setup runs or waits for, and the I2C core's folders. */

#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/system.h"

#define MODULE_POLL_MS	10
#define UDEV_TIMEOUT	"--timeout=5"

/* The program inherits the blocked signals, so Ctrl-C does not leave its work half done. */
bool run_program(const char *const *argv)
{
	pid_t child;
	int status;

	return !posix_spawnp(&child, argv[0], NULL, NULL, (char **)argv, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

static bool module_is_loading(const char *module)
{
	char *folder = format("/sys/module/%s", module);
	const char *state;

	for (char *dash = folder; (dash = strchr(dash, '-'));)
		*dash = '_';
	state = sysfs_string(folder, "initstate");
	return state && !strcmp(state, "coming");
}

bool load_driver(const struct chip *chip)
{
	const char *drivers = format("/sys/bus/%s/drivers",
				     chip_is_on_i2c(chip) ? "i2c" : "platform");

	if (!exists(drivers, chip->driver))
		RUN("modprobe", chip->kernel_module);

	/* udev may be loading the module, and a driver is in sysfs before its probes have run. */
	while (module_is_loading(chip->kernel_module)) {
		stop_if_signalled();
		pause_ms(MODULE_POLL_MS);
	}
	return exists(drivers, chip->driver);
}

void wait_for_udev(void)
{
	if (exists("/run/udev", "control"))
		RUN("udevadm", "settle", UDEV_TIMEOUT);
}

const char *adapter_folder(int bus)
{
	return format(I2C_BUS "/devices/i2c-%d", bus);
}

const char *client_folder(int bus, unsigned int address)
{
	return format(I2C_BUS "/devices/%d-%04x", bus, address);
}
