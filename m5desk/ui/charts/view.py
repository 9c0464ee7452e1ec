"""A chart on the screen, with its readout and its menu."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
)
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from m5desk.base.language import tr
from m5desk.ui.charts.colours import Look
from m5desk.ui.charts.drawing import Drawing, lay_out
from m5desk.ui.charts.painting import paint
from m5desk.ui.charts.readout import Reading, card, reading_at, reading_of
from m5desk.ui.charts.spec import Chart
from m5desk.ui.icons import icon
from m5desk.ui.theme import colour

# What each arrow adds to the number of the series and of the point.
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
}


class ChartView(QWidget):
    """Cheap to update: a chart is laid out only when it is next painted."""

    picked = Signal(object)  # The Reading that was clicked, or on which Enter was pressed.

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.chart = Chart()
        self.caption = ""  # A note for the chart once it is copied, printed or exported.
        self.titled = True  # False where something else shows the title; exports keep it.
        self.reading: Reading | None = None
        self._drawing: Drawing | None = None
        self._picture: QPixmap | None = None
        self.setMinimumSize(240, 170)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.setAccessibleName(chart.title or chart.y.label)
        self.redraw()

    def redraw(self) -> None:
        self._drawing = self._picture = self.reading = None
        self.surface().update()

    def shown(self) -> Chart:
        """The chart as it is drawn."""
        return self.chart

    def captioned(self) -> Chart:
        """The chart as it leaves the program."""
        return self.shown().noted(self.caption)

    def drawing(self) -> Drawing:
        size = self.width(), self.height()
        if self._drawing is None or self._drawing.page[2:] != size:
            chart = self.shown() if self.titled else replace(self.shown(), title="")
            self._drawing = lay_out(chart, *size, Look(colour("surface").rgba()))
            self._picture = self.reading = None
        return self._drawing

    def menu(self) -> QMenu:
        menu = QMenu(self)
        self.add_zoom_actions(menu)
        menu.addSeparator()
        menu.addAction(icon("copy"), tr("Copy chart"), self.copy)
        menu.addAction(icon("image"), tr("Export chart…"), self.export)
        menu.addAction(icon("print"), tr("Print…"), self.print)
        menu.addSeparator()
        menu.addAction(tr("Copy data"), self.copy_data)
        menu.addAction(icon("table"), tr("Export data…"), self.export_data)
        for action in menu.actions():
            action.setEnabled(self.drawing().canvas is not None)
        return menu

    def add_zoom_actions(self, menu: QMenu) -> None:
        menu.addAction(icon("zoom-in"), tr("Enlarge…"), self.enlarge)

    # What follows loads its code on first use, to keep it out of the program's start.

    def enlarge(self) -> None:
        from m5desk.ui.charts.zoom_view import show_enlarged

        show_enlarged(self, self.captioned())

    def copy(self) -> None:
        from m5desk.ui.charts.sharing import copy_chart

        copy_chart(self.captioned())

    def export(self) -> None:
        from m5desk.ui.charts.export_dialog import export_chart

        export_chart(self, self.captioned())

    def print(self) -> None:
        from m5desk.ui.charts.sharing import print_chart

        print_chart(self, self.captioned())

    def copy_data(self) -> None:
        from m5desk.ui.charts.sharing import copy_data

        copy_data(self.captioned())

    def export_data(self) -> None:
        from m5desk.ui.charts.sharing import export_data

        export_data(self, self.captioned())

    def point_at(self, position: QPointF) -> None:
        self._read(reading_at(self.drawing(), position.x(), position.y()))

    def sizeHint(self) -> QSize:
        return QSize(420, 260)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.paint_with(painter)

    def paint_with(self, painter: QPainter) -> None:
        """The chart is kept as a picture, so that moving the readout costs next to nothing."""
        drawing, ratio = self.drawing(), self.devicePixelRatioF()
        if self._picture is None or self._picture.devicePixelRatio() != ratio:
            self._picture = QPixmap(self.size() * ratio + QSize(1, 1))
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(colour("surface"))
            with QPainter(self._picture) as keeper:
                paint(keeper, drawing.shapes)
        painter.drawPixmap(0, 0, self._picture)
        if self.reading is not None:
            paint(painter, card(drawing, self.reading))

    def surface(self) -> QWidget:
        """The widget on which the chart appears."""
        return self

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.point_at(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.point_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and self.reading is not None:
            self.picked.emit(self.reading)

    def leaveEvent(self, event: QEvent) -> None:
        self._read(None)

    def focusInEvent(self, event: QFocusEvent) -> None:
        # The readout is the sign that the keyboard is here.
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._step(0, 0)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._read(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() in _ARROWS:
            self._step(*_ARROWS[event.key()])
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.reading is not None:
            self.picked.emit(self.reading)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.show_menu(event.globalPos())

    def show_menu(self, position: QPoint) -> None:
        menu = self.menu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(position)

    def _read(self, reading: Reading | None) -> None:
        if reading != self.reading:
            self.reading = reading
            self.surface().update()

    def _step(self, across: int, along: int) -> None:
        """Move the readout to another series, or to the next point in sight."""
        drawing, now = self.drawing(), self.reading
        if drawing.canvas is None:
            return
        plot = drawing.canvas.frame.plot.grown(1)
        in_sight = {
            series: found
            for series, points in drawing.canvas.anchors.items()
            if len(found := np.flatnonzero(plot.holds(points)))
        }
        if not (order := list(in_sight)):
            return
        series, place = order[0], 0
        if now is not None and now.mark in order and isinstance(now.index, int):
            series = order[(order.index(now.mark) + across) % len(order)]
            place = int(np.searchsorted(in_sight[series], now.index)) + along
        found = in_sight[series]
        self._read(reading_of(drawing, series, int(found[min(max(place, 0), len(found) - 1)])))
