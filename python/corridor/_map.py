"""Bounds over two parameters. Every number in them comes from the command line."""

from __future__ import annotations

import csv
import json
import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from . import _heat_map, _optional, _values
from ._stored import Stored
from ._values import Stretch, number

Rectangle = tuple[Stretch, Stretch]


class Regions(NamedTuple):
    """Where the answer is surely yes, surely no, and undecided.

    Each is a list of rectangles: a stretch of the first parameter by one of the second.
    """

    holds: list[Rectangle]
    fails: list[Rectangle]
    undecided: list[Rectangle]


class MapExtreme(NamedTuple):
    """An enclosure of the smallest or largest value, and a point whose value lies in it."""

    at_least: float
    at_most: float
    at: tuple[float, float]


def rectangles(items: Iterable[Mapping[str, Any]]) -> list[Rectangle]:
    pairs = (_values.stretches([item["first"], item["second"]]) for item in items)
    return [(first, second) for first, second in pairs]


def _extreme(item: Mapping[str, Any] | None) -> MapExtreme | None:
    if item is None:
        return None
    return MapExtreme(item["atLeast"], item["atMost"], (item["at"][0], item["at"][1]))


class Surface:
    """Bounds at every point of a rectangle. ``ranges`` has each parameter's, by its name."""

    def _describe(self, summary: Mapping[str, Any]) -> None:
        self.ranges: dict[str, Stretch] = {
            axis["name"]: (axis["from"], axis["to"]) for axis in summary["axes"]
        }
        self.sense: str = summary["sense"]
        self.tolerance: float = summary["tolerance"]
        self.assumptions: list[str] = list(summary["assumptions"])
        self.smallest = _extreme(summary.get("smallest"))
        self.largest = _extreme(summary.get("largest"))
        self._findings: list[str] = list(summary["findings"])

    def lower(self, first: float, second: float) -> float:
        """Returns a value that the truth is not below at a point."""
        return self._at(first, second)[2]

    def upper(self, first: float, second: float) -> float:
        """Returns a value that the truth is not above at a point."""
        return self._at(first, second)[3]

    def to_frame(self, points: int = 21) -> Any:
        """Returns a pandas DataFrame of both bounds, on a grid with so many values a side."""
        pandas = _optional.load("pandas", "to_frame()")
        rows = self._rows(f"--points={points}")
        index = pandas.MultiIndex.from_tuples([row[:2] for row in rows], names=list(self.ranges))
        return pandas.DataFrame([row[2:] for row in rows], index, ["lower", "upper"])

    def __repr__(self) -> str:
        return "\n".join(self._findings)

    def _evaluate(self, option: str) -> str:
        raise NotImplementedError

    def _at(self, first: float, second: float) -> list[float]:
        values = [number(name, value) for name, value in zip(self.ranges, (first, second))]
        return self._rows("--at=" + ",".join(values))[0]

    def _rows(self, option: str) -> list[list[float]]:
        lines = self._evaluate(option).splitlines()[1:]
        return [[float(cell) for cell in row] for row in csv.reader(lines)]

    def _draw(self, label: str, shaded: Mapping[str, list[Rectangle]], ax: Any) -> Any:
        rows = self._rows(f"--points={_heat_map.POINTS}")
        return _heat_map.draw(rows, list(self.ranges), label, shaded, ax)


class Map(Surface, Stored):
    """lower(a, b) <= optimum <= upper(a, b) at every point of a rectangle of two parameters.

    ``interaction`` encloses what moving both across their ranges does, less what each does alone.
    ``map`` and ``load_map`` make one. It can be pickled.
    """

    def __init__(self, content: bytes, summary: dict[str, Any]) -> None:
        super().__init__(content, summary)
        self._describe(summary)
        self.stop: str = summary["stop"]
        self.closed_share: float = summary["closedShare"]
        self.infeasible = rectangles(summary["infeasible"])
        self.unbounded = rectangles(summary["unbounded"])
        self.open = rectangles(summary["open"])
        ends = [summary["interaction"][key] for key in ("atLeast", "atMost")]
        low, high = (math.nan if end is None else float(end) for end in ends)
        self.interaction: tuple[float, float] = (low, high)

    def below(self, value: float) -> Regions:
        """Returns where the optimum is at most a value."""
        return self._ask("below", value)

    def above(self, value: float) -> Regions:
        """Returns where the optimum is at least a value."""
        return self._ask("above", value)

    def plot(self, ax: Any = None, *, threshold: float | None = None) -> Any:
        """Draws a heat map on matplotlib Axes, with a threshold's regions, and returns them."""
        shaded = {"infeasible": self.infeasible, "unbounded": self.unbounded}
        if threshold is not None:
            regions = self.below(threshold)
            shaded |= {f"surely above {threshold:,}": regions.fails, "undecided": regions.undecided}
        return self._draw("optimal value", shaded, ax)

    def _repr_html_(self) -> str:
        return self._page("The optimum over " + " and ".join(self.ranges), self._findings)

    def _evaluate(self, option: str) -> str:
        return self._run("eval", option)

    def _ask(self, way: str, value: float) -> Regions:
        answer = json.loads(self._run("query", f"--{way}={number('value', value)}", "--json"))[way]
        return Regions(*(rectangles(answer[key]) for key in Regions._fields))
