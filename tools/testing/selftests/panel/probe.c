// SPDX-License-Identifier: GPL-2.0-only
/* Probe succeeds, defers, or fails with one message and leaves nothing behind. */

#include <errno.h>
#include <stdio.h>

#include "../kselftest_harness.h"
#include "fb.h"

/* The first message has the address, a control byte and three instructions. */
#define PROBE_BYTES	5

static bool left_nothing(struct sim *sim)
{
	return !sim_bound(sim) && !sim_fb(sim) && !sim_card(sim) && !sim_state(sim)->lit;
}

/* The driver core adds a line of its own to most errors. */
static bool logged_only(const char *text)
{
	unsigned int lines = klog_count("st7548 ") + klog_count("st7548: ");

	if (klog_count(text) == 1 && lines - klog_count("failed with error") == 1)
		return true;

	printf("# wanted one line with \"%s\" in:\n%s", text, klog_text());
	fflush(stdout);

	return false;
}

static bool works(struct sim *sim)
{
	struct fb fb;
	bool shown;

	fb_open(&fb, sim);
	shown = !fb_show_noise(&fb) && fb_is_shown(&fb);
	close(fb.fd);

	return shown;
}

TEST(a_mistake_is_named)
{
	static const char * const mistakes[][2] = {
		{ "bad_address", "nothing answers at address 0x3d" },
		{ "bad_rotation", "rotation is 45" },
		{ "full_rotation", "rotation is 360" },
		{ "no_width", "sitronix,width is 0" },
		{ "bad_width", "sitronix,width is 103" },
		{ "bad_height", "sitronix,height is 81" },
		{ "bad_column", "sitronix,column-offset is 5" },
		{ "bad_page", "sitronix,page-offset is 3" },
		{ "bad_mirror_x", "sitronix,mirror-x must be one number" },
		{ "bad_mirror_y", "sitronix,mirror-y is 2" },
		{ "bad_order", "sitronix,data-order must be one number" },
		{ "bad_bias", "sitronix,bias-ratio is 3" },
		{ "high_vop", "sitronix,vop-microvolt is 10530000" },
		{ "low_vop", "sitronix,vop-microvolt is 10200," },
		{ "bad_vop_max", "sitronix,vop-max-microvolt is 13500000" },
		{ "bad_width_mm", "width-mm is 0" },
		{ "bad_interval", "refresh-interval-ms must" },
		{ "bad_reset", "cannot get reset-gpios" },
		{ "weak", "cannot ignore a NAK" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(mistakes); i++) {
		struct sim *sim = sim_power_up(mistakes[i][0], i);

		klog_mark();
		sim_adapter(sim, 0, 0);
		sim_connect(sim);
		EXPECT_TRUE(logged_only(mistakes[i][1]));
		EXPECT_TRUE(left_nothing(sim))
			TH_LOG("%s", mistakes[i][0]);
		sim_unplug(sim);
	}
}

static const enum sim_fault faults[] = { SIM_NAK, SIM_LOST_ACK, SIM_TIMEOUT };

TEST(a_lasting_fault_at_any_byte_of_probe_fails_it)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(faults); i++) {
		unsigned int byte = 0;
		struct sim *sim;

		/* The loop ends when the fault falls after probe, in the first picture. */
		for (;; byte++) {
			sim = sim_power_up("full", byte);
			klog_mark();
			sim_fail(sim, faults[i], byte);
			sim_connect(sim);
			sim_mend(sim);
			if (sim_bound(sim))
				break;

			ASSERT_TRUE(logged_only("nothing answers at address 0x3c"));
			ASSERT_TRUE(left_nothing(sim));
			ASSERT_EQ(0, sim_state(sim)->powered);
			sim_unplug(sim);
		}

		EXPECT_EQ(PROBE_BYTES, byte);
		EXPECT_TRUE(WAIT_UNTIL(sim_state(sim)->lit, RECOVERY_MS));
		EXPECT_TRUE(works(sim));
		sim_unplug(sim);
	}
}

