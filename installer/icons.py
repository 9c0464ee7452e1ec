"""The application's icon as the picture files that each system wants."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from m5desk.base.paths import shipped

SOURCE = shipped("resources", "icons", "m5desk.svg")


def write_icon(path: Path, size: int) -> Path:
    """PNG, ICO or ICNS, by the suffix."""
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(SOURCE)).render(painter)
    path.parent.mkdir(parents=True, exist_ok=True)
    if not image.save(str(path)):
        raise OSError(f"cannot write {path}")
    return path
