// SPDX-License-Identifier: GPL-2.0-only
/* The I2C adapter, its faults, the backpack, and the life of a rig. */
#include <sys/wait.h>

#include "wires.h"

#define BYTE_NS	22500	/* nine clocks at 400 kHz */

FIXTURE(wire)
{
	struct sim *sim;
	struct bus bus;
};

static void connect_bus(FIXTURE_DATA(wire) * self)
{
	sim_connect(self->sim);
	self->bus = open_bus(self->sim);
	sleep_ms(2);
}

static void change_adapter(FIXTURE_DATA(wire) * self, unsigned int flags, unsigned int limit)
{
	close(self->bus.fd);
	sim_remove(self->sim, "i2c");
	sim_adapter(self->sim, flags, limit);
	connect_bus(self);
}

FIXTURE_SETUP(wire)
{
	self->sim = sim_power_up("panel", 1);
	connect_bus(self);
}

FIXTURE_TEARDOWN(wire)
{
	close(self->bus.fd);
	sim_unplug(self->sim);
}

/* Sends a control byte and three NOPs. With the address, that is five bytes on the wire. */
static int send_nops(struct bus *bus)
{
	return SEND(bus, 0x00, 0x00, 0x00, 0x00);
}

static int smbus_write(struct bus *bus, unsigned int size)
{
	union i2c_smbus_data data = { .block = { size == I2C_SMBUS_BYTE_DATA ? 0 : 3 } };
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, 0x00, size, &data };

	ioctl(bus->fd, I2C_SLAVE, bus->address);
	return ioctl(bus->fd, I2C_SMBUS, &request) ? -errno : 0;
}

TEST_F(wire, bytes_take_their_time)
{
	const struct sim_event *events;
	uint64_t start = now_ns();

	sim_watch(self->sim);
	ASSERT_EQ(0, send_nops(&self->bus));
	ASSERT_EQ(3, sim_events(self->sim, &events));
	EXPECT_LE(start + 3 * BYTE_NS, events[0].ns);
	EXPECT_EQ(BYTE_NS, events[1].ns - events[0].ns);
	EXPECT_LE(events[2].ns, now_ns());
	EXPECT_EQ(5 * BYTE_NS + 5000, sim_counts(self->sim).bus_ns);
}

TEST_F(wire, nobody_at_the_address)
{
	self->bus.address++;
	EXPECT_EQ(-ENXIO, send_nops(&self->bus));
}

TEST_F(wire, a_fault_at_each_byte)
{
	unsigned int fault, byte;

	for (fault = SIM_NAK; fault <= SIM_TIMEOUT; fault++)
		for (byte = 0; byte < 5; byte++) {
			int taken = byte + (fault == SIM_LOST_ACK) - 2;

			sim_fail_once(self->sim, fault, 5 + byte);
			EXPECT_EQ(0, send_nops(&self->bus));
			sim_mark(self->sim);
			EXPECT_EQ(fault == SIM_TIMEOUT ? -ETIMEDOUT : byte ? -EREMOTEIO : -ENXIO,
				  send_nops(&self->bus));
			EXPECT_EQ(byte + 1, sim_counts(self->sim).bytes);
			EXPECT_EQ(taken < 0 ? 0 : taken, sim_counts(self->sim).instructions);
			EXPECT_EQ(0, send_nops(&self->bus));
		}
}

TEST_F(wire, lost_arbitration)
{
	unsigned int late;

	for (late = 0; late < 2; late++) {
		change_adapter(self, 0, 0);
		sim_mark(self->sim);
		sim_fail_once(self->sim, SIM_LOST_ARBITRATION + late, 3);
		EXPECT_EQ(-EAGAIN, send_nops(&self->bus));
		EXPECT_EQ(1 + late, sim_counts(self->sim).instructions);

		/* With retries, the I2C core repeats the whole message and reports no error. */
		change_adapter(self, SIM_RETRIES, 0);
		sim_mark(self->sim);
		sim_fail_once(self->sim, SIM_LOST_ARBITRATION + late, 3);
		EXPECT_EQ(0, send_nops(&self->bus));
		EXPECT_EQ(1 + late + 3, sim_counts(self->sim).instructions);
	}

	sim_mark(self->sim);
	sim_fail(self->sim, SIM_LOST_ARBITRATION, 0);
	EXPECT_EQ(-EAGAIN, send_nops(&self->bus));
	EXPECT_EQ(4, sim_counts(self->sim).messages);
}

