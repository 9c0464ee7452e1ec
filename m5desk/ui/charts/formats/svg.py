"""SVG with real text and no identifiers, so that several can stand in one HTML page."""

from collections.abc import Iterable
from html import escape

from m5desk.ui.charts.colours import name_of, opacity
from m5desk.ui.charts.fonts import family
from m5desk.ui.charts.shapes import DASHES, TEXT_SIZE, Box, Fill, Shape, Text

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def svg(shapes: Iterable[Shape], width: int, height: int, scale: float = 1) -> str:
    """A picture of `width` by `height`, whose shapes are drawn `scale` times their size."""
    families = escape(f"'{family()}', 'Segoe UI', Helvetica, Arial, sans-serif")
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width / scale:g} {height / scale:g}" role="img" '
            f'font-family="{families}" font-size="{TEXT_SIZE}" stroke-linejoin="round">',
            *map(_element, shapes),
            "</svg>\n",
        ]
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _text(shape)
    if isinstance(shape, Box):
        rect = shape.rect
        return (
            f'<rect x="{rect.left:g}" y="{rect.top:g}" width="{rect.width:g}" '
            f'height="{rect.height:g}" {_paint("fill", shape.colour)} '
            'shape-rendering="crispEdges"/>'
        )
    points = " ".join(f"{x:g},{y:g}" for x, y in shape.points.round(2).tolist())
    if isinstance(shape, Fill):
        return f'<polygon points="{points}" {_paint("fill", shape.colour)}/>'
    pattern = ",".join(f"{length * shape.width:g}" for length in DASHES[shape.dash])
    dashes = f' stroke-dasharray="{pattern}"' if pattern else ""
    return (
        f'<polyline points="{points}" fill="none" {_paint("stroke", shape.colour)} '
        f'stroke-width="{shape.width:g}"{dashes}/>'
    )


def _text(text: Text) -> str:
    x, y = (round(each, 2) for each in text.baseline)
    extras = ' font-weight="bold"' if text.bold else ""
    extras += f' font-size="{text.size}"' if text.size != TEXT_SIZE else ""
    extras += f' transform="rotate(-90 {x:g} {y:g})"' if text.upright else ""
    return (
        f'<text x="{x:g}" y="{y:g}" text-anchor="{_ANCHORS[text.align]}" '
        f"{_paint('fill', text.colour)}{extras}>{escape(text.text)}</text>"
    )


def _paint(part: str, colour: int) -> str:
    share = opacity(colour)
    return f'{part}="{name_of(colour)}"' + (f' {part}-opacity="{share:.2f}"' if share < 1 else "")
