// SPDX-License-Identifier: GPL-2.0-only
/* Each allocation of probe fails in turn. Needs the debug kernel's fault injection. */

#include "../kselftest_harness.h"
#include "fb.h"
#include "injector.h"

TEST(probe_without_memory)
{
	int injector = open_injector(), refusals = 0;
	bool failed = true;
	struct sim *sim;
	struct fb fb;

	if (injector < 0)
		SKIP(return, "the kernel has no fault injection");

	sim = sim_plug("full");
	for (int nth = 1; failed; nth++) {
		int ret;

		ASSERT_EQ(0, sim_unbind(sim));
		fail_allocation(injector, nth);
		ret = sim_bind(sim);
		failed = allocation_failed(injector);

		if (ret) {
			refusals++;
			ASSERT_EQ(NULL, sim_card(sim));
			ASSERT_EQ(NULL, sim_fb(sim));
			ASSERT_FALSE(sim_state(sim)->powered);
			ASSERT_EQ(0, sim_bind(sim));
		}
	}
	EXPECT_LT(10, refusals);
	close(injector);

	fb_open(&fb, sim);
	EXPECT_EQ(0, fb_show_noise(&fb));
	EXPECT_TRUE(fb_is_shown(&fb));
	fb_stop(&fb);
}

TEST_HARNESS_MAIN
