// SPDX-License-Identifier: GPL-2.0-only
/* The doctor and config.txt. Its advice is followed here, and booted by host-boot. */

#include <endian.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "../kselftest_harness.h"
#include "../lcdctl/boot.h"

#define SIX_PINS	"pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en=21,pin_rs=20"

#define EXPECT_ONE_PROBLEM(problem) do {				\
	EXPECT_REFUSED(FAILED, "Problem: " problem, "doctor", "-n");	\
	EXPECT_TRUE(said("1 problem found"));				\
	EXPECT_TRUE(all_advice_is_literal());				\
} while (0)

TEST(lines_that_are_right)
{
	become_pi("dtparam=audio=on\n[pi5]\ndtoverlay=bo9864,i2c3\n[none]\ndtoverlay=lcd-st7032\n"
		  "[all]\n[pi4]\n" ALL_LINES);
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_TRUE(said("GPIOs carry no answer"));
	EXPECT_EQ(NULL, strstr(output(), "config.txt"));
}

TEST(a_cut_line)
{
	become_pi("dtoverlay=bo9864\ndtoverlay=bc1602-pcf2116\n"
		  "dtoverlay=bc1602-st7066u," SIX_PINS ",display_width=20,display_height=4\n");
	EXPECT_ONE_PROBLEM("line 3 of " CONFIG " is cut after 98 characters");
	ASSERT_TRUE(follow("in place of line 3"));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	expect_after_boot("cut", "/lcd-st7066u display-width-chars 20");
}

TEST(a_line_for_another_board)
{
	become_pi(ALL_LINES "[cm4]\ndtparam=rotate=180\ndtoverlay=lcd-st7032,contrast=20\n");
	EXPECT_ONE_PROBLEM("line 6 of " CONFIG " is under [cm4], which does not apply");
	EXPECT_TRUE(said("Note: line 5 of " CONFIG " is under [cm4]"));
	ASSERT_TRUE(follow("if the display is on this board"));
	ASSERT_TRUE(follow("if it is meant for this board"));
	expect_after_boot("filtered-overlay", "/i2c@1/lcd@3e sitronix,contrast 20");
	expect_after_boot("filtered-parameter", "/i2c@1/display@3c rotation 180");
	EXPECT_ONE_PROBLEM("line 9 of " CONFIG " is not in force");
}

TEST(a_missing_overlay_file)
{
	become_pi(ALL_LINES "dtoverlay=bo9864,addr=0x3d,rotat=90\n");
	ASSERT_EQ(0, unlink("/boot/firmware/overlays/bo9864.dtbo"));
	EXPECT_ONE_PROBLEM("line 4 of " CONFIG " needs /boot/firmware/overlays/bo9864.dtbo");
	EXPECT_TRUE(said("'rotat', which is no parameter of bo9864"));
	ASSERT_TRUE(follow("copy it to"));
	EXPECT_ONE_PROBLEM("line 4 of " CONFIG " is not in force");
}

TEST(a_stray_file_has_the_name_of_a_link)
{
	become_pi(ALL_LINES);
	ASSERT_EQ(0, unlink("/dev/lcd"));
	save_file("/dev/lcd", "early", 5);
	EXPECT_ONE_PROBLEM("/dev/lcd is a regular file");
	EXPECT_TRUE(follow("remove it"));
	EXPECT_EQ(0, system("test /dev/lcd -ef /dev/lcd0"));
}

TEST(pins_that_buses_own)
{
	become_pi(ALL_LINES);
	cover_property(TREE "/i2c5/status", "okay", sizeof("okay"));
	cover_property(TREE "/spi1/status", "okay", sizeof("okay"));
	EXPECT_REFUSED(FAILED, "pin_d5, GPIO 13 (pin 33 of the header), belongs to i2c5",
		       "doctor", "-n");
	EXPECT_TRUE(said("pin_d6, GPIO 19 (pin 35 of the header), belongs to spi1"));
	/* Not GPIO 17, which is the SPI bus's too */
	ASSERT_TRUE(follow("move that wire to GPIO 27 (pin 13"));
	ASSERT_TRUE(follow("move that wire to GPIO 22 (pin 15"));
	expect_after_boot("bus-pins", "/lcd-st7066u data-gpios 6 27 22 26");
}

TEST(a_pin_that_a_program_holds)
{
	struct gpio_v2_line_request request = { { 20 }, "doorbell", .num_lines = 1 };
	struct sim *sim = sim_attach("board/st7066u");
	int chip = open(sim_gpio_dev(sim), O_RDWR);

	become_pi(ALL_LINES);
	ASSERT_EQ(0, sim_unbind(sim));
	ASSERT_EQ(0, ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request));
	EXPECT_NE(0, sim_bind(sim));
	EXPECT_ONE_PROBLEM("the driver refused it");
	EXPECT_TRUE(said("its pin_rs, GPIO 20 (pin 38 of the header), is held by 'doorbell'"));
	EXPECT_TRUE(follow("move that wire to GPIO 17"));
	expect_after_boot("held-pin", "/lcd-st7066u rs-gpios 17");

	close(request.fd);
	EXPECT_TRUE(follow("look again"));
	EXPECT_TRUE(sim_bound(sim));
}

