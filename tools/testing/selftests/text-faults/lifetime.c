// SPDX-License-Identifier: GPL-2.0-only
/* Binding and unbinding at the worst moments. The debug kernel also finds what they leak. */

#include <dirent.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "../text/text.h"

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, full_st7066u);
ON_RIG(lcd, full_pcf2116);

static unsigned int count_entries(const char *path)
{
	DIR *folder = opendir(path);
	unsigned int count = 0;

	if (!folder)
		die("cannot list %s", path);
	while (readdir(folder))
		count++;
	closedir(folder);

	return count;
}

static int errno_of(long ret)
{
	return ret < 0 ? errno : 0;
}

TEST_F(lcd, open_files_get_enodev)
{
	struct pollfd request = { .fd = self->fd, .events = POLLOUT };
	struct winsize size;
	char text[64];
	int fd;

	put(self->fd, "unfinished \xe2\x82");
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_EQ(NULL, sim_lcd(self->sim));

	/* The old file does not come back to life with the new device. */
	ASSERT_EQ(0, sim_bind(self->sim));
	EXPECT_EQ(-ENODEV, try_put(self->fd, "old"));
	EXPECT_EQ(ENODEV, errno_of(read(self->fd, text, sizeof(text))));
	EXPECT_EQ(ENODEV, errno_of(fsync(self->fd)));
	EXPECT_EQ(ENODEV, errno_of(ioctl(self->fd, TIOCGWINSZ, &size)));
	EXPECT_EQ(1, poll(&request, 1, 0));
	EXPECT_EQ(POLLERR | POLLHUP, request.revents);

	fd = open_lcd(self->sim, O_WRONLY);
	put(fd, "new");
	EXPECT_STREQ("new\n", sim_text(self->sim));
	close(fd);
}

TEST_F(lcd, unbind_with_work_pending)
{
	int fd = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "100"));
	put(fd, LCD "I" LCD "*pending");
	ASSERT_EQ(0, sim_unbind(self->sim));
	close(fd);
	close(self->fd);
	self->fd = -1;

	EXPECT_FALSE(sim_state(self->sim)->powered);
	EXPECT_FALSE(sim_state(self->sim)->backlight);
	EXPECT_FALSE(sim_state(self->sim)->pwm_enabled);
	sim_mark(self->sim);
	sleep_ms(5000);
	EXPECT_EQ(0, sim_counts(self->sim).pin_writes + sim_counts(self->sim).bytes);
	EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);
}

TEST(unbind_in_the_middle_of_a_paint)
{
	struct display lcd = plug("pcf2116");
	pid_t writer, unbinder;

	sim_fail(lcd.sim, SIM_STALL, 3);
	writer = fork();
	if (!writer)
		_exit(-try_put(lcd.fd, "stuck"));
	ASSERT_TRUE(WAIT_UNTIL(sim_state(lcd.sim)->stalled, RECOVERY_MS));

	unbinder = fork();
	if (!unbinder)
		_exit(-sim_unbind(lcd.sim));
	sleep_ms(100);
	EXPECT_EQ(0, waitpid(unbinder, NULL, WNOHANG));

	sim_mend(lcd.sim);
	EXPECT_EQ(0, join(writer));
	EXPECT_EQ(0, join(unbinder));
	EXPECT_EQ(-ENODEV, try_put(lcd.fd, "gone"));
	EXPECT_FALSE(sim_state(lcd.sim)->lit);
	unplug(&lcd);
}

TEST(unbind_during_an_outage)
{
	struct display lcd = plug("pcf2116");

	sim_fail(lcd.sim, SIM_TIMEOUT, 0);
	EXPECT_EQ(-ETIMEDOUT, try_put(lcd.fd, "lost"));
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	sim_mend(lcd.sim);
	sim_mark(lcd.sim);
	sleep_ms(RECOVERY_MS);
	EXPECT_EQ(0, sim_counts(lcd.sim).bytes);
	unplug(&lcd);
}

