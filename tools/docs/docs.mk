# SPDX-License-Identifier: GPL-2.0-only

.PHONY: docs lint

lint: docs

# -E: an incremental build does not repeat its warnings.
docs:
	@$(VM)/install-packages python3-sphinx
	@/usr/bin/python3 -B -m sphinx -q -E -n -W --keep-going Documentation build/docs
	@echo "The manual is in build/docs/index.html"
