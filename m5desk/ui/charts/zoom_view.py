"""A chart that pans and zooms, behind a pyqtgraph view box that follows the mouse."""

from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QMenu, QVBoxLayout, QWidget

from m5desk.base.language import N_, tr
from m5desk.ui.charts.drawing import Drawing
from m5desk.ui.charts.scales import Scale, Span
from m5desk.ui.charts.spec import Chart
from m5desk.ui.charts.view import ChartView
from m5desk.ui.icons import icon
from m5desk.ui.theme import colour
from m5desk.ui.widgets import messages

MOUSE_HELP = N_(
    "Drag to pan, and turn the wheel to zoom. With the right button, drag down and right to zoom "
    "into a box, and up and left to see all again."
)

_ZOOM_STEP, _PAN_STEP = 0.75, 0.15
_PANS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Navigator(pg.ViewBox):  # type: ignore[misc]
    """Its range is that of the axes, in logarithms where they are logarithmic."""

    restored = Signal()

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        right_button = event.button() == Qt.MouseButton.RightButton
        if not right_button and self.state["mouseMode"] == self.PanMode:
            super().mouseDragEvent(event, axis)
            return
        event.accept()
        start, end = event.buttonDownPos(), event.pos()
        if not event.isFinish():
            self.updateScaleBox(start, end)
            return
        self.rbScaleBox.hide()
        if right_button and end.x() < start.x() and end.y() < start.y():
            self.restored.emit()
        elif min(abs(end.x() - start.x()), abs(end.y() - start.y())) > 4:
            self.showAxRect(QRectF(self.mapToView(start), self.mapToView(end)), padding=0)


class _Glass(pg.GraphicsView):  # type: ignore[misc]
    """Holds the view box, and has its parent's chart for a background."""

    def drawBackground(self, painter: QPainter, rect: QRectF) -> None:
        self.parentWidget().paint_with(painter)


class ZoomView(ChartView):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.zoom: tuple[Span, Span] | None = None
        self._followed: Drawing | None = None
        self.glass = _Glass(self, background=None)
        self.glass.setCacheMode(_Glass.CacheModeFlag.CacheNone)
        # Not a focus proxy: PySide would make each the other's parent, and loop for ever.
        for part in (self.glass, self.glass.viewport()):
            part.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.glass.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.glass.scene().sigMouseMoved.connect(self.point_at)
        self._box = _Navigator(enableMenu=False, defaultPadding=0)
        self._box.disableAutoRange()
        tint = colour("accent")
        self._box.rbScaleBox.setPen(pg.mkPen(tint))
        tint.setAlpha(50)
        self._box.rbScaleBox.setBrush(tint)
        self._box.sigRangeChangedManually.connect(self._take_range)
        self._box.restored.connect(self.reset_zoom)
        self.glass.scene().sigMouseClicked.connect(self._clicked)
        self.glass.addItem(self._box)

    def show_chart(self, chart: Chart) -> None:
        if (chart.x, chart.y) != (self.chart.x, self.chart.y):
            self.zoom = None
        super().show_chart(chart)

    def shown(self) -> Chart:
        if self.zoom is None:
            return self.chart
        (left, right), (bottom, top) = self.zoom
        x, y = (
            replace(self.chart.x, low=left, high=right),
            replace(self.chart.y, low=bottom, high=top),
        )
        return replace(self.chart, x=x, y=y)

    def drawing(self) -> Drawing:
        drawing = super().drawing()
        if drawing is not self._followed and drawing.canvas is not None:
            self._followed, frame = drawing, drawing.canvas.frame
            self._box.setGeometry(
                frame.plot.left, frame.plot.top, frame.plot.width, frame.plot.height
            )
            self._box.invertY(frame.y.start < frame.y.end)
            self._box.setRange(xRange=_straight(frame.x), yRange=_straight(frame.y), padding=0)
            self._box.updateMatrix()
        return drawing

    def surface(self) -> QWidget:
        viewport: QWidget = self.glass.viewport()
        return viewport

    def zoom_in(self) -> None:
        self._scale(_ZOOM_STEP)

    def zoom_out(self) -> None:
        self._scale(1 / _ZOOM_STEP)

    def reset_zoom(self) -> None:
        self.zoom = None
        self.redraw()

    def pan(self, right: int, up: int) -> None:
        """Look further to the right and up, by steps of −1, 0 or 1."""
        self.drawing()
        size = self._box.viewRect().size() * _PAN_STEP
        up = -up if self._box.yInverted() else up
        self._box.translateBy(x=right * size.width(), y=up * size.height())
        self._take_range()

    def set_box_zoom(self, on: bool) -> None:
        """Whether a drag with the left button zooms into a box, rather than pans."""
        self._box.setMouseMode(self._box.RectMode if on else self._box.PanMode)

    def add_zoom_actions(self, menu: QMenu) -> None:
        menu.addAction(icon("zoom-in"), tr("Zoom in"), self.zoom_in)
        menu.addAction(icon("zoom-out"), tr("Zoom out"), self.zoom_out)
        menu.addAction(icon("zoom-reset"), tr("Reset zoom"), self.reset_zoom)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.glass.setGeometry(self.rect())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        zooms = {"+": self.zoom_in, "=": self.zoom_in, "-": self.zoom_out, "0": self.reset_zoom}
        if event.text() in zooms:
            zooms[event.text()]()
        elif event.key() in _PANS and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.pan(*_PANS[event.key()])
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        # The right button may be starting a drag; the menu opens on its release if it was not.
        if event.reason() != QContextMenuEvent.Reason.Mouse:
            super().contextMenuEvent(event)

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.show_menu(event.screenPos().toPoint())
        elif event.double():
            self.reset_zoom()

    def _scale(self, factor: float) -> None:
        self.drawing()
        self._box.scaleBy((factor, factor))
        self._take_range()

    def _take_range(self) -> None:
        x, y = map(_bent, self._box.viewRange(), (self.chart.x.log, self.chart.y.log))
        if x and y:
            self.zoom = x, y
        self.redraw()
        self.drawing()


def _straight(scale: Scale) -> list[float]:
    ends = np.array([scale.low, scale.high])
    return list(np.log10(ends) if scale.log else ends)


def _bent(ends: list[float], log: bool) -> Span | None:
    """The values at the ends, or None beyond what numbers can tell apart."""
    low, high = ends
    largest = max(abs(low), abs(high))
    if largest > (30 if log else 1e30) or high - low < 1e-6 * max(largest, 1 if log else 1e-12):
        return None
    return (10**low, 10**high) if log else (low, high)


def show_enlarged(parent: QWidget, chart: Chart) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(chart.title or tr("Chart"))
    dialog.resize(parent.screen().availableSize() * 0.8)
    view = ZoomView()
    view.show_chart(chart)
    buttons = QDialogButtonBox()
    for text, slot in ((tr("Copy chart"), view.copy), (tr("Export chart…"), view.export)):
        buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(slot)
    buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole).setDefault(True)
    buttons.rejected.connect(dialog.reject)
    foot = QHBoxLayout()
    foot.addWidget(messages.hint(tr(MOUSE_HELP)), 1)
    foot.addWidget(buttons)
    layout = QVBoxLayout(dialog)
    layout.addWidget(view, 1)
    layout.addLayout(foot)
    messages.run_dialog(dialog)
