// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a panel's choice of console in a file of name=value lines, which "console --restore" reads
 * at each boot. Every later release must read these files; Documentation/panel.rst has the format.
 */

#include <ctype.h>
#include <errno.h>
#include <linux/vt.h>
#include <string.h>
#include <unistd.h>

#include "config/config.h"
#include "config/console.h"
#include "config/file.h"
#include "device/font.h"
#include "device/sysfs.h"
#include "io.h"

#define UNIT		"lcdctl-console.service"
#define UNIT_FOLDERS	"{/etc,/lib,/usr/lib,/usr/local/lib}/systemd/system"
#define HEADING		"# Written by lcdctl. Remove this file to forget this choice.\n"

/* The file is named after the I2C device, because the framebuffer's number changes. */
static const char *choice_path(const struct display *display)
{
	return format(SETTINGS_FOLDER "/console-%s.conf", basename(display->device));
}

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = '\0';
	return text + strspn(text, " \t");
}

static bool parse_console(const char *value, unsigned int *console)
{
	char *end;
	long number = strtol(value, &end, 10);

	if (!strcmp(value, "off")) {
		*console = NO_CONSOLE;
		return true;
	}
	*console = number;
	return !*end && number >= 1 && number <= MAX_NR_CONSOLES;
}

/* Returns NULL, or a sentence on what is wrong with @line. */
static const char *parse_line(char *line, struct console_choice *choice)
{
	const char *name = trim(strsep(&line, "="));
	const char *value = line ? trim(line) : "";

	if (name[0] == '#' || (!name[0] && !line))
		return NULL;
	if (!strcmp(name, "console")) {
		if (!parse_console(value, &choice->console))
			return format("console must be off, or from 1 to %d", MAX_NR_CONSOLES);
	} else if (!strcmp(name, "font")) {
		if (!font_is_console_font(value) && strcmp(value, "keep"))
			return "font must be 4x6, 6x8, keep or the path of a PSF file";
		choice->font = value;
	} else if (!strcmp(name, "switch")) {
		if (strcmp(value, "yes") && strcmp(value, "no"))
			return "switch must be yes or no";
		choice->to_front = !strcmp(value, "yes");
	} else {
		return format("the names are console, font and switch, not '%s'", name);
	}
	return NULL;
}

bool console_choice_load(const struct display *display, struct console_choice *choice)
{
	struct file file;
	const char *error = file_read(&file, choice_path(display));
	char *rest, *line;

	if (error)
		fail("%s", error);
	if (!file.text)
		return false;

	rest = format("%s", file.text);
	if (starts_with(rest, BYTE_ORDER_MARK))
		rest += strlen(BYTE_ORDER_MARK);
	*choice = (struct console_choice){ FIRST_CONSOLE, DEFAULT_CONSOLE_FONT, true };
	for (int number = 1; (line = strsep(&rest, "\n")); number++) {
		error = parse_line(line, choice);
		if (error)
			fail("%s, line %d: %s", file.path, number, error);
	}
	return true;
}

/* A boot has no working directory, so a file is saved by its full path. */
static const char *font_to_save(const char *font)
{
	static const char *const names[] = { "4x6", "6x8", "keep", NULL };
	char *path;

	if (list_has(names, font))
		return font;
	path = realpath(font, NULL);
	if (!path)
		err(EXIT_FAILURE, "%s", font);
	if (strcmp(path, escape_controls(path)) || strcmp(path, trim(format("%s", path))))
		fail("cannot save the name '%s'; give the font a plainer one", path);
	return path;
}

static const char *choice_text(const struct console_choice *choice)
{
	if (choice->console == NO_CONSOLE)
		return HEADING "console=off\n";
	return format(HEADING "console=%u\nfont=%s\nswitch=%s\n", choice->console,
		      font_to_save(choice->font), choice->to_front ? "yes" : "no");
}

/* The file alone does nothing, so say if there is nobody to read it at boot. */
static void check_unit(void)
{
	if (!exists("/run/systemd", "system") || !*find_paths(UNIT_FOLDERS "/" UNIT))
		warnx("saved, but without systemd and %s, a boot script has to run %s", UNIT,
		      "'lcdctl console --restore'");
}

void console_choice_save(const struct display *display, const struct console_choice *choice)
{
	const char *path = choice_path(display), *text = choice_text(choice), *error;
	struct file file;
	int lock;

	error = make_settings_folder();
	if (error)
		fail("this lasts only until the next reboot: %s", error);
	lock = file_lock_folder(path);
	error = file_read(&file, path);
	file.new_text = text;
	if (!error)
		error = files_replace(&file);
	if (error)
		fail("this lasts only until the next reboot: %s", error);
	close(lock);
	check_unit();
}
