// SPDX-License-Identifier: GPL-2.0-only
/* Says why a display is missing or unwell, from the device tree, sysfs and the log alone. */

#include <errno.h>
#include <string.h>

#include "devtree.h"
#include "doctor.h"
#include "klog.h"

#define LEVEL_SHIFTER	"A 5 V module needs a level shifter on SDA and SCL."

static const struct chip chips[] = {
	{ "sitronix,st7066u", "st7066u", "st7066u", "bc1602-st7066u", 0, NULL, NULL },
	{ "nxp,pcf2116", "pcf2116", "pcf2116", "bc1602-pcf2116", 100000,
	  "addr=0x3a or addr=0x3b", LEVEL_SHIFTER },
	{ "sitronix,st7548", "st7548", "st7548", "bo9864", 400000,
	  "addr=0x3c, addr=0x3d, addr=0x3e or addr=0x3f",
	  "RES must go to the GPIO that pin_reset=N names, or be held high." },
};

static const struct chip backpack = {
	"nxp,pcf8574", "gpio-pcf857x", "pcf857x", "bc1602-pcf8574", 100000,
	"addr=0x27 for a PCF8574 or addr=0x3f for a PCF8574A; closed jumpers lower it by up to 7",
	LEVEL_SHIFTER,
};

/* The overlay parameter behind each property that a probe may refuse. */
static const struct {
	const char *property;
	const char *parameters;
} parameters[] = {
	{ "display-width-chars", "display_width=N" },
	{ "display-height-chars", "display_height=N" },
	{ "character-rom", "rom=NAME" },
	{ "refresh-interval-ms", "refresh_ms=N" },
	{ "data-gpios", "pin_d4=N to pin_d7=N" },
	{ "rs-gpios", "pin_rs=N" },
	{ "rw-gpios", "pin_rw=N" },
	{ "enable-gpios", "pin_en=N" },
	{ "reset-gpios", "pin_reset=N" },
	{ "backlight", "pin_bl=N" },
	{ "vdd-supply", "pin_vdd=N" },
	{ "pwms", "pin_vo=N" },
	{ "split-line", "split_line=on" },
	{ "min-oscillator-hz", "min_osc_hz=N" },
	{ "sitronix,contrast", "contrast=N" },
	{ "row-addresses", "row1_addr=N to row4_addr=N" },
	{ "ignore-nak", "ignore_nak=on" },
	{ "rotation", "rotate=N" },
	{ "vop-microvolt", "vop_uv=N" },
	{ "vop-max-microvolt", "vop_max_uv=N" },
	{ "bias-ratio", "bias=N" },
	{ "column-offset", "column_offset=N" },
	{ "page-offset", "page_offset=N" },
	{ "mirror-x", "mirror_x=N" },
	{ "mirror-y", "mirror_y=N" },
	{ "data-order", "data_order=N" },
	{ "sitronix,width", "width=N" },
	{ "sitronix,height", "height=N" },
};

const struct chip *chip_of_node(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (node_is_compatible(node, chips[i].compatible))
			return &chips[i];
	return NULL;
}

const struct chip *chip_of_driver(const char *driver)
{
	/* new_device takes the module's name too. */
	if (!strcmp(driver, "bo9864b"))
		driver = "st7548";
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(driver, chips[i].driver))
			return &chips[i];
	return NULL;
}

void diagnose_no_overlay(void)
{
	if (!exists(DEVTREE_ROOT, ".")) {
		report_problem("this machine has no device tree, so no overlay can describe one.");
		report_advice("name an I2C display to its bus, as root: %s",
			      "echo st7548 0x3c > /sys/bus/i2c/devices/i2c-N/new_device");
		return;
	}

	report_problem("no overlay is loaded: the device tree describes none of our displays.");
	report_advice("add your module's line to /boot/firmware/config.txt, and reboot. %s",
		      "If it is there already, see that its .dtbo file is in overlays/ beside it.");
	report_key_heading("Module");
	report_key("16x2 on GPIOs (BC1602BGPLCH)", "dtoverlay=%s", chips[0].overlay);
	report_key("16x2 on I2C (BC1602ABNHEH20c, ...W20c)", "dtoverlay=%s", chips[1].overlay);
	report_key("text display with a PCF8574 backpack", "dtoverlay=%s", backpack.overlay);
	report_key("98x64 panel (BO9864BFPHH252i)", "dtoverlay=%s", chips[2].overlay);
}

