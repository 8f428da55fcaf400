// SPDX-License-Identifier: GPL-2.0-only
/* Advice for a chip whose acknowledge is too weak for the bus to see. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board/devtree.h"
#include "doctor/checks.h"
#include "doctor/report.h"

/*
 * I2C_FUNC_PROTOCOL_MANGLING stands for several message flags, so a driver can advertise it and
 * still fail a message at its first NAK. These controllers do.
 */
static const char *const stop_at_nak[] = {
	/* Up to the Pi 4. Raspberry Pi's driver overlooks the flag on a lone message. */
	"brcm,bcm2835-i2c",
	"brcm,bcm2711-i2c",
	/* The Pi 5. Its driver advertises the function, if at all, for I2C_M_STOP. */
	"snps,designware-i2c",
};

/* Walks up through sysfs, because a multiplexer has the limits of the controller above it. */
static bool controller_stops_at_nak(const char *device)
{
	for (; starts_with(device, "/sys/devices/"); device = node_parent(device))
		for (size_t i = 0; i < ARRAY_SIZE(stop_at_nak); i++)
			if (node_is_compatible(device_node(device), stop_at_nak[i]))
				return true;
	return false;
}

bool bus_can_ignore_nak(const struct target *target)
{
	const char *adapter = node_parent(target->device);
	unsigned long functions = 0;
	int fd;

	if (controller_stops_at_nak(adapter))
		return false;
	/* Our drivers refuse ignore_nak on an adapter that does not advertise the function. */
	if (target->display && has_ignore_nak(target))
		return true;

	fd = open(format("/dev/%s", basename(adapter)), O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return node_is_compatible(node_parent(target->node), "i2c-gpio");
	ioctl(fd, I2C_FUNCS, &functions);
	close(fd);
	return functions & I2C_FUNC_PROTOCOL_MANGLING;
}

bool has_ignore_nak(const struct target *target)
{
	const char *property = target->chip->ignore_nak_property;

	return property && node_has(target->node, property);
}

void advise_bus_that_ignores_nak(const struct target *target)
{
	advise_software_bus(target, "this bus cannot ignore a NAK, but an i2c-gpio bus can:", "");
}

void advise_on_weak_ack(const struct target *target)
{
	const char *what = "if the chip acknowledges too weakly to be heard,";

	if (!target->node || !target->chip->ignore_nak_property)
		return;
	if (bus_can_ignore_nak(target)) {
		advise_parameters(target, what, "ignore_nak=on");
	} else if (report_is_verbose()) {
		advise_software_bus(target, what, "ignore_nak=on");
	} else {
		/* A loose wire is far likelier, and moving the wires would only hide it. */
		report_note("rarely, a chip acknowledges too weakly to be heard, %s",
			    "and needs an i2c-gpio bus. If all else fails, this says how:");
		report_command("%s --verbose", doctor_command_for(target));
	}
}
