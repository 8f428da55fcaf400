// SPDX-License-Identifier: GPL-2.0-only
/* /dev/fbN, while the console is on another framebuffer. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "fixture.h"

#define PITCH		(PANEL_WIDTH * FB_PIXEL_SIZE)
#define SCREEN_SIZE	(PITCH * PANEL_HEIGHT)

TEST_F(panel, works_as_the_second_framebuffer)
{
	EXPECT_STRNE("/dev/fb0", sim_fb(self->sim));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, describes_itself)
{
	EXPECT_STREQ("st7548drmfb", self->fb.fix.id);
	EXPECT_EQ(PANEL_WIDTH, self->fb.var.xres);
	EXPECT_EQ(PANEL_HEIGHT, self->fb.var.yres);
	EXPECT_EQ(32, self->fb.var.bits_per_pixel);
	EXPECT_EQ(27, self->fb.var.width);
	EXPECT_EQ(21, self->fb.var.height);
	EXPECT_EQ(PITCH, self->fb.fix.line_length);
}

TEST_F(panel, a_one_row_write_shows)
{
	uint8_t row[392];

	memset(row, 0xff, sizeof(row));
	ASSERT_EQ(0, fb_write(&self->fb, row, sizeof(row), 3920));

	memset(self->fb.picture.at[10], 1, PANEL_WIDTH);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

static void threshold(struct picture *picture, const uint8_t *bytes)
{
	for (unsigned int y = 0; y < PANEL_HEIGHT; y++)
		for (unsigned int x = 0; x < PANEL_WIDTH; x++, bytes += FB_PIXEL_SIZE)
			picture->at[y][x] = bytes[0] >= 128 || bytes[1] >= 128 || bytes[2] >= 128;
}

TEST_F(panel, takes_writes_at_any_offset_and_length)
{
	static uint32_t pixels[PANEL_WIDTH * PANEL_HEIGHT], readback[ARRAY_SIZE(pixels)];
	struct fb *fb = &self->fb;
	uint8_t *bytes = (uint8_t *)pixels;

	fb_render(fb, pixels);
	for (unsigned int round = 0; round < 60; round++) {
		size_t offset = rng_below(&fb->rng, SCREEN_SIZE);
		size_t sizes[] = { 1, 7, PITCH - offset % PITCH, PITCH, 3 * PITCH + 1, SIZE_MAX };
		size_t size = sizes[round % ARRAY_SIZE(sizes)];

		if (size > SCREEN_SIZE - offset)
			size = SCREEN_SIZE - offset;
		/* Most channels are dark, so that about half the dots are driven. */
		for (size_t i = offset; i < offset + size; i++)
			bytes[i] = rng_below(&fb->rng, 160);
		threshold(&fb->picture, bytes);

		ASSERT_EQ(0, fb_write(fb, bytes + offset, size, offset));
		ASSERT_EQ(0, fb_wait(fb));
		ASSERT_TRUE(fb_is_shown(fb))
			TH_LOG("%zu bytes at %zu", size, offset);
	}

	ASSERT_EQ(SCREEN_SIZE, pread(fb->fd, readback, SCREEN_SIZE, 0));
	EXPECT_EQ(0, memcmp(pixels, readback, SCREEN_SIZE));
}

