// SPDX-License-Identifier: GPL-2.0-only
/* fbcon on the board's panel, with the kernel's font and with ours. */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "picture.h"

#define TTY_NUMBER	2
#define TTY		"/dev/tty2"
#define MAX_GLYPHS	512
#define GLYPH_STRIDE	32
#define SETTLE_MS	300
#define SHOW_CURSOR	"\033[?25h"
#define HIDE_CURSOR	"\033[?25l"
#define BLANK		"/sys/class/graphics/fb0/blank"
#define FBCON_BIND	"/sys/class/vtconsole/vtcon1/bind"
#define MENU		"--notags --nocancel --menu '' 10 24 3 a Network b Display c Reboot"

FIXTURE(console) {
	struct sim *sim;
	int tty;
};

FIXTURE_VARIANT(console) {
	const char *font;
	unsigned int columns, rows;
};

FIXTURE_VARIANT_ADD(console, builtin) { NULL, 12, 8 };
FIXTURE_VARIANT_ADD(console, font_4x6) { "bolymin-4x6", 24, 10 };
FIXTURE_VARIANT_ADD(console, font_6x8) { "bolymin-6x8", 16, 8 };

static int set_font(const char *font)
{
	char command[80];

	snprintf(command, sizeof(command), "setfont -C " TTY " %s", font);

	return font ? system(command) : 0;
}

/* Brings the console to the front, clears it, and loads @font unless that is NULL. */
static int open_console(const char *font)
{
	char kernel_messages_to_tty1[] = { TIOCL_SETKMSGREDIRECT, 1 };
	struct console_font_op default_font = { KD_FONT_OP_SET_DEFAULT };
	int tty = open(TTY, O_RDWR | O_NOCTTY);

	if (ioctl(tty, TIOCLINUX, kernel_messages_to_tty1) || ioctl(tty, VT_ACTIVATE, TTY_NUMBER) ||
	    ioctl(tty, VT_WAITACTIVE, TTY_NUMBER) || ioctl(tty, KDFONTOP, &default_font) ||
	    set_font(font))
		die("cannot set up " TTY ": %m");

	dprintf(tty, "\033c");
	sleep_ms(SETTLE_MS);

	return tty;
}

FIXTURE_SETUP(console)
{
	self->sim = sim_attach("board/st7548");
	self->tty = open_console(variant->font);
}

FIXTURE_TEARDOWN(console)
{
	close(self->tty);
	sim_close(self->sim);
}

static uint8_t glyphs[MAX_GLYPHS][GLYPH_STRIDE];

/* Returns the font's size, and puts its pictures into glyphs[]. */
static struct console_font_op read_font(int tty)
{
	struct console_font_op font = {
		KD_FONT_OP_GET, .width = 8, .height = GLYPH_STRIDE, MAX_GLYPHS, glyphs[0],
	};

	if (ioctl(tty, KDFONTOP, &font))
		die("cannot read the font: %m");

	return font;
}

enum look { UNREADABLE, ON_CLEAR, ON_DRIVEN };

/* Says how the glass shows the ASCII @text, starting at the given cell. */
static enum look how_shown(const struct sim_dots *dots, const struct console_font_op *font,
			   unsigned int column, unsigned int row, const char *text)
{
	unsigned int width = strlen(text) * font->width, same = 0;

	for (unsigned int x = 0; x < width; x++) {
		const uint8_t *glyph = glyphs[(int)text[x / font->width]];

		for (unsigned int y = 0; y < font->height; y++)
			same += dots->at[row * font->height + y][column * font->width + x] ==
				(glyph[y] >> (7 - x % font->width) & 1);
	}

	if (same == width * font->height)
		return ON_CLEAR;

	return same ? UNREADABLE : ON_DRIVEN;
}

static enum look find_text(struct sim *sim, int tty, const char *text)
{
	struct console_font_op font = read_font(tty);
	const struct sim_dots *dots = sim_dots(sim);
	unsigned int columns = PANEL_WIDTH / font.width + 1 - strlen(text);
	enum look look = UNREADABLE;

	for (unsigned int i = 0; i < PANEL_HEIGHT / font.height * columns && !look; i++)
		look = how_shown(dots, &font, i % columns, i / columns, text);

	return look;
}

/* Waits until a glass at that rotation shows only the ASCII @text, in the console's font. */
static bool turned_glass_reads(struct sim *sim, int tty, unsigned int degrees, const char *text)
{
	struct console_font_op font = read_font(tty);
	unsigned int left = 0, top = 0;
	struct picture picture;

	picture_blank(&picture, PANEL_WIDTH, PANEL_HEIGHT);
	picture_turn_clockwise(&picture, degrees);
	for (; *text; text++) {
		const uint8_t *glyph = glyphs[(int)*text];

		if (*text == '\n') {
			left = 0;
			top += font.height;
			continue;
		}
		for (unsigned int y = 0; y < font.height; y++)
			for (unsigned int x = 0; x < font.width; x++)
				picture.at[top + y][left + x] = glyph[y] >> (7 - x) & 1;
		left += font.width;
	}
	picture_turn_clockwise(&picture, degrees);

	return glass_becomes(sim, &picture, RECOVERY_MS);
}

