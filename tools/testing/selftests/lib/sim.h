/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tests' handle on a simulated display. Rigs are declared with rig.h.
 *
 *	struct sim *sim = sim_plug("small");
 *	int fd = open(sim_lcd(sim), O_WRONLY);
 *
 *	sim_mark(sim);
 *	write(fd, "\fHi", 3);
 *	EXPECT_STREQ("Hi\n", sim_text(sim));
 *	EXPECT_EQ(0, sim_counts(sim).clears);
 *	close(fd);
 *	sim_unplug(sim);
 *
 * A call that the simulator refuses is a mistake in the test: it says why and
 * aborts. Strings and structures returned by pointer belong to the handle, and
 * last until the same function is called on it again.
 */
#ifndef SELFTESTS_SIM_H
#define SELFTESTS_SIM_H

#include <stdbool.h>
#include <stddef.h>

#include "../../lcdsim/lcdsim-abi.h"
#include "util.h"

struct sim;

/* Plugging. A rig is also unplugged when the test that plugged it ends. */

/* Calls sim_power_up() and sim_connect(). On return, probe has run and may have failed. */
struct sim *sim_plug(const char *rig);
/* Powers the rig's chips, with random RAM from @seed. No Linux device exists yet. */
struct sim *sim_power_up(const char *rig, unsigned int seed);
/*
 * Like sim_power_up(), but overrides properties of the chip's node until the next power-up:
 * "columns=20 rom=japanese row-addresses=0,0x40 split-line -voltage-generator".
 * The driver's node stays as it is.
 */
struct sim *sim_power_up_as(const char *rig, unsigned int seed, const char *format, ...)
	__printf(3, 4);
/* Add every part that is missing, "display" last. */
void sim_connect(struct sim *sim);
/*
 * Add or remove one part: "gpio", "supply", "backlight", "pwm", "i2c" (with the devices
 * on it) or "display" (the ST7066U's). On return, deferred probes have run.
 */
void sim_add(struct sim *sim, const char *part);
void sim_remove(struct sim *sim, const char *part);
/* Remove all parts and free the handle. */
void sim_unplug(struct sim *sim);
/* Opens a chip that is plugged in: "rig", "rig/light", "board/st7066u" and the like. */
struct sim *sim_attach(const char *name);
/* Like sim_power_up() or sim_attach(), but returns NULL and sets errno on failure. */
struct sim *sim_try_open(const char *name, bool power_up, unsigned int seed);
/* Leave the rig plugged in when this process ends. */
void sim_keep(struct sim *sim);
/* Free the handle; the rig stays if it was attached or kept. */
void sim_close(struct sim *sim);

/* Call these between sim_power_up() and sim_connect(). */

/* Sets what the I2C adapter can do. @flags is enum sim_adapter; a length of 0 is no limit. */
void sim_adapter(struct sim *sim, unsigned int flags, unsigned int max_write_len);
/* Makes a parallel controller start in @state, as if it had long been powered and used. */
void sim_start_in(struct sim *sim, enum sim_start state, unsigned int sent_nibble);

/* What the driver made. Each is NULL if there is no such thing. */

const char *sim_lcd(struct sim *sim);		/* /dev/lcdN */
const char *sim_fb(struct sim *sim);		/* /dev/fbN */
const char *sim_card(struct sim *sim);		/* /dev/dri/cardN */
const char *sim_i2c_dev(struct sim *sim);	/* /dev/i2c-N */
const char *sim_gpio_dev(struct sim *sim);	/* /dev/gpiochipN */
const char *sim_device(struct sim *sim);	/* the display's /sys/bus/.../devices/ folder */
const char *sim_sysfs(struct sim *sim);		/* /sys/class/textlcd/lcdN, else the above */
bool sim_bound(struct sim *sim);
/* These return 0 or a negative errno. sim_bind() uses the driver last unbound. */
int sim_unbind(struct sim *sim);
int sim_bind(struct sim *sim);
int sim_set(struct sim *sim, const char *attribute, const char *format, ...)
	__printf(3, 4);
