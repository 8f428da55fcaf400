/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_CONFIG_H
#define LCDCTL_CONFIG_CONFIG_H

#include "board/board.h"
#include "config/file.h"
#include "config/overlay.h"

/* filter.c: conditional filters, such as [pi4] */

/* Whether a line counts on this board. Some filters only the firmware can judge, at boot. */
enum verdict {
	APPLIES,
	MAY_APPLY,
	DOES_NOT_APPLY,
};

enum filter_type {
	FILTER_NONE,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_TRYBOOT,
	FILTER_OTHER,
	FILTER_TYPES
};

struct filter {
	const char *text;
	enum verdict verdict;
};

/* A filter replaces the last one of its type, and adds to the others. */
struct filters {
	struct filter of_type[FILTER_TYPES];
};

/* @text is the filter with its brackets. */
void filters_add(struct filters *filters, const char *text, const struct board *board);
/* Returns the filter that is least likely to apply. Its text is NULL if there is no filter. */
struct filter filters_strictest(const struct filters *filters);

/* read.c and config.c: what config.txt says about the device tree */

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
 * @filter: of the filters above it, the one that is least likely to apply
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
 * @next: the next entry in the list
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
 * @files: config.txt, and then the files that it includes
 * @lines: all dtoverlay= and dtparam= lines
 * @entries: the overlays, whether they apply or not
 * @ends_filtered: a line that is added to config.txt needs an [all] before it
 * @user_file: the file that config.txt includes for the user's lines, or else config.txt
 * @user_ends_filtered: a line that is added to @user_file needs an [all] before it
 * @user_section: the last section of @user_file
 * @folder: the boot partition
 * @overlays: the folder in which the firmware looks for overlays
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
/* Returns this machine's config.txt, or NULL if it has none. */
struct config *config_open(void);
/* Returns this machine's own config.txt, even if config_use() has named another file. */
struct config *config_of_machine(void);
struct config *config_read(const char *path, const struct board *board);

/*
 * The board and our overlays both have the parameters i2c0 and i2c1. True if @setting is one of
 * them in the form that is written for the board, as in "dtparam=i2c1=on".
 */
bool line_switches_board_bus(const struct config_line *line, const struct setting *setting);
/* True if @setting, on @line, is meant for a display. */
bool line_is_for_display(const struct config_line *line, const struct setting *setting);
bool line_has_display_parameter(const struct config_line *line);
/* True if a closing line above @line would cut none of the display's parameters off @entry. */
bool entry_can_close_before(const struct config_entry *entry, const struct config_line *line);
/* Returns the number of the bus that an i2c-gpio overlay makes, or -1 for another overlay. */
long entry_software_bus(const struct config_entry *entry);
/* True if a switch that was meant for the board moves the display to another bus. */
bool entry_is_displaced(const struct config_entry *entry);

/*
 * Returns the entry for the display at @overlay's bus and address. Entries whose filter is worse
 * than @worst are skipped; of the rest, the last of those with the best filter wins. If there is
 * none, it returns a displaced entry that is at that place, or was meant to be.
 */
struct config_entry *config_find(const struct config *config, const struct overlay *overlay,
				 enum verdict worst);
/* Returns the path at which the firmware looks for @overlay. */
const char *config_dtbo(const struct config *config, const char *overlay);
bool config_has_dtbo(const struct config *config, const char *overlay);
/* Returns the entry whose overlay has this compatible string, or NULL unless exactly one has. */
const struct config_entry *config_find_compatible(const struct config *config,
						  const char *compatible);

/* baudrate.c: the lines that set the speed of an I2C bus */

/* The speed of a bus that nobody has set */
#define STANDARD_HZ	100000

/**
 * struct baudrate - a speed that config.txt gives to an I2C bus
 * @hz: the speed, or 0 if none is given
 * @line: the line that gives it
 * @is_default: the line names no speed, but loads an overlay that sets one
 * @is_boards: it is the board's parameter, which takes effect at once. An overlay's speed takes
 *	effect only where its scope ends.
 */
struct baudrate {
	long hz;
	const struct config_line *line;
	bool is_default;
	bool is_boards;
};

/* Returns the speed that @overlay sets if it has no "baudrate", or 0 if it leaves the bus alone. */
long baudrate_default(const struct overlay *overlay);
/* Returns the speed that @line gives to @bus, which is an alias or a path. */
struct baudrate baudrate_of_line(const struct config_line *line, const char *bus);
/*
 * Returns the speed below STANDARD_HZ that @overlay must name if its lines are not to raise their
 * bus. They take the place of @earlier, or are added if that is NULL.
 */
struct baudrate baudrate_to_keep(const struct config *config, const struct config_entry *earlier,
				 const struct overlay *overlay);

#endif
