# SPDX-License-Identifier: GPL-2.0-only
# Write each literal block of a manual page to a file below "root". See stage-recipes.sh.

function choose_file(first_line,    name, folder) {
	name = first_line
	if (!sub(/^(#|\/\/) /, "", name))
		name = heading "-" (++scripts) ".sh"
	file = root (name ~ /^\// ? "" : "/recipes/") name

	folder = file
	sub(/\/[^\/]*$/, "", folder)
	if (system("mkdir -p '" folder "'"))
		exit 1
}

in_block && /^(    |$)/ {
	line = substr($0, 5)
	if (!file && line != "")
		choose_file(line)
	if (file)
		print line >file
	next
}

/^(=+|-+)$/ {
	heading = tolower(previous)
	gsub(/ /, "-", heading)
	scripts = 0
}

{
	in_block = /::$/
	file = ""
	previous = $0
}
