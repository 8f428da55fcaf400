// SPDX-License-Identifier: GPL-2.0-only
/* Chip drivers from outside today's tree, which build-drivers has built, on today's core. */

#include <fcntl.h>
#include <sys/syscall.h>

#include "../kselftest_harness.h"
#include "sim.h"

#define SHIFT_LEFT	"\033[LL"
/* The write that the arbitration test disturbs is at least this long on the wire. */
#define MIN_BYTES	8

/* Loading fails if a module of that name is there already, so today's cannot stand in for it. */
static void load_module(const char *place, const char *name, const char *parameters)
{
	char path[64];
	int fd;

	snprintf(path, sizeof(path), "/modules/%s/%s.ko", place, name);
	fd = open(path, O_RDONLY);
	if (fd < 0 || syscall(SYS_finit_module, fd, parameters, 0))
		die("cannot load %s: %m", path);
	close(fd);
}

static void unload_module(const char *name)
{
	if (syscall(SYS_delete_module, name, O_NONBLOCK))
		die("cannot unload %s: %m", name);
}

/* Returns when the glass is up to date. */
static void show(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text) || fsync(fd))
		die("cannot write to the display: %m");
}

FIXTURE(released) {
	struct sim *sim;
	int fd;
};

FIXTURE_VARIANT(released) {
	const char *place;
	const char *chip;
};

FIXTURE_VARIANT_ADD(released, aip31068_inside) { "inside", "aip31068" };
FIXTURE_VARIANT_ADD(released, aip31068_outside) { "outside", "aip31068" };
FIXTURE_VARIANT_ADD(released, pcf2116_inside) { "inside", "pcf2116" };
FIXTURE_VARIANT_ADD(released, pcf2116_outside) { "outside", "pcf2116" };
FIXTURE_VARIANT_ADD(released, st7032_inside) { "inside", "st7032" };
FIXTURE_VARIANT_ADD(released, st7032_outside) { "outside", "st7032" };

FIXTURE_SETUP(released)
{
	load_module(variant->place, variant->chip, "");
	self->sim = sim_power_up(variant->chip, 1);
	/* On this adapter the I2C core repeats a message that has lost arbitration. */
	sim_adapter(self->sim, SIM_RETRIES, 0);
	sim_connect(self->sim);
	ASSERT_TRUE(sim_bound(self->sim));
	self->fd = open(sim_lcd(self->sim), O_WRONLY);
	ASSERT_LE(0, self->fd);
}

FIXTURE_TEARDOWN(released)
{
	close(self->fd);
	sim_unplug(self->sim);
	unload_module(variant->chip);
}

TEST_F(released, shows_text)
{
	show(self->fd, "\fReleased driver\non today's core");
	EXPECT_STREQ("Released driver\non today's core", sim_text(self->sim));
}

/* A repeated message would double text that is sent without its address, or a shift. */
TEST_F_TIMEOUT(released, survives_lost_arbitration_at_each_byte, 600)
{
	static const enum sim_fault faults[] = { SIM_LOST_ARBITRATION, SIM_LATE_ARBITRATION };

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		unsigned int byte = 0;

		do {
			show(self->fd, "\f..T=");
			show(self->fd, "\b:");
			sim_mark(self->sim);
			sim_fail_once(self->sim, faults[i], byte);
			show(self->fd, "21");
			show(self->fd, SHIFT_LEFT SHIFT_LEFT);
			sim_mend(self->sim);
			ASSERT_STREQ("T:21\n", sim_text(self->sim))
				TH_LOG("at byte %u", byte);
			byte++;
		} while (sim_counts(self->sim).faults);
		EXPECT_LT(MIN_BYTES, byte);
	}
}

TEST(a_setting_may_be_the_last_value)
{
	char path[256], value[16];
	struct sim *sim;

	load_module("outside", "one-setting", "");
	sim = sim_plug("aip31068");
	EXPECT_TRUE(sim_bound(sim));
	snprintf(path, sizeof(path), "%s/last", sim_device(sim));
	EXPECT_EQ(1, read_file(path, value, sizeof(value)));
	EXPECT_STREQ("7", value);
	sim_unplug(sim);
	unload_module("one_setting");
}

TEST(probe_refuses_a_setting_beyond_the_values)
{
	static const char *const parameters[] = { "offset=1", "more=1" };

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		struct sim *sim;

		load_module("outside", "one-setting", parameters[i]);
		klog_mark();
		sim = sim_plug("aip31068");
		EXPECT_FALSE(sim_bound(sim))
			TH_LOG("with %s", parameters[i]);
		EXPECT_EQ(1, klog_count("setting last lies beyond"));
		sim_unplug(sim);
		unload_module("one_setting");
	}
}

TEST_HARNESS_MAIN
