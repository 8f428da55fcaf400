// SPDX-License-Identifier: GPL-2.0-only
/* The ST7548 model, driven through i2c-dev. */
#include "wires.h"

#define RES		PIN(RIG_RES)
#define VDD		PIN(RIG_VDD)

#define BASIC		0x30	/* Function Set with MX=1 */
#define EXTENDED	0x31
#define POWER_DOWN	0x34
#define NORMAL		0x0c

#define RISE_US		5000
#define FALL_US		50000

FIXTURE(panel)
{
	struct sim *sim;
	struct bus bus;
	int pins;
};

FIXTURE_SETUP(panel)
{
}

FIXTURE_TEARDOWN(panel)
{
	close(self->bus.fd);
	close(self->pins);
	sim_unplug(self->sim);
}

static void plug(FIXTURE_DATA(panel) * self, const char *rig)
{
	self->sim = plug_wires(rig);
	self->bus = open_bus(self->sim);
	self->pins = open_pins(self->sim, RES | VDD);
	sleep_us(RISE_US + 3);
}

/* Bias 1/9, DO=0 and 10.2 V */
static void set_registers(FIXTURE_DATA(panel) * self)
{
	SEND(&self->bus, 0x00, EXTENDED, 0x12, 0x08, 0x80 | 115, BASIC, 0x05);
}

static void clear_ram(FIXTURE_DATA(panel) * self)
{
	uint8_t message[5 + SIM_PANEL_COLUMNS] = { 0x80, 0x40, 0x80, 0x80, 0x40 };

	for (; message[1] < 0x40 + SIM_PANEL_PAGES; message[1]++)
		transfer(&self->bus, message, sizeof(message));
}

static void start(FIXTURE_DATA(panel) * self, const char *rig)
{
	plug(self, rig);
	set_registers(self);
	clear_ram(self);
	SEND(&self->bus, 0x00, NORMAL);
}

static void put(FIXTURE_DATA(panel) * self, unsigned int column, unsigned int page, uint8_t byte)
{
	SEND(&self->bus, 0x80, 0x40 | page, 0x80, 0x80 | column, 0x40, byte);
}

#define EXPECT_ONLY_DOT(x, y) \
	EXPECT_TRUE(count_dots(self->sim) == 1 && sim_dots(self->sim)->at[y][x])

TEST_F(panel, the_top_bit_is_on_top)
{
	start(self, "panel");
	put(self, 97, 7, 0x80);
	EXPECT_ONLY_DOT(97, 56);
	EXPECT_EQ(10200, sim_state(self->sim)->panel.millivolts);
	EXPECT_VIOLATED(0);
}

TEST_F(panel, mirrors_and_data_order)
{
	start(self, "panel");
	put(self, 10, 0, 0x80);
	SEND(&self->bus, 0x00, 0x20);
	EXPECT_ONLY_DOT(91, 0);
	SEND(&self->bus, 0x00, BASIC | 0x08);
	EXPECT_ONLY_DOT(10, 63);
	SEND(&self->bus, 0x00, EXTENDED, 0x0c, BASIC);
	put(self, 10, 0, 0x80);
	EXPECT_ONLY_DOT(10, 7);
}

TEST_F(panel, wired_the_other_way)
{
	start(self, "panel_other");
	SEND(&self->bus, 0x00, 0x29, 0x0c, 0x28);
	SEND(&self->bus, 0x80, 0x40, 0x80, 0x80 | 101, 0x40, 0, 0, 0, 0, 0, 0x80);
	EXPECT_ONLY_DOT(0, 0);
}

TEST_F(panel, display_modes)
{
	start(self, "panel");
	put(self, 0, 0, 0x03);
	SEND(&self->bus, 0x00, 0x0d);
	EXPECT_EQ(98 * 64 - 2, count_dots(self->sim));
	SEND(&self->bus, 0x00, 0x09);
	EXPECT_EQ(98 * 64, count_dots(self->sim));
	SEND(&self->bus, 0x00, 0x08);
	EXPECT_EQ(0, count_dots(self->sim));
	SEND(&self->bus, 0x00, NORMAL, POWER_DOWN);
	EXPECT_EQ(0, count_dots(self->sim));
	EXPECT_EQ(2, sim_counts(self->sim).blankings);
}

TEST_F(panel, the_peak_remembers_a_passing_voltage)
{
	start(self, "panel");
	SEND(&self->bus, 0x00, 0x04, EXTENDED, 0x80 | 120, BASIC);
	sim_mark(self->sim);
	SEND(&self->bus, 0x00, 0x05, EXTENDED, 0x80 | 1);
	EXPECT_EQ(6780, sim_state(self->sim)->panel.millivolts);
	EXPECT_EQ(10350, sim_counts(self->sim).peak_millivolts);
	SEND(&self->bus, 0x00, 0x80 | 125);
	EXPECT_VIOLATED(0);
	SEND(&self->bus, 0x00, 0x80 | 126);
	EXPECT_VIOLATED(SIM_OVERVOLTAGE);
}

