// SPDX-License-Identifier: GPL-2.0-only
/* In the second boot: judges every module, with nothing but config.txt to have set it up. */

#include "judge.h"

static bool look_at(const struct module *module, bool ran_in_first_boot)
{
	struct sim *sim = module_plug(module);
	bool is_right = shows_right_picture(sim, module);

	if (is_right && ran_in_first_boot)
		record_glass(sim, module);
	sim_close(sim);
	return is_right;
}

int main(void)
{
	int failures = 0;

	for (int i = 0; i < BOARD_MODULES; i++)
		failures += !look_at(&board_modules[i], i != LOOSE_GPIO);
	for (int i = 0; i < LOOKALIKES; i++)
		failures += !look_at(&lookalikes[i], true);
	for (enum kind kind = 0; kind < KINDS; kind++)
		for (unsigned int number = 0; number < module_count(kind); number++) {
			struct module module = seeded_module(kind, number);

			failures += !look_at(&module, true);
		}
	return failures;
}
