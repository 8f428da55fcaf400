// SPDX-License-Identifier: GPL-2.0-only
/*
 * The doctor learns why a probe failed from the words in the kernel's log; doctor/klog.c has them.
 * Here the real drivers print each such message, so rewording one makes a test fail.
 */

#include "../kselftest_harness.h"
#include "boot.h"

#define REFUSED		"Problem: the driver refused it"
#define PROBE_AGAIN	"To make it look again"
#define PIN_IS_HELD	"holds the same pin"

static void plug_with_fault(const char *rig, enum sim_fault fault)
{
	struct sim *sim = sim_power_up(rig, 1);

	show_only(rig);
	sim_fail(sim, fault, 0);
	sim_connect(sim);
}

TEST(nothing_answers)
{
	plug_with_fault("i2c", SIM_ABSENT);
	EXPECT_REFUSED(FAILED, "Problem: nothing answers at i2c-", "doctor");
	EXPECT_TRUE(never_said(REFUSED));
}

TEST(a_timeout_by_its_name)
{
	plug_with_fault("i2c", SIM_TIMEOUT);
	EXPECT_REFUSED(FAILED, "Problem: the bus is stuck", "doctor");
}

/* The kernel's own expander driver logs nothing, so there is only the driver core's summary. */
TEST(a_timeout_by_its_number)
{
	if (!strcmp(getenv("KERNEL") ?: "", "6.1"))
		SKIP(return, "this kernel prints its summary in another form");
	ASSERT_EQ(0, system("modprobe gpio-pcf857x"));
	plug_with_fault("backpack", SIM_TIMEOUT);
	EXPECT_REFUSED(FAILED, "Problem: the bus is stuck", "doctor");
}

TEST(cannot_ignore_a_nak)
{
	struct sim *sim = sim_power_up("no_ack", 1);

	show_only("no_ack");
	sim_adapter(sim, 0, 0);
	sim_connect(sim);
	EXPECT_REFUSED(FAILED, "but an i2c-gpio bus can", "doctor");
}

TEST(missing_data_lines)
{
	plug_only("no_data_lines");
	EXPECT_REFUSED(FAILED, "Note: correct data-gpios in", "doctor");
}

TEST(booster_on_a_5_volt_supply)
{
	if (system("modprobe fixed"))
		SKIP(return, "this kernel has no driver for the supply");
	plug_only("boosted_5v");
	EXPECT_REFUSED(FAILED, "Note: correct sitronix,booster in", "doctor");
	EXPECT_TRUE(said("Note: correct vdd-supply in"));
}

FIXTURE(refused) {};

/*
 * A display whose probe fails with a message about one property
 * @rig: its name
 * @property: the property that the doctor must find in the message
 * @is_busy: the error is EBUSY, which may pass; otherwise it is EINVAL, which cannot
 */
FIXTURE_VARIANT(refused) {
	const char *rig;
	const char *property;
	bool is_busy;
};

#define INVALID(rig, property)	FIXTURE_VARIANT_ADD(refused, rig) { #rig, property, false }
#define BUSY(rig, property)	FIXTURE_VARIANT_ADD(refused, rig) { #rig, property, true }

INVALID(not_a_number, "display-width-chars");
INVALID(out_of_range, "backlight-timeout-ms");
INVALID(not_a_string, "character-rom");
INVALID(typo, "character-rom");
INVALID(bad_refresh, "refresh-interval-ms");
INVALID(bad_shutdown, "on-shutdown");
INVALID(three_rows, "display-height-chars");
INVALID(too_large, "display-width-chars");
INVALID(bad_split, "split-line");
INVALID(no_pwm, "sitronix,contrast");
INVALID(one_data_line, "data-gpios");
INVALID(too_wide, "display-width-chars");
INVALID(misplaced, "row-addresses");
INVALID(overlapping, "row-addresses");
INVALID(one_address, "row-addresses");
INVALID(three_pins, "data-pins");
INVALID(no_such_pin, "enable-pin");
INVALID(shared_pin, "rs-pin");
INVALID(bad_enable2, "enable2-pin");
INVALID(bad_light, "backlight-address");
INVALID(bad_slots, "cgram-slots");
INVALID(bad_rotation, "rotation");
BUSY(clash, "rs-gpios");
BUSY(held_enable, "enable-gpios");
BUSY(held_data, "data-gpios");
BUSY(held_rw, "rw-gpios");
BUSY(held_light, "backlight");
BUSY(held_reset, "reset-gpios");

FIXTURE_SETUP(refused)
{
}

FIXTURE_TEARDOWN(refused)
{
}

TEST_F(refused, property_is_named)
{
	char note[96];

	plug_only(variant->rig);
	EXPECT_REFUSED(FAILED, REFUSED, "doctor");
	snprintf(note, sizeof(note), "Note: correct %s in the device tree", variant->property);
	EXPECT_TRUE(said(note));
	if (variant->is_busy) {
		EXPECT_TRUE(said(PIN_IS_HELD));
		EXPECT_TRUE(said(PROBE_AGAIN));
	} else {
		EXPECT_TRUE(never_said(PIN_IS_HELD));
		EXPECT_TRUE(never_said(PROBE_AGAIN));
	}
}

TEST_HARNESS_MAIN
