"""Lists what a release's outputs have and today's lack. Fails if there is any such thing.

Usage: kept.py OLD NEW, two folders with files of the same names. Today's may have more in them.
A file's ending says what must be kept:

    .json, .jsonl   every key, at its place and with its kind of value
    .whole          JSON again, with every value too
    .csv            every column, with its name and place
    .table          CSV again, with every cell too
    .txt            the word before the colon of each line
    .completion     the commands, options and choices of a completion script
    .lines          every line
"""

import csv
import json
import re
import sys
from pathlib import Path


def kind(value):
    if isinstance(value, (dict, list, bool)):
        return type(value).__name__
    # A number may be missing or infinite in one run and not in the next.
    is_number = value is None or value in ("inf", "-inf") or not isinstance(value, str)
    return "number" if is_number else "text"


def lost_keys(old, new, place=""):
    """Takes all the values that each side has at one place, such as the items of a list."""
    if not old or not new:
        return
    for lost in set(map(kind, old)) - set(map(kind, new)):
        yield f"{place} as a {lost}"
    lists = ([x for v in side if isinstance(v, list) for x in v] for side in (old, new))
    yield from lost_keys(*lists, place + "[]")
    objects = [[v for v in side if isinstance(v, dict)] for side in (old, new)]
    for key in sorted({key for value in objects[0] for key in value}):
        before, now = ([value[key] for value in side if key in value] for side in objects)
        yield from lost_keys(before, now, f"{place}.{key}") if now else [f"{place}.{key}"]


def lost_values(old, new, place=""):
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            here = f"{place}.{key}"
            yield from lost_values(value, new[key], here) if key in new else [here]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for k, pair in enumerate(zip(old, new)):
            yield from lost_values(*pair, f"{place}[{k}]")
    elif old != new:
        yield f"the value of {place}"


def events(text):
    """Groups lines of JSON by their event, so that a lost kind of event is a lost key."""
    groups = {}
    for line in map(json.loads, text.splitlines()):
        groups.setdefault(line.get("event", "line"), []).append(line)
    return groups


def cells(text):
    rows = enumerate(csv.reader(text.splitlines()), 1)
    return {f"{cell} in row {i}, column {j}" for i, row in rows for j, cell in enumerate(row, 1)}


def options(script):
    found, command = set(), None
    for line in script.splitlines():
        if start := re.match(r"function _picocli_(\w+)", line):
            command = start[1].replace("_", " ")
            found.add(command)
        elif names := re.match(r'\s*local (flag|arg)_opts="(.*)"', line):
            value = " VALUE" if names[1] == "arg" else ""
            found |= {f"{command} {name}{value}" for name in re.findall(r"-[-\w]+", names[2])}
        elif choices := re.match(r"\s*local \w+_option_args=\((.*)\) # (\S+) values", line):
            found |= {f"{command} {choices[2]} {choice}" for choice in choices[1].lower().split()}
    return found


FACTS = {
    ".csv": lambda text: cells(text.partition("\n")[0]),
    ".table": cells,
    ".txt": lambda text: set(re.findall(r"(?m)^[\w -]+:", text)),
    ".completion": options,
    ".lines": lambda text: set(text.splitlines()),
}


def lost(ending, old, new):
    if ending == ".json":
        return lost_keys([json.loads(old)], [json.loads(new)])
    if ending == ".jsonl":
        return lost_keys([events(old)], [events(new)])
    if ending == ".whole":
        return lost_values(json.loads(old), json.loads(new))
    before = FACTS[ending](old)
    assert before, f"the release's {ending} file holds nothing to compare"
    return sorted(before - FACTS[ending](new))


def main(old, new):
    files = sorted(old.iterdir())
    assert files, f"{old} is empty"
    losses = [
        f"{file.name} has lost {what}"
        for file in files
        for what in lost(file.suffix, file.read_text("utf-8"), (new / file.name).read_text("utf-8"))
    ]
    sys.exit("\n".join(losses) or None)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
