"""The ranges of some quantities. Every number in them comes from the command line."""

from __future__ import annotations

import csv
import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from . import _optional, _plot, _values
from ._band import Band
from ._errors import InputError
from ._stored import Stored, summarise
from ._values import Stretch, number

_PLOTTED = 801


class Range(NamedTuple):
    """One quantity at one value. Every good plan has from ``least_at_least`` to ``most_at_most``.

    Some good plan has no more than ``least_at_most``, and some no less than ``most_at_least``.
    ``plan`` is its value in one good plan, the same for all quantities, or NaN if none is known.
    """

    least_at_least: float
    least_at_most: float
    plan: float
    most_at_least: float
    most_at_most: float


class Decisions(Stored):
    """The least and the most of each quantity among the good plans, for every value of the range.

    ``limits`` has, for each quantity, two values that no good plan goes beyond anywhere.
    ``decisions`` and ``load_decisions`` make one. It can be pickled.
    """

    def __init__(self, content: bytes, summary: dict[str, Any]) -> None:
        super().__init__(content, summary)
        self.parameter: str = summary["parameter"]
        self.range: Stretch = (summary["from"], summary["to"])
        self.stop: str = summary["stop"]
        self.closed_share: float = summary["closedShare"]
        self.assumptions: list[str] = list(summary["assumptions"])
        self.infeasible: list[Stretch] = _values.stretches(summary["infeasible"])
        self.unbounded: list[Stretch] = _values.stretches(summary["unbounded"])
        self.limits: dict[str, tuple[float, float]] = {
            each["name"]: (float(each["atLeast"]), float(each["atMost"]))
            for each in summary["quantities"]
        }

    def at(self, value: float) -> dict[str, Range]:
        """Returns each quantity's range at one value of the parameter."""
        table = self._table(f"--at={number(self.parameter, value)}")
        return {name: Range(*rows[0][1:]) for name, rows in table.items()}

    def optimum(self) -> Band:
        """Returns the band on the optimum that the ranges rest on."""
        content = json.dumps(json.loads(self._content)["optimum"]).encode()
        return Band(content, summarise(content))

    def to_frame(self, points: int = 101) -> Any:
        """Returns a pandas DataFrame, indexed by the quantity and by evenly spaced values."""
        pandas = _optional.load("pandas", "to_frame()")
        table = self._table(f"--points={points}")
        rows = [(name, row) for name in table for row in table[name]]
        index = pandas.MultiIndex.from_tuples(
            [(name, row[0]) for name, row in rows], names=["quantity", self.parameter]
        )
        return pandas.DataFrame([row[1:] for _, row in rows], index, Range._fields)

    def plot(self, axes: Sequence[Any] | None = None) -> list[Any]:
        """Draws each quantity on matplotlib Axes of its own, and returns those."""
        if axes is not None and len(axes) != len(self.limits):
            raise InputError(f"give one Axes for each of the {len(self.limits)} quantities")
        return _plot.ranges(self._table(f"--points={_PLOTTED}"), self.parameter, axes)

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def _repr_html_(self) -> str:
        return self._page(f"The ranges of the quantities against {self.parameter}", self._lines())

    def _lines(self) -> list[str]:
        parts = [self._summary, *self._summary["quantities"]]
        return [line for part in parts for line in part["findings"]]

    def _table(self, option: str) -> dict[str, list[list[float]]]:
        lines = list(csv.reader(self._run("eval", option).splitlines()[1:]))
        rows = [[float(cell or "nan") for cell in line[1:]] for line in lines]
        count = len(rows) // len(self.limits)
        return {name: rows[k * count :][:count] for k, name in enumerate(self.limits)}
