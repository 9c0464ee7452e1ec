import pytest

import m5desk
from m5desk.base.language import use_language
from m5desk.base.records import get_at, set_at
from tests.support.scenarios import case, date, error, event

HAKE, TRAWL = ("stocks", 0), ("fleets", 0)
BASE = m5desk.change(case("hake-shrimp"), "errors", ())


def events(*each):
    return ("events",), each


ERRORS = [
    ((*HAKE, "maturity", 1), 4.16, "Hake, maturity at age 1: 4.16 is above 1"),
    ((*HAKE, "numbers"), [1, 2], "Hake, numbers: 2 values are given, but the stock has 6 age"),
    ((*HAKE, "fbar_ages"), [2, 9], "2 to 9 is not a range within the stock's ages, 0 to 5"),
    ((*HAKE, "growth", "k"), 0, "Hake, growth rate k: weights come from growth"),
    ((*HAKE, "recruitment", "ssb_t"), 0, "this recruitment model needs a value above 0"),
    ((*HAKE, "recruitment", "starts"), date(31, 4), "there is no day 31 in month 4"),
    ((*HAKE, "recruitment", "shares_pct"), [50, 50], "there must be 4, 12 or 52"),
    ((*HAKE, "associated", 0, "fleet"), "Large", 'no fleet "Large"; did you mean "Large trawl"?'),
    ((*HAKE, "start"), "vpa", "Hake, terminal F: a VPA start needs a value above 0"),
    (("stocks", 1, "name"), "Hake", '"Hake" is used twice'),
    ((*TRAWL, "country"), "Span", 'did you mean "Spain"?'),
    ((*TRAWL, "q_capital_pct"), 100, "100 must be below 100"),
    ((*TRAWL, "boats", 7, "gt"), None, "Large trawl, boat 8, tonnage: a value is needed"),
    ((*TRAWL, "boats", 7, "debt"), -5, "Large trawl, boat 8, debt: -5 is below 0"),
    ((*TRAWL, "fishing", "Hake", "f", 2), -1, "Large trawl, Hake, fishing mortality F at age 2"),
    ((*TRAWL, "fishing", "Hake", "new_l50_cm"), 20, "needs the L50 and L25 of the present mesh"),
    ((*TRAWL, "fishing", "Red shrimp", "discard_below_cm"), 2, "Red shrimp needs L∞ and k"),
    ((*TRAWL, "closures"), [{"from": date(1, 5, 2020), "to": date(1, 6, 2019)}], "ends before"),
    (("run", "report_step"), "month", "results cannot be finer than the time step"),
    (("run", "years"), 1001, "Years: 1001 is above 1000"),
    (("stocks",), BASE.stocks * 51, "Stocks: there are 102; reduce them to 100 or fewer"),
    (*events(event("fleet.day", "set", 1)), 'did you mean "fleet.days"?'),
    (*events(event("boat.gt", "set", 1)), "boat.gt only sets the start of a run"),
    (*events(event("fleet.days", "set", 1, stock="Hake")), 'cannot be narrowed by "stock"'),
    (*events(event("stock.m", "set", 1, age=6)), "there is no age 6"),
    (*events(event("boat.active", "add", 1)), "can only be set to active"),
    (*events(event("fleet.days", "set", True)), "this field needs a number"),
    (*events(event("stock.catch_limit_t", "percent", -5)), "the field is empty"),
    (("errors",), [error("boat.active", "normal", sd=1)], "only an event can change boat.active"),
    (("errors",), [error("stock.m", "uniform", low=1)], "the lowest value is above the highest"),
]
WARNINGS = [
    ((*HAKE, "associated", 1, "a"), 5, "as much for one day at sea"),
    ((*TRAWL, "boats", 3, "effort_pct"), 80, "for a lasting limit, cut the days"),
    ((*TRAWL, "days"), 0, "its F stays 0"),
    (("run", "stochastic"), True, "every iteration is the same"),
    (*events(event("boat.effort_pct", "set", 50)), "for a lasting limit, cut the days"),
    (*events(event("fleet.days", "set", 1, (1, 1, 2034))), "lies outside the run"),
    (*events(event("recruitment.recruits", "set", 1, (1, 1, 2014))), "acts a year later"),
    (
        *events(event("fleet.days", "set", 0, (1, 5)), event("fleet.days", "set", 9, (1, 7))),
        "same step",
    ),
]


@pytest.mark.parametrize(
    ("path", "value", "message"), ERRORS + WARNINGS, ids=lambda each: str(each)[:24]
)
def test_a_problem_is_found_and_leads_to_its_field(path, value, message):
    scenario = set_at(BASE, path, value)
    found = [problem for problem in m5desk.review(scenario) if message in str(problem)]
    assert found
    assert found[0].warning == ((path, value, message) in WARNINGS)
    get_at(scenario, found[0].path)


def test_a_sound_scenario_has_no_problem():
    assert m5desk.review(BASE) == []


def test_problems_are_told_in_spanish():
    use_language("es")
    (problem,) = m5desk.review(set_at(BASE, (*HAKE, "maturity", 1), 4.16))
    assert str(problem) == "Hake, madurez a la edad 1: 4,16 es mayor que 1"


def test_a_new_l25_alone_must_be_below_the_present_l50():
    scenario = BASE
    for name, length in (("l50_cm", 14), ("l25_cm", 12), ("new_l25_cm", 15)):
        scenario = set_at(scenario, (*TRAWL, "fishing", "Hake", name), length)
    (found,) = (each for each in m5desk.review(scenario) if not each.warning)
    assert (found.path[-1], found.cause) == ("new_l25_cm", "L25 must be below L50")
