"""Gurobi's MPS has every digit, and every part of a model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .._errors import InputError
from .names import Legend


def write(model: Any, file: Path) -> Legend:
    model.update()
    if model.NumObj > 1:
        raise InputError("the Gurobi model has several objectives")
    model.write(str(file))
    return dict
