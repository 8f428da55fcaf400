// SPDX-License-Identifier: GPL-2.0-only
/* What setup must never do, its options, and the ways in which it can end early. */

#define _GNU_SOURCE
#include <glob.h>
#include <sys/stat.h>

#include "fixture.h"

static size_t count_paths(const char *pattern)
{
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? 0 : found.gl_pathc;
}

static struct sim_counts counts_of(const char *chip)
{
	return sim_counts(sim_attach(chip));
}

TEST_F(setup, looking_writes_and_reads_nothing)
{
	bus = sim_state(sim_plug("crowd"))->i2c_bus;

	/* Enter accepts the default of many questions, but must not count as consent to a write. */
	EXPECT_EQ(FAILED, run_with_answers("\n", "--bus %d", bus));
	EXPECT_TRUE(said("0x22 belongs to dummy; 0x23 belongs to relays; 0x27 answers; 0x3e"));
	EXPECT_TRUE(said("relay boards"));
	EXPECT_EQ(NULL, strstr(transcript(), "address 0x22"));
	EXPECT_EQ(1, counts_of("crowd/chip").messages);
	EXPECT_EQ(1, counts_of("crowd/chip").bytes);
	EXPECT_EQ(1, counts_of("crowd/shared").bytes);

	EXPECT_EQ(FAILED, run_with_answers("", "-y -c pcf8574 -b %d -a 0x22", bus));
	EXPECT_TRUE(said("0x22 belongs to dummy"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c pcf8574 -b %d -a 0x23", bus));
	EXPECT_EQ(BAD_USAGE, run_with_answers("", "-y -b %d", bus));
	EXPECT_EQ(0, counts_of("crowd/held").messages);
	EXPECT_EQ(0, counts_of("crowd/declared").messages);
	EXPECT_EQ(1, counts_of("crowd/chip").bytes);
}

TEST_F(setup, buses_that_would_mislead_offer_nothing)
{
	struct sim *hdmi = sim_plug("hdmi");

	if (system("modprobe i2c-mux-pca954x"))
		SKIP(return, "this kernel has no driver for the mux");
	sim_plug("hub");
	sim_plug("stuck");
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--chip aip31068"));
	EXPECT_EQ(0, sim_counts(hdmi).messages);
	EXPECT_TRUE(said("mux (chan_id 1)): nothing answers"));
	EXPECT_EQ(NULL, strstr(transcript(), "hub.i2c"));
	EXPECT_TRUE(said("(stuck.i2c): every address answers, so SDA is stuck low"));
	EXPECT_TRUE(said("no display was chosen"));
}

TEST_F(setup, with_no_quick_write_0x3e_is_offered_unread)
{
	module = seeded_module(AIP31068, USUAL);
	sim = module_power_up(&module);
	sim_adapter(sim, SIM_NO_ZERO_LENGTH, 0);
	sim_connect(sim);
	terminal_start("--bus %d", sim_state(sim)->i2c_bus);
	play(sim, &module.owner, 0);
	EXPECT_TRUE(said("perhaps at address 0x3e"));
	EXPECT_EQ(0, sim_counts(sim).messages);
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, says_how_to_turn_i2c_on)
{
	hide("/sys/bus/i2c/devices", NULL);
	EXPECT_EQ(FAILED, run_with_answers("q\n", " "));
	EXPECT_TRUE(said("I2C is off"));
	EXPECT_TRUE(said("sudo raspi-config nonint do_i2c 0"));
	EXPECT_TRUE(said("dtparam=i2c_arm=on"));

	ASSERT_EQ(0, unlink(CONFIG));
	EXPECT_EQ(FAILED, run_with_answers("q\n", " "));
	EXPECT_TRUE(said("enable its controller in the device tree"));
	EXPECT_FALSE(said("dtparam"));
	EXPECT_FALSE(said("header") || said("config.txt"));
}

TEST_F(setup, loads_i2c_dev)
{
	plug(PCF8574, USUAL);
	ASSERT_EQ(0, system("modprobe i2c-dev && rmmod i2c-dev"));
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--bus %d", bus));
	EXPECT_TRUE(said("0x27 answers"));
}

/* The simulator fails the run if this glass gets the generator's voltage. */
TEST_F(setup, the_generator_needs_its_own_word)
{
	plug(PCF2116, USUAL);
	EXPECT_EQ(FAILED, run_with_answers("1\n3\nyes\n", "--bus %d", bus));
	EXPECT_TRUE(said("WARNING: the voltage generator puts about 9 V on the glass"));
	EXPECT_TRUE(said("the generator stays off"));
	EXPECT_EQ(0, sim_counts(sim).violations);

	plug(PCF2116, WORST);
	EXPECT_EQ(0, run_with_answers("", "-yn -c pcf2116 -b %d -a 3b -s voltage_generator=1",
				      bus));
	EXPECT_TRUE(said("WARNING: the voltage generator"));
}

TEST_F(setup, answers_come_from_a_pipe)
{
	plug(PCF8574, USUAL);
	EXPECT_EQ(0, run_with_answers("1\r\n\n 1\t\n16x2\nY", "--bus %d", bus));
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_STREQ(FIRST_CONFIG "\r\n"
		     "dtoverlay=bc1602-pcf8574,i2c-path=/lcdsim/pcf8574_1/i2c,rom=japanese\r\n"
		     "dtoverlay=\r", contents(CONFIG));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG ".lcdctl-backup"));

	/* The display is running now, and has its lines. */
	EXPECT_EQ(0, run_with_answers("1\ny\n1\n1\ny\n", "--bus %d", bus));
	EXPECT_TRUE(said("there already"));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG ".lcdctl-backup"));

	plug(PANEL, USUAL);
	module.owner.millivolts = 10140;
	EXPECT_EQ(0, run_with_answers("1\nnone\n240\n1\n1\n5\n2\n", "--bus %d", bus));
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "bo9864"));
}

