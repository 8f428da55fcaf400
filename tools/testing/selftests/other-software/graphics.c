// SPDX-License-Identifier: GPL-2.0-only
/* The manual's recipes for the panel, run as printed. Their pictures are left in /out. */

#include <linux/kd.h>
#include <sys/ioctl.h>

#include "../programs/shell.h"

#define RECIPE_TIMEOUT_S	300
#define START_MS		60000

#define CTRL_C			"\003"

#define WIDTH			98
#define HEIGHT			64

/* KDFONTOP gives each glyph this many bytes, one for each row of a narrow font. */
#define GLYPH_STRIDE		32
#define MAX_GLYPHS		512
#define LEFTMOST_DOT		0x80

FIXTURE(recipe) {
	struct sim *sim;
};

FIXTURE_SETUP(recipe)
{
	self->sim = sim_attach("board/st7548");
	ASSERT_EQ(0, system(SET_CLOCK ". /recipes/graphics-on-the-panel-1.sh"));
	ASSERT_EQ(0, system("lcdctl clear -d st7548 && lcdctl on -d st7548"));
}

FIXTURE_TEARDOWN(recipe)
{
	sim_close(self->sim);
}

static void save_glass(struct sim *sim, const char *name)
{
	char path[TEXT_SIZE];

	snprintf(path, sizeof(path), "/out/%s.png", name);
	if (sim_png(sim, path))
		die("cannot save %s", path);
}

static unsigned int count_dots(struct sim *sim, int left, int top, int width, int height)
{
	const struct sim_dots *dots = sim_dots(sim);
	unsigned int count = 0;

	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			count += dots->at[y][x];

	return count;
}

/* Each library has its own font, so the word is judged by its place and its share of dark dots. */
static bool shows_word_in_box(struct sim *sim)
{
	unsigned int all = count_dots(sim, 0, 0, WIDTH, HEIGHT);
	unsigned int inside = count_dots(sim, 1, 1, WIDTH - 2, HEIGHT - 2);
	unsigned int word = count_dots(sim, 29, 24, 40, 16);

	return all - inside == 2 * (WIDTH + HEIGHT - 2) && inside == word &&
	       word > 40 && word < 200;
}

/*
 * Starts a recipe that leaves a program running, in a session of its own and with its messages in
 * /out. It gets none of the test runner's pipes, or the runner would wait for it after a failure.
 */
static pid_t start_session(const char *recipe)
{
	char command[TEXT_SIZE];
	pid_t pid = fork();

	if (pid < 0)
		die("cannot fork: %s", strerror(errno));
	if (pid)
		return pid;

	snprintf(command, sizeof(command), "exec >/out/%s.log 2>&1; . ./%s.sh", recipe, recipe);
	closefrom(STDERR_FILENO + 1);
	if (setsid() > 0 && !chdir("/recipes"))
		execlp("sh", "sh", "-ec", command, NULL);
	die("cannot run sh: %s", strerror(errno));
}

TEST_F_TIMEOUT(recipe, pillow, RECIPE_TIMEOUT_S)
{
	ASSERT_EQ(0, system("python3 /recipes/pillow-hello.py"));
	EXPECT_TRUE(shows_word_in_box(self->sim));
	save_glass(self->sim, "pillow");
}

TEST_F_TIMEOUT(recipe, luma, RECIPE_TIMEOUT_S)
{
	ASSERT_EQ(0, system("python3 /recipes/luma-hello.py"));
	EXPECT_TRUE(shows_word_in_box(self->sim));
	save_glass(self->sim, "luma");
}

TEST_F_TIMEOUT(recipe, pygame, RECIPE_TIMEOUT_S)
{
	ASSERT_EQ(0, system("python3 /recipes/pygame-hello.py"));
	EXPECT_TRUE(shows_word_in_box(self->sim));
	save_glass(self->sim, "pygame");
}

TEST_F_TIMEOUT(recipe, qt, RECIPE_TIMEOUT_S)
{
	pid_t recipe = start_session("qt-1");

	EXPECT_TRUE(WAIT_UNTIL(shows_word_in_box(self->sim), START_MS));
	save_glass(self->sim, "qt");
	kill(-recipe, SIGTERM);
	join(recipe);
}