/* Returns an attribute in sim_sysfs() without its newline, or "" if it cannot be read. */
const char *sim_get(struct sim *sim, const char *attribute);
/* Returns an attribute as a number, or a negative errno. */
long sim_get_long(struct sim *sim, const char *attribute);

/* The glass */

/*
 * One row as UTF-8, a character a cell. A CGRAM cell is U+E000 plus its slot;
 * a ROM picture with no code point (ASCII upside down on ROM C) is U+FFFD.
 */
const char *sim_row(struct sim *sim, unsigned int row);
/* Returns all rows without their trailing spaces, separated by newlines: "one\ntwo". */
const char *sim_text(struct sim *sim);
struct sim_cell sim_cell(struct sim *sim, unsigned int column, unsigned int row);
const struct sim_cells *sim_cells(struct sim *sim);
const struct sim_dots *sim_dots(struct sim *sim);
/* Returns what a cell would show now if it held @code. */
struct sim_cell sim_picture(struct sim *sim, unsigned char code);
bool sim_same_dots(struct sim *a, struct sim *b);
/* Draw the glass on stdout as "# " comments, for a test that fails. */
void sim_print(struct sim *sim);
/* Draw the glass with half blocks, or with Braille if they need more columns than @room. */
void sim_draw(struct sim *sim, const char *prefix, unsigned int room, bool colour);
/* Save a picture that looks like the module. Returns 0 or a negative errno. */
int sim_png(struct sim *sim, const char *path);
int sim_png_of_all(struct sim *const *sims, unsigned int count, const char *path);

/* Registers, wires and history */

const struct sim_state *sim_state(struct sim *sim);
struct sim_counts sim_counts(struct sim *sim);
/* Returns the colour of a light's chip or of a Pi plate's light, as 0xRRGGBB. */
unsigned int sim_colour(struct sim *sim);
/* Zero the counts, set the voltage peak to V0, and forget the events. */
void sim_mark(struct sim *sim);
/* Like sim_mark(), and from now on log each cell change, command and data byte too. */
void sim_watch(struct sim *sim);
/* The events since the mark, oldest first. Aborts after SIM_MAX_EVENTS. */
size_t sim_events(struct sim *sim, const struct sim_event **events);
/* Returns the index of the first such event since the mark, or -1. */
int sim_find_event(struct sim *sim, enum sim_event_kind kind, unsigned int value);
/* Count these violations (enum sim_violation) but do not log them. */
void sim_expect(struct sim *sim, unsigned int violations);

/* Hold down exactly these buttons of a Pi plate (enum sim_button). */
void sim_press(struct sim *sim, unsigned int buttons);

/* Faults. Bytes are counted from the call, from 0, address bytes included. */

/* Make @fault happen once, at @byte. */
void sim_fail_once(struct sim *sim, enum sim_fault fault, unsigned int byte);
/* Make it happen from @byte on, until sim_mend(). SIM_STALL also works on a sleeping GPIO chip. */
void sim_fail(struct sim *sim, enum sim_fault fault, unsigned int byte);
/* Undo sim_fail_once(), sim_fail() and sim_break(), and let a stalled transfer go on. */
void sim_mend(struct sim *sim);
/* Cut or restore the power of the module and its light without telling the driver. */
void sim_power(struct sim *sim, bool on);
/* Make "supply", "backlight", "pwm" or a request of "gpio" fail with EIO until sim_mend(). */
void sim_break(struct sim *sim, const char *part);
/* Give each parallel controller one pulse of E that the driver did not send, as noise would. */
void sim_false_pulse(struct sim *sim);
/* The same for one half of a 40x4: 0 is the upper one. */
void sim_false_pulse_in(struct sim *sim, unsigned int half);
/* Fill all RAM, CGRAM too, with junk. */
void sim_corrupt(struct sim *sim, unsigned int seed);

/* The simulator's own tests use these for what user space is too slow or unable to do. */

/* Set GPIO lines as if exactly @ns had passed since they were last set. */
void sim_edge(struct sim *sim, unsigned int ns, unsigned int lines, unsigned int levels);
/* Address the chip with interrupts off. */
void sim_atomic_write(struct sim *sim);

#endif
