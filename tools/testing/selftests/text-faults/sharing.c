// SPDX-License-Identifier: GPL-2.0-only
/* Sharing an I2C bus: with other masters, with other chips, and with multiplexers. */

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "../text/text.h"

#define LONGEST_HOLD_NS	5000000

/* These drivers use the I2C adapter directly, not through a GPIO expander's driver. */
RIG_FIXTURE(native);
FOR_EACH_I2C_CHIP(ON_CHIP, native)
FOR_EACH_PLATE(ON_CHIP, native)

/* If the I2C core repeated text that has no address, or a shift, the glass would be wrong. */
static void lose_arbitration_at_each_byte(struct __test_metadata *_metadata, struct display *lcd)
{
	for (unsigned int round = 0; ; round++) {
		put_redraw(lcd->fd, "\f..T=");
		put_redraw(lcd->fd, "\b:");
		sim_mark(lcd->sim);
		sim_fail_once(lcd->sim, round % 2 ? SIM_LATE_ARBITRATION : SIM_LOST_ARBITRATION,
			      round / 2);
		put(lcd->fd, "21");
		put(lcd->fd, LCD "L" LCD "L");
		sim_mend(lcd->sim);
		ASSERT_STREQ("T:21\n", sim_text(lcd->sim))
			TH_LOG("at byte %u", round / 2);
		if (!sim_counts(lcd->sim).faults) {
			EXPECT_LE(8, round / 2);
			return;
		}
	}
}

