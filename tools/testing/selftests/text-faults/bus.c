// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus that fails at any byte, a chip that stops answering, and limited adapters. */

#include "../text/text.h"

/* Probe reads this much to tell the two MCP chips apart, before it counts bus errors. */
#define MCP_CHECK_BYTES	20

static const enum sim_fault faults[] = { SIM_NAK, SIM_LOST_ACK, SIM_TIMEOUT };

DISPLAY_FIXTURE(lcd);
FOR_EACH_I2C_CHIP(ON_CHIP, lcd)
ON_RIG(lcd, backpack);
FOR_EACH_PLATE(ON_CHIP, lcd)
ON_RIG(lcd, oled_pcf8574);
ON_RIG(lcd, pcf8574_40x4);
ON_RIG(lcd, rw1063);

/* The PCF2116 meets each kind of fault at each byte; on the others the kinds take turns. */
static unsigned int fault_kinds_per_byte(struct sim *sim)
{
	return sim_state(sim)->model == SIM_PCF2116 ? ARRAY_SIZE(faults) : 1;
}

/* Redraws from @before to SCENE, failing each byte in turn. Returns how many bytes that takes. */
static unsigned int sweep(struct __test_metadata *_metadata, struct display *lcd,
			  const char *before)
{
	unsigned int kinds = fault_kinds_per_byte(lcd->sim);

	for (unsigned int round = 0; ; round++) {
		unsigned int byte = round / kinds;
		long errors = sim_get_long(lcd->sim, "bus_errors");
		int ret;

		put_redraw(lcd->fd, before);
		sim_mark(lcd->sim);
		sim_fail(lcd->sim, faults[round % ARRAY_SIZE(faults)], byte);
		ret = try_put(lcd->fd, SCENE);
		sim_mend(lcd->sim);
		if (!sim_counts(lcd->sim).faults)
			return byte;

		ASSERT_GT(0, ret)
			TH_LOG("the fault at byte %u was not reported", byte);
		ASSERT_LT(errors, sim_get_long(lcd->sim, "bus_errors"));
		ASSERT_TRUE(WAIT_UNTIL(shows_scene(lcd->sim), RECOVERY_MS))
			TH_LOG("after a fault at byte %u: %s", byte, sim_text(lcd->sim));
	}
}

TEST_F_TIMEOUT(lcd, fault_at_each_byte_of_a_paint, 600)
{
	EXPECT_LT(10, sweep(_metadata, &self->lcd, SCENE LCD "c" CSI "H!" CSI "4;2H1"));
}

TEST_F_TIMEOUT(lcd, fault_at_each_byte_of_a_glyph, 600)
{
	EXPECT_LT(5, sweep(_metadata, &self->lcd, SCENE LCD "G1001515;"));
}

TEST_F(lcd, one_lost_byte_is_enough)
{
	for (unsigned int byte = 0; byte < 16; byte++) {
		put_redraw(self->fd, "\f" LCD "c");
		sim_fail_once(self->sim, SIM_NAK, byte);
		ASSERT_EQ(0, try_put(self->fd, SCENE));
		ASSERT_TRUE(shows_scene(self->sim));

		/* The write itself recovered the chip, so no retry may follow. */
		sim_mark(self->sim);
		sleep_ms(500);
		ASSERT_EQ(0, sim_counts(self->sim).bytes);
	}
}

TEST_F(lcd, a_short_outage_does_not_reach_the_writer)
{
	pid_t repairer;

	sim_fail(self->sim, SIM_ABSENT, 0);
	repairer = fork();
	if (!repairer) {
		sleep_ms(230);
		sim_mend(self->sim);
		_exit(0);
	}
	EXPECT_EQ(0, try_put(self->fd, SCENE));
	EXPECT_TRUE(shows_scene(self->sim));
	EXPECT_EQ(0, join(repairer));

	sim_mark(self->sim);
	sim_fail_once(self->sim, SIM_NAK, 0);
	EXPECT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_EQ(1, sim_counts(self->sim).faults);
}

/*
 * Probe tries again after a glitch. Where the glitch hits the claiming of an
 * expander's pins instead, it fails cleanly and the next bind works.
 */
