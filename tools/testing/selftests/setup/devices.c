// SPDX-License-Identifier: GPL-2.0-only
/* How setup starts a display's driver, has the display to itself, and gives back its pins. */

#define _GNU_SOURCE
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "fixture.h"
#include "rig-lines.h"

#define HEADER_GPIOS	28
#define WIRES		"7 8 17 27 22 23"
#define UNUSED_GPIO	5
#define OTHER_GPIO	16

static struct sim *header;

/* Returns a bit for each GPIO of the rig that is an output. */
static unsigned int outputs_of(struct sim *rig)
{
	int fd = open(sim_gpio_dev(rig), O_RDONLY);
	unsigned int outputs = 0;

	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		struct gpio_v2_line_info line = { .offset = gpio };

		if (!ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		    line.flags & GPIO_V2_LINE_FLAG_OUTPUT)
			outputs |= 1 << gpio;
	}
	close(fd);
	return outputs;
}

/* Like a Pi's, the simulator's GPIOs stay outputs once released. Returns those that have a user. */
static unsigned int reset_header(void)
{
	int fd;

	header = module_plug(&board_modules[LOOSE_GPIO]);
	fd = open(sim_gpio_dev(header), O_RDWR);
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		struct gpio_v2_line_request input = {
			.offsets = { gpio },
			.num_lines = 1,
			.config.flags = GPIO_V2_LINE_FLAG_INPUT,
		};

		if (!ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &input))
			close(input.fd);
	}
	close(fd);
	return outputs_of(header);
}

static void hold_back(const char *rig)
{
	struct sim *display = sim_plug(rig);

	sim_unbind(display);
	if (sim_set(display, "driver_override", "none"))
		die("%s: no driver_override", rig);
}

/* Puts the stand-in for dtoverlay on the path. Returns the header's outputs. */
static unsigned int let_overlays_load(void)
{
	char *path;

	if (asprintf(&path, "/opt/pi:%s", getenv("PATH")) < 0 || setenv("PATH", path, true))
		die("out of memory");
	hold_back("pin_en_8");
	hold_back("pin_en_9");
	return reset_header();
}

static void answer(const char *line)
{
	terminal_wait_for_prompt();
	terminal_type(line);
	terminal_wait_for_prompt();
}

/* Returns whether a setup with these options, beside the one at the terminal, is refused. */
static bool second_is_refused(const char *options, int number)
{
	char words[64], command[256];

	snprintf(words, sizeof(words), options, number);
	snprintf(command, sizeof(command), "echo 1 | lcdctl setup %s >/tmp/second 2>&1", words);
	return system(command) == W_EXITCODE(FAILED, 0) &&
	       strstr(contents("/tmp/second"), "another 'lcdctl setup' is at work") &&
	       !strstr(contents("/tmp/second"), "as it was");
}

TEST_F(setup, a_module_on_gpios_starts_the_first_time)
{
	let_overlays_load();
	ASSERT_EQ(0, system("rmmod st7066u"));
	EXPECT_EQ(0, run_with_answers(WIRES "\n\n2\n1\ny\n", "--chip gpio"));
	EXPECT_TRUE(said("drives the pins itself, such as a script for RPLCD"));
	EXPECT_TRUE(said("works now"));
	EXPECT_NE(NULL, strstr(sim_text(header), "Hello"));
}

TEST_F(setup, a_driver_that_udev_is_loading_is_waited_for)
{
	let_overlays_load();
	terminal_start("--chip gpio");
	answer(WIRES "\n");
	ASSERT_EQ(0, system("rmmod st7066u && { modprobe st7066u & }"));
	ASSERT_TRUE(WAIT_UNTIL(!access("/sys/bus/platform/drivers/st7066u", F_OK), 5000));
	answer("\n");
	EXPECT_NE(NULL, strstr(sim_text(header), "ABC"));
	terminal_type(CONTROL_C);
	terminal_finish();
}

