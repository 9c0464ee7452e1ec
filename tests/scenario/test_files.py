import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import m5desk
from m5desk.base import limits
from m5desk.base.language import use_language
from m5desk.scenario.examples import examples
from m5desk.scenario.files import from_json, to_json
from tests.support.scenarios import CASES, case

MINIMAL = (CASES / "minimal.json").read_text(encoding="utf-8")


def problems(text):
    with pytest.raises(m5desk.InputError) as raised:
        from_json(text)
    return str(raised.value).splitlines()


@pytest.mark.parametrize("name", ["closed-season", "vpa", "hake-shrimp"])
def test_a_scenario_comes_back_from_its_file(name, tmp_path):
    scenario = m5desk.change(case(name), "description", 'ñ "=1+1" [\n 1, 2 ]')
    m5desk.save(scenario, tmp_path / "año.json")
    assert m5desk.load(tmp_path / "año.json") == scenario


def test_a_half_filled_scenario_is_stored_but_not_run():
    half = from_json('{"format": 1, "stocks": [{"name": "Hake", "maturity": [7]}]}')
    assert from_json(to_json(half)) == half
    with pytest.raises(m5desk.InputError, match="Hake, natural mortality M: a value is needed"):
        m5desk.simulate(half)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_as_windows_saves_them(encoding, tmp_path):
    text = MINIMAL.replace("One boat", "Año único").replace("\n", "\r\n")
    (tmp_path / "a.json").write_bytes(text.encode(encoding))
    assert m5desk.load(tmp_path / "a.json").name == "Año único"


def test_all_problems_are_told_at_once():
    text = MINIMAL.replace('"fuel_l"', '"fuel"').replace("0.5, 0.8", '0.5, "0,8"')
    text = text.replace("[ 0, 1 ]", "[ 0, 4.16 ]").replace('"constant"', '"flat"')
    assert sorted(problems(text)) == [
        "Fish, maturity at age 2: 4.16 is above 1",
        'Fish, recruitment, model: "flat" is not one of: constant, beverton_holt, ricker, linear',
        'Trawl, boat 1, fuel: unknown key; did you mean "fuel_l"?',
        'Trawl, fishing, Fish, f, item 2: expected a number, but found "0,8"',
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (MINIMAL.replace('"years": 3', '"years": 3,'), "line 6, column .*not valid JSON"),
        (
            MINIMAL.replace('"days": 200', '"days": 200, "days": 1'),
            'Trawl: the key "days" is given twice',
        ),
        (MINIMAL.replace('"days": 200', '"days": NaN'), "Trawl, days: expected a finite number"),
        (MINIMAL.replace('"days": 200', '"days": 1e999'), "Trawl, days: expected a finite number"),
        (MINIMAL.replace('"days": 200', '"days": true'), "Trawl, days: expected a number"),
        (MINIMAL.replace('"years": 3', '"years": 2.5'), "run, years: expected a whole number"),
        (MINIMAL.replace('"format": 1', '"format": 2'), "newer m5desk"),
        (MINIMAL.replace("One boat", "\\ud800"), "broken character"),
        ("[1]", "not a scenario"),
        ("", "not valid JSON"),
        ("[" * 100_000, "nested"),
        ("[" * 40 + "]" * 40, "nested"),
        ("9" * 9000, "too many digits"),
    ],
    ids=lambda value: value[:30],
)
def test_an_unreadable_file_names_the_cause(text, message):
    with pytest.raises(m5desk.InputError, match=message):
        from_json(text)


def test_a_misspelt_method_brings_no_problems_of_the_default_one():
    (problem,) = problems(MINIMAL.replace('"table"', '"tabel"'))
    assert problem.startswith("Fish, mean_weight:")


def test_a_file_that_is_missing_or_too_large(tmp_path, monkeypatch):
    with pytest.raises(m5desk.InputError, match=r"none\.json: cannot be read: there is no such"):
        m5desk.load(tmp_path / "none.json")
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    with pytest.raises(m5desk.InputError, match="is larger than"):
        case("minimal")


def places(value, path=()):
    yield path
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from places(value[key], (*path, key))


SMALL = json.loads((CASES / "closed-season.json").read_text(encoding="utf-8"))
SMALL["run"] = {"years": 2, "stochastic": True, "iterations": 2}
SMALL["errors"] = [{"target": {"field": "stock.m"}, "law": "normal", "sd": 0.1}]
for each in SMALL["fleets"]:
    each["boats"] = each["boats"][:1]
    each["closures"] = [
        {"from": {"day": 1, "month": 5}, "to": {"day": 1, "month": 6, "year": 2015}}
    ]
SMALL["events"].pop()
ODD = [
    None,
    True,
    -1,
    0,
    1e-300,
    13,
    1e17,
    1e300,
    10**400,
    "",
    "x",
    "a.b.c",
    [],
    {},
    [[]],
    [0],
    {"a": 1},
]


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(list(places(SMALL))[1:]), st.sampled_from([*ODD, "delete"]))
def test_any_wrong_value_gives_results_or_our_own_error(path, value):
    document = holder = json.loads(json.dumps(SMALL))
    for key in path[:-1]:
        holder = holder[key]
    if value == "delete":
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    try:
        rows = m5desk.simulate(from_json(json.dumps(document))).table(["ssb"]).rows
    except m5desk.InputError as error:
        assert all(problem.cause for problem in error.problems)
    else:
        assert all(0 <= row[7] < float("inf") for row in rows)


def test_the_examples_run_and_say_where_their_figures_come_from():
    for scenario in examples().values():
        assert m5desk.review(scenario) == []
        assert "illustrative" in scenario.description.lower()
        assert m5desk.simulate(scenario, iterations=2, years=3).series("catch").mean.min() > 0


def test_the_examples_are_the_same_fisheries_in_spanish():
    english = examples()
    use_language("es")
    for name, spanish in examples().items():
        assert spanish.name != english[name].name
        assert "ilustrativ" in spanish.description.lower()
        assert {event.measure for event in spanish.events}.isdisjoint(
            e.measure for e in english[name].events
        )
        profits = [
            m5desk.simulate(each, stochastic=False).draws("profit")
            for each in (spanish, english[name])
        ]
        assert (profits[0] == profits[1]).all()
