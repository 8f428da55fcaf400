/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of a rig's GPIO chip, for device trees and C alike. */
#ifndef SELFTESTS_RIG_LINES_H
#define SELFTESTS_RIG_LINES_H

#define RIG_D0		0
#define RIG_D1		1
#define RIG_D2		2
#define RIG_D3		3
#define RIG_D4		4
#define RIG_D5		5
#define RIG_D6		6
#define RIG_D7		7
#define RIG_RS		8
#define RIG_RW		9
#define RIG_E		10
#define RIG_BACKLIGHT	11
#define RIG_RES		12
#define RIG_VDD		13
#define RIG_E2		14
#define RIG_LINES	15

#endif
