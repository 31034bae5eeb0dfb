"""Gurobi's MPS has every digit, and every part of a model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .._errors import InputError
from .names import Legend, Terms


def write(model: Any, file: Path) -> Legend:
    model.update()
    if model.NumObj > 1:
        raise InputError("the Gurobi model has several objectives")
    model.write(str(file))
    return dict


def terms(expression: Any, columns: list[str]) -> Terms:
    if hasattr(expression, "sum"):
        expression = expression.sum()
    linear = 0 + (expression.item() if hasattr(expression, "item") else expression)
    if type(linear).__name__ != "LinExpr":
        raise InputError("it is not linear")
    weights = [(linear.getVar(k).VarName, linear.getCoeff(k)) for k in range(linear.size())]
    return weights, linear.getConstant()
