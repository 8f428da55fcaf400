# SPDX-License-Identifier: GPL-2.0-only
"""Text on the panel: our fonts, the signs, and the system's fonts."""

import os
import runpy
import unicodedata
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from PIL import Image, ImageDraw, ImageFont  # type: ignore

from common import SMALL_FONT, SOURCES, USUAL_FONT, page, same

UNIFONT = "/usr/share/fonts/opentype/unifont/unifont.otf"
UNIFONT_UPPER = "/usr/share/fonts/opentype/unifont/unifont_upper.otf"
MISAKI = "/usr/share/fonts/truetype/misaki/misaki_gothic.ttf"
WIDTH = 96


@contextmanager
def only_fonts(*files: str) -> Iterator[None]:
    """Hides the host's other fonts."""
    folder = Path(f"fonts-{len(files)}").absolute()
    folder.mkdir(exist_ok=True)
    for file in files:
        (folder / Path(file).name).symlink_to(file)
    config = folder / "fonts.conf"
    config.write_text(f"<fontconfig><dir>{folder}</dir><cachedir>{folder}/cache</cachedir>"
                      "</fontconfig>")
    os.environ["FONTCONFIG_FILE"] = str(config)
    try:
        yield
    finally:
        del os.environ["FONTCONFIG_FILE"]


def panel(text: str, *settings: str, font: str = USUAL_FONT) -> list[str]:
    shown = page(text, f"font={font}", *settings)
    same(shown.said, "", text)
    return shown.rows


def drawn(text: str, file: str, size: int) -> list[str]:
    """The font's own dots from left to right, by FreeType alone"""
    picture = Image.new("1", (WIDTH, size))
    font = ImageFont.truetype(file, size, layout_engine=ImageFont.Layout.BASIC)
    ImageDraw.Draw(picture).text((0, 0), text, font=font, fill=1)
    return ["".join(".#"[bool(picture.getpixel((x, y)))] for x in range(WIDTH))
            for y in range(size)]


def cropped(rows: list[str]) -> list[str]:
    """Cuts off the blank margins."""
    inked = [y for y, row in enumerate(rows) if "#" in row]
    left = min(rows[y].index("#") for y in inked)
    return [row[left:].rstrip(".") for row in rows[inked[0]:inked[-1] + 1]]


def test_no_letter_of_the_6x8_font_touches_the_next() -> None:
    letters = [letter for letter in map(chr, [*range(0x41, 0x180), *range(0x386, 0x3cf),
                                              *range(0x40e, 0x45d)]) if letter.isalpha()]
    rows = panel("\n".join(letters), "each")
    for i, letter in enumerate(letters):
        glyph = rows[64 * i:64 * i + 8]
        assert any("#" in row for row in glyph), letter
        same({row[0] + row[6:] for row in glyph}, {"." * (WIDTH - 5)}, letter)
    same({len(cropped(panel(letter))) for letter in "aоοпжα"}, {5}, "the height of small letters")


def test_a_decomposed_letter_keeps_its_accent() -> None:
    for font in USUAL_FONT, SMALL_FONT:
        for text in "é", "żółć", "й", "Việt", "한", "が":
            same(panel(unicodedata.normalize("NFD", text), font=font), panel(text, font=font), text)
    same(cropped(panel("x\u0301")), cropped(panel("x\u0301", font="Unifont 16")))
    assert cropped(panel("x\u0301")) != cropped(panel("x", font="Unifont 16"))


def test_every_sign_of_the_manual_shows_without_system_fonts() -> None:
    manual = Path(SOURCES, "../../Documentation/characters.rst").read_text()
    table = manual[manual.index("\nSigns "):manual.index("\nThe limit is")]
    signs = [sign for sign in table if not sign.isascii()]
    assert len(signs) > 90
    with only_fonts():
        for font, height in (USUAL_FONT, 64), (SMALL_FONT, 60):
            rows = panel("\n".join(["?", *signs]), "each", font=font)
            for i, sign in enumerate(signs, 1):
                assert cropped(rows[height * i:height * (i + 1)]) != cropped(rows[:height]), sign

        rows = panel("▁▂▃▄▅▆▇█\n▏▍▌▊█")
        same([sum(row[6 * i] == "#" for row in rows[:8]) for i in range(8)], list(range(1, 9)))
        same([rows[8][6 * i:6 * i + 6].count("#") for i in range(5)], [1, 2, 3, 5, 6])