TEST_F(setup, an_old_udev_rule_does_not_overtake_setup)
{
	hide("/etc/udev/rules.d", NULL);
	hide("/usr/lib/udev/rules.d", NULL);
	save("/etc/udev/rules.d/old.rules",
	     "ACTION==\"bind\", PROGRAM=\"/busybox/sleep 1\", ATTR{textlcd/*/size}=\"8x2\"\n");
	plug(AIP31068, USUAL);
	ASSERT_EQ(0, system("/usr/lib/systemd/systemd-udevd --daemon"));
	EXPECT_EQ(0, run_with_answers("", "-yn -c aip31068 -b %d -a 3e -s size=16x2", bus));
	EXPECT_EQ(0, system("udevadm settle; udevadm control --exit"));
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, data_pins_are_inputs_again)
{
	static const char *const endings[] = { "q\n", "", "nonsense\n", "6\n", "2\n1\nno\n" };
	unsigned int before = let_overlays_load();
	char answers[64];

	for (int i = 0; i < ARRAY_SIZE(endings); i++) {
		sim_mark(header);
		snprintf(answers, sizeof(answers), WIRES "\n\n%s", endings[i]);
		EXPECT_EQ(FAILED, run_with_answers(answers, "--chip gpio"));
		EXPECT_LT(0, sim_counts(header).pulses);
		EXPECT_EQ(before, outputs_of(header));
	}
}

TEST_F(setup, a_corrected_data_pin_is_an_input_again)
{
	const unsigned int wires = 1 << 7 | 1 << 8 | 1 << 17 | 1 << 27 | 1 << 22 | 1 << 23;
	const struct owner owner = { .wires = WIRES };
	unsigned int before = let_overlays_load();

	terminal_start("--chip gpio");
	answer(WIRES " E=9\n");
	answer("\n");
	EXPECT_TRUE(outputs_of(header) & 1 << 9);
	answer("b\n");
	answer("E=8\n");
	play(header, &owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_EQ(before | wires, outputs_of(header));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "pin_en=8"));
}

TEST_F(setup, res_is_an_input_again_after_any_signal)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGALRM };
	unsigned int before = reset_header();

	plug(PANEL, USUAL);
	for (int i = 0; i < ARRAY_SIZE(signals); i++) {
		terminal_start("-c st7548 -b %d -a 3c -s pin_reset=%d", bus, UNUSED_GPIO);
		terminal_wait_for_prompt();
		EXPECT_EQ(before | 1 << UNUSED_GPIO, outputs_of(header));
		terminal_signal(signals[i]);
		EXPECT_EQ(FAILED, terminal_finish());
		EXPECT_TRUE(terminal_is_as_found());
		EXPECT_EQ(before, outputs_of(header));
	}
}

TEST_F(setup, a_res_pin_given_by_mistake_is_an_input_again)
{
	unsigned int before = reset_header();

	plug(PANEL, USUAL);
	/* This panel answers all the time, so no pin wakes it. */
	EXPECT_EQ(FAILED, run_with_answers("2\n16\n", "-c st7548 -b %d", bus));
	EXPECT_TRUE(said("stays silent"));
	EXPECT_EQ(before, outputs_of(header));

	terminal_start("-c st7548 -b %d -a 3c -s contrast=242", bus);
	answer("16\n");
	EXPECT_EQ(before | 1 << OTHER_GPIO, outputs_of(header));
	answer("b\n");
	answer("5\n");
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_EQ(before | 1 << UNUSED_GPIO, outputs_of(header));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "pin_reset=5"));

	/* The panel now depends on that pin, but not on the other. */
	EXPECT_EQ(FAILED, run_with_answers("5\nq\n", "-c st7548 -b %d -a 3c", bus));
	EXPECT_EQ(FAILED, run_with_answers("16\nq\n", "-c st7548 -b %d -a 3c", bus));
	EXPECT_EQ(before | 1 << UNUSED_GPIO, outputs_of(header));
}

