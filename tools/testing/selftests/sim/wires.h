/* SPDX-License-Identifier: GPL-2.0-only */
/* Driving a rig's wires from user space, as well or as badly as a test likes. */
#ifndef SELFTESTS_WIRES_H
#define SELFTESTS_WIRES_H

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "../kselftest_harness.h"
#include "rig-lines.h"
#include "sim.h"

#define PIN(line)	(1U << (line))

/* Expects that self->sim has had exactly these kinds of violation since the mark. */
#define EXPECT_VIOLATED(kinds)	EXPECT_EQ((kinds), sim_counts(self->sim).violated)

/* Every violation is allowed here, because each test asserts on them. */
static inline struct sim *plug_wires_as(const char *rig, const char *overrides)
{
	struct sim *sim = sim_power_up_as(rig, 1, "%s", overrides);

	sim_connect(sim);
	sim_expect(sim, ~0U);
	return sim;
}

static inline struct sim *plug_wires(const char *rig)
{
	return plug_wires_as(rig, "");
}

static inline int open_pins(struct sim *sim, unsigned int levels)
{
	struct gpio_v2_line_request request = {
		.num_lines = RIG_LINES,
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT,
			.num_attrs = 1,
			.attrs[0] = {
				.attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
				.attr.values = levels,
				.mask = PIN(RIG_LINES) - 1,
			},
		},
	};
	int chip = open(sim_gpio_dev(sim), O_RDWR);
	unsigned int i;

	for (i = 0; i < request.num_lines; i++)
		request.offsets[i] = i;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		die("requesting the lines: %s", strerror(errno));
	close(chip);
	return request.fd;
}

static inline void set_pins(int pins, unsigned int mask, unsigned int levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = mask };

	if (ioctl(pins, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		die("setting the lines: %s", strerror(errno));
}

struct bus {
	int fd;
	unsigned int address;
	unsigned int flags;	/* for each message */
};

static inline struct bus open_bus(struct sim *sim)
{
	return (struct bus){ open(sim_i2c_dev(sim), O_RDWR), sim_state(sim)->i2c_address };
}

/* Returns 0 or a negative errno. */
static inline int transfer(struct bus *bus, void *bytes, size_t length)
{
	struct i2c_msg message = { bus->address, bus->flags, length, bytes };
	struct i2c_rdwr_ioctl_data request = { &message, 1 };

	return ioctl(bus->fd, I2C_RDWR, &request) < 0 ? -errno : 0;
}

/* Reads one byte. Returns it, or a negative errno. */
static inline int receive(const struct bus *bus)
{
	struct bus reading = { bus->fd, bus->address, I2C_M_RD };
	uint8_t byte;
	int error;

	error = transfer(&reading, &byte, 1);
	return error ? error : byte;
}

#define SEND(bus, ...) \
	transfer(bus, (uint8_t []){ __VA_ARGS__ }, sizeof((uint8_t []){ __VA_ARGS__ }))

static inline unsigned int count_dots(struct sim *sim)
{
	const struct sim_dots *dots = sim_dots(sim);
	unsigned int x, y, count = 0;

	for (y = 0; y < dots->height; y++)
		for (x = 0; x < dots->width; x++)
			count += dots->at[y][x];
	return count;
}

#endif
