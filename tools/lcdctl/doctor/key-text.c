// SPDX-License-Identifier: GPL-2.0-only
/* The key to the text displays' test pattern. */

#include <string.h>

#include "board/gpio.h"
#include "device/screen.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/pattern.h"
#include "doctor/report.h"

#define SAMPLE_IN_KEY		"???"
#define SLOW_OSCILLATOR_HZ	100000

static void print_pattern(const struct display *display)
{
	report_key_heading("It should show this now, with three other characters for ???:\n");
	for (int row = 0; row < display->height; row++) {
		printf("      |");
		for (int column = 0; column < display->width; column++)
			putchar(text_pattern_character(row, column, SAMPLE_IN_KEY));
		puts("|");
	}
}

static void print_rom_key(const struct display *display)
{
	const char *current = sysfs_string(display->settings, "character_rom") ?: "";
	struct overlay printed = {};

	report_key_heading("If the three characters are");
	for (const struct chip *chip = chips; chip->name; chip++) {
		for (const struct rom *rom = chip->roms; rom && rom->name; rom++) {
			if (!rom->sample || overlay_find(&printed, rom->name))
				continue;
			overlay_set(&printed, rom->name, "");
			report_key(rom->sample, "rom=%s%s", rom->name,
				   strcmp(current, rom->name) ? "" : " (as it is)");
		}
	}
	report_key("anything else", "rom=ascii%s", strcmp(current, "ascii") ? "" : " (as it is)");
}

static bool is_on(const struct target *target, const char *attribute)
{
	return !strcmp(sysfs_string(target->device, attribute) ?: "", "1");
}

static void print_contrast_key(const struct display *display)
{
	report_key("nothing at all", "%s", display->features & DISPLAY_CONTRAST ?
		   format("sudo lcdctl contrast -d %s --tune", display->name) :
		   "turn the contrast potentiometer");
}

static void print_parallel_bus_key(const struct target *target)
{
	const struct display *display = target->display;

	if (is_on(target, "split_line"))
		report_key("one row, of which the right half is wrong", "split_line=off");
	else if (display->width == 16)
		report_key(display->height == 1 ? "one row, of which the right half is blank" :
			   "one row: ABCD???H, then abcdefgh", "display_height=1,split_line=on");
	if (!is_on(target, "oled"))
		print_contrast_key(display);
	if (chip_is_on_i2c(target->chip)) {
		report_key("solid blocks, or other characters", "%s", setup_command_for(target));
		if (exists(target->device, "bl_active_low"))
			report_key("a light that is off", "bl_active_low=%d",
				   !is_on(target, "bl_active_low"));
	} else {
		report_key("a row of solid blocks", "check E, RS, and R/W to ground");
		report_key("other characters than these", "check the order of D4 to D7");
	}
	if (sysfs_number(target->device, "min_osc_hz") > SLOW_OSCILLATOR_HZ)
		report_key("some characters missing", "min_osc_hz=%d", SLOW_OSCILLATOR_HZ);
	if (!is_on(target, "oled"))
		report_key("junk on an OLED, often after a reboot", "oled=on");
	if (has_second_enable(target->device))
		report_key("the two halves of a 40x4 swapped", "swap pin_en and pin_en2");
	else if (!chip_is_on_i2c(target->chip) || exists(target->device, "pin_en2"))
		report_key("only one half of a 40x4", "pin_en2=N (its second enable line)");
}

static void print_aip31068_key(const struct target *target)
{
	report_key("nothing at all", "turn the contrast potentiometer, if it has one");
	if (!is_on(target, "single_byte"))
		report_key("characters missing, or wrong", "single_byte=on");
}

static void print_st7032_key(const struct target *target)
{
	print_contrast_key(target->display);
	if (is_on(target, "booster"))
		report_key("every dot dark, or a supply of 5 V", "booster=off");
	else
		report_key("nothing at any contrast, at 3.3 V (not 5 V!)", "booster=on");
}

static unsigned int cell_address(const struct target *target, int row, int column)
{
	long gap = column < target->display->width / 2 ? 0 :
		   sysfs_number(target->device, "split_gap");

	return sysfs_number(target->device, format("row%d_addr", row + 1)) + column + gap;
}

static void print_pcf2116_key(const struct target *target)
{
	const struct display *display = target->display;

	if (is_on(target, "voltage_generator"))
		report_key("every dot dark", "voltage_generator=off");
	else
		report_key("nothing at any contrast (this gives 9 V!)", "voltage_generator=on");
	report_key("N characters skipped in the middle of each row", "split_gap=N");

	report_key_heading("If rows are swapped or shifted, find each row's first cell below.");
	puts("  Give the addresses of all the rows: row1_addr=0x..,row2_addr=0x.. and so on.");
	puts("  For a row that begins with blanks, take 1 off for each.");
	for (int row = 0; row < display->height; row++) {
		printf("\n    ");
		for (int column = 0; column < display->width; column++)
			printf("%3c", text_pattern_character(row, column, SAMPLE_IN_KEY));
		printf("\n  0x");
		for (int column = 0; column < display->width; column++)
			printf(" %02x", cell_address(target, row, column));
		putchar('\n');
	}
}

static int initialise(const struct display *display)
{
	struct screen screen;

	screen_open(&screen, display);
	screen_printf(&screen, INITIALISE);
	return screen_try_flush(&screen);
}

static void print_key(const struct target *target)
{
	print_rom_key(target->display);
	report_key_heading("If you see");
	report_key("rows that stop short, or are cut off", "display_width=N (count the cells)");
	report_key("rows that are blank, or missing", "display_height=N (count the rows)");
	if (target->chip->family == FAMILY_PCF2116)
		print_pcf2116_key(target);
	else if (target->chip->family == FAMILY_ST7032)
		print_st7032_key(target);
	else if (target->chip->backpack || !chip_is_on_i2c(target->chip))
		print_parallel_bus_key(target);
	else if (exists(target->device, "single_byte"))
		print_aip31068_key(target);
}

/* The driver cannot tell that a GPIO's wire is loose, so the user has to check. */
static void note_gpio_wires(const struct target *target)
{
	if (chip_is_on_i2c(target->chip))
		return;
	putchar('\n');
	report_note("if the glass is blank, check the supply%s. %s",
		    is_on(target, "oled") ? "" : " and the contrast on Vo",
		    "For solid blocks, check E, RS, and R/W to ground; for garbage, D4 to D7.");
}

/* The example must change something, so it is not the ROM that the display has now. */
static const char *example_rom(const struct display *display)
{
	const char *current = sysfs_string(display->settings, "character_rom");

	return current && !strcmp(current, "japanese") ? "european" : "japanese";
}

void show_text_pattern(const struct target *target, bool force_transfer)
{
	const struct display *display = target->display;
	int error = force_transfer ? initialise(display) : 0;

	if (!error)
		error = text_pattern_draw(display);
	if (error) {
		diagnose_failed_repaint(target, error);
		return;
	}

	print_pattern(display);
	if (!report_is_verbose()) {
		note_gpio_wires(target);
		advise_on_pattern(target);
		return;
	}
	print_key(target);
	advise_on_pattern(target);
	advise_by_hand(target, "rom", example_rom(display), display->settings, "character_rom");
}
