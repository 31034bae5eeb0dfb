"""A model as plain numbers, and its MPS file with every digit."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator
from pathlib import Path

from .._errors import InputError
from .names import Legend, distinct, plain

_INFINITE = 1e20


@dataclasses.dataclass
class Column:
    name: str
    low: float
    high: float
    cost: float = 0.0
    is_integer: bool = False
    is_semi: bool = False
    entries: list[tuple[int, float]] = dataclasses.field(default_factory=list)


@dataclasses.dataclass
class Row:
    name: str
    low: float
    high: float

    def kind(self) -> str:
        return "E" if self.low == self.high else "G" if self.low > -_INFINITE else "L"


@dataclasses.dataclass
class Model:
    """``sets`` holds the type of each special ordered set, and its columns with their weights."""

    objective: str
    maximises: bool
    constant: float
    rows: list[Row]
    columns: list[Column]
    sets: list[tuple[int, list[tuple[int, float]]]] = dataclasses.field(default_factory=list)


def write(model: Model, file: Path) -> Legend:
    own = [column.name for column in model.columns]
    columns = distinct(own, [plain(name) for name in own])
    with file.open("w", encoding="utf-8") as stream:
        stream.writelines(line + "\n" for line in _lines(model, columns))
    return lambda: dict(zip(columns, distinct(own, own)))


def _lines(model: Model, columns: list[str]) -> Iterator[str]:
    # A range in MPS is a difference, which would round. So a second row holds its upper limit.
    rows = list(model.rows)
    second = {}
    for i, row in enumerate(model.rows):
        if row.kind() == "G" and row.high < _INFINITE:
            second[i] = len(rows)
            rows.append(Row(row.name + ".upper", -math.inf, row.high))
    own = [model.objective, *(row.name for row in rows)]
    objective, *names = distinct(own, [plain(name) for name in own])
    yield from ("NAME", "OBJSENSE", " MAX" if model.maximises else " MIN", "ROWS")
    yield f" N {objective}"
    yield from (f" {row.kind()} {name}" for row, name in zip(rows, names))
    yield "COLUMNS"
    for column, name in zip(model.columns, columns):
        yield from [" M 'MARKER' 'INTORG'"] * column.is_integer
        yield f" {name} {objective} {_number(column.cost, column.name)}"
        for i, value in column.entries:
            for k in (i, second[i]) if i in second else (i,):
                yield f" {name} {names[k]} {_number(value, column.name)}"
        yield from [" M 'MARKER' 'INTEND'"] * column.is_integer
    yield from ("RHS", f" RHS {objective} {_number(-model.constant, model.objective)}")
    for row, name in zip(rows, names):
        yield f" RHS {name} {_limit(row.high if row.kind() == 'L' else row.low, row.name)}"
    yield "BOUNDS"
    for column, name in zip(model.columns, columns):
        yield f" LO BOUND {name} {_limit(column.low, column.name)}"
        kind = ("SI" if column.is_integer else "SC") if column.is_semi and column.high else "UP"
        yield f" {kind} BOUND {name} {_limit(column.high, column.name)}"
    for neighbours, members in model.sets:
        yield from ("SOS", f" S{neighbours} SOS")
        yield from (f" {columns[j]} {_number(weight, columns[j])}" for j, weight in members)
    yield "ENDATA"


def _number(value: float, owner: str) -> str:
    if not math.isfinite(value):
        raise InputError(f"{owner!r} has the number {value}, which is not finite")
    return repr(float(value))


def _limit(value: float, owner: str) -> str:
    return _number(math.copysign(1e30, value) if abs(value) >= _INFINITE else value, owner)
