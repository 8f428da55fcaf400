// SPDX-License-Identifier: GPL-2.0-only
/* Text and animations on the panel. */

#include <fcntl.h>

#include "../kselftest_harness.h"
#include "pipe.h"

#define WIDTH	98
#define HEIGHT	64
#define FONT	"/usr/share/consolefonts/bolymin-6x8.psf"
#define GIF	"/tmp/gif"
#define PIXBUF	"/usr/lib/*/gdk-pixbuf-2.0"
#define LOADERS	"/tmp/loaders.cache"

static struct sim_dots copy_of(struct sim *sim)
{
	return *sim_dots(sim);
}

static bool shows(struct sim *sim, const struct sim_dots *wanted)
{
	return !memcmp(sim_dots(sim)->at, wanted->at, sizeof(wanted->at));
}

static int dark_dots(struct sim *sim, int left, int width)
{
	const struct sim_dots *dots = sim_dots(sim);
	int dark = 0;

	for (int y = 0; y < HEIGHT; y++)
		for (int x = left; x < left + width; x++)
			dark += dots->at[y][x];
	return dark;
}

/* Returns the dots that the kernel's own console draws for @text, in one of our fonts. */
static struct sim_dots on_console(struct sim *sim, const char *font, const char *text)
{
	struct sim_dots dots;

	if (lcdctl("console", "--font", font) || write_file("/dev/tty1", "\033[H\033[2J%s", text))
		die("no console: %s", output());
	sleep_ms(500);
	dots = copy_of(sim);
	if (!dark_dots(sim, 0, WIDTH) || lcdctl("console", "--off"))
		die("the console drew nothing, or stays: %s", output());
	return dots;
}

TEST(text_is_as_the_console_draws_it)
{
	struct sim *sim = sim_plug("panel");
	struct sim_dots small = on_console(sim, "4x6", "Zażółć\r\n\nПривет 21°");
	struct sim_dots large = on_console(sim, "6x8", "top\r\n       Ω\r\n\n\n\n\n\nlast");

	EXPECT_QUIET("text", "--font=4x6", "Zażółć", "", "Привет 21°");
	EXPECT_TRUE(shows(sim, &small));

	EXPECT_QUIET("text", "top", "to be replaced");
	EXPECT_QUIET("text", "--row=2", "--centre", "Ω");
	EXPECT_QUIET("text", "--row=8", "--font", FONT, "last");
	EXPECT_TRUE(shows(sim, &large));
	ASSERT_EQ(0, sim_set(sim, "invert", "1"));
	EXPECT_QUIET("text", "top", "       Ω");
	EXPECT_QUIET("text", "--row=8", "last");
	EXPECT_TRUE(shows(sim, &large));

	EXPECT_REFUSED(BAD_USAGE, "--row must be a whole number from 1 to 8", "text", "-r9", "x");
	EXPECT_REFUSED(FAILED, "not a whole PSF font", "text", "--font=/etc/passwd", "x");
	EXPECT_REFUSED(FAILED, "fb0 is not a text display", "text", "-dfb0", "-g", "x");
}

TEST(big_text_has_every_dot_doubled)
{
	struct sim *sim = sim_plug("panel");
	struct sim_dots plain, big;
	int wrong = 0;

	EXPECT_EQ(0, lcdctl("text", "12:34:56", "-7.5°C"));
	plain = copy_of(sim);
	EXPECT_EQ(0, lcdctl("text", "--big", "12:34:56", "-7.5°C"));
	big = copy_of(sim);
	for (int y = 0; y < HEIGHT; y++)
		for (int x = 0; x < WIDTH; x++)
			wrong += big.at[y][x] != plain.at[y / 2][x / 2];
	EXPECT_EQ(0, wrong);
	EXPECT_LT(100, dark_dots(sim, 0, WIDTH));
}

TEST(a_bar_and_signs_need_no_system_font)
{
	struct sim *sim = sim_plug("panel");
	const struct sim_dots *dots;

	hide_folder("/usr/share/fonts");
	ASSERT_EQ(0, lcdctl("console", "--off"));
	EXPECT_QUIET("text", "♪ ⏸ ▁▃▅ ⛅");
	EXPECT_QUIET("bar", "50");
	dots = sim_dots(sim);
	for (int x = 0; x < 96; x++) {
		EXPECT_EQ(1, dots->at[56][x]);
		EXPECT_EQ(x < 48 || x == 95, dots->at[59][x]);
	}
	for (int y = 0; y < 8; y++)
		EXPECT_EQ(y >= 5, dots->at[y][30]);
}

TEST(a_marquee_may_start_in_an_outage_on_the_panel)
{
	struct sim *sim = sim_plug("panel");
	struct sim_dots wanted;
	pid_t marquee;

	ASSERT_EQ(0, lcdctl("console", "--off"));
	ASSERT_EQ(0, lcdctl("text", "line that is too"));
	wanted = copy_of(sim);
	ASSERT_EQ(0, lcdctl("clear"));

	sim_fail(sim, SIM_ABSENT, 0);
	marquee = start(WORDS("text", "--marquee", "a line that is too long"));
	EXPECT_TRUE(wait_for_message("fb0 does not answer"));
	sim_mend(sim);
	EXPECT_TRUE(wait_for_message("fb0 is back"));
	EXPECT_TRUE(WAIT_FOR_STEP(shows(sim, &wanted), 4 * TIMEOUT_MS));
	EXPECT_EQ(0, lcdctl("clear"));
	EXPECT_EQ(0, finish(marquee));
}

