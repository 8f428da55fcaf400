# SPDX-License-Identifier: GPL-2.0-only
"""What lcdctl prints cannot control the terminal, whatever it quotes."""

import gzip
import os
import pty
import subprocess
import tty
from pathlib import Path

from common import HUNG_SECONDS, LCDCTL, PROBE, same

READABLE = "a\\b ~ \u00a0é Û ж € 日本 \ud7ff 😀 \U0010ffff".encode()
# These are C0 without newline and tab, DEL, C1 as bytes and as UTF-8, and then malformed UTF-8:
# Latin-1, a cut character, overlong forms of ESC and CSI, a surrogate, and one beyond Unicode.
UNSAFE = ([bytes([code]) for code in (*range(1, 32), *range(127, 160)) if code not in b"\n\t"]
          + [chr(code).encode() for code in range(128, 160)]
          + [b"\xe9", b"\xe2\x82", b"\xc0\x9b", b"\xe0\x82\x9b", b"\xf0\x80\x82\x9b",
             b"\xed\xa0\x9b", b"\xf4\x90\x80\x9b"])


def escaped(data: bytes) -> bytes:
    return b"".join(b"\\x%02x" % byte for byte in data)


RAW = b" ".join([*UNSAFE, READABLE])
SHOWN = b" ".join([*map(escaped, UNSAFE), READABLE])


def stderr_of(*words: str | bytes) -> bytes:
    return subprocess.run(words, capture_output=True, timeout=HUNG_SECONDS).stderr


def test_a_bad_argument_stays_text() -> None:
    raw, shown = RAW + b"\n\t", SHOWN + escaped(b"\n\t")
    for words in ([raw], [b"help", raw], [b"text", b"--" + raw], [b"clear", raw],
                  [b"image", b"--scale", raw, b"file"], [b"image", b"-t", raw, b"file"]):
        said = stderr_of(LCDCTL, *words)
        assert shown + b"'\nTry 'lcdctl" in said, said


def test_a_file_name_stays_text() -> None:
    wanted = b"probe: \\x0a/" + SHOWN + b": No such file or directory\n"
    same(stderr_of(PROBE, "picture", b"\n/" + RAW, "0", "0", "0", "0"), wanted)
    same(stderr_of(PROBE, "lines", b"\n/" + RAW), wanted)


def test_what_a_library_quotes_from_a_file_stays_text() -> None:
    Path("bad.pam").write_bytes(b"P7\n\x1b[2J\x9b 1\nENDHDR\n")
    said = stderr_of(PROBE, "picture", "bad.pam", "0", "0", "0", "0")
    assert b"\\x1b[2J" in said and said.isascii() and b"\x1b" not in said, said


def test_advice_for_an_odd_file_name_can_be_pasted() -> None:
    name = b"-\x1b[2Jab\n'\\x41 $(\xe9) \xc3\xa9.gz"
    Path(os.fsdecode(name)).write_bytes(gzip.compress(b"the picture"))
    command = stderr_of(PROBE, "picture", name, "0", "0", "0", "0").splitlines()[-1]
    assert command.decode().isprintable(), command
    same(subprocess.check_output([b"bash", b"-c", b"lcdctl() { cat; }; " + command]),
         b"the picture", command)


def test_standard_output_is_escaped_only_on_a_terminal() -> None:
    data = b"\0\x1b[K\t" + RAW + b"\n"
    same(subprocess.check_output([PROBE, "echo"], input=data), data)

    master, terminal = pty.openpty()
    tty.setraw(terminal)
    subprocess.run([PROBE, "echo"], input=data, stdout=terminal, timeout=HUNG_SECONDS)
    os.close(terminal)
    with open(master, "rb") as screen:
        same(screen.readline(), b"\\x00\\x1b[K\t" + SHOWN + b"\n")
