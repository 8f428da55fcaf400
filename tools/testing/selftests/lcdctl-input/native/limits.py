# SPDX-License-Identifier: GPL-2.0-only
"""Small pictures in files that could cost much memory or time, and pipes that stay open."""

import itertools
import struct
import subprocess
import zlib
from typing import Iterable

from PIL import Image  # type: ignore

from common import HUNG_SECONDS, PROBE, same
from pictures import (HEIGHT, ORIENTATION, SIZE, WIDTH, dots, ink, logo, pam, refused, saved, show,
                      shows)

MIB = 1 << 20
# The most memory that a small picture may take, in MiB
SMALL = 16
# A limit on address space must also leave room for the code of gdk-pixbuf's libraries.
SMALL_ADDRESS_SPACE = 48
PNG_HEADER_BYTES = 33
PNG_END_BYTES = 12
TURN_RIGHT = 6
SHORT, LONG, UNDEFINED = 3, 4, 7

Entry = tuple[int, int, int, int]


def directory(entries: list[Entry]) -> bytes:
    """A TIFF directory. Each entry is a tag, a type, a count, and a value or offset."""
    packed = b"".join(struct.pack("<HHII", *entry) for entry in sorted(entries))
    return struct.pack("<H", len(entries)) + packed + bytes(4)


EXIF = b"II*\0\x08\0\0\0" + directory([(ORIENTATION, SHORT, 1, TURN_RIGHT)])


def sideways(kind: str) -> bytes:
    """A picture that is upright only if EXIF is added to it."""
    return saved(ink().transpose(Image.Transpose.ROTATE_90), kind, quality=95)


def chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def marker(code: int, data: bytes) -> bytes:
    return struct.pack(">BBH", 0xff, code, len(data) + 2) + data


def insert(data: bytes, at: int, more: bytes) -> bytes:
    return data[:at] + more + data[at:]


def icon(data: bytes, size: int, gap: int = 0) -> bytes:
    return struct.pack("<3H2B6xII", 0, 1, 1, WIDTH, HEIGHT, size, 22 + gap) + bytes(gap) + data


def tiff(entries: list[Entry], more: bytes = b"") -> bytes:
    """The pixels come first, then more, and last the directory."""
    data = bytes(ink().tobytes()) + more
    tags = {256: WIDTH, 257: HEIGHT, 258: 8, 262: 1, 273: 8, 279: WIDTH * HEIGHT}
    given = {entry[0] for entry in entries}
    usual = [(tag, LONG, 1, value) for tag, value in tags.items() if tag not in given]
    return b"II*\0" + struct.pack("<I", 8 + len(data)) + data + directory(usual + entries)


def gif(frames: int, side: int = 1) -> bytes:
    frame = b"!\xf9\4\0\2\0\0\0,\0\0\0\0\1\0\1\0\0\2\2\x44\1\0"
    return b"GIF89a" + struct.pack("<HHB2x6x", side, side, 0x80) + frame * frames + b";"


def run_length_bmp() -> bytes:
    """Each row is five literal pixels, then runs of one. The header gives no size for them."""
    pixels, data = ink().tobytes(), b""
    for start in reversed(range(0, len(pixels), WIDTH)):
        row = pixels[start:start + WIDTH]
        data += b"\0\5" + row[:5] + b"\0" + b"".join(bytes([1, grey]) for grey in row[5:]) + b"\0\0"
    palette = b"".join(bytes([grey, grey, grey, 0]) for grey in range(256))
    header = struct.pack("<I4xIIiiHHI20x", 0, 54 + len(palette), 40, WIDTH, HEIGHT, 1, 8, 1)
    return b"BM" + header + palette + data + b"\0\1"


def shows_in_little_memory(file: bytes, what: object) -> None:
    """This measures the peak, since a library may carry on quietly when it meets an rlimit."""
    shown = show(file, threshold=128)
    assert shown.frames == [dots(ink())], (what, shown.said)
    assert shown.peak_mebibytes < SMALL, (what, shown.peak_mebibytes)


