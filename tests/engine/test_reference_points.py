"""North Sea plaice in 2017 (ICES, through FLCore's ple4), against FLasher 0.7.3 and FLBRP."""

import csv
from math import log
from pathlib import Path

import pytest
from pytest import approx

import m5desk
from tests.support.scenarios import case, event, fishery, fleet, stock

PROJECTION = Path(__file__).resolve().parents[3] / "shared" / "reference" / "plaice_flasher.csv"
# fmt: off
F = [0.0685839, 0.168227, 0.255142, 0.229987, 0.194751, 0.145438, 0.0818584, 0.0417122, 0.0212678,
     0.0212678]
THOUSANDS = [1823000, 973599, 515997, 672732, 447979, 298156, 286575, 202450, 128177, 443492]
STOCK_KG = [0.032, 0.069, 0.132, 0.181, 0.27, 0.333, 0.359, 0.458, 0.476, 0.557]
CATCH_KG = [0.05103391280664, 0.08589495572294, 0.158551898243, 0.218409208803, 0.3143927140723,
            0.3862705228577, 0.4377169070648, 0.5315005708959, 0.6419789821372, 0.7348856472929]
# fmt: on
SSB_AND_CATCH = {
    2018: (968290.9672544, 128599.412602),
    2019: (1013768.906275, 134276.2937149),
    2025: (1194768.770296, 126950.7685516),
    2037: (1289219.685529, 130458.3576649),
}


def plaice(**run):
    fish = stock(
        ages=10,
        first_age=1,
        plus_group=True,
        fbar_ages=[2, 6],
        m=[0.1] * 10,
        maturity=[0, 0.5, 0.5, *[1] * 7],
        numbers=[1000 * each for each in THOUSANDS],
        weight_kg=STOCK_KG,
        catch_weight_kg=CATCH_KG,
        ssb_at="spawning",
        recruitment={"model": "beverton_holt", "recruits": 1263310e3, "ssb_t": 93994.9},
    )
    return m5desk.change(fishery([fish], [fleet(f=F)], **run), "start_year", 2017)


def assert_projects(expected):
    results = m5desk.simulate(plaice(years=21))
    ssb, catch = results.series("ssb").mean, results.series("catch").mean
    for year, values in expected.items():
        assert (ssb[year - 2017], catch[year - 2017]) == approx(values, rel=1e-8)


def test_plaice_projects_as_in_flasher():
    assert_projects(SSB_AND_CATCH)


@pytest.mark.skipif(not PROJECTION.exists(), reason="FLasher's whole projection is not at hand")
def test_in_every_year():
    with PROJECTION.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 20
    assert_projects({int(row["year"]): (float(row["ssb"]), float(row["catch"])) for row in rows})


@pytest.mark.parametrize("step", ["year", "month"])
def test_plaice_has_the_reference_points_of_flbrp(step):
    points = m5desk.reference_points(plaice(step=step), "Fish")
    assert points.fmsy == approx(0.251502, abs=1e-6)
    assert points.f01 == approx(0.21030, abs=1e-5)


@pytest.mark.parametrize("step", ["year", "quarter"])
def test_fishing_at_fmsy_converges_to_msy_and_nothing_nearby_gives_more(step):
    scenario = m5desk.change(case("hake-shrimp"), "run", {"step": step, "years": 60})
    scenario = m5desk.change(scenario, "run.boxes.fisherman", False)
    scenario = m5desk.change(scenario, "stock.target_point", "fmsy")
    points = m5desk.reference_points(scenario, "Hake")

    def at(f):
        cut = 100 * (f / points.f_now - 1)
        results = m5desk.simulate(
            m5desk.add_event(scenario, "fleet.days", "percent", cut, year=2014)
        )
        names = ("landings", "ssb", "f_over_target", "ssb_over_target")
        return [results.series(name, stock="Hake").mean[-1] for name in names]

    assert at(points.fmsy) == approx([points.msy, points.ssb_msy, 1, 1], rel=1e-8)
    assert max(at(0.99 * points.fmsy)[0], at(1.01 * points.fmsy)[0]) < points.msy


def test_a_yield_that_never_falls_has_no_maximum():
    points = m5desk.reference_points(fishery([stock(m=[0])]), "Fish")
    assert (points.fmax, points.fmsy, points.msy) == (None, None, None)
    assert points.f01 == approx(log(10), rel=1e-6)  # the yield is 1 − e^(−F)


def test_the_points_follow_the_mesh():
    scenario = m5desk.example("hake-shrimp-mesh")
    before, after = (m5desk.reference_points(scenario, "Hake", year) for year in (2015, 2016))
    assert before == m5desk.reference_points(scenario, "Hake")
    assert after.msy > before.msy


def test_a_mesh_event_passes_over_a_stock_that_has_no_new_mesh():
    growth = {"linf_cm": 100, "k": 0.2}
    mesh = {"f": [0.5] * 3, "l50_cm": 20, "l25_cm": 15}
    scenario = fishery(
        [stock(name, ages=3, growth=growth, f_target=0.25) for name in ("Fish", "Other")],
        [fleet(fishing={"Fish": {**mesh, "new_l50_cm": 25}, "Other": mesh})],
        events=[event("fishing.new_l50_cm", "percent", 10)],
    )
    assert m5desk.simulate(scenario).series("f_over_target", stock="Other").mean == approx([2, 2])
