/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_FAT_H
#define LCDCTL_CONFIG_FAT_H

/*
 * Returns the path of the file that the firmware finds under @name in @folder. The parts of @name
 * that do not exist keep their spelling.
 */
const char *fat_path(const char *folder, const char *name);

#endif
