"""Turns a user's model, of any kind, into a file."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ._adapters import gurobipy, highspy, linopy, pulp, pyomo
from ._adapters.names import Legend
from ._errors import InputError

KINDS = "a path, a PuLP, Pyomo, linopy, highspy or gurobipy model, or a PyPSA network"

_Writer = tuple[str, Callable[[Any, Path], Legend]]
_WRITERS: dict[tuple[str, str], _Writer] = {
    ("pulp", "LpProblem"): (".mps", pulp.write),
    ("pyomo", "Model"): (".lp", pyomo.write),
    ("linopy", "Model"): (".lp", linopy.write),
    ("pypsa", "Network"): (".lp", linopy.write_network),
    ("highspy", "Highs"): (".mps", highspy.write),
    ("highspy", "_Highs"): (".mps", highspy.write),
    ("gurobipy", "Model"): (".mps", gurobipy.write),
}


def _writer(model: object) -> _Writer | None:
    kinds = ((kind.__module__.partition(".")[0], kind.__name__) for kind in type(model).__mro__)
    return next((_WRITERS[kind] for kind in kinds if kind in _WRITERS), None)


def is_model(model: object) -> bool:
    return isinstance(model, (str, os.PathLike)) or _writer(model) is not None


def is_function(model: object) -> bool:
    return callable(model) and not is_model(model)


def export(model: object, folder: Path, stem: str, names: dict[str, str] | None = None) -> Path:
    """Returns the file that a path names, or writes a model into a folder.

    ``names`` is given the user's name of each column, by its name in the file.
    """
    if isinstance(model, (str, os.PathLike)):
        if "\n" in str(model) or "\r" in str(model):
            raise InputError("a model given as text must be a path, which has no line break")
        return Path(model).absolute()
    writer = _writer(model)
    if writer is None:
        raise InputError(f"a model must be {KINDS}, not {type(model).__name__}")
    suffix, write = writer
    file = folder / (stem + suffix)
    file.unlink(missing_ok=True)
    legend = write(model, file)
    if names is not None:
        names.update(legend())
    return file
