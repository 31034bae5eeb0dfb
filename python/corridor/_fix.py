"""Lets a command match ``fix=`` and quantities against the user's own names of the variables."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from pathlib import Path

from ._errors import InputError
from ._export import export
from ._values import number

# Is shown each model that is exported, with the user's name of each column.
Watcher = Callable[[object, Mapping[str, str]], None]


class Fixing:
    """Exports models, and keeps the file of aliases that the command reads after the last."""

    def __init__(self, fix: Mapping[str, float] | None, watcher: Watcher | None = None) -> None:
        if fix is None:
            fix = {}
        if not isinstance(fix, Mapping) or not all(isinstance(key, str) for key in fix):
            raise InputError('fix must map names or patterns to values, as in fix={"store*": 0}')
        self._words = [f"--fix={key}={number(f'fix[{key!r}]', fix[key])}" for key in fix]
        self._watcher = watcher
        self._aliases: dict[str, str] = {}
        self._file: Path | None = None

    def words(self, scratch: Path) -> list[str]:
        """Returns the options. This must come before any export."""
        if not self._words and self._watcher is None:
            return []
        self._file = scratch / "aliases.jsonl"
        self._file.touch()
        return [*self._words, f"--aliases={self._file}"]

    def export(
        self, model: object, folder: Path, stem: str, names: dict[str, str] | None = None
    ) -> Path:
        if self._file is None:
            return export(model, folder, stem, names)
        legend: dict[str, str] = {}
        file = export(model, folder, stem, legend)
        if names is not None:
            names.update(legend)
        with self._file.open("a", encoding="utf-8") as stream:
            for column, name in legend.items():
                if column not in self._aliases:
                    self._aliases[column] = name
                    stream.write(json.dumps([column, name]) + "\n")
                elif self._aliases[column] != name:
                    raise InputError(
                        "the variables must be the same, and in the same order, at every value,"
                        f" but {name!r} has taken the place of {self._aliases[column]!r}"
                    )
        if self._watcher is not None:
            self._watcher(model, legend)
        return file
