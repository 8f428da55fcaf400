# SPDX-License-Identifier: GPL-2.0-only
# Reduce run_kselftest.sh's KTAP to one line a case: "pass|fail|skip <suite>/<program>/<case>".
# A program without cases of its own counts as one.

function verdict(line) {
	if (line ~ /^(# )?not ok/)
		return "fail"
	return line ~ / # SKIP/ ? "skip" : "pass"
}

/^# selftests: / {
	program = suite "/" $4
	cases = failures = 0
	planned = -1
}

/^# 1\.\.[0-9]+/ {
	planned = substr($2, 4) + 0
}

/^# (not )?ok [0-9]+/ {
	name = $0
	sub(/^# (not )?ok [0-9]+ *(- )?/, "", name)
	print verdict($0), program "/" name
	cases++
	failures += verdict($0) == "fail"
}

/^(not )?ok [0-9]+ selftests: / {
	if (planned == 0 && verdict($0) != "skip")
		print "fail", program ": ran no case"
	else if (planned > 0 && cases != planned)
		print "fail", program ": ran " cases " of " planned " cases"
	else if (!cases || (verdict($0) == "fail" && !failures))
		print verdict($0), program
}
