// SPDX-License-Identifier: GPL-2.0-only
/* How long another chip on a 100 kHz bus has to wait while a display is painted. */
#include <linux/i2c-dev.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "bench.h"
#include "text-chips.h"

#define NEIGHBOUR_ADDRESS	0x48
#define LONGEST_WAIT_NS		(5 * MS)
#define PAINTS			4
/* The neighbour asks again this soon after its turn, so it meets each transfer at its start. */
#define PAUSE_US		10
/* Each message has a start and a stop condition besides its bytes. */
#define MESSAGE_NS		(i2c_ns(2, 100e3) + 2 * 1e9 / 100e3)

/*
 * Writes one byte to the neighbour, again and again, and keeps the longest time from the
 * system call to the start of its message on the bus.
 */
static void poll_neighbour(struct sim *neighbour, uint64_t *longest_ns)
{
	const char *bus = sim_i2c_dev(neighbour);
	int fd = open(bus, O_WRONLY);

	if (fd < 0 || ioctl(fd, I2C_SLAVE, NEIGHBOUR_ADDRESS))
		die("%s: %s", bus, strerror(errno));

	for (;;) {
		uint64_t start = now_ns(), wait_ns;

		put(fd, "", 1);
		wait_ns = sim_counts(neighbour).changed_ns - MESSAGE_NS - start;
		if (wait_ns > *longest_ns)
			*longest_ns = wait_ns;
		sleep_us(PAUSE_US);
	}
}

static double measure_wait(struct display *display, struct sim *neighbour, work_fn *paint)
{
	uint64_t *longest_ns = mmap(NULL, sizeof(*longest_ns), PROT_READ | PROT_WRITE,
				    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	double wait_ns;
	pid_t poller;

	if (longest_ns == MAP_FAILED)
		die("mmap: %s", strerror(errno));

	poller = fork();
	if (!poller)
		poll_neighbour(neighbour, longest_ns);

	/* A new process faults its pages in, and that is no wait for the bus. */
	sleep_ms(10);
	*longest_ns = 0;
	for (unsigned int round = 0; round < PAINTS; round++)
		paint(display, round);

	wait_ns = *longest_ns;
	kill(poller, SIGKILL);
	waitpid(poller, NULL, 0);
	munmap(longest_ns, sizeof(*longest_ns));
	return wait_ns;
}

static void run(const char *name)
{
	char chip[SIM_NAME_SIZE], other[SIM_NAME_SIZE];
	struct display display;
	struct sim *neighbour;
	work_fn *paint;
	double wait_ns;

	snprintf(chip, sizeof(chip), "shared_%s/chip", name);
	snprintf(other, sizeof(other), "shared_%s/neighbour", name);
	display = open_display(chip, 0);
	neighbour = sim_attach(other);
	paint = display.panel ? change_all_dots : change_every_cell;
	if (display.panel)
		leave_console(&display);
	wait_ns = measure_wait(&display, neighbour, paint);
	note(name, "%11.3f ms %11.0f", wait_ns / MS, measure(&display, paint).wire);
	if (!display.mainline)
		goal(wait_ns <= LONGEST_WAIT_NS, "at most 5 ms");
	sim_close(neighbour);
	close_display(&display);
}

void bench_neighbour(void)
{
	static const char *const names[] = {
		"hd44780", FOR_EACH_I2C_CHIP(CHIP_NAME, _) "st7548", "st7548_offset"
	};

	heading("Longest wait of another chip at 100 kHz, while all cells or dots change");
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		run(names[i]);
}
