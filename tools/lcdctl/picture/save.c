// SPDX-License-Identifier: GPL-2.0-only
/* Writes a panel's dots as a PBM file, or as text. */

#include <limits.h>

#include "picture/render.h"

void dots_write_pbm(FILE *file, const bool *dark, int width, int height)
{
	fprintf(file, "P4\n%d %d\n", width, height);
	for (int y = 0; y < height; y++) {
		for (int left = 0; left < width; left += CHAR_BIT) {
			int byte = 0;

			for (int x = left; x < left + CHAR_BIT; x++)
				byte = byte << 1 | (x < width && dark[y * width + x]);
			putc(byte, file);
		}
	}
}

static void write_border(FILE *file, const char *left, const char *right, int width)
{
	fputs(left, file);
	for (int x = 0; x < width; x++)
		fputs("─", file);
	fprintf(file, "%s\n", right);
}

void dots_write_text(FILE *file, const bool *dark, int width, int height)
{
	static const char *const halves[2][2] = { { " ", "▄" }, { "▀", "█" } };

	write_border(file, "┌", "┐", width);
	for (int y = 0; y < height; y += 2) {
		const bool *upper = dark + y * width, *lower = upper + width;

		fputs("│", file);
		for (int x = 0; x < width; x++)
			fputs(halves[upper[x]][y + 1 < height && lower[x]], file);
		fputs("│\n", file);
	}
	write_border(file, "└", "┘", width);
}
