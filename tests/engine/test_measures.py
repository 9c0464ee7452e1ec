"""Closed seasons, mesh, discards and limits on landings, each solved by hand."""

from math import exp, log

import numpy as np
import pytest
from pytest import approx

import m5desk
from tests.support.scenarios import case, date, event, fishery, fleet, means, stock

STEPS = ("year", "quarter", "month", "week")
# Fish are 20 cm long at age 0.5 and 35 cm at age 1.5.
GROWTH = {"linf_cm": 40, "k": log(4), "t0": 0}


def closed(*seasons, **run):
    closures = [{"from": date(*start), "to": date(*end)} for start, end in seasons]
    return fishery(fleets=[fleet(days=240, closures=closures)], **run)


@pytest.mark.parametrize("step", STEPS)
def test_two_closed_months_take_a_sixth_of_the_days_at_every_step_length(step):
    scenario = closed([(1, 5), (30, 6)], step=step)
    assert means(scenario, "effort") == approx([200, 200])
    assert means(scenario, "f") == approx([0.5 * 5 / 6] * 2)


def test_both_days_are_closed_and_overlaps_count_once():
    seasons = [(1, 4), (10, 4)], [(6, 4), (15, 4)], [(7, 4), (8, 4)], [(1, 5), (31, 5)]
    days = means(closed(*seasons, step="month", report_step="month"), "effort")
    assert days[2:4] == approx([20, 10])
    assert days[4:6] == [0, approx(20)]


def test_a_season_across_new_year_for_a_range_of_years():
    assert means(closed([(1, 12), (28, 2)]), "effort") == approx([180, 180])
    scenario = closed([(1, 12, 2021), (29, 2, 2023)], years=5)
    assert means(scenario, "effort") == approx([240, 220, 180, 200, 240])


def test_f_changes_by_the_ratio_of_the_selection_curves():
    mesh = {"f": [1, 1], "l50_cm": 20, "l25_cm": 5}
    larger = [event("fishing.new_l50_cm", "set", 35)]
    scenario = fishery(
        [stock(ages=2, growth=GROWTH)], [fleet(fishing={"Fish": mesh})], events=larger
    )
    assert means(scenario, "f", age=0) == approx([1, 0.25 / 0.5])
    assert means(scenario, "f", age=1) == approx([1, 0.5 / 0.75])


def test_discards_weigh_what_their_own_ages_weigh_and_earn_nothing():
    fish = stock(
        ages=2, m=[0, 0], numbers=[200, 200], weight_kg=[0.05, 0.3], market={"base_price": 2}
    )
    fishing = {"Fish": {"f": [log(2)] * 2, "discard_pct": [100, 0]}}
    results = m5desk.simulate(fishery([fish], [fleet(fishing=fishing)]))
    kilograms = [1000 * results.series(name).mean[0] for name in ("landings", "discards", "catch")]
    assert kilograms == approx([30, 5, 35])
    assert results.series("revenue").mean[0] == approx(60)


def test_discards_that_survive_stay_in_the_stock():
    fishing = {"Fish": {"f": [1, 0], "discard_pct": [80, 0], "discard_survival_pct": 50}}
    scenario = fishery([stock(ages=2, m=[0, 0])], [fleet(fishing=fishing)])
    assert means(scenario, "numbers", age=1)[1] == approx(1000 * exp(-0.6))
    assert means(scenario, "landings")[0] == approx(0.2 / 0.6 * 1000 * (1 - exp(-0.6)))


def test_discards_by_length_take_the_share_of_the_year_spent_too_short():
    fishing = {"Fish": {"f": [log(2)] * 2, "discard_below_cm": 20}}
    scenario = fishery([stock(ages=2, m=[0, 0], growth=GROWTH)], [fleet(fishing=fishing)])
    assert means(scenario, "discards")[0] == approx(250)


@pytest.mark.parametrize("step", STEPS)
def test_a_limit_is_met_exactly_and_the_fleets_lose_days_alike(step):
    # With M = 0, 200 of 1,000 fish take F·t = ln 1.25, and the two fleets' F is 0.5 together.
    fleets = [fleet("A", [0.2]), fleet("B", [0.3], days=100)]
    results = m5desk.simulate(fishery([stock(m=[0], catch_limit_t=200)], fleets, step=step))
    assert results.series("landings").mean == approx([200, 200], rel=1e-11)
    assert results.series("effort", fleet="A").mean == approx([400 * log(1.25)] * 2)
    assert results.series("effort", fleet="B").mean == approx([200 * log(1.25)] * 2)


@pytest.mark.parametrize("step", ["year", "month"])
def test_a_stopped_fleet_catches_no_other_stock_and_the_rest_fish_on_to_the_next_limit(step):
    stocks = [stock(m=[0], catch_limit_t=200), stock("Other", m=[0], catch_limit_t=600)]
    both = fleet("Both", fishing={"Fish": {"f": [1]}, "Other": {"f": [1]}})
    one = fleet("One", fishing={"Other": {"f": [1]}})
    results = m5desk.simulate(fishery(stocks, [both, one], step=step))
    assert results.series("landings", stock="Fish").mean[0] == approx(200, rel=1e-11)
    assert results.series("landings", stock="Other").mean[0] == approx(600, rel=1e-11)
    assert results.series("effort", fleet="Both").mean[0] == approx(200 * log(1.25))
    assert results.series("effort", fleet="One").mean[0] == approx(200 * log(2))


def test_an_event_sets_a_limit_and_a_limit_of_zero_closes_the_fishery():
    events = [event("stock.catch_limit_t", "set", 0)]
    assert means(fishery(events=events, step="quarter"), "effort") == [200, 0]


def test_a_limit_holds_in_every_iteration():
    scenario = m5desk.change(case("hake-shrimp"), "stock.catch_limit_t", 2000, stock="Hake")
    results = m5desk.simulate(scenario, stochastic=True, iterations=30, years=4, step="quarter")
    landings = results.draws("landings", stock="Hake")
    assert landings.max() == approx(2000, rel=1e-11)
    assert np.isclose(landings, 2000, rtol=1e-11).mean() > 0.5
