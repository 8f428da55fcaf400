/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_REWRITE_H
#define LCDCTL_CONFIG_REWRITE_H

#include "config/config.h"

/* In the texts that these take, "\n" parts the lines. Each file keeps its own kind of line end. */

/* An empty @text deletes the line. A comment on the line stays in either case. */
void line_replace(struct config_line *line, const char *text);
/* Takes the parameters that @unwanted names off a dtparam= line. */
void line_drop_parameters(struct config_line *line, const struct overlay *unwanted);
/* Do this after any other change to @line. */
void line_add_after(struct config_line *line, const char *text);
bool line_is_deleted(const struct config_line *line);

/* Gives each file the new text that has the changes to its lines. */
void config_apply_changes(struct config *config);
/* Then this adds @text under [all], at the end of config.txt or of the user's file. */
void config_append(struct config *config, struct file *file, const char *text);

#endif
