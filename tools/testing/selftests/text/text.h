/* SPDX-License-Identifier: GPL-2.0-only */
/* What the suites for text displays share. */
#ifndef SELFTESTS_TEXT_H
#define SELFTESTS_TEXT_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../kselftest_harness.h"
#include "sim.h"
#include "text-chips.h"

#define ESC		"\033"
#define CSI		"\033["
#define LCD		"\033[L"

/* A heart's dots, the escape that puts them in slot 1, and what sim_text() shows for that slot. */
#define HEART_DOTS	"\x00\x0a\x1f\x1f\x0e\x04\x00\x00"
#define DEFINE_HEART	LCD "G1000a1f1f0e040000;"
#define SLOT_1		"\uE001"

#define RECOVERY_MS	5000

struct display {
	struct sim *sim;
	int fd;
};

/* The columns of text-chips.h that tests look up while they run. */
struct text_chip {
	const char *name;
	unsigned int slots;
	bool has_tall_font;
};

#define TEXT_CHIP(unused, name, RIG, id, hz, columns, rows, slots, has_tall_font) \
	{ #name, slots, has_tall_font },

static inline const struct text_chip *text_chip_of(struct sim *sim)
{
	static const struct text_chip chips[] = {
		FOR_EACH_TEXT_CHIP(TEXT_CHIP, 0)
		FOR_EACH_OLED(TEXT_CHIP, 0)
		FOR_EACH_PLATE(TEXT_CHIP, 0)
	};
	const char *name = sim_state(sim)->name;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(chips[i].name, name))
			return &chips[i];

	die("text-chips.h does not list the model %s", name);
}

static inline int open_lcd(struct sim *sim, int flags)
{
	const char *node = sim_lcd(sim);
	int fd = node ? open(node, flags) : -1;

	if (fd < 0)
		die("cannot open the display: %s", node ? strerror(errno) : "it has no node");

	return fd;
}

/* Formats the text and sends it in one write(). Returns 0 or a negative errno. */
static inline __printf(2, 3) int try_put(int fd, const char *format, ...)
{
	char text[512];
	va_list args;
	ssize_t ret;
	int len;

	va_start(args, format);
	len = vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	ret = write(fd, text, len);
	if (ret >= 0 && ret != len)
		die("a write of %d bytes took %zd", len, ret);

	return ret < 0 ? -errno : 0;
}

static inline void put(int fd, const char *text)
{
	int ret = try_put(fd, "%s", text);

	if (ret)
		die("write: %s", strerror(-ret));
}

static inline struct display open_display(struct sim *sim)
{
	return (struct display){ sim, open_lcd(sim, O_RDWR) };
}

static inline struct display plug(const char *rig)
{
	return open_display(sim_plug(rig));
}

/* @flags and @limit are as for sim_adapter(). The kernel log is marked before probe. */
static inline struct sim *plug_on_adapter(const char *rig, unsigned int flags, unsigned int limit)
{
	struct sim *sim = sim_power_up(rig, limit);

	sim_adapter(sim, flags, limit);
	klog_mark();
	sim_connect(sim);

	return sim;
}

/* Binds the driver that has the I2C id @name to the rig's chip. */
static inline int add_device(struct sim *sim, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d/new_device",
		 sim_state(sim)->i2c_bus);

	return write_file(path, "%s 0x%02x", name, sim_state(sim)->i2c_address);
}

static inline void unplug(struct display *display)
{
	close(display->fd);
	sim_unplug(display->sim);
}

/* Writes a whole redraw. fsync() ends it, so the cells that it cleared go blank at once. */
static inline void put_redraw(int fd, const char *text)
{
	put(fd, text);
	if (fsync(fd))
		die("fsync: %s", strerror(errno));
}

/* Writes @text as one redraw, and returns what the glass then shows. */
static inline const char *show(struct display *display, const char *text)
{
	put_redraw(display->fd, text);

	return sim_text(display->sim);
}

