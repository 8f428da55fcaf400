// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "commands/commands.h"
#include "device/view.h"

/* The liquid crystal takes about 250 ms to turn; a faster marquee smears. */
#define DEFAULT_STEP_MS	350
#define MAX_STEP_MS	60000
/* A pipe that ends this soon after its first line is drawn once. */
#define LINGER_MS	100
#define LAST_PLAIN_LINE	64

/**
 * struct text - the state of the command
 * @view: the display
 * @follows: --follow was given
 * @first: the first lines, which show in the end unless @follows is set
 * @latest: the newest lines, which show while a pipe lasts
 * @had_bad_bytes: some of the input was not valid text
 */
struct text {
	struct view view;
	bool follows;
	struct page first;
	struct page latest;
	bool had_bad_bytes;
};

static void check_options(const struct arguments *args)
{
	exclude_options(args, 'c', 'R');
	exclude_options(args, 'c', 'L');
	exclude_options(args, 'L', 'R');
	exclude_options(args, 'w', 'm');
	if (args->option['f'] && args->count)
		usage_error("give either --file or text, not both");
	if (args->option['F'] && args->count)
		usage_error("--follow reads standard input or --file, and takes no text");
	if (!args->option['m'] && (args->option['s'] || args->option['n']))
		usage_error("--step and --rounds need --marquee");
	if (args->option['p'] && !args->option['b'])
		usage_error("--plain needs --big");
}

static __u64 parse_plain_lines(const char *list)
{
	char *rest = list ? format("%s", list) : NULL;
	__u64 lines = 0;

	while (rest) {
		long line = parse_number("--plain", strsep(&rest, ","), 1, LAST_PLAIN_LINE);

		lines |= 1ULL << (line - 1);
	}
	return lines;
}

static struct page_style parse_style(const struct arguments *args, const struct canvas *canvas)
{
	struct page_style style = {
		.first_row = number_option(args, 'r', 1, canvas->rows, 1) - 1,
		.with_glyphs = args->option['g'],
		.wraps = args->option['w'],
		.big = args->option['b'],
		.plain_lines = parse_plain_lines(args->option['p']),
	};

	if (args->option['L'])
		style.alignment = ALIGN_LEFT;
	if (args->option['c'])
		style.alignment = ALIGN_CENTRE;
	if (args->option['R'])
		style.alignment = ALIGN_RIGHT;
	if (style.big && style.first_row + BIG_ROWS > canvas->rows)
		usage_error("--big needs two rows, and %s ends at row %d", canvas->name,
			    canvas->rows);
	return style;
}

/* A log must not end at one bad line, so there the backslash shows as it is. */
static void check_backslashes(const struct text *text, const struct input_line *line)
{
	static bool warned;

	if (!text->first.style.with_glyphs || line->unfinished || warned)
		return;
	if (!has_stray_backslash(line->text))
		return;
	if (!text->follows)
		usage_error(STRAY_BACKSLASH);
	warnx(STRAY_BACKSLASH);
	warned = true;
}

/* Returns whether there were any new lines. */
static bool take_lines(struct text *text, struct stream *stream)
{
	const struct input_line *line;
	bool changed = false;

	while ((line = stream_line(stream))) {
		check_backslashes(text, line);
		page_add_line(&text->latest, line);
		if (!text->follows)
			page_add_line(&text->first, line);
		changed = true;
	}
	text->had_bad_bytes |= stream->decoder.warned;
	return changed;
}

static void read_arguments(struct text *text, const struct arguments *args)
{
	for (int i = 0; i < args->count; i++) {
		struct stream stream;

		stream_open_argument(&stream, args->operands[i], args->option['e']);
		take_lines(text, &stream);
		stream_close(&stream);
	}
}

/* Shows the newest lines until the input ends. Returns whether the display has them all. */
static bool read_input(struct text *text, const struct arguments *args)
{
	struct view *view = &text->view;
	struct stream stream;
	bool changed;

	stream_open(&stream, args->option['f'] ?: "-", args->option['e'],
		    STREAM_DISPLAY | (text->follows ? STREAM_FOLLOW : 0));
	for (;;) {
		stream_read(&stream, view_wait_ms(view), LINGER_MS);
		changed = take_lines(text, &stream);
		if (stream.ended)
			break;

		if (changed && text->follows)
			view_follow(view, &text->latest);
		else if (changed)
			view_show_so_far(view, &text->latest);
		if (!view_wait_ms(view))
			view_step(view);
		report_outage(&view->surface.display, view->error);
	}

	if (text->latest.count)
		return !changed && !view->error;
	warnx("%s is empty", stream.decoder.name);
	page_add_line(text->follows ? &text->latest : &text->first,
		      &(struct input_line){ .text = L"" });
	return false;
}

static void run_marquee(struct view *view)
{
	while (view_wait_ms(view) != NO_LIMIT) {
		report_outage(&view->surface.display, view->error);
		pause_ms(view_wait_ms(view));
		view_step(view);
	}
}

static int run_text(const struct arguments *args)
{
	int step_ms = number_option(args, 's', 1, MAX_STEP_MS, DEFAULT_STEP_MS);
	const char *font = args->option['t'];
	static struct text text;
	struct view *view = &text.view;

	view->keeps_rows = args->option['r'];
	view->step_ms = args->option['m'] ? step_ms : 0;
	view->rounds = number_option(args, 'n', 1, INT_MAX, 0);
	text.follows = args->option['F'];
	check_options(args);

	surface_open(&view->surface,
		     surface_choose_display(args->option['d'], font, args->option['g']), font);
	text.first.style = parse_style(args, &view->surface.canvas);
	text.latest.style = text.first.style;
	text.latest.style.scrolls = true;

	if (!text.follows) {
		if (args->count)
			read_arguments(&text, args);
		else
			read_input(&text, args);
		view_show(view, &text.first);
		layout_warn_if_cut(&view->layout, view->step_ms);
	} else if (!read_input(&text, args)) {
		view_show(view, &text.latest);
	}

	run_marquee(view);
	if (view->error)
		display_fail(&view->surface.display, view->error);
	return text.had_bad_bytes && !text.follows ? EXIT_FAILURE : EXIT_SUCCESS;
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
	{ 'L', "left", NULL, "align each line to the left, even Hebrew and Arabic" },
	{ 'w', "wrap", NULL, "break long lines at words" },
	{ 'b', "big", NULL, "make digits two rows high; words beside a time stay plain" },
	{ 'p', "plain", "LIST", "with --big, keep just these lines plain, such as 1,3" },
	FONT_OPTION,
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
		"come from --file or standard input. Escape sequences are dropped, and a\n"
		"carriage return redraws its line, so any text is safe to pass after '--'.\n"
		"\n"
		"  lcdctl text --row=2 --marquee -- \"$title\"\n"
		"  lcdctl text --wrap 'A sentence that is longer than a row'\n"
		"  date +%H:%M | lcdctl text --big --centre\n"
		"  journalctl -f -o cat | lcdctl text --follow\n",
	.options = options,
	.max_operands = INT_MAX,
	.run = run_text,
};
