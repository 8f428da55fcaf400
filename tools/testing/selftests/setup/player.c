// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "glass.h"
#include "player.h"

#define COLUMNS		80
#define LINES		96
#define MAX_DRAWINGS	16
#define MAX_KEYS	64
#define ARROW_UP	"\033[A"
#define ARROW_DOWN	"\033[B"

struct drawing {
	int number;
	int left, top, width, height;
};

static struct sim *sim;
static const struct owner *owner;
/* What has come since the last answer: as it was printed, and as one line */
static wchar_t page[LINES][COLUMNS];
static char *words;
static struct drawing drawings[MAX_DRAWINGS];
static int drawing_count;

static __noreturn void give_up(const char *why)
{
	print_transcript();
	sim_print(sim);
	die("the newcomer gives up: %s", why);
}

/* A choice's number stands above the corner of its frame. */
static void note_drawing(int x, int y)
{
	struct drawing *drawing = &drawings[drawing_count++];

	*drawing = (struct drawing){ wcstol(&page[y - 1][x], NULL, 10), x + 1, y + 1 };
	drawing->width = wcscspn(&page[y][x + 1], L"┐");
	while (page[y + 1 + drawing->height][x] == L'│')
		drawing->height++;
}

static void read_page(const char *text)
{
	int x = 0, y = 0;

	free(words);
	words = strdup(unwrapped(text));
	memset(page, 0, sizeof(page));
	while (*text) {
		wchar_t character;
		int bytes = mbtowc(&character, text, MB_CUR_MAX);

		if (bytes < 0 || y == LINES - 1 || (character == L'│' && x == COLUMNS - 1))
			give_up("this does not fit a terminal");
		text += bytes;
		if (character == '\n') {
			x = 0;
			y++;
		} else if (x < COLUMNS - 1) {
			page[y][x++] = character;
		}
	}

	drawing_count = 0;
	for (y = 1; y < LINES; y++)
		for (x = 0; page[y][x]; x++)
			if (page[y][x] == L'┌' && drawing_count < MAX_DRAWINGS)
				note_drawing(x, y);
}

const char *choice_text(const char *question, int number)
{
	static char text[512];
	const char *start = strstr(question, "Question ") ?: question, *end;
	char label[16];

	snprintf(label, sizeof(label), " %d) ", number);
	start = strstr(start, label);
	if (!start)
		return NULL;
	snprintf(label, sizeof(label), " %d) ", number + 1);
	end = strstr(start, label) ?: strchr(start, '\0');
	snprintf(text, sizeof(text), "%.*s ", (int)(end - start), start);
	return text;
}

/* Returns the number of the first choice that has @part, or 0. */
static int find_choice(const char *part)
{
	const char *text;

	for (int number = 1; (text = choice_text(words, number)); number++)
		if (strstr(text, part))
			return number;
	return 0;
}

static void type_line(const char *line)
{
	terminal_type(line);
	terminal_type("\n");
}

static void type_number(int number)
{
	char line[16];

	if (!number)
		give_up("no choice fits");
	snprintf(line, sizeof(line), "%d", number);
	type_line(line);
}

static void choose(const char *part)
{
	type_number(find_choice(part));
}

static bool is_40x4(void)
{
	return sim_state(sim)->columns == 40 && sim_state(sim)->rows == 4;
}

static bool only_lower_half_works(void)
{
	return is_40x4() && !strncmp(sim_row(sim, 2), "ABC", strlen("ABC"));
}

static const char *top_row(void)
{
	if (owner->needs_light && !sim_state(sim)->backlight)
		return "";
	return sim_row(sim, only_lower_half_works() ? 2 : 0);
}

static bool is_blank(void)
{
	return !sim_text(sim)[strspn(sim_text(sim), "\n")];
}

static bool shows_a_word(void)
{
	for (const char *text = sim_text(sim); *text; text++)
		if (strspn(text, "abcdefghijklmnopqrstuvwxyz") > 2)
			return true;
	return false;
}

