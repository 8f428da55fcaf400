// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "device/panel.h"
#include "device/screen.h"
#include "picture/render.h"
#include "text/canvas.h"
#include "text/charset.h"

/* The driver reads one of the user's glyphs back as its number, which is a control character. */
#define USER_GLYPH_MARK	"▯"

enum format { FORMAT_AUTO, FORMAT_PNG, FORMAT_PBM, FORMAT_TEXT };

static bool has_extension(const char *path, const char *extension)
{
	const char *dot = strrchr(path, '.');

	return dot && !strcasecmp(dot, extension);
}

static enum format format_of_path(const char *path)
{
	if (has_extension(path, ".png"))
		return FORMAT_PNG;
	if (has_extension(path, ".pbm"))
		return FORMAT_PBM;
	return has_extension(path, ".txt") ? FORMAT_TEXT : FORMAT_AUTO;
}

static FILE *open_output(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "we") : stdout;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	return file;
}

/* main() checks standard output. */
static void close_output(FILE *file, const char *path)
{
	if (file != stdout && (ferror(file) || fclose(file)))
		err(EXIT_FAILURE, "%s", path);
}

static void warn_if_stale(const struct display *display, int error)
{
	if (error)
		warnx("%s does not answer (%s); this is what it should show", display->name,
		      strerror(error));
}

/* Writes the driver's text, with a '?' for each character that the glass shows as one. */
static void write_text(FILE *file, const struct display *display, const char *text, size_t size)
{
	const struct textlcd_rom *rom = textlcd_rom_find(screen_rom(display));
	bool in_flag = false;

	for (size_t i = 0, length; i < size; i += length) {
		wchar_t c = 0;

		length = MAX(mbtowc(&c, text + i, size - i), 1);
		if (in_flag && is_flag_letter(c)) {
			in_flag = false;
			continue;
		}
		in_flag = is_flag_letter(c);

		if ((__u8)text[i] < USER_GLYPHS)
			fputs(USER_GLYPH_MARK, file);
		else if (rom && rom_lacks(rom, c))
			putc('?', file);
		else
			fwrite(text + i, 1, length, file);
	}
}

static void capture_text(const struct display *display, const char *path)
{
	char text[SCREEN_WRITE_BYTES];
	struct screen screen;
	size_t size;
	FILE *file;

	screen_open(&screen, display);
	warn_if_stale(display, screen_try_flush(&screen));
	size = screen_read(&screen, text);

	file = open_output(path);
	write_text(file, display, text, size);
	close_output(file, path);
}

static void capture_panel(const struct display *display, const char *path, enum format format)
{
	struct panel panel;
	FILE *file;
	int error;

	panel_open(&panel, display);
	/* While a KMS program has the panel, the framebuffer is not what it shows. */
	error = panel_wait_for_glass(&panel);
	if (error == EBUSY)
		display_fail(display, error);
	if (panel_is_off(display))
		warnx("%s is off; this is what 'lcdctl on' would show", display->name);
	else
		warn_if_stale(display, error);
	panel_read(&panel);

	if (format == FORMAT_AUTO)
		format = !strcmp(path, "-") && isatty(STDOUT_FILENO) ? FORMAT_TEXT : FORMAT_PNG;
	if (format == FORMAT_PNG)
		dots_require_png();

	file = open_output(path);
	if (format == FORMAT_TEXT)
		dots_write_text(file, panel.dark, display->width, display->height);
	else if (format == FORMAT_PBM)
		dots_write_pbm(file, panel.dark, display->width, display->height);
	else
		dots_write_png(file, panel.dark, display->width, display->height);
	close_output(file, path);
}

static int run_screenshot(const struct arguments *args)
{
	static const char *const formats[] = { "auto", "png", "pbm", "text", NULL };
	enum format format = choice_option(args, 'f', formats);
	const char *path = args->operands[0] ?: "-";
	enum display_feature feature = DISPLAY_TEXT | DISPLAY_GRAPHIC;
	const struct display *display;

	if (format == FORMAT_AUTO)
		format = format_of_path(path);
	if (format == FORMAT_PNG || format == FORMAT_PBM)
		feature = DISPLAY_GRAPHIC;
	display = display_choose(args->option['d'], feature);

	if (display->features & DISPLAY_TEXT)
		capture_text(display, path);
	else
		capture_panel(display, path, format);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "format", "auto|png|pbm|text", "what to write (default: by the name of FILE)" },
	{}
};

const struct command screenshot_command = {
	.name = "screenshot",
	.summary = "print or save what a display shows",
	.operands = "[FILE]",
	.description =
		"Writes the text of a text display, or a PNG picture of the panel, to FILE or to\n"
		"standard output. On a terminal, the panel is drawn with block characters.\n"
		"\n"
		"  lcdctl screenshot\n"
		"  lcdctl screenshot panel.png\n"
		"  ssh pi lcdctl screenshot --device=fb0 --format=text\n",
	.options = options,
	.max_operands = 1,
	.run = run_screenshot,
};
