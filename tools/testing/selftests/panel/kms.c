// SPDX-License-Identifier: GPL-2.0-only
/* Every dot is right through KMS, in each format and at each rotation. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../kselftest_harness.h"
#include "fb.h"
#include "kms.h"

#define DAMAGE_ROUNDS	12
#define MAX_CLIPS	3

FIXTURE(screen) {
	struct sim *sim;
	struct kms kms;
	struct kms_buffer buffer;
	struct picture picture;
	struct rng rng;
};

FIXTURE_VARIANT(screen) {
	const char *rig;
	unsigned int degrees;
	uint32_t format;
};

FIXTURE_VARIANT_ADD(screen, xrgb_0) { "turned0", 0, DRM_FORMAT_XRGB8888 };
FIXTURE_VARIANT_ADD(screen, xrgb_90) { "turned90", 90, DRM_FORMAT_XRGB8888 };
FIXTURE_VARIANT_ADD(screen, xrgb_180) { "turned180", 180, DRM_FORMAT_XRGB8888 };
FIXTURE_VARIANT_ADD(screen, xrgb_270) { "turned270", 270, DRM_FORMAT_XRGB8888 };
FIXTURE_VARIANT_ADD(screen, r1_0) { "turned0", 0, DRM_FORMAT_R1 };
FIXTURE_VARIANT_ADD(screen, r1_90) { "turned90", 90, DRM_FORMAT_R1 };
FIXTURE_VARIANT_ADD(screen, r1_180) { "turned180", 180, DRM_FORMAT_R1 };
FIXTURE_VARIANT_ADD(screen, r1_270) { "turned270", 270, DRM_FORMAT_R1 };

FIXTURE_SETUP(screen)
{
	self->sim = sim_plug(variant->rig);
	self->rng = (struct rng){ variant->degrees + variant->format };
	kms_open(&self->kms, self->sim);
	picture_blank(&self->picture, self->kms.mode.hdisplay, self->kms.mode.vdisplay);
	self->buffer = (struct kms_buffer){
		variant->format, self->picture.width, self->picture.height,
	};
}

FIXTURE_TEARDOWN(screen)
{
	close(self->kms.fd);
	sim_unplug(self->sim);
}

/* A module mounted counter-clockwise needs its picture turned the other way. */
static bool shows_turned(struct sim *sim, const struct picture *picture, unsigned int degrees)
{
	struct picture turned = *picture;

	picture_turn_clockwise(&turned, degrees);

	return glass_shows(sim, &turned);
}

TEST_F(screen, has_the_true_size_and_all_four_edges)
{
	bool upright = variant->degrees % 180 == 0;
	struct picture *border = &self->picture;

	EXPECT_EQ(upright ? 98 : 64, border->width);
	EXPECT_EQ(upright ? 64 : 98, border->height);
	EXPECT_EQ(upright ? 27 : 21, self->kms.width_mm);
	EXPECT_EQ(upright ? 21 : 27, self->kms.height_mm);

	for (unsigned int y = 0; y < border->height; y++)
		for (unsigned int x = 0; x < border->width; x++)
			border->at[y][x] = x % (border->width - 1) == 0 ||
					   y % (border->height - 1) == 0;

	ASSERT_EQ(0, kms_add_buffer(&self->kms, &self->buffer));
	kms_draw(&self->buffer, border, 0, 0, &self->rng);
	ASSERT_EQ(0, kms_set_mode(&self->kms, &self->buffer, 0, 0));
	EXPECT_TRUE(shows_turned(self->sim, border, variant->degrees));
}

/* The rectangle is anywhere in the buffer, so it may be partly or wholly off the screen. */
static struct drm_mode_rect random_clip(const struct kms_buffer *buffer, struct rng *rng)
{
	int x = rng_below(rng, buffer->width);
	int y = rng_below(rng, buffer->height);

	return (struct drm_mode_rect){
		x, y, x + 1 + rng_below(rng, buffer->width - x),
		y + 1 + rng_below(rng, buffer->height - y),
	};
}

static void copy_clip(struct picture *to, const struct picture *from, struct drm_mode_rect clip,
		      int left, int top)
{
	for (int y = clip.y1 - top; y < clip.y2 - top; y++)
		for (int x = clip.x1 - left; x < clip.x2 - left; x++)
			if (x >= 0 && y >= 0 && x < to->width && y < to->height)
				to->at[y][x] = from->at[y][x];
}

