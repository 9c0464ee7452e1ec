"""A fishery small enough to solve by hand: the minimal case, with its fishermen held still.

One stock of ages 1 and 2: numbers 100,000 and 40,000, weights 0.5 and 1 kg, M 0.2, constant
recruits, 5 EUR/kg. Each fleet fishes 200 days and burns 400 l a day at 0.5 EUR/l.
"""

from math import exp
from pathlib import Path

from m5desk.base.records import replace, set_at
from m5desk.scenario.edits import add_fleet, change
from m5desk.scenario.files import load
from m5desk.scenario.fleet import Boat


def one_fleet(years=4):
    """From 2020: Trawl, with one boat, causes F 0.5 and 0.8."""
    scenario = load(Path(__file__).parents[1] / "cases" / "minimal.json")
    return change(change(scenario, "run.years", years), "run.boxes.fisherman", False)


def two_fleets(years=4):
    """Nets too, with F 0.1 and 0.2, from five boats that differ only in the fuel they burn."""
    scenario = one_fleet(years)
    fuel = {"a": 30, "b": 50, "c": 10, "d": 40, "e": 20}
    boats = [Boat(name=name, gt=10, fuel_l=litres) for name, litres in fuel.items()]
    nets = replace(scenario.fleets[0], name="Nets", boats=boats)
    return add_fleet(scenario, set_at(nets, ("fishing", "Fish", "f"), (0.1, 0.2)))


def caught(numbers, f, z):
    """Baranov's catch equation, in individuals."""
    return numbers * f / z * (1 - exp(-z))
