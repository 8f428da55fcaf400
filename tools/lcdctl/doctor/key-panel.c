// SPDX-License-Identifier: GPL-2.0-only
/* The key to the graphic panel's test pattern. */

#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/pattern.h"
#include "doctor/report.h"

static long setting(const struct target *target, const char *name)
{
	return sysfs_number(target->device, name);
}

static void print_order_key(const struct target *target)
{
	report_key_heading("First, if you see");
	report_key("the F's arms pointing left", "mirror_x=%d", !setting(target, "mirror_x"));
	report_key("the numbers counting from the bottom up", "mirror_y=%d",
		   !setting(target, "mirror_y"));
	report_key("the diagonal broken into saw teeth", "data_order=%d",
		   !setting(target, "data_order"));
	report_key("nothing, or a faint or all dark glass", "sudo lcdctl contrast -d %s --tune",
		   target->display->name);
	report_key("no good picture at any contrast", "bias=%d",
		   setting(target, "bias") == 8 ? 10 : 8);
}

static void print_offset_key(const struct glass *glass, const struct target *target)
{
	int column = setting(target, "column_offset"), page = setting(target, "page_offset");

	report_key_heading("When those are right, if you see");
	for (int n = 1; n <= STEPS && column + n + glass->width <= RAM_COLUMNS; n++)
		report_key(format("only %d of the %d steps on the left", STEPS - n, STEPS),
			   "column_offset=%d", column + n);
	for (int n = 1; n <= STEPS && n <= column; n++)
		report_key(format("only %d of the %d steps on the right", STEPS - n, STEPS),
			   "column_offset=%d", column - n);
	for (int n = 1; page + n + glass->pages <= RAM_PAGES; n++)
		report_key(format("%d as the first number", n), "page_offset=%d", page + n);
	for (int n = 1; n <= page && n < glass->pages; n++)
		report_key(format("%d as the last number", glass->pages - 1 - n),
			   "page_offset=%d", page - n);
}

void show_panel_pattern(const struct target *target, bool force_transfer)
{
	struct glass glass;
	int error;

	glass_open(&glass, target->display, setting(target, "rotate"));
	error = force_transfer ? panel_try_show(&glass.panel) : 0;
	if (!error)
		error = panel_pattern_draw(&glass);
	if (error) {
		diagnose_failed_repaint(target, error);
		return;
	}

	if (panel_has_console(&glass.panel)) {
		report_note("the console may draw over it. To stop that:");
		report_command("sudo lcdctl console --device=%s --off", target->display->name);
	}
	if (glass.rotation)
		report_note("the pattern ignores rotation: turn the module %u degrees clockwise.",
			    glass.rotation);
	report_key_heading("It should show this now, dark on clear, from left to right:");
	printf("  %d thin steps, the numbers 0 to %d going down, an F, a diagonal, %d steps.\n",
	       STEPS, glass.pages - 1, STEPS);
	if (!report_is_verbose()) {
		advise_on_pattern(target);
		return;
	}
	print_order_key(target);
	print_offset_key(&glass, target);
	advise_on_pattern(target);
	advise_by_hand(target, "data_order", setting(target, "data_order") ? "0" : "1",
		       target->device, "data_order");
}
