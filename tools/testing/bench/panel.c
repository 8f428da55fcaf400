// SPDX-License-Identifier: GPL-2.0-only
/* The panel as a console and as a framebuffer, and the work at which mainline is cheaper. */
#include "bench.h"

#define BUS_HZ		400e3
/* A message starts with the I2C address, Y and X with their control bytes, and a control byte. */
#define SPAN_BYTES	6
#define PAGES		8
#define CELL_BYTES	8

#define BLINKS		20

static void repeat_frame(struct display *display, unsigned int round)
{
	change_all_dots(display, 0);
}

/* Each letter goes to a new row and column, which costs both drivers the most. */
static void type_letter(struct display *display, unsigned int round)
{
	dprintf(display->console, "\033[%u;%uHA", 1 + round % PAGES, 1 + round);
}

static void echo_line(struct display *display, unsigned int round)
{
	char line[32];
	unsigned int i;

	/* The first round fills the screen, and each later one adds a line. */
	for (i = round ? PAGES : 0; i <= PAGES; i++) {
		snprintf(line, sizeof(line), "line %u\n", (round + i) % 10);
		print_console(display, line);
	}
}

/* Without @work, this measures an upright line drawn through KMS. */
static struct cost run_panel(const char *name, work_fn *work, double floor_bytes)
{
	struct display display = open_display(name, 0);
	struct cost cost;

	leave_console(&display);
	cost = work ? measure(&display, work) : measure_upright_line(&display);
	if (work == change_all_dots) {
		work(&display, 1);
		check_frame(&display, stripes(1));
	}
	close_display(&display);
	report(name, cost, i2c_ns(floor_bytes, BUS_HZ));
	return cost;
}

struct comparison {
	struct cost mainline, ours;
};

static struct comparison compare(work_fn *work, double floor_bytes)
{
	struct comparison result;

	result.mainline = run_panel("ssd130x", work, NO_FLOOR);
	result.ours = run_panel("st7548", work, floor_bytes);
	return result;
}

static void goal_less_cpu(struct comparison result)
{
	goal(result.ours.cpu_ns < result.mainline.cpu_ns, "less CPU than ssd130x");
}

void bench_panel(void)
{
	struct comparison result;

	heading("Panel at 400 kHz: one console character, cursor hidden");
	/* An A is seven dots wide. */
	result = compare(type_letter, SPAN_BYTES + CELL_BYTES - 1);
	goal(result.ours.wire <= 14, "at most 14 bytes");

	heading("Panel: echo \"line 9\" scrolls a console of such lines");
	/* One digit changes in each of seven rows. */
	result = compare(echo_line, (PAGES - 1) * (SPAN_BYTES + CELL_BYTES - 1));
	goal(result.ours.wire <= 214, "at most 214 bytes");
	goal_less_cpu(result);

	heading("Panel: every dot changes");
	result = compare(change_all_dots, PANEL_BYTES + PAGES * SPAN_BYTES);
	goal(result.ours.wire <= 832, "at most 832 bytes");
	goal_less_cpu(result);

	heading("Panel: the same frame again");
	result = compare(repeat_frame, NO_FLOOR);
	goal(!result.ours.wire, "nothing on the bus");
}

static void measure_cursor(const char *name)
{
	struct display display = open_display(name, 0);
	uint64_t cpu;

	/* lcdctl stops the blinking when it draws on a panel, as it does in an earlier section. */
	if (write_file("/sys/class/graphics/fbcon/cursor_blink", "1"))
		die("cannot make the cursor blink");
	print_console(&display, CLEAR SHOW_CURSOR);
	sleep_ms(2 * BLINK_MS + BLINK_MS / 2);
	sim_mark(display.sim);
	cpu = cpu_ns();
	sleep_ms(BLINKS * BLINK_MS);
	cpu = cpu_ns() - cpu - sim_counts(display.sim).own_ns;
	if (!wire_bytes(&display))
		die("the cursor does not blink on %s", name);
	note(name, "%14s %11.0f %9.3f ms", "", wire_bytes(&display) / BLINKS, cpu / MS / BLINKS);
	close_display(&display);
}

static void probe(const char *name)
{
	struct sim *sim = sim_power_up(name, 1);
	uint64_t start = now_ns();

	sim_connect(sim);
	note(name, "%11.3f ms", (now_ns() - start) / MS);
	sim_unplug(sim);
}

void bench_losses(void)
{
	heading("Panel: one blink of the console's cursor");
	measure_cursor("ssd130x");
	measure_cursor("st7548");

	heading("Panel: an upright line, one dot wide, by a damage clip");
	compare(NULL, PAGES * (SPAN_BYTES + 1));

	heading("Probe, until the driver is bound");
	probe("hd44780");
	probe("st7066u");
	probe("ssd130x");
	probe("st7548");
}
