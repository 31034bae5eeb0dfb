"""What a band and a comparison share: two bounds, which the command line evaluates."""

from __future__ import annotations

import abc
import numbers
from collections.abc import Iterable
from typing import Any, overload

from . import _optional
from ._values import number


class Enclosure(abc.ABC):
    parameter: str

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

    def to_frame(self, points: int | None = None) -> Any:
        """Returns a pandas DataFrame of the bounds, indexed by the parameter.

        Its rows are evenly spaced points, or by default a grid and every breakpoint.
        """
        pandas = _optional.load("pandas", "to_frame()")
        rows = self._grid() if points is None else _rows(self._evaluate(f"--points={points}"))
        index = pandas.Index([row[0] for row in rows], name=self.parameter)
        return pandas.DataFrame([row[1:] for row in rows], index, ["lower", "upper"])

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
        return [row[column] for row in _rows(self._evaluate(f"--at={at}"))]

    @abc.abstractmethod
    def _evaluate(self, option: str) -> str:
        """Returns the table that ``--at`` or ``--points`` asks for."""

    @abc.abstractmethod
    def _written(self, option: str) -> bytes:
        """Returns the file that an option writes."""

    def _grid(self) -> list[list[float]]:
        return _rows(self._written("--csv").decode())


def _rows(table: str) -> list[list[float]]:
    return [[float(cell) for cell in line.split(",")] for line in table.splitlines()[1:]]
