// SPDX-License-Identifier: GPL-2.0-only
/* backlight, clear, off and on, and what the group video may do without sudo. */

#include <grp.h>

#include "../kselftest_harness.h"
#include "pipe.h"

#define VIDEO_GROUP	44
#define FULL		255

static unsigned int light(struct sim *sim)
{
	return sim_state(sim)->backlight;
}

TEST(what_a_light_cannot_do_is_refused)
{
	struct sim *unlit = sim_plug("i2c"), *switched;

	sim_plug("panel");
	EXPECT_REFUSED(FAILED, "no display has a backlight", "backlight", "on");
	switched = sim_plug("switched");
	EXPECT_REFUSED(FAILED, "lcd0 has no backlight", "backlight", "-dlcd0", "off");
	EXPECT_REFUSED(FAILED, "fb0 has no backlight", "backlight", "-dfb0", "50");

	EXPECT_QUIET("backlight", "0");
	EXPECT_REFUSED(FAILED, "lcd1 is only on or off", "backlight", "50");
	EXPECT_REFUSED(BAD_USAGE, "from 0 to 100, not '101'", "backlight", "101");
	EXPECT_REFUSED(BAD_USAGE, "not 'dim'", "backlight", "dim");
	EXPECT_EQ(0, light(switched));
	EXPECT_QUIET("backlight", "100%");
	EXPECT_EQ(1, light(switched));

	ASSERT_EQ(0, sim_set(switched, "backlight_timeout_ms", "1000"));
	EXPECT_EQ(0, lcdctl("backlight", "on"));
	EXPECT_TRUE(said("backlight_timeout_ms is 1000"));

	EXPECT_QUIET("off");
	EXPECT_FALSE(sim_state(unlit)->text.display_on);
}

TEST(a_failure_is_no_success)
{
	static const char *const commands[] = { "clear", "off", "on" };
	struct sim *text = sim_plug("i2c"), *panel = sim_plug("lit_panel");

	ASSERT_EQ(0, lcdctl("text", "-dfb0", "something to clear"));
	sim_break(panel, "backlight");
	for (int attempt = 0; attempt < 2; attempt++)
		EXPECT_REFUSED(FAILED, "Input/output error", "backlight", "50");
	EXPECT_REFUSED(FAILED, "Input/output error", "backlight", "off");
	sim_mend(panel);

	sim_fail(text, SIM_ABSENT, 0);
	sim_fail(panel, SIM_ABSENT, 0);
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		EXPECT_REFUSED(FAILED, "lcd0 does not answer", commands[i]);
		EXPECT_REFUSED(FAILED, "fb0 does not answer", commands[i], "-dfb0");
	}
	sim_mend(text);
	sim_mend(panel);
}

#define as_member(...)	(run_as_nobody(), lcdctl(__VA_ARGS__))

static void start_udev(void)
{
	if (system("/usr/lib/systemd/systemd-udevd --daemon 2>/dev/null"))
		die("udev does not start");
}

static void stop_udev(void)
{
	if (system("udevadm settle && udevadm control --exit"))
		die("udev does not finish");
}

FIXTURE(video) {
	struct sim *sim;
};

FIXTURE_VARIANT(video) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(video, text) { "dimmed" };
FIXTURE_VARIANT_ADD(video, panel) { "lit_panel" };

FIXTURE_SETUP(video)
{
	start_udev();
	self->sim = sim_plug(variant->rig);
	if (sim_fb(self->sim))
		ASSERT_EQ(0, lcdctl("console", "--off"));
	stop_udev();
}

FIXTURE_TEARDOWN(video)
{
}

TEST_F(video, a_member_needs_no_sudo)
{
	struct sim *sim = self->sim;
	struct sim_dots logged;

	EXPECT_EQ(FAILED, as_member("backlight", "40"));
	EXPECT_TRUE(said("'video'"));
	ASSERT_EQ(0, setgroups(1, &(gid_t){ VIDEO_GROUP }));

	EXPECT_EQ(0, as_member("backlight", "40"));
	EXPECT_EQ(FULL * 40 / 100, light(sim));
	EXPECT_EQ(0, as_member("backlight", "off"));
	EXPECT_EQ(0, light(sim));
	give_text("a\nlog\n");
	EXPECT_EQ(0, as_member("text", "--follow"));
	logged = *sim_dots(sim);
	EXPECT_NE(NULL, memchr(logged.at, 1, sizeof(logged.at)));
	EXPECT_EQ(0, light(sim));
	EXPECT_EQ(0, as_member("backlight", "on"));
	EXPECT_EQ(FULL * 40 / 100, light(sim));

	EXPECT_EQ(0, as_member("off"));
	EXPECT_EQ(0, light(sim));
	EXPECT_EQ(NULL, memchr(sim_dots(sim)->at, 1, sizeof(logged.at)));
	if (sim_fb(sim))
		EXPECT_REFUSED(FAILED, "fb0 is off, and its backlight", "backlight", "on");
	EXPECT_EQ(0, as_member("on"));
	EXPECT_EQ(FULL * 40 / 100, light(sim));
	EXPECT_EQ(0, memcmp(sim_dots(sim)->at, logged.at, sizeof(logged.at)));

	EXPECT_EQ(0, as_member("backlight", "0.1"));
	EXPECT_EQ(1, light(sim));
	EXPECT_EQ(0, as_member("clear"));
	EXPECT_EQ(NULL, memchr(sim_dots(sim)->at, 1, sizeof(logged.at)));
}

TEST(contrast_needs_no_sudo_as_its_help_says)
{
	struct sim *sim;

	start_udev();
	sim = sim_plug("panel");
	stop_udev();
	ASSERT_EQ(0, setgroups(1, &(gid_t){ VIDEO_GROUP }));
	EXPECT_EQ(0, as_member("contrast", "9.99V"));
	EXPECT_EQ(9990, sim_state(sim)->panel.millivolts);
	EXPECT_EQ(FAILED, as_member("contrast", "--save"));

	EXPECT_EQ(0, as_member("contrast", "--help"));
	EXPECT_TRUE(said("'video' may change it; only --save needs root."));
}

TEST_HARNESS_MAIN
