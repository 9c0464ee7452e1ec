"""The contract of long work: a plain function that is handed a `Progress`."""

import threading
from collections.abc import Callable


class Cancelled(Exception):
    """The work was asked to stop, and has no result."""


class Progress:
    """Carries progress out of long work, and a request to stop into it. Safe across threads."""

    def __init__(self, on_report: Callable[[float], None] | None = None) -> None:
        self._on_report = on_report
        self._stop = threading.Event()

    def cancel(self) -> None:
        self._stop.set()

    @property
    def cancelled(self) -> bool:
        return self._stop.is_set()

    def check(self) -> None:
        """Raise `Cancelled` if the work should stop."""
        if self._stop.is_set():
            raise Cancelled

    def report(self, done: float) -> None:
        """Say what share of the work is done, from 0 to 1, and `check`."""
        self.check()
        if self._on_report is not None:
            self._on_report(done)

    def part(self, start: float, end: float) -> "Progress":
        """A progress for one stretch of this work, which stops when this one does."""
        part = Progress(lambda done: self.report(start + done * (end - start)))
        part._stop = self._stop
        return part