/* Fills in @expander if @patient is wired to a backpack. */
static bool find_backpack(const struct patient *patient, struct patient *expander)
{
	const char *node = node_referenced(patient->node, "enable-gpios");

	if (!node_is_compatible(node, backpack.compatible))
		return false;
	*expander = (struct patient){ &backpack, node, node_device(node), NULL };
	return true;
}

static void advise_on_wiring(const struct patient *patient)
{
	report_advice("check the supply, ground, SDA and SCL. %s", patient->chip->wiring);
}

static void report_no_answer(const struct patient *patient)
{
	report_problem("nothing answers at %s.", device_location(patient->device));
	advise_on_wiring(patient);
	report_advice("another address: %s.", patient->chip->addresses);
	if (patient->chip != &backpack)
		report_advice("ignore_nak=on, if the chip acknowledges too weakly to be heard.");
}

void diagnose_silence(const struct patient *patient, int error)
{
	struct patient expander;

	report_problem("it does not answer now (%s).", strerror(error));
	if (find_backpack(patient, &expander))
		patient = &expander;
	if (patient->chip->wiring)
		advise_on_wiring(patient);
}

static void check_bus_speed(const struct patient *patient)
{
	unsigned int hz = 0, max_hz = patient->chip->max_hz;

	if (patient->node)
		hz = node_cell(node_parent(patient->node), "clock-frequency", 0, 0);
	else if (patient->device)
		hz = node_cell(device_node(node_parent(patient->device)), "clock-frequency", 0, 0);
	if (!max_hz || hz <= max_hz)
		return;

	report_problem("the bus is too fast: it runs at %u Hz, and this chip allows %u Hz.",
		       hz, max_hz);
	report_advice("baudrate=%u, and remove any faster setting for this bus from config.txt.",
		      max_hz);
}

static void explain_missing_device(const struct patient *patient)
{
	const char *bus = node_parent(patient->node), *adapter, *rival;

	if (!node_is_enabled(patient->node)) {
		report_problem("its node is disabled in the device tree.");
		report_advice("look for a later overlay that sets its status.");
		return;
	}
	if (!patient->chip->max_hz) {
		report_problem("the kernel made no device from its node.");
		report_advice("move the node to the root of the device tree.");
		return;
	}

	adapter = node_adapter(bus);
	if (!adapter) {
		report_problem("its I2C bus, %s, %s.", node_path(bus),
			       node_is_enabled(bus) ? "has no driver" : "is disabled");
		report_advice("dtparam=i2c_arm=on for bus 1; another bus has its own overlay.");
		return;
	}

	rival = format("%s/%s-%04x", adapter, basename(adapter) + strlen("i2c-"),
		       node_cell(patient->node, "reg", 0, 0));
	if (exists(rival, "name"))
		report_problem("%s is taken by the device '%s'.", device_location(rival),
			       sysfs_string(rival, "name"));
	else
		report_problem("the kernel refused its address, %s.", device_location(rival));
	report_advice("remove the other overlay, or %s.", patient->chip->addresses);
}

static void explain_probe_error(const struct patient *patient, const char *message)
{
	if (strstr(message, "nothing answers")) {
		report_no_answer(patient);
		return;
	}

	report_problem("the driver refused it: %s", message);
	if (strstr(message, "EBUSY"))
		report_advice("remove the overlay that holds the same pin, or use another pin.");
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (strstr(message, parameters[i].property))
			report_advice("correct the parameter %s.", parameters[i].parameters);
}