/* Returns @text with as many more empty rows as the glass has. Lasts until the next call. */
static inline const char *padded(struct sim *sim, const char *text)
{
	static char rows[SIM_MAX_ROWS * (4 * SIM_MAX_COLUMNS + 1)];
	unsigned int missing = sim_state(sim)->rows - 1;

	for (const char *at = text; *at && missing; at++)
		missing -= *at == '\n';
	snprintf(rows, sizeof(rows), "%s%.*s", text, missing, "\n\n\n");

	return rows;
}

static inline bool shows(struct sim *sim, const char *text)
{
	return !strcmp(sim_text(sim), padded(sim, text));
}

/* Returns true if writing @value gives EINVAL and changes neither the file nor the chip. */
static inline bool refuses(struct sim *sim, const char *name, const char *value)
{
	char before[64];

	snprintf(before, sizeof(before), "%s", sim_get(sim, name));
	sim_mark(sim);

	return sim_set(sim, name, "%s\n", value) == -EINVAL &&
	       !strcmp(before, sim_get(sim, name)) && !sim_counts(sim).bytes;
}

static inline bool is_heart(struct sim *sim, unsigned int column, unsigned int row)
{
	struct sim_cell cell = sim_cell(sim, column, row);

	return !memcmp(cell.dots, HEART_DOTS, sizeof(HEART_DOTS) - 1);
}

static inline bool cursor_shows_at(struct sim *sim, int column, int row)
{
	const struct sim_state *state = sim_state(sim);

	return state->cursors == 1 && state->text.cursor_on &&
	       state->cursor_column == column && state->cursor_row == row;
}

/*
 * This screen has all that a recovery must restore: text, both kinds of glyph, and a cursor.
 * It is in the top row and the bottom one, and so in both halves of a 40x4.
 */
#define SCENE		"\f" DEFINE_HEART "I \001 Linux" CSI "4H30°C" LCD "C"

static inline bool shows_scene(struct sim *sim)
{
	int bottom = sim_state(sim)->rows - 1;
	struct sim_cell degree = sim_cell(sim, 2, bottom);
	char text[32];
	int length;

	length = sprintf(text, "I " SLOT_1 " Linux%.*s30", bottom, "\n\n\n");
	put_utf8(put_utf8(text + length, degree.unicode), 'C');

	/* A degree sign has dots at the top and none at the bottom. */
	return shows(sim, text) && is_heart(sim, 2, 0) && cursor_shows_at(sim, 4, bottom) &&
	       degree.dots[1] && !(degree.dots[5] | degree.dots[6] | degree.dots[7]);
}

/* Waits for a child. Returns its exit status, or -1 if it was killed. */
static inline int join(pid_t child)
{
	int status;

	if (waitpid(child, &status, 0) != child || !WIFEXITED(status))
		return -1;

	return WEXITSTATUS(status);
}

/* Defines a fixture whose variants are rigs. Each test finds its rig in self->sim and self->fd. */
#define DISPLAY_FIXTURE(name)						\
	FIXTURE(name) { union { struct display lcd; struct { struct sim *sim; int fd; }; }; }; \
	FIXTURE_VARIANT(name) { const char *rig; };			\
	FIXTURE_SETUP(name) { self->lcd = plug(variant->rig); }		\
	FIXTURE_TEARDOWN(name) { unplug(&self->lcd); }			\
	FIXTURE_DATA(name)

/* Runs the fixture's tests on a rig that the suite's device tree declares. */
#define ON_RIG(fixture, name)	FIXTURE_VARIANT_ADD(fixture, name) { .rig = #name }

/* FOR_EACH_TEXT_CHIP(ON_CHIP, fixture) runs them on the rig that is named after each chip. */
#define ON_CHIP(fixture, name, ...)	ON_RIG(fixture, name);

#define EXPECT_SHOWS(expected, text) \
	EXPECT_STREQ(padded(self->sim, expected), show(&self->lcd, text))

/* A fixture that only names a rig, for tests that plug it in themselves */
#define RIG_FIXTURE(name)						\
	FIXTURE(name) {};						\
	FIXTURE_SETUP(name) {}						\
	FIXTURE_TEARDOWN(name) {}					\
	FIXTURE_VARIANT(name) { const char *rig; }

#define SET(lcd, name, value)	ASSERT_EQ(0, sim_set((lcd).sim, name, "%s\n", value))

#endif
