// SPDX-License-Identifier: GPL-2.0-only
/* A driver that we did not write, LCDproc's hd44780, on the PCF8574 model. */
#include "../kselftest_harness.h"
#include "lcdd.h"

#define TIMEOUT_MS	3000
#define ITS_OWN_MAP	"data-pins=0,1,2,3 rs-pin=4 rw-pin=5 enable-pin=6 backlight-pin=7"

FIXTURE(lcdd)
{
};

FIXTURE_VARIANT(lcdd)
{
	const char *overrides, *settings, *text;
};

FIXTURE_VARIANT_ADD(lcdd, commonest_map)
{
	"", LCDD_COMMONEST_MAP, "Hello, world\nsecond row",
};

FIXTURE_VARIANT_ADD(lcdd, its_own_map_and_four_rows)
{
	ITS_OWN_MAP " backlight-active-low columns=20 rows=4",
	"", "one\ntwo\nthree\nfour, to the row end",
};

FIXTURE_SETUP(lcdd)
{
}

FIXTURE_TEARDOWN(lcdd)
{
}

TEST_F(lcdd, shows_a_clients_text)
{
	struct lcdd lcdd;
	struct sim *sim;

	if (!lcdd_can_run())
		SKIP(return, "this kernel has no TCP");

	sim = sim_power_up_as("pcf8574", 1, LCDD_OVERRIDES " %s", variant->overrides);
	sim_connect(sim);
	lcdd = lcdd_start(sim, variant->settings);
	lcdd_show(&lcdd, variant->text);
	WAIT_UNTIL(!strcmp(variant->text, sim_text(sim)), TIMEOUT_MS);

	EXPECT_STREQ(variant->text, sim_text(sim));
	EXPECT_EQ(1, sim_state(sim)->backlight);
	EXPECT_EQ(0, sim_counts(sim).violated);
	lcdd_stop(&lcdd);
}

TEST_HARNESS_MAIN
