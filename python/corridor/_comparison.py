"""Two bands compared. Every number in it comes from the command line."""

from __future__ import annotations

import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from . import _batch, _plot, _values
from ._band import Band
from ._enclosure import Enclosure
from ._errors import InputError
from ._load import load
from ._stored import notebook_page, option_for
from ._values import Extreme, PathLike, Stretch


class Comparison(Enclosure):
    """lower(x) <= first optimum - second optimum <= upper(x), where the two ranges overlap.

    ``first`` and ``second`` are the stretches where each is surely better, and ``undecided`` is
    the rest. ``compare`` makes one. It can be pickled.
    """

    def __init__(self, first: Band, second: Band, names: tuple[str, str]) -> None:
        self._bands = (first, second)
        self.names = names
        summary = json.loads(self._run("--json"))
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
        self._findings: list[str] = [
            line.replace("with --resume", "with resume=").replace("finer --gap", "finer gap=")
            for line in summary["findings"]
        ]

    def plot(self, ax: Any = None, **style: Any) -> Any:
        """Draws the difference on matplotlib Axes, and returns them, as ``Band.plot`` does."""
        ax = _plot.draw(self._grid(), {}, self.parameter, ax, **style)
        return _plot.mark_leads(ax, self.names, (self.first, self.second))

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
            files = [str(band._store(Path(folder, str(k)))) for k, band in enumerate(self._bands)]
            names = [f"--first-name={self.names[0]}", f"--second-name={self.names[1]}"]
            try:
                return _batch.run(["compare", *files, *names, option])
            except InputError as error:
                raise InputError(str(error).removeprefix(", ".join(files) + ": ")) from None


def compare(
    first: Band | PathLike,
    second: Band | PathLike,
    *,
    names: Sequence[str] = ("the first", "the second"),
) -> Comparison:
    """Encloses first - second, and tells where each is surely better. Nothing is solved.

    Better is lower when minimising and higher when maximising. Raises ``InputError`` if the senses
    or the parameters' names differ, or the ranges do not overlap.
    """
    if isinstance(names, str) or len(names) != 2:
        raise InputError(f"names must be two texts, not {names!r}")
    return Comparison(_band(first), _band(second), (names[0], names[1]))


def _band(given: object) -> Band:
    if isinstance(given, Band):
        return given
    if isinstance(given, (str, os.PathLike)):
        return load(given)
    raise InputError(f"only bands or their files can be compared, not {type(given).__name__}")
