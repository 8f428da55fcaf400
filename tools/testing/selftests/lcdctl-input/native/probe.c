// SPDX-License-Identifier: GPL-2.0-only
/* Prints what lcdctl's code makes of its input, so that the host can test it with no display. */

#include <locale.h>
#include <string.h>

#include "command.h"
#include "io.h"
#include "picture/render.h"
#include "text/page.h"
#include "text/parse.h"
#include "text/psf.h"
#include "text/stream.h"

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

static void print_cells(const wchar_t *text)
{
	struct line line = line_from_text(text, false);

	for (int i = 0; i < line.width; i++)
		printf("%s%.*s", i ? "|" : "", line.cells[i].size, line.cells[i].bytes);
	puts("");
	free(line.cells);
}

/* numbers|cells|follow FILE [ENCODING] */
static void probe_lines(const char *what, char **words)
{
	struct stream stream;
	const wchar_t *text;

	stream_open(&stream, words[0], words[1], strcmp(what, "cells"));
	while (!stream.ended) {
		stream_read(&stream, NO_LIMIT, 0);
		while ((text = stream_line(&stream)))
			(strcmp(what, "numbers") ? print_cells : print_number)(text);
	}
}

/* font FILE CHARACTER */
static void probe_font(char **words)
{
	struct line line = line_from_text(decode_argument(words[1], NULL), false);
	struct psf font;
	bool *dark;

	psf_load(&font, words[0]);
	dark = allocate(font.width * font.height, sizeof(*dark));
	psf_draw(&font, line.cells, dark, font.width);
	print_dots(dark, font.width, font.height);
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
	else
		probe_lines(argv[1], argv + 2);
	return EXIT_SUCCESS;
}