def test_unifont_gives_four_rows_and_misaki_eight() -> None:
    for text, file, size in (("你好世界", UNIFONT, 16), ("안녕하세요", UNIFONT, 16),
                             ("ภาษาไทย", UNIFONT, 16), ("今日は晴れです", MISAKI, 8)):
        same(panel("\n".join([text] * (64 // size))), drawn(text, file, size) * (64 // size), text)
    same(cropped(panel("🎵")), cropped(drawn("🎵", UNIFONT_UPPER, 16)))


def test_arabic_is_joined_and_reads_from_the_right() -> None:
    for text, forms in (("مرحبا", "\ufee3\ufeae\ufea3\ufe92\ufe8e"),
                        ("السلام", "\ufe8d\ufedf\ufeb4\ufefc\ufee1"),
                        ("في", "\ufed3\ufef2"), ("پاک", "\ufb58\ufe8e\ufb8e")):
        for font in USUAL_FONT, "Unifont 16":
            rows = panel(text, font=font)
            same(cropped(rows), cropped(drawn(forms[::-1], UNIFONT, 16)), (text, font))
            assert not any("#" in row[:WIDTH // 2] for row in rows), text


def test_our_font_stays_for_what_it_has_unless_a_word_would_be_split() -> None:
    same(cropped([row[:30] for row in panel("Radio 北京")]), cropped(panel("Radio")))
    same(cropped(panel("Ɓauchi")), cropped(drawn("Ɓauchi", UNIFONT, 16)))


def test_the_last_row_takes_what_fits_in_it() -> None:
    same(panel("東京", "row=7")[56:], drawn("東京", MISAKI, 8))
    same(panel("1\n" * 7 + "東京")[56:], drawn("東京", MISAKI, 8))
    shown = page("한", f"font={USUAL_FONT}", "row=7")
    same(shown.rows, panel("?", "row=7"))
    assert "needs more rows of fb0" in shown.said, shown.said


def test_a_font_may_be_named_with_its_size() -> None:
    for name, file, size in (("Unifont 16", UNIFONT, 16), ("unifont", UNIFONT, 16),
                             ("Misaki 8", MISAKI, 8), ("MisakiGothic 16px", MISAKI, 16)):
        rows = [row[:WIDTH] for row in panel("Hi 日本\nHi 日本", font=name)]
        same(rows[:2 * size], drawn("Hi 日本", file, size) * 2, name)
    plain, bold = (cropped(panel("H", font=f"DejaVu Sans {style}20")) for style in ("", "Bold "))
    assert len(plain) in (14, 15) and "".join(bold).count("#") > "".join(plain).count("#")

    assert "lacks 한 (U+D55C), whose stand-in is hard" in page("한", "font=Misaki 8").said
    assert "name and size, not 'No Such 8'" in page("x", "font=No Such 8").said
    assert "is larger than fb0" in page("x", "font=Unifont 80").said


def test_a_missing_font_is_named_once() -> None:
    with only_fonts():
        shown = page("a漢字\nไทย", f"font={USUAL_FONT}")
        same(shown.rows, panel("a??\n???"))
        same(shown.said, "probe: no font has 漢 (U+6F22); install the package fonts-unifont\n")
    with only_fonts(UNIFONT):
        for font in USUAL_FONT, "Unifont 16":
            shown = page("\U00013000", f"font={font}")
            same(shown.rows, panel("?", font=font))
            assert "such as from fonts-noto" in shown.said, shown.said


def test_a_private_character_gets_no_letter_of_an_invented_script() -> None:
    with only_fonts(*map(str, Path("/usr/share/fonts").glob("*/unifont/*"))):
        for character in "\ue0a0", "\uf8ff":
            shown = page(character, f"font={USUAL_FONT}")
            same(shown.rows, panel("?"))
            assert "no font has" in shown.said, shown.said
        same(page("\ue0a0", "font=Unifont CSUR 16").said, "")


def test_kana_that_have_scrolled_away_do_not_choose_the_font() -> None:
    same(panel("です\n" + "\n" * 8 + "中文", "follow")[-16:], panel("中文")[:16])


def test_the_panel_wraps_scrolls_and_enlarges_any_script() -> None:
    same(panel("one two three four five", "wrap"), panel("one two three\nfour five"))
    same(panel("今天天气很好我们去公园", "wrap"), panel("今天天气很好\n我们去公园"))
    same(panel("مرحبا بالعالم", "wrap"), panel("مرحبا\nبالعالم"))
    same(panel("今天天气很好我们去公园", "step=8")[:16], drawn("气很好我们去", UNIFONT, 16))
    same(panel("你好", "big")[:32:2],
         ["".join(2 * dot for dot in row[:WIDTH // 2]) for row in drawn("你好", UNIFONT, 16)])
    same(panel("12:34\nThu 24 Dec", "big")[16:24], panel("Thu 24 Dec")[:8])


def test_a_bar_on_the_panel_is_exact_to_the_dot() -> None:
    for dots in 0, 1, 47, 94:
        rows = panel("\n", f"bar={dots / 94}")
        same(rows[:8], ["#" * WIDTH] + [("#" * (dots + 1)).ljust(WIDTH - 1, ".") + "#"] * 5 +
             ["#" * WIDTH, "." * WIDTH], dots)
    rows, text = panel("CPU", "bar=1", "value=42%"), panel("CPU          42%")
    same([row[:24] + row[72:] for row in rows], [row[:24] + row[72:] for row in text])
    same(rows[3][24:72], "#" * 48)


def test_no_name_in_any_language_shows_a_question_mark() -> None:
    """Every character of every name is drawn, in the first name that has it."""
    lister = runpy.run_path(f"{SOURCES}/../testing/selftests/unicode/list-samples")
    share = Path(os.environ["SAMPLES"])
    names = set(lister["real_names"](share))
    for file in share.glob("locale/*/LC_MESSAGES/iso_*.mo"):
        if not file.is_symlink():
            names.update(lister["translations"](file))

    seen: set[str] = set()
    chosen = []
    for name in sorted(names):
        if not seen.issuperset(name):
            seen.update(name)
            chosen.append(name)
    assert len(names) > 100_000 and len(seen) > 3000, (len(names), len(seen))

    with only_fonts(UNIFONT, UNIFONT_UPPER, MISAKI):
        for font in USUAL_FONT, SMALL_FONT:
            panel("\n".join(chosen), "each", "quiet", font=font)
