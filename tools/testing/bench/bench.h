/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdd.h"
#include "sim.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define MS			1e6
#define NO_FLOOR		0

#define PANEL_WIDTH		98
#define PANEL_HEIGHT		64
#define PANEL_BYTES		(PANEL_WIDTH * PANEL_HEIGHT / 8)
#define FRAME_SIZE		(PANEL_WIDTH * PANEL_HEIGHT * 4)

#define HOME		"\033[H"
#define CLEAR		"\033[H\033[2J"
#define HIDE_CURSOR	"\033[?25l"
#define SHOW_CURSOR	"\033[?25h"
#define BLINK_MS	200

/* A driver on its rig, which is named after it */
struct display {
	const char *name;
	struct sim *sim;
	int fd;			/* /dev/lcd, /dev/lcdN or /dev/fbN */
	int console;
	struct lcdd lcdd;	/* in place of fd, if it has a pid */
	char text[256];		/* the text that each round must end with, if any */
	bool mainline;
	bool panel;
	bool parallel;
};

struct cost {
	double ns;		/* until the glass last changed */
	double wire;		/* I2C bytes, or bytes strobed into an ST7066U */
	double cpu_ns;
};

/* Work is numbered by its round, so that each can differ from the last. */
typedef void work_fn(struct display *display, unsigned int round);

/* measure.c */
struct display open_display(const char *name, int flags);
struct display open_lcdproc(const char *overrides);
void close_display(struct display *display);
void put(int fd, const void *bytes, size_t size);
void *map(int fd, size_t size, off_t offset);
uint64_t cpu_ns(void);
double i2c_ns(double bytes, double hz);
double wire_bytes(struct display *display);
void check_text(struct display *display, const char *text);
struct cost measure(struct display *display, work_fn *work);
void heading(const char *format, ...) __printf(1, 2);
void report(const char *name, struct cost cost, double floor_ns);
void note(const char *name, const char *format, ...) __printf(2, 3);
void goal(bool met, const char *format, ...) __printf(2, 3);
void summarise(void);

/* trace.c */
struct allocations {
	unsigned int ours, all;		/* calls */
	size_t ours_kept, all_kept;	/* bytes not freed again */
};

void trace_wakeups(void);
unsigned int count_wakeups(void);
void trace_allocations(void);
struct allocations count_allocations(void);

/* text.c */
void redraw(struct display *display, const char *prefix, const char *text);
struct cost run_text(const char *name, work_fn *work, double floor_ns);
void change_all_cells(struct display *display, unsigned int round);
void check_all_cells(struct display *display, unsigned int round);

/* backpack.c */
void change_every_cell(struct display *display, unsigned int round);

/* draw.c */
void draw_frame(uint32_t *pixels, size_t pitch, unsigned int number);
void check_frame(struct display *display, unsigned int number);
void write_frame(struct display *display, unsigned int number);
unsigned int stripes(unsigned int round);
void change_all_dots(struct display *display, unsigned int round);
void print_console(struct display *display, const char *text);
void leave_console(struct display *display);

/* kms.c */
void open_kms(struct display *display);
void close_kms(void);
void flip(struct display *display, unsigned int number);
struct cost measure_upright_line(struct display *display);

/* The sections */
void bench_text(void);
void bench_lowres(void);
void bench_backpack(void);
void bench_halves(void);
void bench_neighbour(void);
void bench_burst(void);
void bench_panel(void);
void bench_animation(void);
void bench_idle(void);
void bench_memory(void);
void bench_scale(void);
void bench_lcdctl(void);
void bench_status(void);
void bench_status_day(void);
void bench_losses(void);

#endif
