"""A running command, as a stream of events."""

from __future__ import annotations

import contextlib
import json
import queue
import threading
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from . import _launch
from ._errors import CorridorError, failure

# On Windows a wait without a limit is deaf to Ctrl-C.
_POLL_SECONDS = 0.2


class Child:
    """Reads events and other lines from a command's output, and messages from its errors."""

    def __init__(self, words: Sequence[str], on_message: Callable[[str], None]) -> None:
        self._process = _launch.start(words)
        self._on_message = on_message
        self._messages: list[str] = []
        self.output: list[str] = []
        self._lines: queue.SimpleQueue[tuple[bool, str | None]] = queue.SimpleQueue()
        self._open_streams = 2
        for is_event, stream in ((True, self._process.stdout), (False, self._process.stderr)):
            threading.Thread(target=self._pump, args=(is_event, stream), daemon=True).start()

    def _pump(self, is_event: bool, stream: Iterable[str]) -> None:
        with contextlib.closing(stream):  # type: ignore[type-var]
            for line in stream:
                self._lines.put((is_event, line.rstrip("\r\n")))
        self._lines.put((is_event, None))

    def next_event(self) -> dict[str, Any] | None:
        """Returns the next event, or None once the command has ended well."""
        while self._open_streams:
            try:
                is_event, line = self._lines.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if line is None:
                self._open_streams -= 1
            elif is_event and line.startswith('{"'):
                event: dict[str, Any] = json.loads(line)
                return event
            elif is_event:
                self.output.append(line)
            else:
                self._messages.append(line)
                self._on_message(line)
        # A rejection by ``verify`` is an answer.
        if self._process.wait() != 0 and not "".join(self.output[:1]).startswith("rejected"):
            raise self.failure()
        return None

    def failure(self) -> CorridorError:
        """Returns why the command has ended."""
        return failure(self._process.wait(), self.output[-20:] + self._messages)

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def say(self, line: str) -> None:
        """Writes a line. If the command has gone, the next event tells why."""
        assert self._process.stdin is not None
        with contextlib.suppress(OSError):
            self._process.stdin.write(line + "\n")
            self._process.stdin.flush()

    def hang_up(self) -> None:
        """Asks the command to finish."""
        assert self._process.stdin is not None
        with contextlib.suppress(OSError):
            self._process.stdin.close()

    def end(self) -> None:
        """Ends the command at once."""
        self._process.kill()
        self.hang_up()
        self._process.wait()
