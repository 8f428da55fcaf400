// SPDX-License-Identifier: GPL-2.0-only
/* Turns a picture file into frames of dots, and says so if nothing of it would show. */

#include "picture/render.h"

/* Dithering leaves too few dots of a paler grey to make out a shape. */
#define PALE		240

static bool is_blank(const struct shades *shades)
{
	return !shades->dark_dots || !shades->clear_dots;
}

/* A pale logo on a transparent background was made for a dark page. */
static void choose_background(struct picture *picture, const struct rendering *how, bool *dark)
{
	if (!picture_has_transparency(picture))
		return;
	if (picture_darkest(picture) < PALE && picture_render(picture, how, dark).dark_dots)
		return;

	picture->background = 0;
	if (picture_render(picture, how, dark).clear_dots)
		warnx("%s would not show on white, so its background is black", picture->name);
	else
		picture->background = WHITE;
}

static void explain_blank(const struct picture *picture, const struct shades *shades)
{
	const char *shade = shades->dark_dots ? "dark" : "light";

	if (shades->darkest < shades->lightest)
		warnx("nothing shows: every dot of %s is %s (greys %d to %d); try --threshold=%d",
		      picture->name, shade, shades->darkest, shades->lightest,
		      (shades->darkest + shades->lightest + 1) / 2);
	else if (picture_has_transparency(picture) && shades->darkest == (int)picture->background)
		warnx("nothing shows: %s is all of the background's colour; try --background=%s",
		      picture->name, picture->background ? "black" : "white");
}

struct animation animation_load(const char *path, const struct rendering *how,
				enum background background, bool every_frame)
{
	struct animation animation = {};
	struct picture picture;
	struct shades shades;

	picture_load(&picture, path, every_frame);
	if (background == BACKGROUND_BLACK)
		picture.background = 0;

	/* The reader has refused an animation with more frames than this. */
	animation.frames = allocate(every_frame ? MAX_FRAMES : 1, sizeof(*animation.frames));
	for (;;) {
		struct frame *frame = &animation.frames[animation.count++];

		frame->dark = allocate(how->width * how->height, sizeof(*frame->dark));
		frame->delay_ms = picture.delay_ms;
		if (animation.count == 1 && background == BACKGROUND_AUTO)
			choose_background(&picture, how, frame->dark);
		shades = picture_render(&picture, how, frame->dark);

		if (!every_frame || !picture.next_frame || animation.count == MAX_FRAMES)
			break;
		picture.next_frame(&picture);
	}
	if (animation.count == 1 && every_frame)
		warnx("%s is not an animated GIF, and stands still", picture.name);
	if (animation.count == 1 && is_blank(&shades))
		explain_blank(&picture, &shades);
	return animation;
}
