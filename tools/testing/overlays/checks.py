# SPDX-License-Identifier: GPL-2.0-only
"""Checks the built overlays, and prints the results as TAP."""

import argparse
import difflib
import re
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import boards
import cases
import devicetree
import overlay
from boards import Problems
from cases import BUSES, parameters
from devicetree import CELL_BYTES, cells
from loaders import Dtmerge

Checks = dict[str, Callable[[], Problems]]
BINDINGS = cases.DTS.parent / "Documentation/devicetree/bindings"
GPIO_BYTES = 3 * CELL_BYTES
# These belong to the overlay format, not to a binding.
FOREIGN = ("name", "target", "target-path", "clock-frequency")
# A real tree has its bus elsewhere, and may have these set already.
BUS_OWN = ("/i2c@1", "#address-cells", "#size-cells", "clock-", "status")
# The overlays that must slow their bus down to 100 kHz.
SLOW_CHIPS = ("bc1602-pcf2116", "bc1602-pcf8574")
I2C_OVERLAYS = [name for name in cases.overlay_names() if "i2c1" in parameters(name)]
I2C0_CONTROLLER = "/soc/i2c@7e205000"
NO = ("0", "n", "no", "off", "false")
YES = ("1", "y", "yes", "on", "true")
CONFIG_LINE_MAX = 98


def differences(expected: list[str], actual: list[str]) -> Problems:
    yield from difflib.unified_diff(expected, actual, "expected", "actual",
                                    lineterm="")


def targets_are_real(name: str) -> Problems:
    tree = devicetree.load(cases.dtbo(name))
    bindings = "".join(path.read_text() for path in BINDINGS.rglob("*.yaml"))
    for parameter in parameters(name):
        for target in overlay.effects(tree, parameter):
            if isinstance(target, overlay.Switch) or target.prop in FOREIGN:
                continue
            value = target.node.props.get(target.prop)
            offset = target.offset
            where = f"{parameter}: {target.prop}:{offset}"
            if value is None:
                if f"\n  {target.prop}:\n" not in bindings or offset:
                    yield f"{where} is in neither the node nor a binding"
            elif offset is None:
                continue
            elif offset % CELL_BYTES or offset >= len(value):
                yield f"{where} is no cell of the property"
            elif "gpio" in target.prop and offset % GPIO_BYTES == 0:
                yield f"{where} is a phandle"


def readme_lists_parameters(name: str) -> Problems:
    """Under the overlay's own entry, or a group that its "Also:" line names."""
    def entry(heading: str) -> str:
        return re.split(rf"{heading}\s", readme)[1].split("\n\n")[0]

    readme = (cases.DTS / "README").read_text()
    own = entry(f"Name:   {name}")
    groups = own.split("Also:   ")[1].splitlines()[0].split(", ")
    listed = [parameter
              for text in (own, *(entry(f"Group:  {group}") for group in groups))
              for parameter in re.findall(r"(?:\A |^ {8})(\S+)",
                                          text.partition("Params:")[2], re.MULTILINE)]
    yield from differences(sorted(parameters(name)), sorted(listed))


def every_parameter_has_a_case(name: str) -> Problems:
    used = {word.partition("=")[0] for case in cases.read()
            for words in case.overlays if words[0] == name for word in words}
    yield from parameters(name) - used - {*BUSES, "i2c-path", "baudrate"}


def case_holds(case: cases.Case) -> Problems:
    yield from differences(case.expected,
                           cases.additions(cases.merged(case.overlays)))


def released_lines_mean_the_same(case: cases.Case) -> Problems:
    has_parameters = any(len(words) > 1 for words in case.overlays)
    base = cases.merged([words[:1] for words in case.overlays if has_parameters])
    yield from differences(case.expected, cases.additions(cases.merged(case.overlays), base))


def chip_and_speed_follow_the_bus(name: str) -> Problems:
    aliases = cases.merged([]).at("/aliases")
    choices = {bus: aliases.strings(bus)[0] for bus in BUSES}
    choices["i2c-path=/i2c@5"] = "/i2c@5"
    choices["i2c-path=i2c10"] = aliases.strings("i2c10")[0]
    for choice, path in choices.items():
        tree = cases.merged([[name, choice, "baudrate=40000"]])
        buses = [line for line in cases.additions(tree)
                 if re.fullmatch(r"/.*i2c@\d", line)]
        bus = tree.at(path)
        if (buses != [path] or len(bus.children) != 1 or
                bus.props.get("clock-frequency") != cells(40000)):
            yield f"{choice} changes {buses}"


