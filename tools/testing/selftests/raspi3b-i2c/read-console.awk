# SPDX-License-Identifier: GPL-2.0-only
# Read the text in a picture of a console whose font is 8 by 8 dots.
# The first file has the font's glyphs in order, each as a line of 64 binary digits. The second is
# a PBM picture with a line for each row of dots. A cell that is no ASCII glyph reads as "?".

BEGIN {
	CELL = 8
	FIRST_PRINTABLE = 32
	LAST_PRINTABLE = 126
	PBM_HEADER_LINES = 2
}

NR == FNR {
	code = FNR - 1
	if (code >= FIRST_PRINTABLE && code <= LAST_PRINTABLE)
		character["dots " $0] = sprintf("%c", code)
	next
}

FNR > PBM_HEADER_LINES {
	columns = int(length($0) / CELL)
	for (column = 0; column < columns; column++)
		dots[column] = dots[column] substr($0, column * CELL + 1, CELL)
	if ((FNR - PBM_HEADER_LINES) % CELL == 0)
		print_row()
}

function print_row(    column, key, text) {
	for (column = 0; column < columns; column++) {
		key = "dots " dots[column]
		text = text (key in character ? character[key] : "?")
		dots[column] = ""
	}
	print text
}
