"""Words on the screen: labels, banners and short dialogs. All text is shown as it is."""

import html
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)
from shiboken6 import isValid

from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem
from m5desk.ui.icons import icon
from m5desk.ui.settings import Settings
from m5desk.ui.theme import set_role

_KIND_COLOURS = {"error": "error", "warning": "warning", "info": "accent", "help": "accent"}
_BANNER_LINES = 4
_DIALOG_CHARACTERS = 600
_WINDOW_FRAME = QSize(16, 40)


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    set_role(made, role)
    return made


def title(text: str = "") -> QLabel:
    return label(text, "title")


def heading(text: str = "") -> QLabel:
    return label(text, "heading")


def hint(text: str = "") -> QLabel:
    return label(text, "hint", wrap=True)


def plain_tooltip(text: str) -> str:
    """`text` for setToolTip, which would otherwise read it as HTML."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def plain_menu_text(text: str) -> str:
    """`text` for a menu, tab or button, where & would otherwise mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, icon_name: str = "", role: str = "") -> QPushButton:
    """A button that Enter does not press by surprise. Roles: primary, danger, flat."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    set_role(made, role)
    if icon_name:
        tint = {"primary": "on_accent", "danger": "error"}.get(role, "text")
        made.setIcon(icon(icon_name, tint))
    return made


class Banner(QFrame):
    """An "error", "warning" or "info" shown where it arises. Hidden while it has no text."""

    def __init__(self, kind: str = "error", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._kind = kind
        self._sign = QLabel()
        self._words = label(wrap=True)
        self._words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(10, 7, 10, 7)
        self._row.setSpacing(8)
        self._row.addWidget(self._sign)
        self._row.addWidget(self._words, 1)
        self.hide()

    def text(self) -> str:
        return self._words.text()

    def show_text(self, text: str, kind: str | None = None) -> None:
        kind = kind or self._kind
        lines = text.splitlines()
        more = len(lines) - _BANNER_LINES
        self.setToolTip(plain_tooltip(text) if more > 1 else "")
        if more > 1:
            lines[_BANNER_LINES:] = [tr("… and {count} more").format(count=more)]
        set_role(self, f"banner-{kind}")
        self._sign.setPixmap(icon(kind, _KIND_COLOURS[kind]).pixmap(18))
        self._words.setText("\n".join(lines))
        self.setVisible(bool(text))

    def show_problems(self, problems: Iterable[Problem]) -> None:
        ordered = sorted(problems, key=lambda problem: problem.warning)
        kind = "warning" if ordered and ordered[0].warning else "error"
        self.show_text("\n".join(map(str, ordered)), kind)

    def clear(self) -> None:
        self.show_text("")

    def add_button(self, text: str) -> QPushButton:
        made = button(text)
        self._row.addWidget(made)
        return made


class EmptyState(QWidget):
    """Stands where there is nothing to show yet, and says what to do about it."""

    def __init__(
        self, title: str, text: str = "", icon_name: str = "info", parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        sign = QLabel()
        sign.setPixmap(icon(icon_name, "outline").pixmap(48))
        self._title, self._text = label(title, "heading", wrap=True), hint(text)
        self._buttons = QHBoxLayout()
        self._buttons.setAlignment(Qt.AlignmentFlag.AlignCenter)
        middle = QWidget()
        middle.setMaximumWidth(520)
        column = QVBoxLayout(middle)
        column.setSpacing(10)
        column.addStretch(2)
        for part in (sign, self._title, self._text):
            part.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(part)
        column.addLayout(self._buttons)
        column.addStretch(3)
        QHBoxLayout(self).addWidget(middle)

    def set_text(self, title: str, text: str = "") -> None:
        self._title.setText(title)
        self._text.setText(text)

    def add_button(self, text: str, icon_name: str = "") -> QPushButton:
        """The first button is the primary one."""
        made = button(text, icon_name, "" if self._buttons.count() else "primary")
        self._buttons.addWidget(made)
        return made


class Message(QDialog):
    """A heading, some text, perhaps a field, and a button for each option."""

    def __init__(
        self,
        parent: QWidget | None,
        kind: str,
        head: str,
        text: str,
        options: Sequence[str],
        field: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self.kind, self.head, self.text, self.field = kind, head, text, field
        self.chosen: int | None = None
        self.setWindowTitle("m5desk")
        column = QVBoxLayout()
        column.setSpacing(10)
        if head:
            column.addWidget(label(head, "heading", wrap=True))
        if len(text) > _DIALOG_CHARACTERS or text.count("\n") > 12:
            column.addWidget(QPlainTextEdit(text, readOnly=True, tabChangesFocus=True), 1)
            self.resize(680, 380)
        elif text:
            words = label(text, wrap=True)
            words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            column.addWidget(words)
        if field is not None:
            field.setAccessibleName(text)
            column.addWidget(field)
        column.addStretch()
        column.addStrut(400)
        row = QHBoxLayout()
        row.setSpacing(14)
        if kind:
            sign = QLabel()
            sign.setPixmap(icon(kind, _KIND_COLOURS[kind]).pixmap(32))
            row.addWidget(sign, 0, Qt.AlignmentFlag.AlignTop)
        row.addLayout(column, 1)
        self._box = QDialogButtonBox()
        self.options = [
            self._box.addButton(plain_menu_text(option), QDialogButtonBox.ButtonRole.AcceptRole)
            for option in options
        ]
        self.cancel = self._box.addButton(
            tr("Cancel") if options else tr("Close"), QDialogButtonBox.ButtonRole.RejectRole
        )
        (self.options or [self.cancel])[0].setDefault(True)
        self._box.clicked.connect(self._clicked)
        whole = QVBoxLayout(self)
        whole.setContentsMargins(20, 20, 20, 16)
        whole.setSpacing(14)
        whole.addLayout(row)
        whole.addWidget(self._box)

    def _clicked(self, clicked: QPushButton) -> None:
        if clicked in self.options:
            self.chosen = self.options.index(clicked)
            self.accept()
        else:
            self.reject()


def run_dialog(dialog: QDialog) -> bool:
    """Show a modal dialog; was it accepted? It can be read until the event loop turns again."""
    if dialog.testAttribute(Qt.WidgetAttribute.WA_Resized):
        dialog.resize(dialog.size().boundedTo(dialog.screen().availableSize() - _WINDOW_FRAME))
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    # Background work that ends by selecting another scenario can take the dialog's parent away.
    if not isValid(dialog):
        return False
    dialog.deleteLater()
    return accepted


def show_error(parent: QWidget | None, error: InputError | str, title: str = "") -> None:
    run_dialog(Message(parent, "error", title, str(error), ()))


def inform(parent: QWidget | None, text: str, title: str = "") -> None:
    run_dialog(Message(parent, "info", title, text, ()))


@contextmanager
def reporting(parent: QWidget | None, title: str = "") -> Iterator[None]:
    """Show an InputError raised inside, and carry on after the block."""
    try:
        yield
    except InputError as error:
        show_error(parent, error, title)


def confirm(
    parent: QWidget | None, question: str, action: str, details: str = "", *, danger: bool = True
) -> bool:
    """`action` is the verb on the button. With `danger`, Enter cancels."""
    message = Message(parent, "warning" if danger else "help", question, details, [action])
    if danger:
        set_role(message.options[0], "danger")
        message.options[0].setDefault(False)
        message.cancel.setDefault(True)
        message.cancel.setFocus()
    return run_dialog(message)


def choose(
    parent: QWidget | None, question: str, options: Sequence[str], details: str = ""
) -> int | None:
    """The position of the button pressed, or None."""
    message = Message(parent, "help", question, details, options)
    run_dialog(message)
    return message.chosen


def offer(parent: QWidget | None, news: str, action: str, details: str = "") -> bool:
    """Tell of something that is done, so cannot be cancelled. Is `action` wanted next?"""
    message = Message(parent, "info", news, details, [action])
    message.cancel.setText(tr("Close"))
    return run_dialog(message)


def ask_text(parent: QWidget | None, title: str, prompt: str, text: str = "") -> str | None:
    """One line of text, never blank."""
    field = QLineEdit(text)
    field.selectAll()
    accepted = run_dialog(Message(parent, "", title, prompt, [tr("OK")], field))
    return (field.text().strip() or None) if accepted else None


def ask_item(parent: QWidget | None, title: str, prompt: str, items: Sequence[str]) -> int | None:
    """The position of the item picked from a list, or None."""
    field = QComboBox()
    field.addItems(list(items))
    accepted = run_dialog(Message(parent, "", title, prompt, [tr("OK")], field))
    return field.currentIndex() if accepted and items else None


def ask_open_path(parent: QWidget | None, title: str, filters: Mapping[str, str]) -> Path | None:
    """`filters` maps a kind of file to its patterns: {"Tables": "*.csv *.xlsx"}."""
    offered = _filter_text({**filters, tr("All files"): "*"})
    return _remembered(QFileDialog.getOpenFileName(parent, title, str(_folder()), offered)[0])


def ask_folder(parent: QWidget | None, title: str) -> Path | None:
    return _remembered(QFileDialog.getExistingDirectory(parent, title, str(_folder())))


def ask_save_path(
    parent: QWidget | None, title: str, name: str, filters: Mapping[str, str]
) -> Path | None:
    """Where to save, proposing `name`. The path ends in one of the filters' suffixes."""
    proposed = _folder() / re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name).strip(" .")
    typed, kind = QFileDialog.getSaveFileName(parent, title, str(proposed), _filter_text(filters))
    path = _remembered(typed)
    suffixes = re.findall(r"\*(\.\w+)", " ".join([kind, *filters.values()]))
    if path is None or not suffixes or path.suffix.lower() in suffixes:
        return path
    # The file dialog asked about the name as typed, not about this one.
    path = path.with_name(path.name + suffixes[0])
    question = tr("Replace the file “{name}”?").format(name=path.name)
    return path if not path.exists() or confirm(parent, question, tr("Replace")) else None


def _filter_text(filters: Mapping[str, str]) -> str:
    return ";;".join(f"{kind} ({patterns})" for kind, patterns in filters.items())


def _folder() -> Path:
    last = Path(Settings().value("folder") or Path.home())
    return last if last.is_dir() else Path.home()


def _remembered(chosen: str) -> Path | None:
    if not chosen:
        return None
    Settings().set_value("folder", str(Path(chosen).parent))
    return Path(chosen)
