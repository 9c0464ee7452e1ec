"""Using an editor as a person does."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox


def enter(editor, text):
    """Pick the item with this text, or type it over what is there and press Enter."""
    if isinstance(editor, QComboBox):
        assert editor.findText(text) >= 0, f"{text!r} is not on offer"
        editor.setCurrentText(text)
        return
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
