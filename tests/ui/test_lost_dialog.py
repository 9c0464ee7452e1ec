from PySide6.QtWidgets import QDialog, QWidget
from shiboken6 import delete

from m5desk.ui.widgets.messages import ask_text


def test_a_dialog_whose_parent_goes_away_counts_as_cancelled(monkeypatch):
    page = QWidget()
    monkeypatch.setattr(QDialog, "exec", lambda dialog: delete(page))
    assert ask_text(page, "New template", "Name", "typed") is None
