# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Runs each function of a host check whose name starts with test_, and prints TAP.

check=$(realpath "$0")

# same EXPECTED ACTUAL
same() {
	[ "$1" = "$2" ] || die "expected '$1', got '$2'"
}

# fails_saying TEXT COMMAND...
fails_saying() {
	local output

	! output=$("${@:2}" 2>&1) || die "this did not fail: ${*:2}"
	[[ $output == *"$1"* ]] || die "expected '$1' in: $output"
}

# The tests run in the order of their file. The first command that fails ends a test.
run_tests() {
	local tests test number=0 status

	mapfile -t tests < <(sed -n 's/^\(test_.*\)() {$/\1/p' "$check")
	echo "1..${#tests[@]}"
	for test in "${tests[@]}"; do
		set +e
		(
			set -e
			"$test"
		)
		status=$?
		set -e
		[ $status = 0 ] || printf 'not '
		echo "ok $((++number)) ${test#test_}"
	done
}
