# SPDX-License-Identifier: GPL-2.0-only
"""Cells, wrapping, direction and big lines, on a text display of 20x4."""

import os
import re
import subprocess
import unicodedata
from pathlib import Path

from common import PROBE, USUAL_FONT, glass, page, same

LEFT, CENTRE, RIGHT = "align=1", "align=2", "align=3"


def test_a_cell_is_what_the_driver_gives_one() -> None:
    cells = {"👨‍👩‍👧x": ["👨", "x"], "👍🏽❤️‍🔥": ["👍", "❤"], "🇵🇱🇯🇵": ["🇵🇱", "🇯🇵"],
             "1️⃣a\u200db": ["1", "a", "b"], "か\u3099": ["か", "\u3099"], "e\u0301": ["é"]}
    for code in range(0x3041, 0x30ff):
        if unicodedata.category(chr(code)) != "Cn":
            cells[chr(code)] = list(unicodedata.normalize("NFD", chr(code)))
    rows = page("\n".join(cells), "each", RIGHT).rows[::4]
    for (given, wanted), got in zip(cells.items(), rows, strict=True):
        same(got, " " * (20 - len(wanted)) + "".join(wanted), given)


def test_every_emoji_takes_one_cell_and_is_never_broken() -> None:
    listing = Path(os.environ["SAMPLES"], "unicode/emoji/emoji-test.txt").read_text("utf-8")
    emoji = ["".join(chr(int(code, 16)) for code in codes.split())
             for codes in re.findall(r"(?m)^([\dA-F ]+); \S*qualified", listing)]
    rows = page("\n".join(f"{one}{one}" for one in emoji), "each", "wrap", "columns=1").rows
    assert len(emoji) > 3000
    for i, one in enumerate(emoji):
        same([row[:1] for row in rows[4 * i:4 * i + 4]], [one[0], one[0], "", ""], one)


def test_wrapping_breaks_at_words() -> None:
    for text, wanted in (
            ("The quick brown fox jumps over the lazy dog", "The quick brown fox/"
             "jumps over the lazy/dog"),
            ("exactly twenty chars   next", "exactly twenty chars/next"),
            ("a well-known-and-hyphenated word", "a well-known-and-/hyphenated word"),
            ("see " + "x" * 25, "see/" + "x" * 20 + "/xxxxx"),
            ("the temperature 21\u00a0°C", "the temperature/21\u00a0°C"),
            ("  indented\n\nafter a gap", "  indented//after a gap"),
            ("あ" * 20 + "。", "あ" * 19 + "/あ。"),
            ("x" * 19 + "e\u0301e\u0301", "x" * 19 + "é/é"),
            ("가" * 17 + " 날씨날씨", "가" * 17 + "/날씨날씨")):
        same(glass(text, "wrap"), wanted, text)
    same(glass("aaaaaaaaaaaaaaaaaa bbbb", "wrap", CENTRE), " aaaaaaaaaaaaaaaaaa/        bbbb")

    words = " ".join(str(digit) * 15 for digit in range(6))
    assert "2 more lines did not fit" in page(words, "wrap").said
    same([row[0] for row in page(words + "\n", "wrap", "follow").rows[-4:]], list("2345"))


def test_right_to_left_text_reads_from_the_right() -> None:
    for text, wanted in (("אבג", "גבא"), ("אבג 123", "123 גבא"), ("12:30 אב", "בא 12:30"),
                         ("Now: אבג דה!", "Now: הד גבא!"), ("אב (גד)", "(דג) בא"),
                         ("אב Linux 6.1 גד", "דג Linux 6.1 בא"), ("אָב", "בא"),
                         ("\u200fa b!", "!a b")):
        same(glass(text, LEFT), wanted, text)
    same(glass("אבג\nabc"), " " * 17 + "גבא/abc")

    long = "אבגדהוזחטי כלמנסעפצקרשת"
    same(glass(long, "wrap", LEFT), "/".join(word[::-1] for word in long.split()))
    same(glass(long), long[:20][::-1], "the start stays")
    same(glass(long, "step=2"), long[2:22][::-1], "the marquee moves to the right")


def test_words_beside_a_big_clock_stay_plain() -> None:
    clock = page("12:34", "big").rows[:2]
    same(page("12:34\nThu 24 Dec", "big").rows, [*clock, "Thu 24 Dec", ""])
    same(page("24 grudnia\n12:34\n木曜日", "big").rows, ["24 grudnia", *clock, "木曜日"])
    for date in "木 24 12月", "12月24日", "พฤ. 24 ธ.ค.":
        same(page(f"12:34\n{date}", "big").rows[2], page(date).rows[0])
    same(page("12:34 Uhr\nDo 24 Dez", "big").rows[:3],
         [*page("12:34 Uhr", "big").rows[:2], "Do 24 Dez"])
    same(page("06:30 Wake up\n12:34", "big").rows, ["06:30 Wake up", *clock, ""])
    same(page("12:34\n12:34", "big").rows, clock * 2)
    same(page("12:34\n24.12.", "big", "plain=2").rows, [*clock, "24.12.", ""])
    assert "█" in page("CPU 42", "big").rows[0]


def test_with_no_clock_every_line_is_big() -> None:
    pressure = page("1013 hPa", "big").rows[:2]
    same(page("1013 hPa\n45%", "big").rows, pressure + page("45%", "big").rows[:2])
    same(page("1013 hPa\n12:34", "big", "row=2").rows[-2:], pressure)


def test_a_ligature_loses_no_letter() -> None:
    same(page("oﬃce ﬁne ǉubav").rows[0], "office fine ljubav")


def test_a_lost_character_is_named_once_with_advice() -> None:
    for text, rom, wanted in (("a漢字\n한", "japanese", "漢 (U+6F22); a graphic panel can"),
                              ("カナ", "cyrillic", "カ (U+30AB); a module with the 'japanese' ROM"),
                              ("ไทย", "european", "ไ (U+0E44)"), ("x\u0301", "ascii", "(U+0301)"),
                              ("бгджзиклмп", "japanese", "only 8 characters that its ROM lacks")):
        said = page(text, f"rom={rom}").said
        assert wanted in said and said.count("\n") == 1, said
    for text, rom in ("カナ？?", "japanese"), ("бгджзиклмп", "cyrillic"), ("☀️ é\u00ad", "ascii"):
        same(page(text, f"rom={rom}").said, "", text)


def test_libraries_are_loaded_only_for_text_that_needs_them() -> None:
    def loaded(text: str, *settings: str) -> set[str]:
        log = subprocess.run([PROBE, "page", *settings], input=text.encode(), capture_output=True,
                             env={"LD_DEBUG": "files"}).stderr.decode()
        return set(re.findall(r"file=lib(unistring|fribidi|pango|glib)\S* .*link map", log))

    panel = f"font={USUAL_FONT}"
    same(loaded("Hello \x1b[1m21°C") | loaded("Hello 21°C", panel), set())
    same(loaded("Привет ♪ ▃", panel), {"unistring"})
    same(loaded("שלום", panel) | loaded("שלום 漢"), {"unistring", "fribidi"})
    assert "pango" in loaded("漢", panel)