TEST_F(panel, the_brightest_channel_decides_at_128)
{
	static const uint32_t colours[] = { 0x800000, 0x8000, 0x80, 0x7f7f7f, 0xff000000 };
	static const uint8_t dots[] = { 1, 1, 1, 0, 0 };

	ASSERT_EQ(0, fb_write(&self->fb, colours, sizeof(colours), 0));
	memcpy(self->fb.picture.at[0], dots, sizeof(dots));
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_F(panel, a_bad_write_changes_nothing)
{
	uint32_t white = FB_WHITE, size = self->fb.fix.smem_len;

	EXPECT_EQ(-EFAULT, fb_write(&self->fb, (void *)8, PITCH, 0));
	EXPECT_EQ(-ENOSPC, fb_write(&self->fb, &white, sizeof(white), size));
	EXPECT_EQ(-EFBIG, fb_write(&self->fb, &white, sizeof(white), 2 * size));
	EXPECT_EQ(0, fb_wait(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, a_mapping_shows_by_itself_or_on_request)
{
	uint32_t *map = fb_map(&self->fb);

	for (unsigned int frame = 0; frame < 2; frame++) {
		picture_noise(&self->fb.picture, &self->fb.rng);
		fb_render(&self->fb, map);
		ASSERT_TRUE(fb_gets_shown(&self->fb));
	}

	self->fb.picture.at[63][97] ^= 1;
	map[63 * PANEL_WIDTH + 97] ^= FB_WHITE;
	ASSERT_EQ(0, fb_wait(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, only_the_write_that_completes_the_screen_waits)
{
	static uint32_t pixels[PANEL_HEIGHT][PANEL_WIDTH];

	picture_invert(&self->fb.picture);
	fb_render(&self->fb, pixels[0]);

	sim_fail(self->sim, SIM_STALL, 0);
	for (unsigned int y = 0; y < PANEL_HEIGHT - 1; y++)
		ASSERT_EQ(0, fb_write(&self->fb, pixels[y], PITCH, y * PITCH));
	sim_mend(self->sim);

	ASSERT_EQ(0, fb_write(&self->fb, pixels[PANEL_HEIGHT - 1], PITCH, SCREEN_SIZE - PITCH));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

/* Writes all but the last row, so that the write itself does not wait. */
static int write_new_noise(struct fb *fb)
{
	static uint32_t pixels[PANEL_WIDTH * PANEL_HEIGHT];
	struct picture before = fb->picture;

	picture_noise(&fb->picture, &fb->rng);
	memcpy(fb->picture.at[PANEL_HEIGHT - 1], before.at[PANEL_HEIGHT - 1], PANEL_WIDTH);
	fb_render(fb, pixels);

	return fb_write(fb, pixels, SCREEN_SIZE - PITCH, 0);
}

TEST_F(panel, fsync_waits_for_the_glass_through_a_bus_error)
{
	sim_fail_once(self->sim, SIM_NAK, 100);
	ASSERT_EQ(0, write_new_noise(&self->fb));
	ASSERT_EQ(0, fsync(self->fb.fd));
	EXPECT_TRUE(fb_is_shown(&self->fb));

	sim_fail_once(self->sim, SIM_NAK, 100);
	picture_noise(&self->fb.picture, &self->fb.rng);
	fb_render(&self->fb, fb_map(&self->fb));
	ASSERT_EQ(0, fsync(self->fb.fd));
	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_EQ(2, sim_counts(self->sim).faults);
}

static int wait_as_32_bits(struct fb *fb)
{
	pid_t child = fork();
	int status;

	if (!child) {
		dup2(fb->fd, STDIN_FILENO);
		execl("./wait32", "wait32", NULL);
		_exit(errno);
	}
	waitpid(child, &status, 0);

	return WIFEXITED(status) ? -WEXITSTATUS(status) : -EINTR;
}

TEST_F(panel, a_32_bit_program_waits_for_the_glass)
{
	if (!strcmp(getenv("KERNEL"), "debug") && wait_as_32_bits(&self->fb) == -ENOEXEC)
		SKIP(return, "the kernel runs no 32-bit programs");

	ASSERT_EQ(0, write_new_noise(&self->fb));
	EXPECT_EQ(0, wait_as_32_bits(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));

	sim_fail(self->sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, write_new_noise(&self->fb));
	EXPECT_EQ(-ENXIO, wait_as_32_bits(&self->fb));
}

TEST_F(panel, what_is_drawn_while_blanked_shows_afterwards)
{
	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		ASSERT_EQ(0, fb_blank(&self->fb, level));
		EXPECT_EQ(0, sim_state(self->sim)->lit);

		sim_mark(self->sim);
		EXPECT_EQ(0, fb_show_noise(&self->fb));
		EXPECT_EQ(0, sim_counts(self->sim).bytes);

		ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
		EXPECT_TRUE(fb_is_shown(&self->fb));
	}
}

TEST_F(panel, sysfs_blanks_and_closing_the_card_wakes)
{
	char blank[64];

	snprintf(blank, sizeof(blank), "/sys/class/graphics%s/blank",
		 strrchr(sim_fb(self->sim), '/'));
	ASSERT_EQ(0, write_file(blank, "1"));
	EXPECT_EQ(0, sim_state(self->sim)->lit);

	close(open(sim_card(self->sim), O_RDWR));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_HARNESS_MAIN