/* The screen is a window on a larger buffer, with an odd pitch and offset. */
TEST_F(screen, shows_random_pictures_and_only_their_damage)
{
	unsigned int left = 1 + rng_below(&self->rng, 7), top = 1 + rng_below(&self->rng, 7);
	struct kms_buffer *buffer = &self->buffer;
	struct picture next = self->picture;

	buffer->width += 11;
	buffer->height += 9;
	buffer->pitch = variant->format == DRM_FORMAT_R1 ? 17 : buffer->width * 4 + 3;
	buffer->offset = 5;
	ASSERT_EQ(0, kms_add_buffer(&self->kms, buffer));

	picture_noise(&self->picture, &self->rng);
	kms_draw(buffer, &self->picture, left, top, &self->rng);
	ASSERT_EQ(0, kms_set_mode(&self->kms, buffer, left, top));
	ASSERT_TRUE(shows_turned(self->sim, &self->picture, variant->degrees));

	for (unsigned int round = 0; round < DAMAGE_ROUNDS; round++) {
		unsigned int count = 1 + round % MAX_CLIPS;
		struct drm_mode_rect clips[MAX_CLIPS];

		picture_noise(&next, &self->rng);
		kms_draw(buffer, &next, left, top, &self->rng);
		for (unsigned int i = 0; i < count; i++) {
			clips[i] = random_clip(buffer, &self->rng);
			copy_clip(&self->picture, &next, clips[i], left, top);
		}

		ASSERT_EQ(0, kms_commit(&self->kms, buffer, clips, count));
		ASSERT_TRUE(shows_turned(self->sim, &self->picture, variant->degrees))
			TH_LOG("round %u", round);
	}
}

FIXTURE(client) {
	struct fb fb;
	struct kms kms;
	struct kms_buffer buffer;
	struct picture picture;
};

/* fbdev has drawn noise; a KMS client has replaced it with a checkerboard. */
FIXTURE_SETUP(client)
{
	fb_start(&self->fb, "plain");
	kms_open(&self->kms, self->fb.sim);
	self->buffer = (struct kms_buffer){ DRM_FORMAT_XRGB8888, PANEL_WIDTH, PANEL_HEIGHT };
	ASSERT_EQ(0, kms_add_buffer(&self->kms, &self->buffer));

	picture_blank(&self->picture, PANEL_WIDTH, PANEL_HEIGHT);
	picture_checkerboard(&self->picture);
	kms_draw(&self->buffer, &self->picture, 0, 0, &self->fb.rng);
	ASSERT_EQ(0, kms_set_mode(&self->kms, &self->buffer, 0, 0));
}

FIXTURE_TEARDOWN(client)
{
	close(self->kms.fd);
	fb_stop(&self->fb);
}

TEST_F(client, partial_updates_land_in_their_place)
{
	static const struct drm_clip_rect clips[] = { { 5, 6, 10, 12 }, { 97, 63, 98, 64 } };
	struct picture opposite = self->picture;

	picture_invert(&opposite);
	kms_draw(&self->buffer, &opposite, 0, 0, &self->fb.rng);

	for (unsigned int i = 0; i < ARRAY_SIZE(clips); i++) {
		struct drm_mode_rect area = { clips[i].x1, clips[i].y1, clips[i].x2, clips[i].y2 };

		ASSERT_EQ(0, kms_dirty(&self->kms, &self->buffer, clips[i]));
		copy_clip(&self->picture, &opposite, area, 0, 0);
		EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
	}
}

TEST_F(client, a_flip_event_comes_when_the_glass_shows_the_frame)
{
	struct kms_buffer packed = { DRM_FORMAT_R1, PANEL_WIDTH, PANEL_HEIGHT };
	struct kms_buffer back = { DRM_FORMAT_XRGB8888, PANEL_WIDTH, PANEL_HEIGHT };

	ASSERT_EQ(0, kms_add_buffer(&self->kms, &back));
	for (unsigned int frame = 0; frame < 6; frame++) {
		struct kms_buffer *buffer = frame % 2 ? &self->buffer : &back;

		picture_noise(&self->picture, &self->fb.rng);
		kms_draw(buffer, &self->picture, 0, 0, &self->fb.rng);
		ASSERT_EQ(0, kms_flip(&self->kms, buffer));
		ASSERT_TRUE(glass_shows(self->fb.sim, &self->picture));
	}

	ASSERT_EQ(0, kms_add_buffer(&self->kms, &packed));
	packed.map[0] = 0x80;
	ASSERT_EQ(0, kms_set_mode(&self->kms, &packed, 0, 0));
	picture_blank(&self->picture, PANEL_WIDTH, PANEL_HEIGHT);
	self->picture.at[0][0] = 1;
	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
}

