// SPDX-License-Identifier: GPL-2.0-only
/* Lights that have an LED device: those of the AiP31068 modules, and the Pi plate's */

#include <glob.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "text.h"

#define LED		"device/leds/*/"
#define LOG_INTERVAL_MS	5000

#define WHITE		0xffffff
#define RED		0xff0000
#define GREEN		0x00ff00
#define BLUE		0x0000ff

FIXTURE(light) {
	struct display lcd;
	struct sim *sim;
};

/**
 * struct _fixture_variant_light - a kind of light
 * @rig: the rig that has it
 * @white: its levels at full brightness
 * @max_brightness: that of its LED device
 * @has_colours: it has red, green and blue
 */
FIXTURE_VARIANT(light) {
	const char *rig;
	unsigned int white;
	int max_brightness;
	bool has_colours;
};

FIXTURE_SETUP(light)
{
	self->lcd = plug(variant->rig);
	self->sim = self->lcd.sim;
}

FIXTURE_TEARDOWN(light)
{
	unplug(&self->lcd);
}

FIXTURE_VARIANT_ADD(light, pca9633) { "pca9633", WHITE, 255, true };
FIXTURE_VARIANT_ADD(light, waveshare) { "waveshare", WHITE, 255, true };
FIXTURE_VARIANT_ADD(light, sgm31323) { "sgm31323", 0xc0c0c0, 255, true };
FIXTURE_VARIANT_ADD(light, sn3193) { "sn3193", WHITE, 255, false };
FIXTURE_VARIANT_ADD(light, rgb2d) { "rgb2d", WHITE, 255, true };
FIXTURE_VARIANT_ADD(light, mcp23017) { "mcp23017", WHITE, 1, true };

static void set_led(struct display *lcd, const char *file, const char *value)
{
	char path[32];

	snprintf(path, sizeof(path), LED "%s", file);
	if (sim_set(lcd->sim, path, "%s", value) || fsync(lcd->fd))
		die("cannot set the LED's %s to %s", file, value);
}

/* Leaves the light neither white nor dark, and returns its colour. */
static unsigned int tint(struct display *lcd, const FIXTURE_VARIANT(light) * variant)
{
	if (!variant->has_colours)
		set_led(lcd, "brightness", "51");
	else
		set_led(lcd, "multi_intensity", variant->max_brightness == 1 ? "1 0 0" : "255 0 0");

	return variant->has_colours ? variant->white & RED : 0x333333;
}

static bool has_led(struct sim *sim, const char *suffix)
{
	const struct sim_state *state = sim_state(sim);
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/leds/%d-%04x%s", state->i2c_bus,
		 state->i2c_address, suffix);

	return !access(path, F_OK);
}

static struct sim *attach_light(const char *rig)
{
	char name[SIM_NAME_SIZE];

	snprintf(name, sizeof(name), "%s/light", rig);

	return sim_attach(name);
}

TEST_F(light, is_white_from_probe_until_unbind)
{
	const char *suffix = variant->has_colours ? ":rgb:backlight" : "::backlight";

	EXPECT_EQ(variant->white, sim_colour(self->sim));
	EXPECT_STREQ("1", sim_get(self->sim, "has_backlight"));
	EXPECT_TRUE(has_led(self->sim, suffix));
	EXPECT_EQ(variant->max_brightness, sim_get_long(self->sim, LED "max_brightness"));
	EXPECT_EQ(variant->max_brightness, sim_get_long(self->sim, LED "brightness"));
	if (variant->has_colours) {
		EXPECT_STREQ("red green blue", sim_get(self->sim, LED "multi_index"));
		EXPECT_STREQ(variant->max_brightness == 1 ? "1 1 1" : "255 255 255",
			     sim_get(self->sim, LED "multi_intensity"));
	}

	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_EQ(0, sim_colour(self->sim));
	EXPECT_FALSE(has_led(self->sim, suffix));
	ASSERT_EQ(0, sim_bind(self->sim));
	EXPECT_EQ(variant->white, sim_colour(self->sim));
}

TEST_F(light, shows_each_colour_whatever_the_text)
{
	static const unsigned int colours[] = { RED, GREEN, BLUE, RED | GREEN };
	int max = variant->max_brightness;
	char value[16];

	for (size_t i = 0; variant->has_colours && i < ARRAY_SIZE(colours); i++) {
		snprintf(value, sizeof(value), "%d %d %d", colours[i] & RED ? max : 0,
			 colours[i] & GREEN ? max : 0, colours[i] & BLUE ? max : 0);
		set_led(&self->lcd, "multi_intensity", value);
		EXPECT_EQ(colours[i] & variant->white, sim_colour(self->sim));

		sim_mark(self->sim);
		put_redraw(self->lcd.fd, "\f");
		put_redraw(self->lcd.fd, SCENE);
		EXPECT_TRUE(shows_scene(self->sim));
		EXPECT_EQ(colours[i] & variant->white, sim_colour(self->sim));
		EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);
		EXPECT_EQ(0, sim_counts(self->sim).other_messages);
	}

	set_led(&self->lcd, "brightness", "0");
	EXPECT_EQ(0, sim_colour(self->sim));
}

