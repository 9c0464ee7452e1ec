"""Scenarios whose results come from a separate, literal reading of the model."""

import csv
from collections import defaultdict

import pytest

import m5desk
from tests.support.scenarios import CASES, case

NAMES = sorted(path.stem for path in CASES.glob("*.json"))


@pytest.mark.parametrize("name", NAMES)
def test_case_agrees_to_1e_8(name):
    rows = m5desk.simulate(case(name)).table().rows
    found = {(row[0], row[3] or "", row[4] or "", row[1], row[2]): row[7:] for row in rows}
    expected = defaultdict(dict)
    with (CASES / f"{name}.expected.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            time = int(row["year"]), int(row["period"])
            expected[row["variable"], row["stock"], row["fleet"]][time] = float(row["mean"])
    assert expected
    for series, values in expected.items():
        tolerance = 1e-8 * max(map(abs, values.values()))
        for time, value in values.items():
            mean, *others = found[*series, *time]
            assert abs(mean - value) <= tolerance, (series, time)
            assert others == [mean] * 4
