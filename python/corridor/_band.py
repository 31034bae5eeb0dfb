"""A result. Every number in it comes from the command line."""

from __future__ import annotations

import json
from typing import Any

from . import _plot, _values
from ._enclosure import Enclosure
from ._stored import Stored
from ._values import Answer, Extreme, Jump, Stretch, number


class Band(Stored, Enclosure):
    """lower(x) <= optimum(x) <= upper(x) for every x of the range, under the assumptions.

    ``bound`` and ``load`` make one. It can be pickled.
    """

    def __init__(self, content: bytes, summary: dict[str, Any]) -> None:
        super().__init__(content, summary)
        self.parameter: str = summary["parameter"]
        self.sense: str = summary["sense"]
        self.range: Stretch = (summary["from"], summary["to"])
        self.stop: str = summary["stop"]
        self.tolerance: float = summary["tolerance"]
        self.largest_gap = float(summary["largestGap"])
        self.closed_share: float = summary["closedShare"]
        self.smallest: Extreme = _values.extreme(summary["smallest"])
        self.largest: Extreme = _values.extreme(summary["largest"])
        self.assumptions: list[str] = list(summary["assumptions"])
        self.notes: list[str] = list(summary["notes"])
        self.open: list[Stretch] = _values.stretches(summary["open"])
        self.infeasible: list[Stretch] = _values.stretches(summary["infeasible"])
        self.unbounded: list[Stretch] = _values.stretches(summary["unbounded"])
        self.jumps: list[Jump] = [
            Jump((jump["from"], jump["to"]), jump["before"], jump["after"])
            for jump in summary["jumps"]
        ]

    def below(self, value: float) -> Answer:
        """Returns where the optimum is at most a value."""
        return self._query("below", value)

    def above(self, value: float) -> Answer:
        """Returns where the optimum is at least a value."""
        return self._query("above", value)

    def plot(self, ax: Any = None, **style: Any) -> Any:
        """Draws the band on matplotlib Axes, and returns them. It takes ``color`` and ``label``."""
        proved = {"infeasible": self.infeasible, "unbounded": self.unbounded}
        return _plot.draw(self._grid(), proved, self.parameter, ax, **style)

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def _repr_html_(self) -> str:
        return self._page(f"Bounds on the optimum against {self.parameter}", self._lines())

    def _lines(self) -> list[str]:
        lines = list(self._summary["findings"])
        advice = self._summary.get("advice", {"cause": "slivers"})
        if advice["cause"] not in ("slivers", "stuck"):
            lines.append("To go on, call bound() again with resume= this band.")
        if advice["cause"] != "slivers" and advice["metAbsGap"] != "inf":
            share = f"gap={advice['metGap']:g} or " if advice["metGap"] else ""
            met = f"{share}abs_gap={advice['metAbsGap']:g}"
            lines.append(f"On 99.9% of the range the band already meets {met}.")
        return lines

    def _evaluate(self, option: str) -> str:
        return self._run("eval", option)

    def _query(self, side: str, value: float) -> Answer:
        output = self._run("query", "--json", f"--{side}={number('the value', value)}")
        return _values.answer(json.loads(output)[side])
