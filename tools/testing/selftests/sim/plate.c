// SPDX-License-Identifier: GPL-2.0-only
/* The model of Adafruit's Pi plate, driven through i2c-dev. */
#include "wires.h"

#define POWER_ON_MS	40
#define LONGEST_MS	5

/* With BANK=0. Port B's register follows port A's. */
#define IODIRA		0x00
#define IODIRB		0x01
#define GPINTENB	0x05
#define IOCON		0x0a
#define GPPUA		0x0c
#define GPIOA		0x12
#define OLATA		0x14
#define OLATB		0x15

#define BANK1_IOCON	0x05
#define BANK1_OLATA	0x0a
#define BANK1_OLATB	0x1a

#define BANK		0x80
#define SEQOP		0x20

/* On port B */
#define RS		0x80
#define E		0x20

FIXTURE(plate)
{
	struct sim *sim;
	struct bus bus;
};

static void plug(FIXTURE_DATA(plate) * self, const char *overrides)
{
	self->sim = plug_wires_as("plate", overrides);
	self->bus = open_bus(self->sim);
	sleep_ms(POWER_ON_MS);
}

static void unplug(FIXTURE_DATA(plate) * self)
{
	close(self->bus.fd);
	sim_unplug(self->sim);
}

FIXTURE_SETUP(plate)
{
	plug(self, "");
}

FIXTURE_TEARDOWN(plate)
{
	unplug(self);
}

static int read_register(FIXTURE_DATA(plate) * self, uint8_t address)
{
	SEND(&self->bus, address);
	return receive(&self->bus);
}

/* D4 to D7 are on B4 down to B1. */
static void send_nibble(FIXTURE_DATA(plate) * self, uint8_t rs, uint8_t nibble)
{
	uint8_t port = rs;

	for (int bit = 0; bit < 4; bit++)
		port |= (nibble >> bit & 1) << (4 - bit);
	SEND(&self->bus, BANK1_OLATB, port, port | E, port);
	sleep_ms(LONGEST_MS);
}

TEST_F(plate, text_streams_in_bank_1)
{
	static const uint8_t nibbles[] = { 3, 3, 3, 2, 2, 8, 0, 1, 0, 0xc };

	SEND(&self->bus, OLATB, 0x00);
	SEND(&self->bus, IODIRB, 0x00);
	SEND(&self->bus, IOCON, BANK | SEQOP);
	for (size_t i = 0; i < ARRAY_SIZE(nibbles); i++)
		send_nibble(self, 0, nibbles[i]);
	send_nibble(self, RS, 'H' >> 4);
	send_nibble(self, RS, 'H' & 0xf);
	EXPECT_STREQ("H\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);
}

TEST_F(plate, seqop_alternates_in_bank_0)
{
	SEND(&self->bus, IOCON, SEQOP);
	SEND(&self->bus, OLATB, 0x01, 0x02, 0x03);
	EXPECT_EQ(0x0302, sim_state(self->sim)->mcp.olat);
	EXPECT_EQ(0x02, read_register(self, OLATA));
	EXPECT_EQ(0x03, receive(&self->bus));
	EXPECT_EQ(0x02, receive(&self->bus));
}

TEST_F(plate, the_pointer_rolls_over_in_either_bank)
{
	static const struct { const char *overrides; int next; } guesses[] = {
		{ "", 0x00 }, { "after-port-a=0x10", 0xff }, { "after-port-a=0", 0x7f },
	};

	EXPECT_EQ(0x00, read_register(self, OLATB));
	EXPECT_EQ(0xff, receive(&self->bus));
	EXPECT_EQ(0xff, receive(&self->bus));
	EXPECT_EQ(0x00, receive(&self->bus));

	for (size_t i = 0; i < ARRAY_SIZE(guesses); i++) {
		unplug(self);
		plug(self, guesses[i].overrides);
		SEND(&self->bus, IODIRA, 0x7f);
		SEND(&self->bus, IOCON, BANK);
		read_register(self, BANK1_OLATA);
		EXPECT_EQ(guesses[i].next, receive(&self->bus));
		read_register(self, BANK1_OLATB);
		EXPECT_EQ(0x7f, receive(&self->bus));
	}
}

TEST_F(plate, register_5_is_iocon_only_in_bank_1)
{
	SEND(&self->bus, GPINTENB, BANK);
	EXPECT_EQ(0, sim_state(self->sim)->mcp.iocon);
	SEND(&self->bus, IOCON + 1, 0xff);
	EXPECT_EQ(0xfe, read_register(self, BANK1_IOCON));
	SEND(&self->bus, BANK1_IOCON, 0x00);
	EXPECT_EQ(0, sim_state(self->sim)->mcp.iocon);
	EXPECT_VIOLATED(0);

	SEND(&self->bus, BANK1_OLATB, 0x00);
	EXPECT_VIOLATED(SIM_ADDRESS);
}

TEST_F(plate, buttons_need_the_pull_ups)
{
	EXPECT_EQ(0x00, read_register(self, GPIOA));
	SEND(&self->bus, GPPUA, 0x1f);
	EXPECT_EQ(0x1f, read_register(self, GPIOA));
	sim_press(self->sim, SIM_BUTTON_SELECT | SIM_BUTTON_UP);
	EXPECT_EQ(0x16, read_register(self, GPIOA));
}

TEST_F(plate, a_high_output_on_a_button_is_a_short)
{
	SEND(&self->bus, OLATA, 0xe1);
	SEND(&self->bus, IODIRA, 0x01);
	EXPECT_VIOLATED(0);
	SEND(&self->bus, IODIRA, 0x00);
	EXPECT_VIOLATED(SIM_SHORT);
	EXPECT_EQ(0xff, sim_counts(self->sim).output_pins);
}

TEST_F(plate, each_colour_is_active_low)
{
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	SEND(&self->bus, IODIRA, 0x3f, 0xfe);
	EXPECT_EQ(0xffffff, sim_colour(self->sim));
	SEND(&self->bus, OLATA, 0x40, 0x01);
	EXPECT_EQ(0x00ff00, sim_colour(self->sim));
	SEND(&self->bus, OLATA, 0xc0);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
}

TEST_HARNESS_MAIN
