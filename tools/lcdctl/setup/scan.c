// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks for chips on I2C without writing to them.
 *
 * An address with no data after it (SMBus's quick write) changes nothing in a display or an
 * expander; the EEPROMs that it harms have other addresses. A read can hang an AiP31068, and the
 * other controllers need not answer one, so only the expanders' own addresses are ever read.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board/devtree.h"
#include "device/chip.h"
#include "device/sysfs.h"
#include "setup/scan.h"
#include "setup/system.h"

/*
 * Returns true for a monitor's DDC bus, which is not scanned. A Pi 4 or 5 has such buses even with
 * I2C off, and on a Pi 5 every address on them seems to answer.
 */
static bool serves_monitor(const char *adapter)
{
	const char *node = device_node(adapter);

	for (char **ddc = find_paths("/sys/class/drm/*/ddc"); *ddc; ddc++)
		if (!strcmp(basename(link_target(*ddc, ".") ?: ""), basename(adapter)))
			return true;
	return node_is_compatible(node, "brcm,bcm2711-hdmi-i2c") ||
	       node_is_compatible(node, "brcm,brcmstb-i2c");
}

/* A multiplexer's parent bus is not scanned, because its chips show on every channel too. */
static bool feeds_mux(const char *adapter)
{
	return *find_paths(format("%s/i2c-[0-9]*/mux_device", adapter));
}

const int *list_buses(int only)
{
	char **adapters = find_paths(I2C_BUS "/devices/i2c-[0-9]*");
	int count = 0, *buses;

	while (adapters[count])
		count++;
	buses = allocate(count + 1, sizeof(*buses));
	for (count = 0; *adapters; adapters++) {
		int bus = strtol(basename(*adapters) + strlen("i2c-"), NULL, 10);

		if (only != ANY_BUS ? bus == only :
		    !serves_monitor(*adapters) && !feeds_mux(*adapters))
			buses[count++] = bus;
	}
	buses[count] = END_OF_BUSES;
	return buses;
}

/* Raspberry Pi OS loads i2c-dev only once raspi-config has turned I2C on. */
static int open_bus(int bus)
{
	const char *path = format("/dev/i2c-%d", bus);
	int fd = open(path, O_RDWR | O_CLOEXEC);

	if (fd < 0 && errno == ENOENT && RUN("modprobe", "i2c-dev"))
		fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		fail("cannot open %s, which the module i2c-dev makes: %m", path);
	return fd;
}

/* Returns a file for the address, or -1 if it is in use, here or behind a multiplexer. */
static int open_address(int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	int fd;

	if (exists(client, ".") && !chip_of_device(client))
		return -1;
	fd = open_bus(bus);
	if (!ioctl(fd, I2C_SLAVE, address))
		return fd;
	close(fd);
	return -1;
}

bool address_is_held(int bus, unsigned int address)
{
	int fd = open_address(bus, address);

	close(fd);
	return fd < 0;
}

static enum presence try_transfer(int fd, __u8 direction, __u32 size)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = { direction, 0, size, &data };

	if (!ioctl(fd, I2C_SMBUS, &transfer))
		return PRESENT;
	if (errno == ETIMEDOUT || errno == EAGAIN || errno == EBUSY)
		return STUCK;
	return errno == EOPNOTSUPP ? UNKNOWN : ABSENT;
}

static bool has_quick_write(int fd)
{
	unsigned long functions = 0;

	ioctl(fd, I2C_FUNCS, &functions);
	return functions & I2C_FUNC_SMBUS_QUICK;
}

/* Returns true if port expanders, and no other chip of ours, can have this address. */
static bool is_safe_to_read(unsigned int address)
{
	bool has_expander = false;

	for (const struct chip *chip = chips; chip->name; chip++) {
		if (!chip_can_be_at(chip, address))
			continue;
		if (!chip->backpack)
			return false;
		has_expander = true;
	}
	return has_expander;
}

enum presence probe_address(int bus, unsigned int address)
{
	int fd = open_address(bus, address);
	enum presence presence = UNKNOWN;

	if (fd < 0)
		return HELD;
	if (has_quick_write(fd))
		presence = try_transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK);
	if (presence == UNKNOWN && is_safe_to_read(address))
		presence = try_transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE);
	close(fd);
	return presence;
}

enum presence presence_on_stuck_bus(int bus, unsigned int address)
{
	int fd = open_address(bus, address);
	bool can_ask;

	if (fd < 0)
		return HELD;
	can_ask = has_quick_write(fd) || is_safe_to_read(address);
	close(fd);
	return can_ask ? STUCK : UNKNOWN;
}

/* A register pointer lasts from one message to the next, so this equals one long read. */
static bool read_over_smbus(int fd, __u8 *bytes, size_t count)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data transfer = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	for (size_t i = 0; i < count; i++) {
		if (ioctl(fd, I2C_SMBUS, &transfer))
			return false;
		bytes[i] = data.byte;
	}
	return true;
}

bool read_expander(int bus, unsigned int address, __u8 bytes[EXPANDER_ID_BYTES])
{
	int fd = open_address(bus, address);
	bool is_read = read(fd, bytes, EXPANDER_ID_BYTES) == EXPANDER_ID_BYTES;

	if (!is_read && errno == EOPNOTSUPP)
		is_read = read_over_smbus(fd, bytes, EXPANDER_ID_BYTES);
	close(fd);
	return is_read;
}