TEST_F_TIMEOUT(lcd, fault_at_each_byte_of_probe, 600)
{
	bool on_gpios = !strcmp(variant->rig, "backpack");
	enum sim_expander expander = sim_state(self->sim)->expander;
	bool is_mcp = expander == SIM_MCP23008 || expander == SIM_MCP23017;
	unsigned int byte = 0;

	close(self->fd);
	self->fd = -1;

	do {
		ASSERT_EQ(0, sim_unbind(self->sim));
		sim_mark(self->sim);
		sim_fail_once(self->sim, faults[byte % ARRAY_SIZE(faults)], byte);
		if (sim_bind(self->sim)) {
			ASSERT_TRUE(on_gpios);
			ASSERT_EQ(NULL, sim_lcd(self->sim));
			ASSERT_EQ(0, sim_bind(self->sim));
		} else if (!on_gpios && (!is_mcp || byte >= MCP_CHECK_BYTES)) {
			ASSERT_EQ(sim_counts(self->sim).faults,
				  sim_get_long(self->sim, "bus_errors"));
		}
		ASSERT_NE(NULL, strstr(sim_text(self->sim), " ready\nLinux "))
			TH_LOG("after a fault at byte %u: %s", byte, sim_text(self->sim));

		/* The rest of a backpack's probe is an ordinary paint, so sample it. */
		byte += !expander || byte < 80 ? 1 : 37;
	} while (sim_counts(self->sim).faults);

	EXPECT_LT(80, byte);
}

TEST_F_TIMEOUT(lcd, long_outage, 120)
{
	long errors;

	klog_mark();
	sim_mark(self->sim);
	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, try_put(self->fd, "\flost?"));
	EXPECT_EQ(-ENXIO, sim_set(self->sim, "refresh", "1"));
	EXPECT_EQ(-ENXIO, try_put(self->fd, SCENE));
	sleep_ms(60000);

	/* The driver has backed off to one retry every two seconds, but has not given up. */
	errors = sim_get_long(self->sim, "bus_errors");
	EXPECT_LT(20, errors);
	EXPECT_GT(70, errors);

	sim_mend(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS));
	EXPECT_EQ(0, fsync(self->fd));
	EXPECT_EQ(1, klog_count("bus error -ENXIO"));
	EXPECT_EQ(1, klog_count("answers again"));

	sim_mark(self->sim);
	sleep_ms(10000);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(lcd, a_fast_writer_does_not_hurry_the_retries)
{
	int fd = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	sim_fail(self->sim, SIM_ABSENT, 0);
	for (int redraw = 0; redraw < 200; redraw++) {
		ASSERT_EQ(0, try_put(fd, "\f%d", redraw));
		sleep_ms(1);
	}
	EXPECT_GT(15, sim_get_long(self->sim, "bus_errors"));
	sim_mend(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(shows(self->sim, "199\n"), RECOVERY_MS));
	close(fd);
}

TEST_F(lcd, a_flapping_wire_does_not_fill_the_log)
{
	klog_mark();
	for (int redraw = 0; redraw < 30; redraw++) {
		sim_fail(self->sim, SIM_ABSENT, 0);
		ASSERT_GT(0, try_put(self->fd, "\f%d", redraw));
		sim_mend(self->sim);
		ASSERT_EQ(0, fsync(self->fd));
	}
	EXPECT_EQ(10, klog_count("bus error"));
	EXPECT_EQ(10, klog_count("answers again"));
	EXPECT_LE(30, sim_get_long(self->sim, "bus_errors"));
}

TEST(a_transfer_that_a_signal_aborts_is_a_bus_error)
{
	struct display lcd = plug("full_pcf2116");

	sim_fail_once(lcd.sim, SIM_INTERRUPTED, 1);
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(lcd.sim));

	sim_fail(lcd.sim, SIM_INTERRUPTED, 0);
	EXPECT_EQ(-EIO, try_put(lcd.fd, "\fother"));
	sim_mend(lcd.sim);
	unplug(&lcd);
}

TEST(a_failing_pwm_or_backlight_is_no_outage)
{
	struct display lcd = plug("full_st7066u");

	klog_mark();
	sim_break(lcd.sim, "pwm");
	EXPECT_EQ(-EIO, sim_set(lcd.sim, "contrast", "40"));
	EXPECT_STREQ("one\n", show(&lcd, "\fone"));
	sim_mend(lcd.sim);
	EXPECT_TRUE(WAIT_UNTIL(sim_state(lcd.sim)->pwm_duty_ns == 60000, RECOVERY_MS));

	sim_break(lcd.sim, "backlight");
	sim_mark(lcd.sim);
	EXPECT_STREQ("two\n", show(&lcd, LCD "-\ftwo"));
	sleep_ms(RECOVERY_MS);
	sim_mend(lcd.sim);
	EXPECT_TRUE(WAIT_UNTIL(!sim_state(lcd.sim)->backlight, RECOVERY_MS));

	/* The retries left the chip alone. */
	EXPECT_EQ(3, sim_counts(lcd.sim).ddram_writes);
	EXPECT_EQ(0, sim_get_long(lcd.sim, "bus_errors"));
	EXPECT_EQ(0, klog_count("bus error"));
	EXPECT_EQ(1, klog_count("cannot drive pwms"));
	EXPECT_EQ(1, klog_count("cannot drive backlight"));
	unplug(&lcd);
}

