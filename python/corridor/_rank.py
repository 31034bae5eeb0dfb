"""Turns a call into a ``corridor rank`` command."""

from __future__ import annotations

import csv
import os
import tempfile
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ._dialogue import Dialogue, numeric, options
from ._errors import InputError
from ._export import is_function
from ._fix import Fixing
from ._ranking import Ranking
from ._stored import files
from ._values import PathLike, cell, number


class Parameter(NamedTuple):
    """A parameter to rank, with one of: patterns, a delta file, or a function of its value."""

    name: str
    start: float
    end: float
    scale: str | None = None
    delta: PathLike | None = None
    build: Callable[[float], Any] | None = None


def rank(
    model: Any,
    parameters: Mapping[str, tuple[float, float]] | Iterable[Parameter] | PathLike,
    *,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
    gap: float | None = None,
    abs_gap: float | None = None,
    time_limit: float | None = None,
    solver: str | None = None,
    cross_check: str | None = None,
    threads: int | None = None,
    plugins: Iterable[PathLike] = (),
    resume: Ranking | PathLike | None = None,
    out: PathLike | None = None,
    bands: PathLike | None = None,
    certificates: bool = False,
    progress: bool = True,
) -> Ranking:
    """Ranks parameters by how far each, moving alone, can move a model's optimum.

    Give a function whose keyword arguments have defaults, and a range for some of them:

        corridor.rank(build, {"efficiency": (0.5, 0.98), "price": (0.2, 0.4)})

    Or give a model with a list of ``Parameter``, or with the path of a parameter file. The options
    are those of ``corridor rank``. An interrupt returns what was found.
    """
    if isinstance(parameters, Mapping):
        if not is_function(model):
            raise InputError("ranges by name need a function that takes those names")
        parameters = [_keyword(model, name, ends) for name, ends in parameters.items()]
    numbers = {"gap": gap, "abs-gap": abs_gap, "time-limit": time_limit}
    words = numeric(numbers)
    words += options({"sense": sense, "solver": solver, "cross-check": cross_check})
    words += options({"threads": threads}) + ["--certificates"] * certificates
    words += [f"--plugin={os.fspath(jar)}" for jar in plugins]
    builders: dict[str, Callable[[float], Any]] = {}
    with tempfile.TemporaryDirectory(prefix="corridor-") as scratch:
        folder = Path(scratch)
        fixing = Fixing(fix)
        words += fixing.words(folder)
        if not isinstance(parameters, (str, os.PathLike)):
            parameters = write_parameters(list(parameters), folder / "parameters.csv", builders)
            words.append("--ask-exports")
        result, stored = files(folder, resume, out)
        words += [*stored, f"--parameters={os.fspath(parameters)}"]
        words += options({"bands": bands and os.fspath(bands)})
        words.append(str(fixing.export(model() if is_function(model) else model, folder, "model")))

        def export_at(value: float, name: str) -> Path:
            return fixing.export(builders[name](value), folder, f"export_{value!r}")

        with Dialogue(export_at, bool(progress)) as dialogue:
            summary = dialogue.run("rank", words)
        return Ranking(result.read_bytes(), summary)


def ranged(name: str, ends: Any) -> Parameter:
    try:
        start, end = ends
    except (TypeError, ValueError):
        raise InputError(f"the range of {name!r} must be two numbers, not {ends!r}") from None
    return Parameter(name, start, end)


def _keyword(build: Callable[..., Any], name: str, ends: Any) -> Parameter:
    return ranged(name, ends)._replace(build=lambda value: build(**{name: value}))


def write_parameters(
    parameters: list[Parameter], file: Path, builders: dict[str, Callable[[float], Any]]
) -> Path:
    with file.open("w", encoding="utf-8", newline="") as stream:
        table = csv.writer(stream, quoting=csv.QUOTE_ALL)
        table.writerow(["name", "from", "to", "scale", "delta", "export"])
        for each in parameters:
            if not isinstance(each, Parameter):
                raise InputError(f"a parameter must be a corridor.Parameter, not {each!r}")
            name = cell(each.name)
            if each.build is not None:
                builders[unicodedata.normalize("NFC", each.name)] = each.build
            table.writerow(
                [
                    name,
                    number(f"the start of {each.name!r}", each.start),
                    number(f"the end of {each.name!r}", each.end),
                    each.scale,
                    each.delta and Path(each.delta).absolute(),
                    "" if each.build is None else "a function",
                ]
            )
    return file
