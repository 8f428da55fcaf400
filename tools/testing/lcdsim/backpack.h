/* SPDX-License-Identifier: GPL-2.0-only */
/* The board between an I2C expander and a module's parallel bus. */
#ifndef LCDSIM_BACKPACK_H
#define LCDSIM_BACKPACK_H

#include "parallel.h"

#define BACKPACK_NOT_WIRED	255

/* The expander's pin for each signal */
struct backpack_map {
	u32 data[4];		/* D4-D7 */
	u32 enable, rs, rw, light;
};

struct backpack {
	struct parallel_bus bus;
	u32 light;		/* its pin, as a mask */
	bool light_active_low;
};

int sim_backpack_wire(struct backpack *pack, struct device_node *node, struct backpack_map map,
		      u32 usable);
void sim_backpack_start(struct backpack *pack);
void sim_backpack_light(struct backpack *pack, u32 levels, u32 driven);
void sim_backpack_state(struct backpack *pack, enum sim_expander expander,
			struct sim_state *state);

#endif
