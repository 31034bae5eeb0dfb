"""Sees one command on a model through."""

from __future__ import annotations

import shutil
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from . import _values
from ._child import Child
from ._display import Display
from ._errors import CorridorWarning, InputError


def options(values: Mapping[str, object]) -> list[str]:
    """Returns the words for the options that have a value."""
    return [f"--{key}={value}" for key, value in values.items() if value is not None]


def numeric(values: Mapping[str, object]) -> list[str]:
    """Returns the words for the options that have a value, which must be a number."""
    return options({key: _values.number(key, v) for key, v in values.items() if v is not None})


class Dialogue:
    """Answers requests for exports, shows progress, and turns an interrupt into an early end."""

    def __init__(
        self,
        export_at: Callable[[float, str], Path] | None,
        progress: bool | Callable[[_values.Progress], object],
        export_point: Callable[[float, float], Path] | None = None,
    ) -> None:
        self._export_point = export_point
        self._export_at = export_at
        self._listener = progress if callable(progress) else None
        self._display = Display() if progress and self._listener is None else None
        self._warnings: list[str] = []
        self._has_started = False
        self._summary: dict[str, Any] | None = None

    def __enter__(self) -> Dialogue:
        return self

    def __exit__(self, *fault: object) -> None:
        if self._display is not None:
            self._display.clear()
        for warning in self._warnings:
            warnings.warn(warning, CorridorWarning, stacklevel=3)

    def export_all(self, values: Sequence[float], scratch: Path) -> list[Path]:
        """Exports at given values. The files are copied, since a function may write one anew."""
        copies = []
        for k, value in enumerate(values):
            file = self._export(value)
            if not file.is_file():
                raise InputError(f"{file}: no such file")
            (scratch / str(k)).mkdir()
            copies.append(Path(shutil.copyfile(file, scratch / str(k) / file.name)))
        return copies

    def run(self, command: str, words: Sequence[str]) -> dict[str, Any]:
        """Runs the command, and returns its summary."""
        child = Child([command, "--dialogue", *words], self._hear)
        try:
            try:
                self._follow(child)
            except KeyboardInterrupt:
                if not self._has_started:
                    raise
                self._listener = None
                self._show("stopping; interrupt again to give the work up")
                child.hang_up()
                self._follow(child)
            if self._summary is None:
                raise child.failure()
        finally:
            child.end()
        if self._display is not None:
            # A script that never prints the band must still learn what it rests on.
            for line in self._summary["findings"]:
                if line.startswith("Assumption"):
                    self._display.say(line)
            if self._summary["stop"] in ("interrupted", "time-limit"):
                self._display.say(self._summary["findings"][0])
        return self._summary

    def output(self, command: str, words: Sequence[str], asks: bool) -> list[str]:
        """Runs a command that has no progress to show, and returns the lines that it prints."""
        child = Child([command, *["--ask-exports"] * asks, *words], self._hear)
        try:
            self._follow(child)
        finally:
            child.end()
        return child.output

    def _follow(self, child: Child) -> None:
        while (event := child.next_event()) is not None:
            if event["event"] == "export":
                child.say(str(self._answer(event)))
                self._show("reading the model")
            elif event["event"] == "start":
                self._has_started = True
            elif event["event"] == "summary":
                self._summary = event
            elif event["event"] == "progress":
                self._show(event["text"])
                if self._listener is not None:
                    self._listener(_values.progress(event))

    def _answer(self, request: Mapping[str, Any]) -> Path:
        if self._export_point is None:
            return self._export(request["value"], request.get("parameter", ""))
        self._show("building the model at " + " and ".join(map(repr, request["values"])))
        return self._export_point(*request["values"])

    def _export(self, value: float, parameter: str = "") -> Path:
        self._show(f"building the model at {parameter}{' = ' * bool(parameter)}{value!r}")
        assert self._export_at is not None
        return self._export_at(value, parameter)

    def _show(self, text: str) -> None:
        if self._display is not None:
            self._display.show(text)

    def _hear(self, message: str) -> None:
        if message.startswith("warning: "):
            self._warnings.append(message[len("warning: ") :])
        elif not message.startswith("error: "):
            self._show(message)
