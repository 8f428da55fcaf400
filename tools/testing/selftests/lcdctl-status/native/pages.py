# SPDX-License-Identifier: GPL-2.0-only
"""Runs each test_ function in a folder that stands for a machine's root, and prints TAP."""

import os
import re
import subprocess
import sys
import tempfile
import textwrap
import threading
import traceback
from pathlib import Path

SAMPLE = Path(__file__).parent.parent / "samples/version-1.conf"
MANUAL = Path(__file__).parents[5] / "Documentation/status.rst"
# Only a hung program takes this long.
HUNG_SECONDS = 120

MACHINE = {
    "proc/sys/kernel/hostname": "raspberrypi.example.org\n",
    "proc/stat": "cpu  100 0 100 800 0 0 0 0 0 0\ncpu0 100 0 100 800 0 0 0 0 0 0\n",
    "proc/loadavg": "0.42 0.30 0.25 1/100 999\n",
    "proc/meminfo": "MemTotal: 4000000 kB\nMemFree: 100 kB\nMemAvailable: 3000000 kB\n",
    "proc/uptime": "273600.50 1000.00\n",
    "sys/class/thermal/thermal_zone0/type": "cpu-thermal\n",
    "sys/class/thermal/thermal_zone0/temp": "48686\n",
}

SAMPLE_SCREENS = [
    "5s: raspberrypi up 3d 4h|Room 21.5°C||",
    "10s centred: |Grüße = #1 [ok] {x}||",
    "5s centred: *0.42||load",
    "5s: Fan\xa0<75> 75%|<25>|[#] {\\}|  indented",
]


def same(got: object, wanted: object, what: object = "") -> None:
    assert got == wanted, f"{what!r}: got {got!r}, wanted {wanted!r}"


def put(files: dict[str, str]) -> None:
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


def probe(pages: str | bytes | None, size: str = "20x4") -> subprocess.CompletedProcess[str]:
    command = [os.environ["PROBE"], os.getcwd(), *size.split("x")]
    if pages is not None:
        Path("pages.conf").write_bytes(pages.encode() if isinstance(pages, str) else pages)
        command.append("pages.conf")
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=HUNG_SECONDS)


def screens(pages: str | bytes | None, size: str = "20x4") -> list[str]:
    done = probe(pages, size)
    same(done.returncode, 0, done.stderr)
    return done.stdout.split("\n")[:-1]


def row(text: str, values: str = "") -> str:
    """Returns what one row shows, or nothing if it is left out."""
    return "".join(screens(f"[page]\n{text}\n[values]\n{values}", "40x1")).removeprefix("5s: ")


def test_facts_are_those_of_the_machine() -> None:
    same(row("{host} {load} {temperature} {memory} {memory_free}"),
         "raspberrypi 0.42 49°C 25% 2.9G")
    for seconds, text in (59, "0 min"), (3599, "59 min"), (3660, "1h 1m"), (34300000, "396d 23h"):
        put({"proc/uptime": f"{seconds}.99 0.00\n"})
        same(row("{uptime}"), text)
    for kib, text in (0, "0.0K"), (1023, "1.0M"), (10200, "10M"), (524288, "512M"):
        put({"proc/meminfo": f"MemTotal: 9000000 kB\nMemAvailable: {kib} kB\n"})
        same(row("{memory_free}"), text)


def test_the_disk_is_as_full_as_df_says() -> None:
    percent = subprocess.check_output(["df", "--output=pcent", "."], text=True).split()[1]
    # df rounds up, and other programs write meanwhile.
    assert abs(int(row("{disk}")[:-1]) - int(percent[:-1])) <= 2
    free = row("{disk_free}")
    kib = int(subprocess.check_output(["df", "-k", "--output=avail", "."], text=True).split()[1])
    assert 0.5 < float(free[:-1]) * 1024 ** "KMGT".index(free[-1]) / kib < 2, (free, kib)


def test_a_busy_machine_fits_on_a_16x2() -> None:
    put({"proc/loadavg": "10.42 0.30 0.25 1/100 999\n"})
    load = re.search("Load.*", "\n".join(screens(None, "16x2")))
    assert load and len(load[0]) <= 16, load


