// SPDX-License-Identifier: GPL-2.0-only
/* Finds the size and the end of an XBM file, which is C source: two macros and an array. */

#include <string.h>

#include "picture/readers.h"

/* gdk-pixbuf refuses a longer line. */
#define LINE_BYTES	256

/* Sets @value if @line is "#define NAME_@suffix VALUE". */
static void parse_macro(const char *line, const char *suffix, unsigned int *value)
{
	char name[LINE_BYTES], *last;
	unsigned int number;

	if (sscanf(line, "#define %s %u", name, &number) != 2)
		return;
	last = strrchr(name, '_');
	if (!strcmp(last ? last + 1 : name, suffix))
		*value = number;
}

void read_xbm(struct picture *picture, FILE *file)
{
	unsigned int width = 0, height = 0;
	char line[LINE_BYTES];
	const char *header;
	int byte;

	pixbuf_start(picture);
	do {
		if (!fgets(line, sizeof(line), file))
			picture_cut_short(picture);
		parse_macro(line, "width", &width);
		parse_macro(line, "height", &height);
	} while (!starts_with(line, "static") || !strstr(line, "bits[]"));

	/* gdk-pixbuf reports the size only after it has decoded the picture. */
	picture_limit(picture, width, height, PIXBUF_MAX_MEGAPIXELS);
	header = format("#define width %u\n#define height %u\n%s", width, height, line);
	pixbuf_write(picture, header, strlen(header));

	while ((byte = getc(file)) != EOF) {
		pixbuf_write(picture, &(char){ byte }, 1);
		if (byte == '}')
			break;
	}
	pixbuf_finish(picture);
}
