/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_CONFIG_H
#define LCDCTL_CONFIG_CONFIG_H

#include "config/file.h"
#include "config/filter.h"
#include "config/overlay.h"

/**
 * struct config_line - a dtoverlay= or dtparam= line
 * @file: where it is
 * @number: counted from 1
 * @start: its first byte in the file's text
 * @length: in bytes, without its end
 * @words: what follows the "=", without blanks, quotes or a comment
 * @own: what this line alone says; it has a name if this is a dtoverlay= line
 * @comment: what trails it, from the "#"; or NULL
 * @flaw: why the firmware does not read it as it is meant, or NULL
 * @filter: the strictest above it
 * @section: the same for lines with no filter and no include between them
 * @entry: the overlay in whose scope it is, or NULL
 * @next: in the order in which the firmware reads
 */
struct config_line {
	struct file *file;
	int number;
	const char *start;
	size_t length;
	const char *words;
	struct overlay own;
	const char *comment;
	const char *flaw;
	struct filter filter;
	int section;
	struct config_entry *entry;
	struct config_line *next;
};

/**
 * struct config_entry - one use of an overlay, ours or not
 * @overlay: with its parameters as they are meant, even past the end of a cut line
 * @line: its dtoverlay= line
 * @next: the list goes on
 */
struct config_entry {
	struct overlay overlay;
	struct config_line *line;
	struct config_entry *next;
};

/**
 * struct config - config.txt with what it includes
 * @files: config.txt comes first
 * @lines: those about the device tree
 * @entries: the overlays, whether they apply or not
 * @ends_filtered: a line that is added needs an [all] before it
 * @overlays: the folder in which the firmware looks for them
 * @error: why not all of it could be read, or NULL
 */
struct config {
	struct file *files;
	struct config_line *lines;
	struct config_entry *entries;
	bool ends_filtered;
	const char *overlays;
	const char *error;
};

/* Makes config_open() take this file, which must exist, in place of the machine's. */
void config_use(const char *path);
/* Returns this machine's, or NULL if it has none. */
struct config *config_open(void);
struct config *config_read(const char *path, const struct board *board);

/* Returns the last entry at @overlay's place that applies best, and no worse than @worst. */
struct config_entry *config_find(const struct config *config, const struct overlay *overlay,
				 enum verdict worst);
/* Returns the path at which the firmware looks for it. */
const char *config_dtbo(const struct config *config, const char *overlay);
bool config_has_dtbo(const struct config *config, const char *overlay);
/* Returns the entry whose overlay has this compatible string, if just one that is read does. */
const struct config_entry *config_find_maker(const struct config *config, const char *compatible);

#endif
