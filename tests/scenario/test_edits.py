import pytest
from pytest import approx

import m5desk
from m5desk.scenario import ages
from m5desk.scenario.changes import Target
from m5desk.scenario.edits import add_boats, add_stock, values_of
from m5desk.scenario.references import dependants, remove, rename
from tests.support.scenarios import case, error, event, means

BASE = m5desk.change(
    case("closed-season"), "errors", [error("market.base_price", "normal", {"stock": "Hake"}, sd=1)]
)


def errors_of(scenario):
    return [str(problem) for problem in m5desk.review(scenario) if not problem.warning]


def test_change_reaches_what_a_target_would_and_leaves_the_original():
    changed = m5desk.change(BASE, "fishing.f", 0.25, stock="Hake", age=1)
    assert values_of(changed, Target(field="fishing.f", age=1)) == [0.25, 0.25, 0.25, 0.60777]
    assert BASE.fleets[0].fishing["Hake"].f[1] == 1.52983
    assert changed.fleets[0].boats is BASE.fleets[0].boats


@pytest.mark.parametrize(
    ("field", "value", "narrowed", "message"),
    [
        ("fleet.day", 1, {}, 'did you mean "fleet.days"'),
        ("fleet.days", 1, {"fleet": "Trawl"}, 'no fleet "Trawl"'),
        ("fleet.days", 1, {"flet": "Trawl"}, 'did you mean "fleet"'),
        ("fleet.days", "many", {}, "not a value that it can hold"),
    ],
)
def test_a_wrong_change_is_explained(field, value, narrowed, message):
    with pytest.raises(m5desk.InputError, match=message):
        m5desk.change(BASE, field, value, **narrowed)


@pytest.mark.parametrize(
    "path",
    [
        ("stocks", 0),
        ("countries", 0),
        ("fleets", 0),
        ("fleets", 1, "boats", 1),
        ("stocks", 0, "associated", 0),
    ],
)
def test_renaming_carries_everything_along(path):
    assert BASE.fleets[1].boats[1].name == "11"
    renamed = rename(BASE, path, "=1+1")
    assert errors_of(renamed) == []
    assert means(renamed, "profit") == means(BASE, "profit")


def test_renaming_one_of_the_boats_that_share_a_name_keeps_the_event_on_all():
    scenario = m5desk.change(BASE, "events", [event("boat.crew", "add", 1, (1, 1, 2015), boat="1")])
    assert means(rename(scenario, ("fleets", 0, "boats", 0), "Ana"), "jobs") == means(
        scenario, "jobs"
    )


def test_a_name_in_use_is_refused_and_a_new_stock_gets_a_free_one():
    with pytest.raises(m5desk.InputError, match="already in use"):
        rename(BASE, ("fleets", 0), "Longline")
    assert add_stock(BASE, BASE.stocks[0]).stocks[2].name == "Hake 2"


def test_removing_says_what_else_goes():
    assert dependants(BASE, ("fleets", 1)) == [
        "The boats of Small trawl (5)",
        "The associated species Coastal species",
        "The event on Active (Small trawl, boat 11)",
    ]
    assert "The error on Base price (Hake)" in dependants(BASE, ("stocks", 0))
    for path in (("fleets", 1), ("stocks", 0), ("countries", 0), ("fleets", 1, "boats", 1)):
        assert errors_of(remove(BASE, path)) == []


def test_added_boats_get_free_numbers():
    names = [boat.name for boat in add_boats(BASE, 1, 6).fleets[1].boats]
    assert names == ["1", "11", "21", "31", "41", "6", "7", "8", "9", "10", "12"]


def test_ages_change_in_every_vector():
    inserted = ages.insert_age(BASE, 0, 2)
    assert inserted.fleets[2].fishing["Hake"].f[1:4] == (0, 0, 0.32049)
    assert inserted.stocks[0].numbers[1:4] == (2730180, 0, 192931)
    deleted = ages.delete_age(BASE, 0, 0)
    assert (list(deleted.stocks[0].ages), deleted.stocks[0].fbar_ages) == ([1, 2, 3, 4, 5], (1, 3))
    assert len(deleted.events) == len(BASE.events) - 1
    for scenario in (inserted, deleted, ages.set_age_count(BASE, 0, 3)):
        assert errors_of(scenario) == []


def test_extending_a_plus_group_with_table_weights_changes_no_result():
    scenario = m5desk.change(case("hake-shrimp"), "stock.fbar_ages", None)
    extended = ages.extend_ages(scenario, 1, 5)
    assert len(extended.stocks[1].m) == 11
    for name in ("numbers", "catch", "f"):
        assert means(extended, name) == approx(means(scenario, name), rel=1e-12)
