// SPDX-License-Identifier: GPL-2.0-only
/* Starts a display on GPIOs without a reboot, by loading its overlay. */

#include <string.h>

#include "board/gpio.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

#define MAX_INSTANCES	4
#define PLATFORM_BUS	"/sys/bus/platform/devices"

const char *gpio_device(const struct module *module, int instance)
{
	const char *first = format(PLATFORM_BUS "/%s", module->chip->node_name);

	return instance > 1 ? format("%s-%d", first, instance) : first;
}

static void remove_overlay(struct module *module)
{
	if (!RUN("dtoverlay", "-r", module->chip->overlay))
		warnx("the display keeps its pins until 'sudo dtoverlay -r %s', or a reboot",
		      module->chip->overlay);
	for (const struct setting *pin = module->parameters.settings; pin; pin = pin->next)
		if (pin->value && starts_with(pin->name, "pin_"))
			line_make_input(header_controller(), atoi(pin->value));
}

static const struct display *find_new_display(const struct display *before)
{
	for (const struct display *display = display_list(); display; display = display->next) {
		const struct display *old = before;

		while (old && strcmp(old->device, display->device))
			old = old->next;
		if (!old)
			return display;
	}
	return NULL;
}

static bool run_dtoverlay(const struct module *module)
{
	const struct setting *parameter;
	size_t count = 0, used = 0;
	const char **argv;

	for (parameter = module->parameters.settings; parameter; parameter = parameter->next)
		count++;
	argv = allocate(count + 3, sizeof(*argv));
	argv[used++] = "dtoverlay";
	argv[used++] = module->chip->overlay;
	for (parameter = module->parameters.settings; parameter; parameter = parameter->next)
		if (parameter->value)
			argv[used++] = format("%s=%s", parameter->name, parameter->value);
	return run_program(argv);
}

/* Only Raspberry Pi's kernels can load an overlay at run time, through their dtoverlay command. */
static void load_overlay(struct module *module, bool has_driver)
{
	const struct display *before = display_list();

	if (!run_dtoverlay(module)) {
		say("dtoverlay is missing or has failed, so the display needs a reboot.");
		return;
	}
	undo_with(remove_overlay, module);
	if (!has_driver)
		fail(NO_MODULE, module->chip->kernel_module);

	wait_for_udev();
	module->display = find_new_display(before);
	if (!module->display)
		fail("the driver could not start a display on these pins; 'dmesg' says why");
	lock_device(module, module->display->device);
}

void start_gpio_display(struct module *module)
{
	/* With the driver loaded first, dtoverlay returns only after the probe. */
	bool has_driver = load_driver(module->chip);
	int instance = 1;

	while (display_at(gpio_device(module, instance)))
		instance++;
	if (instance > MAX_INSTANCES)
		fail("the overlay has room for only %d displays on GPIOs", MAX_INSTANCES);
	if (instance > 1)
		overlay_set_number(&module->parameters, "instance", instance);

	lock_device(module, gpio_device(module, instance));
	/* If the device exists, its probe failed at boot, and only a reboot can replace it. */
	if (!exists(gpio_device(module, instance), "."))
		load_overlay(module, has_driver);
}
