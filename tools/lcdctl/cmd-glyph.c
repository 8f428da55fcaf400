// SPDX-License-Identifier: GPL-2.0-only

#include "command.h"
#include "decode.h"
#include "screen.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

#define DEFINE_GLYPH	"\033[LG%d"
#define FULL_RESET	"\033c"

#define DARK_DOTS	L"#Xx*@Oo1█"
#define CLEAR_DOTS	L"._-0 "

/* @place names the line for messages. Returns its dots, the leftmost in the top bit. */
static unsigned int parse_row(wchar_t *text, const char *place)
{
	size_t width = wcslen(text);
	unsigned int dots = 0;

	while (width && wcschr(L" \t", text[width - 1]))
		width--;
	for (size_t x = 0; x < width; x++) {
		if (wcschr(DARK_DOTS, text[x]))
			dots |= x < GLYPH_WIDTH ? 1 << (GLYPH_WIDTH - 1 - x) : 0;
		else if (!wcschr(CLEAR_DOTS, text[x]))
			fail("%s, column %zu: %s is not a dot; use '#' for dark and '.' for clear",
			     place, x + 1,
			     format(text[x] > ' ' && text[x] <= '~' ? "'%c'" : "U+%04X", text[x]));
	}
	if (width > GLYPH_WIDTH)
		fail("%s is %zu dots wide; a glyph has %d", place, width, GLYPH_WIDTH);
	return dots;
}

static void read_glyph(const char *path, const char *encoding, __u8 rows[GLYPH_HEIGHT])
{
	wchar_t *rest = decode_file(path, encoding);

	if (!*rest)
		fail("%s is empty", input_name(path));
	for (int y = 0; rest; y++) {
		wchar_t *text = next_line(&rest);

		if (y < GLYPH_HEIGHT)
			rows[y] = parse_row(text, format("%s, line %d", input_name(path), y + 1));
		else if (text[wcsspn(text, L" \t")])
			fail("%s, line %d: a glyph has only %d rows",
			     input_name(path), y + 1, GLYPH_HEIGHT);
	}
}

static void define_glyph(struct screen *screen, int slot, const struct arguments *args)
{
	__u8 rows[GLYPH_HEIGHT] = {};

	read_glyph(args->operands[1] ?: "-", args->option['e'], rows);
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
