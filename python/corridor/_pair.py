"""Hands a model with two parameters to a command."""

from __future__ import annotations

import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, Union

from ._dialogue import Dialogue, options
from ._errors import InputError
from ._export import is_function
from ._fix import Fixing
from ._rank import Parameter, ranged, write_parameters
from ._values import PathLike

Parameters = Union[Mapping[str, tuple[float, float]], Iterable[Parameter], PathLike]


class PairInput:
    """The arguments that give a map its model, as ``map`` describes them."""

    def __init__(
        self, model: Any, parameters: Parameters, fix: Mapping[str, float] | None, sense: str | None
    ) -> None:
        if is_function(model) != isinstance(parameters, Mapping):
            raise InputError(
                "give a function with the ranges of its two arguments by name, or else a model"
                " with a list of Parameter or a parameter file"
            )
        self._model = model
        self._names = list(parameters) if isinstance(parameters, Mapping) else []
        if isinstance(parameters, Mapping):
            parameters = [ranged(name, ends) for name, ends in parameters.items()]
        self._parameters = parameters
        self._sense = sense
        self._fixing = Fixing(fix)

    def asks_for_exports(self) -> bool:
        return is_function(self._model)

    def dialogue(self, scratch: Path, progress: bool) -> Dialogue:
        def export_at(first: float, second: float) -> Path:
            model = _call(self._model, dict(zip(self._names, (first, second))))
            return self._fixing.export(model, scratch, f"export_{first!r}_{second!r}")

        return Dialogue(None, progress, export_at)

    def words(self, dialogue: Dialogue, scratch: Path) -> list[str]:
        """Writes the files that are not left to be asked for, and returns the words for all."""
        table = self._parameters
        if not isinstance(table, (str, os.PathLike)):
            lines = list(table)
            if any(getattr(line, "build", None) for line in lines):
                raise InputError("a map needs one function of both parameters, not one for each")
            table = write_parameters(lines, scratch / "parameters.csv", {})
        words = self._fixing.words(scratch) + options({"sense": self._sense})
        words.append(f"--parameters={os.fspath(table)}")
        if self.asks_for_exports():
            return words + [f"--export={getattr(self._model, '__name__', 'a function')}"]
        return words + [str(self._fixing.export(self._model, scratch, "model"))]


def _call(build: Callable[..., Any], values: dict[str, float]) -> Any:
    """Passes the values by name, or in order if the function knows neither name."""
    try:
        own = inspect.signature(build).parameters
    except ValueError:
        return build(*values.values())
    takes_names = any(
        each.kind == each.VAR_KEYWORD or (name in values and each.kind != each.POSITIONAL_ONLY)
        for name, each in own.items()
    )
    return build(**values) if takes_names else build(*values.values())