TEST(backlight_obeys_in_an_outage)
{
	struct display lcd = plug("pcf2116");

	sim_fail(lcd.sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, try_put(lcd.fd, "text" LCD "-"));
	EXPECT_EQ(0, sim_state(lcd.sim)->backlight);
	unplug(&lcd);
}

/* These drivers use the I2C adapter directly, not through a GPIO expander's driver. */
RIG_FIXTURE(native);
FOR_EACH_I2C_CHIP(ON_CHIP, native)
FOR_EACH_PLATE(ON_CHIP, native)
ON_RIG(native, sn3193);

TEST_F(native, lesser_adapters)
{
	static const unsigned int adapters[][2] = {
		{ 0, 32 }, { 0, 16 }, { 0, 6 }, { 0, 5 }, { 0, 3 }, { 0, 2 },
		{ SIM_SMBUS_BLOCK, 0 }, { SIM_SMBUS_BYTE, 0 }, { SIM_NO_ZERO_LENGTH, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct display lcd;

		lcd = open_display(plug_on_adapter(variant->rig, adapters[i][0], adapters[i][1]));
		put(lcd.fd, SCENE);
		EXPECT_TRUE(shows_scene(lcd.sim))
			TH_LOG("flags %x, limit %u", adapters[i][0], adapters[i][1]);
		EXPECT_EQ(0, sim_get_long(lcd.sim, "bus_errors"));
		unplug(&lcd);
	}
}

TEST(hotplug_binds_before_the_display_answers)
{
	struct sim *sim = sim_power_up("hotplug", 0);
	struct display lcd;

	sim_power(sim, false);
	sim_connect(sim);
	lcd = open_display(sim);
	EXPECT_EQ(-ENXIO, try_put(lcd.fd, SCENE));
	sleep_ms(1000);
	sim_power(sim, true);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(sim), RECOVERY_MS));
	unplug(&lcd);

	/* A module that appears later is also found when nothing writes to it. */
	sim = sim_power_up("hotplug", 0);
	sim_power(sim, false);
	sim_connect(sim);
	sleep_ms(1000);
	sim_power(sim, true);
	EXPECT_TRUE(WAIT_UNTIL(strstr(sim_text(sim), " ready"), RECOVERY_MS));
	sim_unplug(sim);
}

TEST(useless_adapter)
{
	struct sim *sim = plug_on_adapter("pcf2116", 0, 1);

	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(1, klog_count("cannot write two bytes"));
	sim_unplug(sim);

	sim = plug_on_adapter("mcp23008", 0, 1);
	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(1, klog_count("cannot write two bytes"));
	sim_unplug(sim);

	/* A PCF8574 needs no register or control byte, so one-byte messages are enough. */
	sim = plug_on_adapter("pcf8574", 0, 1);
	EXPECT_NE(NULL, strstr(sim_text(sim), " ready\n"));
	sim_unplug(sim);
}

TEST(glass_that_never_acknowledges)
{
	struct sim *sim = sim_power_up("mute", 0);
	struct display lcd;

	sim_adapter(sim, SIM_CAN_IGNORE_NAK, 0);
	sim_fail(sim, SIM_NEVER_ACKS, 0);
	sim_connect(sim);
	lcd = open_display(sim);
	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(sim));
	unplug(&lcd);

	sim = plug_on_adapter("mute", 0, 0);
	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(1, klog_count("nxp,ignore-nak: adapter"));
	sim_unplug(sim);
}

TEST(bus_too_fast)
{
	struct sim *sim = sim_power_up("overclocked", 0);

	sim_expect(sim, SIM_CLOCK | SIM_BUSY);
	klog_mark();
	sim_connect(sim);
	EXPECT_EQ(1, klog_count("runs at 400000 Hz, but this chip allows at most 100000 Hz"));
	sim_unplug(sim);

	sim = sim_power_up("bit_banged", 0);
	klog_mark();
	sim_connect(sim);
	EXPECT_EQ(1, klog_count("runs at 250000 Hz"));
	sim_unplug(sim);

	sim = plug_on_adapter("pcf2116", 0, 0);
	EXPECT_EQ(0, klog_count("runs at"));
	sim_unplug(sim);
}

TEST_HARNESS_MAIN
