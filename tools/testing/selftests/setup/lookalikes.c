// SPDX-License-Identifier: GPL-2.0-only
/*
 * Backlights with a chip, the Pi plate, OLEDs and the 40x4: what must not be written, the flags,
 * undoing, and udev rules. newcomer.c takes each through the questions.
 */

#define _GNU_SOURCE
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "fixture.h"

#define IOCON_IN_BANK_0		0x0a
#define IOCON_BANK_SEQOP	0xa0
#define IOCON_BANK		0x80
#define IODIRA			0x00
#define IODIRB_IN_BANK_0	0x01
#define OLATB_IN_BANK_0		0x15
#define MCP23008_OLAT		0x0a

static int writes_to(const char *chip)
{
	return sim_counts(sim_attach(chip)).register_writes;
}

TEST_F(setup, a_light_is_written_to_only_after_a_yes)
{
	plug_module(lookalikes[GROVE_V5]);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, 1);
	EXPECT_TRUE(said("1) Yes, the chip at address 0x30 (Grove RGB, version 5) 2) Yes"));
	terminal_type("\n");
	EXPECT_NE(NULL, strstr(terminal_wait_for_prompt(), "Sorry"));
	terminal_type("no\n");
	terminal_wait_for_prompt();
	EXPECT_EQ(0, writes_to("grove5/light"));

	terminal_type("b\n");
	play(sim, &module.owner, 1);
	EXPECT_NE(0, sim_colour(sim));
	terminal_type("b\n");
	terminal_wait_for_prompt();
	EXPECT_EQ(0, sim_colour(sim));
	terminal_type(CONTROL_C);
	terminal_finish();
	/* The other chip has seen nothing but its address. */
	EXPECT_EQ(sim_counts(sim_attach("grove5/other")).messages,
		  sim_counts(sim_attach("grove5/other")).bytes);
}

