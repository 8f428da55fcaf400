// SPDX-License-Identifier: GPL-2.0-only
/* Loose wires, lost power and corrupted RAM. */

#include <errno.h>
#include <sys/wait.h>

#include "fixture.h"

#include "crowd.h"

#define SWEEP_TIMEOUT_S	3600

static const enum sim_fault faults[] = {
	SIM_LOST_ARBITRATION, SIM_LATE_ARBITRATION, SIM_NAK, SIM_TIMEOUT, SIM_LOST_ACK,
};

static bool is_lost_arbitration(enum sim_fault fault)
{
	return fault == SIM_LOST_ARBITRATION || fault == SIM_LATE_ARBITRATION;
}

/* Whether the chip has the wanted picture and the wanted voltage */
static bool is_right(struct fb *fb)
{
	return fb_is_shown(fb) &&
	       sim_state(fb->sim)->panel.millivolts == sim_get_long(fb->sim, "vop_millivolts");
}

/* Waits until the driver has sent everything, and then checks the chip. */
static bool converges(struct fb *fb)
{
	return WAIT_UNTIL(fb_wait(fb) == 0, RECOVERY_MS) && is_right(fb);
}

static int change_two_spans(struct fb *fb)
{
	fb->picture.at[3][10] ^= 1;
	fb->picture.at[3][12] ^= 1;
	fb->picture.at[40][90] ^= 1;
	fb->picture.at[40][20] ^= 1;

	return fb_show(fb);
}

/* Sends two adjoining spans. The second needs an address only so that it is safe to repeat. */
static int change_a_run(struct fb *fb)
{
	int ret = 0;

	for (unsigned int x = 20; x < 28 && !ret; x++) {
		fb->picture.at[x % 8][x] ^= 1;
		if (x % 4 == 3)
			ret = fb_show(fb);
	}

	return ret;
}

static int change_range(struct fb *fb)
{
	bool high = sim_get_long(fb->sim, "contrast") > 127;

	/* The wrong order of instructions would give 10.35 V. */
	return sim_set(fb->sim, "contrast", high ? "120" : "130");
}

static int change_invert(struct fb *fb)
{
	picture_invert(&fb->picture);

	return sim_set(fb->sim, "invert", "%d", !sim_get_long(fb->sim, "invert"));
}

static int blank_and_unblank(struct fb *fb)
{
	int ret = fb_blank(fb, FB_BLANK_POWERDOWN);

	if (ret)
		return ret;

	return fb_blank(fb, FB_BLANK_UNBLANK);
}

FIXTURE(sweep) {
	struct fb fb;
};

FIXTURE_VARIANT(sweep) {
	int (*work)(struct fb *fb);
	unsigned int adapter, max_len;
	bool waits;		/* the call returns when the glass is right */
	bool takes_turns;	/* the work is long, so each byte gets one kind of fault */
};

FIXTURE_VARIANT_ADD(sweep, paint) { change_two_spans, .waits = true };
FIXTURE_VARIANT_ADD(sweep, run) { change_a_run, .waits = true };
FIXTURE_VARIANT_ADD(sweep, run_limit_3) { change_a_run, 0, 3, .waits = true };
FIXTURE_VARIANT_ADD(sweep, run_smbus_block) { change_a_run, SIM_SMBUS_BLOCK, .waits = true };
FIXTURE_VARIANT_ADD(sweep, run_smbus_byte) { change_a_run, SIM_SMBUS_BYTE, .waits = true };
FIXTURE_VARIANT_ADD(sweep, contrast) { change_range, .waits = true };
FIXTURE_VARIANT_ADD(sweep, contrast_limit_3) { change_range, 0, 3, .waits = true };
FIXTURE_VARIANT_ADD(sweep, contrast_smbus) { change_range, SIM_SMBUS_BYTE, .waits = true };
FIXTURE_VARIANT_ADD(sweep, invert) { change_invert, .waits = true };
FIXTURE_VARIANT_ADD(sweep, power_cycle) { blank_and_unblank, .takes_turns = true };

FIXTURE_SETUP(sweep)
{
	struct sim *sim = sim_power_up("plain", 1);

	sim_adapter(sim, SIM_RETRIES | variant->adapter, variant->max_len);
	sim_connect(sim);
	fb_open(&self->fb, sim);
	ASSERT_EQ(0, fb_show_noise(&self->fb));
	ASSERT_EQ(0, sim_set(self->fb.sim, "contrast", "130"));
}

FIXTURE_TEARDOWN(sweep)
{
	fb_stop(&self->fb);
}

