# SPDX-License-Identifier: GPL-2.0-only

LCDCTL_OUT ?= $(CURDIR)/build/lcdctl

.PHONY: lcdctl clean-lcdctl
lcdctl: ## Build lcdctl for this machine, as build/lcdctl/lcdctl
	$(MAKE) -C tools/lcdctl O=$(LCDCTL_OUT)

clean: clean-lcdctl
clean-lcdctl:
	$(MAKE) -C tools/lcdctl O=$(LCDCTL_OUT) clean
