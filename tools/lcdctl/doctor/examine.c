// SPDX-License-Identifier: GPL-2.0-only
/* Takes a display through the checks. */

#include <errno.h>
#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/access.h"
#include "doctor/advice.h"
#include "doctor/binding.h"
#include "doctor/examine.h"
#include "doctor/gpio.h"
#include "doctor/key.h"
#include "doctor/module.h"
#include "doctor/nak.h"
#include "doctor/owner.h"
#include "doctor/report.h"
#include "doctor/settings.h"
#include "doctor/silence.h"

#define STOCK_COMPATIBLE	"hit,hd44780"
#define STOCK_OVERLAY		"hd44780-lcd"

static const char *heading(const struct patient *patient)
{
	const struct display *display = patient->display;
	const char *text = patient->chip->id;

	if (display && display->node)
		text = format("%s: %dx%d, %s", display->name, display->width, display->height,
			      text);
	if (patient->device)
		text = format("%s on %s", text, device_location(patient->device));
	if (patient->node)
		text = format("%s (%s)", text, node_path(patient->node));
	return text;
}

/* Returns true if our driver runs it. */
static bool check_driver(const struct patient *patient)
{
	const char *driver;

	if (patient->expander && !check_binding(patient->expander))
		return false;
	/* A pin that is given twice is the cause of whatever the driver has said. */
	if (!check_pins(patient) && !patient->display)
		return false;
	if (!check_binding(patient))
		return false;
	if (patient->display)
		return true;

	driver = basename(link_target(patient->device, "driver") ?: "?");
	if (!strcmp(driver, patient->chip->driver)) {
		report_problem("its driver is still starting; ask again in a moment.");
		return false;
	}
	report_problem("another driver, %s, has taken it.", driver);
	if (check_module_exists(patient_module(patient))) {
		report_advice("give it to ours, until the next boot:");
		report_command("sudo modprobe %s", patient_module(patient));
		command_rebind(patient);
	}
	return false;
}

/* Returns why an absent display would go unnoticed, or NULL. */
static const char *why_no_ack(const struct patient *patient)
{
	if (!patient->chip->max_hz && !patient->expander)
		return "GPIOs carry no answer";
	if (patient->display && has_ignore_nak(patient) && bus_can_ignore_nak(patient))
		return "ignore_nak=on hides its answer";
	return NULL;
}

static void check_running(const struct patient *patient, bool draw)
{
	const struct display *display = patient->display;
	bool drawable;
	int error;

	/* An idle driver sends nothing. This sends the set-up and the same picture again. */
	error = sysfs_try_write(display->settings, "refresh", "1");
	if (error && error != EACCES && error != EPERM && error != EROFS) {
		diagnose_silence(patient, error);
		return;
	}

	check_settings(patient);
	drawable = display->node && check_access(patient);
	if (drawable && display->features & DISPLAY_GRAPHIC)
		drawable = check_panel_owner(patient);

	if (why_no_ack(patient))
		report_note("%s: a loose wire goes unnoticed.", why_no_ack(patient));
	if (draw && drawable && display->features & DISPLAY_TEXT) {
		show_text_pattern(patient, error);
	} else if (draw && drawable) {
		show_panel_pattern(patient, error);
	} else if (error && !why_no_ack(patient)) {
		report_unchecked("whether it answers, since you may not refresh it. As root:");
		report_command("%s", doctor_command_for(patient));
	}
}

bool examine(const struct patient *patient, bool draw)
{
	report_section(heading(patient));
	if (check_driver(patient))
		check_running(patient, draw);
	return !why_no_ack(patient);
}

/* Our overlay takes the same parameters, and has the same defaults. */
static void advise_our_overlay(const struct config *config)
{
	for (const struct config_entry *entry = config->entries; entry; entry = entry->next) {
		struct overlay ours = { chips[CHIP_ST7066U].overlay, entry->line->own.settings };

		if (!strcmp(entry->overlay.name, STOCK_OVERLAY) &&
		    entry->line->filter.verdict != DOES_NOT_APPLY)
			advise_new_line(entry->line, "for ours,", overlay_lines(&ours, "\n"));
	}
}

void note_stock_displays(const struct config *config)
{
	for (char **node = devtree_nodes(); *node; node++) {
		if (!node_is_compatible(*node, STOCK_COMPATIBLE) || !node_is_enabled(*node))
			continue;
		report_section(format("hd44780 (%s)", node_path(*node)));
		report_note("this display belongs to the kernel's own driver.");
		if (config)
			advise_our_overlay(config);
	}
}

void diagnose_no_overlay(const struct config *config)
{
	static const char *const modules[CHIPS] = {
		[CHIP_ST7066U] = "16x2 on GPIOs (BC1602BGPLCH)",
		[CHIP_PCF2116] = "16x2 on I2C (BC1602ABNHEH20c, ...W20c)",
		[CHIP_PCF8574] = "text display with a PCF8574 backpack",
		[CHIP_MCP23008] = "text display with an MCP23008 backpack",
		[CHIP_ST7032] = "ST7032 text display",
		[CHIP_AIP31068] = "AiP31068 text display",
		[CHIP_ST7548] = "98x64 panel (BO9864BFPHH252i)",
	};
	bool has_tree = exists(DEVTREE_ROOT, ".");

	if (has_tree)
		report_problem("no overlay is loaded: the device tree has none of our displays.");
	else
		report_problem("this machine has no device tree, so no overlay can describe one.");
	if (!exists("/sys/class/textlcd", "."))
		check_module_exists("textlcd");
	report_advice("find the display, and set it up:");
	report_command("sudo lcdctl setup");
	if (!has_tree)
		return;

	if (config)
		report_key_heading(format("Or add its line to %s, under [all], and reboot:",
					  config->user_file->path));
	else
		report_key_heading("Or give it a node in the device tree, compatible with:");
	for (int chip = 0; chip < CHIPS; chip++) {
		if (config)
			report_key(modules[chip], "dtoverlay=%s", chips[chip].overlay);
		else
			report_key(modules[chip], "\"%s\"", chips[chip].compatible);
	}
}
