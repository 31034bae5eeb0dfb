"""Finds the command line, and starts it."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from ._errors import INSTALL_JAVA, CorridorError, JavaError

_PACKAGE = Path(__file__).resolve().parent


def command() -> list[str]:
    """Returns the words that run Corridor: the wheel's jar, or else the checkout's launcher."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise JavaError(f"JAVA_HOME is {home}, which has no Java. " * bool(home) + INSTALL_JAVA)
    jar = _PACKAGE / "corridor.jar"
    checkout = _PACKAGE.parent.parent
    if not jar.is_file():
        if not (checkout / "pom.xml").is_file():
            raise CorridorError(f"{jar} is missing; install the package again from its wheel")
        return ["sh", str(checkout / "corridor")]
    if os.name == "nt":
        return [java, *os.environ.get("JAVA_OPTS", "").split(), "-jar", str(jar)]
    script = 'home=$1; shift; . "$home/start.sh"; start -jar "$home/corridor.jar" "$@"'
    return ["/bin/sh", "-c", script, "corridor", str(_PACKAGE)]


def start(words: Sequence[str]) -> subprocess.Popen[str]:
    """Starts a command on pipes. Ctrl-C does not reach it; it stops when its input is closed."""
    return subprocess.Popen(
        [*command(), *words],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def main() -> None:
    """Runs the command line in place of this process."""
    try:
        words = [*command(), *sys.argv[1:]]
    except CorridorError as error:
        sys.exit(f"error: {error}")
    if os.name == "nt":
        sys.exit(wait_through_interrupts(subprocess.Popen(words)))
    os.execvp(words[0], words)


def wait_through_interrupts(process: subprocess.Popen[bytes]) -> int:
    """Ctrl-C reaches the command too, which then needs time to write its outputs."""
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue
