/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_UNDO_H
#define LCDCTL_UNDO_H

#include "setup/module.h"

/* Unless undo_cancel() comes first, exit() runs these steps, the latest first. */
void undo_with(void (*undo)(struct module *module), struct module *module);
/* The same, for a step that has work to do in either case: undo_cancel() runs @keep. */
void undo_or_keep(void (*undo)(struct module *module), void (*keep)(struct module *module),
		  struct module *module);
void undo_cancel(void);

/* undo_back_to() runs, at once, the steps that were added since undo_mark() returned @mark. */
const struct undo_step *undo_mark(void);
void undo_back_to(const struct undo_step *mark);

/* Notes the display's facts and, unless it is new, its picture, and has them put back. */
void undo_changes_to(struct module *module);

#endif
