# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-install

test-install:
	@nice tools/testing/install/run
