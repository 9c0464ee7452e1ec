import numpy as np
import pytest
from pytest import approx

import m5desk
from m5desk.scenario.files import from_json, to_json
from tests.support.scenarios import case, date, event

AWKWARD = [
    event("recruitment.recruits", "percent", 3, (1, 1)),
    event("fishing.f", "set", 0.4, (1, 1, 2027), fleet="Small trawl", age=1),
    event("boat.active", "set", True, (1, 1)),
    event("boat.crew", "add", 1, (1, 1, 2016), fleet="Longline"),
    event("fleet.days", "set", 0, (1, 1, 2023), fleet="Longline"),
    event("fleet.days", "set", 99, (1, 1, 2025), fleet="Longline"),
    event("associated.price", "percent", 2, (1, 1), associated="Coastal species"),
    event("stock.catch_limit_t", "set", 150, (1, 1, 2020), stock="Red shrimp"),
]


def carried_on(scenario, iteration=0):
    saved = m5desk.final_state(m5desk.simulate(scenario, years=10), iteration)
    return m5desk.simulate(from_json(to_json(saved))), m5desk.simulate(scenario, years=20)


def scenarios():
    yield from map(case, ("minimal", "hake-shrimp", "fuel-crisis", "unfished"))
    yield m5desk.change(case("vpa"), "run.boxes.fisherman", True)
    crisis = case("fuel-crisis")
    closed = m5desk.change(
        crisis, "fleet.closures", [{"from": date(1, 12), "to": date(9, 1, 2028)}]
    )
    yield m5desk.change(closed, "events", [*crisis.events, *AWKWARD])


@pytest.mark.parametrize("scenario", list(scenarios()), ids=lambda each: each.name)
def test_ten_years_and_ten_more_are_twenty(scenario):
    if scenario.run.unfished:
        scenario = m5desk.change(scenario, "stock.start", "equilibrium")
    later, whole = carried_on(scenario)
    # The present value and the reference points refer to the start of each run.
    names = [name for name in whole.variables if name != "npv" and "target" not in name]
    expected = {
        row[:7]: row[7] for row in whole.table(names).rows if row[1] >= scenario.start_year + 10
    }
    assert {row[:7]: row[7] for row in later.table(names).rows} == approx(
        expected, rel=1e-9, abs=1e-7
    )


def test_the_chosen_iteration_carries_on_with_its_own_luck():
    scenario = m5desk.change(case("hake-shrimp"), "run", {"stochastic": True, "iterations": 4})
    later, whole = carried_on(scenario, iteration=2)
    for name in ("ssb", "profit"):
        np.testing.assert_allclose(later.draws(name)[:, 2], whole.draws(name)[10:, 2], rtol=1e-9)


def test_an_equilibrium_carries_on_at_weekly_steps():
    results = m5desk.simulate(case("equilibrium"), years=2)
    later = m5desk.simulate(m5desk.final_state(results))
    assert later.series("catch").mean == approx(results.series("catch").mean, rel=1e-9)


def test_an_iteration_that_the_run_lacks_is_refused():
    with pytest.raises(m5desk.InputError, match="no such iteration"):
        m5desk.final_state(m5desk.simulate(case("minimal")), 1)
