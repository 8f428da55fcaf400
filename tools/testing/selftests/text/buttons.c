// SPDX-License-Identifier: GPL-2.0-only
/* The Pi plate's buttons, read from their evdev node */

#include <glob.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "text.h"

#define POLL_MS		20
#define BUTTON_PINS	0x003f	/* with the spare pin A5 */
#define NO_EVENT	0

FIXTURE(plate) {
	struct display lcd;
	struct sim *sim;
	int keys;
};

/* Returns the open evdev node, or -1 if there is none. */
static int open_keys(struct sim *sim)
{
	char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), "%s/input/input*/event*", sim_device(sim));
	if (glob(path, 0, NULL, &found))
		return -1;
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	return open(path, O_RDONLY | O_NONBLOCK);
}

FIXTURE_SETUP(plate)
{
	self->lcd = plug("buttons");
	self->sim = self->lcd.sim;
	self->keys = open_keys(self->sim);
	ASSERT_LE(0, self->keys);
}

FIXTURE_TEARDOWN(plate)
{
	close(self->keys);
	unplug(&self->lcd);
}

/* Waits for two polls. Returns the code of a key that went down, or minus that of one let go. */
static int next_key(int keys)
{
	struct input_event event;

	sleep_ms(2 * POLL_MS + 1);
	while (read(keys, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;

	return NO_EVENT;
}

TEST_F(plate, each_button_is_a_key)
{
	static const int keys[][2] = {
		{ SIM_BUTTON_SELECT, KEY_ENTER }, { SIM_BUTTON_RIGHT, KEY_RIGHT },
		{ SIM_BUTTON_DOWN, KEY_DOWN }, { SIM_BUTTON_UP, KEY_UP },
		{ SIM_BUTTON_LEFT, KEY_LEFT },
	};
	char name[64];

	ASSERT_LT(0, ioctl(self->keys, EVIOCGNAME(sizeof(name)), name));
	EXPECT_STREQ("Adafruit Pi plate buttons", name);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		sim_press(self->sim, keys[i][0]);
		EXPECT_EQ(keys[i][1], next_key(self->keys));
		sim_press(self->sim, 0);
		EXPECT_EQ(-keys[i][1], next_key(self->keys));
	}
	EXPECT_EQ(NO_EVENT, next_key(self->keys));
	EXPECT_EQ(0, sim_counts(self->sim).output_pins & BUTTON_PINS);
}

TEST_F(plate, keys_and_text_do_not_disturb_each_other)
{
	int async = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	sim_press(self->sim, SIM_BUTTON_UP);
	for (int redraw = 0; redraw < 50; redraw++) {
		ASSERT_EQ(0, try_put(async, "\f%016d\n%016d", redraw * 1111111, -redraw * 111111));
		sleep_ms(1);
	}
	put_redraw(async, SCENE);
	SET(self->lcd, "refresh", "1");

	EXPECT_TRUE(shows_scene(self->sim));
	EXPECT_EQ(KEY_UP, next_key(self->keys));
	EXPECT_EQ(NO_EVENT, next_key(self->keys));
	close(async);
}

/* The console's keyboard handler always has the device open, unless it is inhibited. */
TEST_F(plate, is_polled_only_while_somebody_listens)
{
	sim_mark(self->sim);
	sleep_ms(50 * POLL_MS);
	EXPECT_LE(40, sim_counts(self->sim).reads);
	EXPECT_EQ(0, sim_counts(self->sim).register_writes);

	SET(self->lcd, "device/input/input*/inhibited", "1");
	sim_mark(self->sim);
	sleep_ms(50 * POLL_MS);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
}

TEST_F(plate, a_held_key_outlasts_a_glitch_but_not_an_outage)
{
	sim_press(self->sim, SIM_BUTTON_RIGHT);
	ASSERT_EQ(KEY_RIGHT, next_key(self->keys));

	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));
	sim_mend(self->sim);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));

	sim_fail(self->sim, SIM_ABSENT, 0);
	sleep_ms(4 * POLL_MS);
	EXPECT_EQ(-KEY_RIGHT, next_key(self->keys));
	sim_mend(self->sim);
	EXPECT_EQ(KEY_RIGHT, next_key(self->keys));
}

/* A Select that nobody pressed would be Enter on the console. */
TEST_F(plate, no_fault_presses_a_key)
{
	put_redraw(self->lcd.fd, SCENE);
	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));
	sim_mend(self->sim);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));

	/* The chip loses its bank and its pull-ups between two polls. */
	sim_power(self->sim, false);
	sim_power(self->sim, true);
	EXPECT_EQ(NO_EVENT, next_key(self->keys));

	/* The poll has noticed, and the plate comes back by itself. */
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS));
	EXPECT_EQ(NO_EVENT, next_key(self->keys));
	EXPECT_EQ(BUTTON_PINS, sim_state(self->sim)->mcp.iodir & BUTTON_PINS);
	sim_press(self->sim, SIM_BUTTON_LEFT);
	EXPECT_EQ(KEY_LEFT, next_key(self->keys));
}

TEST(buttons_can_be_switched_in_sysfs)
{
	struct display lcd = plug("mcp23017");
	int keys;

	EXPECT_EQ(-1, open_keys(lcd.sim));
	EXPECT_TRUE(refuses(lcd.sim, "device/buttons", "2"));
	SET(lcd, "device/buttons", "1");
	keys = open_keys(lcd.sim);
	sim_press(lcd.sim, SIM_BUTTON_DOWN);
	EXPECT_EQ(KEY_DOWN, next_key(keys));

	SET(lcd, "device/buttons", "0");
	EXPECT_EQ(-1, open_keys(lcd.sim));
	sim_mark(lcd.sim);
	sleep_ms(50 * POLL_MS);
	EXPECT_EQ(0, sim_counts(lcd.sim).bytes);
	close(keys);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