def controller_has_the_speed_of_i2c0(name: str) -> Problems:
    before = cases.merged([]).at(I2C0_CONTROLLER).cell("clock-frequency")
    speeds = {"i2c0": 100000 if name in SLOW_CHIPS else before,
              "i2c0,baudrate=40000": 40000, "baudrate=40000,i2c0": 40000,
              "baudrate=40000": before, "i2c0,i2c3,baudrate=40000": before,
              "i2c0,i2c-path=/i2c@3,baudrate=40000": before,
              "i2c-path=/i2c@3,i2c0,baudrate=40000": 40000}
    for words, expected in speeds.items():
        tree = cases.merged([[name, *words.split(",")]])
        speed = tree.at(I2C0_CONTROLLER).cell("clock-frequency")
        if speed != expected:
            yield f"{words}: {speed} Hz"

    pi5 = cases.merged([[name, "i2c0", "baudrate=40000"]], cases.small_pi("pi5"))
    if pi5.at("/i2c@0").cell("clock-frequency") != 40000:
        yield "with no mux, the bus does not get the speed"


def switches_obey_their_values(name: str) -> Problems:
    """A switch is any parameter that a case gives without a value."""
    def result(*words: str) -> list[str]:
        return cases.additions(cases.merged([[name, *words]]))

    bare = {word for case in cases.read() for words in case.overlays
            for word in words}
    polarities = {"bl_active_low", "vdd_active_low"}
    for switch in parameters(name) & {*bare, *polarities, *BUSES}:
        pin = [f"pin_{switch.split('_')[0]}=4"] * (switch in polarities)
        off, on = result(*pin), result(*pin, switch)
        for value in (*NO, *YES):
            if result(*pin, f"{switch}={value}") != (off if value in NO else on):
                yield f"{switch}={value} is not obeyed"
        if result(*pin, switch, f"{switch}=off") != off:
            yield f"{switch}=off does not undo {switch}"


def addresses_may_be_spelt_any_way(name: str) -> Problems:
    expected = cases.additions(
        cases.merged([[name, "addr=0x3e"], [name, "addr=0x3f"]]))
    for pair in (("0x3E", "0x3F"), ("0X3e", "0X3F"), ("62", "63")):
        tree = cases.merged([[name, f"addr={address}"] for address in pair])
        yield from differences(expected, cases.additions(tree))


def manual_lines_work() -> Problems:
    top = cases.DTS.parent
    for page in (top / "README.md", cases.DTS / "README",
                 *top.glob("Documentation/*.rst")):
        for group in re.findall(r"^ *dtoverlay=[^\s<]+$(?:\n *dtparam=\S+$)*",
                                page.read_text(), re.MULTILINE):
            lines = group.split()
            yield from (f"{page.name}: too long: {line}" for line in lines
                        if len(line) > CONFIG_LINE_MAX)
            words = ",".join(line.partition("=")[2] for line in lines).split(",")
            if words[0] in cases.overlay_names():
                cases.merged([words])


def module_table_has_every_overlay() -> Problems:
    """merges_without_damage() merges its lines, but would pass over a misspelt overlay."""
    table = cases.module_table()
    yield from differences(cases.overlay_names(), sorted({line[0] for line in table}))
    for line in table:
        text = "dtoverlay=" + ",".join(line)
        if len(text) > CONFIG_LINE_MAX:
            yield f"too long: {text}"


def released_light_overlay_merges() -> Problems:
    blob = cases.compile_source("light.dtbo", (cases.HERE / "released-light.dtso").read_text())
    tree = cases.merged([["lcd-aip31068"]])
    overlay.apply(tree, devicetree.load(blob), [])
    yield from differences(["lcd@3e", "leds@62"],
                           [chip.name for chip in tree.at("/i2c@1").children])


def slow_chips_are_not_overclocked() -> Problems:
    for slow in SLOW_CHIPS:
        for order in ([[slow], ["bo9864"]], [["bo9864"], [slow]],
                      [["bo9864", "baudrate=400000"], [slow]]):
            rate = cases.merged(order).at("/i2c@1").cell("clock-frequency")
            if rate != 100000:
                yield f"{order}: {rate} Hz"


def fdtoverlay_merges_alike(base: Path) -> Problems:
    names = cases.overlay_names()
    result = Path(cases.WORK.name) / "merged.dtb"
    if subprocess.call(["fdtoverlay", "-i", base, "-o", result,
                        *map(cases.dtbo, names)]):
        yield "fdtoverlay failed"
        return
    board = devicetree.load(base)
    ours = cases.merged([[name] for name in names], base)
    theirs = devicetree.load(result)
    yield from differences(cases.additions(ours, board), cases.additions(theirs, board))
    yield from boards.damage(board, theirs)