TEST_F(setup, a_bad_answer_ends_a_pipe_and_is_asked_again_at_a_terminal)
{
	plug(PCF8574, USUAL);
	EXPECT_EQ(FAILED, run_with_answers("1\ny\n1\n99x9\ny\n", "--bus %d", bus));
	EXPECT_TRUE(said("cannot drive a display like '99x9'"));
	EXPECT_EQ(FAILED, run_with_answers("1\ny\n", "--bus %d", bus));
	EXPECT_TRUE(said("standard input ended"));
	EXPECT_EQ(NULL, sim_device(sim));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));

	terminal_start("-c pcf8574 -b %d -a 0x27 -s bl_active_low=0,size=16x2", bus);
	terminal_wait_for_prompt();
	terminal_type("17\n");
	terminal_wait_for_prompt();
	EXPECT_TRUE(said("Sorry: the answer must be a number from 1 to"));
	terminal_type("1\n");
	EXPECT_EQ(1, play(sim, &module.owner, ALL));
	EXPECT_EQ(0, terminal_finish());
}

TEST_F(setup, answers_come_from_flags)
{
	plug(MCP23008, USUAL);
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c pcf8574 -b %d -a 0x20", bus));
	EXPECT_TRUE(said("is an MCP23008"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c mcp23008 -b %d -a 20 -s sise=1", bus));
	EXPECT_TRUE(said("no setting 'sise'; it has"));
	EXPECT_EQ(0, run_with_answers("", "-y -c mcp23008 -b %d -a 0x20", bus));
	EXPECT_TRUE(shows_right_picture(sim, &module));

	plug(AIP31068, WORST);
	save("/tmp/other.txt", "");
	EXPECT_EQ(0, run_with_answers("", "--yes --chip aip31068 --bus %d --address 0x3e %s",
				      bus,
				      "--set size=40x2,rom=hd44780-a02 --config /tmp/other.txt"));
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_NE(NULL, strstr(contents("/tmp/other.txt"), "display_width=40"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "aip31068"));
}

/* Starts the display with wrong settings, and puts something on it. */
static void start_wrongly(const char *chip, const char *properties)
{
	if (run_with_answers("", "-yn -c %s -b %d -a %x -s %s", chip, bus,
			     sim_state(sim)->i2c_address, properties))
		die("%s", transcript());
	if (sim_lcd(sim))
		write_file(sim_lcd(sim), "\fIt is 21°C\nin here");
	else
		write_file(sim_fb(sim), "%2000s", "\xff\xff\xff\xff");
}

/* Returns at how many questions it did. */
static int ctrl_c_changes_nothing(int first, int last)
{
	unsigned int before = glass_digest(sim);
	int count = 0;

	for (int answers = first; answers <= last; answers++) {
		terminal_start("--bus %d", bus);
		play(sim, &module.owner, answers);
		terminal_type(CONTROL_C);
		count += terminal_finish() == FAILED && said("stopped") && said("is as it was") &&
			 terminal_is_as_found() && glass_digest(sim) == before &&
			 !strcmp(contents(CONFIG), FIRST_CONFIG);
	}
	return count;
}

TEST_F(setup, ctrl_c_puts_a_running_display_back)
{
	plug(PCF2116, WORST);
	start_wrongly("pcf2116", "voltage_generator=1,size=12x2,rom=ascii");
	sim_set(sim, "encoding", "raw");
	EXPECT_EQ(3, ctrl_c_changes_nothing(1, 3));
	EXPECT_STREQ("raw", sim_get(sim, "encoding"));

	plug(PCF8574, WORST);
	start_wrongly("pcf8574", "size=20x4");
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 7);
	EXPECT_NE(NULL, strstr(sim_text(sim), "Hello"));
	terminal_type(CONTROL_C);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_STREQ("4 5 6 7 2 0 1 3", sim_get(sim, "device/pins"));
	EXPECT_STREQ("20x4", sim_get(sim, "size"));

	/* In the question with the arrow keys, and at the very last */
	plug(PANEL, WORST);
	start_wrongly("st7548", "column_offset=1,contrast=235");
	EXPECT_EQ(1, ctrl_c_changes_nothing(2, 2));
	EXPECT_EQ(1, ctrl_c_changes_nothing(6, 6));
	setenv("PANEL", sim_fb(sim), true);
	ASSERT_EQ(0, system("lcdctl off -d $PANEL"));
	EXPECT_EQ(1, ctrl_c_changes_nothing(3, 3));
	EXPECT_FALSE(sim_state(sim)->lit);
}

TEST_F(setup, ctrl_c_puts_back_what_escapes_have_set)
{
	static const char *const states[] = {
		"\033[Ld\033[L-", "\033[LD\033[L+\033[Ln",
		"\033[LN\033[LG0001f001f001f001f;\xfe\xa0\010\033[LC\033[LR",
	};

	plug(PCF8574, USUAL);
	start_wrongly("pcf8574", "size=16x2");
	for (int i = 0; i < ARRAY_SIZE(states); i++) {
		ASSERT_EQ(0, write_file(sim_lcd(sim), "%s", states[i]));
		EXPECT_EQ(1, ctrl_c_changes_nothing(4, 4));
	}
}

TEST_F(setup, what_a_program_has_left_does_not_spoil_the_patterns)
{
	plug(ST7032, USUAL);
	start_wrongly("st7032", "size=16x2");
	for (int slot = 0; slot < 8; slot++)
		write_file(sim_lcd(sim), "\033[LG%d1f;\033[Ln", slot);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

/* Has a backpack run with the wiring @pins, and returns how many questions then settle it. */
static int questions_after(const char *chip, const char *pins)
{
	int questions;

	start_wrongly(chip, "size=16x2");
	sim_set(sim, "device/pins", "%s", pins);
	terminal_start("--bus %d", bus);
	questions = play(sim, &module.owner, ALL);
	return !terminal_finish() && shows_right_picture(sim, &module) ? questions : ALL;
}

TEST_F(setup, a_wiring_of_ones_own_takes_no_ninth_question)
{
	plug(PCF8574, WORST);
	EXPECT_GE(8, questions_after("pcf8574", "7 6 5 4 2 0 1 3"));
	plug(MCP23008, WORST);
	EXPECT_GE(8, questions_after("mcp23008", "6 5 4 3 2 1 255 7"));

	/* A custom wiring that works is kept. */
	sim_unplug(sim);
	module = seeded_module(PCF8574, USUAL);
	strcat(module.properties, " data-pins=7,6,5,4");
	sim = module_plug(&module);
	bus = sim_state(sim)->i2c_bus;
	sim_expect(sim, ~SIM_CONTENTION);
	EXPECT_GE(8, questions_after("pcf8574", "7 6 5 4 2 0 1 3"));
}

TEST_F(setup, a_signal_lets_go_of_a_new_display)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP };

	plug(PCF8574, USUAL);
	for (int i = 0; i < ARRAY_SIZE(signals); i++) {
		terminal_start("--bus %d", bus);
		play(sim, &module.owner, i + 2);
		EXPECT_TRUE(sim_bound(sim));
		terminal_signal(signals[i]);
		EXPECT_EQ(FAILED, terminal_finish());
		EXPECT_EQ(NULL, sim_device(sim));
		EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));
	}
}

