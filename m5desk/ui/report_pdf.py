"""A report on A4 pages: Qt lays out the text, and the charts are painted as vectors in its gaps."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF, Qt, QUrl
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QImage,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)

from m5desk.base.language import tr
from m5desk.exchange.report import STYLE, Report, body_html
from m5desk.ui.charts.export import draw_chart
from m5desk.ui.charts.fonts import font
from m5desk.ui.charts.spec import Chart

# In pixels at 96 to the inch, as in the style sheet.
_DPI = 96
_MARGIN, _FOOT = 56, 24
_CHART_HEIGHT, _CHART_GAP, _CHART_SCALE = 236, 12, 0.8
# A heading needs at least this much of its section under it on the page.
_ROOM_AFTER_HEADING = 110
_GAP_IMAGE = "gap"
_INK, _MUTED = "#1c2530", "#566270"


def report_pdf(report: Report[Chart]) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(report.title)
    writer.setCreator("m5desk")
    page = QSizeF(writer.width() - 2 * _MARGIN, writer.height() - 2 * _MARGIN - _FOOT)
    document, rows = _laid_out(report, writer, page)
    tops = [_box(block).top() for block in _blocks(document) if _is_gap(block)]
    with QPainter(writer) as painter:
        for number in range(document.pageCount()):
            if number:
                writer.newPage()
            area = QRectF(0, number * page.height(), page.width(), page.height())
            painter.save()
            painter.translate(_MARGIN, _MARGIN - area.top())
            _paint_text(painter, document, area)
            for top, charts in zip(tops, rows, strict=True):
                if area.top() <= top + 1 < area.bottom():
                    _paint_charts(painter, charts, top, page.width())
            painter.restore()
            _paint_foot(painter, report.footer, number + 1, document.pageCount(), page)
    return bytes(buffer.data().data())


def _laid_out(
    report: Report[Chart], writer: QPdfWriter, page: QSizeF
) -> tuple[QTextDocument, list[Sequence[Chart]]]:
    """The text, with a blank picture where each row of charts goes, and those rows."""
    rows: list[Sequence[Chart]] = []

    def gaps(charts: Sequence[Chart]) -> str:
        pairs = [charts[first : first + 2] for first in range(0, len(charts), 2)]
        rows.extend(pairs)
        return f'<p><img src="{_GAP_IMAGE}" width="1" height="{_CHART_HEIGHT}"></p>' * len(pairs)

    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    document.setDefaultFont(font(11))
    document.setDefaultStyleSheet(STYLE + ".note { font-size: 9px; }")
    document.setHtml(body_html(report, gaps))
    blank = QImage(1, 1, QImage.Format.Format_RGB32)
    blank.fill(0xFFFFFFFF)
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(_GAP_IMAGE), blank)
    document.setPageSize(page)
    for block in list(_blocks(document)):
        if _is_stranded(block, page.height()):
            style = block.blockFormat()
            style.setPageBreakPolicy(QTextFormat.PageBreakFlag.PageBreak_AlwaysBefore)
            QTextCursor(block).setBlockFormat(style)
    return document, rows


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return (document.findBlockByNumber(number) for number in range(document.blockCount()))


def _is_gap(block: QTextBlock) -> bool:
    return any(each.format.isImageFormat() for each in block.textFormats())


def _box(block: QTextBlock) -> QRectF:
    """Where the block's first line lies; it may have been pushed on to the next page."""
    document = block.document()
    document.pageCount()  # finishes the layout, which is otherwise done bit by bit
    corner = document.documentLayout().blockBoundingRect(block).topLeft()
    return block.layout().lineAt(0).rect().translated(corner)


def _is_stranded(block: QTextBlock, page_height: float) -> bool:
    """Whether this is a heading left at the foot of a page, away from what it heads."""
    if not block.blockFormat().headingLevel():
        return False
    room = page_height - _box(block).bottom() % page_height
    return room < (_CHART_HEIGHT + 24 if _is_gap(block.next()) else _ROOM_AFTER_HEADING)


def _paint_text(painter: QPainter, document: QTextDocument, area: QRectF) -> None:
    context = QAbstractTextDocumentLayout.PaintContext()
    palette = QPalette()
    palette.setColor(QPalette.ColorRole.Text, QColor(_INK))
    context.palette, context.clip = palette, area
    painter.save()
    painter.setClipRect(area)
    document.documentLayout().draw(painter, context)
    painter.restore()


def _paint_charts(painter: QPainter, charts: Sequence[Chart], top: float, width: float) -> None:
    each = (width - _CHART_GAP) / 2
    for position, chart in enumerate(charts):
        rect = QRectF(position * (each + _CHART_GAP), top, each, _CHART_HEIGHT)
        draw_chart(painter, chart, rect, _CHART_SCALE)


def _paint_foot(painter: QPainter, text: str, number: int, count: int, page: QSizeF) -> None:
    rect = QRectF(_MARGIN, _MARGIN + page.height(), page.width(), _FOOT + 8)
    painter.setFont(font(9))
    painter.setPen(QColor(_MUTED))
    bottom = Qt.AlignmentFlag.AlignBottom
    painter.drawText(rect, bottom | Qt.AlignmentFlag.AlignLeft, text)
    position = tr("Page {number} of {count}").format(number=number, count=count)
    painter.drawText(rect, bottom | Qt.AlignmentFlag.AlignRight, position)