TEST_F(setup, a_script_names_the_light)
{
	plug_module(lookalikes[GROVE_V4]);
	EXPECT_EQ(0, run_with_answers("", "-y -c aip31068 -b %d -a 3e", bus));
	EXPECT_TRUE(said("give --set light=0x62"));
	EXPECT_EQ(0, writes_to("grove4/light"));

	EXPECT_EQ(0, run_with_answers("", "-y -d %s -s light=0x62,single_byte", sim_lcd(sim)));
	EXPECT_EQ(0xffffff, sim_colour(sim));
	EXPECT_NE(NULL, strstr(contents(CONFIG), ",single_byte=1,light=0x62"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -d %s -s light=0x50", sim_lcd(sim)));
	EXPECT_EQ(0xffffff, sim_colour(sim));
}

TEST_F(setup, a_light_is_never_read_and_another_drivers_is_left_alone)
{
	char path[64];

	plug_module(lookalikes[GROVE_V4]);
	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d/new_device", bus);
	ASSERT_EQ(0, write_file(path, "pca9633 0x62"));
	EXPECT_EQ(0, run_with_answers("", "-yn -c aip31068 -b %d -a 3e", bus));
	EXPECT_TRUE(said("pca9633 is using 0x62"));
	EXPECT_EQ(0, sim_counts(sim_attach("grove4/light")).messages);

	sim_unplug(sim);
	sim = module_power_up(&module);
	sim_adapter(sim, SIM_NO_ZERO_LENGTH, 0);
	sim_connect(sim);
	EXPECT_EQ(0, run_with_answers("", "-yn -c aip31068 -b %d -a 3e", sim_state(sim)->i2c_bus));
	EXPECT_TRUE(said("cannot look for a backlight's chip"));
	EXPECT_EQ(0, sim_counts(sim).other_messages);
}

/* Writes an expander's register, as other software might have. */
static void write_register(__u8 address, __u8 value)
{
	const __u8 message[] = { address, value };
	int fd;

	if (system("modprobe i2c-dev"))
		die("no i2c-dev");
	fd = open(sim_i2c_dev(sim), O_RDWR);
	if (ioctl(fd, I2C_SLAVE, 0x20) || write(fd, message, sizeof(message)) < 0 || close(fd))
		die("writing to the expander: %m");
	sim_mark(sim);
}

static void plug_used_plate(__u8 address, __u8 value)
{
	plug_module(lookalikes[PLATE]);
	write_register(address, value);
}

static bool is_refused_as(const char *chip, const char *reason)
{
	return run_with_answers("", "-y -c %s -b %d -a 20", chip, bus) == FAILED && said(reason) &&
	       !sim_counts(sim).register_writes && !sim_device(sim);
}

TEST_F(setup, the_two_microchip_expanders_are_told_apart_unwritten)
{
	plug_module(lookalikes[PLATE]);
	EXPECT_TRUE(is_refused_as("mcp23008", "MCP23017, not an MCP23008; give --chip pi-plate"));
	EXPECT_TRUE(is_refused_as("pcf8574", "is an MCP23017, not a PCF8574"));
	/* Not even the register pointer was set. */
	EXPECT_EQ(sim_counts(sim).reads, sim_counts(sim).messages);

	plug_used_plate(IODIRB_IN_BANK_0, 0xfe);
	EXPECT_TRUE(is_refused_as("pcf8574", "is an MCP23017"));
	plug_used_plate(IOCON_IN_BANK_0, IOCON_BANK_SEQOP);
	EXPECT_TRUE(is_refused_as("mcp23008", "is an MCP23017"));

	plug(MCP23008, USUAL);
	EXPECT_TRUE(is_refused_as("pi-plate", "MCP23008, not an MCP23017; give --chip mcp23008"));
}

TEST_F(setup, a_plate_in_its_other_bank_is_not_taken_for_an_mcp23008)
{
	sim = sim_power_up_as(lookalikes[PLATE].rig, 1, "after-port-a=0");
	sim_connect(sim);
	bus = sim_state(sim)->i2c_bus;
	write_register(IOCON_IN_BANK_0, IOCON_BANK);
	EXPECT_EQ(0, run_with_answers("", "-y -c pi-plate -b %d -a 20", bus));
}

TEST_F(setup, a_plate_is_recognised_on_smbus_too)
{
	module = lookalikes[PLATE];
	sim = module_power_up(&module);
	sim_adapter(sim, SIM_SMBUS_BYTE, 0);
	sim_connect(sim);
	bus = sim_state(sim)->i2c_bus;
	EXPECT_TRUE(is_refused_as("pcf8574", "is an MCP23017, not a PCF8574"));
}

TEST_F(setup, a_plate_that_a_rule_made_an_mcp23008_is_not_blamed_on_config_txt)
{
	char path[64];

	plug_module(lookalikes[PLATE]);
	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d/new_device", bus);
	ASSERT_EQ(0, write_file(path, "mcp23008-lcd 0x20"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c mcp23008 -b %d -a 20", bus));
	EXPECT_TRUE(said("remove any rule for it"));
	EXPECT_TRUE(said("delete_device"));
}

TEST_F(setup, a_pcf8574_is_not_taken_for_a_plate)
{
	plug_module(lookalikes[OLED]);
	/* The addresses of the registers that the driver reads reach the LCD's pins. */
	sim_expect(sim, ~(SIM_CONTENTION | SIM_OVERVOLTAGE));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -c mcp23008 -b %d -a 27", bus));
	EXPECT_TRUE(said("is a PCF8574, not an MCP23008; give --chip pcf8574"));
}

TEST_F(setup, an_expander_with_few_registers_set_is_not_mistaken)
{
	plug(MCP23008, USUAL);
	write_register(MCP23008_OLAT, 0x80);
	write_register(IODIRA, 0);
	EXPECT_TRUE(is_refused_as("pcf8574", "is an MCP23008"));

	plug_used_plate(OLATB_IN_BANK_0, 0);
	write_register(IODIRB_IN_BANK_0, 0);
	EXPECT_EQ(0, run_with_answers("", "-y -c pi-plate -b %d -a 20", bus));
}

TEST_F(setup, a_plate_that_only_the_driver_recognises_is_set_up)
{
	plug_used_plate(IOCON_IN_BANK_0, IOCON_BANK_SEQOP);
	terminal_start("--bus %d", bus);
	play(sim, &module.owner, ALL);
	EXPECT_EQ(0, terminal_finish());
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_EQ(0, system("grep -q 'Pi plate buttons' /proc/bus/input/devices"));
}

TEST_F(setup, a_plate_has_no_buttons_unless_asked)
{
	plug_module(lookalikes[PLATE]);
	EXPECT_EQ(0, run_with_answers("1\n1\n\n1\n", "-c pi-plate -b %d -a 20", bus));
	EXPECT_NE(0, system("grep -q 'Pi plate buttons' /proc/bus/input/devices"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "buttons"));
	EXPECT_EQ(0, run_with_answers("", "-y -d %s -s buttons", sim_lcd(sim)));
	EXPECT_EQ(0, system("grep -q 'Pi plate buttons' /proc/bus/input/devices"));
}

TEST_F(setup, flags_are_enough_for_each)
{
	static const struct {
		enum lookalike module;
		const char *flags;
	} cases[] = {
		{ RW1063, "-c rw1063 -a 3c" },
		{ RW1063, "-c aip31068 -a 3c" },
		{ ST7036, "-c st7036 -a 3c -s booster=1,size=20x2" },
		{ OLED, "-c pcf8574 -a 27 -s oled" },
		{ WIDE, "-c pcf8574 -a 27 -s pin_en2=1" },
		{ WIDE_ON_MCP23008, "-c mcp23008 -a 20 -s pin_en2=0,size=40x4" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		plug_module(lookalikes[cases[i].module]);
		EXPECT_EQ(0, run_with_answers("", "-y -b %d %s", bus, cases[i].flags))
			print_transcript();
		EXPECT_TRUE(shows_right_picture(sim, &module));
	}

	plug_module(lookalikes[WIDE]);
	EXPECT_EQ(FAILED, run_with_answers("", "-y -b %d -c pcf8574 -a 27 -s size=40x4", bus));
	EXPECT_TRUE(said("a 40x4 needs pin_en2"));
	EXPECT_EQ(FAILED, run_with_answers("", "-y -b %d -c pcf8574 -a 27 -s pin_en2=4", bus));
	EXPECT_TRUE(said("cannot have pin 4, which is pin_d4"));
}

static bool has_usual_wiring(void)
{
	return !strcmp(sim_get(sim, "device/pins"), "4 5 6 7 2 0 1 3") &&
	       sim_get_long(sim, "device/pin_en2") == 255;
}

TEST_F(setup, a_second_enable_line_can_be_taken_back)
{
	plug_module(lookalikes[WIDE_SWAPPED]);
	ASSERT_EQ(0, run_with_answers("", "-yn -b %d -c pcf8574 -a 27", bus));
	EXPECT_EQ(FAILED, run_with_answers("y\n1\n9\n\nq\n", "-d %s", sim_lcd(sim)));
	EXPECT_TRUE(said("is as it was"));
	EXPECT_TRUE(has_usual_wiring());

	/* The user has made an ordinary display a 40x4 by mistake. */
	plug(PCF8574, USUAL);
	sim_expect(sim, ~SIM_CONTENTION);
	ASSERT_EQ(0, run_with_answers("y\n1\n8\n\ny\n", "-b %d -c pcf8574 -a 27", bus));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "pin_en2=1"));
	EXPECT_EQ(FAILED, run_with_answers("y\n1\n1\nq\n", "-d %s", sim_lcd(sim)));
	EXPECT_STREQ("40x4", sim_get(sim, "size"));
	EXPECT_EQ(0, run_with_answers("y\n1\n1\ny\n", "-d %s", sim_lcd(sim)));
	EXPECT_TRUE(has_usual_wiring());
	EXPECT_TRUE(shows_right_picture(sim, &module));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "pin_"));
}

TEST_F(setup, a_40x4_on_gpios)
{
	sim = sim_plug("gpio_wide");
	EXPECT_EQ(0, run_with_answers("2\n8\n", "--no-save -d %s", sim_lcd(sim)));
	EXPECT_NE(NULL, strstr(sim_row(sim, 3), "row 4"));

	/* This one's line has no second enable line, so setup asks for the pins. */
	save(CONFIG, "dtoverlay=bc1602-st7066u,display_height=2\n");
	EXPECT_EQ(0, run_with_answers("3\n8\nE2=16\n\ny\n", "-d lcd-st7066u"));
	EXPECT_TRUE(said("<- E2"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "pin_en2=16"));

	/* The size that is saved is the one chosen, and not that of the question's pattern. */
	save(CONFIG, "dtoverlay=bc1602-st7066u\n");
	EXPECT_EQ(0, run_with_answers("8\nE2=16\n\ny\n", "-d lcd-st7066u -s rom=japanese"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "display_width=40,display_height=4"));
	EXPECT_NE(NULL, strstr(contents(CONFIG), "rom=japanese"));

	save(CONFIG, "dtoverlay=bc1602-st7066u\n");
	EXPECT_EQ(FAILED, run_with_answers("3\n8\n\ny\n", "-d lcd-st7066u"));
	EXPECT_STREQ("dtoverlay=bc1602-st7066u", contents(CONFIG));

	/* Nothing is readable, and the second enable line was a mistake. */
	save(CONFIG, "dtoverlay=bc1602-st7066u,pin_en2=16,display_width=40,display_height=4\n");
	EXPECT_EQ(0, run_with_answers("6\nE2=none\n\ny\n", "-d lcd-st7066u"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "pin_en2"));
	EXPECT_EQ(NULL, strstr(contents(CONFIG), "display_"));
}

TEST_F(setup, with_no_config_txt_udev_sets_them_up)
{
	static const enum lookalike kinds[] = { PLATE, GROVE_V4, OLED, WIDE_SWAPPED };

	unlink(CONFIG);
	hide("/etc/udev/rules.d", NULL);
	hide("/usr/lib/udev/rules.d", NULL);
	for (int i = 0; i < ARRAY_SIZE(kinds); i++) {
		plug_module(lookalikes[kinds[i]]);
		terminal_start("--bus %d", bus);
		play(sim, &module.owner, ALL);
		ASSERT_EQ(0, terminal_finish());
	}

	ASSERT_EQ(0, system("/usr/lib/systemd/systemd-udevd --daemon"));
	for (int i = 0; i < ARRAY_SIZE(kinds); i++) {
		plug_module(lookalikes[kinds[i]]);
		EXPECT_TRUE(WAIT_UNTIL(sim_bound(sim), 5000));
		EXPECT_EQ(0, system("udevadm settle"));
		EXPECT_TRUE(shows_right_picture(sim, &module));
		EXPECT_NE(0, sim_state(sim)->backlight);
		EXPECT_EQ(kinds[i] == PLATE, sim_get_long(sim, "device/buttons") == 1);
	}
	EXPECT_EQ(0, system("udevadm control --exit"));
}

TEST_HARNESS_MAIN
