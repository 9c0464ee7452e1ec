"""A process that edits a database until it is killed."""

import os
import threading
from itertools import count
from types import SimpleNamespace

from m5desk.base.records import set_at
from m5desk.storage.database import Database


def edit_for_ever(path, finished):
    """Each edit writes its number in two far-apart places, and is announced once it is saved."""
    database = Database.open(path)
    stored = database.scenarios.load(1)
    run = SimpleNamespace(scenario=stored.scenario, to_bytes=lambda: os.urandom(300_000))
    threading.Thread(target=_keep_runs, args=(database, run), daemon=True).start()
    for number in count(int(stored.scenario.description) + 1):
        scenario = set_at(stored.scenario, ("description",), str(number))
        scenario = set_at(scenario, ("fleets", -1, "boats", -1, "debt"), number)
        stored = database.scenarios.save(stored, scenario)
        finished.send(number)


def _keep_runs(database, run):
    while True:
        database.runs.add(1, run)
