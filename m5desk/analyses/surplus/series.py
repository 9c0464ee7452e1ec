"""Catches and an index, matched by year and checked."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from m5desk.analyses.roots import Floats
from m5desk.analyses.rows import check_rows, column
from m5desk.analyses.surplus.inputs import CatchYear, FitInputs
from m5desk.base.field_checks import check_fields
from m5desk.base.language import tr
from m5desk.base.problems import Problem
from m5desk.base.records import replace

_MOST_YEARS = 300
_MOST_CANDIDATES = 500


@dataclass(frozen=True)
class CatchSeries:
    """`year` and `catch` are by year, in order. `seen` is where there is an index, and `index`
    and `variance` are for those years alone."""

    year: NDArray[np.int64]
    catch: Floats
    seen: NDArray[np.intp]
    index: Floats
    variance: Floats | None

    @classmethod
    def of(cls, inputs: FitInputs) -> "CatchSeries":
        rows = sorted(_filled(inputs.series), key=lambda row: row.year or 0)
        seen = np.flatnonzero([_has_index(row) for row in rows])
        variance = column(rows, "variance")[seen]
        return cls(
            column(rows, "year").astype(np.int64),
            column(rows, "catch"),
            seen,
            column(rows, "index")[seen],
            None if np.isnan(variance).any() else variance,
        )

    def by_year(self, values: Floats) -> Floats:
        """Values of the years with an index, spread over all the years."""
        spread = np.full(len(self.year), np.nan)
        spread[self.seen] = values
        return spread


def with_index(catches: Sequence[CatchYear], index: Sequence[CatchYear]) -> tuple[CatchYear, ...]:
    """The catches with another table's index in place of their own, matched by year.

    An index with no catch, or a second one for its year, is kept as a row for the checks to name.
    """
    rows = [replace(row, index=None, variance=None) for row in catches]
    waiting = {row.year: position for position, row in enumerate(rows)}
    for row in filter(_has_index, index):
        if (position := waiting.pop(row.year, None)) is None:
            rows.append(replace(row, catch=None))
        else:
            rows[position] = replace(rows[position], index=row.index, variance=row.variance)
    return tuple(rows)


def check_fit(inputs: FitInputs) -> list[Problem]:
    problems = check_fields(inputs) + check_rows(
        inputs.candidates,
        "candidates",
        lambda row: tr("Candidate catch {number}").format(number=row + 1),
        _MOST_CANDIDATES,
    )
    if inputs.b0 is None and (inputs.model == "global" or inputs.start == "given"):
        problems.append(Problem("B0", tr("the starting biomass must be given"), ("b0",)))
    return problems + (_check_years(inputs) or _check_enough(inputs))


def parameter_count(inputs: FitInputs) -> int:
    """What the index is asked to determine, q included."""
    return 2 if inputs.model == "global" else 4 if inputs.start == "free" else 3


def _has_index(row: CatchYear) -> bool:
    return row.index is not None and row.index >= 0


def _filled(rows: Iterable[CatchYear]) -> list[CatchYear]:
    """A row with neither catch nor index says nothing."""
    return [row for row in rows if row.catch is not None or _has_index(row)]


def _check_years(inputs: FitInputs) -> list[Problem]:
    rows, problems = inputs.series, []

    def place(position: int) -> str:
        if (year := rows[position].year) is None:
            return tr("Row {number}").format(number=position + 1)
        return tr("Year {year}").format(year=year)

    def fault(position: int, name: str, cause: str) -> None:
        problems.append(Problem(place(position), cause, ("series", position, name)))

    filled = {id(row) for row in _filled(rows)}
    problems += [
        problem
        for problem in check_rows(rows, "series", place)
        if id(rows[int(problem.path[1])]) in filled
    ]
    weighted = any(_has_index(row) and row.variance is not None for row in rows)
    met: Counter[int] = Counter()
    for position, row in enumerate(rows):
        if id(row) not in filled or row.year is None:
            continue
        met[row.year] += 1
        if met[row.year] == 2:
            fault(position, "year", tr("the year is repeated"))
        elif row.catch is None:
            fault(position, "catch", tr("the catch is missing; give 0 if nothing was caught"))
        if inputs.model != "global" and row.index == 0:
            cause = tr("an index of zero has no logarithm; leave it blank, or use the global model")
            fault(position, "index", cause)
        if inputs.model == "global" and weighted and _has_index(row) and (row.variance or 0) <= 0:
            fault(position, "variance", tr("give a variance above 0 for every index, or for none"))
    for before, after in pairwise(sorted(met)):
        if after - before > 1:
            text = tr("Year {year}") if after - before == 2 else tr("Years {year} to {last}")
            cause = tr("the catch is missing; give 0 if nothing was caught")
            problems.append(
                Problem(text.format(year=before + 1, last=after - 1), cause, ("series",))
            )
    return problems


def _check_enough(inputs: FitInputs) -> list[Problem]:
    rows = _filled(inputs.series)
    index = [row.index for row in rows if _has_index(row)]
    if len(rows) > _MOST_YEARS:
        cause = tr("there can be at most {count} years").format(count=_MOST_YEARS)
    elif len(index) < (needed := parameter_count(inputs)):
        cause = tr("years with an index: {count}; this model needs at least {needed}")
        cause = cause.format(count=len(index), needed=needed)
    elif not any(index):
        cause = tr("the index is zero in every year")
    elif inputs.model != "global" and inputs.start != "given" and not any(r.catch for r in rows):
        cause = tr("every catch is zero, so nothing tells the size of the stock")
    else:
        return []
    return [Problem(tr("Catches and index"), cause, ("series",))]
