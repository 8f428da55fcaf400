# SPDX-License-Identifier: GPL-2.0-only
# Give a five-dot BDF font a sixth column.
#
# The font that supplies ASCII has its blank column on the left, so the new column goes there too.
# Lines and blocks (U+2500 to U+259F) must touch their neighbours, so they get a copy of their last
# column on the right instead.

function hex_digit(character) {
	return index("0123456789ABCDEF", toupper(character)) - 1
}

$1 == "AVERAGE_WIDTH" { $2 = 60 }
$1 == "FONTBOUNDINGBOX" || $1 == "DWIDTH" || $1 == "BBX" { $2 = 6 }
$1 == "ENCODING" { joins = $2 >= 9472 && $2 <= 9631 }
/^[0-9A-Fa-f][08]$/ {
	if (joins)
		sub(/8$/, "C")
	else
		$0 = sprintf("%02X", (16 * hex_digit(substr($0, 1, 1)) + substr($0, 2, 1)) / 2)
}
{ print }
