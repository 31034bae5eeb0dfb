"""Turns a call into a ``corridor bound`` command."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from ._band import Band
from ._dialogue import numeric, options
from ._errors import InputError
from ._input import Input
from ._stored import files
from ._values import PathLike, Progress


def bound(
    model: Any,
    start: float | None = None,
    end: float | None = None,
    *,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    linear: bool = False,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    name: str | None = None,
    gap: float | None = None,
    abs_gap: float | None = None,
    threshold: float | None = None,
    time_limit: float | None = None,
    resolution: float | None = None,
    intervals: int | None = None,
    lower: str | None = None,
    upper: str | None = None,
    solver: str | None = None,
    cross_check: str | None = None,
    threads: int | None = None,
    plugins: Iterable[PathLike] = (),
    resume: Band | PathLike | None = None,
    out: PathLike | None = None,
    certificate: PathLike | None = None,
    keep_exports: PathLike | None = None,
    progress: bool | Callable[[Progress], object] = True,
) -> Band:
    """Encloses a model's optimum for every value of a parameter from ``start`` to ``end``.

    ``model`` is a function that returns the model at a value; or one model, with ``delta`` or
    ``scale``; or a list of models, with their ``values``. A model is a path, a PuLP, Pyomo, linopy,
    highspy or gurobipy model, or a PyPSA network. A function is called in this process, at as few
    values as it takes to find how the model's numbers move, or else at ``values``.

    ``fix`` holds variables at values. Its keys are their names, or patterns with ``*`` and ``?``.

    ``progress`` switches the display off, or is a function that gets each ``Progress``. The other
    options are those of ``corridor bound``. An interrupt returns the band so far.

    Raises ``InputError`` with the cause if a model or an option is refused.
    """
    numbers = {
        "from": start,
        "to": end,
        "gap": gap,
        "abs-gap": abs_gap,
        "threshold": threshold,
        "time-limit": time_limit,
        "resolution": resolution,
    }
    texts = {
        "name": name,
        "intervals": intervals,
        "lower": lower,
        "upper": upper,
        "solver": solver,
        "cross-check": cross_check,
        "threads": threads,
    }
    words = numeric(numbers)
    words += options(texts)
    words += [f"--plugin={os.fspath(jar)}" for jar in plugins]
    names: dict[str, str] | None = None if certificate is None else {}
    source = Input(model, values, delta, scale, linear, sense, keep_exports, names, fix)
    if source.asks_for_exports() and (start is None or end is None):
        raise InputError("give the range, as in bound(build, 0.5, 0.98)")
    with tempfile.TemporaryDirectory(prefix="corridor-") as scratch:
        result, stored = files(Path(scratch), resume, out, certificate)
        words += stored
        with source.dialogue(Path(scratch), progress) as dialogue:
            summary = dialogue.run("bound", words + source.words(dialogue, Path(scratch)))
        return Band(result.read_bytes(), summary)._proved_by(certificate, names or {})
