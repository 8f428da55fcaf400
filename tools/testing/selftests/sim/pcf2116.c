// SPDX-License-Identifier: GPL-2.0-only
/* The PCF2116 model, driven through i2c-dev. */
#include "wires.h"

#define BUSY_MS	2

FIXTURE(lcd)
{
	struct sim *sim;
	struct bus bus;
};

static void start(FIXTURE_DATA(lcd) * self, const char *rig, uint8_t function_set)
{
	self->sim = plug_wires(rig);
	self->bus = open_bus(self->sim);
	sleep_ms(BUSY_MS);
	SEND(&self->bus, 0x00, function_set, 0x0c, 0x01);
	sleep_ms(BUSY_MS);
}

FIXTURE_SETUP(lcd)
{
	start(self, "pcf", 0x38);
}

FIXTURE_TEARDOWN(lcd)
{
	close(self->bus.fd);
	sim_unplug(self->sim);
}

TEST_F(lcd, one_message_addresses_and_writes)
{
	sim_mark(self->sim);
	ASSERT_EQ(0, SEND(&self->bus, 0x80, 0xc1, 0x40, 'H' + 0x80, 'i' + 0x80, 0x80));
	EXPECT_STREQ("\n Hi@", sim_text(self->sim));
	EXPECT_EQ(7, sim_counts(self->sim).bytes);
	EXPECT_EQ(1, sim_counts(self->sim).messages);
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, ascii_is_upside_down)
{
	SEND(&self->bus, 0x40, 'L' + 0x80, 'L');
	EXPECT_STREQ("L\ufffd\n", sim_text(self->sim));
	EXPECT_EQ(0, memcmp("\x10\x10\x10\x10\x10\x10\x1f", sim_cell(self->sim, 0, 0).dots, 8));
	EXPECT_EQ(0, memcmp("\x1f\x01\x01\x01\x01\x01\x01", sim_cell(self->sim, 1, 0).dots, 8));
}

TEST_F(lcd, cgram_address_keeps_bit_6)
{
	SEND(&self->bus, 0x80, 0x80, 0x80, 0x48, 0x40, 0x11);
	SEND(&self->bus, 0x80, 0xc0, 0x80, 0x48, 0x40, 0x0a);
	EXPECT_EQ(0x11, sim_picture(self->sim, 1).dots[0]);
	EXPECT_EQ(0x0a, sim_picture(self->sim, 9).dots[0]);
}

TEST_F(lcd, one_line_mode_leaves_row_2_undriven)
{
	SEND(&self->bus, 0x80, 0x30, 0x80, 0xc0, 0x40, 'x' + 0x80);
	EXPECT_STREQ("\n", sim_text(self->sim));
}

TEST_F(lcd, clear_outlasts_a_byte)
{
	SEND(&self->bus, 0x80, 0x01, 0x40, 'x' + 0x80);
	EXPECT_STREQ("\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_BUSY);
}

TEST_F(lcd, reserved_instructions_and_control_bytes)
{
	static const uint8_t messages[][2] = {
		{ 0x00, 0x34 }, { 0x00, 0x39 }, { 0x00, 0x03 }, { 0x00, 0x11 }, { 0x01, 0x0c },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(messages); i++) {
		sim_mark(self->sim);
		SEND(&self->bus, messages[i][0], messages[i][1]);
		EXPECT_VIOLATED(SIM_RESERVED);
	}
}

TEST_F(lcd, illegal_address)
{
	SEND(&self->bus, 0x00, 0x80 | 0x68);
	EXPECT_VIOLATED(SIM_ADDRESS);
}

TEST_F(lcd, the_generator_overdrives_the_usual_glass)
{
	SEND(&self->bus, 0x00, 0x3a);
	EXPECT_VIOLATED(SIM_OVERVOLTAGE);
}

TEST_F(lcd, reading)
{
	uint8_t status;

	SEND(&self->bus, 0x80, 0xc5, 0x20);
	self->bus.flags = I2C_M_RD;
	ASSERT_EQ(0, transfer(&self->bus, &status, 1));
	EXPECT_EQ(0x45, status);
	EXPECT_VIOLATED(SIM_READ);
}

TEST_F(lcd, other_glass)
{
	close(self->bus.fd);
	start(self, "pcf_other", 0x3c);
	SEND(&self->bus, 0x80, 0x80 | 0x20, 0x40, 'x' + 0x80);
	EXPECT_STREQ("\n\n\n", sim_text(self->sim));
	SEND(&self->bus, 0x00, 0x3e);
	EXPECT_STREQ("\n\nx\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);
}

TEST_F(lcd, a_fast_clock)
{
	close(self->bus.fd);
	start(self, "pcf_fast", 0x38);
	EXPECT_VIOLATED(SIM_CLOCK | SIM_BUSY);
}

TEST(a_gap_in_each_row)
{
	struct sim *sim = plug_wires_as("pcf", "split-gap=4 warm");
	struct bus bus = open_bus(sim);

	SEND(&bus, 0x00, 0x38, 0x0c, 0x01);
	sleep_ms(BUSY_MS);
	SEND(&bus, 0x80, 0xc7, 0x40, 0xb1, 0xb2, 0xb3, 0xb4, 0xb5, 0xb6);
	EXPECT_STREQ("\n       16", sim_text(sim));
	close(bus.fd);
}

TEST(busy_when_its_power_returns)
{
	struct sim *sim = plug_wires("pcf");
	struct bus bus = open_bus(sim);

	/* A driver cannot know of this power cycle, so what follows is no violation. */
	sim_power(sim, false);
	sim_power(sim, true);
	SEND(&bus, 0x00, 0x0c);
	EXPECT_EQ(1, sim_counts(sim).dropped);
	EXPECT_EQ(0, sim_counts(sim).violated);
	close(bus.fd);
}

TEST_HARNESS_MAIN