TEST_F(setup, the_pins_of_a_node_that_setup_bound_are_inputs_again)
{
	sim = sim_plug("described");
	sim_unbind(sim);
	terminal_start("-c st7548 -b %d -a 3c", sim_state(sim)->i2c_bus);
	terminal_wait_for_prompt();
	EXPECT_EQ(1 << RIG_RES, outputs_of(sim));
	terminal_type(CONTROL_C);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_EQ(0, outputs_of(sim));
}

static bool keeps_others_off(void)
{
	unsigned int pattern = glass_digest(sim);

	return second_is_refused("--bus %d", bus) &&
	       second_is_refused("-y -c pcf8574 -b %d -a 27", bus) &&
	       second_is_refused("-y -d %d-0027", bus) && glass_digest(sim) == pattern;
}

TEST_F(setup, a_second_setup_is_refused)
{
	plug(PCF8574, USUAL);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 3);
	EXPECT_TRUE(keeps_others_off());
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());

	/* The display is running now, and the first setup is stopped. */
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 3);
	EXPECT_TRUE(keeps_others_off());
	EXPECT_EQ(0, system("lcdctl setup -yn -d 1-003a >/dev/null"));
	terminal_type(CONTROL_C);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, a_second_setup_on_gpios_is_refused)
{
	let_overlays_load();
	terminal_start("--chip gpio");
	answer(WIRES "\n");
	EXPECT_TRUE(second_is_refused("--chip gpio", 0));
	answer("\n");
	EXPECT_TRUE(second_is_refused("-y -d pin_en_%d.display", 8));
	terminal_type(CONTROL_C);
	terminal_finish();
}

TEST_F(setup, a_display_that_another_setup_started_meanwhile_is_left_alone)
{
	char command[128];

	plug(PCF8574, USUAL);
	terminal_start("--bus %d", bus);
	terminal_wait_for_prompt();
	snprintf(command, sizeof(command),
		 "lcdctl setup -yn -c pcf8574 -b %d -a 27 >/dev/null", bus);
	EXPECT_EQ(0, system(command));
	answer("1\n");
	terminal_signal(SIGINT);
	EXPECT_EQ(FAILED, terminal_finish());
	EXPECT_TRUE(said("has just been started"));
	EXPECT_TRUE(sim_bound(sim));
}

TEST_F(setup, a_parameter_that_can_have_no_effect_is_refused)
{
	EXPECT_EQ(FAILED, run_with_answers("", "-y -d 1-003c -s pin_reset=5"));
	EXPECT_TRUE(said("on GPIO 25: put pin_reset=5 on the panel's line in config.txt"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -d 1-003c -s pin_reset=none"));
	EXPECT_TRUE(said("put no_reset on the panel's line"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -d 1-003c -s pin_reset=high"));
	EXPECT_EQ(BAD_USAGE, run_with_answers("", "-y -d 1-003c -s bias=9,=5"));
	/* A script that has set the panel up can be run again after the reboot. */
	EXPECT_EQ(0, run_with_answers("", "-yn -d 1-003c -s pin_reset=25"));

	plug(PANEL, USUAL);
	hide("/sys/firmware/devicetree/base", NULL);
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c st7548 -b %d -a 3c -s pin_reset=5", bus));
	EXPECT_TRUE(said("pin_reset needs a Raspberry Pi's header"));
	EXPECT_EQ(NULL, sim_device(sim));
	EXPECT_STREQ(FIRST_CONFIG, contents(CONFIG));
}

TEST_F(setup, each_set_option_counts)
{
	plug(AIP31068, WORST);
	EXPECT_EQ(0, run_with_answers("", "-y -c aip31068 -b %d -a 3e -s size=40x2 -s %s", bus,
				      "rom=hd44780-a02"));
	EXPECT_TRUE(shows_right_picture(sim, &module));
}

TEST_F(setup, parameters_are_saved_with_corrected_pins)
{
	save(CONFIG, "dtoverlay=bc1602-st7066u\n");
	EXPECT_EQ(0, run_with_answers("6\nRS=21 E=20\n\ny\n",
				      "-d lcd-st7066u -s min_osc_hz=150000"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "min_osc_hz=150000"));
}

TEST_HARNESS_MAIN
