// SPDX-License-Identifier: GPL-2.0-only
/* Prints what lcdctl's code makes of its input, so that the host can test it with no display. */

#include <locale.h>
#include <string.h>

#include "command.h"
#include "device/font.h"
#include "io.h"
#include "picture/render.h"
#include "text/font.h"
#include "text/page.h"
#include "text/parse.h"

#define LINGER_MS	100

static void print_dots(const bool *dark, int width, int height)
{
	for (int i = 0; i < width * height; i++)
		printf("%c%s", dark[i] ? '#' : '.', (i + 1) % width ? "" : "\n");
}

/* getrusage() would also count the process that started us. */
static void print_peak_kibibytes(void)
{
	FILE *status = fopen("/proc/self/status", "r");
	char line[LINE_MAX];
	long peak;

	while (fgets(line, sizeof(line), status))
		if (sscanf(line, "VmHWM: %ld", &peak) == 1)
			printf("%ld\n", peak);
	fclose(status);
}

/* picture FILE SCALING THRESHOLD BACKGROUND EVERY_FRAME, on the Bolymin glass */
static void probe_picture(char **words)
{
	struct rendering how = { 98, 64, 21.0 * 98 / (27 * 64), atoi(words[1]), atoi(words[2]), 0 };
	struct animation animation = animation_load(words[0], &how, atoi(words[3]), atoi(words[4]));

	for (int i = 0; i < animation.count; i++) {
		printf("%u\n", animation.frames[i].delay_ms);
		print_dots(animation.frames[i].dark, how.width, how.height);
	}
	print_peak_kibibytes();
}

static void print_number(const wchar_t *text)
{
	struct number number;
	const char *wanted = number_from_text(text, &number);

	if (wanted)
		printf("not %s\n", wanted);
	else
		printf("%.10g%s\n", number.value, number.percent ? "%" : "");
}

static void print_line(const struct input_line *line)
{
	printf("%ls%s\n", line->text, line->unfinished ? "..." : "");
}

/*
 * numbers|lines|follow|display FILE [ENCODING]
 *
 * "lines" reads as the glyph command does, "follow" as bar does, and "display" as text --follow.
 */
static void probe_lines(const char *what, char **words)
{
	unsigned int flags = strcmp(what, "lines") ? STREAM_FOLLOW : 0;
	const struct input_line *line;
	struct stream stream;

	if (!strcmp(what, "display"))
		flags |= STREAM_DISPLAY;
	stream_open(&stream, words[0], words[1], flags);
	while (!stream.ended) {
		stream_read(&stream, NO_LIMIT, flags & STREAM_DISPLAY ? LINGER_MS : 0);
		while ((line = stream_line(&stream))) {
			if (strcmp(what, "numbers"))
				print_line(line);
			else
				print_number(line->text);
		}
	}
}

/* font FILE CHARACTER */
static void probe_font(char **words)
{
	struct glyph glyph;
	struct psf font;

	psf_load(&font, words[0]);
	glyph = psf_draw(&font, decode_argument(words[1], NULL)[0]);
	print_dots(glyph.raster.dots, font.width, font.height);
}

static void print_raster(const struct raster *raster)
{
	if (raster->dots) {
		print_dots(raster->dots, raster->width, raster->height);
		return;
	}
	for (int i = 0; i < raster->width * raster->height; i++) {
		char bytes[MAX_CELL_BYTES];

		fwrite(bytes, 1, cell_to_bytes(raster->cells[i], bytes), stdout);
		if (!((i + 1) % raster->width))
			putchar('\n');
	}
}

/* Returns the value of the word "@name=VALUE", "" for the word @name alone, or else @fallback. */
static const char *setting(char **words, const char *name, const char *fallback)
{
	for (; *words; words++) {
		const char *end = strchrnul(*words, '=');

		if (end == *words + strlen(name) && starts_with(*words, name))
			return *end ? end + 1 : end;
	}
	return fallback;
}

