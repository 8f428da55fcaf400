// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"

struct sim *plug_by_hand(const char *rig, const char *client)
{
	struct sim *sim = sim_plug(rig);
	char path[64];

	sprintf(path, "/sys/bus/i2c/devices/i2c-%d/new_device", sim_state(sim)->i2c_bus);
	if (write_file(path, "%s", client) || system("udevadm settle") || !sim_bound(sim))
		die("%s did not bind", client);
	return sim;
}

void put_file(const char *path, const char *text)
{
	save_file(path, text, strlen(text));
}

const char *text_of(const char *path)
{
	static char text[4096];

	return read_file(path, text, sizeof(text)) < 0 ? "" : text;
}