TEST(a_glitch_at_any_byte_of_probe_is_only_counted)
{
	for (unsigned int i = 0; i < PROBE_BYTES * ARRAY_SIZE(faults); i++) {
		struct sim *sim = sim_power_up("full", i);

		sim_fail_once(sim, faults[i / PROBE_BYTES], i % PROBE_BYTES);
		sim_connect(sim);
		ASSERT_TRUE(sim_bound(sim));
		EXPECT_EQ(1, sim_get_long(sim, "bus_errors"));
		EXPECT_TRUE(works(sim));
		sim_unplug(sim);
	}
}

TEST(with_hotplug_the_picture_follows_a_late_panel)
{
	struct sim *sim = sim_power_up("late", 1);
	struct fb fb;

	sim_power(sim, false);
	sim_connect(sim);
	ASSERT_TRUE(sim_bound(sim));
	fb_open(&fb, sim);
	EXPECT_EQ(-ENXIO, fb_show_noise(&fb));
	sleep_ms(1000);

	sim_mark(sim);
	sim_power(sim, true);
	EXPECT_TRUE(fb_gets_shown(&fb));
	EXPECT_EQ(1, sim_counts(sim).resets);
	EXPECT_EQ(0, sim_counts(sim).random_ram_shown);
	fb_stop(&fb);
}

TEST(defers_until_each_resource_is_there)
{
	static const char * const parts[] = { "gpio", "supply", "backlight" };

	for (unsigned int late = 0; late < ARRAY_SIZE(parts); late++) {
		struct sim *sim = sim_power_up("full", late);

		klog_mark();
		for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++)
			if (i != late)
				sim_add(sim, parts[i]);
		sim_add(sim, "i2c");

		EXPECT_TRUE(left_nothing(sim));
		EXPECT_EQ(0, sim_counts(sim).bytes);
		EXPECT_EQ(0, klog_count("cannot get"));

		sim_add(sim, parts[late]);
		ASSERT_TRUE(sim_bound(sim));
		EXPECT_TRUE(works(sim));
		sim_unplug(sim);
	}
}

TEST(a_failing_resource_is_named)
{
	static const char * const parts[][2] = {
		{ "gpio", "cannot get reset-gpios" },
		{ "supply", "cannot enable vdd-supply" },
	};
	struct sim *sim = sim_plug("full");

	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		ASSERT_EQ(0, sim_unbind(sim));
		klog_mark();
		sim_break(sim, parts[i][0]);
		EXPECT_EQ(-EIO, sim_bind(sim));
		EXPECT_TRUE(logged_only(parts[i][1]));
		EXPECT_TRUE(left_nothing(sim));
		EXPECT_EQ(0, sim_state(sim)->powered);

		sim_mend(sim);
		ASSERT_EQ(0, sim_bind(sim));
		EXPECT_TRUE(works(sim));
	}

	sim_unplug(sim);
}

TEST(a_fast_bus_gets_a_warning_with_both_rates)
{
	struct sim *sim = sim_power_up("fast", 1);

	sim_expect(sim, SIM_CLOCK);
	klog_mark();
	sim_connect(sim);

	EXPECT_TRUE(sim_bound(sim));
	EXPECT_EQ(1, klog_count("1000000 Hz, but this chip allows at most 400000 Hz"));
	sim_unplug(sim);
}

TEST(binds_without_a_device_tree)
{
	static const char * const names[] = { "st7548", "bo9864b", "sitronix,st7548" };
	struct sim *sim = sim_plug("bare");
	char new_device[64], delete_device[64];
	int bus = sim_state(sim)->i2c_bus;

	snprintf(new_device, sizeof(new_device), "/sys/bus/i2c/devices/i2c-%d/new_device", bus);
	snprintf(delete_device, sizeof(delete_device), "/sys/bus/i2c/devices/i2c-%d/delete_device",
		 bus);

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		ASSERT_EQ(0, write_file(new_device, "%s 0x3c", names[i]));
		EXPECT_TRUE(works(sim));
		EXPECT_EQ(10200, sim_state(sim)->panel.millivolts);

		ASSERT_EQ(0, write_file(delete_device, "0x3c"));
		EXPECT_EQ(0, sim_state(sim)->lit);
	}

	sim_unplug(sim);
}

TEST_HARNESS_MAIN
