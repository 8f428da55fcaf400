// SPDX-License-Identifier: GPL-2.0-only
/* The text displays. */
#include <sys/resource.h>

#include "bench.h"

/* At the slowest oscillator; the last byte needs no wait. */
#define ADDRESS_NS		52578
#define WRITE_NS		60536
#define ALL_CELLS_FLOOR_NS	(2 * ADDRESS_NS + 31 * WRITE_NS)
/* A row is an I2C address, a control byte, Set Address, a control byte and its cells. */
#define PCF2116_FLOOR_NS(rows, cells)	i2c_ns((rows) * (4 + (cells)), 100e3)

#define BURST_FRAMES		10000
/* Mainline spins through each frame, and all would take minutes to emulate. */
#define MAINLINE_BURST_FRAMES	20

#define FRAME_PREFIX		"\033[H"

static const char *all_cells(unsigned int round)
{
	static const char *const frames[] = {
		FRAME_PREFIX "ABCDEFGHIJKLMNOP\nabcdefghijklmnop",
		FRAME_PREFIX "0123456789012345\nQRSTUVWXYZQRSTUV",
		FRAME_PREFIX "qrstuvwxyzqrstuv\n9876543210987654",
	};

	return frames[round % ARRAY_SIZE(frames)];
}

void change_all_cells(struct display *display, unsigned int round)
{
	put(display->fd, all_cells(round), strlen(all_cells(round)));
}

static void check_text(struct display *display, const char *text)
{
	if (strcmp(sim_text(display->sim), text))
		die("%s shows \"%s\"", display->name, sim_text(display->sim));
}

void check_all_cells(struct display *display, unsigned int round)
{
	check_text(display, all_cells(round) + strlen(FRAME_PREFIX));
}

static void repeat_all_cells(struct display *display, unsigned int round)
{
	change_all_cells(display, 0);
}

static void tick_clock(struct display *display, unsigned int round)
{
	char frame[] = "\fSat 20 Dec 2025\n    12:34:50";

	frame[sizeof(frame) - 2] += round % 10;
	put(display->fd, frame, sizeof(frame) - 1);
}

/* Hide mainline's cursor, as ours is. */
static struct display open_text(const char *name, int flags)
{
	struct display display = open_display(name, flags);

	put(display.fd, "\f\033[Lc\033[Lb", 9);
	return display;
}

static struct cost run(const char *name, work_fn *work, double floor_ns)
{
	struct display display = open_text(name, 0);
	struct cost cost = measure(&display, work);

	work(&display, 0);
	if (work == tick_clock)
		check_text(&display, "Sat 20 Dec 2025\n    12:34:50");
	else
		check_all_cells(&display, 0);
	close_display(&display);
	report(name, cost, floor_ns);
	return cost;
}

void bench_text(void)
{
	struct cost ours, mainline;

	heading("ST7066U, 4 bits: all 32 cells change");
	mainline = run("hd44780", change_all_cells, NO_FLOOR);
	ours = run("st7066u", change_all_cells, ALL_CELLS_FLOOR_NS);
	goal(ours.ns * 2.5 <= mainline.ns, "2.5x faster: %.2fx", mainline.ns / ours.ns);
	goal(ours.cpu_ns * 10 <= mainline.cpu_ns, "a tenth of the CPU time: 1/%.1f",
	     mainline.cpu_ns / ours.cpu_ns);

	heading("ST7066U: \\f and a two-line clock, one digit changed");
	mainline = run("hd44780", tick_clock, NO_FLOOR);
	ours = run("st7066u", tick_clock, ADDRESS_NS);
	goal(ours.ns * 50 <= mainline.ns, "50x faster: %.0fx", mainline.ns / ours.ns);

	heading("PCF2116 at 100 kHz: all 32 cells change");
	ours = run("pcf2116", change_all_cells, PCF2116_FLOOR_NS(2, 16));
	goal(ours.wire <= 40, "at most 40 bytes");

	heading("PCF2116: one cell changes");
	ours = run("pcf2116", tick_clock, PCF2116_FLOOR_NS(1, 1));
	goal(ours.wire <= 5, "at most 5 bytes");

	heading("Text: the same 32 cells again");
	run("hd44780", repeat_all_cells, NO_FLOOR);
	ours = run("st7066u", repeat_all_cells, NO_FLOOR);
	ours.wire += run("pcf2116", repeat_all_cells, NO_FLOOR).wire;
	goal(!ours.wire, "nothing on the bus");
}

static long times_slept(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw;
}

static void burst(const char *name, unsigned int frames)
{
	struct display display = open_text(name, O_NONBLOCK);
	double paint_ns = measure(&display, change_all_cells).ns, lag_ns;
	long slept = times_slept();
	uint64_t start = now_ns(), end;
	unsigned int i;

	for (i = 0; i < frames; i++)
		change_all_cells(&display, i);
	end = now_ns();
	slept = times_slept() - slept;

	sleep_ms(100);
	check_all_cells(&display, frames - 1);
	lag_ns = (int64_t)(sim_counts(display.sim).changed_ns - end);
	if (lag_ns < 0)
		lag_ns = 0;

	note(name, "%.1f us a write (%u frames), %ld sleeps; the last shows %.2f ms later",
	     (end - start) / 1e3 / frames, frames, slept, lag_ns / MS);
	if (!display.mainline) {
		/* The one CPU is shared with the painter, which may preempt the writer. */
		goal(!slept, "the writer never waits");
		goal(lag_ns <= 2 * paint_ns, "the last frame within two paints: %.2f",
		     lag_ns / paint_ns);
	}
	close_display(&display);
}

void bench_burst(void)
{
	heading("A burst of O_NONBLOCK text frames");
	burst("hd44780", MAINLINE_BURST_FRAMES);
	burst("st7066u", BURST_FRAMES);
	burst("pcf2116", BURST_FRAMES);
}
