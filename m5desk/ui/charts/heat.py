"""Heat maps, and the bar that explains their colours."""

from dataclasses import replace

import numpy as np

from m5desk.ui.charts.colours import Look, ramp
from m5desk.ui.charts.fonts import text_width, wrapped
from m5desk.ui.charts.frame import Frame, vertical_ticks
from m5desk.ui.charts.scales import Scale, Span, span_of
from m5desk.ui.charts.shapes import LINE_HEIGHT, Box, Rect, Shape, Text, hairline
from m5desk.ui.charts.spec import Floats, HeatMap, floats
from m5desk.ui.charts.styles import cell_edges

_BAR, _SHADES = 12, 48


def heights(heat: HeatMap) -> Floats:
    """(rows, columns), NaN at gaps."""
    return floats(np.asarray(heat.z, dtype=float)).reshape(len(heat.y), len(heat.x))


def cell_pixels(heat: HeatMap, frame: Frame) -> tuple[Floats, Floats]:
    """The edges of the columns and of the rows."""
    return (
        frame.x.pixels(cell_edges(floats(heat.x)), floor=True),
        frame.y.pixels(cell_edges(floats(heat.y)), floor=True),
    )


def cells(heat: HeatMap, frame: Frame) -> list[Shape]:
    z, plot = heights(heat), frame.plot
    shares = Scale(*_span(heat), heat.axis.log, 0, 1).pixels(z)
    colours = ramp(np.nan_to_num(shares), heat.centre is not None).tolist()
    x_edges, y_edges = cell_pixels(heat, frame)
    xs = x_edges.clip(plot.left, plot.right).round().tolist()
    ys = y_edges.clip(plot.top, plot.bottom).round().tolist()
    shapes: list[Shape] = []
    for row, column in np.argwhere(~np.isnan(shares)).tolist():
        top, bottom = sorted(ys[row : row + 2])
        if top < bottom and xs[column] < xs[column + 1]:
            shapes.append(Box(Rect(xs[column], top, xs[column + 1], bottom), colours[row][column]))
    return shapes


def colour_bar(heat: HeatMap, room: Rect, look: Look) -> tuple[list[Shape], float]:
    """The bar at the right of `room`, and the width that it takes."""
    top, bottom = round(room.top + 6), round(max(room.bottom - 40, room.top + 16))
    span = _span(heat)
    ticks = vertical_ticks(heat.axis, span, bottom - top)
    headings = wrapped(ticks.heading, room.height, 2)
    width = _BAR + 12 + max(map(text_width, ticks.labels), default=0)
    width += len(headings) * (LINE_HEIGHT - 2)
    left = round(room.right - width)
    edges = np.linspace(bottom, top, _SHADES + 1).round().tolist()
    colours = ramp((np.arange(_SHADES) + 0.5) / _SHADES, heat.centre is not None).tolist()
    shapes: list[Shape] = [
        Box(Rect(left, edges[number + 1], left + _BAR, edges[number]), colour)
        for number, colour in enumerate(colours)
    ]
    places = Scale(*span, heat.axis.log, bottom, top).pixels(ticks.values).tolist()
    for y, label in zip(places, ticks.labels, strict=True):
        shapes.append(hairline(left + _BAR, y, left + _BAR + 2, y, look.axis))
        shapes.append(Text(label, left + _BAR + 6, y, look.muted))
    middle = max((top + bottom) / 2, room.top + max(map(text_width, headings), default=0) / 2)
    for number, line in enumerate(reversed(headings)):
        x = room.right - 6 - number * (LINE_HEIGHT - 2)
        shapes.append(Text(line, x, middle, look.ink, "centre", upright=True))
    return shapes, width + 12


def _span(heat: HeatMap) -> Span:
    z = heights(heat)
    known = z[~np.isnan(z)] if not np.isnan(z).all() else np.array([0.0, 1.0])
    if heat.centre is not None:
        reach = float(np.abs(known - heat.centre).max()) or 1.0
        known = np.array([heat.centre - reach, heat.centre + reach])
    return span_of(replace(heat.axis, categories=()), known, False, 0)
