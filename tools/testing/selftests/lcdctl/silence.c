// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's advice for a chip that cannot be reached. host-boot boots its lines. */

#include <stdio.h>

#include "../kselftest_harness.h"
#include "boot.h"

#define PCF2116_LINE	"dtoverlay=bc1602-pcf2116\n"
/* A report of this many lines fits a terminal of 24. */
#define SHORT_REPORT	20
#define PI_3_I2C	"brcm,bcm2835-i2c"
#define PI_5_I2C	"snps,designware-i2c"

/* From here on, the doctor takes the rig's bus for this controller. */
static void become_controller(const char *rig, const char *compatible)
{
	char path[128];

	sprintf(path, TREE "/lcdsim/%s/i2c/compatible", rig);
	cover_property(path, compatible, strlen(compatible) + 1);
}

/* The adapter advertises that it can ignore a NAK, and then does not. */
static struct sim *plug_with_fault(const char *rig, enum sim_fault fault)
{
	struct sim *sim = sim_power_up(rig, 1);

	sim_adapter(sim, SIM_CLAIMS_IGNORE_NAK, 0);
	sim_fail(sim, fault, 0);
	sim_connect(sim);
	return sim;
}

FIXTURE(pi) {};

FIXTURE_VARIANT(pi) {
	const char *controller;
};

FIXTURE_VARIANT_ADD(pi, bcm2835) { PI_3_I2C };
FIXTURE_VARIANT_ADD(pi, designware) { PI_5_I2C };

FIXTURE_SETUP(pi)
{
}

FIXTURE_TEARDOWN(pi)
{
}

TEST_F(pi, a_weak_ack_gets_a_software_bus)
{
	become_pi_of("i2c", PCF2116_LINE);
	plug_with_fault("i2c", SIM_NEVER_ACKS);
	become_controller("i2c", variant->controller);
	EXPECT_DIAGNOSIS("nothing answers", "i2c-gpio");
	EXPECT_TRUE(never_said("dtparam=ignore_nak"));
	EXPECT_TRUE(never_said("move SDA"));
	EXPECT_EQ(FAILED, status_of_following("If all else fails", ""));
	EXPECT_NE(NULL, strstr(followed(), "dtoverlay=i2c-gpio"));

	EXPECT_EQ(FAILED, lcdctl("doctor", "--verbose"));
	EXPECT_TRUE(follow("too weakly to be heard, move SDA"));
	EXPECT_TRUE(follow("with it"));
	expect_after_boot("weak-moved", "/i2c@7/lcd@3a nxp,ignore-nak");
	/* The driver warns above 100 kHz, which is 5 us for each half of the clock. */
	expect_after_boot("weak-slow", "/i2c@7 i2c-gpio,delay-us 5");
}

TEST(a_multiplexer_is_no_better_than_its_controller)
{
	if (system("modprobe i2c-mux-pca954x"))
		SKIP(return, "this kernel has no driver for the multiplexer");
	show_only("hub");
	become_pi_with("hub", "i2c1",
		       "dtoverlay=bc1602-pcf2116,i2c-path=/lcdsim/hub/i2c/mux@70/i2c@0\n");
	sim_plug("hub");
	EXPECT_DIAGNOSIS("nothing answers", "to be heard, add this");
	become_controller("hub", PI_3_I2C);
	EXPECT_DIAGNOSIS("nothing answers", "i2c-gpio");
	EXPECT_TRUE(never_said("to be heard, add this"));
}

TEST(ignore_nak_that_the_probe_does_not_get)
{
	become_pi_of("no_ack", "dtoverlay=bc1602-pcf2116,ignore_nak\n");
	plug_with_fault("no_ack", SIM_NEVER_ACKS);
	EXPECT_DIAGNOSIS("nothing answers", "this bus cannot ignore a NAK");
	EXPECT_TRUE(never_said("ignore_nak"));
	EXPECT_TRUE(follow("an i2c-gpio bus can"));
	EXPECT_TRUE(follow("with it"));
	expect_after_boot("no_ack", "/i2c@7/lcd@3a nxp,ignore-nak");

	/* An installer's line must not take the display off its new bus. */
	ASSERT_EQ(0, system("echo dtparam=i2c1=on >>" CONFIG));
	expect_after_boot("no_ack-appended", "/i2c@7/lcd@3a nxp,ignore-nak");

	EXPECT_EQ(FAILED, lcdctl("doctor"));
	EXPECT_TRUE(said("moves it to a software bus already"));
	EXPECT_TRUE(never_said("dtoverlay=i2c-gpio"));
}