static bool glass_reads(struct sim *sim, int tty, const char *text)
{
	return turned_glass_reads(sim, tty, 0, text);
}

/* Saves a picture of the module if PICTURES is set. That takes longer than the test. */
static int photograph(struct sim *sim, const char *scene, const char *font)
{
	char path[80];

	snprintf(path, sizeof(path), "/out/%s-%s.png", scene, font ?: "builtin");

	return getenv("PICTURES") ? sim_png(sim, path) : 0;
}

TEST_F(console, shows_a_login_prompt)
{
	struct winsize size;

	ASSERT_EQ(0, ioctl(self->tty, TIOCGWINSZ, &size));
	EXPECT_EQ(variant->columns, size.ws_col);
	EXPECT_EQ(variant->rows, size.ws_row);

	ASSERT_EQ(0, write_file("/etc/issue", "Debian\n"));
	ASSERT_EQ(0, system("hostname pi; getty -t 2 0 tty2 linux &"));
	EXPECT_TRUE(glass_reads(self->sim, self->tty, "\nDebian\npi login:"));
	EXPECT_EQ(0, photograph(self->sim, "login", variant->font));
	sleep_ms(3000);
}

TEST_F(console, scrolls_a_log_in_few_bytes)
{
	char expected[256] = "";

	for (unsigned int line = 0; line < 19; line++)
		dprintf(self->tty, "line %u\n", line % 10);
	sleep_ms(SETTLE_MS);

	sim_mark(self->sim);
	dprintf(self->tty, "line 9\n");
	for (unsigned int line = 21 - variant->rows; line < 20; line++)
		sprintf(strchr(expected, 0), "line %u\n", line % 10);

	EXPECT_TRUE(glass_reads(self->sim, self->tty, expected));
	EXPECT_GE(214, sim_counts(self->sim).bytes);
	EXPECT_EQ(0, photograph(self->sim, "log", variant->font));
}

TEST_F(console, a_character_takes_at_most_14_bytes)
{
	sim_mark(self->sim);
	dprintf(self->tty, "M");

	EXPECT_TRUE(glass_reads(self->sim, self->tty, "M"));
	EXPECT_LT(0, sim_counts(self->sim).bytes);
	EXPECT_GE(14, sim_counts(self->sim).bytes);
}

TEST_F(console, every_colour_is_visible)
{
	for (unsigned int colour = 31; colour <= 37; colour++)
		dprintf(self->tty, "\033[0;%umA\033[1mB\n", colour);

	EXPECT_TRUE(glass_reads(self->sim, self->tty, "AB\nAB\nAB\nAB\nAB\nAB\nAB"));
}

TEST_F(console, every_pair_of_colours_is_readable)
{
	/* Plain, bold, dim, italic, underlined, blinking and reversed */
	static const unsigned int styles[] = { 0, 1, 2, 3, 4, 5, 7 };
	struct console_font_op font = read_font(self->tty);

	for (unsigned int i = 0; i < ARRAY_SIZE(styles); i++) {
		const struct sim_dots *dots;

		for (unsigned int pair = 0; pair < 64; pair++)
			dprintf(self->tty, "\033[%u;%uH\033[0;%u;3%u;4%umR", 1 + pair / 8,
				1 + pair % 8, styles[i], pair % 8, pair / 8);
		sleep_ms(SETTLE_MS);

		dots = sim_dots(self->sim);
		for (unsigned int pair = 0; pair < 64; pair++) {
			unsigned int text = pair % 8, background = pair / 8;

			/* The console makes italics green and underlining cyan. */
			if (background == (styles[i] == 3 ? 2 : styles[i] == 4 ? 6 : text))
				continue;
			EXPECT_NE(UNREADABLE, how_shown(dots, &font, text, background, "R"))
				TH_LOG("ESC[%u;3%u;4%um", styles[i], text, background);
		}
	}
}

TEST_F(console, a_background_is_the_same_erased_written_and_under_hidden_text)
{
	struct console_font_op font = read_font(self->tty);

	for (unsigned int background = 0; background < 8; background++)
		dprintf(self->tty, "\033[%uH\033[0;1;4%um\033[K \033[22;3%umX", 1 + background,
			background, background);
	sleep_ms(SETTLE_MS);

	for (unsigned int background = 0; background < 8; background++) {
		/* The light backgrounds are green, brown, cyan and white. */
		bool light = background & 2;

		EXPECT_EQ(light ? ON_DRIVEN : ON_CLEAR,
			  how_shown(sim_dots(self->sim), &font, 0, background, "    "));
	}
}