def cases_merge(base: Path) -> Problems:
    """Debian's trees have no aliases for the buses, so only i2c1 is tried."""
    for case in cases.read():
        if not any(word in BUSES for words in case.overlays for word in words):
            tree = cases.merged(case.overlays, base)
            gpio = tree.at(tree.at("/__symbols__").strings("gpio")[0])
            added = [line.replace(f"&{gpio.name} ", "&gpio ")
                     for line in cases.additions(tree, devicetree.load(base))]
            yield from (f"missing: {line}" for line in case.expected
                        if line not in added and not line.startswith(BUS_OWN))


def i2c1_is_the_default(base: Path) -> Problems:
    for name in I2C_OVERLAYS:
        default, *others = (
            cases.additions(cases.merged([[name, *words]], base), devicetree.load(base))
            for words in map(str.split, ("", "i2c1", "i2c0 i2c1")))
        for other in others:
            yield from differences(default, other)


def overlay_checks() -> Checks:
    checks: Checks = {}
    for name in cases.overlay_names():
        for check in (targets_are_real, readme_lists_parameters,
                      every_parameter_has_a_case, switches_obey_their_values):
            checks[f"{name}.{check.__name__}"] = partial(check, name)
    for name in I2C_OVERLAYS:
        for check in (chip_and_speed_follow_the_bus,
                      controller_has_the_speed_of_i2c0):
            checks[f"{name}.{check.__name__}"] = partial(check, name)
        if "addr" in parameters(name):
            checks[f"{name}.addresses_may_be_spelt_any_way"] = partial(
                addresses_may_be_spelt_any_way, name)
    for number, case in enumerate(cases.read(), 1):
        checks[f"{case.overlays[0][0]}.case_{number}"] = partial(
            case_holds, case)
    for number, case in enumerate(cases.read("released.txt"), 1):
        checks[f"{case.overlays[0][0]}.released_{number}"] = partial(
            released_lines_mean_the_same, case)
    checks["slow_chips_are_not_overclocked"] = slow_chips_are_not_overclocked
    checks["manual_lines_work"] = manual_lines_work
    checks["module_table_has_every_overlay"] = module_table_has_every_overlay
    checks["released_light_overlay_merges"] = released_light_overlay_merges
    checks["faults_are_caught"] = boards.faults_are_caught
    return checks


def board_checks(trees: list[Path]) -> Checks:
    checks: Checks = {}
    for tree in trees:
        for merge in (fdtoverlay_merges_alike, cases_merge, i2c1_is_the_default):
            checks[f"{tree.stem}.{merge.__name__}"] = partial(merge, tree)
        for name in cases.overlay_names():
            checks[f"{tree.stem}.{name}.merges_without_damage"] = partial(
                boards.merges_without_damage, name, tree)
    return checks


def real_loader_checks(prefix: str, real: Dtmerge, trees: list[Path]) -> Checks:
    checks: Checks = {}
    for name in cases.overlay_names():
        checks[f"{prefix}.{name}.odd_values_are_taken_alike"] = partial(
            boards.odd_values_are_taken_alike, name, real)
        for tree in trees:
            checks[f"{prefix}.{tree.stem}.{name}.merges_without_damage"] = partial(
                boards.merges_without_damage, name, tree, real)
    return checks


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mainline-trees", type=Path, nargs="*", default=[],
                        help="Raspberry Pi trees from the mainline kernel")
    parser.add_argument("--pi-trees", type=Path, nargs="*", default=[],
                        help="trees from Raspberry Pi's own kernel")
    parser.add_argument("--dtmerge", type=Path, nargs="*", default=[],
                        help="Raspberry Pi's own loaders")
    args = parser.parse_args()

    # A real dtmerge adds aliases of its own to a tree that has none, as mainline's.
    pi_trees = [cases.small_pi(), cases.small_pi("pi5"), *args.pi_trees]
    checks = overlay_checks() | board_checks([*pi_trees, *args.mainline_trees])
    for number, program in enumerate(args.dtmerge, 1):
        checks |= real_loader_checks(f"dtmerge_{number}", Dtmerge(program), pi_trees)

    failed = False
    print(f"TAP version 13\n1..{len(checks)}")
    for number, (title, check) in enumerate(checks.items(), 1):
        try:
            problems = list(check())
        except (LookupError, ValueError) as error:
            problems = [str(error)]
        for problem in problems:
            print(f"# {problem}")
        print(f"{'not ok' if problems else 'ok'} {number} {title}")
        failed |= bool(problems)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
