"""Turns a call into a ``corridor map`` command."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._dialogue import numeric, options
from ._map import Map
from ._pair import PairInput, Parameters
from ._stored import files
from ._values import PathLike


def map(
    model: Any,
    parameters: Parameters,
    *,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    gap: float | None = None,
    threshold: float | None = None,
    time_limit: float | None = None,
    solver: str | None = None,
    cross_check: str | None = None,
    threads: int | None = None,
    resume: Map | PathLike | None = None,
    out: PathLike | None = None,
    certificate: PathLike | None = None,
    progress: bool = True,
) -> Map:
    """Bounds the optimum over two parameters, of which one is only in costs or only in limits.

    Give a function of both, and their ranges by the names of its arguments:

        corridor.map(build, {"efficiency": (0.5, 0.98), "price": (0.2, 0.4)})

    Or give a model with two ``Parameter``, or with the path of a parameter file. The options are
    those of ``corridor map``. An interrupt returns what was found.
    """
    words = numeric({"gap": gap, "threshold": threshold, "time-limit": time_limit})
    words += options({"solver": solver, "cross-check": cross_check, "threads": threads})
    source = PairInput(model, parameters, fix, sense)
    with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
        scratch = Path(folder)
        result, stored = files(scratch, resume, out, certificate)
        with source.dialogue(scratch, bool(progress)) as dialogue:
            summary = dialogue.run("map", words + stored + source.words(dialogue, scratch))
        return Map(result.read_bytes(), summary)._proved_by(certificate, {})
