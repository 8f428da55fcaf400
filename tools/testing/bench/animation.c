// SPDX-License-Identifier: GPL-2.0-only
/* Full-frame animation on the panel, by page flip, write() and mmap. */
#include <sys/mman.h>

#include "bench.h"

#define FRAMES		120
/* Frames come this often through write() and mmap. A page flip waits for the last one's event. */
#define OFFERED_HZ	60
#define BUS_LIMIT_HZ	(1e9 / i2c_ns(832, 400e3))
#define GOAL_HZ		45

static uint32_t *mapped_fb;

static void map_fb(struct display *display)
{
	mapped_fb = map(display->fd, FRAME_SIZE, 0);

	/* Linux 6.12 hangs if it frees ssd130x's framebuffer once mapped, so a child keeps it. */
	if (display->mainline && !fork())
		_exit(pause());
}

static void store(struct display *display, unsigned int number)
{
	draw_frame(mapped_fb, PANEL_WIDTH * 4, number);
}

static void play(struct display *display, work_fn *show)
{
	uint64_t start = now_ns();
	unsigned int number;

	for (number = 0; number < FRAMES; number++) {
		int64_t early_ns = start + number * 1000000000ULL / OFFERED_HZ - now_ns();

		if (show != flip && early_ns > 0)
			sleep_us(early_ns / 1000);
		show(display, number);
	}
	sleep_ms(200);
}

static double animate(const char *name, work_fn *show)
{
	struct display display = open_display(name, 0);
	struct sim_counts counts;
	double frames, hz;
	uint64_t start, cpu;

	leave_console(&display);
	if (show == store)
		map_fb(&display);
	if (show == flip)
		open_kms(&display);

	sim_mark(display.sim);
	cpu = cpu_ns();
	start = now_ns();
	play(&display, show);
	counts = sim_counts(display.sim);
	cpu = cpu_ns() - cpu - counts.own_ns;
	check_frame(&display, FRAMES - 1);

	/* Frames that were dropped on the way do not count. */
	frames = display.mainline ? counts.bytes / (counts.longest_message + 1) :
				    (double)counts.panel_writes / PANEL_BYTES;
	hz = frames * 1e9 / (counts.changed_ns - start);
	note(name, "%5.1f frames/s %11.0f %9.3f ms a frame", hz, counts.bytes / frames,
	     cpu / MS / frames);

	if (show == flip)
		close_kms();
	if (show == store)
		munmap(mapped_fb, FRAME_SIZE);
	close_display(&display);
	return hz;
}

void bench_animation(void)
{
	static const struct {
		const char *name;
		work_fn *show;
	} ways[] = { { "page flip", flip }, { "write()", write_frame }, { "mmap", store } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		heading("Panel: full-frame animation by %s", ways[i].name);
		animate("ssd130x", ways[i].show);
		goal(animate("st7548", ways[i].show) >= GOAL_HZ,
		     "%d frames a second; the bus allows %.1f", GOAL_HZ, BUS_LIMIT_HZ);
	}
}
