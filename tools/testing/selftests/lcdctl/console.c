// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "run.h"

/* An inverse space: a solid cell in any font. */
#define SOLID_CELL	"\033[H\033[2J\033[7m \033[m"
#define SETTLE_MS	500

static bool shows_only_a_cell(struct sim *sim, int width, int height)
{
	const struct sim_dots *dots = sim_dots(sim);

	for (int y = 0; y < dots->height; y++)
		for (int x = 0; x < dots->width; x++)
			if (dots->at[y][x] != (x < width && y < height))
				return false;
	return true;
}

static bool console_draws_cell(struct sim *sim, const char *tty, int width, int height)
{
	if (write_file(tty, SOLID_CELL))
		die("cannot write to %s", tty);
	sleep_ms(SETTLE_MS);
	return shows_only_a_cell(sim, width, height);
}

TEST(fonts_set_the_size_of_a_cell)
{
	struct sim *sim = sim_plug("panel");

	EXPECT_EQ(0, lcdctl("console", "1"));
	EXPECT_TRUE(said("/dev/tty1 is on fb0, with 24x10 characters"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 4, 6));
	EXPECT_EQ(0, lcdctl("console", "--font=6x8"));
	EXPECT_TRUE(said("16x8 characters"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 6, 8));
	EXPECT_EQ(0, lcdctl("console", "--font=keep"));
	EXPECT_TRUE(said("16x8 characters"));

	EXPECT_EQ(0, lcdctl("console", "-n", "-f/usr/share/consolefonts/bolymin-4x6.psf", "3"));
	EXPECT_TRUE(said("/dev/tty3 is on fb0, with 24x10 characters"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 6, 8));
}