static void open_canvas(struct canvas *canvas, char **words)
{
	const char *font = setting(words, "font", NULL);

	if (!font)
		canvas_for_text_display(canvas, "lcd0", atoi(setting(words, "columns", "20")), 4,
					setting(words, "rom", "japanese"), USER_GLYPHS);
	else if (font_is_console_font(font))
		canvas_for_console_font(canvas, "fb0", 98, 64, font);
	else
		canvas_for_named_font(canvas, "fb0", 98, 64, font);
}

static void show_page(struct page *page, const struct canvas *canvas, char **words)
{
	static struct layout layout;
	struct raster screen;

	layout_page(&layout, page, canvas);
	screen = layout_draw(&layout, atoi(setting(words, "step", "0")));
	if (!setting(words, "quiet", NULL)) {
		print_raster(&screen);
		layout_warn_if_cut(&layout, setting(words, "step", NULL));
	}
	raster_free(&screen);
}

/*
 * page [SETTING]...: lays out standard input for a 20x4 display or, given a font, for the panel.
 * With "each", every line is a page of its own. With "follow", each read redraws the page.
 */
static void probe_page(char **words)
{
	bool follow = setting(words, "follow", NULL);
	const char *bar = setting(words, "bar", NULL);
	const struct input_line *line;
	static struct page page;
	struct canvas canvas;
	struct stream stream;

	open_canvas(&canvas, words);
	page.style = (struct page_style){
		.first_row = atoi(setting(words, "row", "0")),
		.alignment = atoi(setting(words, "align", "0")),
		.wraps = setting(words, "wrap", NULL),
		.scrolls = follow,
		.big = setting(words, "big", NULL),
		.plain_lines = atoi(setting(words, "plain", "0")),
	};
	stream_open(&stream, "-", NULL, STREAM_DISPLAY | (follow ? STREAM_FOLLOW : 0));
	while (!stream.ended) {
		stream_read(&stream, NO_LIMIT, follow ? 0 : NO_LIMIT);
		while ((line = stream_line(&stream))) {
			if (bar)
				page_add_bar(&page, line->text, atof(bar),
					     setting(words, "value", ""));
			else
				page_add_line(&page, line);
			if (setting(words, "each", NULL)) {
				show_page(&page, &canvas, words);
				page_clear(&page);
			}
		}
		if (page.count && (follow || stream.ended))
			show_page(&page, &canvas, words);
	}
}

/* save png|pbm|text FILE: writes the dots of a picture as the screenshot command does. */
static void probe_save(char **words)
{
	struct rendering how = { 98, 64, 1, SCALE_NONE, WHITE / 2, false };
	const bool *dark = animation_load(words[1], &how, BACKGROUND_WHITE, false).frames[0].dark;

	if (!strcmp(words[0], "png"))
		dots_write_png(stdout, dark, how.width, how.height);
	else if (!strcmp(words[0], "pbm"))
		dots_write_pbm(stdout, dark, how.width, how.height);
	else
		dots_write_text(stdout, dark, how.width, how.height);
}

/* echo: copies standard input a byte at a time, which splits every multibyte character. */
static void probe_echo(void)
{
	for (int byte; (byte = getchar()) != EOF; fflush(stdout))
		putchar(byte);
}

int main(int argc, char **argv)
{
	setlocale(LC_CTYPE, "C.UTF-8");
	output_init();
	if (!strcmp(argv[1], "picture"))
		probe_picture(argv + 2);
	else if (!strcmp(argv[1], "echo"))
		probe_echo();
	else if (!strcmp(argv[1], "font"))
		probe_font(argv + 2);
	else if (!strcmp(argv[1], "page"))
		probe_page(argv + 2);
	else if (!strcmp(argv[1], "save"))
		probe_save(argv + 2);
	else
		probe_lines(argv[1], argv + 2);
	return EXIT_SUCCESS;
}
