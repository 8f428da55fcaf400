// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN as a file: openers, read(), O_NONBLOCK, poll() and fsync() */

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/uio.h>

#include "text.h"

#define ATOMIC_SIZE	4096

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, st7066u);
ON_RIG(lcd, pcf2116);

/* The simulator can stall the bus of these rigs. */
DISPLAY_FIXTURE(slow);
ON_RIG(slow, pcf2116);
ON_RIG(slow, backpack);
ON_RIG(slow, pcf8574);

static int poll_events(int fd, int timeout_ms)
{
	struct pollfd request = { .fd = fd, .events = POLLOUT };

	return poll(&request, 1, timeout_ms) < 0 ? -errno : request.revents;
}

TEST_F(lcd, screen_and_cursor_outlast_close)
{
	int fd = open_lcd(self->sim, O_WRONLY);

	put(fd, "one");
	close(fd);
	fd = open_lcd(self->sim, O_WRONLY | O_TRUNC);
	put(fd, " two");
	close(fd);
	fd = open_lcd(self->sim, O_WRONLY | O_APPEND);
	EXPECT_EQ(0, lseek(fd, 0, SEEK_END));
	put(fd, " three");
	close(fd);
	EXPECT_STREQ("one two three\n", sim_text(self->sim));
}

TEST_F(lcd, each_file_has_its_own_parser)
{
	int other = open_lcd(self->sim, O_WRONLY);

	put(self->fd, LCD "x3");
	put(other, "y1;");
	EXPECT_SHOWS("y1;\n   X", "y1;X");
	put(other, CSI);
	close(other);
	EXPECT_SHOWS("y1;\n   XH", "H");
}

TEST_F(lcd, another_writer_cuts_into_a_character)
{
	int other = open_lcd(self->sim, O_WRONLY);

	/* A raw code stays where it was written when another writer moves the cursor. */
	put(other, "21\xe1");
	put(self->fd, LCD "x0y1;ok");
	close(other);
	put(self->fd, "!");
	EXPECT_EQ(0xe1, sim_cell(self->sim, 2, 0).code);
	EXPECT_STREQ("ok!             ", sim_row(self->sim, 1));

	/* A character that a later write completes, here U+2019, stays where it began. */
	other = open_lcd(self->sim, O_WRONLY);
	put(other, "\fi\xe2\x80");
	put(self->fd, LCD "x0y1;ok");
	put(other, "\x99");
	EXPECT_STREQ("i'\nok", sim_text(self->sim));
	close(other);
}

TEST_F(lcd, read_gives_the_screen)
{
	char screen[64], text[128] = "";
	size_t len = 0;

	snprintf(screen, sizeof(screen), "%-16s\n30°C%12s\n", "I \001 Linux", "");
	put(self->fd, SCENE);

	/* A reader that takes its time still gets one screen. */
	while (read(self->fd, text + len, 1) == 1 && len++ < sizeof(screen))
		put(self->fd, "\fchanged");
	EXPECT_STREQ(screen, text);

	memset(text, 0, sizeof(text));
	EXPECT_EQ(34, pread(self->fd, text, sizeof(text), 0));
	snprintf(screen, sizeof(screen), "%-16s\n%16s\n", "changed", "");
	EXPECT_STREQ(screen, text);
}

TEST_F(lcd, read_decodes_raw_codes)
{
	bool is_pcf2116 = sim_state(self->sim)->model == SIM_PCF2116;
	char text[128] = "", expected[8];

	put(self->fd, is_pcf2116 ? "\x95\x10" : "\xa0\x10");
	put_utf8(put_utf8(expected, sim_cell(self->sim, 0, 0).unicode), SIM_CHAR_UNKNOWN);
	ASSERT_LT(0, read(self->fd, text, sizeof(text)));
	EXPECT_EQ(0, strncmp(expected, text, strlen(expected)));
}

