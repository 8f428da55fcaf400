// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"
#include "judge.h"

#define WHITE		0xffffff
#define BARS		"▁▂▃▄▅▆▇█"
#define BAR_COUNT	8

static bool complain(struct sim *sim, const struct module *module, const char *what)
{
	printf("# %s (%s): wrong %s\n", module->rig, module->properties, what);
	sim_print(sim);
	return false;
}

static bool panel_is_right(struct sim *sim, const struct module *module)
{
	static __u32 pixels[VIEW_SIDE * 2 * VIEW_SIDE];
	struct view view = view_of(sim, module->owner.quarter_turns);
	int fd = open(sim_fb(sim) ?: "", O_RDWR), pitch;
	struct fb_var_screeninfo mode;
	struct fb_fix_screeninfo layout;
	struct rng rng = { 1 };

	if (ioctl(fd, FBIOGET_VSCREENINFO, &mode) || ioctl(fd, FBIOGET_FSCREENINFO, &layout) ||
	    mode.xres != view.width || mode.yres != view.height)
		return complain(sim, module, "size");
	pitch = layout.line_length / sizeof(*pixels);
	for (int i = 0; i < pitch * view.height; i++)
		pixels[i] = rng_below(&rng, 2) ? WHITE : 0;
	if (write(fd, pixels, layout.line_length * view.height) < 0)
		die("%s: %m", sim_fb(sim));
	close(fd);

	view = view_of(sim, module->owner.quarter_turns);
	for (int y = 0; y < view.height; y++)
		for (int x = 0; x < view.width; x++)
			if (view.at[y][x] != !!pixels[y * pitch + x])
				return complain(sim, module, "dots");
	return sim_state(sim)->millivolts == module->owner.millivolts ||
	       complain(sim, module, "contrast");
}

static int open_text(struct sim *sim, const struct module *module)
{
	char path[128];
	glob_t found;

	snprintf(path, sizeof(path), "%s/textlcd/lcd*", module->device ?: sim_device(sim) ?: "");
	if (glob(path, 0, NULL, &found))
		return -1;
	snprintf(path, sizeof(path), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return open(path, O_WRONLY);
}

static void put(int fd, const char *text)
{
	if (dprintf(fd, "\f%s", text) < 0 || fsync(fd))
		die("writing text: %m");
}

/* Bars that get no CGRAM slot must turn into ASCII, not into whatever the ROM has at that code. */
static bool draws_bars(struct sim *sim, int fd, int slots)
{
	int drawn = 0, plain = 0;

	put(fd, BARS);
	for (int column = 0; column < BAR_COUNT; column++) {
		__u32 character = sim_cell(sim, column, 0).unicode;

		drawn += character - SIM_CHAR_CGRAM < BAR_COUNT;
		plain += character <= '~';
	}
	return drawn == slots && plain == BAR_COUNT - slots;
}

static const char *text_flaw(struct sim *sim, const struct module *module, int fd)
{
	const struct sim_state state = *sim_state(sim);
	struct rng rng = { 1 };
	struct winsize size;
	char text[256], *end;

	if (ioctl(fd, TIOCGWINSZ, &size) ||
	    size.ws_col != state.columns || size.ws_row != state.rows)
		return "size";
	if (module->slots >= 0 && !draws_bars(sim, fd, module->slots))
		return "slots";

	end = stpcpy(text, module->letter);
	for (unsigned int cell = 1; cell < state.columns * state.rows; cell++) {
		if (cell % state.columns == 0)
			*end++ = '\n';
		*end++ = 'a' + rng_below(&rng, 26);
	}
	*end = '\0';
	put(fd, text);
	if (strcmp(text, sim_text(sim)))
		return "text";
	return state.expander && !sim_state(sim)->backlight ? "light" : NULL;
}

bool shows_right_picture(struct sim *sim, const struct module *module)
{
	const char *flaw;
	int fd;

	if (!sim_state(sim)->columns)
		return panel_is_right(sim, module);
	fd = open_text(sim, module);
	flaw = fd < 0 ? "or no driver" : text_flaw(sim, module, fd);
	close(fd);
	return !flaw || complain(sim, module, flaw);
}

unsigned int glass_digest(struct sim *sim)
{
	const struct sim_dots *dots = sim_dots(sim);
	unsigned int digest = sim_state(sim)->millivolts * 2 + !!sim_state(sim)->backlight;

	for (unsigned int y = 0; y < dots->height; y++)
		for (unsigned int x = 0; x < dots->width; x++)
			digest = digest * 31 + dots->at[y][x];
	return digest;
}

void record_glass(struct sim *sim, const struct module *module)
{
	FILE *file = fopen("/out/pictures", "a");

	if (!file || fprintf(file, "%s %08x\n", module->rig, glass_digest(sim)) < 0 || fclose(file))
		die("/out/pictures: %m");
}