TEST_F_TIMEOUT(native, lost_arbitration_repeats_nothing, 600)
{
	static const unsigned int kinds[][2] = {
		{ 0, 0 }, { 0, 5 }, { SIM_SMBUS_BLOCK, 0 }, { SIM_SMBUS_BYTE, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct display lcd;

		lcd = open_display(plug_on_adapter(variant->rig, kinds[i][0] | SIM_RETRIES,
						   kinds[i][1]));
		lose_arbitration_at_each_byte(_metadata, &lcd);
		unplug(&lcd);
	}
}

TEST(behind_a_multiplexer)
{
	struct display lcd = { plug_on_adapter("muxed/chip", SIM_RETRIES, 0) };

	EXPECT_EQ(1, klog_count("runs at 150000 Hz"));
	lcd.fd = open("/dev/lcd5", O_WRONLY);
	ASSERT_LE(0, lcd.fd);
	lose_arbitration_at_each_byte(_metadata, &lcd);
	unplug(&lcd);
}

TEST(other_devices_keep_the_adapters_retries)
{
	struct display lcd = open_display(plug_on_adapter("pcf2116", SIM_RETRIES, 0));
	int bus = open(sim_i2c_dev(lcd.sim), O_WRONLY);

	put(lcd.fd, "text");
	ASSERT_EQ(0, ioctl(bus, I2C_SLAVE_FORCE, sim_state(lcd.sim)->i2c_address));
	sim_mark(lcd.sim);
	sim_fail_once(lcd.sim, SIM_LOST_ARBITRATION, 0);
	EXPECT_EQ(1, write(bus, "", 1));
	EXPECT_EQ(2, sim_counts(lcd.sim).messages);
	close(bus);
	unplug(&lcd);
}

TEST_F_TIMEOUT(native, only_a_backpack_changes_the_adapters_retries, 600)
{
	struct display lcd = open_display(plug_on_adapter(variant->rig, SIM_RETRIES, 0));

	/* A paint with a glyph, a cursor and a shift has every kind of write. */
	for (unsigned int byte = 0; !sim_state(lcd.sim)->expander; byte++) {
		put_redraw(lcd.fd, "\f" LCD "c" LCD "G1001515;" LCD "R\001");
		sim_mark(lcd.sim);
		sim_fail_once(lcd.sim, SIM_LATE_ARBITRATION, byte);
		put_redraw(lcd.fd, SCENE);
		sim_mend(lcd.sim);

		ASSERT_TRUE(shows_scene(lcd.sim))
			TH_LOG("at byte %u", byte);
		ASSERT_EQ(0, sim_counts(lcd.sim).retries_changed);
		ASSERT_EQ(0, sim_get_long(lcd.sim, "bus_errors"));
		if (!sim_counts(lcd.sim).faults)
			break;
	}

	sim_mark(lcd.sim);
	ASSERT_EQ(0, sim_set(lcd.sim, "refresh", "1"));
	EXPECT_EQ(!!sim_state(lcd.sim)->expander, !!sim_counts(lcd.sim).retries_changed);
	unplug(&lcd);
}

/* Sets the adapter's retries while a paint is stalled. Returns the bus, addressed to the chip. */
static int set_retries_during_a_paint(struct __test_metadata *_metadata, struct display *lcd,
				      int retries)
{
	int bus = open(sim_i2c_dev(lcd->sim), O_WRONLY);
	int async = open_lcd(lcd->sim, O_WRONLY | O_NONBLOCK);

	sim_fail(lcd->sim, SIM_STALL, 0);
	put(async, "text");
	ASSERT_TRUE(WAIT_UNTIL(sim_state(lcd->sim)->stalled, RECOVERY_MS));
	ASSERT_EQ(0, ioctl(bus, I2C_RETRIES, retries));
	sim_mend(lcd->sim);
	ASSERT_EQ(0, fsync(async));
	close(async);

	ASSERT_EQ(0, ioctl(bus, I2C_SLAVE_FORCE, sim_state(lcd->sim)->i2c_address));

	return bus;
}

TEST(retries_that_a_program_sets_during_a_paint_stay)
{
	struct display lcd = open_display(plug_on_adapter("pcf2116", SIM_RETRIES, 0));
	int bus = set_retries_during_a_paint(_metadata, &lcd, 0);

	sim_fail_once(lcd.sim, SIM_LOST_ARBITRATION, 0);
	EXPECT_EQ(-1, write(bus, "", 1));
	close(bus);
	unplug(&lcd);
}

/* The backpack's driver has the retries at 0 while it is stalled. */
TEST(retries_that_a_program_sets_during_a_backpacks_message_stay)
{
	struct display lcd = open_display(plug_on_adapter("pcf8574", SIM_RETRIES, 0));
	int bus = set_retries_during_a_paint(_metadata, &lcd, 7);

	sim_mark(lcd.sim);
	sim_fail(lcd.sim, SIM_LOST_ARBITRATION, 0);
	EXPECT_EQ(-1, write(bus, "", 1));
	EXPECT_EQ(1 + 7, sim_counts(lcd.sim).messages);
	sim_mend(lcd.sim);
	close(bus);
	unplug(&lcd);
}

TEST_F_TIMEOUT(native, no_transfer_holds_a_100_khz_bus_for_5_ms, 120)
{
	char rig[SIM_NAME_SIZE], row[SIM_MAX_COLUMNS + 1] = "";
	const struct sim_state *state;
	struct display lcd;

	snprintf(rig, sizeof(rig), "large_%s", variant->rig);
	lcd = plug(rig);
	state = sim_state(lcd.sim);
	memset(row, '#', state->columns);
	ASSERT_EQ(0, try_put(lcd.fd, "\f%s\n%s\n%s\n%s", row, row, row, row));
	ASSERT_EQ(0, sim_set(lcd.sim, "refresh", "1"));

	EXPECT_STREQ(row, sim_row(lcd.sim, state->rows - 1));
	EXPECT_GE(LONGEST_HOLD_NS, sim_counts(lcd.sim).longest_hold_ns);
	unplug(&lcd);
}

TEST_F_TIMEOUT(native, a_shift_moves_text_and_cursor_as_the_instruction_does, 120)
{
	struct display lcd = plug(variant->rig), reference = plug("twin_st7066u");

	put_redraw(lcd.fd, "\fabcdefghijklmnop\nqrs" LCD "C");
	put_redraw(reference.fd, "\fabcdefghijklmnop\nqrs" LCD "C");

	/* Shift past the end of the line, which holds 40 cells, and back again. */
	for (unsigned int step = 0; step < 90; step++) {
		put_redraw(lcd.fd, step < 45 ? LCD "L" : LCD "R");
		put_redraw(reference.fd, step < 45 ? LCD "L" : LCD "R");
		ASSERT_STREQ(sim_text(reference.sim), sim_text(lcd.sim));
		ASSERT_EQ(sim_state(reference.sim)->cursor_column,
			  sim_state(lcd.sim)->cursor_column);
	}
	unplug(&reference);
	unplug(&lcd);
}

/* Its node is found by an alias, because the simulator does not look behind a multiplexer. */
static struct display plug_muxed_backpack(const char *chip, const char *node)
{
	struct display lcd = { plug_on_adapter(chip, SIM_RETRIES, 0) };

	lcd.fd = open(node, O_WRONLY);
	if (lcd.fd < 0)
		die("cannot open %s", node);

	return lcd;
}

TEST(a_backpack_is_safe_behind_a_parent_locked_multiplexer)
{
	struct display lcd = plug_muxed_backpack("parent_locked/chip", "/dev/lcd3");

	lose_arbitration_at_each_byte(_metadata, &lcd);
	unplug(&lcd);
}

TEST(the_parent_of_a_mux_locked_multiplexer_keeps_its_retries)
{
	struct display lcd = plug_muxed_backpack("mux_locked/chip", "/dev/lcd4");

	EXPECT_STREQ("text\n", show(&lcd, "text"));
	EXPECT_EQ(0, sim_counts(lcd.sim).retries_changed);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
