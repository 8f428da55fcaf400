// SPDX-License-Identifier: GPL-2.0-only

#include <time.h>

#include "command.h"
#include "decode.h"
#include "screen.h"

/* The liquid crystal takes about 250 ms to turn; a faster marquee smears. */
#define DEFAULT_STEP_MS	350
#define MAX_STEP_MS	60000
#define MARQUEE_GAP	3

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/**
 * struct page - the lines to show, and where
 * @screen: the display
 * @lines: one for each row from @first_row on
 * @count: how many of those are in use
 * @left_out: how many lines with text found no row
 * @first_row: counted from 0
 * @alignment: of the lines that fit
 * @with_glyphs: a backslash and a digit stand for a glyph
 */
struct page {
	struct screen screen;
	struct line *lines;
	int count;
	int left_out;
	int first_row;
	enum alignment alignment;
	bool with_glyphs;
};

static const struct cell blank = { 1, " " };

static void add_lines(struct page *page, wchar_t *text)
{
	while (text) {
		struct line line = line_from_text(next_line(&text), page->with_glyphs);

		if (page->first_row + page->count < page->screen.display->height) {
			page->lines[page->count++] = line;
			continue;
		}
		page->left_out += line.width > 0;
		free(line.cells);
	}
}

/* Returns which of the line's cells is in @column after @step steps of the marquee. */
static int cell_at(const struct page *page, const struct line *line, int column, int step)
{
	int spare = page->screen.display->width - line->width;
	int round = line->width + MARQUEE_GAP;

	/* A shorter line that has come round waits for the longest. */
	if (spare < 0)
		return step < round ? (column + step) % round : column;
	if (page->alignment == ALIGN_CENTRE)
		return column - spare / 2;
	return page->alignment == ALIGN_RIGHT ? column - spare : column;
}

static void draw_line(struct page *page, int index, int step)
{
	const struct line *line = &page->lines[index];
	struct screen *screen = &page->screen;

	screen_start_row(screen, page->first_row + index);
	for (int column = 0; column < screen->display->width; column++) {
		int cell = cell_at(page, line, column, step);

		screen_put(screen, cell >= 0 && cell < line->width ? &line->cells[cell] : &blank);
	}
	screen_finish_row(screen, page->first_row + index);
}

static int widest_line(const struct page *page)
{
	int widest = 0;

	for (int i = 0; i < page->count; i++)
		if (page->lines[i].width > widest)
			widest = page->lines[i].width;
	return widest;
}

/* Moves only the long lines, so that other programs may use the other rows meanwhile. */
static void run_marquee_round(struct page *page, long step_ms)
{
	const struct timespec pause = { step_ms / 1000, step_ms % 1000 * 1000000 };

	for (int step = 1; step <= widest_line(page) + MARQUEE_GAP; step++) {
		nanosleep(&pause, NULL);
		for (int i = 0; i < page->count; i++)
			if (page->lines[i].width > page->screen.display->width)
				draw_line(page, i, step);
		screen_flush(&page->screen);
	}
}

static void read_page(struct page *page, const struct arguments *args)
{
	const struct display *display = page->screen.display;

	page->lines = allocate(display->height, sizeof(*page->lines));
	if (!args->count) {
		const char *path = args->option['f'] ?: "-";
		wchar_t *text = decode_file(path, args->option['e']);

		if (!*text)
			warnx("%s is empty", input_name(path));
		add_lines(page, text);
	}
	for (int i = 0; i < args->count; i++)
		add_lines(page, decode_argument(args->operands[i], args->option['e']));

	if (page->left_out)
		warnx("%d more line%s did not fit: %s ends at row %d", page->left_out,
		      page->left_out == 1 ? "" : "s", display->name, display->height);
	if (!args->option['m'] && widest_line(page) > display->width)
		warnx("a line of %d characters was cut to %d; --marquee shows all of it",
		      widest_line(page), display->width);
}

static int run_text(const struct arguments *args)
{
	long step_ms = number_option(args, 's', 1, MAX_STEP_MS, DEFAULT_STEP_MS);
	long rounds = number_option(args, 'n', 1, INT_MAX, 0);
	struct page page = { .with_glyphs = args->option['g'] };
	const struct display *display;

	exclude_options(args, 'c', 'R');
	if (args->option['f'] && args->count)
		usage_error("give either --file or text, not both");
	if (!args->option['m'] && (args->option['s'] || args->option['n']))
		usage_error("--step and --rounds need --marquee");
	if (args->option['c'] || args->option['R'])
		page.alignment = args->option['c'] ? ALIGN_CENTRE : ALIGN_RIGHT;

	display = display_choose(args->option['d'], DISPLAY_TEXT);
	page.first_row = number_option(args, 'r', 1, display->height, 1) - 1;
	screen_open(&page.screen, display);
	screen_require_utf8(&page.screen);
	read_page(&page, args);

	if (!args->option['r'])
		screen_printf(&page.screen, "\f");
	for (int i = 0; i < page.count; i++)
		draw_line(&page, i, 0);
	screen_flush(&page.screen);

	if (args->option['m'] && widest_line(&page) > display->width)
		do
			run_marquee_round(&page, step_ms);
		while (!args->option['n'] || --rounds);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "file", "FILE", "read the text from FILE" },
	ENCODING_OPTION,
	{ 'r', "row", "N", "start at row N (the top is 1) and keep the other rows" },
	{ 'c', "centre", NULL, "centre each line" },
	{ 'c', "center", NULL, "the same" },
	{ 'R', "right", NULL, "align each line to the right" },
	{ 'g', "glyphs", NULL, "read \\0 to \\7 as your glyphs, \\\\ as a backslash" },
	{ 'm', "marquee", NULL, "scroll the lines that are too long, until Ctrl-C" },
	{ 's', "step", "MS", "milliseconds a marquee step (default: 350)" },
	{ 'n', "rounds", "N", "stop the marquee after N rounds" },
	{}
};

const struct command text_command = {
	.name = "text",
	.summary = "show text on a text display",
	.operands = "[LINE]...",
	.description =
		"Replaces what a text display shows. Each LINE takes a row; without any, the\n"
		"lines come from --file or standard input. Colours are dropped and other\n"
		"control characters show as '?', so any text is safe to pass.\n"
		"\n"
		"  lcdctl text --centre 'Living room' '21.5°C'\n"
		"  hostname -I | lcdctl text --row=2 --marquee\n",
	.options = options,
	.max_operands = INT_MAX,
	.run = run_text,
};
