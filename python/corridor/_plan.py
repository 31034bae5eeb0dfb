"""Reads the table of a solution."""

from __future__ import annotations

import csv
from collections.abc import Mapping, Sequence

HEADER = "column,value"


def read(lines: Sequence[str], names: Mapping[str, str]) -> dict[str, float]:
    """Returns the values by the user's names if those are known, and else by the file's."""
    plan = {}
    for cell, value in csv.reader(lines[1:]):
        # The apostrophe keeps a spreadsheet from running a name.
        is_guarded = cell[:1] == "'" and (cell[1:] in names if names else cell[1:2] in "=+-@'")
        name = cell[1:] if is_guarded else cell
        if not names:
            plan[name] = float(value)
        elif name in names:
            plan[names[name]] = float(value)
    return plan
