"""Fails if a released module no longer brings one of its public classes.

Usage: moved_classes.py OLD NEW, two built checkouts. japicmp sees all jars as one, while a user
depends on a single module. So a class may move only to a module that its old one depends on.
"""

import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree


def classes(module):
    return {
        name.removesuffix(".class"): jar
        for jar in module.glob("target/*.jar")
        for name in zipfile.ZipFile(jar).namelist()
        if name.endswith(".class") and "/internal/" not in name
    }


def brought(module):
    """Returns the classes that code can be compiled against if it depends on a module."""
    found = set(classes(module))
    for needed in ElementTree.parse(module / "pom.xml").findall("{*}dependencies/{*}dependency"):
        is_passed_on = needed.findtext("{*}scope", "compile") == "compile"
        if needed.findtext("{*}groupId") == "dev.corridor" and is_passed_on:
            found |= brought(module.parent / needed.findtext("{*}artifactId"))
    return found


def is_public(name, jar):
    listing = subprocess.check_output(["javap", "-cp", jar, name], text=True)
    return any(line.startswith("public") for line in listing.splitlines())


def main(old, new):
    losses = []
    for module in sorted(pom.parent for pom in old.glob("*/pom.xml")):
        today = brought(new / module.name) if (new / module.name / "pom.xml").is_file() else set()
        losses += [
            f"{module.name} no longer brings {name}"
            for name, jar in classes(module).items()
            # A nested class goes with its owner, and japicmp knows whether it is still there.
            if name not in today and "$" not in name and is_public(name, jar)
        ]
    sys.exit("\n".join(losses) or None)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