def through_open_pipe(pieces: Iterable[bytes], animate: bool = False) -> tuple[str, str]:
    """Returns the dots and the messages. The pipe is closed only after the program has ended."""
    words = [PROBE, "picture", "-", "0", "128", "0", str(int(animate))]
    with subprocess.Popen(words, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as child:
        assert child.stdin and child.stdout and child.stderr
        try:
            for piece in pieces:
                child.stdin.write(piece)
        except BrokenPipeError:
            pass
        child.wait(HUNG_SECONDS)
        rows = child.stdout.read().decode().split()[1:-1]
        return "".join(rows), child.stderr.read().decode()


def test_png_metadata_takes_no_memory() -> None:
    packed = zlib.compress(b"a" * 7_500_000)
    png = sideways("PNG")
    for name, data, count in ((b"zTXt", b"key\0\0" + packed, 200),
                              (b"iTXt", b"key\0\1\0\0\0" + packed, 200),
                              (b"iCCP", b"name\0\0" + packed, 200),
                              (b"tEXt", b"key\0" + b"a" * MIB, 30),
                              (b"sPLT", b"name\0\x08" + bytes(6 * 100_000), 30),
                              (b"prIv", bytes(30 * MIB), 1), (b"fdAT", bytes(20), 100_000),
                              (b"eXIf", EXIF + bytes(30 * MIB), 1)):
        for at in PNG_HEADER_BYTES, -PNG_END_BYTES:
            more = chunk(name, data) * count + (b"" if name == b"eXIf" else chunk(b"eXIf", EXIF))
            file = insert(png, at, more)
            shows_in_little_memory(file, (name, at))
        shows_in_little_memory(icon(file, len(file)), (name, "ICO"))


def test_jpeg_metadata_takes_no_memory() -> None:
    exif = marker(0xe1, b"Exif\0\0" + EXIF)
    for code, start in (0xe1, b"Exif\0\0"), (0xe1, b"http://"), (0xe2, b"ICC_PROFILE"), (0xfe, b""):
        many = marker(code, start + bytes(60_000)) * 300
        shows_in_little_memory(insert(sideways("JPEG"), 2, many + exif + many), start)


def test_what_gdk_pixbuf_would_keep_takes_no_memory() -> None:
    blocks = (b"\xff" + bytes(255)) * 120_000
    still = saved(ink(), "GIF")
    bmp = saved(ink().convert("RGB"), "BMP")
    for name, file in {
        "GIF comment": insert(still, -1, b"!\xfe" + blocks + b"\0"),
        "GIF application": insert(still, -1, b"!\xff\x0bXMP DataXMP" + blocks + b"\0"),
        "GIF spare data": insert(still, -2, blocks),
        "GIF unwanted frames": insert(still, -1, gif(100_000)[19:-1]),
        "BMP gap": bmp[:10] + struct.pack("<I", 54 + len(blocks)) + insert(bmp, 54, blocks)[14:],
        "TIFF shared tags": tiff([(tag, UNDEFINED, MIB, 8) for tag in range(60_000, 60_500)],
                                 bytes(MIB)),
        "TIFF tail": tiff([]) + blocks,
    }.items():
        shows_in_little_memory(file, name)


def test_a_part_far_larger_than_the_picture_is_refused() -> None:
    tile = [(259, SHORT, 1, 32773), (322, LONG, 1, 16384), (323, LONG, 1, 16384)]
    for file in (gif(1).replace(b"\1\0\1\0\0\2", b"\0\x40\0\x40\0\2"), tiff(tile),
                 tiff([(277, SHORT, 1, 60_000)])):
        refused(file, "far larger than the picture", mebibytes=SMALL_ADDRESS_SPACE)


def test_a_file_that_never_ends_is_refused() -> None:
    for start, repeated in ((b"\xff\xd8", marker(0xe1, bytes(60_000))),
                            (saved(ink(), "PNG")[:-PNG_END_BYTES], chunk(b"prIv", bytes(60_000)))):
        shown, said = through_open_pipe(itertools.chain([start], itertools.repeat(repeated, 7000)))
        assert not shown and "has not ended after 384 MiB" in said, said

    jpeg = saved(ink(), "JPEG", progressive=True)
    at = jpeg.index(b"\xff\xda")
    first_scan = jpeg[at:jpeg.index(b"\xff\xc4", at)]
    refused(insert(jpeg, at, first_scan * 1000), "over 1000 scans")


def test_a_long_animation_is_refused_before_its_end() -> None:
    for file, reason in (gif(10_001), "10000 frames"), (gif(100, 8000), "4000 million pixels"):
        shown, said = through_open_pipe([file[:-1]], animate=True)
        assert not shown and f"too long: the limit is {reason}" in said, said
    refused(gif(100_000), "too long", animate=True, mebibytes=SMALL_ADDRESS_SPACE)


def test_a_picture_shows_while_its_pipe_stays_open() -> None:
    black_and_white = ink().convert("1")
    plain = " ".join(map(str, ink().getdata()))
    files = [saved(ink(), kind, quality=95) for kind in ("PNG", "JPEG", "PPM", "GIF", "BMP")]
    files += [saved(logo("black"), "ICO", sizes=[(16, 16), SIZE], bitmap_format=inside)
              for inside in ("png", "bmp")]
    files += [saved(ink(), "JPEG", quality=95, progressive=True), saved(black_and_white, "PPM"),
              f"P2 {WIDTH} {HEIGHT} 255\n{plain}\n".encode(), pam([ink()], "GRAYSCALE"),
              saved(ink(), "TIFF"), saved(black_and_white, "TIFF", compression="group4"), tiff([]),
              saved(ink().point(lambda grey: 255 - grey).convert("1"), "XBM").rstrip(),
              run_length_bmp()]
    for file in files:
        same(through_open_pipe([file]), (dots(ink()), ""), file[:20])
        bytewise = (file[i:i + 1] for i in range(len(file)))
        same(through_open_pipe(bytewise), (dots(ink()), ""), file[:20])


def test_a_wrong_length_in_a_header_loses_no_pixels() -> None:
    bitmap = saved(logo("black"), "ICO", sizes=[SIZE], bitmap_format="bmp")[22:]
    shows(icon(bitmap, 100, gap=5), dots(ink()), "ICO")
    shows(tiff([(279, LONG, 1, 0)]), dots(ink()), "TIFF")
    refused(run_length_bmp()[:34] + struct.pack("<I", MIB) + run_length_bmp()[38:-500], "cut short")
