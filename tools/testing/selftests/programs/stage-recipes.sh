# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For a guest.conf: the recipes of Documentation/other-software.rst, as printed.

# Each block that starts with a file's name becomes that file, in /recipes unless its path is
# absolute. The others become /recipes/HEADING-N.sh, where N counts them under their heading.
stage_recipes() {
	mkdir -p "$ROOT/recipes"
	sed "s/aarch64-linux-gnu/$TRIPLET/" Documentation/other-software.rst |
		awk -v root="$ROOT" -f "$SELFTESTS/programs/split-recipes.awk"

	# The tests are root already. Like sudo, env takes variables before the command.
	printf '%s\n' '#!/bin/sh' 'exec env "$@"' >"$ROOT/usr/local/bin/sudo"
	chmod +x "$ROOT/usr/local/bin/sudo"

	# LCDproc's client looks for its server by name.
	echo '127.0.0.1 localhost' >"$ROOT/etc/hosts"
}
