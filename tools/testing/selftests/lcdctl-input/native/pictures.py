# SPDX-License-Identifier: GPL-2.0-only
"""Picture files, written by Pillow or by hand, against the dots that they should give."""

import gzip
import io
import resource
import struct
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw, ImageOps  # type: ignore

from common import HUNG_SECONDS, PROBE, same

SIZE = WIDTH, HEIGHT = 98, 64
FIT, NONE = 0, 3
AUTO, WHITE = 0, 1
ORIENTATION = 0x112


@dataclass
class Shown:
    frames: list[str]
    delays: list[int]
    said: str
    peak_mebibytes: float


def show(data: bytes, scale: int = FIT, threshold: int = 0, background: int = AUTO,
         animate: bool = False, path: str = "-", mebibytes: int = 512) -> Shown:
    """No frames means a refusal. A crash, or more memory than a Pi Zero has, fails the test."""
    cap = mebibytes << 20
    done = subprocess.run(
        [PROBE, "picture", path, *map(str, (scale, threshold, background, int(animate)))],
        input=data, capture_output=True, timeout=HUNG_SECONDS,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)))
    lines = done.stdout.decode().split()
    same(done.returncode, 0 if lines else 1, done.stderr)
    peak_kibibytes = int(lines.pop()) if lines else 0
    starts = range(0, len(lines), HEIGHT + 1)
    return Shown(["".join(lines[i + 1:i + 1 + HEIGHT]) for i in starts],
                 [int(lines[i]) for i in starts], done.stderr.decode(), peak_kibibytes / 1024)


