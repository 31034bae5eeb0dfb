"""Gives rows and columns names that a file can hold, and that stay the same between exports."""

from __future__ import annotations

import collections
import re
import unicodedata
import zlib
from collections.abc import Callable, Mapping, Sequence

# Gives the user's name of each column by its name in the file. That may take long, so it waits.
Legend = Callable[[], Mapping[str, str]]

# A linear expression: the user's name of each variable with its weight, and then the constant.
Terms = tuple[list[tuple[str, float]], float]

_LONGEST = 250
_RESERVED = re.compile(r"(?i)'?marker'?|rhs|s[12]|[$*].*")


def plain(name: str) -> str:
    """Returns a name as free MPS can hold it."""
    text = "".join(
        "_" if unicodedata.category(c)[0] in "CZ" or c == "\u2212" else c
        for c in unicodedata.normalize("NFC", name)[:_LONGEST]
    )
    return "_" + text if not text or _RESERVED.fullmatch(text) else text


def distinct(names: Sequence[str], labels: Sequence[str]) -> list[str]:
    """Returns the labels of some names, with a mark on those that several share."""
    counts = collections.Counter(labels)
    taken = set(labels)
    marked = []
    for name, label in zip(names, labels):
        if counts[label] > 1:
            label += f"_{zlib.crc32(name.encode(errors='replace')):08x}"
            while label in taken:
                label += "_"
            taken.add(label)
        marked.append(label)
    return marked
