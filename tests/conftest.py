import os

import pytest

from m5desk.base.language import use_language

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(autouse=True)
def _private_home_in_english(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("M5DESK_HOME", str(tmp_path_factory.mktemp("home")))
    yield
    use_language("en")
