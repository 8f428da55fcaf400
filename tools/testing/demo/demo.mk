# SPDX-License-Identifier: GPL-2.0-only

# TEXT reaches the script as typed: neither make nor a shell expands it.
unexport TEXT
export DEMO_TEXT := $(value TEXT)

SHELL_GUEST := tools/testing/demo

.PHONY: demo

demo:
	@tools/testing/demo/demo
