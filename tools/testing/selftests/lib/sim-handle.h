/* SPDX-License-Identifier: GPL-2.0-only */
/* The inside of a struct sim, for the library alone. */
#ifndef SELFTESTS_SIM_HANDLE_H
#define SELFTESTS_SIM_HANDLE_H

#include "sim.h"

#define SIM_PATH_SIZE	256
#define SIM_ROW_SIZE	(4 * SIM_MAX_COLUMNS + 1)

struct sim {
	int fd;
	char name[SIM_NAME_SIZE];

	struct sim_state state;
	struct sim_cells cells;
	struct sim_dots dots;
	struct sim_event *events;
	char row[SIM_MAX_ROWS][SIM_ROW_SIZE];
	char text[SIM_MAX_ROWS * SIM_ROW_SIZE];

	char lcd[SIM_PATH_SIZE], fb[SIM_PATH_SIZE], card[SIM_PATH_SIZE];
	char i2c_dev[SIM_PATH_SIZE], gpio_dev[SIM_PATH_SIZE];
	char device[SIM_PATH_SIZE], sysfs[SIM_PATH_SIZE];
	char unbound[SIM_PATH_SIZE], driver[SIM_PATH_SIZE];
	char value[4096];
};

/* Reads the state into @state, leaving alone what sim_state() last returned. */
void sim_read_state(struct sim *sim, struct sim_state *state);

#endif
