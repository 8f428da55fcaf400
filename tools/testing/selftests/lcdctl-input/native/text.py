# SPDX-License-Identifier: GPL-2.0-only
"""Decoding, line ends, numbers and PSF files."""

import array
import fcntl
import gzip
import os
import select
import struct
import subprocess
import termios
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from common import HUNG_SECONDS, PROBE, same


def probe(what: str, data: bytes, *words: str) -> "subprocess.CompletedProcess[bytes]":
    return subprocess.run([PROBE, what, *(words or "-")], input=data, capture_output=True,
                          timeout=HUNG_SECONDS)


def lines(what: str, given: list[str]) -> list[str]:
    return probe(what, "\n".join(given).encode()).stdout.decode().splitlines()


def test_numbers_as_people_write_them() -> None:
    numbers = {
        "42": "42", " 42% ": "42%", "42\u00a0%": "42%", "21,5": "21.5", "-.5": "-0.5",
        "-,5": "-0.5", "+7": "7", "\u22123,25": "-3.25", "1e2": "100", "5.": "5", "\t8\t": "8",
        "1.234": "1.234", "0,125": "0.125", "1234,567": "1234.567", "1,234.5": "1234.5",
        "1.234,5": "1234.5", "1 234,5": "1234.5", "1\u202f234": "1234", "1’234": "1234",
        "1,234,567": "1234567", "1.234.567": "1234567", "21.5°C": "21.5", "70 ℉": "70",
        '"12,5 %"': "12.5%", "４２％": "42%",
    }
    same(dict(zip(numbers, lines("numbers", list(numbers)))), numbers)

    others = ["N/A", "nan", "inf", "1e999", "-", "%", "42%%", "12:30", "3/4", "1.5k", "1 2",
              "1,2,3", "1.2.3", "12 34", "4*", "2026-12-20", "9" * 200]
    same(lines("numbers", others), ["not a number such as 42 or 21.5"] * len(others))
    for line in lines("numbers", ["1,234", "-12,500 %"]):
        assert "with a decimal point, or with no comma" in line, line


def next_line(child: "subprocess.Popen[bytes]") -> str:
    assert child.stdout and select.select([child.stdout], [], [], HUNG_SECONDS)[0]
    return child.stdout.readline().decode().rstrip("\n")


def trickle(child: "subprocess.Popen[bytes]", data: bytes) -> None:
    """Each byte is read before the next is written."""
    assert child.stdin
    for byte in data:
        child.stdin.write(bytes([byte]))
        unread = array.array("i", [1])
        while unread[0] and child.poll() is None:
            time.sleep(0.001)
            fcntl.ioctl(child.stdin, termios.FIONREAD, unread)


def test_a_line_comes_at_its_end_however_the_bytes_are_cut() -> None:
    for encoding, mark in (("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16le", "\ufeff"),
                           ("utf-32le", "\ufeff"), ("utf-16be", ""), ("cp1251", "")):
        option = [] if mark or encoding == "utf-8" else [encoding]
        with subprocess.Popen([PROBE, "lines", "-", *option], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0) as child:
            for text, wanted in ((mark + "Я\r", ["Я"]), ("\nb\r\r\nc\n", ["b", "c"]),
                                 ("\n€\r\rd\n", ["", "€", "", "d"])):
                trickle(child, text.encode(encoding))
                same([next_line(child) for _ in wanted], wanted, encoding)
        same(child.returncode, 0)


def test_a_log_outlives_bad_bytes_and_has_no_limit() -> None:
    done = probe("follow", b"K\xfcche\n\0\0ok\xff\n" + (b"x" * 999 + b"\n") * 1100 + b"end")
    got = done.stdout.decode().splitlines()
    same((done.returncode, got[:2], got[-1], len(got)), (0, ["K?che", "ok?"], "end", 1103))
    same(done.stderr.count(b"\n"), 1, done.stderr)
    same(probe("follow", b"\xff\xfe\0\xdca\0\n\0").stdout, b"?a\n", "half a surrogate pair")


@contextmanager
def following(how: str, path: Path) -> Iterator["subprocess.Popen[bytes]"]:
    with subprocess.Popen([PROBE, how, path], stdout=subprocess.PIPE, bufsize=0) as child:
        try:
            yield child
        finally:
            child.kill()


def test_a_followed_file_may_grow_and_be_rotated() -> None:
    log = Path("log")
    log.write_text("the first line\n")
    with following("follow", log) as child:
        same(next_line(child), "the first line")
        with log.open("a") as file:
            file.write("grown\n")
        same(next_line(child), "grown")
        log.write_text("emptied\n")
        same(next_line(child), "emptied")
        os.rename(log, "log.1")
        log.write_text("renamed, and longer\n", "utf-16")
        same(next_line(child), "renamed, and longer")


def test_a_followed_file_may_be_refilled_between_two_reads() -> None:
    title = Path("title")
    title.write_text("Artist - Song 1\nan unfinished li")
    with following("display", title) as child:
        same(next_line(child), "Artist - Song 1")
        same(next_line(child), "an unfinished li...")
        for text in ("Another artist - and a much longer song",
                     "Some new name! - and a much longer song"):
            with title.open("r+") as file:
                file.write(text + "\n")
            same(next_line(child), text)


def test_a_followed_title_needs_no_newline() -> None:
    title = Path("title")
    title.write_text("Song one")
    with following("display", title) as child:
        same(next_line(child), "Song one...")
        title.write_text("Second song")
        same(next_line(child), "Second song...")


def test_a_bad_character_is_one_question_mark() -> None:
    for data, wanted in ((b"Bj\xf6rk", "Bj?rk"), (b"caf\xe9", "caf?"), (b"\xe9t\xe9", "?t?"),
                         ("日本".encode()[:-1], "日?"), ("日本".encode()[1:], "?本"),
                         ("a😀".encode()[:-1] + b"\n", "a?"), (b"Song\0\0\0\0\n", "Song"),
                         (b"OK\0\n", "OK")):
        done = probe("page", data, "rom=japanese")
        same(done.stdout.decode().split()[0], wanted, data)
        assert b"standard input" in done.stderr, data
    done = probe("page", "title".encode("utf-16le"))
    same((done.returncode, done.stdout), (1, b""), "UTF-16 is still refused")


def test_fonts_of_both_versions() -> None:
    glyphs = bytes([0x80, 0x01, 0xf0, 0x0f])
    one = b"\x36\x04\2\2" + glyphs.ljust(512, b"\0") + \
        "?\uffffeCЖ\ufffex\u0301\uffff".encode("utf-16le")
    two = struct.pack("<8I", 0x864ab572, 0, 32, 1, 2, 2, 2, 8) + glyphs + \
        b"?\xffeC\xd0\x96\xfex\xcc\x81\xff"
    for font in one, two, gzip.compress(two):
        Path("font").write_bytes(font)
        for letter in "eCЖ":
            same(probe("font", b"", "font", letter).stdout, b"####....\n....####\n", letter)
        same(probe("font", b"", "font", "?").stdout, b"#.......\n.......#\n")
        same(probe("font", b"", "font", "x").stdout, b"........\n........\n", "part of a sequence")
    for font in b"", one[:100], two[:33], b"text" * 100:
        Path("font").write_bytes(font)
        assert b"is not a whole PSF font" in probe("font", b"", "font", "e").stderr, font
