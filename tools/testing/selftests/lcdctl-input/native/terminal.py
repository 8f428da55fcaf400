# SPDX-License-Identifier: GPL-2.0-only
"""What programs write for a terminal: escape sequences, progress, and input with no end."""

import os
import re
import resource
import subprocess
from pathlib import Path

from common import HUNG_SECONDS, PROBE, USUAL_FONT, glass, page, same
from text import next_line

MIB = 1 << 20


def output_of(command: str, terminal: str = "xterm-256color") -> bytes:
    data = subprocess.check_output(command, shell=True, env={**os.environ, "TERM": terminal})
    assert b"\x1b" in data, (command, terminal, data)
    return data


def test_what_tput_sends_vanishes() -> None:
    names = ("bold", "setaf 1", "smul", "rev", "sgr0", "cup 2 3", "home", "clear", "el", "civis",
             "cnorm", "sc", "rc", "cuu1", "cuf 3", "smcup", "rmcup", "smacs", "rmacs", "bel")
    script = "".join(f"tput {name}; printf {chr(ord('a') + i)}; " for i, name in enumerate(names))
    for terminal in "xterm-256color", "linux", "screen", "vt100", "ansi":
        same(glass(output_of(script, terminal)), "abcdefghijklmnopqrst", terminal)
    same(glass(output_of("tput oc; printf a; tput initc 1 0 500 1000; printf b", "linux")), "ab")


def test_colours_and_links_of_ls_and_grep_vanish() -> None:
    Path("folder").mkdir()
    Path("notes").write_text("an error here\nfine\n")
    same(glass(output_of("ls --color=always --hyperlink=always")), "folder/notes")
    same(glass(output_of("grep --color=always -Hn error notes")), "notes:1:an error her")


def test_a_broken_escape_sequence_loses_no_other_line() -> None:
    for text, wanted in (("a\x1b]0;title\x1b\\b", "ab"), ("a\x1bPq\x1b\\b", "ab"),
                         ("a\x1b]Pg4040ff\x1b\\b", "ab"),
                         ("a\x1b]0;no end\nb", "a?/b"), ("a\x1b[1;\nb", "a?/b"),
                         ("a\x1b[1°b", "a?°b"), ("a\n\x1b[m", "a"), ("a\x0cb\x01", "a?b?")):
        same(glass(text), wanted, text)
    same(page("1\n2\n3\n4\n\x1b[m", "follow").rows[-4:], list("1234"), "a colour at the end")


def test_return_and_backspace_redraw_one_row() -> None:
    for text, wanted in (("10%\r20%\r100%\ndone\n", "100%/done"), ("Loading\rOK\n", "OK"),
                         ("a\r\nb\r\r\nc\r", "a/b/c"), ("gone\r\x1b[K\nb", "/b"),
                         ("at 10%\b\b\b20%\b\b\b", "at 20%"), ("ab\b \b", "a"),
                         ("b\bbo\bo", "bo"), ("\b\bxe\u0301\ba", "xa"),
                         ("10%\x1b[2K\x1b[1G20%\n", "20%"), ("long\x1b[G\x1b[0Kx\n", "x"),
                         ("long\x1b[1Kx\n", "x"), ("a\x1b[10Gb\n", "ab"),
                         ("abc\b\b\x1b[K", "a"), ("one\rtwo\r\rfour\r", "one/two//four")):
        same(glass(text), wanted, text)


def test_pv_keeps_to_one_row() -> None:
    """The test holds pv's input open, so pv reports until it is closed."""
    with subprocess.Popen(["pv", "-f", "-b", "-i", "0.1"], stdin=subprocess.PIPE, bufsize=0,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as pv, \
            subprocess.Popen([PROBE, "display", "-"], stdin=pv.stderr, stdout=subprocess.PIPE,
                             bufsize=0) as child:
        assert pv.stdin and child.stdout
        with pv.stdin:
            for kibibytes in 100, 200:
                pv.stdin.write(bytes(100 << 10))
                while not (line := next_line(child)).strip().startswith(f"{kibibytes}KiB"):
                    assert line.endswith("..."), line
                assert line.endswith("..."), line
        finished = re.findall(r"(?m)^(.*[^.\n])$", child.stdout.read().decode())
        same([line.strip() for line in finished], ["200KiB"])


def test_endless_input_takes_bounded_memory() -> None:
    """Each input is larger than the address space, once it is decoded."""
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (40 * MIB, 40 * MIB))

    for unit, setting in (("x", ""), ("x", "wrap"), ("12%\r", ""), ("|\b", ""), ("line\n", ""),
                          ("\x1b]x", ""), ("\u0301", ""), ("שלום ", "big"),
                          ("é x", f"font={USUAL_FONT}")):
        done = subprocess.run([PROBE, "page", "follow", "quiet", setting], preexec_fn=limit,
                              input=unit.encode() * (12 * MIB // len(unit)), capture_output=True,
                              timeout=HUNG_SECONDS)
        same(done.returncode, 0, (unit, done.stderr))


def test_a_very_long_line_is_named_with_its_length() -> None:
    shown = page("x" * 100_000)
    same(shown.rows[0], "x" * 20)
    assert "a line of 100000 characters was cut to 20" in shown.said, shown.said
    assert "100000 characters was cut to 16384" in page("x" * 100_000, "step=1").said
