import sqlite3
from contextlib import closing

import pytest

from m5desk.base.records import replace
from m5desk.base.tasks import Cancelled, Progress
from m5desk.engine.simulate import simulate
from m5desk.scenario.examples import example
from m5desk.storage import runs
from m5desk.storage.errors import StorageError


@pytest.fixture(scope="module")
def results():
    return simulate(example("one-boat"), years=3, stochastic=True, iterations=5, seed=7)


@pytest.fixture
def stored(database, results, monkeypatch):
    monkeypatch.setattr(runs, "PART_BYTES", len(results.to_bytes()) // 3)
    return database.scenarios.add(example("one-boat"))


def part_count(database):
    with closing(sqlite3.connect(database.path)) as raw:
        return raw.execute("SELECT count(*) FROM run_parts").fetchone()[0]


def test_a_run_comes_back_in_another_window(database, other_window, stored, results):
    run_id = database.runs.add(stored.id, results)
    (entry,) = other_window.runs.entries()
    assert (entry.id, entry.settings.seed, entry.settings.iterations) == (run_id, 7, 5)
    reopened = other_window.runs.load(run_id)
    assert reopened.scenario == results.scenario
    assert reopened.draws("ssb").tolist() == results.draws("ssb").tolist()


def test_edits_go_on_between_the_parts_and_half_a_run_is_never_listed(database, stored, results):
    listed = []

    def edit(done):
        latest = database.scenarios.load(stored.id)
        database.scenarios.save(latest, replace(latest.scenario, description=str(done)))
        listed.append(database.runs.entries())

    database.runs.add(stored.id, results, Progress(edit))
    assert listed[:3] == [[], [], []]
    assert database.scenarios.load(stored.id).revision == 1 + len(listed)


def test_a_cancelled_run_leaves_nothing(database, stored, results):
    progress = Progress(lambda _: progress.cancel())
    with pytest.raises(Cancelled):
        database.runs.add(stored.id, results, progress)
    assert part_count(database) == 0


def test_the_latest_ten_and_the_pinned_or_named_runs_stay(database, stored, results):
    other = database.runs.add(database.scenarios.add(stored.scenario).id, results)
    pinned, named = (database.runs.add(stored.id, results) for _ in range(2))
    database.runs.pin(pinned)
    database.runs.rename(named, "For the report")
    later = [database.runs.add(stored.id, results) for _ in range(12)]
    assert [run.id for run in database.runs.entries()] == [*later[:1:-1], named, pinned, other]


def test_runs_follow_their_scenario_and_give_their_space_back(database, stored, results):
    empty = database.path.stat().st_size
    run_id = database.runs.add(stored.id, results)
    database.scenarios.delete(stored.id)
    assert database.runs.entries() == []
    database.scenarios.undelete(stored.id)
    assert [run.id for run in database.runs.entries()] == [run_id]
    database.scenarios.delete(stored.id)
    database.scenarios.purge(stored.id)
    assert part_count(database) == 0
    assert database.path.stat().st_size <= empty
    for gone in (lambda: database.runs.load(run_id), lambda: database.runs.add(stored.id, results)):
        with pytest.raises(StorageError, match="no longer"):
            gone()


@pytest.mark.parametrize(
    "damage",
    ["DELETE FROM run_parts", "UPDATE run_parts SET content = zeroblob(length(content))"],
)
def test_a_damaged_run_says_so(database, stored, results, damage):
    run_id = database.runs.add(stored.id, results)
    with closing(sqlite3.connect(database.path, isolation_level=None)) as raw:
        raw.execute(f"{damage} WHERE position = 1")
    with pytest.raises(StorageError, match="this run is damaged"):
        database.runs.load(run_id)
