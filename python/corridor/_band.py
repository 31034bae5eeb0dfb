"""A result. Every number in it comes from the command line."""

from __future__ import annotations

import json
import numbers
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, overload

from . import _optional, _plot, _values
from ._stored import Stored
from ._values import Answer, Extreme, Jump, Stretch, number


class Band(Stored):
    """lower(x) <= optimum(x) <= upper(x) for every x of the range, under the assumptions.

    ``bound`` and ``load`` make one. It can be pickled.
    """

    # The certificate that ``bound`` wrote, and the user's name of each column in it.
    _certificate: Path | None = None
    _names: Mapping[str, str] = {}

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

    @overload
    def lower(self, at: float) -> float:
        ...

    @overload
    def lower(self, at: Iterable[Any]) -> Any:
        ...

    def lower(self, at: Any) -> Any:
        """Returns the lower bound at a value, or at each of a list, array or Series of them."""
        return self._side(1, at)

    @overload
    def upper(self, at: float) -> float:
        ...

    @overload
    def upper(self, at: Iterable[Any]) -> Any:
        ...

    def upper(self, at: Any) -> Any:
        """Returns the upper bound at a value, or at each of a list, array or Series of them."""
        return self._side(2, at)

    def below(self, value: float) -> Answer:
        """Returns where the optimum is at most a value."""
        return self._query("below", value)

    def above(self, value: float) -> Answer:
        """Returns where the optimum is at least a value."""
        return self._query("above", value)

    def to_frame(self, points: int | None = None) -> Any:
        """Returns a pandas DataFrame of the bounds, indexed by the parameter.

        Its rows are evenly spaced points, or by default a grid and every breakpoint.
        """
        pandas = _optional.load("pandas", "to_frame()")
        rows = self._grid() if points is None else _rows(self._run("eval", f"--points={points}"))
        index = pandas.Index([row[0] for row in rows], name=self.parameter)
        return pandas.DataFrame([row[1:] for row in rows], index, ["lower", "upper"])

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

    def _side(self, column: int, at: Any) -> Any:
        if isinstance(at, (numbers.Number, str)) or not isinstance(at, Iterable):
            return self._at(column, [at])[0]
        if not hasattr(at, "__array__"):
            return self._at(column, list(at))
        numpy = _optional.load("numpy", "an array")
        array = numpy.asarray(at)
        found = numpy.array(self._at(column, array.ravel().tolist())).reshape(array.shape)
        if type(at).__module__.startswith("pandas") and type(at).__name__ == "Series":
            return _optional.load("pandas", "a Series").Series(found, getattr(at, "index"))
        return found

    def _at(self, column: int, values: list[Any]) -> list[float]:
        if not values:
            return []
        at = ",".join(number(self.parameter, value) for value in values)
        return [row[column] for row in _rows(self._run("eval", f"--at={at}"))]

    def _query(self, side: str, value: float) -> Answer:
        output = self._run("query", "--json", f"--{side}={number('the value', value)}")
        return _values.answer(json.loads(output)[side])

    def _grid(self) -> list[list[float]]:
        return _rows(self._written("--csv").decode())


def _rows(table: str) -> list[list[float]]:
    return [[float(cell) for cell in line.split(",")] for line in table.splitlines()[1:]]
