"""PuLP's own files have 12 digits, no constant, and names that LP cannot hold."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from .._errors import InputError
from . import mps
from .names import Legend, Terms


def write(problem: Any, file: Path) -> Legend:
    objective = problem.objective
    if objective is None:
        raise InputError("the PuLP problem has no objective")
    numbers: dict[str, int] = {}
    variables: list[Any] = []
    columns: list[mps.Column] = []

    def number(variable: Any) -> int:
        j = numbers.setdefault(variable.name, len(columns))
        if j == len(columns):
            variables.append(variable)
            low = -math.inf if variable.lowBound is None else variable.lowBound
            high = math.inf if variable.upBound is None else variable.upBound
            columns.append(mps.Column(variable.name, low, high, 0, variable.cat != "Continuous"))
        elif hash(variables[j]) != hash(variable):
            raise InputError(f"the PuLP problem has two variables called {variable.name!r}")
        return j

    def terms(expression: Any) -> list[tuple[int, float]]:
        ordered = sorted(expression.items(), key=lambda term: str(term[0].name))
        return [(number(variable), value) for variable, value in ordered]

    for j, cost in terms(objective):
        columns[j].cost = cost
    rows = []
    for i, (name, row) in enumerate(sorted(_rows(problem).items())):
        low = -row.constant if row.sense >= 0 else -math.inf
        rows.append(mps.Row(name, low, -row.constant if row.sense <= 0 else math.inf))
        for j, value in terms(row):
            columns[j].entries.append((i, value))
    sets = [
        (kind, [(number(variable), weight) for variable, weight in members.items()])
        for kind in (1, 2)
        for members in getattr(problem, f"sos{kind}", {}).values()
    ]
    # A variable that is in no row may still have bounds that cross.
    for variable in problem.variables():
        number(variable)
    name = objective.name or "OBJ"
    return mps.write(
        mps.Model(name, problem.sense < 0, objective.constant, rows, columns, sets), file
    )


def _rows(problem: Any) -> dict[str, Any]:
    """From PuLP 3.3 on, the rows come from a call, and no longer from a dict."""
    rows = problem.constraints
    return {row.name: row for row in rows()} if callable(rows) else dict(rows)


def terms(expression: Any, columns: list[str]) -> Terms:
    linear = 0 + expression
    return [(variable.name, weight) for variable, weight in linear.items()], linear.constant
