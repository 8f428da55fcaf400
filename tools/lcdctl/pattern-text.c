// SPDX-License-Identifier: GPL-2.0-only
/* The test pattern for text displays, and its key. */

#include <string.h>

#include "devtree.h"
#include "doctor.h"
#include "screen.h"

#define MAX_ROWS		4
#define CLEAR_AND_SWITCH_ON	"\f\033[LD"

/*
 * Three codes that every ROM draws differently. They are not UTF-8, so the driver
 * passes them on whatever ROM it assumes. They fit into the narrowest display.
 */
#define SAMPLE_COLUMN	4
#define SAMPLE_CODES	"\xe0\xe1\xe2"
#define SAMPLE_IN_KEY	"???"
#define SAMPLE_WIDTH	3

static const struct {
	const char *name;
	const char *sample;
} roms[] = {
	{ "cyrillic", "ДЦЩ" },
	{ "japanese", "αäβ" },
	{ "european", "βγδ" },
	{ "hd44780-a02", "àáâ" },
	{ "pcf2116-c", "¿ab" },
};

/* Each row has signs of its own, so a cell tells where in RAM it is. Every ROM has them all. */
static const char *const rulers[MAX_ROWS] = {
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789", "!#%&()*+-/:<=>",
};

static char sign_at(int row, int column, const char *sample)
{
	const char *ruler = rulers[row % MAX_ROWS];

	if (!row && column >= SAMPLE_COLUMN && column < SAMPLE_COLUMN + SAMPLE_WIDTH)
		return sample[column - SAMPLE_COLUMN];
	return ruler[column % strlen(ruler)];
}

static int draw(const struct display *display)
{
	struct screen screen;

	screen_open(&screen, display);
	screen_printf(&screen, CLEAR_AND_SWITCH_ON);
	for (int row = 0; row < display->height; row++) {
		screen_start_row(&screen, row);
		for (int column = 0; column < display->width; column++)
			screen_printf(&screen, "%c", sign_at(row, column, SAMPLE_CODES));
		screen_finish_row(&screen, row);
	}
	return screen_try_flush(&screen);
}

static void print_pattern(const struct display *display)
{
	report_key_heading("It should show this now, with three other signs for the ???:\n");
	for (int row = 0; row < display->height; row++) {
		printf("      |");
		for (int column = 0; column < display->width; column++)
			putchar(sign_at(row, column, SAMPLE_IN_KEY));
		puts("|");
	}
}

static void print_rom_key(const struct display *display)
{
	const char *current = sysfs_string(display->settings, "character_rom") ?: "";

	report_key_heading("If the three signs are");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		report_key(roms[i].sample, "rom=%s%s", roms[i].name,
			   strcmp(current, roms[i].name) ? "" : " (as it is)");
	report_key("anything else", "rom=ascii%s", strcmp(current, "ascii") ? "" : " (as it is)");
}

static void print_st7066u_key(const struct patient *patient)
{
	const struct display *display = patient->display;

	if (node_has(patient->node, "sitronix,split-line"))
		report_key("one row, of which the right half is wrong", "split_line=off");
	else if (display->width == 16)
		report_key(display->height == 1 ? "one row, of which the right half is blank" :
			   "one row: ABCD???H, then abcdefgh", "display_height=1,split_line=on");
	report_key("nothing at all", "%s", display->features & DISPLAY_CONTRAST ?
		   "lcdctl contrast --tune" : "turn the contrast potentiometer");
	report_key("a row of solid blocks", "check E, RS, and R/W to ground");
	report_key("other characters than these", "check the order of D4 to D7");
	report_key("some characters missing", "min_osc_hz=100000");
}

static unsigned int row_address(const struct patient *patient, int row)
{
	unsigned int usual = row * (patient->display->height > 2 ? 0x20 : 0x40);

	return node_cell(patient->node, "nxp,row-addresses", row, usual);
}

static void print_pcf2116_key(const struct patient *patient)
{
	const struct display *display = patient->display;

	if (!node_has(patient->node, "nxp,voltage-generator"))
		report_key("nothing at any contrast (this gives 9 V!)", "voltage_generator=on");
	else
		report_key("every dot dark", "voltage_generator=off");

	report_key_heading("If rows are swapped or shifted, find each row's first sign below, and");
	puts("  give the addresses of all the rows: row1_addr=0x..,row2_addr=0x.. and so on.");
	puts("  For a row that begins with blanks, take 1 off for each.");
	for (int row = 0; row < display->height; row++) {
		printf("\n    ");
		for (int column = 0; column < display->width; column++)
			printf("%3c", sign_at(row, column, SAMPLE_IN_KEY));
		printf("\n  0x");
		for (int column = 0; column < display->width; column++)
			printf(" %02x", row_address(patient, row) + column);
		putchar('\n');
	}
}

void show_text_pattern(const struct patient *patient)
{
	int error = draw(patient->display);

	if (error) {
		diagnose_silence(patient, error);
		return;
	}

	print_pattern(patient->display);
	print_rom_key(patient->display);
	report_key_heading("If you see");
	report_key("rows that stop short, or are cut off", "display_width=N (count the cells)");
	report_key("rows that are blank, or missing", "display_height=N (count the rows)");
	if (patient->chip->max_hz)
		print_pcf2116_key(patient);
	else
		print_st7066u_key(patient);
}
