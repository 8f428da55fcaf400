// SPDX-License-Identifier: GPL-2.0-only
/* Checks the GPIOs, supply, backlight and PWM that a deferred probe may be waiting for. */

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define SOFTWARE_PWM	"pwm-gpio"

static bool lacks_driver(const char *node)
{
	const char *device = node ? node_device(node) : NULL;

	return node && !(device && exists(device, "driver"));
}

static void advise_on_supplier(const struct target *target, const char *node)
{
	const char *device = node_device(node);
	struct overlay pwm_pins = {};

	if (node_is_compatible(node, SOFTWARE_PWM) && !module_exists(SOFTWARE_PWM)) {
		report_note("this kernel has no " SOFTWARE_PWM "; nor have Debian's own.");
		overlay_set_list(&pwm_pins, "pin_vo,pin_bl_pwm");
		advise_dropping(target, "to do without it,", &pwm_pins);
	} else if (device) {
		report_advice("load the module for that device:");
		command_load_driver(device);
	} else {
		report_note("the kernel made no device from that node to load the module for.");
	}
}

bool check_suppliers(const struct target *target)
{
	static const char *const references[] = {
		"enable-gpios", "reset-gpios", "vdd-supply", "backlight", "pwms",
	};

	for (size_t i = 0; i < ARRAY_SIZE(references); i++) {
		const char *node = node_referenced(target->node, references[i]);
		const char *its_pwm = node_referenced(node, "pwms");

		if (!lacks_driver(node))
			continue;
		report_problem("it waits for its %s, %s, which has no driver.", references[i],
			       node_path(node));
		advise_on_supplier(target, lacks_driver(its_pwm) ? its_pwm : node);
		return false;
	}
	return true;
}
