"""Solves at one value or at many, which guarantees nothing in between."""

from __future__ import annotations

import math
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from . import _plan
from ._dialogue import options
from ._errors import InputError
from ._export import is_function
from ._input import Input
from ._values import PathLike, number


class Optimum(NamedTuple):
    """The end of a solve. The plan is empty unless the status is "optimal".

    An infeasible or unbounded model has an infinite objective. After a time limit it is NaN, and
    the optimum lies between ``lower`` and ``upper``.
    """

    status: str
    objective: float
    plan: dict[str, float]
    lower: float
    upper: float


class Point(NamedTuple):
    """One solve of a sweep. The objective is NaN unless the status is "optimal"."""

    at: float
    status: str
    objective: float


def solve(
    model: Any,
    at: float | None = None,
    *,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    time_limit: float | None = None,
    solver: str | None = None,
    plugins: Iterable[PathLike] = (),
) -> Optimum:
    """Solves a model, which is given as to ``bound``, with its parameter at one value."""
    place = None if at is None else number("at", at)
    if is_function(model) and values is None:
        if at is None:
            raise InputError("give the value, as in solve(build, 0.7)")
        model, place = model(at), None
    names: dict[str, str] = {}
    source = Input(model, values, delta, scale, sense=sense, names=names, fix=fix)
    words = options({"at": place}) + _solving(time_limit, solver, plugins)
    lines = _run("solve", source, [*words, "--plan"])
    count = lines.index(_plan.HEADER) if _plan.HEADER in lines else len(lines)
    facts = dict(line.split(": ", 1) for line in lines[:count])
    objective = float(facts.get("objective", math.nan))
    lower, upper = (float(facts.get(side, objective)) for side in ("lower", "upper"))
    return Optimum(facts["status"], objective, _plan.read(lines[count:], names), lower, upper)


def sweep(
    model: Any,
    start: float | None = None,
    end: float | None = None,
    *,
    points: int = 100,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    linear: bool = False,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    abs_gap: float | None = None,
    time_limit: float | None = None,
    solver: str | None = None,
    plugins: Iterable[PathLike] = (),
) -> list[Point]:
    """Solves a model, which is given as to ``bound``, at evenly spaced values with warm starts."""
    source = Input(model, values, delta, scale, linear, sense, fix=fix)
    if source.asks_for_exports() and (start is None or end is None):
        raise InputError("give the range, as in sweep(build, 0.5, 0.98)")
    numbers = {"from": start, "to": end, "abs-gap": abs_gap}
    words = options({key: number(key, v) for key, v in numbers.items() if v is not None})
    words += options({"points": points}) + _solving(time_limit, solver, plugins)
    rows = (line.split(",") for line in _run("sweep", source, words)[1:])
    return [
        Point(float(at), cell, math.nan)
        if cell[0].isalpha()
        else Point(float(at), "optimal", float(cell))
        for at, cell in rows
    ]


def _solving(seconds: float | None, solver: str | None, jars: Iterable[PathLike]) -> list[str]:
    limit = None if seconds is None else number("time-limit", seconds)
    words = options({"time-limit": limit, "solver": solver})
    return words + [f"--plugin={os.fspath(jar)}" for jar in jars]


def _run(command: str, source: Input, words: list[str]) -> list[str]:
    with tempfile.TemporaryDirectory(prefix="corridor-") as scratch:
        with source.dialogue(Path(scratch), False) as dialogue:
            words = [*words, *source.words(dialogue, Path(scratch))]
            return dialogue.output(command, words, source.asks_for_exports())
