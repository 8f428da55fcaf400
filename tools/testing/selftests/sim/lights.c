// SPDX-License-Identifier: GPL-2.0-only
/* The models of the AiP31068 modules' lights, driven through i2c-dev. */
#include "wires.h"

#define RESET_US	200

struct write {
	uint8_t reg, value;
};

FIXTURE(light)
{
	struct sim *display, *sim;
	struct bus bus;
};

/* @writes are the start-up of the makers' libraries, followed by levels that give @colour. */
FIXTURE_VARIANT(light)
{
	const char *rig;
	unsigned int colour;
	unsigned int count;
	struct write writes[8];
};

FIXTURE_VARIANT_ADD(light, pca9633) {
	"pca9633", 0x112233, 6,
	{ { 0, 0x00 }, { 8, 0xff }, { 1, 0x20 }, { 4, 0x11 }, { 3, 0x22 }, { 2, 0x33 } }
};

FIXTURE_VARIANT_ADD(light, sgm31323) {
	"sgm31323", 0x112233, 5,
	{ { 0, 0x07 }, { 4, 0x15 }, { 6, 0x11 }, { 7, 0x22 }, { 8, 0x33 } }
};

FIXTURE_VARIANT_ADD(light, sn3193) {
	"sn3193", 0x444444, 6,
	{ { 0x2f, 0x00 }, { 0, 0x20 }, { 2, 0x00 }, { 3, 0x04 }, { 4, 0x44 }, { 7, 0x00 } }
};

FIXTURE_VARIANT_ADD(light, rgb2d) {
	"rgb2d", 0x112233, 3, { { 1, 0x11 }, { 2, 0x22 }, { 3, 0x33 } }
};

static void plug(FIXTURE_DATA(light) * self, const char *rig)
{
	char name[SIM_NAME_SIZE];

	snprintf(name, sizeof(name), "%s/light", rig);
	self->display = plug_wires(rig);
	self->sim = sim_attach(name);
	sim_expect(self->sim, ~0U);
	self->bus = open_bus(self->sim);
}

static void unplug(FIXTURE_DATA(light) * self)
{
	close(self->bus.fd);
	sim_close(self->sim);
	sim_unplug(self->display);
}

FIXTURE_SETUP(light)
{
	plug(self, variant->rig);
}

FIXTURE_TEARDOWN(light)
{
	unplug(self);
}

static void send_all_but(FIXTURE_DATA(light) * self, const FIXTURE_VARIANT(light) * variant,
			 int left_out)
{
	for (int i = 0; i < variant->count; i++) {
		if (i != left_out)
			SEND(&self->bus, variant->writes[i].reg, variant->writes[i].value);
		sleep_us(RESET_US);
	}
}

TEST_F(light, lights_its_display_and_shares_its_power)
{
	send_all_but(self, variant, -1);
	EXPECT_EQ(variant->colour, sim_colour(self->display));
	EXPECT_EQ(1, sim_state(self->display)->backlight);
	EXPECT_EQ(variant->count, sim_counts(self->sim).register_writes);
	EXPECT_EQ(variant->count, sim_counts(self->display).other_messages);
	EXPECT_VIOLATED(0);

	sim_power(self->display, false);
	EXPECT_EQ(-ENXIO, SEND(&self->bus, 0x01, 0x00));
	sim_power(self->display, true);
	EXPECT_EQ(0, sim_state(self->display)->backlight);
}

TEST_F(light, needs_each_write)
{
	for (int i = 0; i < variant->count; i++) {
		send_all_but(self, variant, i);
		EXPECT_NE(variant->colour, sim_colour(self->display))
			TH_LOG("without write %d", i);
		unplug(self);
		plug(self, variant->rig);
	}
}

TEST_F(light, takes_one_known_register_a_message)
{
	SEND(&self->bus, 0x02, 0x00, 0x00);
	EXPECT_VIOLATED(SIM_RESERVED);
	SEND(&self->bus, 0x20, 0x00);
	EXPECT_VIOLATED(SIM_RESERVED | SIM_ADDRESS);
}

TEST(the_reset_of_an_sgm31323_gets_no_acknowledge_and_takes_time)
{
	FIXTURE_DATA(light) light, *self = &light;

	plug(self, "sgm31323");
	EXPECT_EQ(-EREMOTEIO, SEND(&self->bus, 0x00, 0x07));
	SEND(&self->bus, 0x04, 0x15);
	if (!on_debug_kernel())
		EXPECT_VIOLATED(SIM_TOO_EARLY);
	unplug(self);
}

TEST_HARNESS_MAIN
