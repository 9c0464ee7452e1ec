import openpyxl
import pytest

from m5desk.base.problems import InputError
from m5desk.exchange.assessments.sources import read_assessment

NUMBERS = (
    "Table 1. M. merluccius: stock numbers (millions)\nYear,0,1,2+\n2019,52,15,3\n2020,41,16,4\n\n"
)
OTHERS = (
    "Fishing mortality at age\nAge,2019,2020\n0,0.3,0.4\n1,1.1,1.2\n2+,0.9,0.8\n\n"
    "Stock weights in grams\n,0,1,2+\n2018,4,9,28\n2019,4,11,29\n2020,5,12,30\n\n"
    "Catch (t)\nYear,0,1,2+\n2019,1,2,3\n2020,4,5,6\n\n"
    "age,M,maturity (%)\n0,0.9,0\n1,0.5,20\n2+,0.4,100\n"
)


@pytest.fixture
def read(tmp_path):
    def written(text):
        (tmp_path / "hake.csv").write_text(text, encoding="utf-8")
        return read_assessment(tmp_path / "hake.csv")

    return written


def test_matrices_one_under_another_either_way_round(read):
    found = read(NUMBERS + OTHERS)
    assert {key: found.at(key, 2020) for key in found.values} == {
        "numbers": {0: 41, 1: 16, 2: 4},
        "f": {0: 0.4, 1: 1.2, 2: 0.8},
        "stock_weight": {0: 5, 1: 12, 2: 30},
        "m": {0: 0.9, 1: 0.5, 2: 0.4},
        "maturity": {0: 0, 1: 0.2, 2: 1},
    }
    assert (found.units["numbers"].size, found.units["stock_weight"].size) == (1e6, 1e-3)
    assert (found.name, found.years, found.plus_group) == ("Hake", [2019, 2020], True)
    assert any('"Catch (t)" is passed over' in note for note in found.notes)


def test_a_sheet_for_each_quantity(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes", "made up"])
    for name, cells in {"catch.n": [90, 80, 10], "Madurez": [0, 60, 100]}.items():
        sheet = book.create_sheet(name)
        for row in (["Año", 1, 2, 3], [2019, *cells], [2020, *cells]):
            sheet.append(row)
    book.save(tmp_path / "hake.xlsx")
    found = read_assessment(tmp_path / "hake.xlsx")
    assert found.at("catch_numbers", 2019) == {1: 90, 2: 80, 3: 10}
    assert found.at("maturity", 2020) == {1: 0, 2: 0.6, 3: 1}


def test_a_quantity_given_twice_is_refused(read):
    with pytest.raises(InputError, match="Numbers is given a second time"):
        read(NUMBERS + NUMBERS + OTHERS)


def test_a_whole_table_wins_over_a_matrix_beside_it(read):
    found = read(NUMBERS + "age,N,F,M\n0,7,0.3,0.9\n1,2,1.1,0.5\n")
    assert list(found.values["numbers"].values()) == [{0: 7, 1: 2}]


def test_matrices_that_touch_are_never_mixed(read):
    with pytest.raises(InputError, match="two tables"):
        read(NUMBERS.strip() + "\n" + OTHERS.partition("\n")[2])
