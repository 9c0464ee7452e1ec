"""How far each axis reaches, and how a value becomes a pixel."""

import math
from dataclasses import dataclass

import numpy as np

from m5desk.ui.charts.spec import (
    Axis,
    Band,
    Bars,
    Chart,
    Floats,
    HeatMap,
    Line,
    Marker,
    Points,
    Rule,
    Values,
    floats,
)
from m5desk.ui.charts.styles import BarSpans, cell_edges

Span = tuple[float, float]

_HUGE = 1e100


@dataclass(frozen=True)
class Scale:
    """`low` falls on the pixel `start`, and `high` on `end`."""

    low: float
    high: float
    log: bool
    start: float
    end: float

    def pixels(self, values: Values, floor: bool = False) -> Floats:
        """What a logarithmic axis cannot show is a gap or, with `floor`, lies beyond its low end."""
        array, low, high = floats(values).clip(-_HUGE, _HUGE), self.low, self.high
        if self.log:
            array = np.log10(np.where(array <= 0, low / 10 if floor else np.nan, array))
            low, high = math.log10(low), math.log10(high)
        return self.start + (array - low) * ((self.end - self.start) / (high - low))

    def pixel(self, value: float, floor: bool = False) -> float:
        return float(self.pixels([value], floor)[0])


def automatic_spans(chart: Chart, bars: dict[Bars, BarSpans]) -> tuple[Span, Span] | None:
    """The reach of the x and y axes, or None if there is nothing to draw."""
    xs: list[Values | None] = []
    ys: list[Values | None] = []
    x_room, y_room = 0.0, 0.05
    level = any(each.horizontal for each in bars)
    for mark in chart.marks:
        if isinstance(mark, Line | Points | Band):
            xs.append(mark.x)
            ys += [mark.low, mark.high, None if isinstance(mark, Band) else mark.y]
            ys += [mark.min, mark.max] if isinstance(mark, Line) else []
            x_room = 0.03 if isinstance(mark, Points) else x_room
        elif isinstance(mark, Bars):
            span = bars[mark]
            along, across = (ys, xs) if mark.horizontal else (xs, ys)
            along += [span.middle - span.half / mark.width, span.middle + span.half / mark.width]
            across += [span.start, span.end, mark.low, mark.high]
            x_room = 0.04 if level else x_room
        elif isinstance(mark, HeatMap):
            xs.append(cell_edges(floats(mark.x)))
            ys.append(cell_edges(floats(mark.y)))
        elif isinstance(mark, Marker):
            xs.append([mark.x])
            ys.append([mark.y])
            y_room = 0.12 if mark.label else y_room
    if not (len(_known(xs)) and len(_known(ys))):
        return None
    xs += [[mark.x] for mark in chart.marks if isinstance(mark, Rule)]
    ys += [[mark.y] for mark in chart.marks if isinstance(mark, Rule)]
    if mapped := any(isinstance(mark, HeatMap) for mark in chart.marks):
        x_room = y_room = 0
    return (
        span_of(chart.x, _known(xs), False, x_room),
        span_of(chart.y, _known(ys), not (mapped or level or chart.y.kind == "time"), y_room),
    )


def span_of(axis: Axis, values: Floats, zero: bool, room: float) -> Span:
    """A reach that holds `values` with a share of `room` to spare, unless the axis fixes it."""
    if axis.categories:
        values, zero, room = np.array([-0.5, len(axis.categories) - 0.5]), False, 0
    fixed_low, fixed_high = axis.low, axis.high
    if axis.log:
        positive = np.log10(values[values > 0])
        fixed_low, fixed_high = (
            math.log10(end) if end is not None and end > 0 else None
            for end in (axis.low, axis.high)
        )
        values, zero = positive if len(positive) else np.array([0.0, 1.0]), False
    elif axis.zero is not None:
        zero = axis.zero
    least, most = float(values.min()), float(values.max())
    if zero:
        least, most = min(least, 0), max(most, 0)
    low = least if fixed_low is None else fixed_low
    high = most if fixed_high is None else fixed_high
    # Differences as small as rounding noise must not be blown up into a trend.
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-20):
        at = high if fixed_low is None else low
        spare = 1.0 if axis.kind != "number" or axis.log or abs(at) < 1e-20 else abs(at) / 10
        low = at if fixed_low is not None or (at == 0 and not axis.log) else at - spare
        high = at if fixed_high is not None and low < at else at + spare
    else:
        spare = (high - low) * room
        if fixed_low is None:
            low = max(low - spare, 0) if low >= 0 and not axis.log and zero else low - spare
        if fixed_high is None:
            high += spare
    return (10**low, 10**high) if axis.log else (low, high)


def _known(parts: list[Values | None]) -> Floats:
    values = floats(np.concatenate([[], *(np.asarray(p, float) for p in parts if p is not None)]))
    return values[~np.isnan(values)].clip(-_HUGE, _HUGE)
