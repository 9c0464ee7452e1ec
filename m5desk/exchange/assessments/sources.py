"""Any assessment, and any fleet's catch at age, from its file or folder."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from m5desk.base.language import tr
from m5desk.base.problems import Problem, raise_errors
from m5desk.exchange.assessments.long_table import by_year_and_age, read_long_table, refuse_repeats
from m5desk.exchange.assessments.lowestoft import is_lowestoft, read_lowestoft, read_one
from m5desk.exchange.assessments.model import Assessment, Matrix
from m5desk.exchange.reading import vocabulary as known
from m5desk.exchange.reading.choosing import choose
from m5desk.exchange.reading.numbers import as_year, is_calendar_year
from m5desk.exchange.reading.options import AUTOMATIC, ReadOptions
from m5desk.exchange.reading.reader import read_table
from m5desk.exchange.reading.sheets import load
from m5desk.exchange.reading.wanted import Data, Wanted

FLEET_CATCH = (
    replace(known.YEAR, required=False),
    known.AGE,
    replace(known.CATCH_NUMBERS, blanks=True, unit=""),
)


def is_table(path: Path) -> bool:
    return not path.is_dir() and not is_lowestoft(path)


def read_assessment(
    path: Path, options: ReadOptions = AUTOMATIC, files: Mapping[str, str] = {}
) -> Assessment:
    """`files` names, by quantity, the Lowestoft file to take where several give it."""
    if is_table(path):
        return read_long_table(load(path, options.separator), options)
    return read_lowestoft(path, options.decimal, files)


def read_fleet_catch(path: Path, decimal: str | None = None) -> Matrix:
    """Catch in numbers, unconverted: a Lowestoft file, a year-by-age matrix or a table by age."""
    if not is_table(path):
        return read_one(path, decimal)
    book, options = load(path), ReadOptions(decimal=decimal)
    frame = choose(book, [known.AGE], options).frame
    years = {as_year(text): at for at, text in enumerate(frame.headings) if is_calendar_year(text)}
    if not years or sum(map(is_calendar_year, frame.headings)) > len(years):
        return fleet_catch_of(read_table(book, FLEET_CATCH, options))
    wanted = [known.AGE, *(Wanted(str(year), str(year), blanks=True) for year in years)]
    columns = {str(year): (at,) for year, at in years.items()}
    if 0 not in years.values():
        columns["age"] = (0,)
    pinned = replace(options, sheet=frame.block.sheet.name, layout=frame.layout, columns=columns)
    data = read_table(book, wanted, pinned)
    refuse_repeats(data, data["age"])
    matrix: Matrix = {}
    for year in years:
        _refuse_negatives(data, str(year))
        matrix |= by_year_and_age([(year, age) for age in data["age"]], data[str(year)])
    return matrix


def fleet_catch_of(data: Data) -> Matrix:
    """From the columns of `FLEET_CATCH`."""
    years: Sequence[int | None] = data["year"] if "year" in data else [None] * len(data)
    keys = list(zip(years, data["age"], strict=True))
    refuse_repeats(data, keys)
    _refuse_negatives(data, "catch_numbers")
    return by_year_and_age(keys, data["catch_numbers"])


def _refuse_negatives(data: Data, key: str) -> None:
    raise_errors(
        Problem(data.place(row, key), tr("it is negative; leave a missing value empty"))
        for row, cell in enumerate(data[key])
        if (cell or 0) < 0
    )
