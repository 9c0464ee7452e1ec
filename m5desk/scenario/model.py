"""The scenario as a whole, and the settings of its run."""

from typing import Annotated, Literal

from m5desk.base import limits
from m5desk.base.language import N_
from m5desk.base.records import About, Flag, Number, Record, Whole
from m5desk.scenario.changes import Event, RandomError
from m5desk.scenario.fleet import Country, Fleet
from m5desk.scenario.stock import Stock

FORMAT = 1

Step = Literal["year", "quarter", "month", "week"]
STEPS_PER_YEAR = {"year": 1, "quarter": 4, "month": 12, "week": 52}
_STEP_LABELS = {
    "year": N_("Year"),
    "quarter": N_("Quarter"),
    "month": N_("Month"),
    "week": N_("Week"),
}


# The fields read as a table, which the formatter would spread over thrice the lines.
# fmt: off
class Boxes(Record):
    stock: Annotated[Flag, About("Stock box", "",
        "Off: the stock and the catches repeat the first year.")] = True
    market: Annotated[Flag, About("Market box", "", "Off: revenues repeat the first year.")] = True
    fisherman: Annotated[Flag, About("Fisherman box", "",
        "Off: capital, debt and effort change only by events.")] = True


class RunSettings(Record):
    years: Annotated[Whole, About("Years", "",
        "How far ahead to simulate.",
        low=1, high=limits.YEARS)] = 20
    step: Annotated[Step, About("Time step", "",
        "How often the three boxes are gone through.",
        choices=_STEP_LABELS)] = "year"
    report_step: Annotated[Step, About("Results by", "",
        "The period of the results; no finer than the time step.",
        choices=_STEP_LABELS)] = "year"
    settle: Annotated[Literal["step", "year"], About("Accounts settled every", "",
        "Yearly settlement keeps one bad month from ruining a sound boat; M5 settles every step.",
        choices={"year": N_("Year"), "step": N_("Step")})] = "year"
    stochastic: Annotated[Flag, About("Stochastic", "",
        "Repeat the run with random errors, to get bands of uncertainty.")] = False
    iterations: Annotated[Whole, About("Iterations", "",
        "How many times a stochastic run is repeated.",
        low=1, high=limits.ITERATIONS)] = 1000
    seed: Annotated[Whole, About("Random seed", "",
        "The same seed gives the same good and bad years.",
        low=0)] = 1
    interval_pct: Annotated[Number, About("Interval", "%",
        "The central share of the iterations that the band holds.",
        above=0, high=100)] = 95
    discount_pct: Annotated[Number, About("Discount rate", "%/year",
        "For the net present value.",
        low=-10, high=100)] = 3
    boxes: Boxes = Boxes.model_construct()
    unfished: Annotated[Flag, About("Independent stock", "",
        "The stock alone, with no fishing from the start.")] = False


class Scenario(Record):
    format: Annotated[Whole, About("Format", "", "The version of the file format.")] = FORMAT
    name: Annotated[str, About("Name", "",
        "What the scenario is called in lists, charts and reports.",
        required=True)] = ""
    description: Annotated[str, About("Description", "",
        "What it assumes, and where its figures come from.")] = ""
    currency: Annotated[str, About("Currency", "",
        "The name of the money in which prices and costs are given.")] = "EUR"
    start_year: Annotated[Whole | None, About("Start year", "",
        "The run starts on 1 January of this year.",
        low=0, high=9999, required=True)] = None
    run: RunSettings = RunSettings.model_construct()
    stocks: tuple[Stock, ...] = ()
    countries: tuple[Country, ...] = ()
    fleets: tuple[Fleet, ...] = ()
    events: tuple[Event, ...] = ()
    errors: tuple[RandomError, ...] = ()
