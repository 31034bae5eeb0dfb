"""HiGHS's own files round, fail on some names, and leave further objectives out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .._errors import InputError
from . import mps
from .names import Legend, Terms


def write(highs: Any, file: Path) -> Legend:
    program = highs.getLp()
    costs = list(program.col_cost_)
    # Older versions cannot be asked, but a model with such objectives seldom has costs too.
    count = getattr(highs, "getNumLinearObjectives", None)
    if count() if count else hasattr(highs, "addLinearObjective") and not any(costs):
        raise InputError("the HiGHS model must have its objective as costs, not addLinearObjective")
    if highs.getHessianNumNz():
        raise InputError("the HiGHS model has a quadratic objective")
    kinds = [kind.name for kind in program.integrality_] or ["kContinuous"] * len(costs)
    names = _names(program.col_names_, "c", len(costs))
    columns = [
        mps.Column(name, low, high, cost, "Integer" in kind, kind.startswith("kSemi"))
        for name, low, high, cost, kind in zip(
            names, program.col_lower_, program.col_upper_, costs, kinds
        )
    ]
    names = _names(program.row_names_, "r", program.num_row_)
    rows = [mps.Row(*row) for row in zip(names, program.row_lower_, program.row_upper_)]
    matrix = program.a_matrix_
    starts, indices, values = list(matrix.start_), list(matrix.index_), list(matrix.value_)
    by_column = matrix.format_.name == "kColwise"
    for major, (start, end) in enumerate(zip(starts, starts[1:])):
        for minor, value in zip(indices[start:end], values[start:end]):
            i, j = (minor, major) if by_column else (major, minor)
            columns[j].entries.append((i, value))
    maximises = program.sense_.name == "kMaximize"
    return mps.write(mps.Model("Obj", maximises, program.offset_, rows, columns), file)


def _names(given: list[str], letter: str, count: int) -> list[str]:
    names = list(given) + [""] * (count - len(given))
    return [name or f"{letter}{k}" for k, name in enumerate(names)]


def terms(expression: Any, columns: list[str]) -> Terms:
    linear = 1 * (expression.sum() if hasattr(expression, "sum") else expression)
    if linear.bounds is not None:
        raise InputError("it is a constraint")
    if max(linear.idxs, default=0) >= len(columns):
        raise InputError("it has a variable that the model lacks")
    return [(columns[j], w) for j, w in zip(linear.idxs, linear.vals)], linear.constant or 0
