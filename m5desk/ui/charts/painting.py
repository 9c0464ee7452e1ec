"""Shapes onto anything that Qt can paint: the screen, a picture, a PDF or a printer."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF
from shiboken6 import Shiboken

from m5desk.ui.charts.fonts import font, text_width
from m5desk.ui.charts.shapes import ALIGN_SHARES, DASHES, Box, Fill, Shape, Stroke, Text
from m5desk.ui.charts.spec import Floats


def paint(painter: QPainter, shapes: Iterable[Shape]) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.TextAntialiasing)
    # At a scale that is not whole, a crisp hairline could fall between two rows of pixels.
    thin = 0 if painter.deviceTransform().m11().is_integer() else 1
    smooth = None
    for shape in shapes:
        wanted = not isinstance(shape, Box) or min(shape.rect.width, shape.rect.height) <= thin
        if smooth != wanted:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, smooth := wanted)
        colour = QColor.fromRgba(shape.colour)
        if isinstance(shape, Box):
            left, top, right, bottom = shape.rect
            painter.fillRect(QRectF(left, top, right - left, bottom - top), colour)
        elif isinstance(shape, Fill):
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour)
            painter.drawPolygon(_polygon(shape.points), Qt.FillRule.WindingFill)
        elif isinstance(shape, Stroke):
            painter.setPen(_pen(shape, colour))
            painter.drawPolyline(_polygon(shape.points))
        else:
            painter.setPen(colour)
            _write(painter, shape)
    painter.restore()


def _pen(stroke: Stroke, colour: QColor) -> QPen:
    pen = QPen(colour, stroke.width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
    if pattern := DASHES[stroke.dash]:
        pen.setDashPattern(pattern)
    return pen


def _write(painter: QPainter, text: Text) -> None:
    painter.setFont(font(text.size, text.bold))
    back = ALIGN_SHARES[text.align] * text_width(text.text, text.size, text.bold)
    x, y = text.baseline
    if text.upright:
        painter.save()
        painter.translate(x, y)
        painter.rotate(-90)
        painter.drawText(QPointF(-back, 0), text.text)
        painter.restore()
    else:
        painter.drawText(QPointF(x - back, y), text.text)


def _polygon(points: Floats) -> QPolygonF:
    """Filled through its memory: a QPointF for each point would be a hundred times slower."""
    polygon = QPolygonF()
    polygon.resize(len(points))
    pointer: Any = Shiboken.VoidPtr  # Its stubs lack the form that takes a size.
    memory = pointer(polygon.data(), points.size * 8, True)
    np.frombuffer(memory, np.float64)[:] = points.ravel()
    return polygon
