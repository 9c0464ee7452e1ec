"""The charts workspace: a desk of chart windows, with the assistant and the palette beside it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, QRectF
from PySide6.QtGui import QShowEvent, QUndoStack
from PySide6.QtWidgets import QFrame, QHBoxLayout, QStackedWidget, QTabWidget, QVBoxLayout

from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem
from m5desk.base.record_json import dump_record, parse_record
from m5desk.base.records import Flag, Number, Record
from m5desk.storage.errors import StorageError
from m5desk.storage.shelf import Item
from m5desk.ui.charts.desk import sources
from m5desk.ui.charts.desk.area import Desk
from m5desk.ui.charts.desk.assistant import Assistant
from m5desk.ui.charts.desk.keeper import Staleness, keep, read
from m5desk.ui.charts.desk.kept import KeptChart, Query, Source
from m5desk.ui.charts.desk.palette import Palette
from m5desk.ui.charts.desk.window import ChartWindow, State
from m5desk.ui.context import Context
from m5desk.ui.document import Document
from m5desk.ui.theme import set_role
from m5desk.ui.widgets import messages
from m5desk.ui.widgets.cards import scrolling
from m5desk.ui.workspace import Workspace


class _Layout(Record):
    """The windows' places and states, by the charts' numbers in one database."""

    database: str
    tiled: Flag
    windows: dict[int, tuple[Number, Number, Number, Number, State]]


class ChartsWorkspace(Workspace):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._items: dict[ChartWindow, Item] = {}
        self._unreadable: list[Item] = []
        self._staleness = Staleness(context)
        self._requests = 0
        self.desk = Desk()
        self.assistant = Assistant(context)
        self.chart_palette = Palette()
        self.banner = messages.Banner()
        self.unreadable = messages.Banner("warning")
        self.empty = messages.EmptyState(
            tr("No charts yet"),
            tr(
                "Choose a variable in the chart assistant (F4) and press “Create chart”. Charts are kept until you delete them."
            ),
            "chart",
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(self.empty)
        self._pages.addWidget(scrolling(self.desk, fill=True))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.assistant, tr("Assistant (F4)"))
        self.tabs.addTab(scrolling(self.chart_palette, fill=True), tr("Palette (F5)"))
        self.panel = QFrame()
        set_role(self.panel, "panel")
        self.panel.setFixedWidth(320)
        QVBoxLayout(self.panel).addWidget(self.tabs)
        main = QVBoxLayout()
        main.setContentsMargins(12, 12, 12, 12)
        main.setSpacing(8)
        for part in (self.banner, self.unreadable):
            main.addWidget(part)
        main.addWidget(self._pages, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(main, 1)
        layout.addWidget(self.panel)

        self.desk.activated.connect(self._activated)
        self.assistant.create_asked.connect(self._create)
        self.assistant.add_asked.connect(self._add)
        self.chart_palette.next_asked.connect(self.next_chart)
        self.unreadable.add_button(tr("Delete…")).clicked.connect(self._delete_unreadable)
        context.flushing.connect(self.chart_palette.flush)
        for signal in (
            context.scenario_changed,
            context.scenarios_changed,
            context.results_changed,
        ):
            signal.connect(self._show_staleness)
        self._open_kept()

    @property
    def help_page(self) -> str:
        return (
            "charts.md#chart-palette" if self.tabs.currentIndex() else "charts.md#chart-assistant"
        )

    def undo_stack(self) -> QUndoStack | None:
        return self.desk.active.document.undo_stack if self.desk.active else None

    # The commands of the menus.

    def show_assistant(self) -> None:
        self._show_tab(0)

    def show_palette(self) -> None:
        self._show_tab(1)

    def tile(self) -> None:
        self.desk.tile()

    def cascade(self) -> None:
        self.desk.cascade()

    def arrange(self) -> None:
        self.desk.arrange()

    def next_chart(self) -> None:
        self.desk.activate_next()

    def copy_chart(self) -> None:
        self._selected().view.copy()
        self.context.notify(tr("The chart has been copied."))

    def print_chart(self) -> None:
        self._selected().view.print()

    def export_chart(self) -> None:
        self._selected().view.export()

    def export_table(self) -> None:
        self._selected().view.export_data()

    def save_layout(self) -> str:
        windows = {
            item.id: (*each.place.getRect(), each.state) for each, item in self._items.items()
        }
        path = str(self.context.database.path)
        return dump_record(_Layout(database=path, tiled=self.desk.tiled, windows=windows))

    def restore_layout(self, layout: str) -> None:
        with suppress(InputError):
            saved = parse_record(_Layout, layout)
            if saved.database == str(self.context.database.path):
                self.desk.tiled = saved.tiled
                for window, item in self._items.items():
                    if place := saved.windows.get(item.id):
                        window.place = QRectF(*place[:4])
                        window.set_state(place[4])

    def showEvent(self, event: QShowEvent) -> None:
        self._show_staleness()

    def _selected(self) -> ChartWindow:
        if self.desk.active is None:
            raise InputError(tr("There is no chart yet. Create one with the chart assistant (F4)."))
        return self.desk.active

    def _show_tab(self, index: int) -> None:
        """As in M5, the key that shows a panel hides it again."""
        tab = self.tabs.widget(index)
        again = self.panel.isVisible() and tab is not None and tab.isAncestorOf(self.focusWidget())
        self.tabs.setCurrentIndex(index)
        self.panel.setVisible(not again)
        if not again:
            (self.chart_palette.series.list if index else self.assistant).setFocus()

    def _open_kept(self) -> None:
        problems: list[Problem] = []
        try:
            items = self.context.database.charts.items()
        except StorageError as error:
            self.banner.show_problems(error.problems)
            return
        for item in items:
            try:
                self._items[self._open(read(item))] = item
            except InputError as error:
                self._unreadable.append(item)
                problems += error.problems
        self.unreadable.show_text("\n".join(map(str, problems)))

    def _open(self, chart: KeptChart) -> ChartWindow:
        window = ChartWindow(chart)
        window.edited.connect(self._edited)
        window.delete_asked.connect(self._delete)
        window.update_asked.connect(self._update)
        self._pages.setCurrentIndex(1)
        self.desk.add(window)
        return window

    def _activated(self) -> None:
        window = self.desk.active
        self._pages.setCurrentIndex(int(window is not None))
        self.chart_palette.show_window(window)
        self.assistant.set_target(window.document.value if window else None)

    def _edited(self, window: ChartWindow) -> None:
        try:
            self._items[window] = keep(self.context, window.document.value, self._items.get(window))
            self.banner.clear()
        except StorageError as error:
            words = tr("The chart could not be kept; it can still be exported. {cause}")
            self.banner.show_text(words.format(cause=error))
        if window is self.desk.active:
            self.chart_palette.refresh()
        self._show_staleness()

    def _show_staleness(self) -> None:
        for window in self.desk.windows if self.isVisible() else ():
            chart = window.document.value
            window.stale.show_text(self._staleness.warning(chart))
            window.update_button.setVisible(any(map(self._staleness.renewable, chart.sources)))

    def _fetch(
        self, queries: list[Query], done: Callable[[list[Source]], None], owner: QObject
    ) -> None:
        """On the runner, since a boat's or an age's series is simulated anew."""
        results, scenario_id = self.context.results, self.context.scenario_id
        if results is not None and scenario_id is not None:
            self._requests += 1
            work = partial(sources.fetch, results, scenario_id, queries)
            key, title = f"chart-{self._requests}", tr("Preparing the chart")
            self.context.runner.start(work, done, key=key, title=title, owner=owner)

    def _create(self, query: Query) -> None:
        self._fetch([query], self._created, self)

    def _created(self, fetched: list[Source]) -> None:
        self._edited(self._open(sources.new_chart(fetched[0])))

    def _add(self, query: Query) -> None:
        window = self._selected()
        self._fetch([query], partial(_extend, window.document), window)

    def _update(self, window: ChartWindow) -> None:
        old = list(filter(self._staleness.renewable, window.document.value.sources))
        self._fetch([source.query for source in old], partial(_renew, window.document), window)

    def _delete(self, window: ChartWindow) -> None:
        question = tr("Delete the chart “{name}”?").format(name=window.view.chart.title)
        if messages.confirm(self, question, tr("Delete")):
            self.chart_palette.flush()
            with messages.reporting(self):
                if item := self._items.get(window):
                    self.context.database.charts.delete(item.id)
                    del self._items[window]
                self.desk.remove(window)

    def _delete_unreadable(self) -> None:
        if messages.confirm(self, tr("Delete the charts that cannot be read?"), tr("Delete")):
            with messages.reporting(self):
                while self._unreadable:
                    self.context.database.charts.delete(self._unreadable[-1].id)
                    self._unreadable.pop()
                self.unreadable.clear()


def _extend(document: Document[KeptChart], fetched: list[Source]) -> None:
    document.apply(sources.extended(document.value, fetched[0]), tr("Add series"))


def _renew(document: Document[KeptChart], fetched: list[Source]) -> None:
    document.apply(sources.renewed(document.value, fetched), tr("Update the chart"))
