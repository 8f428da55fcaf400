// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 backpack, beside mainline's hd44780 on gpio-pcf857x and beside LCDproc. */
#include "bench.h"
#include "text-chips.h"

/*
 * The I2C address; then for each run of cells Set Address and the cells, at four bytes
 * each, and a byte for each of the two changes of RS. A 20x4's cells fill the RAM,
 * round which the counter runs by itself.
 */
#define FLOOR_NS(runs, cells)	i2c_ns(1 + (runs) * (4 + 2) + 4 * (cells), 100e3)

#define NAME_AND_HZ(unused, name, RIG, id, hz, ...)	{ #name, hz },

static const struct {
	const char *name;
	unsigned int hz;
} i2c_chips[] = { FOR_EACH_I2C_CHIP(NAME_AND_HZ, 0) };

struct field {
	struct cost mainline, lcdproc, ours;
};

void change_every_cell(struct display *display, unsigned int round)
{
	const struct sim_state *state = sim_state(display->sim);
	char text[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)], *at = text;
	unsigned int cell;

	for (cell = 0; cell < state->columns * state->rows; cell++) {
		*at++ = 'A' + (cell + round) % 26;
		if ((cell + 1) % state->columns == 0)
			*at++ = '\n';
	}
	at[-1] = '\0';
	redraw(display, HOME, text);
}

/* Mainline compares nothing, so it is told which cell; LCDproc takes whole rows. */
static void change_one_cell(struct display *display, unsigned int round)
{
	char text[] = "Count\n0", move[] = "\033[Lx0y1;0";

	text[sizeof(text) - 2] += round % 10;
	move[sizeof(move) - 2] += round % 10;
	if (!round || display->lcdd.pid) {
		redraw(display, HOME, text);
		return;
	}

	memcpy(display->text, text, sizeof(text));
	put(display->fd, move, sizeof(move) - 1);
}

static struct field race(bool big, work_fn *work, double floor_ns)
{
	struct display lcdproc;
	struct field field;

	field.mainline = run_text(big ? "hd44780_big" : "hd44780_pack", work, NO_FLOOR);

	lcdproc = open_lcdproc(big ? "columns=20 rows=4" : "");
	field.lcdproc = measure(&lcdproc, work);
	close_display(&lcdproc);
	report(lcdproc.name, field.lcdproc, NO_FLOOR);

	field.ours = run_text(big ? "pcf8574_big" : "pcf8574", work, floor_ns);
	goal(field.ours.ns < field.mainline.ns && field.ours.wire < field.mainline.wire &&
	     field.ours.ns < field.lcdproc.ns && field.ours.wire < field.lcdproc.wire,
	     "ahead of both: %.2fx mainline, %.2fx LCDproc", field.mainline.ns / field.ours.ns,
	     field.lcdproc.ns / field.ours.ns);
	return field;
}

void bench_backpack(void)
{
	struct cost backpack, plate;
	struct field field;

	heading("PCF8574 at 100 kHz: all cells of a 16x2 change");
	field = race(false, change_every_cell, FLOOR_NS(2, 32));
	goal(field.ours.wire <= 150, "at most 150 bytes");
	goal(field.ours.ns * 3.5 <= field.mainline.ns, "3.5x faster than mainline");

	heading("PCF8574: all cells of a 20x4 change");
	field = race(true, change_every_cell, FLOOR_NS(0, 80));
	goal(field.ours.ns * 4 <= field.mainline.ns, "4x faster than mainline");

	heading("PCF8574: one cell changes");
	field = race(false, change_one_cell, FLOOR_NS(1, 1));
	goal(field.ours.wire <= 12, "at most 12 bytes");

	heading("At 400 kHz: all cells of a 16x2 change");
	for (unsigned int i = 0; i < ARRAY_SIZE(i2c_chips); i++)
		if (i2c_chips[i].hz == 400000)
			run_text(i2c_chips[i].name, change_every_cell, NO_FLOOR);

	heading("The same on the Pi plate, beside the MCP23008");
	backpack = run_text("mcp23008", change_every_cell, NO_FLOOR);
	plate = run_text("mcp23017", change_every_cell, NO_FLOOR);
	goal(plate.ns <= 1.05 * backpack.ns, "within 5%% of the backpack: %.2fx its time",
	     plate.ns / backpack.ns);
}
