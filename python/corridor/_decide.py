"""Turns a call into a ``corridor decisions`` command."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ._decisions import Decisions
from ._dialogue import numeric, options
from ._errors import InputError
from ._input import Input
from ._quantities import Table
from ._stored import files
from ._values import PathLike


def decisions(
    model: Any,
    start: float | None = None,
    end: float | None = None,
    *,
    quantities: Mapping[str, Any],
    slack: float | None = None,
    abs_slack: float | None = None,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    linear: bool = False,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    name: str | None = None,
    gap: float | None = None,
    time_limit: float | None = None,
    solver: str | None = None,
    cross_check: str | None = None,
    threads: int | None = None,
    resume: Decisions | PathLike | None = None,
    out: PathLike | None = None,
    certificate: PathLike | None = None,
    keep_exports: PathLike | None = None,
    progress: bool = True,
) -> Decisions:
    """Encloses the least and the most of some quantities among the nearly optimal plans.

    The model and the range are as for ``bound``. A plan counts if its objective is within
    ``slack`` (0.01) times the optimum's size, or within ``abs_slack``, of the optimum.

    ``quantities`` gives each quantity by its name, as one of these:

    - a variable's name, or a pattern with ``*`` and ``?`` for the sum of all that match;
    - a variable or a linear expression of the model's library, where an array is summed;
    - a ``Capacity``, for PyPSA;
    - a list of those, which is summed, or a dict from those to their weights;
    - a function that takes the model, and returns any of the above.

    The other options are those of ``corridor decisions``. An interrupt returns what was found.
    """
    words = numeric({"from": start, "to": end, "slack": slack, "abs-slack": abs_slack})
    words += numeric({"gap": gap, "time-limit": time_limit})
    words += options({"name": name, "solver": solver, "cross-check": cross_check})
    words += options({"threads": threads})
    names: dict[str, str] = {}
    with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
        scratch = Path(folder)
        table = Table(quantities, scratch / "quantities.csv")
        source = Input(
            model, values, delta, scale, linear, sense, keep_exports, names, fix, table.read
        )
        if source.asks_for_exports() and (start is None or end is None):
            raise InputError("give the range, as in decisions(build, 0.5, 0.98, quantities=…)")
        result, stored = files(scratch, resume, out, certificate)
        words += [*stored, f"--quantities={table.file}"]
        with source.dialogue(scratch, bool(progress)) as dialogue:
            try:
                summary = dialogue.run("decisions", words + source.words(dialogue, scratch))
            except InputError as error:
                # The table's lines mean nothing to the caller.
                cause = str(error).partition(f"{table.file}:")[2].partition(": ")[2]
                if cause:
                    raise InputError(cause) from None
                raise
        return Decisions(result.read_bytes(), summary)._proved_by(certificate, names)
