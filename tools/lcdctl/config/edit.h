/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_EDIT_H
#define LCDCTL_CONFIG_EDIT_H

#include "config/config.h"

/*
 * Gives the files of @config the new text in which a display has @changes. Its lines take the
 * place of those of @earlier, whose other parameters stay; given NULL, they are added.
 * Returns all the parameters that the display then has. Call it only once for each @config.
 */
struct overlay config_edit(struct config *config, const struct config_entry *earlier,
			   const struct overlay *changes);

#endif
