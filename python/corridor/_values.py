"""Small values, as the command line gives them in JSON."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Union

from ._errors import InputError

Stretch = tuple[float, float]
PathLike = Union[str, "os.PathLike[str]"]


class Answer(NamedTuple):
    """Where a condition on the optimum surely holds, surely fails, or is too close to tell."""

    holds: list[Stretch]
    fails: list[Stretch]
    undecided: list[Stretch]


class Extreme(NamedTuple):
    """An enclosure of the smallest or the largest optimum, and where that can lie."""

    at_least: float
    at_most: float
    where: list[Stretch]


class Jump(NamedTuple):
    """A narrow stretch across which the optimum leaps; its values are within the tolerance."""

    where: Stretch
    before: float
    after: float


class Progress(NamedTuple):
    """The state of a run. The tolerance is None until it is known."""

    phase: str
    seconds: float
    solves: int
    closed_share: float
    typical_gap: float
    tolerance: float | None
    text: str


def stretches(items: Iterable[Mapping[str, float]]) -> list[Stretch]:
    return [(item["from"], item["to"]) for item in items]


def answer(item: Mapping[str, Any]) -> Answer:
    return Answer(*(stretches(item[key]) for key in Answer._fields))


def extreme(item: Mapping[str, Any]) -> Extreme:
    return Extreme(float(item["atLeast"]), float(item["atMost"]), stretches(item["where"]))


def progress(event: Mapping[str, Any]) -> Progress:
    return Progress(
        event["phase"],
        event["seconds"],
        event["solves"],
        event["closedShare"],
        float(event["medianGap"]),
        event["tolerance"],
        event["text"],
    )


def number(what: str, value: Any) -> str:
    """Returns a number as the command line reads it back exactly."""
    try:
        if not isinstance(value, (str, bytes)) and math.isfinite(value):
            return repr(float(value))
    except TypeError:
        pass
    raise InputError(f"{what} must be a finite number, not {value!r}")


def cell(name: object) -> str:
    """Returns a name as the command line reads it back from a table."""
    if not isinstance(name, str) or name != name.strip() or not name.isprintable():
        raise InputError(f"the name {name!r} must be plain text on one line")
    # The reader drops one apostrophe before another.
    return "'" * name.startswith("'") + name
