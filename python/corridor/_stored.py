"""What all stored answers share: a file's content, on which the command line is run."""

from __future__ import annotations

import base64
import contextlib
import html
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar

from . import _batch
from ._errors import InputError
from ._values import PathLike

_FORMATS = {".json": "--out", ".html": "--html", ".svg": "--svg", ".csv": "--csv"}
_Self = TypeVar("_Self", bound="Stored")


class Stored:
    # The certificate that the run wrote, and the user's name of each column in it.
    _certificate: Path | None = None
    _names: Mapping[str, str] = {}

    def __init__(self, content: bytes, summary: dict[str, Any]) -> None:
        self._content = content
        self._summary = summary

    def save(self, path: PathLike) -> None:
        """Writes it whole (.json), or as a page (.html), a figure (.svg) or a table (.csv)."""
        self._run("report", f"{option_for(path)}={Path(path).absolute()}")

    def _proved_by(self: _Self, certificate: PathLike | None, names: Mapping[str, str]) -> _Self:
        if certificate is not None:
            self._certificate, self._names = Path(certificate).absolute(), names
        return self

    def _page(self, title: str, lines: Iterable[str], table: str = "") -> str:
        return notebook_page(self._written("--svg"), title, lines, table)

    def _written(self, option: str) -> bytes:
        with _as_file(self._content) as file:
            target = file.with_name("written")
            _batch.run(["report", str(file), f"{option}={target}"])
            return target.read_bytes()

    def _run(self, command: str, *options: str) -> str:
        with _as_file(self._content) as file:
            return _batch.run([command, str(file), *options])

    def _store(self, file: Path) -> Path:
        file.write_bytes(self._content)
        return file


def files(
    scratch: Path,
    resume: Stored | PathLike | None,
    out: PathLike | None,
    certificate: PathLike | None = None,
) -> tuple[Path, list[str]]:
    """Returns the file that a run is to write its answer to, and the options for all its files."""
    result = scratch / "answer.json" if out is None else Path(out)
    if isinstance(resume, Stored):
        resume = resume._store(scratch / "earlier.json")
    given = {"resume": resume, "certificate": certificate, "out": result}
    return result, [f"--{key}={os.fspath(file)}" for key, file in given.items() if file is not None]


def option_for(path: PathLike) -> str:
    """Returns the option that writes a file with this ending."""
    option = _FORMATS.get(Path(path).suffix.lower())
    if option is None:
        raise InputError(f"{os.fspath(path)}: the name must end in {', '.join(_FORMATS)}")
    return option


def notebook_page(svg: bytes, title: str, lines: Iterable[str], table: str = "") -> str:
    # As an image, the figure's styles and ids cannot meet those of another on the page.
    figure = base64.b64encode(svg).decode()
    items = "".join(f"<li>{html.escape(line)}</li>" for line in lines)
    return (
        f'<img src="data:image/svg+xml;base64,{figure}" style="max-width:100%"'
        f' alt="{html.escape(title)}">'
        f'<div class="tex2jax_ignore mathjax_ignore">{table}<ul>{items}</ul></div>'
    )


@contextlib.contextmanager
def _as_file(content: bytes) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="corridor-") as folder:
        file = Path(folder, "stored.json")
        file.write_bytes(content)
        yield file


def summarise(content: bytes, source: str = "the result") -> dict[str, Any]:
    """Returns the summary of a file's content."""
    with _as_file(content) as file:
        try:
            summary: dict[str, Any] = json.loads(_batch.run(["report", str(file), "--json"]))
        except InputError as error:
            raise InputError(str(error).replace(str(file), source)) from None
    return summary
