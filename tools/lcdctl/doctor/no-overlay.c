// SPDX-License-Identifier: GPL-2.0-only
/* Advice for a machine on which none of our overlays describes the display. */

#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define STOCK_COMPATIBLE	"hit,hd44780"
#define STOCK_OVERLAY		"hd44780-lcd"
#define OUR_CHIP_FOR_STOCK	"st7066u"

/* Our overlay takes the same parameters as the Pi's hd44780-lcd, and has the same defaults. */
static void advise_our_overlay(const struct config *config)
{
	const struct chip *chip = chip_with_id(OUR_CHIP_FOR_STOCK);

	for (const struct config_entry *entry = config->entries; entry; entry = entry->next) {
		struct overlay ours = { chip->overlay, entry->line->own.settings };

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

/* Returns what must follow the overlay's name if its default address is not one of the chip's. */
static const char *address_parameter(const struct chip *chip)
{
	if (!chip_is_on_i2c(chip) || chip_can_be_at(chip, chip->address))
		return "";
	return format(",addr=0x%02x", chip->addresses[0]);
}

void diagnose_no_overlay(const struct config *config)
{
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
	for (const struct chip *chip = chips; chip->name; chip++) {
		if (config)
			report_key(chip->summary, "dtoverlay=%s%s", chip->overlay,
				   address_parameter(chip));
		else
			report_key(chip->summary, "\"%s\"", chip->compatibles[0]);
	}
}
