import threading

from PySide6.QtWidgets import QPushButton

from m5desk.base.problems import InputError
from m5desk.ui.shell.crashes import CrashGuard, log_path


def press_a_button_that_raises(error, qtbot, times=1):
    def slot():
        raise error.with_traceback(None)

    with CrashGuard():
        button = QPushButton()
        button.clicked.connect(slot)
        for _ in range(times):
            button.click()
            qtbot.wait(1)


def test_a_fault_gives_one_dialog_and_a_log(dialogs, qtbot):
    press_a_button_that_raises(KeyError("añada 100%s"), qtbot, times=3)
    [text] = dialogs.errors
    assert "KeyError: 'añada 100%s'" in text
    assert str(log_path()) in text
    log = log_path().read_text("utf-8")
    assert log.count("Traceback") == 3
    assert "in slot" in log


def test_bad_input_is_a_plain_message_and_no_fault(dialogs, qtbot):
    press_a_button_that_raises(InputError("Hake: no ages"), qtbot, times=2)
    assert dialogs.errors == ["Hake: no ages"] * 2
    assert not log_path().exists()


def test_with_no_log_the_dialog_holds_the_details(dialogs, qtbot):
    log_path().mkdir()
    press_a_button_that_raises(KeyError("x"), qtbot)
    assert "in slot" in dialogs.errors[0]


def test_a_fault_in_another_thread_is_shown_too(dialogs, qtbot):
    with CrashGuard():
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
        qtbot.waitUntil(lambda: bool(dialogs.texts))
    assert "ZeroDivisionError" in dialogs.errors[0]
