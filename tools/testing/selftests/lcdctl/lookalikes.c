// SPDX-License-Identifier: GPL-2.0-only
/* "backlight", the doctor and saved lines, for lights, the plate, OLEDs and the 40x4. */

#include "../kselftest_harness.h"
#include "boot.h"

#define WHITE	0xffffff

TEST(a_light_is_switched_dimmed_and_coloured)
{
	struct sim *sim = sim_plug("rgb");

	EXPECT_QUIET("backlight", "off");
	EXPECT_EQ(0, sim_colour(sim));
	EXPECT_QUIET("backlight", "20");
	EXPECT_EQ(0x333333, sim_colour(sim));
	EXPECT_QUIET("backlight", "--colour=Blue");
	EXPECT_EQ(0x000033, sim_colour(sim));
	EXPECT_QUIET("backlight", "--colour=#ff8000", "100");
	EXPECT_EQ(0xff8000, sim_colour(sim));

	EXPECT_QUIET("backlight", "--colour=green", "off");
	EXPECT_EQ(0, sim_colour(sim));
	EXPECT_QUIET("on");
	EXPECT_EQ(0x00ff00, sim_colour(sim));

	/* Another program has turned the LED down to nothing. */
	ASSERT_EQ(0, system("echo 0 | tee /sys/class/leds/*:backlight/brightness >/dev/null"));
	EXPECT_QUIET("backlight", "on");
	EXPECT_EQ(0x00ff00, sim_colour(sim));
}

TEST(what_a_light_cannot_do_is_refused)
{
	struct sim *mono = sim_plug("mono"), *plate;

	EXPECT_REFUSED(BAD_USAGE, "give on, off, a percentage or --colour", "backlight");
	EXPECT_REFUSED(BAD_USAGE, "six hex digits as in ff8000, not 'ff80'", "backlight", "-cff80");
	EXPECT_REFUSED(BAD_USAGE, "give 'off'", "backlight", "-c000000");
	EXPECT_REFUSED(FAILED, "no display has a backlight whose colour", "backlight", "-cred");
	EXPECT_QUIET("backlight", "20");
	EXPECT_EQ(0x333333, sim_colour(mono));

	plate = sim_plug("plate");
	EXPECT_REFUSED(FAILED, "only on or off; give a colour's name", "backlight", "-cff8000");
	EXPECT_REFUSED(FAILED, "is only on or off", "backlight", "-cred", "50");
	EXPECT_EQ(WHITE, sim_colour(plate));
	EXPECT_QUIET("backlight", "-cmagenta");
	EXPECT_EQ(0xff00ff, sim_colour(plate));
}

TEST(a_light_that_does_not_answer_is_no_success)
{
	plug_only("wrong_light");
	EXPECT_REFUSED(FAILED, "the backlight of lcd0 does not answer", "backlight", "-cred");
	EXPECT_QUIET("text", "Hello");
}

TEST(the_doctor_points_to_a_light_that_is_not_driven)
{
	plug_only("aip31068");
	EXPECT_EQ(0, lcdctl("doctor", "--verbose"));
	EXPECT_TRUE(said("look for the chip that drives it: sudo lcdctl setup --device=lcd0"));
	EXPECT_TRUE(said("single_byte=on"));
}

TEST(the_doctor_points_to_a_light_that_does_not_answer)
{
	plug_only("wrong_light");
	EXPECT_EQ(0, lcdctl("doctor"));
	EXPECT_TRUE(said("0x62, has failed to answer"));
}

TEST(the_doctor_points_to_a_light_that_another_driver_has)
{
	plug_only("others_light");
	EXPECT_EQ(0, lcdctl("doctor"));
	EXPECT_TRUE(said("another device has its backlight's address, 0x62"));
}

TEST(the_doctor_gives_an_rw1063_its_address)
{
	plug_into_pi("rw1063_untold", "dtoverlay=lcd-aip31068\n");
	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(follow("if it is an RW1063"));
	expect_after_boot("rw1063", "/i2c@1/lcd@3c reg 60");
}

TEST(the_doctor_gives_a_plate_its_own_overlay)
{
	plug_into_pi("mistaken", "dtoverlay=lcd-mcp23008,pin_bl=6,rom=european\n");
	EXPECT_DIAGNOSIS("the driver refused it", "is an MCP23017, not an MCP23008");
	EXPECT_TRUE(follow("put this in place of"));
	EXPECT_STREQ("dtoverlay=lcd-pi-plate,rom=european", config_text());
	expect_after_boot("plate", "/i2c@1/lcd@20 compatible adafruit,pi-plate-lcd");
}