TEST_F(light, keeps_its_colour_through_the_escapes)
{
	unsigned int colour = tint(&self->lcd, variant);

	put(self->lcd.fd, LCD "-");
	EXPECT_EQ(0, sim_colour(self->sim));
	EXPECT_EQ(colour, tint(&self->lcd, variant));
	EXPECT_EQ(0, sim_colour(self->sim));

	put(self->lcd.fd, LCD "*");
	EXPECT_EQ(colour, sim_colour(self->sim));
	EXPECT_TRUE(WAIT_UNTIL(!sim_colour(self->sim), RECOVERY_MS));
	put(self->lcd.fd, LCD "+");
	EXPECT_EQ(colour, sim_colour(self->sim));
}

TEST_F(light, a_refresh_starts_it_again_without_a_blink)
{
	unsigned int colour = tint(&self->lcd, variant);

	sim_mark(self->sim);
	SET(self->lcd, "refresh", "1");
	EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);

	sim_power(self->sim, false);
	sim_power(self->sim, true);
	ASSERT_EQ(0, sim_colour(self->sim));
	SET(self->lcd, "refresh", "1");
	EXPECT_EQ(colour, sim_colour(self->sim));
}

TEST_F(light, comes_back_with_a_module_that_was_unplugged)
{
	unsigned int colour = tint(&self->lcd, variant);

	sim_power(self->sim, false);
	EXPECT_EQ(-ENXIO, try_put(self->lcd.fd, SCENE));
	sim_power(self->sim, true);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS));
	EXPECT_TRUE(WAIT_UNTIL(sim_colour(self->sim) == colour, RECOVERY_MS));
}

TEST(brightness_scales_each_intensity)
{
	struct display lcd = plug("pca9633");

	set_led(&lcd, "multi_intensity", "255 100 5");
	set_led(&lcd, "brightness", "51");
	EXPECT_EQ(0x331401, sim_colour(lcd.sim));
	unplug(&lcd);
}

DISPLAY_FIXTURE(chip);
ON_RIG(chip, pca9633);
ON_RIG(chip, sgm31323);
ON_RIG(chip, sn3193);
ON_RIG(chip, rgb2d);

TEST_F(chip, that_does_not_answer_is_no_outage)
{
	struct sim *light = attach_light(variant->rig);

	/* The message has a rate limit, which an earlier test may have reached. */
	sleep_ms(LOG_INTERVAL_MS);
	klog_mark();
	sim_fail(light, SIM_ABSENT, 0);
	EXPECT_SHOWS("one\n", LCD "-one");
	SET(self->lcd, "refresh", "1");
	sleep_ms(RECOVERY_MS);
	EXPECT_SHOWS("two\n", "\ftwo");

	sim_mark(self->sim);
	sim_mend(light);
	EXPECT_TRUE(WAIT_UNTIL(!sim_colour(self->sim), RECOVERY_MS));
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
	EXPECT_EQ(0, sim_get_long(self->sim, "bus_errors"));
	EXPECT_EQ(1, klog_count("cannot drive backlight-address: error"));
	EXPECT_EQ(0, sim_counts(light).reads);
	sim_close(light);
}

TEST_F(chip, fault_at_each_byte_of_its_start)
{
	struct sim *light = attach_light(variant->rig);
	unsigned int white = sim_colour(self->sim), byte = 0;

	do {
		sim_power(self->sim, false);
		sim_power(self->sim, true);
		sim_mark(light);
		sim_fail_once(light, byte % 2 ? SIM_NAK : SIM_TIMEOUT, byte);
		SET(self->lcd, "refresh", "1");
		ASSERT_TRUE(WAIT_UNTIL(sim_colour(self->sim) == white, RECOVERY_MS))
			TH_LOG("after a fault at byte %u", byte);
		byte++;
	} while (sim_counts(light).faults);

	EXPECT_LT(9, byte);
	sim_close(light);
}

TEST(a_light_that_is_missing_at_probe_does_not_stop_the_display)
{
	struct sim *sim = sim_power_up("sgm31323", 1), *light = attach_light("sgm31323");

	sim_fail(light, SIM_ABSENT, 0);
	sim_connect(sim);
	EXPECT_TRUE(sim_bound(sim));
	EXPECT_NE(NULL, strstr(sim_text(sim), " ready\n"));
	sim_mend(light);
	EXPECT_TRUE(WAIT_UNTIL(sim_colour(sim), RECOVERY_MS));
	sim_close(light);
	sim_unplug(sim);
}

TEST(nothing_goes_to_a_light_unasked)
{
	struct display lcd = plug("unasked");

	EXPECT_STREQ("0", sim_get(lcd.sim, "device/light"));
	EXPECT_FALSE(has_led(lcd.sim, ":rgb:backlight"));
	put(lcd.fd, LCD "-" LCD "*" LCD "+text");
	SET(lcd, "refresh", "1");
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_EQ(0, sim_counts(lcd.sim).other_messages);
	unplug(&lcd);
}

