# SPDX-License-Identifier: GPL-2.0-only
# Targets that build for, and run in, a guest. KERNEL chooses its kernel.

SHELL_GUEST ?= $(VM)/default

# make shell OVERLAYS="bo9864,rotate=90"
export GUEST_OVERLAYS := $(OVERLAYS)

.PHONY: test test-debug coverage shell guest-modules

test:
	@$(VM)/run-tests $(T)

test-debug:
	@KERNEL=debug $(VM)/run-tests $(T)

coverage:
	@rm -rf build/debug/guests/*/out/gcov
	@KERNEL=debug $(VM)/run-tests $(T); status=$$?; $(VM)/coverage && exit $$status

shell:
	@$(VM)/run -g $(or $(G),$(SHELL_GUEST))

guest-modules:
	@$(VM)/prepare
