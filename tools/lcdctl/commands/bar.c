// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <string.h>

#include "commands/commands.h"
#include "device/view.h"
#include "text/parse.h"

/* A warning quotes at most this much of a bad line. */
#define QUOTED_BYTES	48
/* Between these, a value is written in full, where "%g" would use an exponent. */
#define LARGE_VALUE	1e5
#define HUGE_VALUE	1e15

/**
 * struct bar - the state of the command
 * @view: the display
 * @page: holds the bar
 * @label: the text before the bar
 * @label_had_bad_bytes: the label was not valid text
 * @in_last_row: the user named no row
 * @with_number: the value is written after the bar
 * @number_width: the room that the value gets, which shrinks only to make room for the bar
 * @min: the value of an empty bar
 * @max: the value of a full bar
 */
struct bar {
	struct view view;
	struct page page;
	wchar_t *label;
	bool label_had_bad_bytes;
	bool in_last_row;
	bool with_number;
	int number_width;
	double min;
	double max;
};

static struct number parse_argument(const char *what, const char *word, const char *encoding)
{
	struct number number;
	const char *wanted = number_from_text(decode_argument(word, encoding), &number);

	if (wanted)
		usage_error("%s must be %s, not '%s'", what, wanted, word);
	return number;
}

static double parse_limit(const char *what, const char *word, const char *encoding)
{
	struct number number = parse_argument(what, word, encoding);

	if (number.percent)
		usage_error("%s must be a number, not the percentage '%s'", what, word);
	return number.value;
}

static double fraction_of(const struct bar *bar, struct number number)
{
	double fraction = number.percent ? number.value / 100 :
					   (number.value - bar->min) / (bar->max - bar->min);

	/* A gauge that is off its scale should stay at the end stop, not stop the script. */
	if (fraction < 0 || fraction > 1)
		warnx("%g%s is off the scale of %g to %g", number.value, number.percent ? "%" : "",
		      bar->min, bar->max);
	return fmin(fmax(fraction, 0), 1);
}

/* A label has one line, so each line end in it shows as '?', like any other control. */
static void read_label(struct bar *bar, const char *argument, const char *encoding)
{
	const struct input_line *line;
	struct stream stream;

	stream_open_argument(&stream, argument, encoding);
	bar->label = allocate(stream.decoder.length + 2, sizeof(*bar->label));
	for (int i = 0; (line = stream_line(&stream)); i++)
		wcscat(wcscat(bar->label, i ? L"?" : L""), line->text);
	bar->label_had_bad_bytes = stream.decoder.warned;
	stream_close(&stream);

	if (bar->page.style.with_glyphs && has_stray_backslash(bar->label))
		usage_error(STRAY_BACKSLASH);
}

static int print_value(char *text, size_t size, int width, double value)
{
	if (fabs(value) >= LARGE_VALUE && fabs(value) < HUGE_VALUE)
		return snprintf(text, size, "%*.0f", width, value);
	return snprintf(text, size, "%*g", width, value);
}

static void format_number(struct number number, int width, char text[MAX_VALUE_LENGTH + 1])
{
	print_value(text, MAX_VALUE_LENGTH, width, number.value);
	if (number.percent)
		strcat(text, "%");
}

/* The number gets the width of the scale's ends, so that the bar keeps its length. */
static void widen_number(struct bar *bar, struct number number)
{
	int width = print_value(NULL, 0, bar->number_width, number.value);

	width = print_value(NULL, 0, width, number.percent ? 0 : bar->min);
	bar->number_width = print_value(NULL, 0, width, number.percent ? 100 : bar->max);
}

/* Puts the bar on the page, with @number unless that is NULL. Returns false if it has no room. */
static bool place_bar(struct bar *bar, double fraction, const struct number *number)
{
	const struct canvas *canvas = &bar->view.surface.canvas;
	char value[MAX_VALUE_LENGTH + 1] = "";
	static struct layout trial;

	if (number)
		format_number(*number, bar->number_width, value);
	page_clear(&bar->page);
	page_add_bar(&bar->page, bar->label, fraction, value);

	/* A tall label takes several rows, so lay it out at the top to find its height. */
	surface_update_size(&bar->view.surface);
	if (bar->in_last_row)
		bar->page.style.first_row = 0;
	layout_page(&trial, &bar->page, canvas);
	if (bar->in_last_row)
		bar->page.style.first_row = canvas->rows - trial.used_rows;
	return !trial.bar_is_squeezed_out;
}

static __noreturn void refuse_label(const struct bar *bar)
{
	const struct canvas *canvas = &bar->view.surface.canvas;

	usage_error("a label of %zu characters leaves no room for a bar in %d columns",
		    wcslen(bar->label), canvas->width / canvas->cell_width);
}