TEST(ignore_nak_on_a_panel_that_retries)
{
	static const char line[] = "dtoverlay=bo9864,ignore_nak,hotplug\n";
	struct sim *sim;

	become_pi_of("no_ack_panel", line);
	sim = plug_with_fault("no_ack_panel", SIM_NEVER_ACKS);
	become_controller("no_ack_panel", PI_3_I2C);
	EXPECT_DIAGNOSIS("it does not answer now", "this bus cannot ignore a NAK");
	EXPECT_TRUE(never_said("ignore_nak"));
	EXPECT_TRUE(follow("an i2c-gpio bus can"));
	EXPECT_TRUE(follow("with it"));
	expect_after_boot("no_ack-panel", "/i2c@7/display@3c sitronix,ignore-nak");
	expect_after_boot("no_ack-panel-fast", "/i2c@7 i2c-gpio,delay-us 2");

	/* On this controller the parameter hides nothing. */
	save_file(CONFIG, line, strlen(line));
	sim_mend(sim);
	EXPECT_EQ(0, lcdctl("doctor", "-n"));
	EXPECT_TRUE(never_said("hides its answer"));
}

TEST(a_parameter_that_awaits_the_reboot_is_not_advised_again)
{
	plug_into_pi("jumpered", "dtoverlay=bc1602-pcf2116,ignore_nak=1\n");
	EXPECT_DIAGNOSIS("nothing answers", "config.txt has ignore_nak=on already");
	EXPECT_TRUE(never_said("dtparam=ignore_nak"));
}

static int count_lines(const char *text)
{
	int count = 0;

	for (; *text; text++)
		count += *text == '\n';
	return count;
}

TEST(a_loose_wire_is_the_first_and_only_suspect)
{
	struct sim *sim = plug_into_pi("i2c", PCF2116_LINE);

	/* The failed write counts as a bus error, on which the doctor has advice too. */
	sim_fail(sim, SIM_ABSENT, 0);
	write_file(sim_lcd(sim), "Lost");
	EXPECT_DIAGNOSIS("it does not answer now", "Try: check the supply, ground, SDA and SCL");
	EXPECT_TRUE(never_said("Note:"));
	EXPECT_TRUE(never_said("i2c-gpio"));
	sim_mend(sim);
}

TEST(a_wrong_picture_leads_to_setup_and_the_key_on_request)
{
	static const char *const cases[][3] = {
		{ "plain", "check E, RS, and R/W", "rom=european" },
		{ "i2c", "|ABCD???HIJKLMNOP|", "row1_addr=" },
		{ "panel", "4 thin steps", "mirror_x=" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct sim *sim = sim_plug(cases[i][0]);

		EXPECT_EQ(0, lcdctl("doctor", "-d", sim_lcd(sim) ?: sim_fb(sim)));
		EXPECT_TRUE(said(cases[i][1]));
		EXPECT_TRUE(said("put right: sudo lcdctl setup --device="));
		EXPECT_TRUE(never_said(cases[i][2]));
		EXPECT_GE(SHORT_REPORT, count_lines(output()));
		EXPECT_TRUE(follow("table of wrong pictures"));
		EXPECT_NE(NULL, strstr(followed(), cases[i][2]));
		sim_unplug(sim);
	}
}

TEST(the_key_has_no_parameter_that_is_set)
{
	struct sim *sim = sim_plug("pcf8574");
	char path[128];

	sprintf(path, "%s/min_osc_hz", sim_device(sim));
	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", sim_lcd(sim)));
	EXPECT_TRUE(said("min_osc_hz=100000"));
	EXPECT_TRUE(said("rom=japanese (as it is)"));
	EXPECT_TRUE(never_said("rom=japanese as the example"));
	ASSERT_EQ(0, write_file(path, "100000"));
	EXPECT_EQ(0, lcdctl("doctor", "-v", "-d", sim_lcd(sim)));
	EXPECT_TRUE(never_said("min_osc_hz"));
}

FIXTURE(stuck) {};

FIXTURE_VARIANT(stuck) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(stuck, text) { "i2c" };
FIXTURE_VARIANT_ADD(stuck, panel) { "panel" };
FIXTURE_VARIANT_ADD(stuck, pcf8574) { "pcf8574" };

FIXTURE_SETUP(stuck)
{
}

FIXTURE_TEARDOWN(stuck)
{
}

TEST_F(stuck, bus_is_not_taken_for_an_absent_chip)
{
	struct sim *sim = plug_with_fault(variant->rig, SIM_TIMEOUT);

	show_only(variant->rig);
	EXPECT_DIAGNOSIS("the bus is stuck", "held low");
	EXPECT_TRUE(never_said("answers"));
	EXPECT_TRUE(never_said("addresses"));
	sim_mend(sim);
	EXPECT_TRUE(follow("look again"));
	ASSERT_TRUE(sim_bound(sim));

	sim_fail(sim, SIM_TIMEOUT, 0);
	EXPECT_DIAGNOSIS("the bus is stuck", "held low");
	sim_mend(sim);
	EXPECT_TRUE(follow("have it repainted"));
}

TEST_HARNESS_MAIN