TEST_F_TIMEOUT(sweep, survives_a_fault_at_any_byte, SWEEP_TIMEOUT_S)
{
	struct fb *fb = &self->fb;
	/* A limited adapter recovers slowly, and differs only after lost arbitration. */
	unsigned int kinds = variant->adapter || variant->max_len ? 2 : ARRAY_SIZE(faults);
	long errors = 0;
	unsigned int tries;

	for (tries = 0; ; tries++) {
		unsigned int byte = variant->takes_turns ? tries : tries / kinds;
		int result;

		sim_mark(fb->sim);
		sim_fail_once(fb->sim, faults[tries % kinds], byte);
		result = variant->work(fb);
		if (!sim_counts(fb->sim).faults)
			break;

		ASSERT_EQ(0, result)
			TH_LOG("byte %u", byte);
		ASSERT_TRUE(variant->waits ? is_right(fb) : converges(fb))
			TH_LOG("byte %u", byte);
		ASSERT_GE(6840, sim_counts(fb->sim).peak_millivolts);

		/* The I2C core itself repeats a transfer that lost arbitration, if we let it. */
		errors += !is_lost_arbitration(faults[tries % kinds]) ||
			  variant->adapter == SIM_SMBUS_BYTE;
		ASSERT_EQ(errors, sim_get_long(fb->sim, "bus_errors"));
	}

	sim_mend(fb->sim);
	EXPECT_LT(kinds, tries);
}

TEST(a_repeat_after_the_last_column_lands_on_the_same_page)
{
	struct sim *sim = sim_power_up_as("column_offset", 1, "wrap=next-page");
	struct fb fb;

	sim_adapter(sim, SIM_RETRIES, 0);
	sim_connect(sim);
	fb_open(&fb, sim);
	ASSERT_EQ(0, fb_show_noise(&fb));

	for (unsigned int byte = 0; !byte || sim_counts(sim).faults; byte++) {
		/* This leaves the chip on the page, so that only the wrap calls for setting it. */
		fb.picture.at[0][0] ^= 1;
		ASSERT_EQ(0, fb_show(&fb));

		sim_mark(sim);
		sim_fail_once(sim, SIM_LATE_ARBITRATION, byte);
		fb.picture.at[0][PANEL_WIDTH - 1] ^= 1;
		ASSERT_EQ(0, fb_show(&fb));
		ASSERT_TRUE(fb_is_shown(&fb));
	}
	sim_mend(sim);
	fb_stop(&fb);
}

TEST_F_TIMEOUT(panel, a_crowd_gets_one_refresh_and_can_be_killed, SWEEP_TIMEOUT_S)
{
	unsigned long long refresh_bytes;
	struct crowd crowd;

	ASSERT_EQ(0, request_refresh(self->sim));
	refresh_bytes = sim_counts(self->sim).bytes;

	for (int killed = 0; killed < 2; killed++) {
		sim_mark(self->sim);
		crowd_gather(&crowd, self->sim, request_refresh);
		if (killed)
			EXPECT_EQ(0, crowd_kill(&crowd));
		EXPECT_EQ(0, crowd_release(&crowd, self->sim));

		/* The first refresh had begun before the others asked. */
		EXPECT_EQ(2 * refresh_bytes, sim_counts(self->sim).bytes);
	}
}

TEST_F(panel, a_nak_in_mid_frame_converges_with_two_log_lines)
{
	sim_fail_once(self->sim, SIM_NAK, 400);
	EXPECT_EQ(0, fb_show_noise(&self->fb));

	EXPECT_TRUE(is_right(&self->fb));
	EXPECT_EQ(0, sim_counts(self->sim).blankings);
	EXPECT_EQ(2, klog_count("st7548"));

	sim_mark(self->sim);
	sleep_ms(100);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

static int store_and_wait(struct fb *fb)
{
	picture_noise(&fb->picture, &fb->rng);
	fb_render(fb, fb_map(fb));

	return fb_wait(fb);
}

static int refresh(struct fb *fb)
{
	return request_refresh(fb->sim);
}

TEST_F(panel, whoever_waits_outlasts_200_ms_of_outage_but_not_400)
{
	static int (* const works[])(struct fb *fb) = {
		fb_show_noise, store_and_wait, change_range, change_invert, refresh,
	};

	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(works); i++) {
		bool lasting = i % 2;

		sim_fail(self->sim, SIM_ABSENT, 0);
		if (!fork()) {
			sleep_ms(lasting ? 400 : 200);
			sim_mend(self->sim);
			_exit(0);
		}

		EXPECT_EQ(lasting ? -ENXIO : 0, works[i / 2](&self->fb))
			TH_LOG("work %u", i / 2);
		ASSERT_TRUE(lasting ? converges(&self->fb) : is_right(&self->fb));
		wait(NULL);
		ASSERT_EQ(0, sim_set(self->sim, "invert", "0"));
		ASSERT_EQ(0, fb_show(&self->fb));
	}
}

