// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574 and MCP23008 models, with the ST7066U behind them. */
#include "wires.h"

#define POWER_ON_MS	40
#define LONGEST_MS	5

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define GPIO		0x09
#define OLAT		0x0a
#define SEQOP		0x20

/* The fields are pin masks, except @d4, which is the number of the first of four data pins. */
struct map {
	uint8_t d4, e, rs, light;
};

static const struct map commonest = { 4, 0x04, 0x01, 0x08 };
static const struct map mjkdz = { 0, 0x10, 0x40, 0x80 };
static const struct map adafruit = { 3, 0x04, 0x02, 0x80 };

#define MJKDZ "data-pins=0,1,2,3 enable-pin=4 rw-pin=5 rs-pin=6 backlight-pin=7"

FIXTURE(pack)
{
	struct sim *sim;
	struct bus bus;
	struct map map;
	uint8_t message[64];
	size_t length;
};

FIXTURE_SETUP(pack)
{
}

FIXTURE_TEARDOWN(pack)
{
	close(self->bus.fd);
	sim_unplug(self->sim);
}

static void plug(FIXTURE_DATA(pack) * self, const char *rig, const char *overrides, struct map map)
{
	if (self->sim) {
		close(self->bus.fd);
		sim_unplug(self->sim);
	}
	self->sim = plug_wires_as(rig, overrides);
	self->bus = open_bus(self->sim);
	self->map = map;
	sleep_ms(POWER_ON_MS);
}

static void put(FIXTURE_DATA(pack) * self, uint8_t port)
{
	if (!self->length && sim_state(self->sim)->expander == SIM_MCP23008)
		self->message[self->length++] = OLAT;
	self->message[self->length++] = port;
}

static void put_nibble(FIXTURE_DATA(pack) * self, uint8_t rs, uint8_t nibble)
{
	put(self, nibble << self->map.d4 | rs | self->map.e);
	put(self, nibble << self->map.d4 | rs);
}

static int flush(FIXTURE_DATA(pack) * self)
{
	int error = transfer(&self->bus, self->message, self->length);

	self->length = 0;
	return error;
}

/* Sends one message: a byte that sets RS, then four bytes and @idle spare ones a character. */
static int print(FIXTURE_DATA(pack) * self, const char *text, unsigned int idle)
{
	unsigned int i;

	put(self, self->map.rs);
	for (; *text; text++) {
		put_nibble(self, self->map.rs, *text >> 4);
		put_nibble(self, self->map.rs, *text & 0xf);
		for (i = 0; i < idle; i++)
			put(self, self->map.rs);
	}
	return flush(self);
}

static void initialise(FIXTURE_DATA(pack) * self)
{
	static const uint8_t nibbles[] = { 3, 3, 3, 2, 2, 8, 0, 1, 0, 0xc };
	unsigned int i;

	if (sim_state(self->sim)->expander == SIM_MCP23008) {
		SEND(&self->bus, IOCON, SEQOP);
		SEND(&self->bus, OLAT, 0x00);
		SEND(&self->bus, IODIR, 0x00);
	}
	for (i = 0; i < ARRAY_SIZE(nibbles); i++) {
		put(self, 0);
		put_nibble(self, 0, nibbles[i]);
		flush(self);
		sleep_ms(LONGEST_MS);
	}
}

static void start(FIXTURE_DATA(pack) * self, const char *rig, const char *overrides, struct map map)
{
	plug(self, rig, overrides, map);
	initialise(self);
}

