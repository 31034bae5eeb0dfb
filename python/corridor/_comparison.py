"""Two bands, or two maps, compared. Every number in it comes from the command line."""

from __future__ import annotations

import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, overload

from . import _batch, _plot, _values
from ._band import Band
from ._enclosure import Enclosure
from ._errors import InputError
from ._load import load_any
from ._map import Map, Surface, rectangles
from ._stored import Stored, notebook_page, option_for
from ._values import Extreme, PathLike, Stretch


class _Both:
    """Two stored answers, on which ``corridor compare`` is run."""

    _findings: list[str]

    def _compare(self, first: Stored, second: Stored, names: tuple[str, str]) -> Any:
        self._both = (first, second)
        self.names = names
        return json.loads(self._run("--json"))

    def save(self, path: PathLike) -> None:
        """Writes a summary (.json), a page (.html), a figure (.svg) or a table (.csv)."""
        option = option_for(path)
        if option != "--out":
            self._run(f"{option}={Path(path).absolute()}")
            return
        try:
            Path(path).write_text(self._run("--json"), encoding="utf-8")
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from None

    def __repr__(self) -> str:
        return "\n".join(self._findings)

    def _repr_html_(self) -> str:
        return notebook_page(self._written("--svg"), self._findings[0], self._findings)

    def _evaluate(self, option: str) -> str:
        return self._run(option)

    def _written(self, option: str) -> bytes:
        with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
            target = Path(folder, "written")
            self._run(f"{option}={target}")
            return target.read_bytes()

    def _run(self, option: str) -> str:
        with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
            files = [str(band._store(Path(folder, str(k)))) for k, band in enumerate(self._both)]
            names = [f"--first-name={self.names[0]}", f"--second-name={self.names[1]}"]
            try:
                return _batch.run(["compare", *files, *names, option])
            except InputError as error:
                raise InputError(str(error).removeprefix(", ".join(files) + ": ")) from None


class Comparison(_Both, Enclosure):
    """lower(x) <= first optimum - second optimum <= upper(x), where the two ranges overlap.

    ``first`` and ``second`` are the stretches where each is surely better, and ``undecided`` is
    the rest. ``compare`` makes one. It can be pickled.
    """

    def __init__(self, first: Band, second: Band, names: tuple[str, str]) -> None:
        summary = self._compare(first, second, names)
        self.parameter: str = summary["parameter"]
        self.sense: str = summary["sense"]
        self.range: Stretch = (summary["from"], summary["to"])
        self.first: list[Stretch] = _values.stretches(summary["first"])
        self.second: list[Stretch] = _values.stretches(summary["second"])
        self.undecided: list[Stretch] = _values.stretches(summary["undecided"])
        self.break_even: list[Stretch] = _values.stretches(summary["breakEven"])
        self.on_solvers_word: list[Stretch] = _values.stretches(summary["onSolversWord"])
        self.smallest: Extreme = _values.extreme(summary["smallest"])
        self.largest: Extreme = _values.extreme(summary["largest"])
        self.assumptions: list[str] = list(summary["assumptions"])
        self._findings = [
            line.replace("with --resume", "with resume=").replace("finer --gap", "finer gap=")
            for line in summary["findings"]
        ]

    def plot(self, ax: Any = None, **style: Any) -> Any:
        """Draws the difference on matplotlib Axes, and returns them, as ``Band.plot`` does."""
        ax = _plot.draw(self._grid(), {}, self.parameter, ax, **style)
        return _plot.mark_leads(ax, self.names, (self.first, self.second))


class MapComparison(_Both, Surface):
    """lower(a, b) <= first optimum - second optimum <= upper(a, b), where two maps overlap.

    ``first`` and ``second`` are the rectangles where each is surely better, and ``undecided`` is
    the rest. ``compare`` makes one. It can be pickled.
    """

    def __init__(self, first: Map, second: Map, names: tuple[str, str]) -> None:
        summary = self._compare(first, second, names)
        self._describe(summary)
        self.first = rectangles(summary["first"])
        self.second = rectangles(summary["second"])
        self.undecided = rectangles(summary["undecided"])

    def plot(self, ax: Any = None) -> Any:
        """Draws the difference as a heat map on matplotlib Axes, and returns them."""
        shaded = {f"surely better: {self.names[1]}": self.second, "undecided": self.undecided}
        return self._draw(" \u2212 ".join(self.names), shaded, ax)


@overload
def compare(first: Band, second: Band | PathLike, *, names: Sequence[str] = ...) -> Comparison:
    """Compares two bands."""


@overload
def compare(first: Map, second: Map | PathLike, *, names: Sequence[str] = ...) -> MapComparison:
    """Compares two maps."""


@overload
def compare(first: PathLike, second: Stored | PathLike, *, names: Sequence[str] = ...) -> Any:
    """Compares whichever the files hold."""


def compare(
    first: Stored | PathLike,
    second: Stored | PathLike,
    *,
    names: Sequence[str] = ("the first", "the second"),
) -> Comparison | MapComparison:
    """Encloses first - second, and tells where each is surely better. Nothing is solved.

    Better is lower when minimising and higher when maximising. Raises ``InputError`` if the senses
    or the parameters' names differ, or the ranges do not overlap.
    """
    if isinstance(names, str) or len(names) != 2:
        raise InputError(f"names must be two texts, not {names!r}")
    one, other = (load_any(x) if isinstance(x, (str, os.PathLike)) else x for x in (first, second))
    if isinstance(one, Map) and isinstance(other, Map):
        return MapComparison(one, other, (names[0], names[1]))
    if isinstance(one, Band) and isinstance(other, Band):
        return Comparison(one, other, (names[0], names[1]))
    kinds = " and ".join(type(each).__name__ for each in (one, other))
    raise InputError(f"only two bands, two maps or their files can be compared, not {kinds}")
