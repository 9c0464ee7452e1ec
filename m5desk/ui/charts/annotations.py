"""Regions, reference lines and marked points, with labels put where they hide the least."""

import math

import numpy as np

from m5desk.ui.charts.colours import faded, mixed
from m5desk.ui.charts.fonts import fitted, text_width
from m5desk.ui.charts.frame import Frame
from m5desk.ui.charts.shapes import Box, Rect, Shape, Stroke, Text, segment, symbols
from m5desk.ui.charts.spec import Chart, Floats, HeatMap, Marker, Region, Rule

_HEIGHT = 15

# A label's corner: a point, and the way (−1, 0 or 1 along x and y) that the label goes from it.
Spot = tuple[float, float, int, int]


class Annotations:
    """`under` goes beneath the series, and `over` on top of them."""

    def __init__(self, chart: Chart, frame: Frame, drawn: list[Shape]) -> None:
        self.under: list[Shape] = []
        self.over: list[Shape] = []
        self._frame = frame
        self._on_map = any(isinstance(mark, HeatMap) for mark in chart.marks)
        self._wanted: list[tuple[str, int, list[Spot]]] = []
        self._taken: list[Rect] = []
        for mark in chart.marks:
            if isinstance(mark, Marker):
                self._add_marker(mark)
        for mark in chart.marks:
            if isinstance(mark, Rule):
                self._add_rule(mark)
            elif isinstance(mark, Region):
                self._add_region(mark)
        if wanted := [each for each in self._wanted if each[0]]:
            ink = _inked([*drawn, *self.over])
            for text, colour, spots in wanted:
                self._place(fitted(text, int(frame.plot.width - 12)), colour, spots, ink)

    def _add_marker(self, marker: Marker) -> None:
        plot, look = self._frame.plot, self._frame.look
        point = self._frame.points([marker.x], [marker.y])
        if not plot.grown(1).holds(point)[0]:
            return
        (x, y), colour = point[0].tolist(), look.colour(marker.colour)
        if marker.guides:
            guide = np.array([(plot.left, y), (x, y), (x, plot.bottom)])
            self.over.append(Stroke(guide, look.colour("neutral"), 1, "dot"))
        if marker.symbol != "ring":
            self.over += symbols(point, marker.symbol, 11.5, look.paper)
        self.over += symbols(point, marker.symbol, 8.5, colour)
        self._taken.append(Rect(x, y, x, y).grown(4))
        ways = ((0, -1), (1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, 1))
        spots = [
            (x + dx * gap * (1 if dy else 2), y + dy * gap * (1 if dx else 2), dx, dy)
            for gap in (4, 14)
            for dx, dy in ways
        ]
        self._wanted.append((marker.label, colour, spots))

    def _add_rule(self, rule: Rule) -> None:
        frame = self._frame
        left, top, right, bottom = frame.plot
        colour = frame.look.colour(rule.colour)
        if rule.x is not None and left - 1 <= (x := frame.x.pixel(rule.x)) <= right + 1:
            x = x // 1 + 0.5
            self.over.append(Stroke(segment(x, top, x, bottom), colour, 1.2, rule.dash))
            heights = np.linspace(top, bottom - _HEIGHT, 12).tolist()
            spots = [(x + 3 * dx, y, dx, 1) for y in heights for dx in (1, -1)]
            self._wanted.append((rule.label, colour, spots))
        if rule.y is not None and top - 1 <= (y := frame.y.pixel(rule.y)) <= bottom + 1:
            y = y // 1 + 0.5
            self.over.append(Stroke(segment(left, y, right, y), colour, 1.2, rule.dash))
            places = ((right, -1), (left + 2, 1), ((left + right) / 2, 0))
            spots = [(x, y + 2 * dy, dx, dy) for x, dx in places for dy in (-1, 1)]
            self._wanted.append((rule.label, colour, spots))

    def _add_region(self, region: Region) -> None:
        frame = self._frame
        (left, right), (top, bottom) = (
            sorted(
                edge if value is None or not math.isfinite(value) else scale.pixel(value, True)
                for value, edge in zip(ends, (scale.start, scale.end), strict=True)
            )
            for ends, scale in ((region.x, frame.x), (region.y, frame.y))
        )
        if rect := Rect(left, top, right, bottom).shared(frame.plot):
            self.under.append(Box(rect, faded(frame.look.colour(region.colour), 0.15)))
            inner = rect.grown(-2)
            if text_width(region.label) + 4 <= inner.width and inner.height >= _HEIGHT:
                xs, ys = ((inner.left, 1), (inner.right, -1)), ((inner.top, 1), (inner.bottom, -1))
                spots = [(x, y, dx, dy) for y, dy in ys for x, dx in xs]
                self._wanted.append((region.label, frame.look.muted, spots))

    def _place(self, text: str, colour: int, spots: list[Spot], ink: Floats) -> None:
        look, width = self._frame.look, text_width(text) + 6

        def cost(rect: Rect) -> float:
            inside = rect.shared(self._frame.plot.grown(4))
            outside = rect.width * rect.height - (inside.width * inside.height if inside else 0)
            overlaps = sum(rect.shared(other) is not None for other in self._taken)
            return round(outside) * 1000 + overlaps * 500 + min(100, int(rect.holds(ink).sum()))

        corners = [(x + (dx - 1) * width / 2, y + (dy - 1) * _HEIGHT / 2) for x, y, dx, dy in spots]
        best, least = None, math.inf
        for x, y in corners:
            rect = Rect(x, y, x + width, y + _HEIGHT)
            if (price := cost(rect)) < least:
                best, least = rect, price
            if least == 0:
                break
        if best is None:
            return
        self._taken.append(best)
        if least or self._on_map:
            self.over.append(Box(best, faded(look.paper, 0.85)))
        readable = mixed(colour, look.ink, 0.35)
        self.over.append(Text(text, best.left + 3, best.top + _HEIGHT / 2, readable))


def _inked(shapes: list[Shape]) -> Floats:
    """(n, 2) points along what has been drawn."""
    parts = [np.empty((0, 2))]
    for shape in shapes[:400]:
        if isinstance(shape, Stroke):
            walked = np.append(0, np.hypot(*np.diff(shape.points, axis=0).T).cumsum())
            stops = np.linspace(0, walked[-1], min(400, 2 + int(walked[-1] / 5)))
            parts.append(
                np.column_stack([np.interp(stops, walked, each) for each in shape.points.T])
            )
        elif isinstance(shape, Box):
            left, top, right, bottom = shape.rect
            grid = np.meshgrid(
                np.append(np.arange(left, right, 12), right),
                np.append(np.arange(top, bottom, 12), bottom),
            )
            parts.append(np.reshape(grid, (2, -1)).T)
        elif not isinstance(shape, Text):
            parts.append(shape.points[::3])
    return np.vstack(parts)