def test_the_cpu_is_busy_unless_idle_or_waiting() -> None:
    def give_two_readings() -> None:
        for name, ticks in ("next", "100 0 100 800 0 0 0 0"), ("last", "110 5 110 850 20 1 2 2"):
            with open("proc/stat", "w") as pipe:
                os.mkfifo(name)
                os.replace(name, "proc/stat")
                pipe.write(f"cpu  {ticks} 77 0\n")

    os.unlink("proc/stat")
    os.mkfifo("proc/stat")
    threading.Thread(target=give_two_readings, daemon=True).start()
    same(row("{bar cpu} {cpu}"), "<30> 30%")


def test_the_temperature_is_that_of_the_cpu() -> None:
    zones = "sys/class/thermal/thermal_zone"
    put({zones + "0/type": "acpitz\n", zones + "0/temp": "-5200\n"})
    same(row("{temperature}"), "-5°C")
    put({"sys/class/hwmon/hwmon0/name": "nvme\n", "sys/class/hwmon/hwmon0/temp1_input": "33000\n",
         "sys/class/hwmon/hwmon1/name": "k10temp\n",
         "sys/class/hwmon/hwmon1/temp1_input": "55000\n"})
    same(row("{temperature}"), "55°C")
    put({zones + "1/type": "x86_pkg_temp\n", zones + "1/temp": "61000\n"})
    same(row("{temperature}"), "61°C")


def test_what_a_machine_lacks_is_left_out() -> None:
    sizes = "8x2", "12x4", "16x1", "16x2", "20x4", "40x4", "16x8"
    for size in sizes:
        assert "49°C" in "".join(screens(None, size)), size
    os.unlink("sys/class/thermal/thermal_zone0/temp")
    os.unlink("proc/meminfo")
    for size in sizes:
        shown = "".join(screens(None, size))
        assert not re.search("Temp|°|Mem", shown), shown
        assert "raspberrypi" in shown and "CPU" in shown and "3d 4h" in shown, shown


def test_the_first_version_of_the_format() -> None:
    same(screens(SAMPLE.read_text()), SAMPLE_SCREENS)


def test_the_file_works_as_people_save_it() -> None:
    text = SAMPLE.read_text()
    tabbed = re.sub(r"(?m)^(\S+) = (\S+) ", r"\1\t=\t\2\t", text)
    tabbed = tabbed.replace("[page ", "[page\t").replace("} up ", "}\tup\t")
    variants = {
        "CR LF": text.replace("\n", "\r\n").encode(),
        "CR": text.replace("\n", "\r").encode(),
        "byte-order mark": text.encode("utf-8-sig"),
        "UTF-16": text.replace("\n", "\r\n").encode("utf-16"),
        "tabs": tabbed.encode(),
        "indented": textwrap.indent(text, " \t").encode(),
        "blanks at the end": text.replace("\n", " \t\n").encode(),
        "no last newline": text.rstrip().encode(),
    }
    for name, variant in variants.items():
        same(screens(variant), SAMPLE_SCREENS, name)


def test_an_escaped_space_may_end_a_row() -> None:
    same(row("a\\  "), "a ")
    same(row("a\\\\ "), "a\\")


