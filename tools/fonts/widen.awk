# SPDX-License-Identifier: GPL-2.0-only
# Give a five-dot BDF font a sixth column: blank, but a copy of the fifth in
# lines and blocks (U+2500 to U+259F), which must touch their neighbours.

$1 == "AVERAGE_WIDTH" { $2 = 60 }
$1 == "FONTBOUNDINGBOX" || $1 == "DWIDTH" || $1 == "BBX" { $2 = 6 }
$1 == "ENCODING" { joins = $2 >= 9472 && $2 <= 9631 }
joins && /^[0-9A-Fa-f]8$/ { sub(/8$/, "C") }
{ print }
