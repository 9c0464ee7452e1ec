"""Saying what else a change takes away, before it does."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from m5desk.base.language import tr
from m5desk.ui.widgets.messages import confirm


def accepts_loss(parent: QWidget, question: str, action: str, going: Sequence[str]) -> bool:
    """With nothing else `going` there is no question, since the change can be undone."""
    details = "\n".join([tr("This goes too:"), *(f"• {item}" for item in going)])
    return not going or confirm(parent, question, action, details)
