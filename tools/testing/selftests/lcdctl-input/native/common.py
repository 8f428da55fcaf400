# SPDX-License-Identifier: GPL-2.0-only
"""What the host's tests share."""

import os
import subprocess
from dataclasses import dataclass

PROBE = os.environ["PROGRAMS"] + "/probe"
LCDCTL = os.environ["PROGRAMS"] + "/lcdctl"
SOURCES = os.environ["SOURCES"]
SMALL_FONT = f"{SOURCES}/../../build/fonts/bolymin-4x6.psf"
USUAL_FONT = f"{SOURCES}/../../build/fonts/bolymin-6x8.psf"
# Only a hung program takes this long.
HUNG_SECONDS = 120


def same(got: object, wanted: object, what: object = "") -> None:
    assert got == wanted, f"{what!r}: got {got!r}, wanted {wanted!r}"


@dataclass
class Page:
    rows: list[str]
    said: str


def page(text: str | bytes, *settings: str) -> Page:
    """Lays the text out as probe_page() does. Blanks at the end of each row are left off."""
    done = subprocess.run([PROBE, "page", *settings], capture_output=True, timeout=HUNG_SECONDS,
                          input=text.encode() if isinstance(text, str) else text)
    assert done.returncode >= 0, (text[:100], settings, done.returncode)
    return Page([row.rstrip(" ") for row in done.stdout.decode().split("\n")[:-1]],
                done.stderr.decode())


def glass(text: str | bytes, *settings: str) -> str:
    """Returns the rows of a 20x4 display, with a '/' between them and no empty ones at the end."""
    return "/".join(page(text, *settings).rows).rstrip("/")