/* The owner knows the bus, but not the module's address. */
static int find_own_display(void)
{
	const char *text;
	char bus[32];

	snprintf(bus, sizeof(bus), " of bus %d ", sim_state(sim)->i2c_bus);
	for (int number = 1; (text = choice_text(words, number)); number++)
		if (strcasestr(text, owner->kind) &&
		    (strstr(text, bus) || !strstr(text, " of bus ")))
			return number;
	return 0;
}

static void answer_which(void)
{
	if (strstr(words, "never shows a letter") && !shows_a_word()) {
		choose("never shows a letter");
		return;
	}
	if (!find_own_display()) {
		choose("show more kinds");
		read_page(terminal_wait_for_prompt());
	}
	type_number(find_own_display());
}

static void answer_wires(void)
{
	type_line(owner->wires);
}

/* The header's picture must show the first of the owner's wires in its place. */
static void answer_header(void)
{
	char place[32];

	snprintf(place, sizeof(place), "GPIO %d <- RS", atoi(owner->wires));
	type_line(strstr(words, place) ? "" : owner->wires);
}

static const char *contrast_key(void)
{
	unsigned int millivolts = sim_state(sim)->millivolts;

	if (!owner->millivolts)
		return is_blank() ? ARROW_UP : NULL;
	if (millivolts == owner->millivolts)
		return NULL;
	return millivolts < owner->millivolts ? ARROW_UP : ARROW_DOWN;
}

static void answer_contrast(void)
{
	if (!strstr(words, sim_state(sim)->columns ? "should show ABC" : "one large letter F"))
		give_up("no word on what the glass should show");
	for (int keys = 0; contrast_key(); keys++) {
		terminal_type(contrast_key());
		if (keys == MAX_KEYS || !terminal_wait_for_prompt())
			give_up("the contrast does not get good");
	}
	terminal_type("\n");
}

static void answer_light(void)
{
	type_line(sim_state(sim)->backlight ? "y" : "n");
}

static void answer_light_chip(void)
{
	choose(owner->light ?: "No,");
}

static void answer_rom(void)
{
	const char *row = top_row();
	char seen[32];

	if (owner->is_oled && find_choice("It is an OLED")) {
		choose("It is an OLED");
		return;
	}
	if (strncmp(row, "ABC ", strlen("ABC "))) {
		choose("No ABC");
		return;
	}
	snprintf(seen, sizeof(seen), "ABC %.*s ", (int)strcspn(row + 4, " "), row + 4);
	type_number(find_choice(seen) ?: find_choice("three other characters"));
}

static void answer_pcf2116_rom(void)
{
	if (is_blank())
		choose("No characters");
	else
		choose(strstr(sim_text(sim), "ABC") ? "ABC" : "Other characters");
}

static void answer_generator(void)
{
	if (!strstr(words, "WARNING") || !strstr(words, "9 V"))
		give_up("no warning");
	type_line("9V");
}

static void answer_supply(void)
{
	choose(strstr(top_row(), "ABC") ? "Yes" : owner->wires);
}

static void answer_stairs(void)
{
	int steps = 0;

	/* Each step of the staircase must be as many dots high as its position in the row. */
	for (int column = 0; column < 8; column++) {
		struct sim_cell cell = sim_cell(sim, column, 0);
		bool is_step = true;

		for (int y = 0; y < 8; y++)
			is_step &= cell.dots[y] == (y >= 7 - column ? 0x1f : 0);
		steps += is_step;
	}
	choose(steps == 8 ? "eight" : steps == 6 ? "Six" : steps ? "?" : "No steps");
}

static bool reads_as_glass(const struct drawing *drawing)
{
	const struct sim_cells *cells = sim_cells(sim);
	bool same = drawing->width == sim_state(sim)->columns &&
		    drawing->height == sim_state(sim)->rows;

	for (int y = 0; same && y < drawing->height; y++)
		for (int x = 0; x < drawing->width; x++)
			same &= cells->at[y][x].unicode ==
				page[drawing->top + y][drawing->left + x];
	return same;
}

