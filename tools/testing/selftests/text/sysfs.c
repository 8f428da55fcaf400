// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/textlcd/lcdN/, and what its settings do to the glass */

#include <dirent.h>
#include <sys/stat.h>

#include "text.h"

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, full_st7066u);
ON_RIG(lcd, full_pcf2116);

static unsigned int duty_percent(struct sim *sim)
{
	const struct sim_state *state = sim_state(sim);

	return state->pwm_enabled ? state->pwm_duty_ns * 100 / state->pwm_period_ns : -1;
}

TEST_F(lcd, defaults)
{
	bool is_st7066u = sim_state(self->sim)->model == SIM_ST7066U;

	EXPECT_STREQ(is_st7066u ? "cyrillic" : "pcf2116-c", sim_get(self->sim, "character_rom"));
	EXPECT_STREQ("utf-8", sim_get(self->sim, "encoding"));
	EXPECT_EQ(0, sim_get_long(self->sim, "scroll"));
	EXPECT_EQ(0, sim_get_long(self->sim, "refresh_interval_ms"));
	EXPECT_EQ(0, sim_get_long(self->sim, "bus_errors"));
	EXPECT_EQ(is_st7066u ? 80 : -ENOENT, sim_get_long(self->sim, "contrast"));
	EXPECT_EQ(is_st7066u ? 100 : -ENOENT, sim_get_long(self->sim, "max_contrast"));
}

TEST_F(lcd, bad_values_change_nothing)
{
	static const char *const cases[][2] = {
		{ "encoding", "latin1" }, { "encoding", "raw2" },
		{ "scroll", "2" }, { "scroll", "10" }, { "scroll", "-1" },
		{ "refresh", "0" }, { "refresh", "now" },
		{ "refresh_interval_ms", "99" }, { "refresh_interval_ms", "86400001" },
		{ "refresh_interval_ms", "99999999999" }, { "refresh_interval_ms", "1 s" },
		{ "contrast", "101" }, { "contrast", "-1" }, { "contrast", "dark" },
		{ "size", "20" }, { "size", "20x" }, { "size", "x2" }, { "size", "0x2" },
		{ "size", "16x0" }, { "size", "16x3" }, { "size", "40x4" }, { "size", "41x1" },
		{ "size", "16x2x1" }, { "size", "272x2" }, { "size", "16x258" },
		{ "character_rom", "klingon" }, { "character_rom", "" },
		{ "backlight_timeout_ms", "-1" }, { "backlight_timeout_ms", "86400001" },
		{ "on_shutdown", "on" }, { "checkpoint", "1" }, { "checkpoint", "restore" },
	};
	char before[32];

	sim_mark(self->sim);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *name = cases[i][0];

		if (!strcmp(name, "contrast") && sim_state(self->sim)->model != SIM_ST7066U)
			continue;
		snprintf(before, sizeof(before), "%s", sim_get(self->sim, name));
		EXPECT_EQ(-EINVAL, sim_set(self->sim, name, "%s\n", cases[i][1]))
			TH_LOG("%s took %s", name, cases[i][1]);
		EXPECT_STREQ(before, sim_get(self->sim, name));
	}
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
}

TEST_F(lcd, only_root_may_write)
{
	DIR *folder = opendir(sim_sysfs(self->sim));
	unsigned int files = 0;
	struct dirent *entry;
	struct stat file;

	ASSERT_NE(NULL, folder);
	while ((entry = readdir(folder))) {
		if (entry->d_type != DT_REG)
			continue;
		ASSERT_EQ(0, fstatat(dirfd(folder), entry->d_name, &file, 0));
		EXPECT_EQ(0, file.st_uid);
		EXPECT_EQ(0, file.st_mode & 0022);
		files++;
	}
	EXPECT_LE(8, files);
	closedir(folder);
}

