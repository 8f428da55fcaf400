# SPDX-License-Identifier: GPL-2.0-only
"""One interface to our imitation of the overlay loader and to a real dtmerge."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

import cases
import devicetree
import overlay
from devicetree import Node

# Its one parameter switches a fragment, which is where the real loaders differ.
SWITCH_OVERLAY = """/dts-v1/; /plugin/;
/ {
    fragment@0 { target = <&gpio>; __dormant__ { }; };
    __overrides__ { switch = <0>, "=0"; };
};"""

# For each overlay in turn, its blob and its parameters.
Steps = list[tuple[Path, list[str]]]


@dataclass
class Imitation:
    text_is_true: bool = False

    def merge(self, board: Path, steps: Steps) -> Node | None:
        """Returns None if the loader refuses."""
        tree = devicetree.load(board)
        try:
            for blob, parameters in steps:
                overlay.apply(tree, devicetree.load(blob), parameters, self.text_is_true)
        except (LookupError, ValueError):
            return None
        return tree


@dataclass
class Dtmerge:
    program: Path

    def merge(self, board: Path, steps: Steps) -> Node | None:
        """Returns None if the loader refuses."""
        result = Path(cases.WORK.name) / "dtmerge.dtb"
        for blob, parameters in steps:
            run = subprocess.run([self.program, board, result, blob, *parameters],
                                 capture_output=True)
            if run.returncode < 0:
                raise ValueError(f"{self.program} died of signal {-run.returncode}")
            if run.returncode:
                return None
            board = result
        return devicetree.load(board)

    def imitation(self) -> Imitation:
        """The imitation of this version of the loader."""
        blob = cases.compile_source("switch.dtbo", SWITCH_OVERLAY)
        if not self.merge(cases.small_pi(), [(blob, ["switch=on"])]):
            raise ValueError(f"{self.program} does not work as dtmerge does")
        return Imitation(bool(self.merge(cases.small_pi(), [(blob, ["switch=text"])])))
