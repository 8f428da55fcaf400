/* SPDX-License-Identifier: GPL-2.0-only */
/* Two equal modules: mainline's hd44780 drives one, and our st7066u the other. */
#ifndef SELFTESTS_MAINLINE_PAIR_H
#define SELFTESTS_MAINLINE_PAIR_H

#include <stdio.h>

#include "../unicode/glass.h"

#define MAINLINE_NODE	"/dev/lcd"

struct side {
	struct sim *sim;
	int fd;
};

struct pair {
	struct side theirs, ours;
};

static inline struct sim *plug_side(const char *side, const char *name)
{
	char rig[SIM_NAME_SIZE];

	snprintf(rig, sizeof(rig), "%s_%s", side, name);

	return sim_plug(rig);
}

static inline void pair_plug(struct pair *pair, const char *name)
{
	pair->theirs.sim = plug_side("theirs", name);
	pair->theirs.fd = open_node(MAINLINE_NODE, O_WRONLY);
	pair->ours.sim = plug_side("ours", name);
	pair->ours.fd = open_node(sim_lcd(pair->ours.sim), O_WRONLY);
}

static inline void pair_unplug(struct pair *pair)
{
	close(pair->theirs.fd);
	close(pair->ours.fd);
	sim_unplug(pair->theirs.sim);
	sim_unplug(pair->ours.sim);
}

static inline void pair_send(struct pair *pair, const char *text)
{
	send_text(pair->theirs.fd, text);
	send_text(pair->ours.fd, text);
}

#endif