/* A number that would leave no room for the bar is rounded and not padded, or else left out. */
static void place_bar_and_number(struct bar *bar, double fraction, struct number number)
{
	widen_number(bar, number);
	if (place_bar(bar, fraction, &number))
		return;

	bar->number_width = 0;
	/* A negative value that rounds to zero must not show as "-0". */
	number.value = round(number.value) ?: 0;
	if (place_bar(bar, fraction, &number))
		return;
	if (!bar->view.page)
		refuse_label(bar);
	place_bar(bar, fraction, NULL);
}

static void draw_bar(struct bar *bar, struct number number, double fraction)
{
	if (bar->with_number)
		place_bar_and_number(bar, fraction, number);
	else
		place_bar(bar, fraction, NULL);
	view_show(&bar->view, &bar->page);
}

static void report_line(unsigned long number, const wchar_t *text, const char *wanted)
{
	char quoted[QUOTED_BYTES];

	quote_line(text, quoted, sizeof(quoted));
	if (text[wcsspn(text, L" \t")])
		warnx("line %lu is skipped: it must be %s, not '%s'", number, wanted, quoted);
}

/* Draws a bar for each line of input. If several arrive during a redraw, only the newest shows. */
static void follow_input(struct bar *bar, const char *encoding)
{
	unsigned long lines = 0;
	struct stream stream;

	stream_open(&stream, "-", encoding, STREAM_FOLLOW);
	while (!stream.ended) {
		const struct input_line *line;
		struct number newest = {};
		double fraction = NAN;

		stream_read(&stream, NO_LIMIT, 0);
		while ((line = stream_line(&stream))) {
			struct number number;
			const char *wanted = number_from_text(line->text, &number);

			lines++;
			if (wanted) {
				report_line(lines, line->text, wanted);
				continue;
			}
			newest = number;
			fraction = fraction_of(bar, number);
		}
		if (isnan(fraction))
			continue;
		draw_bar(bar, newest, fraction);
		if (!stream.ended)
			report_outage(&bar->view.surface.display, bar->view.error);
	}
	if (!bar->view.page)
		fail("no VALUE given, and none on standard input");
	/* The bus may have recovered since the last value came. */
	if (bar->view.error)
		view_show(&bar->view, &bar->page);
}

static int run_bar(const struct arguments *args)
{
	const char *value = args->operands[0] ?: "-", *encoding = args->option['e'];
	const char *font = args->option['t'];
	static struct bar bar;
	struct surface *surface = &bar.view.surface;

	bar.min = parse_limit("--min", args->option['m'] ?: "0", encoding);
	bar.max = parse_limit("--max", args->option['M'] ?: "100", encoding);
	if (bar.min >= bar.max)
		usage_error("--min (%g) must be less than --max (%g)", bar.min, bar.max);
	bar.with_number = args->option['n'];
	bar.in_last_row = !args->option['r'];
	bar.view.keeps_rows = true;
	bar.page.style.with_glyphs = args->option['g'];
	read_label(&bar, args->option['l'] ?: "", encoding);

	surface_open(surface, surface_choose_display(args->option['d'], font, args->option['g']),
		     font);
	bar.page.style.first_row = number_option(args, 'r', 1, surface->canvas.rows, 1) - 1;
	/* A label that is too long is refused now, and not when the first value comes. */
	if (!place_bar(&bar, 0, NULL))
		refuse_label(&bar);

	if (strcmp(value, "-")) {
		struct number number = parse_argument("VALUE", value, encoding);

		draw_bar(&bar, number, fraction_of(&bar, number));
	} else {
		follow_input(&bar, encoding);
	}
	if (bar.view.error)
		display_fail(&surface->display, bar.view.error);
	return bar.label_had_bad_bytes ? EXIT_FAILURE : EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'r', "row", "N", "draw in row N (the top is 1; default: the last)" },
	{ 'l', "label", "TEXT", "put TEXT before the bar" },
	{ 'n', "number", NULL, "put the value after the bar" },
	FONT_OPTION,
	ENCODING_OPTION,
	{ 'g', "glyphs", NULL, "read \\0 to \\7 in the label as your glyphs" },
	{ 'm', "min", "VALUE", "the value of an empty bar (default: 0)" },
	{ 'M', "max", "VALUE", "the value of a full bar (default: 100)" },
	{}
};

const struct command bar_command = {
	.name = "bar",
	.summary = "draw a bar graph in one row",
	.operands = "[VALUE]",
	.description =
		"Draws a bar, exact to the dot, in one row of a display. VALUE is a number or a\n"
		"percentage. Without it, the bar follows standard input, a value a line.\n"
		"\n"
		"  lcdctl bar --label=CPU --number 42%\n"
		"  lcdctl bar --row=1 --min=-10 --max=40 -- \"$degrees\"\n",
	.options = options,
	.max_operands = 1,
	.run = run_bar,
};
