// SPDX-License-Identifier: GPL-2.0-only
/* The key to the graphic panel's test pattern. */

#include "device/sysfs.h"
#include "doctor/advice.h"
#include "doctor/key.h"
#include "doctor/pattern-panel.h"
#include "doctor/report.h"
#include "doctor/silence.h"

static long setting(const struct patient *patient, const char *name)
{
	return sysfs_number(patient->device, name);
}

static void print_order_key(const struct patient *patient)
{
	report_key_heading("First, if you see");
	report_key("the F's arms pointing left", "mirror_x=%d", !setting(patient, "mirror_x"));
	report_key("the numbers counting from the bottom up", "mirror_y=%d",
		   !setting(patient, "mirror_y"));
	report_key("the diagonal broken into saw teeth", "data_order=%d",
		   !setting(patient, "data_order"));
	report_key("nothing, or a faint or all dark glass", "sudo lcdctl contrast -d %s --tune",
		   patient->display->name);
	report_key("no good picture at any contrast", "bias=%d",
		   setting(patient, "bias") == 8 ? 10 : 8);
}

static void print_offset_key(const struct glass *glass, const struct patient *patient)
{
	int column = setting(patient, "column_offset"), page = setting(patient, "page_offset");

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

void show_panel_pattern(const struct patient *patient, bool unheard)
{
	struct glass glass;
	int error;

	glass_open(&glass, patient->display, setting(patient, "rotate"));
	error = unheard ? panel_try_show(&glass.panel) : 0;
	if (!error)
		error = panel_pattern_draw(&glass);
	if (error) {
		diagnose_silence(patient, error);
		return;
	}

	if (panel_has_console(&glass.panel)) {
		report_note("the console may draw over it. To stop that:");
		report_command("sudo lcdctl console --device=%s --off", patient->display->name);
	}
	if (glass.rotation)
		report_note("the pattern ignores rotation: turn the module %u degrees clockwise.",
			    glass.rotation);
	report_key_heading("It should show this now, dark on clear, from left to right:");
	printf("  %d thin steps, the numbers 0 to %d going down, an F, a diagonal, %d steps.\n",
	       STEPS, glass.pages - 1, STEPS);
	if (!report_is_verbose()) {
		advise_on_pattern(patient);
		return;
	}
	print_order_key(patient);
	print_offset_key(&glass, patient);
	advise_on_pattern(patient);
	advise_by_hand(patient, "data_order", setting(patient, "data_order") ? "0" : "1",
		       patient->device, "data_order");
}
