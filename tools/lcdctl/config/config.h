/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_CONFIG_H
#define LCDCTL_CONFIG_CONFIG_H

#include "config/file.h"
#include "config/filter.h"
#include "config/overlay.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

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
 * @section: a count that grows at each filter, and where an included file begins or ends
 * @entry: the overlay in whose scope it is, or NULL
 * @new_text: what an edit puts in its place; NULL if it stays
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
	const char *new_text;
	struct config_line *next;
};

/**
 * struct config_entry - one use of an overlay, ours or not
 * @overlay: its name in lower case, and its parameters, even those past the end of a cut line
 * @intended: the same without the bus switches in its scope that were meant for the board
 * @line: its dtoverlay= line
 * @end: the next dtoverlay= line that the firmware may read, which ends its scope; or NULL
 * @next: the list goes on
 */
struct config_entry {
	struct overlay overlay;
	struct overlay intended;
	struct config_line *line;
	struct config_line *end;
	struct config_entry *next;
};

/**
 * struct config - config.txt with what it includes
 * @files: config.txt comes first
 * @lines: those about the device tree
 * @entries: the overlays, whether they apply or not
 * @ends_filtered: a line that is added to config.txt needs an [all] before it
 * @user_file: the file that config.txt includes for the user's lines, or else config.txt
 * @user_ends_filtered: a line that is added to @user_file needs an [all] before it
 * @user_section: the last section of @user_file
 * @folder: the boot partition
 * @overlays: the folder in which the firmware looks for them
 * @error: why not all of it could be read, or NULL
 */
struct config {
	struct file *files;
	struct config_line *lines;
	struct config_entry *entries;
	bool ends_filtered;
	struct file *user_file;
	bool user_ends_filtered;
	int user_section;
	const char *folder;
	const char *overlays;
	const char *error;
};

/* Makes config_open() take this file, which must exist, in place of the machine's. */
void config_use(const char *path);
/* Returns this machine's, or NULL if it has none. */
struct config *config_open(void);
struct config *config_read(const char *path, const struct board *board);

/*
 * The board and our overlays both have the parameters i2c0 and i2c1. True if @setting is one of
 * them in the form that is written for the board, as in "dtparam=i2c1=on".
 */
bool line_switches_board_bus(const struct config_line *line, const struct setting *setting);
/* True if @setting, on @line, is meant for a display. */
bool line_is_for_display(const struct config_line *line, const struct setting *setting);
bool line_has_display_parameter(const struct config_line *line);
/* True if a switch that was meant for the board moves the display to another bus. */
bool entry_is_displaced(const struct config_entry *entry);

/*
 * Returns the last entry at @overlay's place that applies best, and no worse than @worst. Failing
 * that, it returns a displaced entry that is at that place, or was meant to be.
 */
struct config_entry *config_find(const struct config *config, const struct overlay *overlay,
				 enum verdict worst);
/* Returns the path at which the firmware looks for it. */
const char *config_dtbo(const struct config *config, const char *overlay);
bool config_has_dtbo(const struct config *config, const char *overlay);
/* Returns the entry whose overlay has this compatible string, if just one that is read does. */
const struct config_entry *config_find_maker(const struct config *config, const char *compatible);

#endif
