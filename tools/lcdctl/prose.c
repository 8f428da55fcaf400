// SPDX-License-Identifier: GPL-2.0-only
/* Paragraphs for the terminal. */

#include <string.h>

#include "io.h"
#include "util.h"

/* Counts one column for each character, by skipping UTF-8's continuation bytes. */
int width_of(const char *text)
{
	int width = 0;

	for (; *text && *text != '\n'; text++)
		width += (*text & 0xc0) != 0x80;
	return width;
}

void print_wrapped(const char *label, int indent, const char *text)
{
	char *rest = format("%s", text), *word;
	int column = printf("%s", label);
	const char *space = "";

	while ((word = strsep(&rest, " "))) {
		if (*space && column + 1 + width_of(word) > LINE_WIDTH) {
			column = printf("\n%*s", indent, "") - 1;
			space = "";
		}
		printf("%s%s", space, word);
		column += strlen(space) + width_of(word);
		space = " ";
	}
	putchar('\n');
}
