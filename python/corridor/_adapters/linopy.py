"""linopy and PyPSA, which solve from the very file that is written here. Its names are numbers."""

from __future__ import annotations

import inspect
from pathlib import Path
from typing import Any

from .._errors import InputError
from .names import Legend, Terms


def write(model: Any, file: Path) -> Legend:
    if not model.objective.expression.vars.size:
        raise InputError("the linopy model has no objective")
    quiet = {"progress": False} if "progress" in inspect.signature(model.to_file).parameters else {}
    try:
        model.to_file(file, **quiet)
    except ValueError as error:
        raise InputError(
            f"linopy cannot write the model: {' '.join(str(error).split())}"
        ) from error
    return lambda: _names(model)


def _names(model: Any) -> dict[str, str]:
    names = {}
    for name in model.variables:
        labels = model.variables[name].labels
        if labels.ndim == 0:
            names[f"x{labels.item()}"] = name
            continue
        places: list[list[str]] = [[]]
        for axis in labels.dims:
            index = [_words(each) for each in labels.get_index(axis)]
            places = [place + [word] for place in places for word in index]
        for place, label in zip(places, labels.values.ravel().tolist()):
            if label >= 0:
                names[f"x{label}"] = f"{name}[{','.join(place)}]"
    return names


def _words(index: object) -> str:
    return ",".join(map(str, index)) if isinstance(index, tuple) else str(index)


def write_network(network: Any, file: Path) -> Legend:
    if any(vars(network).get(name) is not None for name in ("model", "_model")):
        # It may hold the user's own constraints, or the data of an earlier value.
        raise InputError(
            "the PyPSA network has a model already; return n.model if that is the one you mean,"
            " or n.optimize.create_model() for a new one without constraints of your own"
        )
    create = network.optimize.create_model
    options = {"multi_investment_periods": len(network.investment_periods) > 0}
    if "include_objective_constant" in inspect.signature(create).parameters:
        # Its default is to change, and f must not change with it.
        options["include_objective_constant"] = True
    model = create(**options)
    try:
        return write(model, file)
    finally:
        del network.model


def terms(expression: Any, columns: list[str]) -> Terms:
    if type(expression).__name__ == "QuadraticExpression":
        raise InputError("it is not linear")
    linear = expression if hasattr(expression, "const") else (1 * expression)
    if not hasattr(linear, "const"):
        linear = linear.to_linexpr()
    # It may be of another build of the model, whose numbers stand for other variables.
    names = _names(linear.model)
    linear = linear.sum()
    pairs = zip(linear.vars.values.ravel().tolist(), linear.coeffs.values.ravel().tolist())
    weights = [(names[f"x{label}"], weight) for label, weight in pairs if label >= 0]
    return weights, float(linear.const)
