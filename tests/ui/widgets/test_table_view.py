import openpyxl
import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QGuiApplication

from m5desk.base.table import Column, Table
from m5desk.ui.widgets.table_view import TableView, export_table

TABLE = Table(
    [Column("name", "Name"), Column("x", "X", "t")], [("b", 1 / 3), ("c", None), ("=a", 2)]
)


@pytest.fixture
def view(qtbot):
    view = TableView()
    qtbot.addWidget(view)
    view.show_table(TABLE)
    return view


def copied():
    return QGuiApplication.clipboard().text().replace(QLocale.system().decimalPoint(), ".")


def test_numbers_show_short_and_copy_whole(view):
    model = view.view.model()
    assert model.index(0, 1).data() == "0.333333"
    view.view.selectRow(0)
    view.copy_selection()
    assert copied() == "b\t0.3333333333333333\n"


def test_sorting_keeps_blanks_last_and_outlasts_new_rows(view):
    view.view.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    view.show_table(TABLE)
    view.copy()
    assert copied() == "Name\tX (t)\n'=a\t2\nb\t0.3333333333333333\nc\t\n"


def test_export(view, dialogs, tmp_path):
    dialogs.answer(tmp_path / "a.xlsx", tmp_path / "a.csv", 1, tmp_path / "none" / "a.xlsx")
    for _ in range(3):
        view.export()
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active["B4"].value == 2
    assert "b;0,333" in (tmp_path / "a.csv").read_text(encoding="utf-8-sig")
    assert "cannot be written" in dialogs.errors[0]


def test_results_can_go_out_wide_in_the_background(context, dialogs, idle, tmp_path):
    columns = [Column(key) for key in ("variable", "year", "mean")]
    dialogs.answer(tmp_path / "a.csv", 1, 0)
    export_table(None, Table(columns, [("ssb", 2020, 1.5), ("f", 2020, 0.5)]), context.runner)
    idle(context)
    assert (tmp_path / "a.csv").read_text(encoding="utf-8") == "year,ssb,f\n2020,1.5,0.5\n"
