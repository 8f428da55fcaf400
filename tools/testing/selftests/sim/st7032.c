// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032 and AiP31068 models, driven through i2c-dev at 400 kHz. */
#include "wires.h"

#define POWER_ON_MS	50
#define FOLLOWER_MS	200
#define CLEAR_MS	3
#define PAUSE_US	100

#define COMMAND		0x80
#define DATA		0xc0
#define RES		PIN(RIG_RES)

FIXTURE(lcd)
{
	struct sim *sim;
	struct bus bus;
};

FIXTURE_SETUP(lcd)
{
}

FIXTURE_TEARDOWN(lcd)
{
	close(self->bus.fd);
	sim_unplug(self->sim);
}

static void send_slowly(FIXTURE_DATA(lcd) * self, uint8_t control, const char *bytes)
{
	for (; *bytes; bytes++) {
		SEND(&self->bus, control, *bytes);
		sleep_us(PAUSE_US);
	}
}

static void plug(FIXTURE_DATA(lcd) * self, const char *rig, const char *overrides)
{
	if (self->sim) {
		close(self->bus.fd);
		sim_unplug(self->sim);
	}
	self->sim = plug_wires_as(rig, overrides);
	self->bus = open_bus(self->sim);
}

static void start(FIXTURE_DATA(lcd) * self, const char *rig, const char *overrides,
		  const char *power)
{
	plug(self, rig, overrides);
	sleep_ms(POWER_ON_MS);
	send_slowly(self, COMMAND, power);
	sleep_ms(FOLLOWER_MS);
	send_slowly(self, COMMAND, "\x38\x01");
	sleep_ms(CLEAR_MS);
	send_slowly(self, COMMAND, "\x0c");
}

/* Winstar's values for 5 V, and Akizuki's for 3.3 V */
#define AT_5V	"\x39\x14\x79\x50\x6c"
#define AT_3V3	"\x39\x14\x70\x56\x6c"

TEST_F(lcd, the_makers_values_give_their_voltage)
{
	start(self, "st7032", "", AT_5V);
	send_slowly(self, DATA, "Hi\x80");
	EXPECT_STREQ("HiÇ\n", sim_text(self->sim));
	EXPECT_EQ(4500, sim_state(self->sim)->millivolts);
	EXPECT_VIOLATED(0);

	start(self, "st7032", "supply-millivolts=3300", AT_3V3);
	EXPECT_EQ(4488, sim_state(self->sim)->millivolts);
	EXPECT_EQ(32, sim_state(self->sim)->st7032.contrast);
	EXPECT_EQ(1, sim_state(self->sim)->lit);
	EXPECT_VIOLATED(0);
	EXPECT_EQ(0, sim_png(self->sim, "/out/st7032.png"));
}

TEST_F(lcd, blank_without_enough_voltage)
{
	start(self, "st7032", "", "");
	EXPECT_EQ(0, sim_state(self->sim)->lit);

	start(self, "st7032", "supply-millivolts=3300", "\x39\x70\x52\x6c");
	send_slowly(self, DATA, "Hi");
	EXPECT_EQ(3300, sim_state(self->sim)->millivolts);
	EXPECT_STREQ("\n", sim_text(self->sim));
	send_slowly(self, COMMAND, "\x39\x56");
	EXPECT_STREQ("Hi\n", sim_text(self->sim));
}

TEST_F(lcd, too_much_voltage)
{
	start(self, "st7032", "", "\x39\x54");
	EXPECT_VIOLATED(SIM_OVERVOLTAGE);

	start(self, "st7032", "supply-millivolts=3300 max-millivolts=4500", AT_3V3);
	EXPECT_VIOLATED(0);
	send_slowly(self, COMMAND, "\x39\x71");
	EXPECT_VIOLATED(SIM_OVERVOLTAGE);
}

TEST_F(lcd, the_follower_takes_200_ms)
{
	plug(self, "st7032", "");
	sleep_ms(POWER_ON_MS);
	send_slowly(self, COMMAND, AT_5V);
	sleep_ms(FOLLOWER_MS - 2);
	EXPECT_VIOLATED(0);
	send_slowly(self, COMMAND, "\x0c");
	EXPECT_VIOLATED(SIM_TOO_EARLY);
}

