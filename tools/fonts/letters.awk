# SPDX-License-Identifier: GPL-2.0-only
# Print the text driver's 5x8 pictures as a BDF font. The input is look-alikes.h and some of the
# font-*.h files from drivers/textlcd/charset/tables.

# Returns the value of "0x" and hexadecimal digits, or 0 for any other text.
function hex(text,    value, i) {
	for (i = 3; text ~ /^0x/ && i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value + 0
}

function bitmap_row(dots,    value, x) {
	for (x = 1; x <= 8; x++)
		value = 2 * value + (substr(dots, x, 1) == "#")
	return sprintf("%02X\n", value)
}

BEGIN { FS = "[\t (),\"{}]+" }
FILENAME ~ /look-alikes/ && $2 ~ /^0x/ { shape[hex($2)] = hex($3) }
$2 == "SHEET" {
	for (n = 1; n <= 8; n++)
		sheet[n] = hex($(n + 2))
}
$2 ~ /^[.#]+$/ {
	for (n = 1; n <= 8 && sheet[n]; n++)
		bitmap[sheet[n]] = bitmap[sheet[n]] bitmap_row($(n + 1))
}

END {
	for (code in shape)
		if (shape[code] in bitmap)
			bitmap[code] = bitmap[shape[code]]
	for (code in bitmap)
		count++

	print "STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nSTARTPROPERTIES 3"
	print "AVERAGE_WIDTH 50\nFONT_ASCENT 7\nFONT_DESCENT 1\nENDPROPERTIES\nCHARS " count
	for (code in bitmap) {
		printf "STARTCHAR U+%04X\nENCODING %d\n", code, code
		printf "DWIDTH 5 0\nBBX 5 8 0 -1\nBITMAP\n%sENDCHAR\n", bitmap[code]
	}
	print "ENDFONT"
}
