// SPDX-License-Identifier: GPL-2.0-only
/* Glass that is not wired as the defaults say, and I2C adapters with limits. */

#include <unistd.h>

#include "../kselftest_harness.h"
#include "fb.h"

FIXTURE(wiring) {
	struct fb fb;
};

FIXTURE_VARIANT(wiring) {
	const char *rig;
	unsigned int adapter;
	unsigned int max_len;
};

FIXTURE_VARIANT_ADD(wiring, column_offset) { "column_offset" };
FIXTURE_VARIANT_ADD(wiring, page_offset) { "page_offset" };
FIXTURE_VARIANT_ADD(wiring, mirror_x) { "mirror_x" };
FIXTURE_VARIANT_ADD(wiring, mirror_y) { "mirror_y" };
FIXTURE_VARIANT_ADD(wiring, data_order) { "data_order" };
FIXTURE_VARIANT_ADD(wiring, bias_4) { "bias_4" };
FIXTURE_VARIANT_ADD(wiring, bias_11) { "bias_11" };
FIXTURE_VARIANT_ADD(wiring, address) { "address" };
FIXTURE_VARIANT_ADD(wiring, wraps_to_next_page) { "wrap_next" };
FIXTURE_VARIANT_ADD(wiring, does_not_wrap) { "wrap_stay" };
FIXTURE_VARIANT_ADD(wiring, largest_glass) { "largest" };
FIXTURE_VARIANT_ADD(wiring, limit_32) { "plain", 0, 32 };
FIXTURE_VARIANT_ADD(wiring, limit_16) { "plain", 0, 16 };
FIXTURE_VARIANT_ADD(wiring, limit_3) { "plain", 0, 3 };
FIXTURE_VARIANT_ADD(wiring, smbus_block) { "plain", SIM_SMBUS_BLOCK };
FIXTURE_VARIANT_ADD(wiring, smbus_byte) { "plain", SIM_SMBUS_BYTE };

FIXTURE_SETUP(wiring)
{
	struct sim *sim = sim_power_up(variant->rig, 1);

	sim_adapter(sim, variant->adapter, variant->max_len);
	sim_connect(sim);
	fb_open(&self->fb, sim);
}

FIXTURE_TEARDOWN(wiring)
{
	fb_stop(&self->fb);
}

TEST_F(wiring, gives_the_same_picture)
{
	struct fb *fb = &self->fb;

	EXPECT_TRUE(fb_is_shown(fb));
	ASSERT_EQ(0, fb_show_noise(fb));
	EXPECT_TRUE(fb_is_shown(fb));

	/* Change the last column and then the first, to catch a driver that relies on a wrap. */
	for (unsigned int i = 0; i < 2; i++) {
		fb->picture.at[20][i ? 0 : fb->picture.width - 1] ^= 1;
		ASSERT_EQ(0, fb_show(fb));
		EXPECT_TRUE(fb_is_shown(fb));
	}

	EXPECT_EQ(0, sim_counts(fb->sim).violations);
}

/* Shows that the model's wiring matters, so that the cases above prove something. */
TEST(a_wrong_data_order_flips_each_band)
{
	struct picture flipped;
	struct fb fb;

	fb_start(&fb, "untold");
	flipped = fb.picture;
	for (unsigned int y = 0; y < PANEL_HEIGHT; y++)
		memcpy(flipped.at[y], fb.picture.at[y ^ 7], PANEL_WIDTH);

	EXPECT_TRUE(glass_shows(fb.sim, &flipped));
	fb_stop(&fb);
}

TEST(glass_of_an_odd_size_can_be_rotated)
{
	struct fb fb;

	fb_start(&fb, "odd");
	EXPECT_EQ(37, fb.var.xres);
	EXPECT_EQ(85, fb.var.yres);
	EXPECT_EQ(15, fb.var.width);
	EXPECT_EQ(40, fb.var.height);

	picture_turn_clockwise(&fb.picture, 90);
	EXPECT_TRUE(fb_is_shown(&fb));
	fb_stop(&fb);
}

TEST(glass_that_never_acknowledges_works_with_ignore_nak)
{
	struct sim *sim = sim_power_up("weak", 1);
	struct fb fb;

	sim_adapter(sim, SIM_CAN_IGNORE_NAK, 0);
	sim_fail(sim, SIM_NEVER_ACKS, 0);
	sim_connect(sim);
	fb_open(&fb, sim);

	EXPECT_EQ(0, fb_show_noise(&fb));
	EXPECT_TRUE(fb_is_shown(&fb));
	fb_stop(&fb);
}

TEST_HARNESS_MAIN
