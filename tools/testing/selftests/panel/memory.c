// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each allocation of probe fails in turn. This needs the debug kernel's fault injection.
 *
 * DRM's own registration and fbdev set-up are left out: when they run out of
 * memory they crash, warn or leak, whatever the driver does.
 */

#include <errno.h>
#include <limits.h>

#define FIXTURE_RIG	"full"
#include "fixture.h"
#include "injector.h"

#define SYMBOL_LINE	"%lx %*c %255s%*[^\n]"

/* From now on an allocation fails only with the kernel's @function on the stack. */
static int fail_only_within(const char *function)
{
	unsigned long address, start = 0, end = ULONG_MAX;
	FILE *symbols = fopen("/proc/kallsyms", "r");
	char name[256];
	int ret;

	while (!start && fscanf(symbols, SYMBOL_LINE, &address, name) == 2)
		if (!strcmp(name, function))
			start = address;

	/* A module's symbols come in any order. */
	rewind(symbols);
	while (fscanf(symbols, SYMBOL_LINE, &address, name) == 2)
		if (address > start && address < end)
			end = address;
	fclose(symbols);

	if (!start)
		return -ENOENT;

	ret = write_file(FAILSLAB "require-start", "%#lx", start);
	if (ret)
		return ret;

	return write_file(FAILSLAB "require-end", "%#lx", end);
}

/* Returns how many of the failures made probe fail. */
static int sweep(struct __test_metadata *_metadata, struct sim *sim, int injector)
{
	bool failed = true;
	int refusals = 0;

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

	return refusals;
}

TEST_F_TIMEOUT(panel, probe_without_memory, 1800)
{
	static const char * const steps[] = {
		"drmm_kmalloc", "st7548_chip_probe", "st7548_kms_init",
	};
	int injector = open_injector();

	if (injector < 0)
		SKIP(return, "the kernel has no fault injection");

	close(self->fb.fd);
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, fail_only_within(steps[i]));
		EXPECT_LT(1, sweep(_metadata, self->sim, injector));
	}
	close(injector);

	fb_open(&self->fb, self->sim);
	EXPECT_EQ(0, fb_show_noise(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_HARNESS_MAIN
