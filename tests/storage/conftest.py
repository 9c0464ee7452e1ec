from contextlib import closing

import pytest

from m5desk.storage.database import Database


@pytest.fixture
def database(tmp_path):
    with closing(Database.create(tmp_path / "work.m5db", examples=False)) as database:
        yield database


@pytest.fixture
def other_window(database):
    with closing(Database.open(database.path)) as other:
        yield other