TEST(a_bus_that_is_too_fast)
{
	__u32 hz = htobe32(400000);

	become_pi(TEXT_LINES "dtoverlay=bo9864,baudrate=400000,invert\n");
	cover_property(TREE "/lcdsim/board/i2c/clock-frequency", &hz, sizeof(hz));
	EXPECT_ONE_PROBLEM("the bus is too fast");
	ASSERT_TRUE(follow("in place of line 3"));
	expect_after_boot("speed", "/i2c@1 clock-frequency 100000");
}

TEST(a_name_in_capitals)
{
	become_pi(TEXT_LINES "dtoverlay=BO9864\ndtoverlay=LCD-ST7032\n");
	ASSERT_EQ(0, rename(OVERLAYS "/lcd-st7032.dtbo", OVERLAYS "/Lcd-St7032.DTBO"));
	EXPECT_ONE_PROBLEM("line 4 of " CONFIG " is not in force");
}

TEST(an_installer_has_appended_a_bus_switch)
{
	become_pi(ALL_LINES "dtoverlay=lcd-st7032,i2c3\ndtparam=i2c1=on\n");
	EXPECT_ONE_PROBLEM("line 5 of " CONFIG " goes to the overlay of line 4");
	EXPECT_TRUE(said("moves that display from i2c3 to i2c1"));
	ASSERT_TRUE(follow("to give it to the board"));
	expect_after_boot("bus-switch", "/i2c@3/lcd@3e reg 62");

	/* This display works on the bus that the line names. */
	become_pi(TEXT_LINES "dtoverlay=bo9864,i2c3\ndtparam=i2c1=on\n");
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
}

TEST(a_line_that_raises_a_slow_bus)
{
	become_pi("dtparam=i2c_arm_baudrate=10000\n" ALL_LINES);
	EXPECT_ONE_PROBLEM("line 3 of " CONFIG " raises i2c1 to 100000 Hz");
	EXPECT_TRUE(said("from the 10000 Hz that line 1 of " CONFIG " sets"));
	ASSERT_TRUE(follow("to keep the slower speed"));
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_EQ(NULL, strstr(output(), "raises"));
	expect_after_boot("slow-bus", "/i2c@1 clock-frequency 10000");

	become_pi("dtparam=i2c_baudrate=10000\n" TEXT_LINES "dtoverlay=bo9864,baudrate=50000\n");
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_TRUE(said("Note: line 4 of " CONFIG " raises i2c1 to 50000 Hz"));

	/* The overlay is merged only where its scope ends, after the board's parameter. */
	become_pi("dtoverlay=bo9864\n" TEXT_LINES "dtparam=i2c_arm_baudrate=10000\n");
	EXPECT_ONE_PROBLEM("line 3 of " CONFIG " raises i2c1 to 100000 Hz");
	ASSERT_TRUE(follow("to keep the slower speed"));
	expect_after_boot("slow-in-scope", "/i2c@1 clock-frequency 10000");

	become_pi("dtparam=i2c_vc_baudrate=10000\n" ALL_LINES);
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_EQ(NULL, strstr(output(), "raises"));
}

TEST(nothing_answers)
{
	static const char lines[] = "dtoverlay=bo9864\ndtparam=addr=0x3c\n" TEXT_LINES;
	struct sim *sim = sim_attach("board/st7548");

	become_pi(lines);
	/* Without i2c-dev, the adapter is not known to be able to ignore a NAK. */
	ASSERT_EQ(0, system("rm -f /dev/i2c-*"));
	ASSERT_EQ(0, sim_unbind(sim));
	sim_fail(sim, SIM_ABSENT, 0);
	EXPECT_NE(0, sim_bind(sim));
	sim_mend(sim);
	EXPECT_ONE_PROBLEM("nothing answers");

	EXPECT_TRUE(follow("For the next one"));
	expect_after_boot("address", "/i2c@1/display@3d reg 61");

	save_file(CONFIG, lines, strlen(lines));
	EXPECT_EQ(FAILED, lcdctl("doctor", "-n", "--verbose"));
	EXPECT_TRUE(follow("too weakly to be heard, move SDA to GPIO 17"));
	EXPECT_TRUE(follow("with it, add this before"));
	expect_after_boot("ignore-nak", "/i2c@7/display@3c sitronix,ignore-nak");

	EXPECT_TRUE(follow("look again"));
	EXPECT_TRUE(sim_bound(sim));
}

TEST(a_parameter_from_the_key)
{
	struct sim *sim = sim_attach("board/st7548");

	become_pi(ALL_LINES "dtoverlay=\ndtparam=audio=on\n");
	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", "st7548"));
	EXPECT_TRUE(follow("for good"));
	expect_after_boot("key", "/i2c@1/display@3c sitronix,data-order 1");
	EXPECT_TRUE(follow("by hand"));
	EXPECT_STREQ("1", sim_get(sim, "data_order"));
	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", "st7548"));
	EXPECT_TRUE(said("saw teeth data_order=0"));
	EXPECT_TRUE(follow("by hand"));
}

TEST_HARNESS_MAIN
