"""Garbage collection on the main thread only: elsewhere it may destroy a Qt object and crash."""

import gc

from PySide6.QtCore import QObject, QTimer

_EVERY_MS = 500
_YOUNG_OBJECTS = 2_000
_YOUNG_PER_MIDDLE = 5
_MIDDLE_PER_FULL = 10


class MainThreadCollector(QObject):
    """Turns automatic collection off at once, which also shortens the start."""

    def __init__(self) -> None:
        super().__init__()
        gc.disable()
        self._timer = QTimer(self, interval=_EVERY_MS)
        self._timer.timeout.connect(self.collect)

    def start(self) -> None:
        # What the start made stays for good, so no collection need look through it.
        gc.freeze()
        self._timer.start()

    def collect(self) -> None:
        made, young, middle = gc.get_count()
        if made > _YOUNG_OBJECTS:
            gc.collect(2 if middle >= _MIDDLE_PER_FULL else 1 if young >= _YOUNG_PER_MIDDLE else 0)
