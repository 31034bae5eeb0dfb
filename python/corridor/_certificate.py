"""Uses the witnesses behind a band."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from . import _plan
from ._band import Band
from ._decisions import Decisions
from ._dialogue import Dialogue
from ._errors import InputError
from ._input import Input
from ._map import Map
from ._pair import PairInput, Parameters
from ._values import PathLike, number


class Verdict(NamedTuple):
    """Whether a band was accepted, and the lines of the report. It is true if it was."""

    accepted: bool
    report: list[str]

    def __bool__(self) -> bool:
        return self.accepted


def verify(
    band: Band | Decisions | Map,
    model: Any,
    *,
    parameters: Parameters | None = None,
    certificate: PathLike | None = None,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    linear: bool = False,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
) -> Verdict:
    """Checks an answer in exact arithmetic against its model, which is given as it was for that.

    The certificate is by default the one that the run wrote. A map needs its ``parameters``,
    unless the model is a function.
    """
    source: Input | PairInput = Input(model, values, delta, scale, linear, sense, fix=fix)
    if isinstance(band, Map):
        source = PairInput(model, band.ranges if parameters is None else parameters, fix, sense)
    report = _run(["verify"], band, certificate, source)
    return Verdict(report[0] == "accepted", report)


def solution(
    band: Band | Decisions,
    at: float,
    model: Any = None,
    *,
    certificate: PathLike | None = None,
    values: Iterable[float] | None = None,
    delta: PathLike | None = None,
    scale: str | Iterable[str] = (),
    linear: bool = False,
    fix: Mapping[str, float] | None = None,
    sense: str | None = None,
) -> dict[str, float]:
    """Returns a plan at one value whose objective is within the band, with no new solve.

    With the model, the plan is checked against it. Its keys are the names of the model's own
    variables; a band from ``load`` needs the model for that.
    """
    if fix and model is None:
        raise InputError("fix needs the model; without that, the plan is the band's own")
    names = dict(band._names)
    source = None if model is None else Input(model, values, delta, scale, linear, sense, fix=fix)
    if source is not None:
        source.names = names
    table = _run(["solution", f"--at={number('at', at)}"], band, certificate, source)
    return _plan.read(table, names)


def _run(
    command: list[str],
    band: Band | Decisions | Map,
    certificate: PathLike | None,
    source: Input | PairInput | None,
) -> list[str]:
    if not isinstance(band, (Band, Decisions, Map)):
        raise InputError(f"the first argument must be a band, not {type(band).__name__}")
    file = band._certificate if certificate is None else certificate
    if file is None:
        raise InputError("give certificate=, the file that bound(…, certificate=) has written")
    with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
        scratch = Path(folder)
        words = [str(band._store(scratch / "band.json")), f"--certificate={os.fspath(file)}"]
        with Dialogue(None, False) if source is None else source.dialogue(scratch, False) as talk:
            words += [] if source is None else source.words(talk, scratch)
            asks = source is not None and source.asks_for_exports()
            return talk.output(command[0], command[1:] + words, asks)
