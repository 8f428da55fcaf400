// SPDX-License-Identifier: GPL-2.0-only
/* The device goes away under its users. The debug kernel sees what is leaked or used after free. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "fixture.h"
#include "kms.h"

#define BIND_CYCLES		500
#define BIND_TIMEOUT_S		3600
#define WRITER_PAUSE_MS		30

TEST_F(panel, open_files_get_enodev)
{
	struct kms_buffer buffer = { DRM_FORMAT_R1, PANEL_WIDTH, PANEL_HEIGHT };
	char path[128];
	struct kms kms;
	int contrast;

	kms_open(&kms, self->sim);
	ASSERT_EQ(0, kms_add_buffer(&kms, &buffer));
	ASSERT_EQ(0, kms_set_mode(&kms, &buffer, 0, 0));
	snprintf(path, sizeof(path), "%s/contrast", sim_sysfs(self->sim));
	contrast = open(path, O_WRONLY);

	ASSERT_EQ(0, sim_unbind(self->sim));
	sim_mark(self->sim);

	EXPECT_EQ(-ENODEV, fb_show(&self->fb));
	EXPECT_EQ(-ENODEV, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(-ENODEV, kms_flip(&kms, &buffer));
	EXPECT_EQ(-1, write(contrast, "1", 1));
	EXPECT_EQ(ENODEV, errno);

	close(contrast);
	close(kms.fd);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(panel, a_mapping_outlives_the_device_and_does_not_reach_its_successor)
{
	uint32_t *map = fb_map(&self->fb);
	size_t size = self->fb.fix.smem_len;

	/* This writes one page, reads another, and leaves the rest untouched. */
	map[0] = map[size / FB_PIXEL_SIZE - 1];
	close(self->fb.fd);
	ASSERT_EQ(0, sim_unbind(self->sim));
	ASSERT_EQ(0, sim_bind(self->sim));
	fb_open(&self->fb, self->sim);

	memset(map, 0xff, size / 2);
	sleep_ms(200);
	ASSERT_EQ(0, munmap(map, size));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, unbind_waits_for_a_paint_under_way)
{
	uint32_t pixel = self->fb.picture.at[0][0] ? 0 : FB_WHITE;
	int status;
	pid_t child;

	sim_fail(self->sim, SIM_STALL, 3);
	ASSERT_EQ(0, fb_write(&self->fb, &pixel, sizeof(pixel), 0));
	ASSERT_TRUE(WAIT_UNTIL(sim_state(self->sim)->stalled, 1000));

	child = fork();
	if (!child)
		_exit(sim_unbind(self->sim) != 0);
	sleep_ms(200);
	EXPECT_EQ(0, waitpid(child, &status, WNOHANG));

	sim_mend(self->sim);
	ASSERT_EQ(child, waitpid(child, &status, 0));
	EXPECT_EQ(0, status);
	EXPECT_EQ(1, sim_state(self->sim)->panel.pd);
}

TEST_F(panel, unbind_ends_the_retries)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, fb_show_noise(&self->fb));
	ASSERT_EQ(0, sim_unbind(self->sim));

	sim_mend(self->sim);
	sim_mark(self->sim);
	sleep_ms(RECOVERY_MS);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

/* Each writer returns whether it succeeded. Any step may find the device gone. */

static bool write_pixel(int fd, uint32_t round)
{
	uint32_t pixel = round % 2 * FB_WHITE;

	return write(fd, &pixel, sizeof(pixel)) > 0;
}

static bool store_pixel(int fd, uint32_t round)
{
	uint32_t *map = mmap(NULL, FB_PIXEL_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	if (map == MAP_FAILED)
		return false;

	*map = round % 2 * FB_WHITE;
	sleep_ms(WRITER_PAUSE_MS);

	return !munmap(map, FB_PIXEL_SIZE);
}

static bool write_contrast(int fd, uint32_t round)
{
	return dprintf(fd, "%u", 200 + round % 2) > 0;
}

static pid_t start_writer(const char *path, bool (*writer)(int fd, uint32_t round),
			  unsigned int *successes)
{
	pid_t child = fork();

	for (uint32_t round = 0; !child; round++) {
		int fd = open(path, O_RDWR);

		*successes += writer(fd, round);
		sleep_ms(WRITER_PAUSE_MS);
		close(fd);
	}

	return child;
}

TEST_F_TIMEOUT(panel, binds_500_times_under_writers, BIND_TIMEOUT_S)
{
	unsigned int *successes = mmap(NULL, 3 * sizeof(*successes), PROT_READ | PROT_WRITE,
				       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	char contrast[128], users[16];
	pid_t writers[3];
	int status;

	close(self->fb.fd);
	snprintf(contrast, sizeof(contrast), "%s/contrast", sim_sysfs(self->sim));
	writers[0] = start_writer(sim_fb(self->sim), write_pixel, &successes[0]);
	writers[1] = start_writer(sim_fb(self->sim), store_pixel, &successes[1]);
	writers[2] = start_writer(contrast, write_contrast, &successes[2]);

	for (unsigned int cycle = 0; cycle < BIND_CYCLES; cycle++) {
		ASSERT_EQ(0, sim_unbind(self->sim));
		ASSERT_EQ(0, sim_bind(self->sim));
		sleep_ms(rng_below(&self->fb.rng, 10));
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(writers); i++) {
		kill(writers[i], SIGKILL);
		ASSERT_EQ(writers[i], waitpid(writers[i], &status, 0));
		EXPECT_EQ(SIGKILL, WTERMSIG(status));
		EXPECT_LT(BIND_CYCLES / 50, successes[i]);
	}

	/* A DRM device that was never freed would still hold its minor number. */
	ASSERT_EQ(0, sim_unbind(self->sim));
	ASSERT_EQ(0, sim_bind(self->sim));
	EXPECT_STREQ("/dev/dri/card1", sim_card(self->sim));
	ASSERT_LT(0, read_file("/sys/module/st7548/refcnt", users, sizeof(users)));
	EXPECT_STREQ("0", users);

	fb_open(&self->fb, self->sim);
	EXPECT_EQ(0, fb_show_noise(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_HARNESS_MAIN
