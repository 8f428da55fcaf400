/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_ANIMATION_H
#define LCDCTL_ANIMATION_H

#include "picture/render.h"

enum background { BACKGROUND_AUTO, BACKGROUND_WHITE, BACKGROUND_BLACK };

/* A picture file as dots: one frame, or all of an animation. */
struct animation {
	int count;
	struct frame {
		bool *dark;
		unsigned int delay_ms;
	} *frames;
};

struct animation animation_load(const char *path, const struct rendering *how,
				enum background background, bool every_frame);

#endif
