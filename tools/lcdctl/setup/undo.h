/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_UNDO_H
#define LCDCTL_SETUP_UNDO_H

#include "setup/module.h"

/* undo.c: taking changes back */

/* Registers an undo step. exit() runs the steps, the latest first, unless they are cancelled. */
void undo_with(void (*undo)(struct module *module), struct module *module);
/* Like undo_with(), but undo_cancel() runs @keep in place of @undo. */
void undo_or_keep(void (*undo)(struct module *module), void (*keep)(struct module *module),
		  struct module *module);
void undo_cancel(void);

/* undo_back_to() runs, at once, the steps that were added since undo_mark() returned @mark. */
const struct undo_step *undo_mark(void);
void undo_back_to(const struct undo_step *mark);

/* Records the display's settings and, unless it is new, its picture, to be restored on undo. */
void undo_changes_to(struct module *module);

/* lock.c: keeping a second setup off a display */

/* Each exits if another setup has the lock. The lock is held until later changes are undone. */

/* @device is the display's folder in sysfs, which need not exist yet. */
void lock_device(struct module *module, const char *device);
/*
 * Only one setup may load an overlay, since "dtoverlay -r" removes the latest, whoever loaded it.
 */
void lock_header(struct module *module);

#endif
