/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_COMMON_H
#define LCDCTL_CONFIG_COMMON_H

#include "../lcdctl/boot.h"

#define BOOT		"/boot/firmware"
#define RULES_FOLDER	"/etc/udev/rules.d"
#define RULES		RULES_FOLDER "/73-bolymin-lcd-*.rules"

/* Plugs in a rig that has no node, and makes its device. @client is what new_device takes. */
struct sim *plug_by_hand(const char *rig, const char *client);
void put_file(const char *path, const char *text);
/* Returns the file without its last line end, or "" if there is none. */
const char *text_of(const char *path);

#endif
