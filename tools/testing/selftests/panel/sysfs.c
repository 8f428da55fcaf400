// SPDX-License-Identifier: GPL-2.0-only
/* Contrast and the other sysfs attributes. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "fixture.h"

#define MAX_CONTRAST	252

/* Returns the voltage on the glass. Step 0 stops the charge pump. */
static unsigned int step_millivolts(unsigned int step)
{
	return step ? 2940 + 30 * step : 0;
}

TEST_F(panel, starts_with_the_modules_values)
{
	EXPECT_EQ(10200, sim_state(self->sim)->panel.millivolts);
	EXPECT_EQ(242, sim_get_long(self->sim, "contrast"));
	EXPECT_EQ(MAX_CONTRAST, sim_get_long(self->sim, "max_contrast"));
	EXPECT_EQ(10200, sim_get_long(self->sim, "vop_millivolts"));
	EXPECT_EQ(0, sim_get_long(self->sim, "invert"));
	EXPECT_EQ(0, sim_get_long(self->sim, "refresh_interval_ms"));
	EXPECT_EQ(0, sim_get_long(self->sim, "bus_errors"));
}

TEST_F(panel, every_contrast_step_applies_at_once)
{
	for (unsigned int step = 0; step <= MAX_CONTRAST; step++) {
		ASSERT_EQ(0, sim_set(self->sim, "contrast", "%u\n", step));
		ASSERT_EQ(step_millivolts(step), sim_state(self->sim)->panel.millivolts);
		ASSERT_EQ(2940 + 30 * step, sim_get_long(self->sim, "vop_millivolts"));
	}

	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, no_change_passes_through_a_higher_voltage)
{
	static const unsigned int steps[] = { 0, 1, 60, 125, 126, 127, 128, 129, 190, 252 };

	for (unsigned int i = 0; i < ARRAY_SIZE(steps) * ARRAY_SIZE(steps); i++) {
		unsigned int from = steps[i / ARRAY_SIZE(steps)], to = steps[i % ARRAY_SIZE(steps)];

		ASSERT_EQ(0, sim_set(self->sim, "contrast", "%u", from));
		sim_mark(self->sim);
		ASSERT_EQ(0, sim_set(self->sim, "contrast", "%u", to));
		ASSERT_EQ(step_millivolts(MAX(from, to)), sim_counts(self->sim).peak_millivolts)
			TH_LOG("from %u to %u", from, to);
	}
}

TEST_F(panel, millivolts_round_down_to_a_step)
{
	ASSERT_EQ(0, sim_set(self->sim, "vop_millivolts", "9929"));
	EXPECT_EQ(9900, sim_state(self->sim)->panel.millivolts);
	EXPECT_EQ(232, sim_get_long(self->sim, "contrast"));

	ASSERT_EQ(0, sim_set(self->sim, "vop_millivolts", "10500"));
	EXPECT_EQ(10500, sim_state(self->sim)->panel.millivolts);
}

TEST_F(panel, a_bad_value_gets_einval_and_changes_nothing)
{
	static const char * const junk[] = { "-1", "x", "1x", "1.5", "0x1", "\n", "4294967297" };
	static const char * const too_far[][2] = {
		{ "contrast", "253" }, { "vop_millivolts", "10501" }, { "vop_millivolts", "2939" },
		{ "invert", "2" }, { "refresh", "0" }, { "refresh_interval_ms", "99" },
		{ "data_order", "2" }, { "mirror_x", "2" }, { "mirror_y", "2" },
		{ "column_offset", "5" }, { "page_offset", "3" }, { "bias", "3" }, { "bias", "12" },
		{ "rotate", "45" }, { "rotate", "360" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(too_far); i++) {
		const char *attribute = too_far[i][0];
		long before = sim_get_long(self->sim, attribute);

		EXPECT_EQ(-EINVAL, sim_set(self->sim, attribute, "%s", too_far[i][1]));
		for (unsigned int j = 0; j < ARRAY_SIZE(junk); j++) {
			EXPECT_EQ(-EINVAL, sim_set(self->sim, attribute, "%s", junk[j]))
				TH_LOG("%s took %s", attribute, junk[j]);
		}
		EXPECT_EQ(before, sim_get_long(self->sim, attribute));
	}

	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(panel, invert_turns_every_dot)
{
	for (int on = 1; on >= 0; on--) {
		ASSERT_EQ(0, sim_set(self->sim, "invert", "%d", on));
		picture_invert(&self->fb.picture);
		EXPECT_TRUE(fb_is_shown(&self->fb));
		EXPECT_EQ(on, sim_get_long(self->sim, "invert"));
	}
}

TEST_F(panel, only_root_may_write)
{
	static const struct {
		const char *name;
		mode_t mode;
	} attributes[] = {
		{ "contrast", 0644 }, { "vop_millivolts", 0644 }, { "invert", 0644 },
		{ "refresh_interval_ms", 0644 }, { "refresh", 0200 },
		{ "max_contrast", 0444 }, { "bus_errors", 0444 }, { "bias", 0644 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(attributes); i++) {
		char path[PATH_MAX];
		struct stat status;

		snprintf(path, sizeof(path), "%s/%s", sim_sysfs(self->sim), attributes[i].name);
		ASSERT_EQ(0, stat(path, &status));
		EXPECT_EQ(attributes[i].mode, status.st_mode & ALLPERMS);
		EXPECT_EQ(0, status.st_uid);
	}
}

TEST(the_device_tree_sets_them_all)
{
	struct fb fb;

	fb_start(&fb, "preset");
	picture_invert(&fb.picture);
	EXPECT_TRUE(fb_is_shown(&fb));
	EXPECT_EQ(9000, sim_state(fb.sim)->panel.millivolts);
	EXPECT_EQ(222, sim_get_long(fb.sim, "max_contrast"));
	EXPECT_EQ(-EINVAL, sim_set(fb.sim, "contrast", "223"));

	sim_corrupt(fb.sim, 1);
	EXPECT_TRUE(glass_becomes(fb.sim, &fb.picture, 1500));
	fb_stop(&fb);
}

TEST(a_lower_limit_lowers_the_default)
{
	struct sim *sim = sim_plug("capped");

	EXPECT_EQ(9000, sim_counts(sim).peak_millivolts);
	sim_unplug(sim);
}

TEST_HARNESS_MAIN