TEST_F(setup, a_full_disk_changes_no_file_and_the_display_stays)
{
	int filler = open(BOOT "/filler", O_WRONLY | O_CREAT, 0644);

	while (dprintf(filler, "%4096s", "") > 0)
		;
	plug(AIP31068, WORST);
	start_wrongly("aip31068", "size=16x2");

	terminal_start("--bus %d", bus);
	play(sim, &module.owner, ALL);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_TRUE(said("No space left"));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));
	EXPECT_EQ(2, count_paths(BOOT "/*"));
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, the_console_keeps_off_the_patterns)
{
	unsigned int pattern, before;

	sim = module_plug(&board_modules[RUNNING_PANEL]);
	/* The console leaves the last two columns alone, until it is redrawn. */
	ASSERT_EQ(0, system("dd if=/dev/zero of=/dev/fb0 bs=25088 count=1 2>/dev/null"));
	write_file("/dev/tty1", "\033clogin:");
	sleep_ms(500);
	before = glass_digest(sim);
	terminal_start("--device %s", sim_fb(sim));
	terminal_wait_for_prompt();
	pattern = glass_digest(sim);
	write_file("/dev/tty1", "\rLOGIN:\rlogin:");
	sleep_ms(500);
	EXPECT_EQ(pattern, glass_digest(sim));

	terminal_type(CONTROL_C);
	terminal_finish();
	EXPECT_TRUE(WAIT_UNTIL(glass_digest(sim) == before, 1000));
	write_file("/dev/tty1", " pi");
	EXPECT_TRUE(WAIT_UNTIL(glass_digest(sim) != before, 1000));
}

