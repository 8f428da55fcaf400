// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plays the user: looks at a miswired module's glass, finds what it sees in the
 * doctor's key, and checks that the parameter beside it is the module's wiring.
 */

#include "../kselftest_harness.h"
#include "advice.h"

#define WIDTH		98
#define HEIGHT		64
#define BAND		8
#define BANDS		(HEIGHT / BAND)
#define STEPS		4
#define NUMBER_LEFT	12
#define NUMBER_WIDTH	10
/* Only the F's stem is a vertical line this long, and only a whole diagonal is taller. */
#define STEM_HEIGHT	32

struct glass {
	bool at[HEIGHT][WIDTH];
};

static struct sim *examine(const char *rig)
{
	struct sim *sim = sim_plug(rig);
	char picture[64];

	if (lcdctl("doctor", "--verbose", "-d", sim_lcd(sim) ?: sim_fb(sim)))
		die("the doctor failed on %s: %s", rig, output());
	if (getenv("SAVE_PICTURES")) {
		snprintf(picture, sizeof(picture), "/out/%s.png", rig);
		sim_png(sim, picture);
	}
	return sim;
}

/* Appends the parameter that the key gives for @symptom to @parameters. */
static void look_up(char *parameters, const char *symptom)
{
	const char *line = strstr(output(), symptom);
	char parameter[64];

	if (!line || sscanf(line + strlen(symptom), "%63s", parameter) != 1)
		die("the key lacks '%s'", symptom);
	sprintf(strchr(parameters, 0), "%s%s", *parameters ? "," : "", parameter);
}

TEST(rom)
{
	static const char *const modules[][2] = {
		{ "plain", "rom=cyrillic" }, { "japanese", "rom=japanese" },
		{ "european", "rom=european" }, { "a02", "rom=hd44780-a02" },
		{ "i2c", "rom=pcf2116-c" }, { "st7032", "rom=st7032" },
	};

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		struct sim *sim = examine(modules[i][0]);
		char characters[32], parameters[64] = "";

		if (sscanf(sim_row(sim, 0), "ABCD%31[^H]", characters) != 1)
			die("%s shows no pattern", modules[i][0]);
		look_up(parameters, characters);
		EXPECT_STREQ(modules[i][1], parameters);
		sim_unplug(sim);
	}
}

TEST(the_example_needs_no_reboot)
{
	struct sim *sim = examine("japanese");

	EXPECT_TRUE(follow("by hand, with rom=japanese"));
	EXPECT_QUIET("text", "ｱｲ");
	EXPECT_STREQ("ｱｲ\n", sim_text(sim));
}

TEST(four_rows_differ)
{
	EXPECT_STREQ("ABCDβγδHIJKLMNOPQRST\nabcdefghijklmnopqrst\n"
		     "01234567890123456789\n!#%&()*+-/:<=>!#%&()", sim_text(examine("big")));
	EXPECT_TRUE(said("|ABCD???HIJKLMNOPQRST| |abcdefghijklmnopqrst| |01234567890123456789|"));
}

TEST(split_line)
{
	char parameters[64] = "";

	EXPECT_STREQ("ABCDДЦЩHabcdefgh", sim_text(examine("split")));
	look_up(parameters, "one row: ABCD???H, then abcdefgh");
	EXPECT_STREQ("display_height=1,split_line=on", parameters);
	EXPECT_STREQ("ABCDДЦЩHIJKLMNOP", sim_text(examine("split_fixed")));
}

/* Returns the number that the key prints under @character. */
static long address_under(char character)
{
	const char cell[] = { ' ', ' ', character, ' ', ' ', 0 };
	const char *at = strstr(output(), cell), *line = at;

	if (!at)
		return -1;
	while (*line != '\n')
		line--;
	return strtol(strchr(at, '\n') + (at - line), NULL, 16);
}

TEST(row_addresses)
{
	struct sim *sim = examine("rows");

	EXPECT_TRUE(said("row1_addr=0x..,row2_addr=0x.."));
	EXPECT_EQ(0x42, address_under(sim_row(sim, 0)[0]));
	EXPECT_EQ(0x03, address_under(sim_row(sim, 1)[0]));
	EXPECT_STREQ("ABCD¿abHIJKLMNOP\nabcdefghijklmnop", sim_text(examine("rows_fixed")));
	EXPECT_EQ(0x42, address_under('A'));
}

static struct glass look_at(const char *rig)
{
	struct sim *sim = examine(rig);
	const struct sim_dots *dots = sim_dots(sim);
	struct glass glass;

	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			glass.at[y][x] = dots->at[y][x];
	sim_unplug(sim);
	return glass;
}

static int dark_in_column(const struct glass *glass, int x)
{
	int dark = 0;

	for (int y = 0; y < HEIGHT; y++)
		dark += glass->at[y][x];
	return dark;
}

