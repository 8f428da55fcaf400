// SPDX-License-Identifier: GPL-2.0-only
/* fbcon on the board's panel, with the kernel's font and with ours. */

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "../kselftest_harness.h"
#include "picture.h"

#define TTY_NUMBER	2
#define TTY		"/dev/tty2"
#define MAX_GLYPHS	512
#define GLYPH_STRIDE	32
#define SETTLE_MS	300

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

FIXTURE_SETUP(console)
{
	char kernel_messages_to_tty1[] = { TIOCL_SETKMSGREDIRECT, 1 };
	struct console_font_op default_font = { KD_FONT_OP_SET_DEFAULT };

	self->sim = sim_attach("board/st7548");
	self->tty = open(TTY, O_RDWR | O_NOCTTY);
	ASSERT_EQ(0, ioctl(self->tty, TIOCLINUX, kernel_messages_to_tty1));
	ASSERT_EQ(0, ioctl(self->tty, VT_ACTIVATE, TTY_NUMBER));
	ASSERT_EQ(0, ioctl(self->tty, VT_WAITACTIVE, TTY_NUMBER));
	ASSERT_EQ(0, ioctl(self->tty, KDFONTOP, &default_font));
	ASSERT_EQ(0, set_font(variant->font));

	dprintf(self->tty, "\033c");
	sleep_ms(SETTLE_MS);
}

FIXTURE_TEARDOWN(console)
{
	close(self->tty);
	sim_close(self->sim);
}

/* Whether the glass comes to show ASCII @text in the console's font, and nothing else */
static bool reads(struct sim *sim, int tty, const char *text)
{
	static uint8_t glyphs[MAX_GLYPHS][GLYPH_STRIDE];
	struct console_font_op font = {
		KD_FONT_OP_GET, .width = 8, .height = GLYPH_STRIDE, MAX_GLYPHS, glyphs[0],
	};
	unsigned int left = 0, top = 0;
	struct picture picture;

	if (ioctl(tty, KDFONTOP, &font))
		die("cannot read the font: %m");

	picture_blank(&picture, PANEL_WIDTH, PANEL_HEIGHT);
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

	return glass_becomes(sim, &picture, RECOVERY_MS);
}

/* Drawing the module takes longer than the test, so only on request. */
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
	EXPECT_TRUE(reads(self->sim, self->tty, "\nDebian\npi login:"));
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

	EXPECT_TRUE(reads(self->sim, self->tty, expected));
	EXPECT_GE(214, sim_counts(self->sim).bytes);
	EXPECT_EQ(0, photograph(self->sim, "log", variant->font));
}

TEST_F(console, a_character_takes_at_most_14_bytes)
{
	sim_mark(self->sim);
	dprintf(self->tty, "M");

	EXPECT_TRUE(reads(self->sim, self->tty, "M"));
	EXPECT_LT(0, sim_counts(self->sim).bytes);
	EXPECT_GE(14, sim_counts(self->sim).bytes);
}

TEST_F(console, every_colour_is_visible)
{
	for (unsigned int colour = 31; colour <= 37; colour++)
		dprintf(self->tty, "\033[0;%umA\033[1mB\n", colour);

	EXPECT_TRUE(reads(self->sim, self->tty, "AB\nAB\nAB\nAB\nAB\nAB\nAB"));
}

TEST_F(console, coloured_ls_is_legible)
{
	ASSERT_EQ(0, system("mkdir -p /tmp/ls/photos"));
	ASSERT_EQ(0, chdir("/tmp/ls"));
	ASSERT_EQ(0, system("ln -sfn photos link && touch notes.txt run.sh && chmod +x run.sh"));
	ASSERT_EQ(0, system("ls -1 --color=always | tee " TTY " | grep -q '1;34m'"));

	EXPECT_TRUE(reads(self->sim, self->tty, "link\nnotes.txt\nphotos\nrun.sh"));
	EXPECT_EQ(0, photograph(self->sim, "ls", variant->font));
}

TEST_F(console, con2fbmap_moves_it_to_a_second_panel)
{
	struct sim *second = sim_plug("second");

	ASSERT_STREQ("/dev/fb1", sim_fb(second));
	ASSERT_EQ(0, system("con2fbmap 2 1"));
	ASSERT_EQ(0, set_font(variant->font));
	dprintf(self->tty, "\033cmoved");
	EXPECT_TRUE(reads(second, self->tty, "moved"));

	/* The console comes back by itself. */
	sim_unplug(second);
	dprintf(self->tty, "\033cback");
	EXPECT_TRUE(reads(self->sim, self->tty, "back"));
}

TEST_F(console, outlasts_an_outage)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	dprintf(self->tty, "kept");
	sleep_ms(SETTLE_MS);
	sim_mend(self->sim);

	EXPECT_TRUE(reads(self->sim, self->tty, "kept"));
}

TEST_HARNESS_MAIN