static bool explain_missing_supplier(const struct patient *patient)
{
	static const char *const references[] = {
		"enable-gpios", "reset-gpios", "vdd-supply", "backlight", "pwms",
	};

	for (size_t i = 0; i < ARRAY_SIZE(references); i++) {
		const char *node = node_referenced(patient->node, references[i]);
		const char *device = node ? node_device(node) : NULL;

		if (!node || (device && exists(device, "driver")))
			continue;
		report_problem("it waits for its %s, %s, which has no driver.", references[i],
			       node_path(node));
		report_advice("load the module for that device.");
		return true;
	}
	return false;
}

static void explain_unbound(const struct patient *patient, const char *driver)
{
	const char *name = basename(patient->device), *message;
	int log_error = klog_probe_error(name, &message);

	if (patient->chip == &backpack) {
		/* Its driver logs nothing when the address is not acknowledged. */
		report_no_answer(patient);
	} else if (message) {
		explain_probe_error(patient, message);
	} else if (explain_missing_supplier(patient)) {
		return;
	} else if (log_error) {
		report_problem("its driver is not bound, and the kernel's log cannot be read (%s).",
			       strerror(log_error));
		report_advice("sudo lcdctl doctor");
	} else {
		report_problem("its driver is not bound, and the kernel's log gives no reason.");
	}
	report_note("the driver looks only once. To make it look again without a reboot:");
	printf("\n    echo %s | sudo tee %s/bind\n", name, driver);
}

/* Returns true if all is well up to a bound driver. */
static bool check_binding(const struct patient *patient)
{
	const struct chip *chip = patient->chip;
	const char *driver = format("/sys/bus/%s/drivers/%s", chip->max_hz ? "i2c" : "platform",
				    chip->driver);

	check_bus_speed(patient);
	if (!patient->device) {
		explain_missing_device(patient);
	} else if (exists(patient->device, "driver")) {
		return true;
	} else if (!exists(driver, ".")) {
		report_problem("the module %s is not loaded.", chip->module);
		report_advice("sudo modprobe %s", chip->module);
		if (chip == &backpack)
			report_advice("if it is not found, a kernel that has it: %s",
				      "Debian's own arm64 kernels leave it out.");
		else
			report_advice("if it is not found, it was not built for this kernel: %s",
				      "install the kernel's headers, then run sudo dkms autoinstall");
	} else {
		explain_unbound(patient, driver);
	}
	return false;
}

static void check_settings(const struct patient *patient)
{
	const struct display *display = patient->display;
	long errors = sysfs_number(display->settings, "bus_errors");

	if (node_has(patient->node, "nxp,ignore-nak") ||
	    node_has(patient->node, "sitronix,ignore-nak"))
		report_note("with ignore_nak=on, a wrong address or a loose wire goes unnoticed.");
	if (display_takes_raw_codes(display))
		report_note("%s/encoding is raw, so text may look wrong.", display->settings);
	if (errors) {
		report_note("%ld bus transfer%s failed so far.", errors,
			    errors == 1 ? " has" : "s have");
		report_advice("shorter wires, a lower baudrate=N, or refresh_ms=5000.");
	}
	if (display->features & DISPLAY_CONTRAST && !sysfs_number(display->settings, "contrast")) {
		report_problem("its contrast is 0, so nothing can be seen.");
		report_advice("sudo lcdctl contrast --device=%s --tune", display->name);
	}
	if (!display->node) {
		report_problem("it has no framebuffer.");
		report_advice("remove drm_kms_helper.fbdev_emulation=0 from the command line, %s",
			      "or use a kernel with CONFIG_DRM_FBDEV_EMULATION.");
	}
}

void diagnose(const struct patient *patient)
{
	struct patient expander;
	const char *driver;

	if (find_backpack(patient, &expander) && !check_binding(&expander))
		return;
	if (!check_binding(patient))
		return;

	driver = basename(link_target(patient->device, "driver") ?: "?");
	if (patient->display)
		check_settings(patient);
	else if (strcmp(driver, patient->chip->driver))
		report_problem("another driver, %s, has taken it.", driver);
	else
		report_problem("its driver is still starting; ask again in a moment.");
}
