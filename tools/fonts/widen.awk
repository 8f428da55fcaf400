# SPDX-License-Identifier: GPL-2.0-only
# Widen a BDF font from five columns of dots to six. The new column is blank, except in the
# box-drawing and block characters (U+2500 to U+259F). Those must touch their neighbours, so
# there it is a copy of the fifth.

$1 == "AVERAGE_WIDTH" { $2 = 60 }
$1 == "FONTBOUNDINGBOX" || $1 == "DWIDTH" || $1 == "BBX" { $2 = 6 }
$1 == "ENCODING" { joins = $2 >= 9472 && $2 <= 9631 }
joins && /^[0-9A-Fa-f]8$/ { sub(/8$/, "C") }
{ print }