TEST_F(console, coloured_ls_is_legible)
{
	ASSERT_EQ(0, system("mkdir -p /tmp/ls/photos"));
	ASSERT_EQ(0, chdir("/tmp/ls"));
	ASSERT_EQ(0, system("ln -sfn photos link && touch notes.txt run.sh && chmod +x run.sh"));
	ASSERT_EQ(0, system("ls -1 --color=always | tee " TTY " | grep -q '1;34m'"));

	EXPECT_TRUE(glass_reads(self->sim, self->tty, "link\nnotes.txt\nphotos\nrun.sh"));
	EXPECT_EQ(0, photograph(self->sim, "ls", variant->font));
}

TEST_F(console, con2fbmap_moves_it_to_a_second_panel)
{
	struct sim *second = sim_plug("second");

	ASSERT_STREQ("/dev/fb1", sim_fb(second));
	ASSERT_EQ(0, system("con2fbmap 2 1"));
	ASSERT_EQ(0, set_font(variant->font));
	dprintf(self->tty, "\033cmoved");
	EXPECT_TRUE(glass_reads(second, self->tty, "moved"));

	/* The console comes back by itself. */
	sim_unplug(second);
	dprintf(self->tty, "\033cback");
	EXPECT_TRUE(glass_reads(self->sim, self->tty, "back"));
}

TEST_F(console, stays_on_the_first_framebuffer_until_the_manuals_steps)
{
	struct sim *second = sim_plug("second");

	dprintf(self->tty, "first");
	EXPECT_TRUE(glass_reads(self->sim, self->tty, "first"));
	EXPECT_TRUE(glass_reads(second, self->tty, ""));

	ASSERT_EQ(0, system("chvt 1 && sh -e /etc/move-console.sh"));
	dprintf(self->tty, "\033ctwenty-four in each row.");
	EXPECT_TRUE(glass_reads(second, self->tty, "twenty-four in each row."));
	sim_unplug(second);
}

TEST_F(console, outlasts_an_outage)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	dprintf(self->tty, "kept");
	sleep_ms(SETTLE_MS);
	sim_mend(self->sim);

	EXPECT_TRUE(glass_reads(self->sim, self->tty, "kept"));
}

TEST(the_console_follows_a_quarter_turn)
{
	struct sim *sim = sim_attach("board/st7548");
	int tty = open_console(NULL);
	struct winsize size;

	ASSERT_EQ(0, sim_set(sim, "rotate", "90"));
	ASSERT_EQ(0, ioctl(tty, TIOCGWINSZ, &size));
	EXPECT_EQ(8, size.ws_col);
	EXPECT_EQ(12, size.ws_row);

	ASSERT_EQ(0, sim_set(sim, "rotate", "0"));
	dprintf(tty, "\033cupright");
	EXPECT_TRUE(glass_reads(sim, tty, "upright"));
}

TEST_F(console, keeps_its_font_and_text_over_a_quarter_turn)
{
	struct console_font_op before = read_font(self->tty);
	struct winsize size;

	dprintf(self->tty, SHOW_CURSOR "kept");
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	ASSERT_EQ(0, ioctl(self->tty, TIOCGWINSZ, &size));
	EXPECT_EQ(PANEL_HEIGHT / before.width, size.ws_col);
	EXPECT_EQ(PANEL_WIDTH / before.height, size.ws_row);
	dprintf(self->tty, HIDE_CURSOR);
	EXPECT_TRUE(turned_glass_reads(self->sim, self->tty, 90, "kept"));

	ASSERT_EQ(0, sim_set(self->sim, "rotate", "0"));
	EXPECT_EQ(before.width, read_font(self->tty).width);
	EXPECT_TRUE(glass_reads(self->sim, self->tty, "kept"));
}

/* The board's panel with the console on it, and with the blinking cursor that users have */
FIXTURE(turn) {
	struct sim *sim;
	int tty;
};

FIXTURE_SETUP(turn)
{
	self->sim = sim_attach("board/st7548");
	self->tty = open_console(NULL);
	dprintf(self->tty, SHOW_CURSOR "text");
	sleep_ms(SETTLE_MS);
}

FIXTURE_TEARDOWN(turn)
{
	ioctl(self->tty, KDSETMODE, KD_TEXT);
	write_file(FBCON_BIND, "1");
	write_file(BLANK, "0");
	sim_set(self->sim, "rotate", "0");
	close(self->tty);
	sim_close(self->sim);
}

static bool stays_clear(struct sim *sim)
{
	struct picture clear;

	picture_blank(&clear, PANEL_WIDTH, PANEL_HEIGHT);
	sim_mark(sim);
	sleep_ms(2 * SETTLE_MS);

	return glass_shows(sim, &clear) && !sim_counts(sim).bytes;
}

