"""Turns the quantities of a call into the table that ``corridor decisions`` reads."""

from __future__ import annotations

import csv
import fnmatch
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ._adapters import gurobipy, highspy, linopy, pulp, pyomo
from ._errors import InputError
from ._values import cell, number

_READERS = {
    "pulp": pulp.terms,
    "pyomo": pyomo.terms,
    "linopy": linopy.terms,
    "highspy": highspy.terms,
    "gurobipy": gurobipy.terms,
}
_CAPACITY = re.compile(r"(\w+)-[pes]_nom\[(.*)]")


class Capacity(NamedTuple):
    """The capacity of an extendable component of a PyPSA network, as a quantity.

    A name with ``*`` or ``?`` stands for the sum of all that match. ``component``, such as
    "Generator", is needed only if components of several kinds match.
    """

    name: str
    component: str | None = None


class Table:
    """The file of quantities, which is written when the first model has been exported."""

    def __init__(self, quantities: Mapping[str, Any], file: Path) -> None:
        if not isinstance(quantities, Mapping) or not quantities:
            raise InputError('give the quantities by name, as in quantities={"store": "size*"}')
        for name in quantities:
            cell(name)
        self._quantities = quantities
        self._found: dict[str, dict[str, float]] = {}
        self.file = file
        file.touch()

    def read(self, model: object, legend: Mapping[str, str]) -> None:
        """Finds the quantities in one export, where they must be the same as in the others."""
        columns = list(legend.values())
        for name, given in self._quantities.items():
            try:
                weights = _weights(given, model, columns)
                if not weights:
                    raise InputError("it has no variable")
                if self._found.setdefault(name, weights) != weights:
                    raise InputError(
                        "its weights move with the parameter; add a variable for it to the model"
                    )
            except InputError as error:
                raise InputError(f"the quantity {name!r}: {error}") from None
        with self.file.open("w", encoding="utf-8", newline="") as stream:
            table = csv.writer(stream, quoting=csv.QUOTE_ALL)
            table.writerow(["quantity", "column", "weight"])
            for name, weights in self._found.items():
                table.writerows([cell(name), cell(key), repr(w)] for key, w in weights.items())


def _weights(given: Any, model: object, columns: list[str]) -> dict[str, float]:
    weights: dict[str, float] = {}
    for name, weight in _terms(given, model, columns):
        weights[name] = weights.get(name, 0) + float(number("a weight", weight))
    return weights


def _terms(given: Any, model: object, columns: list[str]) -> list[tuple[str, float]]:
    packages = (kind.__module__.partition(".")[0] for kind in type(given).__mro__)
    reader = next((_READERS[package] for package in packages if package in _READERS), None)
    if reader is not None:
        try:
            terms, constant = reader(given, columns)
        except (AttributeError, TypeError) as error:
            kind = type(given).__name__
            raise InputError(f"{kind} is no variable or linear expression") from error
        if constant != 0:
            raise InputError(f"it has the constant {constant:g}; add that to the answer instead")
        return terms
    if isinstance(given, str):
        return [(given, 1)]
    if isinstance(given, Capacity):
        return [(column, 1) for column in _capacities(given, columns)]
    if isinstance(given, Mapping) and all(
        isinstance(weight, (int, float)) for weight in given.values()
    ):
        return [
            (name, w * f) for key, f in given.items() for name, w in _terms(key, model, columns)
        ]
    if isinstance(given, (Mapping, list, tuple)):
        parts = given.values() if isinstance(given, Mapping) else given
        return [term for part in parts for term in _terms(part, model, columns)]
    if callable(given):
        return _terms(given(model), model, columns)
    raise InputError(
        "it must be a pattern, a variable, a linear expression, a Capacity or a function of the"
        f" model, not {type(given).__name__}"
    )


def _capacities(wanted: Capacity, columns: list[str]) -> list[str]:
    known = [match for match in map(_CAPACITY.fullmatch, columns) if match]
    of_kind = [match for match in known if wanted.component in (None, match[1])]
    pattern = wanted.name.replace("[", "[[]")
    found = [match for match in of_kind if match[2] == wanted.name] or [
        match for match in of_kind if fnmatch.fnmatchcase(match[2], pattern)
    ]
    kinds = sorted({match[1] for match in found})
    if len(kinds) > 1:
        raise InputError(f"{wanted.name!r} matches a {' and a '.join(kinds)}; give component=")
    if not found:
        some = ", ".join(f"{match[1]} {match[2]!r}" for match in known[:8]) or "none"
        raise InputError(f"no extendable component is called {wanted.name!r}; there are: {some}")
    return [match[0] for match in found]
