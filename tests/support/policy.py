"""The small fishery with measures and errors, and what it earns by hand.

A boat's profit there is 0.45 × revenue − half its fuel bill − its fixed sums, since the crew bears
the other half. So 0.1 EUR more for a litre costs a boat 200 days × its litres × 0.05 EUR.
"""

from m5desk.base.records import replace
from m5desk.scenario.changes import RandomError, Target
from m5desk.scenario.edits import change
from tests.support.small_fishery import caught


def uncertain(scenario, field="market.base_price", iterations=40, sd=0.1):
    error = RandomError(target=Target(field=field), law="lognormal", sd=sd)
    scenario = change(replace(scenario, errors=[error]), "run.stochastic", True)
    return change(scenario, "run.iterations", iterations)


def dearer(scenario):
    return replace(change(scenario, "country.fuel_price", 0.6), name="Dearer fuel")


def first_profit(cut_pct=0, fuel_price=0.5):
    """Of the one trawler in 2020, in EUR."""
    left = 1 - cut_pct / 100
    young, old = 0.5 * left, 0.8 * left
    kg = 0.5 * caught(100_000, young, young + 0.2) + caught(40_000, old, old + 0.2)
    return 0.45 * 5 * kg - 200 * left * 400 * fuel_price / 2 - 15_000
