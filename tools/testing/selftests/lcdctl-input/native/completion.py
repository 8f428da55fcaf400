# SPDX-License-Identifier: GPL-2.0-only
"""Presses Tab in a real, interactive bash."""

import os
import pty
import re
import select
import subprocess
from pathlib import Path

from common import HUNG_SECONDS, LCDCTL, SOURCES, same

# Ctrl-T prints the line as it stands, and empties it. This host has no displays to list.
SETUP = f"""
bind -x '"\\C-t": printf "<<%s>>" "$READLINE_LINE"; READLINE_LINE='
lcdctl() {{ if [ "$1" = list ]; then printf 'lcd0\\nfb1\\n'; else {LCDCTL} "$@"; fi; }}
. {SOURCES}/completion.bash
"""


def completed(typed: list[str]) -> list[str]:
    Path(".rc").write_text(SETUP)
    ours, theirs = pty.openpty()
    seen = ""
    with subprocess.Popen(["bash", "--rcfile", ".rc", "-i"], stdin=theirs, stdout=theirs,
                          stderr=theirs, start_new_session=True,
                          env={"PATH": os.environ["PATH"], "TERM": "dumb"}) as bash:
        try:
            for count, keys in enumerate(typed):
                os.write(ours, f"lcdctl {keys}\t\x14".encode())
                while seen.count(">>") <= count:
                    assert select.select([ours], [], [], HUNG_SECONDS)[0], seen
                    seen += os.read(ours, 4096).decode()
        finally:
            bash.kill()
    return re.findall("<<lcdctl (.*?)>>", seen)


def test_tab_completes_commands_options_and_values() -> None:
    Path("my logo.png").touch()
    Path("folder").mkdir()
    cases = {
        "backl": "backlight ", "--v": "--version ", "help ima": "help image ",
        "text --foll": "text --follow ", "text --dev": "text --device=",
        "text --row=": "text --row=",
        "text --device=l": "text --device=lcd0 ", "clear -d f": "clear -d fb1 ",
        "text -e koi8-u": "text -e koi8-u ", "text --font=4": "text --font=4x6 ",
        "image --scale=s": "image --scale=stretch ", "image -b b": "image -b black ",
        "image my": "image my\\ logo.png ", "image my\\ l": "image my\\ logo.png ",
        "image -n fo": "image -n folder/", "text --file=my": "text --file=my\\ logo.png ",
        "image --scale=fit my": "image --scale=fit my\\ logo.png ",
        "screens": "screenshot ", "text --wr": "text --wrap ",
        "screenshot --format=pn": "screenshot --format=png ",
        "backlight of": "backlight off ", "text my": "text my", "text -- --ro": "text -- --ro",
        "run -- sha256su": "run -- sha256sum ", "run -- cat fo": "run -- cat folder/",
        "nonsense --": "nonsense --",
    }
    for (typed, wanted), got in zip(cases.items(), completed(list(cases)), strict=True):
        same(got, wanted, typed)


def test_the_version_is_that_of_the_packages() -> None:
    version = Path(SOURCES, "../../debian/changelog").read_text().split()[1].strip("()")
    same(subprocess.check_output([LCDCTL, "--version"], text=True), f"lcdctl {version}\n")
