// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "commands/commands.h"
#include "device/display.h"
#include "device/panel.h"
#include "picture/render.h"

static size_t frame_size(const struct panel *panel)
{
	return panel->display->width * panel->display->height * sizeof(*panel->dark);
}

/* Continues from the first frame, which already shows. Stops when another program draws. */
static void play(struct panel *panel, const struct animation *animation, long rounds)
{
	long long shown_at = monotonic_ms();
	int error = 0;

	for (int i = 0; i < animation->count - 1 || --rounds; ) {
		pause_ms(ms_until(shown_at + animation->frames[i].delay_ms));
		shown_at = monotonic_ms();
		panel_read(panel);
		if (memcmp(panel->dark, animation->frames[i].dark, frame_size(panel)))
			return;

		i = (i + 1) % animation->count;
		memcpy(panel->dark, animation->frames[i].dark, frame_size(panel));
		error = panel_try_update(panel, 0, panel->display->height);
		report_outage(panel->display, error);
	}
	if (error)
		display_fail(panel->display, error);
}

static int run_image(const struct arguments *args)
{
	static const char *const scalings[] = { "fit", "fill", "stretch", "none", NULL };
	static const char *const backgrounds[] = { "auto", "white", "black", NULL };
	enum background background = choice_option(args, 'b', backgrounds);
	long rounds = number_option(args, 'r', 1, INT_MAX, LONG_MAX);
	struct rendering how = {
		.scaling = choice_option(args, 's', scalings),
		.threshold = number_option(args, 't', 1, WHITE, 0),
		.negative = args->option['n'],
	};
	struct panel panel;
	struct animation animation;

	if (args->option['r'] && !args->option['a'])
		usage_error("--rounds needs --animate");
	panel_open(&panel, display_choose(args->option['d'], DISPLAY_GRAPHIC));
	how.width = panel.display->width;
	how.height = panel.display->height;
	how.aspect = panel_dot_aspect(&panel);
	animation = animation_load(args->operands[0], &how, background, args->option['a']);

	panel_warn_of_console(&panel);
	memcpy(panel.dark, animation.frames[0].dark, frame_size(&panel));
	panel_update(&panel);
	/* The picture is drawn again after waking, because waking makes a console redraw too. */
	if (!args->option['k'] && panel_is_off(panel.display))
		panel_show(&panel);
	if (animation.count > 1)
		play(&panel, &animation, rounds);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 's', "scale", "fit|fill|stretch|none", "how to bring it to size (default: fit)" },
	{ 't', "threshold", "N", "do not dither: a grey below N (1 to 255) is dark" },
	{ 'b', "background", "auto|white|black", "of margins and transparency (default: auto)" },
	{ 'n', "negative", NULL, "swap dark and clear" },
	{ 'k', "keep-off", NULL, "do not wake a panel that is off" },
	{ 'a', "animate", NULL, "play an animated GIF, until Ctrl-C" },
	{ 'r', "rounds", "N", "stop the animation after N rounds" },
	{}
};

const struct command image_command = {
	.name = "image",
	.summary = "show a picture on the graphic panel",
	.operands = "FILE",
	.description =
		"Shows a PNG, JPEG, PBM, PGM, PPM, PAM, BMP, GIF, ICO, TIFF or XBM file, scaled\n"
		"and dithered, and wakes the panel. The glass is dark where the picture is dark.\n"
		"A FILE of '-' is standard input.\n"
		"\n"
		"  lcdctl image --scale=fill photo.jpg\n"
		"  lcdctl image --threshold=128 -- \"$logo\"\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run_image,
};
