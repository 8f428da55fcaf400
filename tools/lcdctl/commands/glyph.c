// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "device/screen.h"
#include "text/canvas.h"
#include "text/parse.h"
#include "text/stream.h"

#define DEFINE_GLYPH	"\033[LG%d"

static void define_glyph(struct screen *screen, int slot, const struct arguments *args)
{
	__u8 rows[GLYPH_HEIGHT] = {};

	glyph_read(args->operands[1] ?: "-", args->option['e'], rows);
	screen_printf(screen, DEFINE_GLYPH, slot);
	for (int y = 0; y < GLYPH_HEIGHT; y++)
		screen_printf(screen, "%02x", rows[y]);
	screen_printf(screen, ";");
}

static int run_glyph(const struct arguments *args)
{
	struct screen screen;
	int slot = 0;

	if (!args->option['r'] == !args->count)
		usage_error("give either a SLOT or --reset");
	if (args->count)
		slot = parse_number("SLOT", args->operands[0], 0, USER_GLYPHS - 1);

	screen_open(&screen, display_choose(args->option['d'], DISPLAY_TEXT));
	if (args->option['r'])
		screen_printf(&screen, FULL_RESET);
	else
		define_glyph(&screen, slot, args);
	screen_flush(&screen);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	ENCODING_OPTION,
	{ 'r', "reset", NULL, "give all the slots back, and clear the display" },
	{}
};

const struct command glyph_command = {
	.name = "glyph",
	.summary = "define a character of your own from a small text picture",
	.operands = "SLOT [FILE]",
	.description =
		"Defines glyph SLOT (0 to 7) from a picture in FILE or on standard input: up to\n"
		"8 lines of up to 5 dots, '#' for a dark one and '.' for a clear one.\n"
		"\n"
		"  printf '%s\\n' ..... .#.#. '#####' '#####' .###. ..#.. | lcdctl glyph 1\n"
		"  lcdctl text --glyphs 'I \\1 Linux'\n",
	.options = options,
	.max_operands = 2,
	.run = run_glyph,
};
