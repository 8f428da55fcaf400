// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>

#include "commands/commands.h"
#include "device/display.h"
#include "device/font.h"
#include "device/view.h"
#include "text/stream.h"

/* The liquid crystal takes about 250 ms to turn; a faster marquee smears. */
#define DEFAULT_STEP_MS	350
#define MAX_STEP_MS	60000
/* A pipe that ends this soon after its first line is drawn once. */
#define LINGER_MS	100
#define DEFAULT_FONT	"6x8"

static void check_options(const struct arguments *args)
{
	exclude_options(args, 'c', 'R');
	if (args->option['f'] && args->count)
		usage_error("give either --file or text, not both");
	if (args->option['F'] && args->count)
		usage_error("--follow reads standard input or --file, and takes no text");
	if (!args->option['m'] && (args->option['s'] || args->option['n']))
		usage_error("--step and --rounds need --marquee");
}

/* A text display comes before a panel, unless a font is named. */
static const struct display *choose_display(const struct arguments *args)
{
	const char *name = args->option['d'];

	if (args->option['t'])
		return display_choose(name, DISPLAY_GRAPHIC);
	if (args->option['g'] || (!name && !display_list()))
		return display_choose(name, DISPLAY_TEXT);
	return display_choose(name, DISPLAY_TEXT | DISPLAY_GRAPHIC);
}

static void open_surface(struct surface *surface, const struct arguments *args)
{
	const struct display *display = choose_display(args);
	const char *font;

	if (display->features & DISPLAY_TEXT) {
		surface_open(surface, display, NULL);
		return;
	}
	font = font_find(args->option['t'] ?: DEFAULT_FONT);
	if (!font)
		usage_error("--font must be 4x6, 6x8 or a PSF file");
	surface_open(surface, display, font);
	if (panel_is_taken(&surface->panel))
		display_fail(display, EBUSY);
	if (panel_is_off(display))
		warnx("%s is off; 'lcdctl on' shows the text", display->name);
	panel_warn_of_console(&surface->panel);
}

static void start_page(struct page *page, const struct surface *surface,
		       const struct arguments *args)
{
	*page = (struct page){
		.with_glyphs = args->option['g'],
		.first_row = number_option(args, 'r', 1, surface->rows, 1) - 1,
	};
	page_set_size(page, surface->columns, surface->rows);
	if (args->option['c'] || args->option['R'])
		page->alignment = args->option['c'] ? ALIGN_CENTRE : ALIGN_RIGHT;
	if (args->option['b'])
		page->lettering = surface->display->features & DISPLAY_TEXT ? LETTERS_IN_BLOCKS :
									      LETTERS_DOUBLED;
	if (page->first_row + page_line_height(page) > page->rows)
		usage_error("--big needs two rows, and %s ends at row %d", surface->display->name,
			    page->rows);
}

/*
 * Shows the newest lines, which it collects in @latest, until the input ends. Unless @first is
 * NULL, it also collects the first lines there. Returns whether the display shows all of @latest.
 */
static bool read_input(struct view *view, struct page *first, struct page *latest,
		       const struct arguments *args)
{
	struct stream stream;
	bool changed;

	stream_open(&stream, args->option['f'] ?: "-", args->option['e'], !first);
	for (;;) {
		const wchar_t *line;

		stream_read(&stream, view_wait_ms(view), LINGER_MS);
		for (changed = false; (line = stream_line(&stream)); changed = true) {
			page_add_line(latest, line);
			if (first)
				page_add_line(first, line);
		}
		if (stream.ended)
			break;

		if (changed && first)
			view_show_so_far(view, latest);
		else if (changed)
			view_show(view, latest);
		else if (!view_wait_ms(view))
			view_step(view);
		report_outage(view->surface.display, view->error);
	}

	if (latest->count)
		return !changed && !view->error;
	warnx("%s is empty", stream.decoder.name);
	page_add_line(first ?: latest, L"");
	return false;
}

static void warn_if_cut(const struct view *view, const struct page *page)
{
	if (page->left_out)
		warnx("%d more line%s did not fit: %s ends at row %d", page->left_out,
		      page->left_out == 1 ? "" : "s", view->surface.display->name, page->rows);
	if (!view->step_ms && page_width(page) > page->columns)
		warnx("a line of %d %s was cut to %d; --marquee shows all of it", page_width(page),
		      page->lettering == LETTERS_PLAIN ? "characters" : "columns", page->columns);
}

static void run_marquee(struct view *view)
{
	for (int wait_ms; (wait_ms = view_wait_ms(view)) != NO_LIMIT;) {
		pause_ms(wait_ms);
		view_step(view);
		report_outage(view->surface.display, view->error);
	}
}

static int run_text(const struct arguments *args)
{
	int step_ms = number_option(args, 's', 1, MAX_STEP_MS, DEFAULT_STEP_MS);
	struct view view = {
		.keeps_rows = args->option['r'],
		.step_ms = args->option['m'] ? step_ms : 0,
		.rounds = number_option(args, 'n', 1, INT_MAX, 0),
	};
	struct page first, latest;

	check_options(args);
	open_surface(&view.surface, args);
	start_page(&first, &view.surface, args);
	start_page(&latest, &view.surface, args);
	latest.scrolls = true;

	if (!args->option['F']) {
		if (!args->count)
			read_input(&view, &first, &latest, args);
		for (int i = 0; i < args->count; i++)
			page_add_lines(&first,
				       decode_argument(args->operands[i], args->option['e']));
		warn_if_cut(&view, &first);
		view_show(&view, &first);
	} else if (!read_input(&view, NULL, &latest, args)) {
		view_show(&view, &latest);
	}

	if (!view.error)
		run_marquee(&view);
	if (view.error)
		display_fail(view.surface.display, view.error);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "file", "FILE", "read the text from FILE" },
	{ 'F', "follow", NULL, "be a log view: the newest lines stay" },
	ENCODING_OPTION,
	{ 'r', "row", "N", "start at row N (the top is 1) and keep the other rows" },
	{ 'c', "centre", NULL, "centre each line" },
	{ 'c', "center", NULL, "the same" },
	{ 'R', "right", NULL, "align each line to the right" },
	{ 'b', "big", NULL, "make digits two rows high" },
	{ 't', "font", "4x6|6x8|FILE", "the console font for the panel (default: 6x8)" },
	{ 'g', "glyphs", NULL, "read \\0 to \\7 as your glyphs, \\\\ as a backslash" },
	{ 'm', "marquee", NULL, "scroll the lines that are too long, until Ctrl-C" },
	{ 's', "step", "MS", "milliseconds a marquee step (default: 350)" },
	{ 'n', "rounds", "N", "stop the marquee after N rounds" },
	{}
};

const struct command text_command = {
	.name = "text",
	.summary = "show text, big digits or a log",
	.operands = "[LINE]...",
	.description =
		"Replaces what a display shows. Each LINE takes a row; without any, the lines\n"
		"come from --file or standard input. Colours are dropped and other control\n"
		"characters show as '?', so any text is safe to pass after '--'.\n"
		"\n"
		"  lcdctl text --row=2 --marquee -- \"$title\"\n"
		"  date +%H:%M | lcdctl text --big --centre\n"
		"  journalctl -f -o cat | lcdctl text --follow\n",
	.options = options,
	.max_operands = INT_MAX,
	.run = run_text,
};