TEST_F(wire, a_lasting_fault)
{
	sim_fail(self->sim, SIM_ABSENT, 2);
	EXPECT_EQ(0, send_nops(&self->bus));
	EXPECT_EQ(-ENXIO, send_nops(&self->bus));
	EXPECT_EQ(-ENXIO, send_nops(&self->bus));
	sim_mend(self->sim);
	EXPECT_EQ(0, send_nops(&self->bus));
	EXPECT_EQ(2, sim_counts(self->sim).faults);
}

TEST_F(wire, glass_that_never_acknowledges)
{
	sim_fail(self->sim, SIM_NEVER_ACKS, 0);
	EXPECT_EQ(-ENXIO, send_nops(&self->bus));
	self->bus.flags = I2C_M_IGNORE_NAK;
	EXPECT_EQ(0, send_nops(&self->bus));
	EXPECT_EQ(3, sim_counts(self->sim).instructions);

	change_adapter(self, 0, 0);
	self->bus.flags = I2C_M_IGNORE_NAK;
	EXPECT_EQ(-ENXIO, send_nops(&self->bus));
}

TEST_F(wire, lesser_adapters)
{
	change_adapter(self, 0, 3);
	EXPECT_EQ(-EOPNOTSUPP, send_nops(&self->bus));
	EXPECT_EQ(0, SEND(&self->bus, 0x00, 0x00, 0x00));

	change_adapter(self, SIM_SMBUS_BLOCK, 0);
	EXPECT_EQ(-EOPNOTSUPP, send_nops(&self->bus));
	EXPECT_EQ(0, smbus_write(&self->bus, I2C_SMBUS_I2C_BLOCK_DATA));

	change_adapter(self, SIM_SMBUS_BYTE, 0);
	EXPECT_EQ(-EOPNOTSUPP, smbus_write(&self->bus, I2C_SMBUS_I2C_BLOCK_DATA));
	EXPECT_EQ(0, smbus_write(&self->bus, I2C_SMBUS_BYTE_DATA));
	EXPECT_EQ(2 + 3 + 1, sim_counts(self->sim).instructions);
}

TEST_F(wire, atomic_context)
{
	sim_expect(self->sim, SIM_ATOMIC);
	sim_atomic_write(self->sim);
	EXPECT_VIOLATED(SIM_ATOMIC);
}

TEST_F(wire, a_stall_holds_the_transfer)
{
	int status;

	sim_fail(self->sim, SIM_STALL, 0);
	if (!fork())
		_exit(-send_nops(&self->bus));

	ASSERT_TRUE(WAIT_UNTIL(sim_state(self->sim)->stalled, 1000));
	sleep_ms(100);
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
	sim_mend(self->sim);
	wait(&status);
	EXPECT_EQ(0, status);
	EXPECT_EQ(3, sim_counts(self->sim).instructions);
}

TEST(the_counter_takes_anything)
{
	struct sim *sim = sim_plug("counter");
	struct bus bus = open_bus(sim);

	EXPECT_EQ(0, SEND(&bus, 0xff, 0x01, 0x7f));
	EXPECT_EQ(4, sim_counts(sim).bytes);
	close(bus.fd);
}

static void backpack_nibbles(struct bus *bus, unsigned int rs, const char *digits)
{
	for (; *digits; digits++) {
		uint8_t port = (*digits <= '9' ? *digits - '0' : *digits - 'a' + 10) << 4 | rs;

		SEND(bus, port, port | 0x04, port);
		sleep_ms(5);
	}
}

TEST(backpack)
{
	struct sim *sim = plug_wires("backpack");
	struct bus bus = open_bus(sim);

	EXPECT_EQ(1, sim_state(sim)->backlight);
	sleep_ms(40);
	backpack_nibbles(&bus, 0, "333228010c");
	backpack_nibbles(&bus, 1, "4869");
	EXPECT_STREQ("Hi\n", sim_text(sim));
	EXPECT_EQ(0, sim_state(sim)->backlight);
	EXPECT_EQ(0, sim_counts(sim).violated);

	/* All pins high is no violation, because gpio-pcf857x sends that at shutdown. */
	SEND(&bus, 0xff, 0x03, 0x01);
	EXPECT_EQ(0, sim_counts(sim).violated);

	/* All eight pins of a PCF8574 change at once. */
	SEND(&bus, 0x04);
	EXPECT_EQ(SIM_SETUP, sim_counts(sim).violated);
	close(bus.fd);
}

TEST(a_rig_goes_with_the_process_that_plugged_it)
{
	if (!fork())
		_exit(open_bus(sim_plug("counter")).fd < 0);
	wait(NULL);
	EXPECT_TRUE(WAIT_UNTIL(access("/sys/bus/platform/devices/counter.i2c", F_OK), 2000));
}

TEST_HARNESS_MAIN