static void answer_size(void)
{
	char line[256];

	if (is_40x4()) {
		choose(only_lower_half_works() ? "rows 3 and 4" : "rows 1 and 2");
		return;
	}
	for (int i = 0; i < drawing_count; i++)
		if (reads_as_glass(&drawings[i])) {
			type_number(drawings[i].number);
			return;
		}

	if (strstr(words, "type the rows"))
		snprintf(line, sizeof(line), "%s", unwrapped(sim_text(sim)));
	else
		snprintf(line, sizeof(line), "%ux%u", sim_state(sim)->columns,
			 sim_state(sim)->rows);
	type_line(line);
}

static struct view view_of_drawing(const struct drawing *drawing)
{
	struct view view = { drawing->width, 2 * drawing->height };

	for (int y = 0; y < view.height; y++)
		for (int x = 0; x < view.width; x++)
			view.at[y][x] = !!wcschr(y % 2 ? L"▄█" : L"▀█",
						 page[drawing->top + y / 2][drawing->left + x]);
	return view;
}

/* The best drawing must match clearly better than the others, or a user could not choose it. */
static void answer_shape(void)
{
	struct view glass = view_of(sim, owner->quarter_turns);
	double best = 0, second = 0;
	int number = 0;

	for (int i = 0; i < drawing_count; i++) {
		struct view drawn = view_of_drawing(&drawings[i]);
		double score = likeness(&glass, &drawn);

		if (score > best) {
			second = best;
			best = score;
			number = drawings[i].number;
		} else if (score > second) {
			second = score;
		}
	}
	type_number(best - second > 0.1 ? number : 0);
}

/* The marks must be where the question says, and a drawing must have them dot for dot. */
static void answer_marks(void)
{
	struct view glass = view_of(sim, owner->quarter_turns);
	int number = 0;
	char edge[32];

	snprintf(edge, sizeof(edge), "its %s edge", edge_of_marks(&glass));
	if (!strstr(words, edge))
		give_up("the marks are not at the edge that the question names");
	for (int i = 0; i < drawing_count; i++) {
		struct view drawn = view_of_drawing(&drawings[i]);

		if (same_marks(&glass, &drawn))
			number = drawings[i].number;
	}
	type_number(number);
}

static void answer_picture(void)
{
	struct view glass;

	if (sim_state(sim)->columns) {
		choose(reads_as_glass(&drawings[0]) ? "Yes" : "No:");
		return;
	}
	glass = view_of(sim, owner->quarter_turns);
	choose(has_border(&glass) ? "Yes" : "No:");
}

static void agree(void)
{
	type_line("yes");
}

static const struct reply {
	const char *question;
	void (*answer)(void);
} replies[] = {
	{ "Which is your display?", answer_which },
	{ "RES, go?", answer_wires },
	{ "type the GPIO numbers", answer_header },
	{ "Is the contrast good", answer_contrast },
	{ "backlight on?", answer_light },
	{ "may have a chip of its own", answer_light_chip },
	{ "chip has the other?", answer_wires },
	{ "five buttons work", agree },
	{ "at the start of the top row?", answer_rom },
	{ "What does the display show?", answer_pcf2116_rom },
	{ "Do you want the generator on?", answer_generator },
	{ "Do you see ABC?", answer_supply },
	{ "staircase", answer_stairs },
	{ "letter for letter?", answer_size },
	{ "How does the letter F lie?", answer_shape },
	{ "How many arrowheads", answer_shape },
	{ "How many marks", answer_marks },
	{ "Is the picture right?", answer_picture },
	{ "Is that right?", agree },
	{}
};

int play(struct sim *glass, const struct owner *player, int limit)
{
	const char *text;
	int answers;

	sim = glass;
	owner = player;
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		die("no UTF-8");
	for (answers = 0; (text = terminal_wait_for_prompt()); answers++) {
		const struct reply *reply = replies;

		if (strstr(unwrapped(text), LAST_QUESTION)) {
			type_line(owner->use ?: "");
			break;
		}
		if (answers == limit)
			break;
		read_page(text);
		while (reply->question && !strstr(words, reply->question))
			reply++;
		if (!reply->question)
			give_up("a question that is not understood");
		reply->answer();
	}
	return answers;
}