TEST_F(pack, a_stream_on_each_map)
{
	start(self, "pcf8574", "", commonest);
	print(self, "Hi\\", 0);
	EXPECT_STREQ("Hi¥\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);

	start(self, "pcf8574", MJKDZ " address=0x3f rows=4 -rom", mjkdz);
	print(self, "Hi", 0);
	EXPECT_STREQ("Hi\n\n\n", sim_text(self->sim));
	EXPECT_EQ(0x3f, self->bus.address);
	EXPECT_EQ(0x411, sim_picture(self->sim, 0xa0).unicode);
	EXPECT_VIOLATED(0);

	start(self, "pcf8574", MJKDZ, commonest);
	print(self, "Hi", 0);
	EXPECT_STRNE("Hi\n", sim_text(self->sim));
}

TEST_F(pack, facts_last_until_the_next_power_up)
{
	plug(self, "pcf8574", "columns=20", commonest);
	EXPECT_EQ(20, sim_state(self->sim)->columns);
	close(self->bus.fd);
	EXPECT_EQ(16, sim_state(sim_power_up("pcf8574", 1))->columns);
}

TEST_F(pack, either_polarity_of_the_light)
{
	plug(self, "pcf8574", "", commonest);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
	SEND(&self->bus, 0xf7);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);

	plug(self, "pcf8574", "backlight-active-low", commonest);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	SEND(&self->bus, 0xf7);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);

	/* While its pin is an input, the backlight is off. */
	plug(self, "mcp23008", "backlight-active-low", adafruit);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	initialise(self);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
}

TEST_F(pack, only_the_first_byte_counts)
{
	plug(self, "pcf8574", "first-byte-only", commonest);
	EXPECT_EQ(0, SEND(&self->bus, 0x10, 0x20));
	EXPECT_EQ(0x10, sim_state(self->sim)->port);
	SEND(&self->bus, 0x20);
	EXPECT_EQ(0x20, sim_state(self->sim)->port);
}

