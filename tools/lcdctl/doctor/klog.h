/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_KLOG_H
#define LCDCTL_DOCTOR_KLOG_H

#include "device/chip.h"

/**
 * struct probe_error - the error that a device's last probe left in the kernel's log
 * @message: its text, or NULL if the device's last message was no error
 * @no_answer: the chip could not be reached on its bus
 * @timed_out: a transfer timed out, so the bus is stuck
 * @cannot_ignore_nak: the display is to ignore NAKs, and its adapter cannot do that
 * @busy: something else holds a pin that the display needs
 * @invalid: a property has a value that the driver does not accept
 * @light_failed: at some time, the chip that drives the backlight did not answer
 * @actual_chip: the backpack that the driver found in place of the one that it was told of, or NULL
 */
struct probe_error {
	const char *message;
	bool no_answer;
	bool timed_out;
	bool cannot_ignore_nak;
	bool busy;
	bool invalid;
	bool light_failed;
	const struct chip *actual_chip;
};

/* Fills in @error. Returns 0, or the error number that kept it from reading the log. */
int klog_probe_error(const char *device_name, struct probe_error *error);
/* Returns true if the message is about the device-tree property with this name. */
bool probe_error_names(const struct probe_error *error, const char *property);

#endif
