// SPDX-License-Identifier: GPL-2.0-only
/* Each of the datasheets' times is accepted, and a nanosecond less is not. */
#include "wires.h"

#define DATA_PINS	0xff
#define RS		PIN(RIG_RS)
#define E		PIN(RIG_E)
#define PLENTY		10000000

enum limit {
	POWER_ON, FIRST_WAIT, SECOND_WAIT, INSTRUCTION, CLEAR, RAM_WRITE,
	RS_SETUP, HIGH, DATA_SETUP, HOLD, CYCLE, LIMITS
};

static const struct {
	unsigned int ns;
	enum sim_violation violation;
} limits[LIMITS] = {
	[POWER_ON] = { 40000000, SIM_TOO_EARLY },
	[FIRST_WAIT] = { 4100000, SIM_RESYNC },
	[SECOND_WAIT] = { 100000, SIM_RESYNC },
	/* 37 us, 1.52 ms and 42.6 us at 270 kHz, slowed to 190 kHz */
	[INSTRUCTION] = { 52578, SIM_BUSY },
	[CLEAR] = { 2160000, SIM_BUSY },
	[RAM_WRITE] = { 60536, SIM_BUSY },
	[RS_SETUP] = { 60, SIM_SETUP },
	[HIGH] = { 500, SIM_PULSE },
	[DATA_SETUP] = { 195, SIM_SETUP },
	[HOLD] = { 20, SIM_HOLD },
	[CYCLE] = { 1200, SIM_CYCLE },
};

/* Sends a pulse of E that ends @ns after the previous one ended. */
static void nibble(struct sim *sim, const unsigned int *t, unsigned int ns, unsigned int pins)
{
	sim_edge(sim, t[HOLD], DATA_PINS, ~pins);
	sim_edge(sim, ns - t[HOLD] - t[RS_SETUP] - t[HIGH], RS, pins);
	sim_edge(sim, t[RS_SETUP], E, E);
	sim_edge(sim, t[HIGH] - t[DATA_SETUP], DATA_PINS, pins);
	sim_edge(sim, t[DATA_SETUP], E, 0);
}

static void byte(struct sim *sim, const unsigned int *t, unsigned int ns, unsigned int pins)
{
	nibble(sim, t, ns, pins);
	nibble(sim, t, t[CYCLE], (pins & RS) | (pins << 4 & DATA_PINS));
}

/* Starts the chip and writes to it. Each time is at its limit, and @cut is just below it. */
static struct sim *play(enum limit cut)
{
	struct sim *sim = plug_wires("switched");
	unsigned int t[LIMITS], i;

	for (i = 0; i < LIMITS; i++)
		t[i] = limits[i].ns - (i == cut);

	sim_edge(sim, PLENTY, PIN(RIG_VDD), PIN(RIG_VDD));
	nibble(sim, t, t[POWER_ON], 0x30);
	nibble(sim, t, t[FIRST_WAIT], 0x30);
	nibble(sim, t, t[SECOND_WAIT], 0x30);
	nibble(sim, t, PLENTY, 0x20);
	byte(sim, t, PLENTY, 0x0c);
	byte(sim, t, t[INSTRUCTION], 0x01);
	byte(sim, t, t[CLEAR], RS | 'o');
	byte(sim, t, t[RAM_WRITE], RS | 'k');
	return sim;
}

TEST(st7066u_at_every_limit)
{
	struct sim *sim = play(LIMITS);

	EXPECT_STREQ("ok\n", sim_text(sim));
	EXPECT_EQ(0, sim_counts(sim).violated);
}

TEST(st7066u_a_nanosecond_short)
{
	enum limit cut;

	for (cut = 0; cut < LIMITS; cut++) {
		struct sim *sim = play(cut);

		EXPECT_NE(0, sim_counts(sim).violated & limits[cut].violation)
			TH_LOG("%u ns was accepted", limits[cut].ns - 1);
		sim_unplug(sim);
	}
}

/* Switches the supply off for @off_ns, and ends a pulse @ns later. Returns the violations. */
static unsigned int after_a_power_cycle(const char *overrides, unsigned int off_ns, unsigned int ns)
{
	struct sim *sim = plug_wires_as("switched", overrides);

	sim_edge(sim, PLENTY, PIN(RIG_VDD), PIN(RIG_VDD));
	sim_edge(sim, PLENTY, PIN(RIG_VDD), 0);
	sim_edge(sim, off_ns, PIN(RIG_VDD), PIN(RIG_VDD));
	sim_edge(sim, ns - limits[HIGH].ns, DATA_PINS | E, 0x30 | E);
	sim_edge(sim, limits[HIGH].ns, E, 0);
	return sim_counts(sim).violated;
}

TEST(a_supply_takes_time_to_fall_and_to_rise)
{
	EXPECT_EQ(0, after_a_power_cycle("", 1000000, 40000000));
	EXPECT_EQ(SIM_POWER_ORDER, after_a_power_cycle("", 999999, 40000000));
	EXPECT_EQ(0, after_a_power_cycle("slow-supply", 1000000, 50000000));
	EXPECT_EQ(SIM_TOO_EARLY, after_a_power_cycle("slow-supply", 1000000, 49999999));
}

TEST(fed_through_a_pin_that_was_left_high)
{
	struct sim *sim = plug_wires("switched");

	sim_edge(sim, PLENTY, PIN(RIG_VDD), PIN(RIG_VDD));
	sim_edge(sim, PLENTY, RS, RS);
	EXPECT_EQ(0, sim_counts(sim).violated);
	sim_edge(sim, PLENTY, PIN(RIG_VDD), 0);
	EXPECT_EQ(SIM_UNPOWERED, sim_counts(sim).violated);
}

/* Returns how many of a hundred writes had not reached their pin when the host went on. */
static unsigned int late_writes(const char *rig, bool read_back)
{
	struct gpio_v2_line_values values = { .mask = PIN(RIG_BACKLIGHT) };
	struct sim *sim = plug_wires_as(rig, "backlight-line=11");
	int pins = open_pins(sim, 0);
	const struct sim_event *events;
	unsigned int i, late = 0;
	uint64_t done;

	for (i = 1; i <= 100; i++) {
		sim_mark(sim);
		set_pins(pins, values.mask, i % 2 ? values.mask : 0);
		if (read_back)
			ioctl(pins, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
		done = now_ns();
		late += sim_events(sim, &events) != 1 || events->ns > done;
	}
	close(pins);
	return late;
}

TEST(posted_writes_are_late_unless_read_back)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow to be early");

	EXPECT_EQ(0, late_writes("clone", false));
	EXPECT_LT(0, late_writes("posted", false));
	EXPECT_EQ(0, late_writes("posted", true));
}

TEST(st7548_reset_pulse)
{
	struct sim *sim = plug_wires("panel");

	sim_edge(sim, PLENTY, PIN(RIG_RES), 0);
	sim_edge(sim, 3000, PIN(RIG_RES), PIN(RIG_RES));
	EXPECT_EQ(0, sim_counts(sim).violated);
	sim_edge(sim, PLENTY, PIN(RIG_RES), 0);
	sim_edge(sim, 2999, PIN(RIG_RES), PIN(RIG_RES));
	EXPECT_EQ(SIM_PULSE, sim_counts(sim).violated);
}

TEST_HARNESS_MAIN
