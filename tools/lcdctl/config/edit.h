/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_EDIT_H
#define LCDCTL_CONFIG_EDIT_H

#include "config/config.h"

/* edit.c: which lines change when a display is saved */

/*
 * Gives the files of @config the new text in which a display has @changes. Its lines take the
 * place of those of @earlier, whose other parameters stay; given NULL, they are added.
 * Returns all the parameters that the display then has. Call it only once for each @config.
 */
struct overlay config_edit(struct config *config, const struct config_entry *earlier,
			   const struct overlay *changes);

/* managed.c: which file gets the lines */

/* True if the system's updates replace @file. */
bool is_managed(const struct config *config, const struct file *file);
/* Returns the file for the lines of @overlay, which replace @earlier unless that is NULL. */
struct file *file_for_lines(const struct config *config, const struct config_entry *earlier,
			    const struct overlay *overlay);

/* rewrite.c: changing those lines and no other byte */

/* In each @text, "\n" separates the lines. Each file keeps its own kind of line end. */

/* An empty @text deletes the line. A comment on the line stays in either case. */
void line_replace(struct config_line *line, const char *text);
/* Takes the parameters that @unwanted names off a dtparam= line. */
void line_drop_parameters(struct config_line *line, const struct overlay *unwanted);
/* Do this after any other change to @line. */
void line_add_after(struct config_line *line, const char *text);
bool line_is_deleted(const struct config_line *line);

/* Gives each file the new text that has the changes to its lines. */
void config_apply_changes(struct config *config);
/* Adds @text under [all] at the end of @file. Call it after config_apply_changes(). */
void config_append(struct config *config, struct file *file, const char *text);

#endif