TEST(a_pcf8574_gets_its_overlay_with_the_address)
{
	plug_into_pi("not_an_mcp", "dtoverlay=lcd-mcp23008\n");
	EXPECT_DIAGNOSIS("the driver refused it", "is a PCF8574, not an MCP23008");
	EXPECT_TRUE(follow("put this in place of"));
	EXPECT_STREQ("dtoverlay=bc1602-pcf8574,addr=0x20", config_text());
}

TEST(a_plate_that_is_plugged_in_later_gets_its_compatible)
{
	struct sim *sim = sim_power_up("mistaken_later", 1);

	show_only("mistaken_later");
	sim_fail(sim, SIM_ABSENT, 0);
	sim_connect(sim);
	sim_mend(sim);
	EXPECT_REFUSED(FAILED, "compatible = \"adafruit,pi-plate-lcd\";", "doctor");
}

TEST(the_key_fits_a_plate)
{
	plug_only("plate");
	EXPECT_EQ(0, lcdctl("doctor", "--verbose"));
	EXPECT_TRUE(said("oled=on"));
	EXPECT_TRUE(never_said("bl_active_low"));
	EXPECT_TRUE(never_said("pin_en2"));
}

TEST(the_doctor_knows_an_oled)
{
	struct sim *sim = plug_only("oled");

	EXPECT_EQ(0, lcdctl("doctor", "--verbose"));
	EXPECT_EQ(0, strncmp(sim_row(sim, 1), "abcd", 4));
	EXPECT_TRUE(never_said("oled=on"));
	EXPECT_TRUE(never_said("contrast"));
	EXPECT_TRUE(said("only one half of a 40x4"));
}

TEST(the_doctor_checks_a_second_enable_line)
{
	plug_only("one_enable");
	EXPECT_REFUSED(FAILED, "Problem: its pin_en2", "doctor");
	EXPECT_TRUE(said("belongs to pin_en."));
}

TEST(a_width_is_saved_after_the_second_enable_line)
{
	plug_into_pi("wide", "dtoverlay=bc1602-pcf8574,display_width=16,pin_en2=1\n");
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--device=lcd0", "--set=size=27x4"));
	expect_after_boot("narrower", "/i2c@1/lcd@27 display-width-chars 27");
}

TEST(a_width_is_saved_after_a_later_second_enable_line)
{
	plug_into_pi("wide", "dtoverlay=bc1602-pcf8574\ndtparam=pin_en2=1\n");
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--device=lcd0", "--set=size=27x4"));
	expect_after_boot("later-width", "/i2c@1/lcd@27 display-width-chars 27");
	expect_after_boot("later-enable", "/i2c@1/lcd@27 enable2-pin 1");
}

TEST(a_height_is_saved_after_a_later_second_enable_line)
{
	plug_into_pi("wide", "dtoverlay=bc1602-pcf8574\ndtparam=pin_en2=1\n");
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--device=lcd0", "--set=size=40x2"));
	expect_after_boot("later-height", "/i2c@1/lcd@27 display-height-chars 2");
}

TEST(the_doctor_names_the_second_enable_line_for_a_40x4)
{
	plug_into_pi("no_e2", "dtoverlay=bc1602-pcf8574,display_width=40,display_height=4\n");
	EXPECT_DIAGNOSIS("the driver refused it", "a 40x4 also needs pin_en2=N");
}

TEST(a_greeting_that_is_too_long_stops_neither_a_save_nor_the_doctor)
{
	char lines[256];

	snprintf(lines, sizeof(lines),
		 "dtoverlay=bc1602-pcf8574,pin_en2=1\ndtparam=greeting=%090d\n", 0);
	plug_into_pi("wide", lines);
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--device=lcd0", "--set=rom=european"));
	EXPECT_NE(NULL, strstr(config_text(), strstr(lines, "dtparam=")));
	EXPECT_REFUSED(FAILED, "shorten its greeting", "doctor");
	EXPECT_TRUE(said("lcd0"));
}

TEST(a_new_40x4_oled_on_gpios_gets_its_line)
{
	become_pi_of("rgb", "");
	sim_plug("rgb");
	EXPECT_EQ(0, lcdctl("setup", "--yes", "--chip=gpio", "--set=pin_en2=16,oled"));
	expect_after_boot("two-enables", "/lcd-st7066u enable-gpios 21 16");
	expect_after_boot("oled", "/lcd-st7066u compatible winstar,ws0010");
}

TEST_HARNESS_MAIN
