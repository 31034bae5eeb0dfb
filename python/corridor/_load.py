"""Opens stored work."""

from __future__ import annotations

from pathlib import Path
from typing import Any, TypeVar

from ._band import Band
from ._decisions import Decisions
from ._errors import InputError
from ._map import Map
from ._ranking import Ranking
from ._stored import Stored, summarise
from ._values import PathLike

_Kind = TypeVar("_Kind", bound=Stored)
_ADVICE: dict[type[Stored], str] = {
    Band: "a band; use load()",
    Ranking: "a ranking; use load_ranking()",
    Decisions: "decisions; use load_decisions()",
    Map: "a map; use load_map()",
}


def load(path: PathLike) -> Band:
    """Returns the band in a file, from ``save`` or from ``corridor bound --out``."""
    return _load_as(Band, path)


def load_ranking(path: PathLike) -> Ranking:
    """Returns the ranking in a file, from ``save`` or from ``corridor rank --out``."""
    return _load_as(Ranking, path)


def load_decisions(path: PathLike) -> Decisions:
    """Returns the decisions in a file, from ``save`` or from ``corridor decisions --out``."""
    return _load_as(Decisions, path)


def load_map(path: PathLike) -> Map:
    """Returns the map in a file, from ``save`` or from ``corridor map --out``."""
    return _load_as(Map, path)


def _load_as(kind: type[_Kind], path: PathLike) -> _Kind:
    found = load_any(path)
    if not isinstance(found, kind):
        raise InputError(f"{path} holds {_ADVICE[type(found)]}")
    return found


def load_any(path: PathLike) -> Stored:
    file = Path(path).absolute()
    try:
        content = file.read_bytes()
    except OSError as error:
        raise InputError(f"{file}: {error.strerror}") from None
    # A run may replace its checkpoint at any moment, so the summary comes from this very copy.
    summary = summarise(content, str(file))
    return _kind(summary)(content, summary)


def _kind(summary: dict[str, Any]) -> type[Stored]:
    if "axes" in summary:
        return Map
    if "quantities" in summary:
        return Decisions
    return Ranking if "parameters" in summary else Band
