"""Giving an editor of any kind a value, as a person does."""

from PySide6.QtWidgets import QComboBox

from tests.support.editing import pick, type_in


def enter(editor, text):
    (pick if isinstance(editor, QComboBox) else type_in)(editor, text)