TEST_F(panel, exactly_the_listed_opcodes_are_legal)
{
	unsigned int h, byte, legal[2] = { };

	plug(self, "panel");
	for (h = 0; h < 2; h++)
		for (byte = 0; byte < 256; byte++) {
			sim_mark(self->sim);
			SEND(&self->bus, 0x00, POWER_DOWN | h, byte);
			legal[h] += !(sim_counts(self->sim).violated &
				      (SIM_RESERVED | SIM_ADDRESS));
		}
	/* Both sets have NOP and Function Set. H=0 adds PRS, display, Y, X; H=1 DO, bias, VOP. */
	EXPECT_EQ(1 + 32 + 2 + 4 + 10 + 102, legal[0]);
	EXPECT_EQ(1 + 32 + 8 + 8 + 128, legal[1]);
}

TEST_F(panel, random_ram_shown)
{
	plug(self, "panel");
	set_registers(self);
	SEND(&self->bus, 0x00, NORMAL);
	EXPECT_LT(2000, count_dots(self->sim));
	EXPECT_VIOLATED(SIM_RANDOM_RAM);
}

TEST_F(panel, registers_never_written)
{
	plug(self, "panel");
	SEND(&self->bus, 0x00, 0x40);
	EXPECT_VIOLATED(SIM_UNSET);

	sim_mark(self->sim);
	SEND(&self->bus, 0x80, BASIC, 0x40, 0x00);
	EXPECT_VIOLATED(SIM_UNSET);

	clear_ram(self);
	sim_mark(self->sim);
	SEND(&self->bus, 0x00, 0x05, NORMAL);
	EXPECT_VIOLATED(SIM_UNSET);
}

TEST_F(panel, wrong_bias)
{
	start(self, "panel");
	SEND(&self->bus, 0x00, EXTENDED, 0x13);
	EXPECT_VIOLATED(SIM_BIAS);
}

TEST_F(panel, vertical_mode_and_reading)
{
	uint8_t status;

	start(self, "panel");
	SEND(&self->bus, 0x80, BASIC | 0x02, 0x40, 0x00);
	self->bus.flags = I2C_M_RD;
	transfer(&self->bus, &status, 1);
	EXPECT_EQ(0x14, status);
	EXPECT_VIOLATED(SIM_ADDRESS | SIM_READ);
}

TEST_F(panel, reset_while_lit)
{
	start(self, "panel");
	set_pins(self->pins, RES, 0);
	EXPECT_VIOLATED(SIM_POWER_ORDER);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, 0x00, BASIC));
	EXPECT_VIOLATED(SIM_POWER_ORDER | SIM_TOO_EARLY);
}

TEST_F(panel, supply_cut_while_lit)
{
	start(self, "panel_switched");
	set_pins(self->pins, VDD, 0);
	EXPECT_VIOLATED(SIM_POWER_ORDER);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, 0x00, BASIC));
	EXPECT_VIOLATED(SIM_POWER_ORDER | SIM_UNPOWERED);
}

/* Pulls RES low, switches the supply off and on, and releases RES. Returns the violations. */
static unsigned int cycle_power(struct sim *sim, unsigned int off_us, unsigned int reset_ns)
{
	sim_mark(sim);
	sim_edge(sim, 0, RES, 0);
	sim_edge(sim, 0, VDD, 0);
	sim_edge(sim, off_us * 1000, VDD, VDD);
	sim_edge(sim, reset_ns, RES, RES);
	return sim_counts(sim).violated;
}

TEST_F(panel, a_switched_supply_takes_time_to_rise_and_fall)
{
	plug(self, "panel_full");
	EXPECT_EQ(0, cycle_power(self->sim, FALL_US, RISE_US * 1000 + 3000));
	EXPECT_EQ(SIM_PULSE, cycle_power(self->sim, FALL_US - 1, RISE_US * 1000 + 3000));
	EXPECT_EQ(SIM_PULSE, cycle_power(self->sim, FALL_US, RISE_US * 1000 + 2999));
}

TEST_F(panel, addressed_while_the_supply_rises)
{
	plug(self, "panel_switched");
	set_pins(self->pins, VDD, 0);
	sleep_us(FALL_US);
	set_pins(self->pins, VDD, VDD);
	sleep_us(RISE_US / 2);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, 0x00, BASIC));
	EXPECT_VIOLATED(SIM_TOO_EARLY);
}

TEST_F(panel, supply_cut_with_res_high)
{
	plug(self, "panel_full");
	set_pins(self->pins, VDD, 0);
	EXPECT_VIOLATED(SIM_UNPOWERED);
}

TEST_F(panel, the_right_way_down_is_logged_in_order)
{
	start(self, "panel");
	sim_mark(self->sim);
	SEND(&self->bus, 0x00, 0x08, POWER_DOWN);
	set_pins(self->pins, RES, 0);
	EXPECT_EQ(0, sim_find_event(self->sim, SIM_EVENT_DISPLAY, 0));
	EXPECT_EQ(2, sim_find_event(self->sim, SIM_EVENT_POWER_DOWN, 1));
	EXPECT_EQ(4, sim_find_event(self->sim, SIM_EVENT_RESET, 1));
	EXPECT_VIOLATED(0);
}

TEST_F(panel, a_driver_that_cannot_power_down_is_excused)
{
	start(self, "panel");
	sim_fail(self->sim, SIM_ABSENT, 0);
	SEND(&self->bus, 0x00, 0x08, POWER_DOWN);
	set_pins(self->pins, RES, 0);
	EXPECT_VIOLATED(0);
}

TEST_HARNESS_MAIN
