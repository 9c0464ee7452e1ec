"""Lines, bands, points and bars as shapes."""

from dataclasses import dataclass, field

import numpy as np

from m5desk.ui.charts.clipping import clip_area, clip_line, unbroken
from m5desk.ui.charts.colours import faded, mixed
from m5desk.ui.charts.frame import Frame
from m5desk.ui.charts.shapes import Box, Fill, Rect, Shape, Stroke, symbols
from m5desk.ui.charts.spec import Band, Bars, Dash, Floats, Line, Points, Series, Values, floats
from m5desk.ui.charts.styles import BarSpans, Style

_BLACK, _WHITE = 0xFF000000, 0xFFFFFFFF


@dataclass
class Canvas:
    """Gathers the shapes of series. All shading goes under all lines, whatever their order."""

    frame: Frame
    crowd: int
    shading: list[Shape] = field(default_factory=list)
    solids: list[Shape] = field(default_factory=list)
    lines: list[Shape] = field(default_factory=list)
    anchors: dict[Series, Floats] = field(default_factory=dict)  # (n, 2): where each point fell.
    extents: dict[Bars, Floats] = field(default_factory=dict)  # (n, 4): each bar's rectangle.

    def add_line(self, line: Line, style: Style) -> None:
        colour = self.frame.look.colour(style.colour)
        if line.low is not None and line.high is not None:
            lower = self._path(line.x, line.low, line.steps, floor=True)
            upper = self._path(line.x, line.high, line.steps, floor=True)
            (self._whiskers if line.whiskers else self._shade)(lower, upper, colour)
        if line.fill:
            zero = self._path(line.x, np.zeros(len(line.x)), line.steps, floor=True)
            self._shade(zero, self._path(line.x, line.y, line.steps, floor=True), colour)
        for extreme in (line.min, line.max):
            if extreme is not None and line.whiskers:
                self.lines += symbols(
                    self._visible(self.frame.points(line.x, extreme)), "ring", 5, colour
                )
            elif extreme is not None:
                self._trace(self._path(line.x, extreme, line.steps), colour, 1.2, "dot")
        points = self.anchors[line] = self.frame.points(line.x, line.y)
        if not line.width:
            return
        path = _stepped(points) if line.steps else points
        width = min(line.width, 1.0) if self.crowd > 16 else line.width
        if len(points) > self.frame.plot.width / 2:
            width = min(width, 1.25)
        self._trace(path, colour, width, style.dash, ribbon=bool(self.frame.depth.any()))
        if line.dots and len(points) < self.frame.plot.width / 4:
            self.lines += symbols(self._visible(points), "circle", width + 4, colour)

    def add_band(self, band: Band, style: Style) -> None:
        lower, upper = (self.frame.points(band.x, end, floor=True) for end in (band.low, band.high))
        self._shade(lower, upper, self.frame.look.colour(style.colour))
        self.anchors[band] = self.frame.points(band.x, (floats(band.low) + floats(band.high)) / 2)

    def add_points(self, series: Points, style: Style) -> None:
        colour = self.frame.look.colour(style.colour)
        points = self.anchors[series] = self.frame.points(series.x, series.y)
        if series.low is not None and series.high is not None:
            lower, upper = (
                self.frame.points(series.x, end, True) for end in (series.low, series.high)
            )
            self._whiskers(lower, upper, colour)
        shown = self._visible(points)
        colour = faded(colour, 0.6) if len(shown) > 100 else colour
        if len(shown) > 1000:
            # A cloud: specks are quicker to draw than symbols, and hide less of one another.
            specks = np.unique(shown.round(), axis=0).tolist()
            self.lines += [Box(Rect(x - 1, y - 1, x + 2, y + 2), colour) for x, y in specks]
        else:
            self.lines += symbols(shown, series.symbol, series.size, colour)

    def add_bars(self, bars: Bars, style: Style, spans: BarSpans) -> None:
        frame, colour = self.frame, self.frame.look.colour(style.colour)
        along, across = (frame.y, frame.x) if bars.horizontal else (frame.x, frame.y)
        order = slice(None, None, -1 if bars.horizontal else 1)

        def corner(shift: float, values: Values) -> Floats:
            pair = [along.pixels(spans.middle + shift), across.pixels(values, floor=True)]
            return np.column_stack(pair[order])

        one, other = corner(-spans.half, spans.start), corner(spans.half, spans.end)
        extents = self.extents[bars] = np.hstack([np.minimum(one, other), np.maximum(one, other)])
        self.anchors[bars] = corner(0, spans.end)
        drawn = extents[~np.isnan(extents).any(axis=1)]
        if not bars.horizontal and len(drawn) > 2 * frame.plot.width:
            drawn = _by_pixel_column(drawn)
        for left, top, right, bottom in drawn.tolist():
            if left == right or top == bottom:
                continue
            # However thin, a bar that is not zero stays in sight.
            whole = Rect(left, min(top, bottom - 1), max(right, left + 1), bottom)
            if rect := whole.shared(frame.plot):
                self.solids.append(Box(rect, colour))
                if frame.depth.any():
                    corners = rect.corners()
                    self._face(corners[:2], mixed(colour, _WHITE, 0.3))
                    self._face(corners[1:3], mixed(colour, _BLACK, 0.3))
        if bars.low is not None and bars.high is not None:
            self._whiskers(corner(0, bars.low), corner(0, bars.high), frame.look.ink)

    def _visible(self, points: Floats) -> Floats:
        return points.compress(self.frame.plot.grown(1).holds(points), axis=0)

    def _path(self, x: Values, y: Values, steps: bool, floor: bool = False) -> Floats:
        points = self.frame.points(x, y, floor)
        return _stepped(points) if steps else points

    def _trace(
        self, path: Floats, colour: int, width: float, dash: Dash, ribbon: bool = False
    ) -> None:
        for run in unbroken(~np.isnan(path.sum(axis=1))):
            if run.stop - run.start == 1:
                # A lone value between gaps has no line to show it.
                self.lines += symbols(self._visible(path[run]), "circle", width + 3, colour)
                continue
            for piece in clip_line(path[run], self.frame.plot.grown(0.5)):
                if ribbon:
                    self._ribbon(piece, colour)
                self.lines.append(Stroke(piece, colour, width, dash))

    def _ribbon(self, points: Floats, colour: int) -> None:
        """A line given depth: light where its upper side shows, and dark where its lower does."""
        (dx, dy), moves = self.frame.depth, np.diff(points, axis=0)
        upper = moves[:, 0] * dy - moves[:, 1] * dx < 0
        for run in sorted([*unbroken(upper), *unbroken(~upper)], key=lambda run: run.start):
            tint = _WHITE if upper[run.start] else _BLACK
            self._face(points[run.start : run.stop + 1], mixed(colour, tint, 0.3))

    def _face(self, edge: Floats, colour: int) -> None:
        """The face that runs back from an edge, in perspective."""
        self.solids.append(Fill(np.vstack([edge, edge[::-1] + self.frame.depth]), colour))

    def _shade(self, lower: Floats, upper: Floats, colour: int) -> None:
        strength = 0.2 if self.crowd <= 3 else 0.13 if self.crowd <= 16 else 0.04
        for run in unbroken(~np.isnan((lower + upper).sum(axis=1))):
            if run.stop - run.start == 1:
                self._whiskers(lower[run], upper[run], colour)
                continue
            area = clip_area(np.vstack([lower[run], upper[run][::-1]]), self.frame.plot)
            if len(area) > 2:
                self.shading.append(Fill(area, faded(colour, strength)))

    def _whiskers(self, lows: Floats, highs: Floats, colour: int) -> None:
        for ends in np.stack([lows, highs], axis=1)[~np.isnan(lows + highs).any(axis=1)]:
            for piece in clip_line(ends, self.frame.plot):
                self.lines.append(Stroke(piece, colour, 1.2 if len(lows) < 60 else 0.6))


def _by_pixel_column(extents: Floats) -> Floats:
    """One rectangle for all the bars that start in the same column of pixels."""
    extents = extents[extents[:, 0].argsort()]
    starts = np.unique(extents[:, 0] // 1, return_index=True)[1]
    near, far = (
        np.minimum.reduceat(extents[:, :2], starts),
        np.maximum.reduceat(extents[:, 2:], starts),
    )
    return np.hstack([near, far])


def _stepped(points: Floats) -> Floats:
    return np.column_stack([np.repeat(points[:, 0], 2)[1:], np.repeat(points[:, 1], 2)[:-1]])