def saved(picture: Any, kind: str, **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def ink(shift: int = 0) -> Any:
    """A black and white pattern that looks different after any flip or turn."""
    return Image.frombytes("L", SIZE, bytes(
        0 if ((x + shift) // 7 * 3 + y // 4 * (x // 7 + 2)) % 5 < 2 or x == y else 255
        for y in range(HEIGHT) for x in range(WIDTH)))


def dots(picture: Any) -> str:
    return "".join("#" if grey < 128 else "." for grey in picture.convert("L").getdata())


def shows(data: bytes, wanted: str, what: object, **how: Any) -> None:
    shown = show(data, **how)
    assert shown.frames == [wanted] and not shown.said, f"{what}: {shown.said or 'wrong dots'}"


def refused(data: bytes, reason: str, **how: Any) -> None:
    shown = show(data, **how)
    assert not shown.frames and reason in shown.said, f"{reason}: {data[:20]!r}: {shown.said}"


def logo(colour: Any) -> Any:
    """The ink in one colour, on a transparent background."""
    picture = Image.new("RGBA", SIZE, colour)
    picture.putalpha(ImageOps.invert(ink()))
    return picture


def pam(planes: list[Any], kind: str) -> bytes:
    header = f"P7\nWIDTH {WIDTH}\nHEIGHT {HEIGHT}\nDEPTH {len(planes)}\nMAXVAL 255\n"
    pixels = zip(*(plane.tobytes() for plane in planes))
    return f"{header}TUPLTYPE {kind}\nENDHDR\n".encode() + b"".join(map(bytes, pixels))


def test_each_format_goes_dot_for_dot() -> None:
    for kind, modes in {"BMP": "1 L P RGB RGBA", "GIF": "1 L P", "TIFF": "1 L P RGB RGBA CMYK",
                        "PNG": "1 LA RGB", "PPM": "1 L RGB"}.items():
        for mode in modes.split():
            shows(saved(ink().convert(mode), kind), dots(ink()), (kind, mode))
    for packing in "tiff_lzw", "tiff_adobe_deflate", "packbits", "group4":
        shows(saved(ink().convert("1"), "TIFF", compression=packing), dots(ink()), packing)
    shows(saved(ink(), "TIFF", save_all=True, append_images=[ink(7)]), dots(ink()), "pages")

    # A set bit is ink to X, and white to Pillow.
    xbm = saved(ImageOps.invert(ink()).convert("1"), "XBM")
    for variant in xbm, b"/* Created with GIMP */\n" + xbm, xbm.replace(b"\n", b"\r\n"):
        shows(variant, dots(ink()), variant[:30])


def test_an_icon_shows_its_largest_size() -> None:
    for inside in "png", "bmp":
        shows(saved(logo("black"), "ICO", sizes=[(16, 16), SIZE], bitmap_format=inside),
              dots(ink()), inside)


def test_greys_and_transparency_are_the_same_in_every_format() -> None:
    ramp = Image.linear_gradient("L").resize(SIZE)
    wanted = show(saved(ramp, "PNG")).frames[0]
    assert 0.45 < wanted.count("#") / len(wanted) < 0.55
    for kind in "BMP", "GIF", "TIFF", "PPM":
        shows(saved(ramp, kind), wanted, kind)

    veil = logo("black")
    veil.paste((255, 255, 255, 100), (0, 0, WIDTH, 9))
    shows(saved(veil, "TIFF"), show(saved(veil, "PNG")).frames[0], "half transparent")
    shows(saved(logo("black"), "GIF"), dots(ink()), "transparent GIF")


def test_a_tiff_is_turned_upright() -> None:
    stored = {2: "FLIP_LEFT_RIGHT", 3: "ROTATE_180", 4: "FLIP_TOP_BOTTOM", 5: "TRANSPOSE",
              6: "ROTATE_90", 7: "TRANSVERSE", 8: "ROTATE_270"}
    for tag, turn in stored.items():
        picture = ink().transpose(Image.Transpose[turn])
        shows(saved(picture, "TIFF", tiffinfo={ORIENTATION: tag}), dots(ink()), tag)


def test_an_animation_has_every_frame_on_request() -> None:
    frames = [ink(shift) for shift in (0, 7, 14)]
    for loop in dict[str, int](), {"loop": 0}, {"loop": 2}:
        gif = saved(frames[0], "GIF", save_all=True, append_images=frames[1:],
                    duration=[50, 300, 1000], **loop)
        shown = show(gif, animate=True)
        assert shown.frames == [dots(frame) for frame in frames], loop
        same(shown.delays, [50, 300, 1000], loop)
        shows(gif, dots(frames[0]), "not on request")
    still = show(saved(ink(), "GIF"), animate=True)
    assert still.frames == [dots(ink())] and "stands still" in still.said, still.said


def test_only_an_end_marker_may_be_missing() -> None:
    plain = f"P2 {WIDTH} {HEIGHT} 255\n{' '.join(map(str, ink().getdata()))}".encode()
    progressive = saved(ink().convert("RGB"), "JPEG", progressive=True, quality=90)
    for data in (plain, saved(ink(), "JPEG", quality=90)[:-2], progressive[:-2],
                 saved(ink(), "PNG")[:-12], saved(ink(), "GIF")[:-1]):
        shows(data, dots(ink()), data[:8], threshold=128)

    refused(progressive[:progressive.rindex(b"\xff\xda")], "cut short")
    refused(plain[:plain.rindex(b" ")], "cut short")
    for kind in "JPEG", "PNG", "PPM", "GIF", "BMP", "TIFF", "ICO", "XBM":
        data = saved(ink().convert("1" if kind == "XBM" else "L"), kind, sizes=[SIZE])
        for size in 40, len(data) // 2, len(data) - 60:
            refused(data[:size], "standard input")


def test_a_pam_is_read_by_the_names_of_its_planes() -> None:
    full, none, paper = Image.new("L", SIZE, 255), Image.new("L", SIZE), ink()
    dark = ImageOps.invert(paper)
    for planes, kind in (([none, none, none, dark], "CMYK"), ([dark, dark, dark, none], "CMYK"),
                         ([none, none, none, full, dark], "CMYK_ALPHA"),
                         ([none, none, none, dark], "RGB_ALPHA"), ([paper], "HEIGHT"),
                         ([paper, dark, dark], "GRAYSCALE"), ([paper] * 3, "COLOUR")):
        shows(pam(planes, kind), dots(ink()), kind)
    refused(pam([paper] * 3, "YCbCr"), "its planes are YCbCr")


def test_a_pale_logo_gets_a_black_ground() -> None:
    for kind, colour, threshold in (("PNG", "white", 0), ("GIF", "white", 0),
                                    ("PNG", "silver", 128), ("TIFF", "white", 128)):
        shown = show(saved(logo(colour), kind), threshold=threshold)
        assert shown.frames == [dots(ImageOps.invert(ink()))], (kind, colour)
        assert "its background is black" in shown.said, shown.said
    assert "is black" in show(saved(logo("whitesmoke"), "PNG")).said
    assert "try --background=black" in show(saved(logo("white"), "PNG"), background=WHITE).said
    shows(saved(logo("black"), "PNG"), dots(ink()), "a dark logo")


def test_thin_lines_that_vanish_get_advice_that_works() -> None:
    for paper, pen in ("white", "black"), ("black", "white"):
        picture = Image.new("L", (10 * WIDTH, 10 * HEIGHT), paper)
        ImageDraw.Draw(picture).line((0, 325, 10 * WIDTH, 325), pen)
        said = show(saved(picture, "PNG"), threshold=128).said
        assert "nothing shows" in said, said
        wanted = Image.new("L", SIZE, paper)
        ImageDraw.Draw(wanted).line((0, 32, WIDTH, 32), pen)
        shows(saved(picture, "PNG"), dots(wanted), pen,
              threshold=int(said.split("--threshold=")[1]))


def test_a_48_megapixel_photograph_shows() -> None:
    photo = Image.new("RGB", (8000, 6000), "white")
    photo.paste("navy", (0, 0, 4000, 6000))
    wanted = show(saved(photo.resize((800, 600), Image.Resampling.NEAREST), "PNG"),
                  threshold=128).frames[0]
    shows(saved(photo, "JPEG", progressive=True, subsampling=0), wanted, "JPEG", threshold=128)
    shows(saved(photo, "TIFF", compression="packbits"), wanted, "TIFF", threshold=128)


def test_past_the_limit_nothing_is_decoded() -> None:
    side = 9000
    tags = {256: side, 257: side, 258: 8, 259: 32773, 262: 1, 273: 8, 278: side, 279: 2}
    tiff = b"II*\0" + struct.pack("<IH", 8, len(tags)) + b"".join(
        struct.pack("<HHII", tag, 4, 1, value) for tag, value in tags.items()) + bytes(4)
    for data in (tiff, b"GIF89a" + struct.pack("<HH3x", side, side) + b",",
                 b"BM" + struct.pack("<I4xIIiiHH24x", 0, 54, 40, side, side, 1, 24),
                 f"#define a_width {side}\n#define a_height {side}\n"
                 "static char a_bits[] = {\n0x00 };".encode()):
        refused(data + bytes(64), "too large: 9000x9000 pixels", mebibytes=64)

    # A screen of one pixel, with a frame of four thousand million
    refused(b"GIF89a\1\0\1\0\x80\0\0" + bytes(6) + b",\0\0\0\0\xff\xff\xff\xff\0\2\2\x44\1\0;",
            "not a usable GIF file", mebibytes=4096)


def test_a_screenshot_has_every_dot() -> None:
    def screenshot(kind: str) -> bytes:
        return subprocess.check_output([PROBE, "save", kind, "-"], input=saved(ink(), "PNG"))

    for kind in "png", "pbm":
        picture = Image.open(io.BytesIO(screenshot(kind)))
        same((picture.size, dots(picture)), (SIZE, dots(ink())), kind)
    rows = [row[1:-1] for row in screenshot("text").decode().splitlines()[1:-1]]
    same("".join(row.translate(str.maketrans(" ▄▀█", half))
                 for row in rows for half in ("..##", ".#.#")), dots(ink()))


def test_another_format_is_named_with_a_command() -> None:
    for name, data, command in (
            ("WebP", saved(ink(), "WEBP"), "convert"), ("PDF", saved(ink(), "PDF"), "pdftoppm"),
            ("JPEG 2000", saved(ink(), "JPEG2000"), "convert"),
            ("TGA", saved(ink(), "TGA"), "convert"), ("PCX", saved(ink(), "PCX"), "convert"),
            ("HEIC", b"\0\0\0\x18ftypheic", "convert"), ("video", b"\0\0\0 ftypisom", "ffmpeg"),
            ("SVG", b'<?xml version="1.0"?>\n<svg xmlns="">', "rsvg-convert")):
        refused(data, f"cannot read {name} files")
        refused(data, f"\n  {command} ")
    refused(b"PK\3\4", "is not a PNG, JPEG")

    path = "-it's $(here).gz"
    Path(path).write_bytes(gzip.compress(saved(ink(), "PNG")))
    command = show(b"", path=path).said.splitlines()[-1]
    piped = subprocess.check_output(["bash", "-c", "lcdctl() { cat; }; " + command])
    shows(piped, dots(ink()), command)
