// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <string.h>

#include "commands/commands.h"
#include "device/display.h"
#include "device/screen.h"
#include "text/parse.h"
#include "text/stream.h"

#define CELL_DOTS	5
/* A warning quotes at most this much of a bad line. */
#define QUOTED_CELLS	40

/* The block elements that the driver draws 0 to 5 dots wide. */
static const char *const blocks[CELL_DOTS + 1] = { " ", "▏", "▍", "▌", "▊", "█" };

struct bar {
	struct screen screen;
	struct line label;
	int row;
	int cells;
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

/* Returns 0, or the bus's error number. */
static int draw_bar(struct bar *bar, double fraction)
{
	int dots = lround(fraction * bar->cells * CELL_DOTS);

	screen_start_row(&bar->screen, bar->row);
	for (int i = 0; i < bar->label.width; i++)
		screen_put(&bar->screen, &bar->label.cells[i]);
	if (bar->label.width)
		screen_printf(&bar->screen, " ");
	for (; dots > 0; dots -= CELL_DOTS)
		screen_printf(&bar->screen, "%s", blocks[dots < CELL_DOTS ? dots : CELL_DOTS]);
	screen_finish_row(&bar->screen, bar->row);
	return screen_try_flush(&bar->screen);
}

/* The line is quoted as a display would show it, so that it cannot act on a terminal. */
static void report_line(unsigned long number, const wchar_t *text, const char *wanted)
{
	struct line line = line_from_text(text, false);
	char quoted[QUOTED_CELLS * sizeof(line.cells->bytes) + 1], *end = quoted;

	for (int i = 0; i < MIN(line.width, QUOTED_CELLS); i++)
		end = mempcpy(end, line.cells[i].bytes, line.cells[i].size);
	*end = 0;
	if (line.width)
		warnx("line %lu is skipped: it must be %s, not '%s'", number, wanted, quoted);
	free(line.cells);
}

/* Draws a bar for each line of input. If several arrive during a redraw, only the newest shows. */
static int follow_input(struct bar *bar, const char *encoding)
{
	unsigned long lines = 0;
	bool drawn = false;
	struct stream stream;
	int error = 0;

	stream_open(&stream, "-", encoding, true);
	while (!stream.ended) {
		double fraction = NAN;
		const wchar_t *text;

		stream_read(&stream, NO_LIMIT, 0);
		while ((text = stream_line(&stream))) {
			struct number number;
			const char *wanted = number_from_text(text, &number);

			lines++;
			if (wanted)
				report_line(lines, text, wanted);
			else
				fraction = fraction_of(bar, number);
		}
		if (isnan(fraction))
			continue;
		drawn = true;
		error = draw_bar(bar, fraction);
		if (!stream.ended)
			report_outage(bar->screen.display, error);
	}
	if (!drawn)
		fail("no VALUE given, and none on standard input");
	return error ? screen_try_flush(&bar->screen) : 0;
}

static int run_bar(const struct arguments *args)
{
	const char *value = args->operands[0] ?: "-", *encoding = args->option['e'];
	const struct display *display;
	struct bar bar;
	int error;

	bar.min = parse_limit("--min", args->option['m'] ?: "0", encoding);
	bar.max = parse_limit("--max", args->option['M'] ?: "100", encoding);
	if (bar.min >= bar.max)
		usage_error("--min (%g) must be less than --max (%g)", bar.min, bar.max);
	bar.label = line_from_text(decode_argument(args->option['l'] ?: "", encoding),
				   args->option['g']);

	display = display_choose(args->option['d'], DISPLAY_TEXT);
	bar.row = number_option(args, 'r', 1, display->height, display->height) - 1;
	bar.cells = display->width - (bar.label.width ? bar.label.width + 1 : 0);
	if (bar.cells < 1)
		usage_error("a label of %d characters leaves no room for a bar in %d columns",
			    bar.label.width, display->width);
	screen_open(&bar.screen, display);
	screen_require_utf8(&bar.screen);

	if (strcmp(value, "-"))
		error = draw_bar(&bar, fraction_of(&bar, parse_argument("VALUE", value, encoding)));
	else
		error = follow_input(&bar, encoding);
	if (error)
		display_fail(display, error);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'r', "row", "N", "draw in row N (the top is 1; default: the last)" },
	{ 'l', "label", "TEXT", "put TEXT before the bar" },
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
		"Draws a bar, exact to the dot, in one row of a text display. VALUE is a number\n"
		"or a percentage. Without it, the bar follows standard input, a value a line.\n"
		"\n"
		"  lcdctl bar --label=CPU 42\n"
		"  lcdctl bar --row=1 --min=-10 --max=40 -- \"$degrees\"\n",
	.options = options,
	.max_operands = 1,
	.run = run_bar,
};
