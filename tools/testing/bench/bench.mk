# SPDX-License-Identifier: GPL-2.0-only

.PHONY: bench

# make bench [B="text panel ..."]
bench:
	@$(VM)/run -g tools/testing/bench './bench $(B)'
