// SPDX-License-Identifier: GPL-2.0-only
/* Opening a display, timing work on it, and printing the table. */
#include <linux/perf_event.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "bench.h"

#define WARM_UP_ROUNDS	2
#define ROUNDS		9
/* Longer than any paint, with mainline's 50 ms delay for mmap */
#define SETTLE_MS	120
#define CLOCKS_PER_BYTE	9
/* LCDproc waits for its next redraw, and sends an instruction as six messages of two bytes. */
#define LCDD_SETTLE_MS	(3 * LCDD_REDRAW_MS)
#define LCDD_INSTRUCTION_NS	i2c_ns(6 * 2, 100e3)

static unsigned int goals, goals_met;

struct display open_display(const char *name, int flags)
{
	struct display display = { name, sim_plug(name), .console = -1 };
	enum sim_model model = sim_state(display.sim)->model;
	const char *path;

	display.mainline = model == SIM_COUNTER || strstr(name, "hd44780");
	display.panel = model == SIM_COUNTER || model == SIM_ST7548;
	display.parallel = model == SIM_ST7066U && !sim_state(display.sim)->expander;
	if (display.panel)
		path = sim_fb(display.sim);
	else
		path = display.mainline ? "/dev/lcd" : sim_lcd(display.sim);

	display.fd = path ? open(path, (display.panel ? O_RDWR : O_WRONLY) | flags) : -1;
	if (display.fd < 0)
		die("%s has no device node", name);
	if (display.panel)
		display.console = open("/dev/tty1", O_WRONLY | O_NOCTTY);
	sleep_ms(SETTLE_MS);
	return display;
}

struct display open_lcdproc(const char *overrides)
{
	struct display display = { "lcdproc", .fd = -1, .console = -1 };

	display.sim = sim_power_up_as(display.name, 1, LCDD_OVERRIDES " %s", overrides);
	sim_connect(display.sim);
	display.lcdd = lcdd_start(display.sim, LCDD_COMMONEST_MAP);
	sleep_ms(2 * LCDD_SETTLE_MS);
	return display;
}

void close_display(struct display *display)
{
	if (display->lcdd.pid)
		lcdd_stop(&display->lcdd);
	if (display->console >= 0)
		close(display->console);
	close(display->fd);
	sim_unplug(display->sim);
}

void put(int fd, const void *bytes, size_t size)
{
	while (size) {
		ssize_t written = write(fd, bytes, size);

		if (written <= 0)
			die("write: %s", strerror(errno));
		bytes += written;
		size -= written;
	}
}

void *map(int fd, size_t size, off_t offset)
{
	void *pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);

	if (pixels == MAP_FAILED)
		die("mmap: %s", strerror(errno));
	return pixels;
}

/* Every instruction of the one CPU, in workers and interrupts too */
uint64_t cpu_ns(void)
{
	struct perf_event_attr event = {
		.size = sizeof(event),
		.type = PERF_TYPE_HARDWARE,
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int counter = -1;
	uint64_t count;

	if (counter < 0)
		counter = syscall(SYS_perf_event_open, &event, -1, 0, -1, 0);
	if (counter < 0 || read(counter, &count, sizeof(count)) != sizeof(count))
		die("the guest has no instruction counter: %s", strerror(errno));
	return count;
}

double i2c_ns(double bytes, double hz)
{
	return bytes * CLOCKS_PER_BYTE * 1e9 / hz;
}

double wire_bytes(struct display *display)
{
	struct sim_counts counts = sim_counts(display->sim);

	return display->parallel ? counts.pulses / 2.0 : counts.bytes;
}

void check_text(struct display *display, const char *text)
{
	if (strcmp(sim_text(display->sim), text))
		die("%s shows \"%s\", not \"%s\"", display->name, sim_text(display->sim), text);
}

/* The wait for LCDproc's next redraw is not held against it. */
static uint64_t lcdd_began(struct sim *sim)
{
	const struct sim_event *events;

	return sim_events(sim, &events) ? events->ns - LCDD_INSTRUCTION_NS : 0;
}

static struct cost measure_round(struct display *display, work_fn *work, unsigned int round)
{
	struct sim_counts counts;
	uint64_t start, cpu;

	if (display->lcdd.pid)
		sim_watch(display->sim);
	else
		sim_mark(display->sim);
	cpu = cpu_ns();
	start = now_ns();
	if (work)
		work(display, round);
	sleep_ms(display->lcdd.pid ? LCDD_SETTLE_MS : SETTLE_MS);
	cpu = cpu_ns() - cpu;

	if (*display->text)
		check_text(display, display->text);
	if (display->lcdd.pid)
		start = lcdd_began(display->sim);
	counts = sim_counts(display->sim);
	return (struct cost){
		.ns = counts.changed_ns ? counts.changed_ns - start : 0,
		.wire = wire_bytes(display),
		.cpu_ns = cpu - counts.own_ns,
	};
}

static int compare(const void *a, const void *b)
{
	const double *left = a, *right = b;

	return (*left > *right) - (*left < *right);
}

static double median(double *values)
{
	qsort(values, ROUNDS, sizeof(*values), compare);
	return values[ROUNDS / 2];
}

static struct cost measure_rounds(struct display *display, work_fn *work)
{
	double ns[ROUNDS], wire[ROUNDS], cpu[ROUNDS];
	unsigned int round;

	for (round = 0; round < WARM_UP_ROUNDS; round++)
		measure_round(display, work, round);
	for (round = 0; round < ROUNDS; round++) {
		struct cost cost = measure_round(display, work, WARM_UP_ROUNDS + round);

		ns[round] = cost.ns;
		wire[round] = cost.wire;
		cpu[round] = cost.cpu_ns;
	}
	return (struct cost){ median(ns), median(wire), median(cpu) };
}

/* The medians, less the cost of doing nothing for as long */
struct cost measure(struct display *display, work_fn *work)
{
	struct cost cost = measure_rounds(display, work);
	struct cost idle = measure_rounds(display, NULL);

	cost.cpu_ns = cost.cpu_ns > idle.cpu_ns ? cost.cpu_ns - idle.cpu_ns : 0;
	/* LCDproc sets the light in every redraw. */
	if (display->lcdd.pid)
		cost.wire -= idle.wire;
	return cost;
}

static void print_line(const char *format, va_list arguments)
{
	vprintf(format, arguments);
	putchar('\n');
	fflush(stdout);
}

void heading(const char *format, ...)
{
	va_list arguments;

	putchar('\n');
	va_start(arguments, format);
	print_line(format, arguments);
	va_end(arguments);
}

void note(const char *name, const char *format, ...)
{
	va_list arguments;

	printf("  %-12s ", name);
	va_start(arguments, format);
	print_line(format, arguments);
	va_end(arguments);
}

void report(const char *name, struct cost cost, double floor_ns)
{
	char floor[32] = "";

	if (floor_ns)
		snprintf(floor, sizeof(floor), " %11.3f ms", floor_ns / MS);
	note(name, "%11.3f ms %11.0f %9.3f ms%s", cost.ns / MS, cost.wire, cost.cpu_ns / MS, floor);
}

void goal(bool met, const char *format, ...)
{
	va_list arguments;

	goals++;
	goals_met += met;
	printf("  %-12s ", met ? "goal met" : "GOAL MISSED");
	va_start(arguments, format);
	print_line(format, arguments);
	va_end(arguments);
}

void summarise(void)
{
	heading("%u of %u goals met", goals_met, goals);
}