/* At 03:04 the hour hand points right. On the left there is no hand, only the dial's marks. */
static bool shows_clock(struct sim *sim)
{
	const int x = WIDTH / 2, y = HEIGHT / 2;

	return count_dots(sim, x, y, 10, 1) == 10 && !count_dots(sim, x - 20, y - 8, 14, 16) &&
	       count_dots(sim, 0, 0, x - 20, HEIGHT);
}

TEST_F_TIMEOUT(recipe, xorg, RECIPE_TIMEOUT_S)
{
	pid_t recipe = start_session("xorg-1");

	EXPECT_TRUE(WAIT_UNTIL(shows_clock(self->sim), START_MS));
	save_glass(self->sim, "xorg");

	/* xinit ends when its server does. */
	EXPECT_EQ(0, system("kill $(cat /tmp/.X1-lock)"));
	join(recipe);
}

static bool cell_is(const struct sim_dots *dots, const struct console_font_op *font,
		    unsigned int column, unsigned int row, char character)
{
	const uint8_t *glyph = font->data + character * GLYPH_STRIDE;

	for (unsigned int y = 0; y < font->height; y++)
		for (unsigned int x = 0; x < font->width; x++)
			if (dots->at[row * font->height + y][column * font->width + x] !=
			    !!(glyph[y] & (LEFTMOST_DOT >> x)))
				return false;

	return true;
}

/* Whether a row of the glass starts with @text, in the font of the console that is in front */
static bool has_row(struct sim *sim, const char *text)
{
	static uint8_t glyphs[MAX_GLYPHS * GLYPH_STRIDE];
	struct console_font_op font = {
		KD_FONT_OP_GET, .width = 8, .height = GLYPH_STRIDE, MAX_GLYPHS, glyphs,
	};
	const struct sim_dots *dots = sim_dots(sim);
	int tty = open("/dev/tty0", O_RDONLY | O_NOCTTY);

	if (ioctl(tty, KDFONTOP, &font))
		die("cannot read the font: %s", strerror(errno));
	close(tty);

	for (unsigned int row = 0; row < HEIGHT / font.height; row++) {
		unsigned int column = 0;

		while (text[column] && cell_is(dots, &font, column, row, text[column]))
			column++;
		if (!text[column])
			return true;
	}

	return false;
}

/* Waits for such a row, and prints the glass if none comes. */
static bool comes_to_have_row(struct sim *sim, const char *text)
{
	if (WAIT_UNTIL(has_row(sim, text), START_MS))
		return true;

	sim_print(sim);

	return false;
}

static void type(const char *keys)
{
	int tty = open("/dev/tty0", O_RDWR | O_NOCTTY);

	for (; *keys; keys++)
		if (ioctl(tty, TIOCSTI, keys))
			die("TIOCSTI: %s", strerror(errno));
	close(tty);
}

TEST_F_TIMEOUT(recipe, login, RECIPE_TIMEOUT_S)
{
	/* A whole system has a user, and starts this login at boot. */
	ASSERT_EQ(0, system("echo pi::1000:65534::/:/bin/sh >>/etc/passwd"));
	ASSERT_EQ(0, system("systemctl start getty@tty1"));

	ASSERT_EQ(0, system(". /recipes/a-login-on-the-panel-1.sh"));
	ASSERT_TRUE(comes_to_have_row(self->sim, "testpi login:"));
	type("pi\r");
	ASSERT_TRUE(comes_to_have_row(self->sim, "$ "));
	type("echo I am $USER\r");
	EXPECT_TRUE(comes_to_have_row(self->sim, "I am pi "));
	save_glass(self->sim, "login");
}

TEST_F_TIMEOUT(recipe, program_on_a_console, RECIPE_TIMEOUT_S)
{
	ASSERT_EQ(0, join(start_session("a-login-on-the-panel-2")));
	EXPECT_TRUE(comes_to_have_row(self->sim, "03:04:1"));
	type(CTRL_C);
}

TEST_HARNESS_MAIN