TEST_F(turn, the_group_video_keeps_blank)
{
	struct stat status;

	/* Otherwise the rules for the driver's binding could run after the turn. */
	ASSERT_EQ(0, system("udevadm settle"));
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	ASSERT_EQ(0, system("udevadm settle"));

	ASSERT_EQ(0, stat(BLANK, &status));
	EXPECT_EQ(getgrnam("video")->gr_gid, status.st_gid);
	EXPECT_EQ(0664, status.st_mode & ALLPERMS);
}

/* This is how "lcdctl console --off" stops the console when the panel is the only screen. */
TEST_F(turn, a_stopped_console_stays_stopped)
{
	char bound[4];

	ASSERT_EQ(0, write_file(FBCON_BIND, "0"));
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	dprintf(self->tty, "hidden");

	EXPECT_TRUE(stays_clear(self->sim));
	ASSERT_LT(0, read_file(FBCON_BIND, bound, sizeof(bound)));
	EXPECT_STREQ("0", bound);

	ASSERT_EQ(0, write_file(FBCON_BIND, "1"));
	dprintf(self->tty, "\033cstarted");
	EXPECT_TRUE(turned_glass_reads(self->sim, self->tty, 90, "started"));
}

TEST_F(turn, a_console_in_graphics_mode_stays_hidden_and_comes_back_turned)
{
	struct winsize size;

	ASSERT_EQ(0, ioctl(self->tty, KDSETMODE, KD_GRAPHICS));
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	EXPECT_TRUE(stays_clear(self->sim));

	ASSERT_EQ(0, ioctl(self->tty, KDSETMODE, KD_TEXT));
	ASSERT_EQ(0, ioctl(self->tty, TIOCGWINSZ, &size));
	EXPECT_EQ(8, size.ws_col);
	dprintf(self->tty, HIDE_CURSOR);
	EXPECT_TRUE(turned_glass_reads(self->sim, self->tty, 90, "text"));
}

TEST_F(turn, a_panel_that_is_off_stays_off_under_the_console)
{
	ASSERT_EQ(0, write_file(BLANK, "4"));
	sim_mark(self->sim);
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	sleep_ms(2 * SETTLE_MS);
	EXPECT_EQ(0, sim_state(self->sim)->lit);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);

	ASSERT_EQ(0, write_file(BLANK, "0"));
	dprintf(self->tty, HIDE_CURSOR);
	EXPECT_TRUE(turned_glass_reads(self->sim, self->tty, 90, "text"));
}

TEST_F(turn, a_console_stays_on_the_framebuffer_that_it_was_moved_to)
{
	struct sim *second = sim_plug("second");

	ASSERT_EQ(0, system("con2fbmap 2 1"));
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	ASSERT_EQ(0, sim_set(second, "rotate", "270"));
	dprintf(self->tty, "\033cmoved");

	EXPECT_TRUE(turned_glass_reads(second, self->tty, 270, "moved"));
	EXPECT_EQ(0, system("con2fbmap 1 | grep -q 'framebuffer 0'"));
	sim_unplug(second);
}

TEST_F(turn, is_refused_if_the_font_would_not_fit)
{
	struct console_font_op wide = { KD_FONT_OP_SET, .width = 16, .height = 8, 256, glyphs[0] };
	struct sim *strip = sim_plug("strip");

	ASSERT_EQ(0, system("con2fbmap 2 1"));
	memset(glyphs, 0xff, sizeof(glyphs));
	ASSERT_EQ(0, ioctl(self->tty, KDFONTOP, &wide));
	EXPECT_EQ(-EINVAL, sim_set(strip, "rotate", "90"));
	EXPECT_EQ(0, sim_get_long(strip, "rotate"));

	close(open_console(NULL));
	dprintf(self->tty, "as it was");
	EXPECT_TRUE(glass_reads(strip, self->tty, "as it was"));
	sim_unplug(strip);
}

/* Only the smallest font has room for a menu. */
TEST(whiptails_selected_item_stands_out)
{
	struct sim *sim = sim_attach("board/st7548");
	int tty = open_console("bolymin-4x6");

	ASSERT_EQ(0, system("timeout 5 whiptail " MENU " <>" TTY " >&0 &"));

	EXPECT_TRUE(WAIT_UNTIL(find_text(sim, tty, "Reboot") == ON_DRIVEN, 4000));
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(ON_CLEAR, find_text(sim, tty, "Network"));
	EXPECT_EQ(ON_DRIVEN, find_text(sim, tty, "Display"));
	EXPECT_EQ(0, photograph(sim, "whiptail", "bolymin-4x6"));
	sleep_ms(6000);
}

TEST_HARNESS_MAIN