TEST(off_and_on_without_a_monitor)
{
	struct sim *sim = sim_plug("panel");

	give_text("P1 1 1 1");
	EXPECT_EQ(0, lcdctl("image", "-"));
	EXPECT_TRUE(said("the console will draw over the picture"));

	EXPECT_QUIET("console", "--off");
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty0", 0, 0));
	give_text("P1 1 1 0");
	EXPECT_QUIET("image", "-");

	EXPECT_EQ(0, lcdctl("console"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty0", 4, 6));
}

TEST(from_a_monitor_and_back)
{
	struct sim *monitor = sim_plug("monitor"), *sim;

	ASSERT_TRUE(WAIT_UNTIL(sim_fb(monitor), 5000));
	sim = sim_plug("panel");
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty0", 0, 0));

	EXPECT_EQ(0, lcdctl("console", "2"));
	EXPECT_TRUE(said("/dev/tty2 is on fb1, with 24x10 characters"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty2", 4, 6));

	EXPECT_QUIET("console", "--off");
	sleep_ms(SETTLE_MS);
	sim_mark(monitor);
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty2", 0, 0));
	EXPECT_GT(sim_counts(monitor).bytes, 0);
}

/* As fbi and pygame do */
static pid_t start_graphical_program(const char *tty, bool guards_switches)
{
	struct vt_mode guarded = { .mode = VT_PROCESS, .relsig = SIGURG, .acqsig = SIGURG };
	pid_t child = fork();

	if (!child) {
		int fd = open(tty, O_RDWR | O_NOCTTY);

		ioctl(fd, KDSETMODE, KD_GRAPHICS);
		ioctl(fd, KDSKBMODE, K_MEDIUMRAW);
		if (guards_switches)
			ioctl(fd, VT_SETMODE, &guarded);
		for (;;)
			pause();
	}
	sleep_ms(SETTLE_MS);
	return child;
}

static void kill_hard(pid_t child)
{
	kill(child, SIGKILL);
	finish(child);
}

TEST(a_blanked_console_is_woken)
{
	struct sim *sim = sim_plug("panel");
	int tty = open("/dev/tty1", O_RDWR);

	EXPECT_EQ(0, lcdctl("console", "1"));
	ASSERT_EQ(0, ioctl(tty, TIOCLINUX, &(char){ TIOCL_BLANKSCREEN }));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 0, 0));
	EXPECT_EQ(0, lcdctl("console"));
	EXPECT_TRUE(shows_only_a_cell(sim, 4, 6));
}

TEST(after_a_graphical_program)
{
	struct sim *sim = sim_plug("panel");
	int tty, keyboard;
	pid_t program;

	EXPECT_EQ(0, lcdctl("console", "1"));
	program = start_graphical_program("/dev/tty1", true);
	EXPECT_REFUSED(FAILED, "is using /dev/tty1: console (pid", "console");
	EXPECT_REFUSED(FAILED, "leave /dev/tty1, which a program holds: console", "console", "2");
	kill_hard(program);
	EXPECT_EQ(0, lcdctl("console"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 4, 6));

	kill_hard(start_graphical_program("/dev/tty1", false));
	EXPECT_REFUSED(FAILED, "/dev/tty1, which was left in graphics mode", "console", "2");
	EXPECT_TRUE(said("sudo lcdctl console --device=fb0 1"));
	EXPECT_EQ(0, lcdctl("console", "--device=fb0", "1"));
	EXPECT_EQ(0, lcdctl("console", "2"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty2", 4, 6));

	tty = open("/dev/tty1", O_RDWR);
	EXPECT_EQ(0, ioctl(tty, KDGKBMODE, &keyboard));
	EXPECT_EQ(K_UNICODE, keyboard);
	EXPECT_EQ(0, lcdctl("console", "1"));
}

static void save_text(const char *path, const char *text)
{
	save_file(path, text, strlen(text));
}

/* Returns the path of the panel's saved choice, in a folder that only this test sees. */
static const char *choice_file(struct sim *sim)
{
	static char path[64];

	mkdir("/etc/lcdctl", 0755);
	hide_folder("/etc/lcdctl");
	sprintf(path, "/etc/lcdctl/console-%d-003c.conf", sim_state(sim)->i2c_bus);
	return path;
}

TEST(a_saved_choice_is_restored)
{
	struct sim *sim = sim_plug("panel");
	const char *path = choice_file(sim);
	char text[256];

	EXPECT_QUIET("console", "--restore");
	ASSERT_EQ(0, chdir("/usr/share/consolefonts"));
	EXPECT_EQ(0, lcdctl("console", "--save", "--font=bolymin-6x8.psf", "2"));
	EXPECT_TRUE(said("a boot script has to run 'lcdctl console --restore'"));
	ASSERT_LT(0, read_file(path, text, sizeof(text)));
	EXPECT_STREQ("\nconsole=2\nfont=/usr/share/consolefonts/bolymin-6x8.psf\nswitch=yes",
		     strchr(text, '\n'));

	/* A choice that fails is not saved. */
	ASSERT_EQ(0, chdir("/"));
	EXPECT_EQ(FAILED, lcdctl("console", "--save", "--font=/etc/passwd"));
	EXPECT_QUIET("console", "--off");
	EXPECT_EQ(0, lcdctl("console", "--restore"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty2", 6, 8));

	EXPECT_EQ(0, lcdctl("console", "--save", "--off"));
	EXPECT_EQ(0, lcdctl("console", "1"));
	EXPECT_QUIET("console", "--restore", "--device=fb0");
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty0", 0, 0));
	EXPECT_EQ(0, lcdctl("console", "1"));
}

TEST(a_saved_choice_may_be_edited)
{
	static const char *const mistakes[][2] = {
		{ "console=64", "line 1: console must be off, or from 1 to 63" },
		{ "\nconsole", "line 2: console must be" },
		{ "font=", "line 1: font must be" },
		{ "switch=1", "line 1: switch must be yes or no" },
		{ "# Mine\r\nfnot=4x6", "line 2: the names are console, font and switch" },
	};
	struct sim *sim = sim_plug("panel");
	const char *path = choice_file(sim);

	save_text(path, "\xef\xbb\xbf# Mine\r\n\r\n\tfont = 6x8 \r\n");
	EXPECT_EQ(0, lcdctl("console", "--restore"));
	EXPECT_TRUE(console_draws_cell(sim, "/dev/tty1", 6, 8));
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++) {
		save_text(path, mistakes[i][0]);
		EXPECT_REFUSED(FAILED, mistakes[i][1], "console", "--restore");
	}

	EXPECT_EQ(BAD_USAGE, lcdctl("console", "--restore", "--off"));
	run_as_nobody();
	EXPECT_REFUSED(FAILED, "--save needs root", "console", "--save");
	ASSERT_EQ(0, system("mount -o remount,ro /etc/lcdctl"));
	EXPECT_REFUSED(FAILED, "lasts only until the next reboot", "console", "--save");
}

TEST(what_is_missing_is_named)
{
	int tty = open("/dev/tty5", O_RDWR);

	sim_plug("panel");
	EXPECT_REFUSED(BAD_USAGE, "CONSOLE must be a whole number from 1 to 63", "console", "0");
	EXPECT_REFUSED(BAD_USAGE, "--font must be 4x6, 6x8, keep", "console", "-f9x9");
	EXPECT_REFUSED(FAILED, "none.psf: No such file", "console", "-fnone.psf");
	EXPECT_REFUSED(FAILED, "setfont could not load /etc/passwd", "console", "-f/etc/passwd");

	ASSERT_EQ(0, ioctl(tty, KDSETMODE, KD_GRAPHICS));
	EXPECT_REFUSED(FAILED, "graphical program is using /dev/tty5", "console", "5");
	ioctl(tty, KDSETMODE, KD_TEXT);

	setenv("PATH", "/usr/local/bin", 1);
	EXPECT_REFUSED(FAILED, "it is in the package kbd", "console");
	hide_folder("/usr/share/consolefonts");
	EXPECT_REFUSED(FAILED, "bolymin-4x6.psf is not in /usr/local/share/", "console");
}

TEST_HARNESS_MAIN