TEST_F(pack, a_fast_clock_needs_two_idle_bytes)
{
	start(self, "pcf8574_fast", "", commonest);
	EXPECT_VIOLATED(SIM_CLOCK);

	start(self, "pcf8574_fast", "overclocked", commonest);
	print(self, "ok", 2);
	EXPECT_STREQ("ok\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);
	print(self, "no", 1);
	EXPECT_STRNE("okno\n", sim_text(self->sim));
	EXPECT_VIOLATED(SIM_BUSY);
}

TEST_F(pack, rs_needs_a_byte_of_its_own)
{
	start(self, "pcf8574_fast", "overclocked", commonest);
	put_nibble(self, commonest.rs, 4);
	flush(self);
	EXPECT_VIOLATED(SIM_SETUP);
}

TEST_F(pack, a_hidden_clock)
{
	plug(self, "pcf8574_fast", "", commonest);
	SEND(&self->bus, 0xff);
	EXPECT_EQ(20 * 2500, sim_counts(self->sim).bus_ns);
	EXPECT_EQ(0, access("/proc/device-tree/lcdsim/pcf8574/i2c/clock-frequency", F_OK));
	EXPECT_NE(0, access("/proc/device-tree/lcdsim/pcf8574_fast/i2c/clock-frequency", F_OK));
}

TEST_F(pack, a_message_cut_at_each_byte)
{
	/* These are the port's levels after the address, and after each byte of an 'A'. */
	static const uint8_t ports[] = { 0xc0, 0x01, 0x45, 0x41, 0x15, 0x11 };
	unsigned int taken;

	for (taken = 0; taken < ARRAY_SIZE(ports); taken++) {
		bool whole = taken == ARRAY_SIZE(ports) - 1;

		start(self, "pcf8574", "", commonest);
		sim_fail_once(self->sim, whole ? SIM_LOST_ACK : SIM_NAK, taken + !whole);
		EXPECT_EQ(-EREMOTEIO, print(self, "A", 0));
		EXPECT_EQ(ports[taken], sim_state(self->sim)->port);
		EXPECT_EQ(taken == 3 || taken == 4, sim_state(self->sim)->text.half_sent);
		EXPECT_STREQ(whole ? "A\n" : "\n", sim_text(self->sim));
	}
}

TEST_F(pack, a_repeated_prefix_loses_the_nibble_phase)
{
	start(self, "pcf8574", "", commonest);
	close(self->bus.fd);
	sim_remove(self->sim, "i2c");
	sim_adapter(self->sim, SIM_RETRIES, 0);
	sim_connect(self->sim);
	self->bus = open_bus(self->sim);

	sim_fail_once(self->sim, SIM_LOST_ARBITRATION, 4);
	EXPECT_EQ(0, print(self, "A", 0));
	EXPECT_STREQ("D\n", sim_text(self->sim));
	EXPECT_EQ(1, sim_state(self->sim)->text.half_sent);
}

TEST_F(pack, a_pcf8574_reads_its_pins)
{
	start(self, "pcf8574", "", commonest);
	print(self, "abc", 0);
	/* The backlight's transistor pulls P3 low. Then the LCD gives its counter's high nibble. */
	SEND(&self->bus, 0xfa);
	EXPECT_EQ(0xf2, receive(&self->bus));
	EXPECT_VIOLATED(0);
	SEND(&self->bus, 0xfe);
	EXPECT_EQ(0x06, receive(&self->bus));
	EXPECT_VIOLATED(SIM_READ);
	SEND(&self->bus, 0xfa, 0xfe);
	EXPECT_EQ(0x36, receive(&self->bus));
}

TEST_F(pack, an_mcp23008_streams_with_seqop)
{
	start(self, "mcp23008", "", adafruit);
	print(self, "Hi", 2);
	EXPECT_STREQ("Hi\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);

	/* Without SEQOP the pointer wraps from OLAT to IODIR, and the pins become inputs. */
	SEND(&self->bus, IOCON, 0x00);
	SEND(&self->bus, GPIO, 0x00, adafruit.light, 0xff);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	SEND(&self->bus, OLAT);
	EXPECT_EQ(adafruit.light, receive(&self->bus));
	EXPECT_EQ(0xff, receive(&self->bus));
}

TEST_F(pack, an_mcp23008_starts_with_inputs)
{
	plug(self, "mcp23008", "", adafruit);
	SEND(&self->bus, OLAT, 0xff);
	EXPECT_EQ(0, sim_counts(self->sim).pulses);
	SEND(&self->bus, GPIO);
	EXPECT_EQ(0x7a, receive(&self->bus));
	SEND(&self->bus, IPOL, 0x0f);
	SEND(&self->bus, GPIO);
	EXPECT_EQ(0x75, receive(&self->bus));
	EXPECT_VIOLATED(0);

	SEND(&self->bus, OLAT + 1, 0x00);
	EXPECT_VIOLATED(SIM_ADDRESS);
}

TEST_F(pack, an_mcp23008_is_read_in_sequence)
{
	static const uint8_t fresh[] = { 0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0x7a, 0, 0xff, 0 };

	plug(self, "mcp23008", "", adafruit);
	SEND(&self->bus, IODIR);
	for (size_t i = 0; i < ARRAY_SIZE(fresh); i++)
		EXPECT_EQ(fresh[i], receive(&self->bus));

	/* Three bits of IOCON do not exist, and SEQOP holds the pointer for reads too. */
	SEND(&self->bus, IOCON, 0xff);
	SEND(&self->bus, IOCON);
	EXPECT_EQ(0x3e, receive(&self->bus));
	EXPECT_EQ(0x3e, receive(&self->bus));
}

TEST_F(pack, a_40x4_takes_a_nibble_from_the_power_on_state)
{
	plug(self, "pcf8574", "columns=40 rows=4 rw-pin=255 enable2-pin=1", commonest);
	SEND(&self->bus, 0xf9);
	EXPECT_EQ(2, sim_counts(self->sim).ddram_writes);

	self->map.e = 0x06;
	sleep_ms(LONGEST_MS);
	initialise(self);
	self->map.e = 0x02;
	print(self, "Hi", 0);
	EXPECT_STREQ("\n\nHi\n", sim_text(self->sim));
	EXPECT_VIOLATED(0);
}

TEST_F(pack, directions_before_the_latch_make_e_glitch)
{
	plug(self, "mcp23008", "", adafruit);
	SEND(&self->bus, IODIR, 0x00);
	EXPECT_EQ(1, sim_counts(self->sim).instructions);
	EXPECT_VIOLATED(SIM_UNSET);
}

TEST_F(pack, rw_high_against_driven_pins)
{
	start(self, "mcp23008", "rw-pin=0", adafruit);
	EXPECT_VIOLATED(0);
	SEND(&self->bus, OLAT, 0x01);
	EXPECT_VIOLATED(SIM_CONTENTION);
}

TEST_HARNESS_MAIN