TEST_F(lcd, the_extended_table_hides_cgram_and_shift)
{
	start(self, "st7032", "", AT_5V);
	send_slowly(self, COMMAND, "\x40");
	send_slowly(self, DATA, "\x11");
	send_slowly(self, COMMAND, "\x39\x40");
	send_slowly(self, DATA, "\x0a");
	EXPECT_EQ(0x11, sim_picture(self->sim, 0).dots[0]);
	EXPECT_EQ(1, sim_counts(self->sim).cgram_writes);
	send_slowly(self, COMMAND, "\x80");
	send_slowly(self, DATA, "x");
	EXPECT_VIOLATED(0);

	send_slowly(self, COMMAND, "\x1c");
	EXPECT_STREQ("x\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_BIAS);
}

TEST_F(lcd, cgram_straps)
{
	static const unsigned int straps[] = { 8, 6, 0 };
	unsigned int i, code;
	char overrides[32];

	for (i = 0; i < ARRAY_SIZE(straps); i++) {
		snprintf(overrides, sizeof(overrides), "cgram-slots=%u", straps[i]);
		plug(self, "st7032", overrides);
		for (code = 0; code < 16; code++) {
			unsigned int unicode = sim_picture(self->sim, code).unicode;

			EXPECT_NE(0, unicode);
			EXPECT_EQ(code < straps[i], unicode == SIM_CHAR_CGRAM + code % 8);
		}
	}
}

TEST_F(lcd, reserved_instructions_and_control_bytes)
{
	static const uint8_t messages[][2] = {
		{ 0x00, 0x3c }, { 0x00, 0x3a }, { 0x00, 0x00 }, { 0x20, 0x0c },
	};
	unsigned int i;

	start(self, "st7032", "", AT_5V);
	for (i = 0; i < ARRAY_SIZE(messages); i++) {
		sim_mark(self->sim);
		SEND(&self->bus, messages[i][0], messages[i][1]);
		EXPECT_VIOLATED(SIM_RESERVED);
	}
}

TEST_F(lcd, an_st7032_takes_pairs_but_no_stream)
{
	start(self, "st7032", "", AT_5V);
	SEND(&self->bus, DATA, 'o', DATA, 'k');
	EXPECT_VIOLATED(0);
	SEND(&self->bus, 0x40, 'a', 'b', 'c');
	EXPECT_STREQ("okac\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_BUSY);

	start(self, "st7032", "oscillator-hz=540000", AT_5V);
	SEND(&self->bus, 0x40, 'a', 'b');
	EXPECT_VIOLATED(0);
	send_slowly(self, COMMAND, "\x39\x10");
	SEND(&self->bus, 0x40, 'c', 'd');
	EXPECT_STREQ("abc\n", sim_text(self->sim));
}

TEST_F(lcd, an_aip31068_takes_no_pairs)
{
	start(self, "aip31068", "", "");
	SEND(&self->bus, DATA, 'o');
	SEND(&self->bus, DATA, 'k');
	EXPECT_VIOLATED(0);
	SEND(&self->bus, DATA, 'a', DATA, 'b', DATA, 'c');
	EXPECT_STREQ("okac\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_BUSY);
	EXPECT_EQ(0, sim_png(self->sim, "/out/aip31068.png"));
}

TEST_F(lcd, the_nominal_clear_times_are_too_short)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow to be early");

	start(self, "st7032", "", AT_5V);
	SEND(&self->bus, COMMAND, 0x02);
	sleep_us(1000);
	SEND(&self->bus, DATA, 'x');
	EXPECT_VIOLATED(SIM_BUSY);

	start(self, "aip31068", "", "");
	SEND(&self->bus, COMMAND, 0x01);
	sleep_us(1900);
	SEND(&self->bus, DATA, 'x');
	EXPECT_VIOLATED(SIM_BUSY);
}

TEST_F(lcd, written_too_soon_after_power_on)
{
	if (on_debug_kernel())
		SKIP(return, "the debug kernel is too slow to be early");

	plug(self, "st7032", "");
	SEND(&self->bus, COMMAND, 0x38);
	EXPECT_VIOLATED(SIM_TOO_EARLY);

	plug(self, "aip31068", "");
	sleep_ms(40);
	SEND(&self->bus, COMMAND, 0x38);
	EXPECT_VIOLATED(SIM_TOO_EARLY);
}

TEST_F(lcd, reading)
{
	start(self, "st7032", "", AT_5V);
	receive(&self->bus);
	EXPECT_VIOLATED(SIM_READ);

	start(self, "aip31068", "", "");
	receive(&self->bus);
	EXPECT_VIOLATED(SIM_READ);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, DATA, 'x'));
	sim_power(self->sim, false);
	sim_power(self->sim, true);
	EXPECT_EQ(0, SEND(&self->bus, DATA, 'x'));
}

TEST_F(lcd, an_rw1063_needs_dl)
{
	start(self, "aip31068", "needs-dl", "");
	send_slowly(self, DATA, "a");
	EXPECT_VIOLATED(0);
	send_slowly(self, COMMAND, "\x28");
	send_slowly(self, DATA, "b");
	EXPECT_STREQ("a\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_RESERVED);
}

TEST_F(lcd, an_aip31068_that_takes_one_byte_a_message)
{
	start(self, "aip31068", "first-byte-only oscillator-hz=1000000", "");
	SEND(&self->bus, DATA, 'a', DATA, 'b');
	EXPECT_STREQ("a\n", sim_text(self->sim));
}

TEST_F(lcd, xreset)
{
	start(self, "st7032", "", AT_5V);
	sim_edge(self->sim, 0, RES, 0);
	sim_edge(self->sim, 100000, RES, RES);
	EXPECT_EQ(0, sim_state(self->sim)->millivolts);
	EXPECT_EQ(0, sim_state(self->sim)->text.display_on);
	EXPECT_VIOLATED(0);

	sim_edge(self->sim, 0, RES, 0);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, COMMAND, 0x38));
	EXPECT_VIOLATED(SIM_TOO_EARLY);
	sim_edge(self->sim, 99999, RES, RES);
	EXPECT_VIOLATED(SIM_TOO_EARLY | SIM_PULSE);
}

TEST_HARNESS_MAIN
