# SPDX-License-Identifier: GPL-2.0-only
# "make lint" checks the whole tree; F="file ..." narrows all but the kernel build to those.

LINTS := lint-c lint-shell lint-python lint-kernel

.PHONY: lint $(LINTS)

lint: $(LINTS)

$(LINTS): lint-%:
	@tools/testing/lint/lint $* $(F)
