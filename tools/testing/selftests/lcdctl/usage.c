// SPDX-License-Identifier: GPL-2.0-only
/* Help, bad options, "list", the choice of a display, and what reaches the terminal. */

#include <fcntl.h>
#include <libgen.h>
#include <pty.h>
#include <sys/prctl.h>
#include <sys/stat.h>

#include "../kselftest_harness.h"
#include "run.h"

#define MAN_PAGE	"/usr/local/share/man/man1/lcdctl.1"

/* Returns the manual's text from @heading to the next heading, without roff's backslashes. */
static char *manual_section(const char *heading)
{
	static char page[16384];
	char *end = page, *section;

	if (read_file(MAN_PAGE, page, sizeof(page)) < 0)
		die("no man page");
	for (const char *c = page; *c; c++)
		if (*c != '\\')
			*end++ = *c;
	*end = 0;

	section = strstr(page, heading);
	if (!section)
		die("the man page lacks %s", heading);
	end = strstr(section, "\n.S");
	*end = 0;
	return section;
}

TEST(every_command_and_option_is_in_help_and_manual)
{
	char *overview, command[16];
	int count = 0;

	ASSERT_EQ(0, lcdctl("--help"));
	overview = strstr(strdup(output()), "Commands:");

	for (; (overview = strstr(overview + 1, "\n  ")); count++) {
		const char *section, *line;
		char text[64];

		if (sscanf(overview, "%15s", command) != 1)
			die("no command in %s", overview);
		sprintf(text, ".SS %s", command);
		section = manual_section(text);

		ASSERT_EQ(0, lcdctl(command, "--help"));
		sprintf(text, "Usage: lcdctl %s [OPTION]...", command);
		EXPECT_TRUE(said(text));
		ASSERT_TRUE(said("-h, --help"));
		for (line = output(); (line = strstr(line + 1, "\n  -"));) {
			if (sscanf(line, " -%*c, %63[a-z-]", text) != 1)
				die("no long option in %s", line);
			if (strcmp(text, "--help") && strcmp(text, "--device"))
				EXPECT_NE(NULL, strstr(section, text))
					TH_LOG("%s %s is not in the man page", command, text);
		}
	}
	EXPECT_LE(12, count);
}

TEST(bad_usage_names_the_word)
{
	EXPECT_REFUSED(BAD_USAGE, "no command given");
	EXPECT_REFUSED(BAD_USAGE, "unknown command 'txet'", "txet");
	EXPECT_REFUSED(BAD_USAGE, "the command comes first", "-d", "lcd0", "text");
	EXPECT_REFUSED(BAD_USAGE, "unknown option '--bold' Try 'lcdctl text", "text", "--bold");
	EXPECT_REFUSED(BAD_USAGE, "--row needs a value", "text", "-r");
	EXPECT_REFUSED(BAD_USAGE, "--centre cannot go with --right", "text", "-c", "-R", "x");
	EXPECT_REFUSED(BAD_USAGE, "either --file or text", "text", "-f", "a", "b");
	EXPECT_REFUSED(BAD_USAGE, "need --marquee", "text", "--step=5", "x");
	EXPECT_REFUSED(BAD_USAGE, "--follow reads standard input", "text", "-F", "x");
	EXPECT_REFUSED(BAD_USAGE, "--rounds needs --animate", "image", "-r1", "a");
	EXPECT_REFUSED(BAD_USAGE, "image needs FILE", "image");
	EXPECT_REFUSED(BAD_USAGE, "unexpected argument 'b'", "image", "a", "b");
	EXPECT_REFUSED(BAD_USAGE, "--scale must be fit, fill, stretch or none, not 'big'",
		       "image", "--scale=big", "a");
	EXPECT_REFUSED(BAD_USAGE, "--threshold must be a whole number from 1 to 255, not '1e2'",
		       "image", "-t", "1e2", "a");
}

TEST(no_display_points_to_the_doctor)
{
	EXPECT_REFUSED(FAILED, "no display found; 'lcdctl doctor'", "list");
	EXPECT_REFUSED(FAILED, "no text display found; 'lcdctl doctor'", "text", "x");
	EXPECT_REFUSED(FAILED, "no graphic panel found; 'lcdctl doctor'", "image", "x");
}