TEST_F(lcd, reading_leaves_the_greeting)
{
	char text[128] = "";

	sim_mark(self->sim);
	EXPECT_EQ(0, write(self->fd, "", 0));
	ASSERT_LT(0, read(self->fd, text, sizeof(text)));
	EXPECT_NE(NULL, strstr(text, "ready"));
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
}

TEST_F(lcd, other_ioctls_are_refused)
{
	char termios[64];

	EXPECT_EQ(-1, ioctl(self->fd, TCGETS, termios));
	EXPECT_EQ(ENOTTY, errno);
}

TEST_F(lcd, writev_is_one_frame)
{
	struct iovec parts[] = { { "\f", 1 }, { "sa", 2 }, { "me", 2 } };

	put(self->fd, "same");
	sim_mark(self->sim);
	EXPECT_EQ(5, writev(self->fd, parts, ARRAY_SIZE(parts)));
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
}

/* Fills a row with one letter, a cell at either end of a write of the largest atomic size. */
static void write_rows_slowly(struct sim *sim, char letter)
{
	int fd = open_lcd(sim, O_WRONLY | O_NONBLOCK);
	char text[ATOMIC_SIZE];

	memset(text, '\r', sizeof(text));
	text[0] = '\f';
	text[1] = letter;
	memcpy(text + sizeof(text) - 4, CSI "C", 3);
	text[sizeof(text) - 1] = letter;

	for (int i = 0; i < 100; i++) {
		if (write(fd, text, sizeof(text)) != sizeof(text))
			_exit(1);
		sleep_us(letter);
	}
	_exit(0);
}

TEST_F(lcd, writes_of_4_kib_are_atomic)
{
	pid_t writers[2];
	char text[64];

	put(self->fd, "\faa");
	for (int i = 0; i < 2; i++) {
		writers[i] = fork();
		if (!writers[i])
			write_rows_slowly(self->sim, 'a' + i);
	}
	for (int i = 0; i < 500; i++) {
		ASSERT_LT(0, pread(self->fd, text, sizeof(text), 0));
		ASSERT_EQ(text[0], text[1]);
		sleep_us(30);
	}
	EXPECT_EQ(0, join(writers[0]));
	EXPECT_EQ(0, join(writers[1]));
}

TEST_F(slow, nonblocking_frames_coalesce)
{
	int fd = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	put(self->fd, "\fframe");
	EXPECT_EQ(POLLOUT, poll_events(fd, 0));

	/* The bus is stalled, so a write that waited for it would hang here. */
	sim_mark(self->sim);
	sim_fail(self->sim, SIM_STALL, 0);
	put(fd, "\fframe 0");
	ASSERT_TRUE(WAIT_UNTIL(sim_state(self->sim)->stalled, RECOVERY_MS));
	for (int n = 1; n <= 1000; n++)
		ASSERT_EQ(0, try_put(fd, "\fframe %d", n));
	EXPECT_EQ(0, poll_events(fd, 100));

	sim_mend(self->sim);
	EXPECT_EQ(POLLOUT, poll_events(fd, RECOVERY_MS));
	EXPECT_STREQ("frame 1000\n", sim_text(self->sim));
	EXPECT_EQ(strlen("0") + strlen("1000"), sim_counts(self->sim).ddram_writes);
	close(fd);
}

TEST_F(slow, fsync_waits_for_the_glass)
{
	int fd = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	put(fd, "\fsynced");
	EXPECT_EQ(0, fsync(fd));
	EXPECT_STREQ("synced\n", sim_text(self->sim));
	close(fd);
}

TEST_F(slow, nonblocking_writer_learns_of_errors)
{
	int fd = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	sim_fail(self->sim, SIM_ABSENT, 0);
	put(fd, "\flater");
	EXPECT_EQ(POLLERR, poll_events(fd, RECOVERY_MS));
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENXIO, errno);

	sim_mend(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(poll_events(fd, 0) == POLLOUT, RECOVERY_MS));
	EXPECT_STREQ("later\n", sim_text(self->sim));
	close(fd);
}

TEST_HARNESS_MAIN
