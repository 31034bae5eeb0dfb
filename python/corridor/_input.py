"""Hands a model, and the place of its parameter, to a command."""

from __future__ import annotations

import dataclasses
import os
import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._dialogue import Dialogue, options
from ._errors import InputError
from ._export import KINDS, is_function, is_model
from ._fix import Fixing, Watcher
from ._values import PathLike, Progress, number


@dataclasses.dataclass
class Input:
    """The arguments that every command on a model takes, as ``bound`` describes them.

    ``names`` collects the user's names of the columns, unless it is None.
    """

    model: Any
    values: Iterable[float] | None = None
    delta: PathLike | None = None
    scale: str | Iterable[str] = ()
    linear: bool = False
    sense: str | None = None
    keep_exports: PathLike | None = None
    names: dict[str, str] | None = None
    fix: Mapping[str, float] | None = None
    watcher: Watcher | None = None

    def __post_init__(self) -> None:
        self._fixing = Fixing(self.fix, self.watcher)

    def asks_for_exports(self) -> bool:
        return is_function(self.model) and self.values is None

    def dialogue(self, scratch: Path, progress: bool | Callable[[Progress], object]) -> Dialogue:
        def export_at(value: float, parameter: str) -> Path:
            return self._export(self.model(value), scratch, f"export_{value!r}")

        return Dialogue(export_at, progress)

    def words(self, dialogue: Dialogue, scratch: Path) -> list[str]:
        """Writes the files that are not left to be asked for, and returns the words for all."""
        given = self.values
        points = None if given is None else [float(number("a value", each)) for each in given]
        patterns = [self.scale] if isinstance(self.scale, str) else self.scale
        words = [f"--scale={pattern}" for pattern in patterns] + ["--linear"] * self.linear
        words += self._fixing.words(scratch)
        words += options(
            {
                "values": None if points is None else ",".join(map(repr, points)),
                "sense": self.sense,
                "delta": None if self.delta is None else os.fspath(self.delta),
            }
        )
        if not is_function(self.model):
            return words + [str(file) for file in self._files(scratch)]
        if points is not None:
            return words + [str(file) for file in dialogue.export_all(points, scratch)]
        return words + [f"--export={getattr(self.model, '__name__', 'a function')}"]

    def _files(self, scratch: Path) -> list[Path]:
        models = self.model
        if is_model(models):
            return [self._export(models, scratch, "model")]
        if not isinstance(models, Sequence):
            kind = type(models).__name__
            raise InputError(f"the model must be a function or {KINDS}, not {kind}")
        return [self._export(model, scratch, f"model_{k + 1}") for k, model in enumerate(models)]

    def _export(self, model: object, scratch: Path, stem: str) -> Path:
        folder = Path(scratch if self.keep_exports is None else self.keep_exports).absolute()
        folder.mkdir(parents=True, exist_ok=True)
        file = self._fixing.export(model, folder, stem, self.names)
        if self.keep_exports is not None and is_function(self.model) and file.is_file():
            # A function that returns a path may write to the same one each time.
            ending = "".join(file.suffixes[-2 if file.suffix == ".gz" else -1 :])
            kept = folder / (stem + ending)
            if not (kept.exists() and kept.samefile(file)):
                shutil.copyfile(file, kept)
        return file
