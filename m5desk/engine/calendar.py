"""The steps of a run, the periods of its results, and the closed share of each step."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from m5desk.engine.arrays import Array
from m5desk.scenario.dates import Date
from m5desk.scenario.fleet import Closure
from m5desk.scenario.model import STEPS_PER_YEAR, Scenario


@dataclass(frozen=True)
class Calendar:
    """Steps and periods are counted from 0 through the whole run."""

    start_year: int
    years: int
    steps_per_year: int
    periods_per_year: int

    @classmethod
    def of(cls, scenario: Scenario) -> "Calendar":
        run = scenario.run
        per_year = STEPS_PER_YEAR[run.step], STEPS_PER_YEAR[run.report_step]
        return cls(scenario.start_year or 0, run.years, *per_year)

    @property
    def steps(self) -> int:
        return self.years * self.steps_per_year

    @property
    def periods(self) -> int:
        return self.years * self.periods_per_year

    def period_of(self, step: int) -> int:
        """A step belongs to the period that holds its start."""
        return step * self.periods_per_year // self.steps_per_year

    def year_of(self, step: int) -> int:
        return self.start_year + step // self.steps_per_year

    def steps_of(self, date: Date) -> range:
        """The steps of the run that hold a date: one a year, if the date has no year."""
        within = date.step(self.steps_per_year)
        if date.year is None:
            return range(within, self.steps, self.steps_per_year)
        step = (date.year - self.start_year) * self.steps_per_year + within
        return range(step, step + 1) if 0 <= step < self.steps else range(0)

    @cached_property
    def period_years(self) -> Array:
        """When each period begins, in years from the start of the run."""
        return np.arange(self.periods) / self.periods_per_year

    def open_share(self, closures: tuple[Closure, ...]) -> Array:
        """The share of each step that no closure covers: (steps,). Overlaps count once."""
        share = np.ones(self.steps)
        known: dict[tuple[tuple[Fraction, Fraction], ...], list[float]] = {}
        for offset in range(self.years if closures else 0):
            spans = tuple(sorted(_closed_spans(closures, self.start_year + offset)))
            if spans not in known:
                known[spans] = _open_steps(spans, self.steps_per_year)
            share[offset * self.steps_per_year :][: self.steps_per_year] = known[spans]
        return share


def _closed_spans(closures: tuple[Closure, ...], year: int) -> Iterator[tuple[Fraction, Fraction]]:
    for closure in closures:
        start, end = closure.start.position, closure.end.end_position
        if not closure.crosses_new_year:
            pieces = [(year, start, end)]
        else:
            pieces = [(year, start, Fraction(1)), (year - 1, Fraction(0), end)]
        first, last = closure.years
        for begun, low, high in pieces:
            if (first is None or first <= begun) and (last is None or begun <= last):
                yield low, high


def _open_steps(spans: tuple[tuple[Fraction, Fraction], ...], steps: int) -> list[float]:
    # In fractions, so that a step that is closed throughout has exactly no days.
    share = [Fraction(1)] * steps
    reached = Fraction(0)
    for start, end in spans:
        start, reached = max(start, reached), max(end, reached)
        for step in range(int(start * steps), min(steps, int(end * steps) + 1)):
            low, high = Fraction(step, steps), Fraction(step + 1, steps)
            share[step] -= max(Fraction(0), min(end, high) - max(start, low)) * steps
    return [float(each) for each in share]
