"""Inputs at the left and their results at the right, worked out again at each change."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from m5desk.base.problems import FieldPath, InputError, Problem
from m5desk.base.tasks import Progress
from m5desk.ui.analyses.results import Display, ResultsPanel
from m5desk.ui.context import Context
from m5desk.ui.document import Document
from m5desk.ui.widgets.cards import scrolling
from m5desk.ui.widgets.form import Form
from m5desk.ui.widgets.grid import Grid

_INPUT_WIDTH = 430


class ImportingGrid(Grid):
    """A grid whose whole tables are read by the analysis, which knows their ages or years."""

    import_wanted = Signal(object)

    def import_table(self, source: Path | str | None = None) -> None:
        self.import_wanted.emit(source or None)


class Pane(QWidget):
    """One calculation on the record at `path`. Nothing is worked out while it is out of sight."""

    def __init__(self, context: Context, document: Document[Any], path: FieldPath = ()) -> None:
        super().__init__()
        self.context, self.document, self.path = context, document, path
        self.key = f"analysis-{type(self).__name__}"
        self.results = ResultsPanel()
        self.forms: list[Form] = []
        self._asked: object = None
        document.changed.connect(self.refresh)

    @property
    def inputs(self) -> Any:
        return self.document.get(self.path)

    @staticmethod
    def work_out(inputs: Any, progress: Progress) -> Display:
        """Runs in the background."""
        raise NotImplementedError

    def relevant(self) -> dict[str, bool]:
        """Which of the fields that depend on others apply at present."""
        return {}

    def form(self, *names: str) -> Form:
        self.forms.append(Form(self.document, self.path, names, live=True, help=False))
        return self.forms[-1]

    def lay_out(self, *cards: QWidget) -> None:
        splitter = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False, handleWidth=12)
        left = scrolling(*cards)
        left.setMinimumWidth(360)
        splitter.addWidget(left)
        splitter.addWidget(self.results)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([_INPUT_WIDTH, 2 * _INPUT_WIDTH])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(splitter)

    def forget(self) -> None:
        """Another analysis is about to be shown."""
        self._asked = None
        self.context.runner.cancel(self.key)
        self.results.clear()

    def refresh(self) -> None:
        if not self.isVisible() or self.inputs is self._asked:
            return
        self._asked = self.inputs
        for name, shown in self.relevant().items():
            for form in self.forms:
                if name in form.rows:
                    form.set_shown(name, shown)
        self.start()

    def start(self) -> None:
        work = partial(self.work_out, self.inputs)
        self.context.runner.start(work, self.present, key=self.key, failed=self.refuse)

    def present(self, display: Display) -> None:
        self.document.set_problems(())
        self.results.present(display)

    def refuse(self, error: InputError) -> None:
        self.document.set_problems(
            Problem(each.place, each.cause, (*self.path, *each.path)) for each in error.problems
        )
        self.results.refuse(error)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.results.refused:
            self._asked = None  # Another pane may have cleared the marks on its fields.
        self.refresh()