TEST_F(lcd, raw_encoding)
{
	ASSERT_EQ(0, sim_set(self->sim, "encoding", "raw\n"));
	EXPECT_STREQ("raw", sim_get(self->sim, "encoding"));
	put(self->fd, "A°\n\\");
	EXPECT_EQ(0x41, sim_cell(self->sim, 0, 0).code);
	EXPECT_EQ(0xc2, sim_cell(self->sim, 1, 0).code);
	EXPECT_EQ(0xb0, sim_cell(self->sim, 2, 0).code);
	EXPECT_EQ(0x5c, sim_cell(self->sim, 0, 1).code);

	ASSERT_EQ(0, sim_set(self->sim, "encoding", "utf-8"));
	EXPECT_SHOWS("A\n", "\fA");
}

TEST_F(lcd, log_view)
{
	ASSERT_EQ(0, sim_set(self->sim, "scroll", "1"));
	EXPECT_SHOWS("one\ntwo", "one\ntwo\n");
	EXPECT_SHOWS("one\ntwo", CSI "m" CSI "K");
	EXPECT_SHOWS("two\nthr", "thr");
	EXPECT_SHOWS("two\nthree", "ee\r\n");
	EXPECT_SHOWS("three\n", "\n");
	EXPECT_SHOWS("0123456789abcdef\ngh", CSI "?7h0123456789abcdefgh\n");

	ASSERT_EQ(0, sim_set(self->sim, "scroll", "0"));
	EXPECT_SHOWS("top\ngh", "top\n");
}

TEST_F(lcd, checkpoint)
{
	put_redraw(self->fd, SCENE LCD "-");
	ASSERT_EQ(0, sim_set(self->sim, "checkpoint", "save\n"));
	put_redraw(self->fd, ESC "c" LCD "+Borrowed");
	ASSERT_EQ(0, sim_set(self->sim, "size", "8x2"));
	EXPECT_EQ(-EINVAL, sim_set(self->sim, "checkpoint", "restore"));
	ASSERT_EQ(0, sim_set(self->sim, "size", "16x2"));

	/* The start of a character must not outlast the screen that it was written to. */
	put(self->fd, "\xc3");
	ASSERT_EQ(0, sim_set(self->sim, "checkpoint", "restore\n"));
	EXPECT_TRUE(shows_scene(self->sim));
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	put(self->fd, "!");
	EXPECT_TRUE(cursor_shows_at(self->sim, 5, 1));
}

TEST_F(lcd, a_restored_greeting_still_gives_way)
{
	char *greeting = strdup(sim_text(self->sim));

	ASSERT_EQ(0, sim_set(self->sim, "checkpoint", "save"));
	EXPECT_SHOWS("Borrowed\n", "Borrowed");
	ASSERT_EQ(0, sim_set(self->sim, "checkpoint", "restore"));
	EXPECT_STREQ(greeting, sim_text(self->sim));
	EXPECT_SHOWS("A\n", "A");
}

TEST_F(lcd, backlight_device)
{
	EXPECT_EQ(255, sim_state(self->sim)->backlight);
	put(self->fd, LCD "-");
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	put(self->fd, LCD "+");
	EXPECT_EQ(255, sim_state(self->sim)->backlight);
}

TEST(contrast_sets_the_pwm)
{
	struct sim *sim = sim_plug("full_st7066u");

	EXPECT_EQ(20, duty_percent(sim));
	for (int contrast = 0; contrast <= 100; contrast += 25) {
		ASSERT_EQ(0, sim_set(sim, "contrast", "%d\n", contrast));
		EXPECT_EQ(contrast, sim_get_long(sim, "contrast"));
		EXPECT_EQ(100 - contrast, duty_percent(sim));
	}
	sim_unplug(sim);
}

TEST(device_tree_presets)
{
	struct sim *sim = sim_plug("preset");

	EXPECT_STREQ("japanese", sim_get(sim, "character_rom"));
	EXPECT_EQ(60000, sim_get_long(sim, "refresh_interval_ms"));
	EXPECT_EQ(45, duty_percent(sim));
	sim_unplug(sim);
}

TEST_HARNESS_MAIN
