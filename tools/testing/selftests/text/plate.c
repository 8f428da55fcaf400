// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's Pi plate: telling its MCP23017 from an MCP23008, and its register bank */

#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "text.h"

#define ROWS		"0123456789abcdef\nghijklmnopqrstuv"
#define POWER_ON_MS	40

/* Before a paint, the driver reads one register. */
#define BANK_CHECK_BYTES	4

#define BANK_1_SEQOP	0xa0
#define BUTTON_PINS	0x003f	/* with the spare pin A5 */

#define NOT_AN_MCP23008 \
	"the chip at address 0x20 is an MCP23017, not an MCP23008: use lcd-pi-plate or mcp23017-lcd"
#define NOT_AN_MCP23017 \
	"the chip at address 0x20 is an MCP23008, not an MCP23017: use lcd-mcp23008 or mcp23008-lcd"

FIXTURE(used) {};

/* @writes are what other software has sent to the chip, as register=value in hexadecimal. */
FIXTURE_VARIANT(used) {
	bool is_plate;
	const char *writes;
	const char *overrides;
};

FIXTURE_SETUP(used) {}

FIXTURE_TEARDOWN(used) {}

#define IN_BANK_1	"14=00 15=00 00=3f 01=00 0a=80"

FIXTURE_VARIANT_ADD(used, fresh_plate) { true, "" };
FIXTURE_VARIANT_ADD(used, by_adafruit) { true, "14=00 15=00 00=3f 01=00 0c=1f" };
FIXTURE_VARIANT_ADD(used, inverted_buttons) { true, "14=00 15=00 00=1f 01=00 02=1f 0c=1f" };
FIXTURE_VARIANT_ADD(used, with_interrupts) { true, "04=1f 05=a0 06=1f 08=1f 0a=44" };
FIXTURE_VARIANT_ADD(used, alternating) { true, "14=00 15=00 00=3f 01=00 0a=20" };
FIXTURE_VARIANT_ADD(used, alternating_inputs) { true, "0a=20" };
FIXTURE_VARIANT_ADD(used, by_us) { true, "14=00 15=00 00=3f 01=00 0a=a0" };
/* This is what our MCP23008 driver used to leave, with three buttons' pins driven high. */
FIXTURE_VARIANT_ADD(used, as_an_mcp23008) { true, "14=1c 00=00 0a=b4" };
FIXTURE_VARIANT_ADD(used, bank_1) { true, IN_BANK_1 };
FIXTURE_VARIANT_ADD(used, bank_1_on_to_b) { true, IN_BANK_1, "after-port-a=0x10" };
FIXTURE_VARIANT_ADD(used, bank_1_back_to_a) { true, IN_BANK_1, "after-port-a=0" };

FIXTURE_VARIANT_ADD(used, fresh_mcp23008) { false, "" };
FIXTURE_VARIANT_ADD(used, mcp23008_by_adafruit) { false, "0a=80 00=01" };
FIXTURE_VARIANT_ADD(used, mcp23008_all_outputs) { false, "0a=80 00=00" };
FIXTURE_VARIANT_ADD(used, mcp23008_inverted) { false, "01=ff 06=01" };
FIXTURE_VARIANT_ADD(used, mcp23008_by_us) { false, "05=20 0a=80 00=00" };

static struct sim *plug_used(const FIXTURE_VARIANT(used) * variant)
{
	struct sim *sim = sim_power_up_as(variant->is_plate ? "bare_mcp23017" : "bare_mcp23008", 1,
					  "%s", variant->overrides ? variant->overrides : "");
	const char *at = variant->writes;
	unsigned char message[2];
	int bus, length;

	sim_connect(sim);
	sleep_ms(POWER_ON_MS);
	bus = open(sim_i2c_dev(sim), O_RDWR);
	if (ioctl(bus, I2C_SLAVE, sim_state(sim)->i2c_address))
		die("cannot address the chip: %s", strerror(errno));

	/* Other software's faults are not the driver's, nor is a short that it has left. */
	sim_expect(sim, ~0U);
	for (; sscanf(at, "%hhx=%hhx%n", &message[0], &message[1], &length) == 2; at += length)
		if (write(bus, message, sizeof(message)) != sizeof(message))
			die("cannot write to the chip: %s", strerror(errno));
	close(bus);
	sim_expect(sim, sim_counts(sim).violated & SIM_SHORT);

	sim_mark(sim);
	klog_mark();

	return sim;
}

TEST_F(used, the_right_driver_shows_text)
{
	struct sim *sim = plug_used(variant);
	struct display lcd;

	ASSERT_EQ(0, add_device(sim, variant->is_plate ? "mcp23017-lcd" : "mcp23008-lcd"));
	lcd = open_display(sim);
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(sim));
	EXPECT_EQ(1, sim_state(sim)->backlight);
	if (variant->is_plate) {
		EXPECT_EQ(BUTTON_PINS, sim_state(sim)->mcp.iodir & BUTTON_PINS);
		EXPECT_EQ(0, sim_counts(sim).output_pins & BUTTON_PINS);
	}
	unplug(&lcd);
}

TEST_F(used, the_wrong_driver_writes_nothing)
{
	struct sim *sim = plug_used(variant);

	ASSERT_EQ(0, add_device(sim, variant->is_plate ? "mcp23008-lcd" : "mcp23017-lcd"));
	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(0, sim_counts(sim).register_writes);
	EXPECT_EQ(1, klog_count(variant->is_plate ? NOT_AN_MCP23008 : NOT_AN_MCP23017))
		TH_LOG("%s", klog_text());
	sim_unplug(sim);
}