TEST_F_TIMEOUT(panel, a_long_outage_backs_off_and_loses_nothing, SWEEP_TIMEOUT_S)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, fb_show_noise(&self->fb));
	EXPECT_EQ(-ENXIO, sim_set(self->sim, "contrast", "200"));
	sleep_ms(60000);

	EXPECT_GT(45, sim_counts(self->sim).messages);
	EXPECT_EQ(1, klog_count("bus error"));

	sim_mend(self->sim);
	EXPECT_TRUE(converges(&self->fb));
	EXPECT_EQ(8940, sim_state(self->sim)->panel.millivolts);
	EXPECT_EQ(sim_counts(self->sim).faults, sim_get_long(self->sim, "bus_errors"));
	EXPECT_EQ(1, klog_count("answers again"));
	EXPECT_EQ(2, klog_count("st7548"));

	sim_mark(self->sim);
	sleep_ms(10000);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(panel, a_fast_writer_does_not_hurry_the_retries)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	for (unsigned int frame = 0; frame < 40; frame++) {
		ASSERT_EQ(-ENXIO, change_two_spans(&self->fb));
		sleep_ms(5);
	}
	EXPECT_EQ(-ENXIO, fb_show_noise(&self->fb));
	EXPECT_GT(15, sim_counts(self->sim).messages);

	sim_mend(self->sim);
	EXPECT_TRUE(converges(&self->fb));
}

TEST_F(panel, a_refresh_leaves_healthy_glass_alone)
{
	static const unsigned int steps[] = { 100, 242 };

	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		const struct sim_event *events;

		ASSERT_EQ(0, sim_set(self->sim, "contrast", "%u", steps[i]));
		sim_mark(self->sim);
		ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));

		EXPECT_LT(784, sim_counts(self->sim).bytes);
		EXPECT_EQ(0, sim_counts(self->sim).glass_changes);
		EXPECT_EQ(0, sim_events(self->sim, &events));
	}
}

TEST_F(panel, a_refresh_restores_a_chip_that_lost_power)
{
	ASSERT_EQ(0, sim_set(self->sim, "contrast", "235"));
	ASSERT_EQ(0, change_invert(&self->fb));
	sim_power(self->sim, false);
	sim_power(self->sim, true);
	ASSERT_FALSE(glass_is(self->sim, &self->fb.picture));

	sim_mark(self->sim);
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_EQ(9990, sim_state(self->sim)->panel.millivolts);
	EXPECT_EQ(9990, sim_counts(self->sim).peak_millivolts);
	EXPECT_EQ(0, sim_counts(self->sim).random_ram_shown);
}

TEST_F(panel, an_interval_restores_with_no_user_action)
{
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "500"));
	sim_corrupt(self->sim, 1);
	EXPECT_TRUE(glass_becomes(self->sim, &self->fb.picture, 700));

	sim_power(self->sim, false);
	sleep_ms(3000);
	sim_power(self->sim, true);
	EXPECT_TRUE(converges(&self->fb));

	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "0"));
	sleep_ms(100);
	sim_mark(self->sim);
	sleep_ms(3000);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

static void do_something(struct fb *fb)
{
	struct rng *rng = &fb->rng;
	enum sim_fault fault = faults[rng_below(rng, ARRAY_SIZE(faults))];

	switch (rng_below(rng, 7)) {
	case 0:
		sim_fail_once(fb->sim, fault, rng_below(rng, 1200));
		break;
	case 1:
		sim_fail(fb->sim, fault, rng_below(rng, 1200));
		break;
	case 2:
		sleep_ms(rng_below(rng, 100));
		break;
	case 3:
		sim_set(fb->sim, "contrast", "%u", 1 + rng_below(rng, 252));
		break;
	case 4:
		blank_and_unblank(fb);
		break;
	case 5:
		change_two_spans(fb);
		break;
	default:
		fb_show_noise(fb);
	}
}

TEST_F_TIMEOUT(panel, any_mix_of_work_and_faults_converges, SWEEP_TIMEOUT_S)
{
	for (unsigned int round = 0; round < 40; round++) {
		for (unsigned int i = 0; i < 6; i++)
			do_something(&self->fb);

		sim_mend(self->sim);
		ASSERT_TRUE(converges(&self->fb))
			TH_LOG("round %u", round);
	}
}

TEST_HARNESS_MAIN
