/* SPDX-License-Identifier: GPL-2.0-only */
/* The fixture "panel" plugs in FIXTURE_RIG, shows noise, and marks the counts and the log. */
#ifndef PANEL_FIXTURE_H
#define PANEL_FIXTURE_H

#include "../kselftest_harness.h"
#include "fb.h"

#ifndef FIXTURE_RIG
#define FIXTURE_RIG	"plain"
#endif

FIXTURE(panel) {
	struct fb fb;
	struct sim *sim;
};

FIXTURE_SETUP(panel)
{
	fb_start(&self->fb, FIXTURE_RIG);
	self->sim = self->fb.sim;
}

FIXTURE_TEARDOWN(panel)
{
	fb_stop(&self->fb);
}

#endif
