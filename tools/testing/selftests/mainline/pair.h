/* SPDX-License-Identifier: GPL-2.0-only */
/* Two equal modules: mainline's hd44780 drives one, and our st7066u the other. */
#ifndef SELFTESTS_MAINLINE_PAIR_H
#define SELFTESTS_MAINLINE_PAIR_H

#include "../unicode/glass.h"

struct pair {
	struct display theirs, ours;
};

static inline int open_mainline(void)
{
	int fd = open("/dev/lcd", O_WRONLY);

	if (fd < 0)
		die("cannot open mainline's /dev/lcd: %s", strerror(errno));

	return fd;
}

static inline struct sim *plug_side(const char *side, const char *name)
{
	char rig[SIM_NAME_SIZE];

	snprintf(rig, sizeof(rig), "%s_%s", side, name);

	return sim_plug(rig);
}

static inline void pair_plug(struct pair *pair, const char *name)
{
	pair->theirs.sim = plug_side("theirs", name);
	pair->theirs.fd = open_mainline();
	pair->ours = open_display(plug_side("ours", name));
}

static inline void pair_unplug(struct pair *pair)
{
	unplug(&pair->theirs);
	unplug(&pair->ours);
}

static inline void pair_send(struct pair *pair, const char *text)
{
	put(pair->theirs.fd, text);
	put_redraw(pair->ours.fd, text);
}

#endif
