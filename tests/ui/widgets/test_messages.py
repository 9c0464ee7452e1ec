import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QFileDialog, QLabel

from m5desk.base.problems import Problem
from m5desk.ui.widgets.controls import plain_tooltip
from m5desk.ui.widgets.file_pickers import ask_save_path
from m5desk.ui.widgets.messages import ask_text, confirm
from m5desk.ui.widgets.notices import Banner

AWKWARD = "<b>x</b> & {y}\n=1+1"
TABLES = {"CSV": "*.csv", "Workbook": "*.xlsx"}


def test_a_tooltip_reads_as_the_text_given():
    assert QTextDocumentFragment.fromHtml(plain_tooltip(AWKWARD)).toPlainText() == AWKWARD


def test_a_question_shows_text_as_it_is_and_enter_does_no_harm(dialogs, qtbot):
    formats = []

    def press_enter(dialog):
        formats.extend(each.textFormat() for each in dialog.findChildren(QLabel) if each.text())
        qtbot.keyClick(dialog, Qt.Key.Key_Return)

    dialogs.answer(press_enter, press_enter)
    assert not confirm(None, AWKWARD, "Delete", AWKWARD)
    assert confirm(None, "Go on?", "Go", danger=False)
    assert formats == [Qt.TextFormat.PlainText] * 3


def test_a_blank_answer_is_no_answer(dialogs):
    dialogs.answer("  ", " Hake ")
    assert [ask_text(None, "Name", "Name") for _ in range(3)] == [None, "Hake", None]


def test_a_banner_puts_errors_first_and_counts_what_does_not_fit(qtbot):
    banner = Banner()
    qtbot.addWidget(banner)
    errors = [Problem("Hake", f"fault {number}") for number in range(6)]
    banner.show_problems([Problem("", "a doubt", warning=True), *errors])
    assert banner.text().splitlines()[::4] == ["Hake: fault 0", "… and 3 more"]
    banner.show_problems([])
    assert banner.isHidden()


@pytest.mark.parametrize(
    ("typed", "kind", "saved"),
    [
        ("out", "Workbook (*.xlsx)", "out.xlsx"),
        ("F 0.1", "CSV (*.csv)", "F 0.1.csv"),
        ("out.XLSX", "CSV (*.csv)", "out.XLSX"),
    ],
)
def test_a_saved_file_gets_the_suffix_of_its_kind(monkeypatch, tmp_path, typed, kind, saved):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / typed), kind))
    assert ask_save_path(None, "Export", "a/b: c", TABLES) == tmp_path / saved


def test_adding_the_suffix_never_replaces_a_file_unasked(dialogs, tmp_path):
    (tmp_path / "out.csv").touch()
    dialogs.answer(tmp_path / "out", False)
    assert ask_save_path(None, "Export", "out", TABLES) is None
