// SPDX-License-Identifier: GPL-2.0-only
/* What a display costs while idle, in memory, and in allocations as it paints. */
#include "bench.h"
#include "text-chips.h"

#define IDLE_SECONDS	60
#define PAINTS		20
#define KIB		1024.0

static const char *const ours[] = {
	FOR_EACH_TEXT_CHIP(CHIP_NAME, 0)
	FOR_EACH_OLED(CHIP_NAME, 0)
	FOR_EACH_PLATE(CHIP_NAME, 0)
	"grove", "gpio_40x4", "pcf8574_40x4", "st7548",
};

static void paint(struct display *display, unsigned int round)
{
	if (display->panel)
		change_all_dots(display, round);
	else
		change_all_cells(display, round);
	sleep_ms(50);
}

static struct display open_painted(const char *name)
{
	struct display display = open_display(name, 0);

	if (display.panel)
		leave_console(&display);
	paint(&display, 0);
	sleep_ms(1000);
	return display;
}

static unsigned int idle(const char *name, unsigned int refresh_ms)
{
	struct display display = open_painted(name);
	unsigned int wakeups, bytes;

	if (refresh_ms && sim_set(display.sim, "refresh_interval_ms", "%u", refresh_ms))
		die("%s takes no refresh interval", name);

	sim_mark(display.sim);
	trace_wakeups();
	sleep_ms(IDLE_SECONDS * 1000);
	wakeups = count_wakeups();
	bytes = wire_bytes(&display);
	note(name, "%u wake-ups, %u bytes", wakeups, bytes);
	close_display(&display);
	return wakeups + bytes;
}

/* The polls are the input core's work, so they are not among our wake-ups. */
static void idle_with_buttons(void)
{
	struct display display = open_painted("buttons");

	sim_mark(display.sim);
	sleep_ms(IDLE_SECONDS * 1000);
	note(display.name, "%llu polls, %.0f bytes", sim_counts(display.sim).reads,
	     wire_bytes(&display));
	close_display(&display);
}

void bench_idle(void)
{
	unsigned int activity = 0, i;

	heading("Idle for %d s, the console's cursor hidden", IDLE_SECONDS);
	idle("hd44780", 0);
	idle("ssd130x", 0);
	for (i = 0; i < ARRAY_SIZE(ours); i++)
		activity += idle(ours[i], 0);
	goal(!activity, "nothing on the bus, no timer wake-ups");

	heading("The same on a Pi plate whose buttons are polled");
	idle_with_buttons();

	heading("The same with refresh_interval_ms at 10000");
	for (i = 0; i < ARRAY_SIZE(ours); i++)
		idle(ours[i], 10000);
}

static void memory(const char *name)
{
	struct sim *sim = sim_plug(name);
	const struct sim_state *state = sim_state(sim);
	bool is_large = state->model == SIM_ST7548 || state->columns * state->rows > 80;
	unsigned int limit = is_large ? 16 : 8;
	struct allocations made;

	if (sim_unbind(sim))
		die("%s cannot be unbound", name);
	trace_allocations();
	if (sim_bind(sim))
		die("%s cannot be bound", name);
	sleep_ms(1000);
	made = count_allocations();

	note(name, "%.1f KiB ours; %.1f KiB with sysfs, DRM and all else", made.ours_kept / KIB,
	     made.all_kept / KIB);
	goal(made.ours_kept && made.ours_kept < limit * KIB, "under %u KiB", limit);
	sim_unplug(sim);
}

static unsigned int allocations(const char *name)
{
	struct display display = open_painted(name);
	struct allocations made;
	unsigned int round;

	trace_allocations();
	for (round = 1; round <= PAINTS; round++)
		paint(&display, round);
	made = count_allocations();

	note(name, "%u ours, %u in the whole kernel", made.ours, made.all);
	close_display(&display);
	return made.ours;
}

void bench_memory(void)
{
	unsigned int count = 0, i;

	heading("Slab memory that binding a display keeps");
	for (i = 0; i < ARRAY_SIZE(ours); i++)
		memory(ours[i]);
	memory("buttons");
	memory("pcf8574_big");

	heading("Slab allocations in %d full paints", PAINTS);
	allocations("ssd130x");
	for (i = 0; i < ARRAY_SIZE(ours); i++)
		count += allocations(ours[i]);
	goal(!count, "nothing of ours allocated on the paint path");
}