TEST(a_log_outlives_an_outage_and_a_marquee_gives_way)
{
	struct sim *sim = sim_plug("panel");
	struct sim_dots wanted;
	struct piped log;
	pid_t marquee;

	ASSERT_EQ(0, lcdctl("text", "--row=7", "two", "three"));
	wanted = copy_of(sim);
	log = start_piped(WORDS("text", "--follow", "--row=7"));
	dprintf(log.fd, "one\ntwo\n");
	ASSERT_TRUE(WAIT_UNTIL(!shows(sim, &wanted), TIMEOUT_MS));
	sim_fail(sim, SIM_ABSENT, 0);
	dprintf(log.fd, "three\n");
	EXPECT_TRUE(wait_for_message("fb0 does not answer"));
	sleep_ms(500);
	sim_mend(sim);
	EXPECT_TRUE(WAIT_UNTIL(shows(sim, &wanted), TIMEOUT_MS));
	EXPECT_EQ(0, finish_piped(log));

	ASSERT_EQ(0, lcdctl("text", "--row=7", "line that is too", "beside"));
	wanted = copy_of(sim);
	marquee = start(WORDS("text", "--row=7", "--marquee", "a line that is too long"));
	ASSERT_TRUE(WAIT_UNTIL(!shows(sim, &wanted), TIMEOUT_MS));
	EXPECT_TRUE(WAIT_FOR_STEP(shows(sim, &wanted), TIMEOUT_MS));
	EXPECT_EQ(0, lcdctl("clear"));
	EXPECT_EQ(0, finish(marquee));
	EXPECT_EQ(0, dark_dots(sim, 0, WIDTH));
}

TEST(a_panel_that_is_off_wakes_for_a_picture_alone)
{
	struct sim *sim = sim_plug("panel");

	ASSERT_EQ(0, lcdctl("console", "--off"));
	ASSERT_EQ(0, lcdctl("off"));
	sim_mark(sim);
	EXPECT_EQ(0, lcdctl("text", "night"));
	EXPECT_TRUE(said("fb0 is off"));
	EXPECT_EQ(0, lcdctl("clear"));
	give_text("P1 2 1 1 0");
	EXPECT_EQ(0, lcdctl("image", "--keep-off", "-sstretch", "-"));
	EXPECT_EQ(0, sim_counts(sim).glass_changes);
	EXPECT_FALSE(sim_state(sim)->lit);

	EXPECT_QUIET("on");
	EXPECT_EQ(WIDTH / 2 * HEIGHT, dark_dots(sim, 0, WIDTH));
	EXPECT_QUIET("off");
	give_text("P1 1 1 1");
	EXPECT_EQ(0, lcdctl("image", "-sstretch", "-"));
	EXPECT_EQ(WIDTH * HEIGHT, dark_dots(sim, 0, WIDTH));
}

TEST(nothing_succeeds_behind_a_kms_program)
{
	static const char *const commands[] = { "off", "on", "clear", "text" };
	int card = open(sim_card(sim_plug("panel")), O_RDWR);

	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		EXPECT_REFUSED(FAILED, "another KMS program is using fb0", commands[i]);
	close(card);
}

/* One pixel of a GIF that has two, black (0x44) or white (0x4c), for @delay hundredths */
#define FRAME(x, colour, delay) \
	"!\xf9\4\4" delay "\0\0\0," x "\0\0\0\1\0\1\0\0\2\2" colour "\1\0"

/* Waits until each half of the glass is dark or clear as given. Returns when it changed, in ms. */
static uint64_t wait_for_halves(struct sim *sim, bool left, bool right)
{
	const int half = WIDTH / 2, dots = half * HEIGHT;

	if (!WAIT_UNTIL(dark_dots(sim, 0, half) == left * dots &&
			dark_dots(sim, half, half) == right * dots, TIMEOUT_MS))
		die("the halves never were %d and %d: %s", left, right, output());
	return sim_counts(sim).changed_ns / 1000000;
}

TEST(a_gif_plays_on_request_at_its_own_pace)
{
	static const char gif[] = "GIF89a\2\0\1\0\x80\0\0\0\0\0\xff\xff\xff"
		FRAME("\0", "\x44", "\x32") FRAME("\1", "\x44", "\x64") FRAME("\0", "\x4c", "\x32");
	struct sim *sim = sim_plug("panel");
	uint64_t second;
	pid_t child;

	/* Installing the package would have listed its loaders. */
	ASSERT_EQ(0, system(PIXBUF "/*-query-loaders " PIXBUF "/*/loaders/*-gif.so >" LOADERS));
	setenv("GDK_PIXBUF_MODULE_FILE", LOADERS, true);
	give_text("II*\0");
	EXPECT_REFUSED(FAILED, "no loader for TIFF files; convert it", "image", "-");

	save_file(GIF, gif, sizeof(gif) - 1);
	EXPECT_EQ(0, lcdctl("image", "-sstretch", GIF));
	wait_for_halves(sim, true, false);

	child = start(WORDS("image", "-sstretch", "--animate", "--rounds=2", GIF));
	for (int round = 0; round < 2; round++) {
		wait_for_halves(sim, true, false);
		second = wait_for_halves(sim, true, true);
		EXPECT_GT(100, labs((long)(wait_for_halves(sim, false, true) - second) - 1000));
	}
	EXPECT_EQ(0, finish(child));
	wait_for_halves(sim, false, true);

	child = start(WORDS("image", "-sstretch", "--animate", GIF));
	wait_for_halves(sim, true, true);
	EXPECT_EQ(0, lcdctl("clear"));
	EXPECT_EQ(0, finish(child));
	wait_for_halves(sim, false, false);
}

TEST_HARNESS_MAIN
