"""A chart laid out at one size: all its shapes, and where each of its points fell."""

from dataclasses import dataclass

import numpy as np

from m5desk.base.language import tr
from m5desk.ui.charts.annotations import Annotations
from m5desk.ui.charts.colours import ON_WHITE, Look, mixed, parse
from m5desk.ui.charts.fonts import wrapped
from m5desk.ui.charts.frame import frame
from m5desk.ui.charts.heat import cells, colour_bar
from m5desk.ui.charts.legend import legend
from m5desk.ui.charts.marks import Canvas
from m5desk.ui.charts.scales import automatic_spans
from m5desk.ui.charts.shapes import LINE_HEIGHT, Box, Rect, Shape, Text, moved
from m5desk.ui.charts.spec import Band, Bars, Chart, HeatMap, Line, Sheet
from m5desk.ui.charts.styles import bar_spans, styles_of

_MARGIN = 10
_STRIPES = 64


@dataclass(frozen=True)
class Drawing:
    """`canvas` is None where there was nothing to plot."""

    chart: Chart
    page: Rect
    look: Look
    shapes: list[Shape]
    canvas: Canvas | None = None


def lay_out(chart: Chart, width: float, height: float, look: Look = ON_WHITE) -> Drawing:
    page = Rect(0, 0, width, height)
    shapes: list[Shape] = [Box(page, look.paper)]
    if chart.background:
        top, bottom = map(parse, chart.background)
        look, shapes = Look(mixed(top, bottom, 0.5)), _gradient(page, top, bottom)
    room = _add_titles(chart, page.grown(-_MARGIN), look, shapes)
    bars = bar_spans(chart)
    spans = automatic_spans(chart, bars)
    if spans is None:
        lines = wrapped(chart.empty or tr("Nothing to draw yet"), room.width - 20, 5)
        for number, line in enumerate(lines):
            y = (room.top + room.bottom + (2 * number + 1 - len(lines)) * LINE_HEIGHT) / 2
            shapes.append(Text(line, width / 2, y, look.muted, "centre"))
        return Drawing(chart, page, look, shapes)

    styles = styles_of(chart)
    heading = [shape for shape in shapes if isinstance(shape, Text)]
    entries, room = legend(chart, styles, look, room, heading[0] if chart.title else None)
    maps = [mark for mark in chart.marks if isinstance(mark, HeatMap)]
    if maps:
        bar, used = colour_bar(maps[0], room, look)
        entries, room = entries + bar, room._replace(right=room.right - used)
    made, axes = frame(chart, spans, room, look)

    canvas = Canvas(made, crowd=sum(isinstance(series, Line) for series in styles))
    for series, style in styles.items():
        if isinstance(series, Line):
            canvas.add_line(series, style)
        elif isinstance(series, Band):
            canvas.add_band(series, style)
        elif isinstance(series, Bars):
            canvas.add_bars(series, style, bars[series])
        else:
            canvas.add_points(series, style)
    data = canvas.solids + canvas.lines
    notes = Annotations(chart, made, data)
    mapped = [cell for heat in maps for cell in cells(heat, made)]
    # The grid goes over shading, which formats without transparency would hide it under.
    ground = axes + mapped + canvas.shading if maps else canvas.shading + axes
    shapes += notes.under + ground + data + notes.over + entries
    return Drawing(chart, page, look, shapes, canvas)


def on_white(picture: Chart | Sheet, width: float, height: float) -> list[Shape]:
    """The shapes of a picture that leaves the program, whatever the window's theme."""
    if isinstance(picture, Chart):
        return lay_out(picture, width, height).shapes
    page = Rect(0, 0, width, height)
    shapes: list[Shape] = [Box(page, ON_WHITE.paper)]
    top = _add_titles(picture, page.grown(-_MARGIN), ON_WHITE, shapes).top
    columns = 2 if len(picture.charts) > 1 else 1
    rows = max(1, -(-len(picture.charts) // columns))
    wide, high = width // columns, (height - top) // rows
    for number, chart in enumerate(picture.charts):
        row, column = divmod(number, columns)
        drawn = lay_out(chart, wide, high).shapes
        shapes += [moved(shape, column * wide, top + row * high) for shape in drawn]
    return shapes


def _add_titles(chart: Chart | Sheet, room: Rect, look: Look, shapes: list[Shape]) -> Rect:
    """Returns the room that is left."""
    size = 15 if room.width > 700 and room.height > 380 else 13
    top = room.top - 2
    for line in wrapped(chart.title, room.width, 2, size, True):
        shapes.append(Text(line, room.left, top + size / 2 + 2, look.ink, size=size, bold=True))
        top += size + 6
    for line in wrapped(chart.note, room.width, 2, 11):
        shapes.append(Text(line, room.left, top + 7, look.muted, size=11))
        top += 15
    return room._replace(top=top + 3)


def _gradient(page: Rect, top: int, bottom: int) -> list[Shape]:
    """In stripes, which every format can hold. Each covers the rest, so that no seam shows."""
    return [
        Box(page._replace(top=round(share * page.height)), mixed(top, bottom, share))
        for share in np.linspace(0, 1, _STRIPES, endpoint=False).tolist()
    ]
