// SPDX-License-Identifier: GPL-2.0-only
/* The text displays. */
#include <sys/resource.h>
#include <time.h>

#include "bench.h"

/* At the slowest oscillator; the last byte needs no wait. */
#define ADDRESS_NS		52578
#define WRITE_NS		60536
#define ALL_CELLS_FLOOR_NS	(2 * ADDRESS_NS + 31 * WRITE_NS)
/* A row is an I2C address, a control byte, Set Address, a control byte and its cells. */
#define PCF2116_FLOOR_NS(rows, cells)	i2c_ns((rows) * (4 + (cells)), 100e3)

#define BURST_FRAMES		10000
/* Mainline spins through each redraw, and all would take minutes to emulate. */
#define MAINLINE_BURST_FRAMES	20

/* In one write. measure() checks that the glass comes to show @text. */
void redraw(struct display *display, const char *prefix, const char *text)
{
	char bytes[2 * sizeof(display->text)];

	snprintf(display->text, sizeof(display->text), "%s", text);
	if (display->lcdd.pid)
		lcdd_show(&display->lcdd, text);
	else
		put(display->fd, bytes, stpcpy(stpcpy(bytes, prefix), text) - bytes);
}

static const char *all_cells(unsigned int round)
{
	static const char *const texts[] = {
		"ABCDEFGHIJKLMNOP\nabcdefghijklmnop",
		"0123456789012345\nQRSTUVWXYZQRSTUV",
		"qrstuvwxyzqrstuv\n9876543210987654",
	};

	return texts[round % ARRAY_SIZE(texts)];
}

void change_all_cells(struct display *display, unsigned int round)
{
	redraw(display, HOME, all_cells(round));
}

void check_all_cells(struct display *display, unsigned int round)
{
	check_text(display, all_cells(round));
}

static void repeat_all_cells(struct display *display, unsigned int round)
{
	change_all_cells(display, 0);
}

static void tick_clock(struct display *display, unsigned int round)
{
	char text[] = "Sat 20 Dec 2025\n    12:34:50";

	text[sizeof(text) - 2] += round % 10;
	redraw(display, "\f", text);
}

/* The row that is only cleared is held on the glass until the redraw ends. */
static void move_row(struct display *display, unsigned int round)
{
	redraw(display, "\f", round % 2 ? "ABCDEFGHIJKLMNOP\n" : "\nabcdefghijklmnop");
}

static void move_row_and_sync(struct display *display, unsigned int round)
{
	move_row(display, round);
	if (fsync(display->fd))
		die("fsync: %s", strerror(errno));
}

/* Hide mainline's cursor, as ours is. */
static struct display open_text(const char *name, int flags)
{
	struct display display = open_display(name, flags);

	put(display.fd, "\f\033[Lc\033[Lb", 9);
	return display;
}

struct cost run_text(const char *name, work_fn *work, double floor_ns)
{
	struct display display = open_text(name, 0);
	struct cost cost = measure(&display, work);

	close_display(&display);
	report(name, cost, floor_ns);
	return cost;
}

void bench_text(void)
{
	struct cost ours, mainline;

	heading("ST7066U, 4 bits: all 32 cells change");
	mainline = run_text("hd44780", change_all_cells, NO_FLOOR);
	ours = run_text("st7066u", change_all_cells, ALL_CELLS_FLOOR_NS);
	goal(ours.ns * 2.5 <= mainline.ns, "2.5x faster: %.2fx", mainline.ns / ours.ns);
	goal(ours.cpu_ns * 10 <= mainline.cpu_ns, "a tenth of the CPU time: 1/%.1f",
	     mainline.cpu_ns / ours.cpu_ns);

	heading("ST7066U: \\f and a two-line clock, one digit changed");
	mainline = run_text("hd44780", tick_clock, NO_FLOOR);
	ours = run_text("st7066u", tick_clock, ADDRESS_NS);
	goal(ours.ns * 50 <= mainline.ns, "50x faster: %.0fx", mainline.ns / ours.ns);

	heading("ST7066U: \\f and one row, the other cleared; ours with fsync(), then without");
	mainline = run_text("hd44780", move_row, NO_FLOOR);
	ours = run_text("st7066u", move_row_and_sync, ALL_CELLS_FLOOR_NS);
	goal(ours.ns < mainline.ns, "faster: %.2fx", mainline.ns / ours.ns);
	ours = run_text("st7066u", move_row, NO_FLOOR);
	goal(ours.ns <= 50 * MS, "cleared within 50 ms");

	heading("PCF2116 at 100 kHz: all 32 cells change");
	ours = run_text("pcf2116", change_all_cells, PCF2116_FLOOR_NS(2, 16));
	goal(ours.wire <= 40, "at most 40 bytes");

	heading("PCF2116: one cell changes");
	ours = run_text("pcf2116", tick_clock, PCF2116_FLOOR_NS(1, 1));
	goal(ours.wire <= 5, "at most 5 bytes");

	heading("Text: the same 32 cells again");
	run_text("hd44780", repeat_all_cells, NO_FLOOR);
	ours = run_text("st7066u", repeat_all_cells, NO_FLOOR);
	ours.wire += run_text("pcf2116", repeat_all_cells, NO_FLOOR).wire;
	goal(!ours.wire, "nothing on the bus");
}

void bench_lowres(void)
{
	struct timespec resolution;
	struct cost ours, mainline;

	if (clock_getres(CLOCK_MONOTONIC, &resolution) || resolution.tv_nsec < MS)
		die("lowres needs a kernel booted with highres=off");

	heading("ST7066U with highres=off: all 32 cells change");
	mainline = run_text("hd44780", change_all_cells, NO_FLOOR);
	ours = run_text("st7066u", change_all_cells, ALL_CELLS_FLOOR_NS);
	goal(ours.ns < mainline.ns, "faster: %.2fx", mainline.ns / ours.ns);
}

static long times_slept(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw;
}

static void burst(const char *name, unsigned int redraws)
{
	struct display display = open_text(name, O_NONBLOCK);
	double paint_ns = measure(&display, change_all_cells).ns, lag_ns;
	long slept = times_slept();
	uint64_t start = now_ns(), end;
	unsigned int i;

	for (i = 0; i < redraws; i++)
		change_all_cells(&display, i);
	end = now_ns();
	slept = times_slept() - slept;

	sleep_ms(100);
	check_all_cells(&display, redraws - 1);
	lag_ns = (int64_t)(sim_counts(display.sim).changed_ns - end);
	if (lag_ns < 0)
		lag_ns = 0;

	note(name, "%.1f us a write (%u redraws), %ld sleeps; the last shows %.2f ms later",
	     (end - start) / 1e3 / redraws, redraws, slept, lag_ns / MS);
	if (!display.mainline) {
		/* The one CPU is shared with the painter, which may preempt the writer. */
		goal(!slept, "the writer never waits");
		goal(lag_ns <= 2 * paint_ns, "the last redraw within two paints: %.2f",
		     lag_ns / paint_ns);
	}
	close_display(&display);
}

void bench_burst(void)
{
	heading("A burst of O_NONBLOCK text redraws");
	burst("hd44780", MAINLINE_BURST_FRAMES);
	burst("st7066u", BURST_FRAMES);
	burst("pcf2116", BURST_FRAMES);
}
