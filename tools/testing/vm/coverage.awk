# SPDX-License-Identifier: GPL-2.0-only
# Sum sorted "file line count" records into a table, with the lines that never ran.

function row(name, ran, total, rest) {
	printf "%-32s %5d /%5d %5.1f%% %s\n", name, ran, total, 100 * ran / total, rest
}

!($1 in size) {
	files[++file_count] = $1
}

!(($1, $2) in runs) {
	lines[$1, ++size[$1]] = $2
}

{
	runs[$1, $2] += $3
}

END {
	if (!file_count) {
		print "coverage: no counts; run make coverage" >"/dev/stderr"
		exit 1
	}
	for (f = 1; f <= file_count; f++) {
		file = files[f]
		ran = 0
		missed = ""
		for (i = 1; i <= size[file]; i++) {
			if (runs[file, lines[file, i]])
				ran++
			else if (i == 1 || runs[file, lines[file, i - 1]])
				missed = missed " " lines[file, i]
			else if (i == size[file] || runs[file, lines[file, i + 1]])
				missed = missed "-" lines[file, i]
		}
		row(file, ran, size[file], missed)
		all_ran += ran
		all += size[file]
	}
	row("drivers/", all_ran, all, "")
}
