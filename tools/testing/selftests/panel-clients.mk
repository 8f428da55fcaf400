# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-clients

test-clients:
	@$(MAKE) test T='panel-clients other-software'
