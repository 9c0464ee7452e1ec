"""Saving an edit of a large scenario, and opening a database."""

import random
import tempfile
from contextlib import closing
from pathlib import Path

from m5desk.base.records import replace, set_at
from m5desk.scenario.examples import example
from m5desk.storage.database import Database
from tests.benchmarks.figures import Figure, best_of


def measure() -> list[Figure]:
    chance = random.Random(1)
    scenario = example()
    boats = [
        replace(scenario.fleets[0].boats[0], name=str(number), gt=round(chance.uniform(5, 90), 1))
        for number in range(5000)
    ]
    scenario = set_at(scenario, ("fleets", 0, "boats"), boats)
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database.create(Path(folder, "large.m5db"))) as database,
    ):
        stored = database.scenarios.add(scenario)

        def edit():
            nonlocal stored
            path = ("fleets", 0, "boats", chance.randrange(5000), "debt")
            stored = database.scenarios.save(stored, set_at(stored.scenario, path, chance.random()))

        hundred_edits = best_of(lambda: [edit() for _ in range(100)])
        opening = best_of(lambda: Database.open(database.path).close())
        size = database.path.stat().st_size
    return [
        Figure("Saving one edit of a 5,000-boat scenario", hundred_edits * 10, "ms", 50),
        Figure("The database after 300 such edits", size / 2**20, "MB"),
        Figure("Opening that database", opening * 1000, "ms"),
    ]
