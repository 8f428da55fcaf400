# SPDX-License-Identifier: GPL-2.0-only
"""lcdctl builds without any of its libraries, and a feature that is left out says so."""

import gzip
import os
import re
import subprocess
from pathlib import Path

from PIL import Image  # type: ignore

from common import HUNG_SECONDS, SOURCES, USUAL_FONT, same

OBJECTS = os.environ["PROGRAMS"] + "-bare"
PROBE_MK = os.path.abspath("probe.mk")
EXIF_ORIENTATION = 0x112
PICTURE = ["0", "0", "0", "0"]

# Each library's package, a header of it, and the input and arguments of a probe that needs it
LIBRARIES = {
    "PNG": ("libpng-dev", "png.h", "", ["picture", "a.png", *PICTURE]),
    "JPEG": ("libjpeg-dev", "jpeglib.h", "", ["picture", "a.jpg", *PICTURE]),
    "EXIF": ("libexif-dev", "libexif/exif-data.h", "", ["picture", "turned.png", *PICTURE]),
    "NETPBM": ("libnetpbm-dev", "netpbm/pam.h", "", ["picture", "a.pgm", *PICTURE]),
    "PIXBUF": ("libgdk-pixbuf-2.0-dev", "gdk-pixbuf/gdk-pixbuf.h", "",
               ["picture", "a.gif", *PICTURE]),
    "PANGO": ("libpango1.0-dev", "pango/pangoft2.h", "北", ["page", f"font={USUAL_FONT}"]),
    "FRIBIDI": ("libfribidi-dev", "fribidi/fribidi.h", "אב", ["page", f"font={USUAL_FONT}"]),
    "UNISTRING": ("libunistring-dev", "unigbrk.h", "e\u0301", ["page"]),
    "ZLIB": ("zlib1g-dev", "zlib.h", "", ["font", "a.psf.gz", "A"]),
}


def make(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["make", "-s", f"-j{os.cpu_count()}", "-C", SOURCES, "-f", "Makefile",
                           "-f", PROBE_MK, f"HERE={os.path.dirname(PROBE_MK)}", f"O={OBJECTS}",
                           "CFLAGS=-O0 -Werror", *words], capture_output=True, text=True)


def build(*words: str) -> str:
    done = make(*words, f"{OBJECTS}/probe")
    same(done.returncode, 0, done.stderr)
    return done.stderr


def as_if_not_installed() -> list[str]:
    """Returns arguments for make with which any use of a library's header fails."""
    for _, header, _, _ in LIBRARIES.values():
        Path("absent", header).parent.mkdir(parents=True, exist_ok=True)
        Path("absent", header).write_text("#error not installed\n")
    return [f"CPPFLAGS=-I{os.path.abspath('absent')}", "PKG_CONFIG=false", "TIC=absent"]


def probe(text: str, *words: str) -> subprocess.CompletedProcess[str]:
    done = subprocess.run([f"{OBJECTS}/probe", *words], input=text, capture_output=True,
                          encoding="utf-8", errors="replace", timeout=HUNG_SECONDS)
    assert done.returncode >= 0, (words, done.returncode)
    return done


def write_samples() -> None:
    picture = Image.new("L", (8, 4))
    for name in "a.png", "a.jpg", "a.pgm", "a.gif":
        picture.save(name)
    exif = Image.Exif()
    exif[EXIF_ORIENTATION] = 6
    picture.save("turned.png", exif=exif)
    Path("a.psf.gz").write_bytes(gzip.compress(Path(USUAL_FONT).read_bytes()))


def packages_asked_for() -> set[str]:
    """Tries every feature. Each must either work in silence, or name what it lacks."""
    packages = set()
    for _, _, text, words in LIBRARIES.values():
        done = probe(text, *words)
        named = re.findall(r"install (\S+) and build it again with WITH_(\w+)=yes", done.stderr)
        assert named or (done.returncode, done.stderr) == (0, ""), (words, done.stderr)
        for package, option in named:
            same(package, LIBRARIES[option][0])
            packages.add(package)
    return packages


def test_lcdctl_builds_where_no_library_is_installed() -> None:
    said = build(*as_if_not_installed(), "all")
    same(set(re.findall(r"it is in (\S+)", said)), {row[0] for row in LIBRARIES.values()})
    headers = subprocess.check_output(["readelf", "--dynamic", f"{OBJECTS}/lcdctl"], text=True)
    assert set(re.findall(r"\[(lib\w+)\.so", headers)) <= {"libc", "libm", "libdl"}, headers

    plain = probe("Küche 21°C", "page")
    same((plain.stdout.split("\n")[0].rstrip(), plain.stderr), ("Küche 21°C", ""))
    panel = probe("Hello", "page", f"font={USUAL_FONT}")
    assert "#" in panel.stdout and not panel.stderr, panel
    wrapped = probe("a sentence that is longer than a row", "page", "wrap").stdout
    same([row.rstrip() for row in wrapped.split("\n")[:2]],
         ["a sentence that is", "longer than a row"])

    # EXIF data and right-to-left text are found only through other libraries.
    write_samples()
    same(packages_asked_for(),
         {row[0] for name, row in LIBRARIES.items() if name not in ("EXIF", "FRIBIDI")})


def test_each_library_can_be_turned_off_alone() -> None:
    write_samples()
    for name, (package, _, _, _) in LIBRARIES.items():
        same(build(f"WITH_{name}=no"), "", name)
        same(packages_asked_for(), {package}, name)


def test_a_library_that_was_asked_for_must_be_there() -> None:
    done = make(*as_if_not_installed(), "WITH_ALL=yes", "WITH_JPEG=no", "all")
    assert done.returncode, done
    same(set(re.findall(r"install (\S+), or build", done.stderr)),
         {row[0] for name, row in LIBRARIES.items() if name != "JPEG"})
    done = make("WITH_PNG=0", "all")
    assert done.returncode and "WITH_PNG must be yes, no or auto" in done.stderr, done


def test_the_environment_turns_no_library_off() -> None:
    os.environ.update(WITH_ALL="no", WITH_ZLIB="no")
    try:
        build()
    finally:
        del os.environ["WITH_ALL"], os.environ["WITH_ZLIB"]
    write_samples()
    same(packages_asked_for(), set())


def test_the_packages_are_built_with_every_library() -> None:
    needed = subprocess.check_output([f"{SOURCES}/../install/build-dependencies"], text=True)
    same({row[0] for row in LIBRARIES.values()} - set(needed.split()), set())
