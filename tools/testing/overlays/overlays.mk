# SPDX-License-Identifier: GPL-2.0-only

.PHONY: lint lint-bindings test-kconfig

lint: lint-bindings

lint-bindings:
	@tools/testing/overlays/check-bindings

test-kconfig:
	@tools/testing/overlays/check-kconfig