TEST(only_the_groves_id_has_a_light)
{
	struct sim *sim = sim_plug("bare_grove");

	ASSERT_EQ(0, add_device(sim, "aip31068"));
	EXPECT_TRUE(sim_bound(sim));
	EXPECT_EQ(0, sim_counts(sim).other_messages);
	sim_unplug(sim);

	sim = sim_plug("bare_grove");
	ASSERT_EQ(0, add_device(sim, "grove-lcd-rgb"));
	EXPECT_EQ(WHITE, sim_colour(sim));
	sim_unplug(sim);
}

/* With no display there, the chip at the light's address may be anything. */
TEST(a_probe_that_finds_no_display_leaves_the_light_alone)
{
	struct sim *sim = sim_plug("bare_grove");

	sim_fail(sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, add_device(sim, "grove-lcd-rgb"));
	EXPECT_FALSE(sim_bound(sim));
	EXPECT_EQ(0, sim_counts(sim).other_messages);
	sim_unplug(sim);
}

TEST(a_wrong_address_is_taken_back_unwritten_if_no_display_answers)
{
	struct display lcd = plug("unasked");

	sim_fail(lcd.sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, sim_set(lcd.sim, "device/light", "0x62"));
	EXPECT_EQ(-ENXIO, sim_set(lcd.sim, "device/light", "0"));
	EXPECT_EQ(0, sim_counts(lcd.sim).other_messages);
	sim_mend(lcd.sim);
	unplug(&lcd);
}

/* i2cdetect shows such an address as UU. */
static bool is_claimed(struct sim *sim, unsigned int address)
{
	int bus = open(sim_i2c_dev(sim), O_RDWR);
	bool claimed = ioctl(bus, I2C_SLAVE, address) && errno == EBUSY;

	close(bus);

	return claimed;
}

TEST(the_light_can_be_chosen_in_sysfs)
{
	struct display lcd = plug("unasked");
	struct sim *first = attach_light("unasked"), *second = sim_attach("unasked/other");

	EXPECT_TRUE(refuses(lcd.sim, "device/light", "0x61"));
	EXPECT_TRUE(refuses(lcd.sim, "device/light", "0x3e"));
	EXPECT_TRUE(refuses(lcd.sim, "device/light", "0x162"));

	SET(lcd, "device/light", "0x62");
	EXPECT_STREQ("98", sim_get(lcd.sim, "device/light"));
	EXPECT_STREQ("1", sim_get(lcd.sim, "has_backlight"));
	EXPECT_EQ(WHITE, sim_colour(first));
	EXPECT_TRUE(is_claimed(lcd.sim, 0x62));

	SET(lcd, "device/light", "48");
	EXPECT_EQ(0, sim_colour(first));
	EXPECT_FALSE(is_claimed(lcd.sim, 0x62));
	set_led(&lcd, "multi_intensity", "0 255 0");
	EXPECT_EQ(0x00c000, sim_colour(second));

	SET(lcd, "device/light", "0");
	EXPECT_EQ(0, sim_colour(second));
	EXPECT_FALSE(is_claimed(lcd.sim, 0x30));
	EXPECT_FALSE(has_led(lcd.sim, ":rgb:backlight"));
	EXPECT_STREQ("0", sim_get(lcd.sim, "has_backlight"));
	sim_close(second);
	sim_close(first);
	unplug(&lcd);
}

RIG_FIXTURE(recipe);
ON_RIG(recipe, recipe);
ON_RIG(recipe, recipe_first);
ON_RIG(recipe, recipe_last);

TEST_F(recipe, leds_pca963x_keeps_its_light)
{
	bool asked = strcmp(variant->rig, "recipe");
	struct display lcd;
	glob_t red;

	klog_mark();
	lcd = plug(variant->rig);
	EXPECT_EQ(asked, klog_count("backlight-address 0x62 belongs to another device"));

	/* Newer kernels put the driver's name before the label. */
	ASSERT_EQ(0, glob("/sys/class/leds/*lcd:red/brightness", 0, NULL, &red));
	ASSERT_EQ(0, write_file(red.gl_pathv[0], "200"));
	globfree(&red);
	ASSERT_TRUE(WAIT_UNTIL(sim_colour(lcd.sim) == 0xc80000, RECOVERY_MS));

	sim_mark(lcd.sim);
	EXPECT_STREQ("0", sim_get(lcd.sim, "device/light"));
	EXPECT_EQ(-EBUSY, sim_set(lcd.sim, "device/light", "0x62"));
	EXPECT_STREQ("text\n", show(&lcd, LCD "-text"));
	SET(lcd, "refresh", "1");
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_EQ(0, sim_counts(lcd.sim).other_messages);
	EXPECT_EQ(0xc80000, sim_colour(lcd.sim));
	unplug(&lcd);
}

TEST_HARNESS_MAIN
