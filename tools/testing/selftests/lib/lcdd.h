/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * LCDproc's server, driving a rig's PCF8574 through i2c-dev. The guest needs
 * PACKAGES='lcdproc! lcdproc-extra-drivers!'.
 */
#ifndef SELFTESTS_LCDD_H
#define SELFTESTS_LCDD_H

#include <sys/types.h>

#include "sim.h"

#define LCDD_REDRAW_MS	125

/* LCDproc's delays suit only a warm chip with the nominal oscillator, so give it one. */
#define LCDD_OVERRIDES	"warm oscillator-hz=270000"

/* Settings for the commonest backpack */
#define LCDD_COMMONEST_MAP						\
	"i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\ni2c_line_BL=0x08\n" \
	"i2c_line_D4=0x10\ni2c_line_D5=0x20\ni2c_line_D6=0x40\ni2c_line_D7=0x80\n" \
	"BacklightInvert=yes\n"

struct lcdd {
	pid_t pid;
	int socket;
};

/* Bring up the guest's loopback interface. False if its kernel has no TCP. */
bool lcdd_can_run(void);
/* @settings: more lines for the driver's section of LCDd.conf */
struct lcdd lcdd_start(struct sim *sim, const char *settings);
/* Sends rows of text. They show with the server's next redraw. */
void lcdd_show(struct lcdd *lcdd, const char *text);
void lcdd_stop(struct lcdd *lcdd);

#endif