TEST_F(client, dirtyfb_reports_the_bus)
{
	const struct drm_clip_rect all = { 0, 0, PANEL_WIDTH, PANEL_HEIGHT };

	picture_invert(&self->picture);
	kms_draw(&self->buffer, &self->picture, 0, 0, &self->fb.rng);

	sim_fail(self->fb.sim, SIM_TIMEOUT, 0);
	EXPECT_EQ(-ETIMEDOUT, kms_dirty(&self->kms, &self->buffer, all));
	EXPECT_EQ(0, kms_flip(&self->kms, &self->buffer));

	sim_mend(self->fb.sim);
	EXPECT_TRUE(glass_becomes(self->fb.sim, &self->picture, RECOVERY_MS));
}

TEST_F(client, dirtyfb_outlasts_a_passing_error)
{
	const struct drm_clip_rect all = { 0, 0, PANEL_WIDTH, PANEL_HEIGHT };

	picture_invert(&self->picture);
	kms_draw(&self->buffer, &self->picture, 0, 0, &self->fb.rng);

	sim_fail_once(self->fb.sim, SIM_NAK, 100);
	EXPECT_EQ(0, kms_dirty(&self->kms, &self->buffer, all));
	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
	EXPECT_EQ(1, sim_counts(self->fb.sim).faults);
}

TEST_F(client, fbdev_is_busy_until_the_master_lets_go)
{
	EXPECT_EQ(-EBUSY, fb_wait(&self->fb));
	EXPECT_EQ(-EBUSY, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	EXPECT_EQ(-EBUSY, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));

	ASSERT_EQ(0, kms_ioctl(&self->kms, DRM_IOCTL_DROP_MASTER, NULL));
	EXPECT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	EXPECT_EQ(0, sim_state(self->fb.sim)->lit);
}

/* This also checks that the kernel does not warn, since any warning fails the suite. */
TEST_F(client, shows_a_buffer_of_another_device)
{
	struct kms_buffer foreign = { DRM_FORMAT_XRGB8888, PANEL_WIDTH, PANEL_HEIGHT };
	struct sim *board = sim_attach("board/st7548");
	struct kms exporter;

	kms_open(&exporter, board);
	ASSERT_EQ(0, kms_add_buffer(&exporter, &foreign));
	ASSERT_EQ(0, kms_import_buffer(&self->kms, &exporter, &foreign));

	for (unsigned int frame = 0; frame < 2; frame++) {
		picture_noise(&self->picture, &self->fb.rng);
		kms_draw(&foreign, &self->picture, 0, 0, &self->fb.rng);
		ASSERT_EQ(0, kms_flip(&self->kms, &foreign));
		EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
	}

	close(exporter.fd);
	sim_close(board);
}

TEST_F(client, an_inactive_crtc_powers_down)
{
	ASSERT_EQ(0, kms_set_property(&self->kms, self->kms.connector, "DPMS", DRM_MODE_DPMS_OFF));
	EXPECT_EQ(1, sim_state(self->fb.sim)->panel.pd);

	ASSERT_EQ(0, kms_set_property(&self->kms, self->kms.crtc, "ACTIVE", 1));
	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
}

TEST_F(client, removing_the_buffer_clears_and_leaving_restores_fbdev)
{
	ASSERT_EQ(0, kms_ioctl(&self->kms, DRM_IOCTL_MODE_RMFB, &self->buffer.id));
	picture_blank(&self->picture, PANEL_WIDTH, PANEL_HEIGHT);
	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));

	ASSERT_EQ(0, munmap(self->buffer.map, self->buffer.pitch * self->buffer.height));
	close(self->kms.fd);
	self->kms.fd = -1;
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_F(client, refuses_what_the_glass_cannot_show)
{
	struct kms_buffer small = { DRM_FORMAT_XRGB8888, PANEL_WIDTH - 1, PANEL_HEIGHT };
	struct kms_buffer colour = { DRM_FORMAT_RGB565, PANEL_WIDTH, PANEL_HEIGHT };
	struct kms *kms = &self->kms;
	int ret;

	ASSERT_EQ(0, kms_add_buffer(kms, &small));
	EXPECT_EQ(-ENOSPC, kms_set_mode(kms, &small, 0, 0));
	/* Newer kernels refuse the format at once, older ones when it is shown. */
	ret = kms_add_buffer(kms, &colour);
	if (!ret)
		ret = kms_set_mode(kms, &colour, 0, 0);
	EXPECT_EQ(-EINVAL, ret);
	EXPECT_EQ(-ERANGE, kms_set_property(kms, kms->plane, "SRC_W", 49 << 16));
	EXPECT_EQ(-EINVAL, kms_set_property(kms, kms->plane, "CRTC_X", 1));
	kms->mode.hdisplay--;
	EXPECT_EQ(-EINVAL, kms_set_mode(kms, &self->buffer, 0, 0));

	EXPECT_TRUE(glass_shows(self->fb.sim, &self->picture));
}

TEST_HARNESS_MAIN