TEST(list_describes_each_display)
{
	struct sim *i2c, *turned;
	char line[80];

	sim_plug("big");
	i2c = sim_plug("i2c");
	turned = sim_plug("turned");

	run_as_nobody();
	ASSERT_EQ(0, lcdctl("list"));
	EXPECT_TRUE(said("ERRORS lcd0 st7066u 20x4 GPIO european 80/100 0 lcd1"));
	sprintf(line, "lcd1 pcf2116 16x2 i2c-%d 0x3a pcf2116-c - 0", sim_state(i2c)->i2c_bus);
	EXPECT_TRUE(said(line));
	sprintf(line, "fb0 st7548 64x98 i2c-%d 0x3c - 242/252 0", sim_state(turned)->i2c_bus);
	EXPECT_TRUE(said(line));

	ASSERT_EQ(0, lcdctl("list", "--names"));
	EXPECT_STREQ("lcd0\nlcd1\nfb0", output());
}

TEST(a_display_has_many_names)
{
	struct sim *first = sim_plug("plain"), *second = sim_plug("i2c");
	const char *const names[] = {
		"lcd1", "/dev/lcd1", "/tmp/link", "pcf2116", basename(strdup(sim_device(second))),
	};

	ASSERT_EQ(0, symlink("/dev/lcd1", "/tmp/link"));
	EXPECT_QUIET("text", "default");
	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		char text[] = { 'A' + i, 0 }, glass[] = { 'A' + i, '\n', 0 };

		EXPECT_QUIET("text", "-d", names[i], text);
		EXPECT_STREQ(glass, sim_text(second));
	}
	EXPECT_STREQ("default\n", sim_text(first));

	EXPECT_REFUSED(FAILED, "no display 'lcd7'; choose from lcd0, lcd1", "text", "-dlcd7", "x");
	EXPECT_REFUSED(FAILED, "no display '/tmp'", "text", "-d/tmp", "x");
	EXPECT_REFUSED(FAILED, "lcd0 is not a graphic panel", "image", "-dlcd0", "x");
	run_as_nobody();
	EXPECT_REFUSED(FAILED, "permission denied; join the group 'video'", "text", "x");
}

TEST(a_name_cannot_control_the_terminal)
{
	const char *folder = "/tmp/\033[2J";

	sim_plug("plain");
	sim_plug("panel");
	ASSERT_EQ(0, mkdir(folder, 0755));
	EXPECT_REFUSED(FAILED, "no display '/tmp/\\x1b[2J'", "clear", "-d", folder);
	EXPECT_REFUSED(FAILED, "/tmp/\\x1b[2J: Is a directory", "image", folder);
	EXPECT_REFUSED(FAILED, "/tmp/\\x1b[2J: Is a directory", "text", "-f", folder);

	/* Here the complaint comes from setfont. */
	EXPECT_REFUSED(FAILED, "setfont could not load", "console", "-n", "-f", folder);
	EXPECT_EQ(NULL, strchr(output(), '\033'));
	ASSERT_EQ(0, symlink("/usr/share/consolefonts/bolymin-6x8.psf", "/tmp/\033[2J/font"));
	EXPECT_EQ(0, lcdctl("console", "-f", "/tmp/\033[2J/font"));
	EXPECT_TRUE(said("with 16x8 characters"));
}

/* Runs a shell command on a terminal where @keys were typed. Returns what the terminal got. */
static const char *on_terminal(const char *command, const char *keys)
{
	static char screen[8192];
	int master, terminal;
	size_t size = 0;
	ssize_t got;
	pid_t child;

	if (openpty(&master, &terminal, NULL, NULL, NULL) || dprintf(master, "%s", keys) < 0)
		die("no terminal: %m");
	snprintf(screen, sizeof(screen), "%s >&0", command);
	child = start_on(terminal, (const char *const[]){ "sh", "-c", screen, NULL });
	close(terminal);
	while ((got = read(master, screen + size, sizeof(screen) - 1 - size)) > 0)
		size += got;
	screen[size] = 0;
	finish(child);
	close(master);
	return screen;
}

TEST(a_process_name_cannot_control_the_terminal)
{
	int fd = open(sim_fb(sim_plug("panel")), O_RDWR);
	const char *screen;

	ASSERT_EQ(0, prctl(PR_SET_NAME, "caf\u00e9\033[2J"));
	screen = on_terminal("lcdctl doctor --no-pattern -d fb0", "");
	EXPECT_NE(NULL, strstr(screen, "caf\u00e9\\x1b[2J")) TH_LOG("%s", screen);
	EXPECT_EQ(NULL, strchr(screen, '\033'));
	close(fd);
}

TEST(a_prompt_still_redraws_its_line)
{
	sim_plug("panel");
	EXPECT_NE(NULL, strstr(on_terminal("lcdctl contrast --tune", "+\n"),
			       "(10.20 V)\033[K\rfb0: 243 of 252 (10.23 V)\033[K"));
}

TEST_HARNESS_MAIN