def test_a_mistake_is_named_with_its_line() -> None:
    mistakes: dict[str | bytes, str] = {
        "# Mine\n{host}": "line 2: a line [page] or [values] must come before",
        "[page]\nx\n[pgae]": "line 3: a heading is [page] or [values]",
        "[page\nx": "line 1: the heading has no ']'",
        "[page] {host}": "line 1: '{host}' must be on a line of its own",
        "[page 0]\nx": "line 1: the seconds must be a whole number from 1",
        "[page 2.5]\nx": "line 1: the seconds must be a whole number",
        "[page left]\nx": "line 1: this heading takes seconds, centre or big, not 'left'",
        "\n[page]\n\n[page]\nx": "line 2: this page has no rows",
        "[page]\r\n\r\n{hots}\r\nx\r\n": "line 3: there is no field {hots}",
        "[page]\n{host": "line 2: a '{' is not closed",
        "[page]\nhost}": "line 2: a '}' has no '{'",
        "[page]\n{}": "line 2: a field is {NAME} or {bar NAME}",
        "[page]\n{cpu bar}": "line 2: a field is {NAME} or {bar NAME}, not '{cpu bar}'",
        "[page]\n{bar host}": "line 2: {host} is not a number",
        "[page]\n{bar cpu}{bar disk}": "line 2: a row may have only one bar",
        "[page]\none\\ntwo": "line 2: to show a backslash",
        "[values]\nroom": "line 2: a value is 'NAME = file PATH' or",
        "[values]\nmy room = file /x": "line 2: a name has only",
        "[values]\nx = date": "line 2: after '=' comes 'file' or 'command', not 'date'",
        "[values]\nx = file ~/x": "line 2: give the file's whole path",
        "[values]\nx = command": "line 2: the command is missing",
        "[values]\nx = file /a\nX = file /b": "line 3: there is already a value called 'X'",
        "[values]\n" + "".join(f"v{i} = file /a\n" for i in range(65)): "line 66: a file may have",
        "[page]\nGrüße".encode("cp1252"): "line 2: byte 0xfc is not UTF-8",
        "# Nothing yet\n": "has no [page]",
    }
    for text, message in mistakes.items():
        done = probe(text)
        same((done.returncode, done.stdout), (1, ""), text)
        assert "pages.conf" in done.stderr and message in done.stderr, (text, done.stderr)


def test_a_value_is_the_first_line_with_text() -> None:
    put({"note": "\ufeff\r\n  21,5 °C \r\nmore\r\n"})
    same(row("({x}) {bar x}", f"x = file {os.getcwd()}/note"), "(21,5 °C)<22>")
    same(row("{x}", r"x = command printf '\033[1;31mred\033[0m \033]0;title\007\377'"), "red ?")
    same(row("{x}", r"x = command printf ' \n\t\nhello\n'"), "hello")
    same(row("({x}){load}", "x = command echo ' '"), "()0.42")
    same(row("{x}", "x = command yes"), "y")
    same(row("{x}", "x = command yes | tr -d '\\n'"), "y" * 200)
    same(row("{x}", "x = command yes | head -c 200000 >&2; echo done"), "done")
    same(row("{x}", "x = command cat; echo read nothing"), "read nothing")
    same(row("{host}", "host = command echo mine"), "mine")


def test_a_failure_shows_and_is_explained() -> None:
    failures = {
        "command echo half; exit 3": "exit status 3",
        "command no-such-program": "not found",
        "command kill -KILL $$": "Killed",
        "file /no/such/file": "No such file",
    }
    for source, message in failures.items():
        done = probe(f"[page]\nA {{bar x}}\n{{host}}\n[values]\nx = {source}", "20x2")
        same(done.stdout, "5s: A ?|raspberrypi\n", source)
        assert "cannot get {x}" in done.stderr and message in done.stderr, done.stderr


def test_a_value_that_no_page_shows_is_not_fetched() -> None:
    same(row("{x}", "x = command sleep 0.2; echo 1\ny = command touch ran"), "1")
    assert not os.path.exists("ran")


def test_rows_that_do_not_fit_take_more_screens() -> None:
    same(screens("[page]\na\nb\n\nc\n", "16x2"), ["5s: a|b", "5s: c|"])
    same(screens("[page big]\n1\nb\n", "16x2"), ["5s: *1", "5s: b|"])
    same(screens("[page big]\n1\n", "16x1"), ["5s: 1"])
    same(screens("[page]\nMemory {bar memory} {memory}\n", "12x1"), ["5s: Memory  25%"])


def test_the_examples_in_the_manual_are_valid() -> None:
    examples = re.findall(r"(?m)^    [#\[].*\n(?:    .*\n|\n)*", MANUAL.read_text())
    assert len(examples) >= 2
    for example in examples:
        # The examples' commands are not for this machine.
        assert screens(re.sub("= command .*", "= command echo 1", example)), example


def main() -> bool:
    tests = [(name[len("test_"):], test) for name, test in globals().items()
             if name.startswith("test_")]
    failed = False

    print(f"1..{len(tests)}")
    for number, (name, test) in enumerate(tests, 1):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            put(MACHINE)
            try:
                test()
                print(f"ok {number} {name}", flush=True)
            except Exception:
                failed = True
                print(textwrap.indent(traceback.format_exc(), "# "), end="")
                print(f"not ok {number} {name}", flush=True)
    return failed


sys.exit(main())