/* Writes until it is killed. It exits on any error that unbinding does not explain. */
static void write_for_ever(const char *node, int flags)
{
	for (unsigned int n = 0; ; n++) {
		int ret, fd = open(node, O_WRONLY | flags);

		if (fd < 0 && errno != ENOENT && errno != ENXIO && errno != ENODEV)
			_exit(1);
		if (fd < 0) {
			sleep_ms(4);
			continue;
		}
		while (!(ret = try_put(fd, LCD "*\r%u", n++ % 10)))
			sleep_ms(2);
		if (ret != -ENODEV)
			_exit(1);
		close(fd);
	}
}

TEST_F_TIMEOUT(lcd, five_hundred_binds_under_writers, 900)
{
	unsigned int displays = count_entries("/sys/class/textlcd");
	pid_t writers[2];
	char node[32];

	snprintf(node, sizeof(node), "%s", sim_lcd(self->sim));
	for (int i = 0; i < 2; i++) {
		writers[i] = fork();
		if (!writers[i])
			write_for_ever(node, i ? O_NONBLOCK : 0);
	}

	for (int cycle = 0; cycle < 500; cycle++) {
		ASSERT_EQ(0, sim_unbind(self->sim));
		ASSERT_EQ(0, sim_bind(self->sim));
		sleep_us(cycle * 16);
	}

	for (int i = 0; i < 2; i++) {
		kill(writers[i], SIGKILL);
		EXPECT_EQ(-1, join(writers[i]));
	}
	EXPECT_STREQ(node, sim_lcd(self->sim));
	EXPECT_EQ(displays, count_entries("/sys/class/textlcd"));

	/* If the driver had enabled the supply twice, it would stay on after unbind. */
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_FALSE(sim_state(self->sim)->powered);
}

TEST(probe_waits_for_each_supplier)
{
	static const char *const parts[] = { "gpio", "supply", "backlight", "pwm" };

	for (size_t late = 0; late < ARRAY_SIZE(parts); late++) {
		struct sim *sim = sim_power_up("full_st7066u", late);
		struct display lcd;

		for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
			if (i != late)
				sim_add(sim, parts[i]);
		sim_add(sim, "display");
		EXPECT_FALSE(sim_bound(sim));
		EXPECT_EQ(NULL, sim_lcd(sim));
		EXPECT_FALSE(sim_state(sim)->powered);

		sim_add(sim, parts[late]);
		lcd = open_display(sim);
		EXPECT_STREQ("late\n", show(&lcd, "late"));
		unplug(&lcd);
	}
}

TEST(probe_names_the_part_that_fails)
{
	static const char *const parts[][2] = {
		{ "gpio", "cannot get enable-gpios" }, { "supply", "cannot enable vdd-supply" },
		{ "backlight", "cannot drive backlight" }, { "pwm", "cannot drive pwms" },
	};
	struct sim *sim = sim_plug("full_st7066u");

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		ASSERT_EQ(0, sim_unbind(sim));
		sim_break(sim, parts[i][0]);
		klog_mark();
		EXPECT_GT(0, sim_bind(sim));
		EXPECT_EQ(1, klog_count(parts[i][1]));
		EXPECT_EQ(NULL, sim_lcd(sim));
		EXPECT_FALSE(sim_state(sim)->powered);
		sim_mend(sim);
		ASSERT_EQ(0, sim_bind(sim));
	}
	sim_unplug(sim);
}

TEST(alias_gives_the_number)
{
	struct sim *other = sim_plug("st7066u"), *aliased = sim_plug("aliased");

	EXPECT_STREQ("/dev/lcd7", sim_lcd(aliased));
	EXPECT_STREQ("/dev/lcd8", sim_lcd(other));
	sim_unplug(aliased);
	sim_unplug(other);
}

TEST_HARNESS_MAIN
