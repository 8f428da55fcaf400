/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include "device/chip.h"

#define I2C_BUS		"/sys/bus/i2c"
#define NO_MODULE	"the running kernel has no module %s; 'lcdctl doctor' says why"

#define RUN(...)	run_program((const char *const[]){ __VA_ARGS__, NULL })

/* Returns true if the program exists and succeeds. */
bool run_program(const char *const *argv);

/* Returns once the chip's driver has probed the devices that exist. False if there is none. */
bool load_driver(const struct chip *chip);
/* Returns once udev, if it runs, has applied its rules to a display that has just started. */
void wait_for_udev(void);

const char *adapter_folder(int bus);
const char *client_folder(int bus, unsigned int address);

#endif
