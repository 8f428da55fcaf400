# SPDX-License-Identifier: GPL-2.0-only

.PHONY: docs lint

lint: docs

# -E rebuilds every page, because an incremental build would not repeat the warnings of the last.
docs:
	@$(VM)/install-packages python3-sphinx
	@/usr/bin/python3 -B -m sphinx -q -E -n -W --keep-going Documentation build/docs
	@echo "The manual is in build/docs/index.html"