TEST_F(used, the_two_are_told_apart_on_smbus_too)
{
	struct sim *sim = plug_used(variant);

	sim_remove(sim, "i2c");
	sim_adapter(sim, SIM_SMBUS_BYTE, 0);
	sim_add(sim, "i2c");

	ASSERT_EQ(0, add_device(sim, "mcp23008-lcd"));
	EXPECT_EQ(!variant->is_plate, sim_bound(sim));
	if (variant->is_plate)
		EXPECT_EQ(0, sim_counts(sim).register_writes);
	sim_unplug(sim);
}

TEST(a_plate_that_turns_up_after_probe_is_not_written_either)
{
	struct sim *sim = sim_power_up("late_plate", 1);
	struct display lcd;

	sim_power(sim, false);
	sim_connect(sim);
	lcd = open_display(sim);
	klog_mark();
	sim_power(sim, true);
	sleep_ms(RECOVERY_MS);
	EXPECT_EQ(-EMEDIUMTYPE, try_put(lcd.fd, LCD "-text"));
	ASSERT_EQ(0, sim_unbind(sim));
	EXPECT_EQ(0, sim_counts(sim).register_writes);
	EXPECT_EQ(1, klog_count(NOT_AN_MCP23008));
	unplug(&lcd);
}

TEST(a_plate_has_no_wiring_to_set)
{
	static const char *const settings[] = {
		"device/split_line", "device/oled", "device/single_byte", "device/buttons",
	};
	struct sim *sim = sim_plug("mcp23017");

	EXPECT_EQ(0, strncmp("MCP23017 ready\n", sim_text(sim), 15));
	EXPECT_STREQ("japanese", sim_get(sim, "character_rom"));
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		EXPECT_EQ(0, sim_get_long(sim, settings[i]))
			TH_LOG("%s", settings[i]);
	}
	EXPECT_LT(0, sim_get_long(sim, "device/min_osc_hz"));
	EXPECT_EQ(-ENOENT, sim_get_long(sim, "device/pin*"));
	sim_unplug(sim);
}

TEST(unbind_leaves_the_bank_as_after_power_on)
{
	struct display lcd = plug("mcp23017");

	EXPECT_EQ(BANK_1_SEQOP, sim_state(lcd.sim)->mcp.iocon);
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_EQ(0, sim_state(lcd.sim)->mcp.iocon);

	/* The same holds if a message has just failed. */
	ASSERT_EQ(0, sim_bind(lcd.sim));
	close(lcd.fd);
	lcd.fd = open_lcd(lcd.sim, O_WRONLY);
	sim_fail(lcd.sim, SIM_NAK, 5);
	EXPECT_GT(0, try_put(lcd.fd, ROWS));
	sim_mend(lcd.sim);
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_EQ(0, sim_state(lcd.sim)->mcp.iocon);
	unplug(&lcd);
}

TEST(unbind_darkens_a_light_that_has_just_failed_to_go_off)
{
	struct display lcd = plug("mcp23017");
	unsigned int bytes;

	put_redraw(lcd.fd, "\f");
	sim_mark(lcd.sim);
	put(lcd.fd, LCD "-");
	bytes = sim_counts(lcd.sim).bytes;
	put(lcd.fd, LCD "+");

	/* The last message is the one to port A, which has red and green. */
	sim_fail(lcd.sim, SIM_NAK, bytes - 2);
	EXPECT_GT(0, try_put(lcd.fd, LCD "-"));
	sim_mend(lcd.sim);
	ASSERT_NE(0, sim_colour(lcd.sim));
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_EQ(0, sim_colour(lcd.sim));
	unplug(&lcd);
}

TEST(a_probe_that_fails_late_leaves_the_bank_too)
{
	struct sim *sim = sim_plug("plate_and_lamp");

	ASSERT_EQ(0, sim_unbind(sim));
	sim_break(sim, "backlight");
	sim_mark(sim);
	EXPECT_GT(0, sim_bind(sim));
	EXPECT_LT(0, sim_counts(sim).register_writes);
	EXPECT_EQ(0, sim_state(sim)->mcp.iocon);
	sim_unplug(sim);
}

/* Power-on clears BANK, after which a stream of text would run on into IODIR. */
TEST(text_after_an_unseen_loss_of_power_drives_no_button)
{
	struct display lcd = plug("mcp23017");

	sim_power(lcd.sim, false);
	sim_power(lcd.sim, true);
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(lcd.sim));
	EXPECT_EQ(0, sim_counts(lcd.sim).output_pins & BUTTON_PINS);
	unplug(&lcd);
}

/* Its pin GP0 is not wired, and other software may yet make an output of it. */
TEST(an_mcp23008_leaves_its_spare_pin_a_low_input)
{
	struct sim *sim = sim_plug("mcp23008");

	EXPECT_EQ(0x01, sim_state(sim)->mcp.iodir);
	EXPECT_EQ(0, sim_state(sim)->mcp.olat & 0x01);
	sim_unplug(sim);
}

static unsigned int bytes_of_a_redraw(const char *rig)
{
	struct display lcd = plug(rig);
	unsigned int bytes;

	put_redraw(lcd.fd, "\f");
	sim_mark(lcd.sim);
	put_redraw(lcd.fd, ROWS);
	sleep_ms(10000);
	bytes = shows(lcd.sim, ROWS) ? sim_counts(lcd.sim).bytes : 0;
	unplug(&lcd);

	return bytes;
}

TEST(a_plate_costs_what_a_backpack_does_and_nothing_when_idle)
{
	unsigned int bytes = bytes_of_a_redraw("mcp23017");

	EXPECT_LT(0, bytes);
	EXPECT_GE(bytes_of_a_redraw("mcp23008") + BANK_CHECK_BYTES, bytes);
}

TEST_HARNESS_MAIN