static bool is_stem(const struct glass *glass, int x)
{
	int run = 0;

	for (int y = 0; y < HEIGHT && run < STEM_HEIGHT; y++)
		run = glass->at[y][x] ? run + 1 : 0;
	return run == STEM_HEIGHT;
}

static bool arms_point_left(const struct glass *glass)
{
	for (int x = 1; x < WIDTH; x++)
		if (is_stem(glass, x))
			return dark_in_column(glass, x - 1);
	die("there is no F");
}

/* Erases the shape that has this dot, and returns its lowest row. */
static int rub_out(struct glass *glass, int x, int y)
{
	int lowest = y;

	if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT || !glass->at[y][x])
		return -1;
	glass->at[y][x] = false;
	for (int i = 0; i < 9; i++) {
		int reached = rub_out(glass, x + i % 3 - 1, y + i / 3 - 1);

		lowest = reached > lowest ? reached : lowest;
	}
	return lowest;
}

static bool diagonal_is_whole(struct glass glass)
{
	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			if (rub_out(&glass, x, y) > y + STEM_HEIGHT)
				return true;
	return false;
}

/* Bit 0 of @flips mirrors the number, and bit 1 turns it upside down. */
static bool has_number(const struct glass *glass, const struct glass *right, int number, int band,
		       int left, int flips)
{
	for (int y = 0; y < BAND; y++) {
		const bool *wanted = right->at[number * BAND + (flips & 2 ? BAND - 1 - y : y)];

		for (int x = 0; x < NUMBER_WIDTH; x++)
			if (glass->at[band * BAND + y][left + x] !=
			    wanted[NUMBER_LEFT + (flips & 1 ? NUMBER_WIDTH - 1 - x : x)])
				return false;
	}
	return true;
}

/* Returns the first number met from @band on, going by @direction. */
static int read_number(const struct glass *glass, const struct glass *right, int band,
		       int direction)
{
	for (; band >= 0 && band < BANDS; band += direction)
		for (int left = 0; left <= WIDTH - NUMBER_WIDTH; left++)
			for (int i = 0; i < 4 * BANDS; i++)
				if (has_number(glass, right, i / 4, band, left, i % 4))
					return i / 4;
	die("there are no numbers");
}

static void count_steps(char *parameters, const struct glass *glass, int left, const char *side)
{
	char symptom[64];
	int steps = 0;

	for (int x = left; x < left + 2 * STEPS; x++)
		steps += dark_in_column(glass, x) == BAND - 2;
	sprintf(symptom, "only %d of the 4 steps on the %s", steps, side);
	if (steps != STEPS)
		look_up(parameters, symptom);
}

static const char *read_panel(const char *rig, const struct glass *right)
{
	struct glass glass = look_at(rig);
	int first = read_number(&glass, right, 0, 1);
	int last = read_number(&glass, right, BANDS - 1, -1);
	static char parameters[256];
	char symptom[64];

	parameters[0] = 0;
	if (arms_point_left(&glass))
		look_up(parameters, "the F's arms pointing left");
	if (first > last)
		look_up(parameters, "the numbers counting from the bottom up");
	if (!diagonal_is_whole(glass))
		look_up(parameters, "the diagonal broken into saw teeth");
	if (parameters[0])
		return parameters;

	count_steps(parameters, &glass, 0, "left");
	count_steps(parameters, &glass, WIDTH - 2 * STEPS, "right");
	sprintf(symptom, "%d as the %s number", first ?: last, first ? "first" : "last");
	if (first || last != BANDS - 1)
		look_up(parameters, symptom);
	return parameters;
}

TEST(panel)
{
	struct glass right = look_at("panel"), other;

	EXPECT_STREQ("mirror_x=0", read_panel("mirror_x", &right));
	EXPECT_STREQ("mirror_y=1", read_panel("mirror_y", &right));
	EXPECT_STREQ("data_order=1", read_panel("order", &right));
	EXPECT_STREQ("mirror_y=1,data_order=1", read_panel("upside_down", &right));
	EXPECT_STREQ("column_offset=0,page_offset=0", read_panel("overdone", &right));

	EXPECT_STREQ("mirror_x=0,mirror_y=1,data_order=1", read_panel("contrary", &right));
	EXPECT_STREQ("column_offset=3,page_offset=2", read_panel("contrary_half", &right));
	other = look_at("contrary_fixed");
	EXPECT_EQ(0, memcmp(&right, &other, sizeof(right)));

	other = look_at("turned");
	EXPECT_TRUE(said("turn the module 90 degrees clockwise"));
	EXPECT_EQ(0, memcmp(&right, &other, sizeof(right)));
}

TEST_HARNESS_MAIN