TEST_F(setup, pins_that_clash_are_refused)
{
	static const char *const cases[][2] = {
		{ "\n", "RS cannot have GPIO 20 (pin 38 of the header), which is in use" },
		{ "7 8 17 27 22 10\n\n", "GPIO 10 (pin 19 of the header), which is in use by" },
		{ "7 8 17 27 22 23 BL=8\n\n", "E and BL cannot share GPIO 8" },
		{ "7 8 17 27 22\n", "need 6 numbers, not 5" },
		{ "38 40 31 33 35 37\n", "RS needs a GPIO's number, 0 to 27, not '38'" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(FAILED, run_with_answers(cases[i][0], "--chip gpio"));
		EXPECT_TRUE(said(cases[i][1]));
	}
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c gpio -s pin_rs=11"));
	EXPECT_TRUE(said("in use by 'spi0'"));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));
}

TEST_F(setup, a_running_module_on_gpios_gets_other_pins)
{
	save(CONFIG, "dtoverlay=bc1602-st7066u,pin_bl=4,refresh_ms=500\n");
	EXPECT_EQ(FAILED, run_with_answers("6\nq\n", "-d st7066u"));
	EXPECT_TRUE(said("BL -> GPIO 4"));
	EXPECT_TRUE(said("is as it was"));
	EXPECT_EQ(FAILED, run_with_answers("6\nRS=21 E=20\n\nno\n", "-d st7066u"));
	EXPECT_TRUE(said("is as it was"));

	EXPECT_EQ(0, run_with_answers("6\nRS=21 E=20\n\ny\n", "-d st7066u"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "pin_bl=4,refresh_ms=500,pin_rs=21,pin_en=20,"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "instance"));
}

/* Raspberry Pi's dtoverlay needs their kernel. This one plugs in a rig instead. */
TEST_F(setup, a_module_on_gpios_starts_at_once_where_overlays_load)
{
	const struct owner owner = { .wires = "7 8 17 27 22 23" };

	sim = sim_plug("late");
	hide("/root", NULL);
	save("/root/dtoverlay", "#!/bin/sh\necho \"$*\" >/root/words\n"
	     "[ $1 = -r ] || echo late.display >/sys/bus/platform/drivers/st7066u/bind\n");
	setenv("PATH", "/root:/usr/local/bin:/usr/sbin:/busybox", true);
	sim_unbind(sim);

	terminal_start("--chip gpio");
	EXPECT_EQ(5, play(sim, &owner, ALL));
	EXPECT_EQ(0, terminal_finish());
	EXPECT_STREQ("bc1602-st7066u " PINS " instance=2", contents("/root/words"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "display_width=20,rom=japanese"));

	sim_unbind(sim);
	EXPECT_EQ(FAILED, run_with_answers("7 8 17 27 22 23\n\nq\n", "--chip gpio"));
	EXPECT_STREQ("-r bc1602-st7066u", contents("/root/words"));
}

static const enum kind ruled_kinds[] = { PANEL, PCF2116, MCP23008, ST7032 };

TEST_F(setup, with_no_config_txt_udev_does_the_same)
{
	unsigned int digests[ARRAY_SIZE(ruled_kinds)];

	unlink(CONFIG);
	hide("/etc/udev/rules.d", NULL);
	hide("/usr/lib/udev/rules.d", NULL);
	for (int i = 0; i < ARRAY_SIZE(ruled_kinds); i++) {
		plug(ruled_kinds[i], WORST);
		terminal_start("--bus %d", bus);
		play(sim, &module.owner, ALL);
		ASSERT_EQ(0, terminal_finish());
		EXPECT_TRUE(said("udev rule"));
		EXPECT_TRUE(shows_right_picture(sim, &module));
		digests[i] = glass_digest(sim);
	}

	ASSERT_EQ(0, system("/usr/lib/systemd/systemd-udevd --daemon"));
	for (int i = 0; i < ARRAY_SIZE(ruled_kinds); i++) {
		plug(ruled_kinds[i], WORST);
		EXPECT_TRUE(WAIT_UNTIL(sim_bound(sim), 5000));
		EXPECT_EQ(0, system("udevadm settle"));
		EXPECT_TRUE(shows_right_picture(sim, &module));
		EXPECT_EQ(digests[i], glass_digest(sim));
	}
	EXPECT_EQ(0, system("udevadm control --exit"));
}

TEST_HARNESS_MAIN
