from statistics import NormalDist

import numpy as np
import pytest

from m5desk.analyses.surplus.fit import fit_surplus
from m5desk.analyses.surplus.fit_findings import fit_findings
from m5desk.analyses.surplus.inputs import FitInputs
from m5desk.analyses.surplus.risk import surplus_risk
from m5desk.base.problems import InputError
from m5desk.base.records import replace
from m5desk.exchange.analyses.examples import surplus_examples
from tests.support.analyses import series_of


@pytest.fixture(scope="module")
def inputs():
    candidates = [{"catch": catch} for catch in (6000, 9000, 12000, 15000)]
    return replace(surplus_examples()["Global model"].fit, candidates=candidates)


def changed(inputs, **factors):
    def scaled(row):
        given = {key: by for key, by in factors.items() if getattr(row, key) is not None}
        return replace(row, **{key: by and getattr(row, key) * by for key, by in given.items()})

    return replace(inputs, series=[scaled(row) for row in inputs.series])


def test_the_fit(inputs):
    fit = fit_surplus(inputs)
    found = fit.estimate
    expected = (0.0771697, 3.944387e-6, 4.68275, 1.92758e-5, 164428)
    assert (found.r, found.q, found.s2, found.var_r, found.biomass[-1]) == pytest.approx(
        expected, rel=2e-6
    )
    assert fit.determined and not fit.warnings


def test_percentiles_and_risk(inputs):
    outlook = surplus_risk(inputs, fit_surplus(inputs))
    assert (outlook.past.low[-1], outlook.past.high[-1]) == pytest.approx((127294, 206221), abs=2)
    assert outlook.candidates.replacement == pytest.approx(
        [0.0006, 0.0550, 0.3924, 0.8023], abs=6e-5
    )
    # After one year B = B0(1 + r) − C, so its variance is B0²·Var(r).
    assert outlook.past.variance[:2] == pytest.approx([0, 225600**2 * 1.92758e-5], rel=1e-4)
    at_largest = replace(inputs, candidates=[{"catch": outlook.largest_catch}])
    assert surplus_risk(at_largest, fit_surplus(inputs)).candidates.replacement == pytest.approx(
        [0.1]
    )


def test_the_risk_of_the_source(inputs):
    outlook = surplus_risk(replace(inputs, replacement_r="fitted"), fit_surplus(inputs))
    assert outlook.candidates.replacement == pytest.approx([0, 0.0155, 0.3528, 0.8845], abs=6e-5)


def test_units_do_not_matter(inputs):
    scaled = replace(changed(inputs, catch=1000, index=1e-4, variance=1e-8), b0=225_600_000)
    found = fit_surplus(scaled).estimate
    assert (found.r, found.var_r) == pytest.approx((0.0771697, 1.92758e-5), rel=2e-6)


def test_variances_that_are_not_given_are_equal_and_estimated(inputs):
    free = fit_surplus(changed(inputs, variance=None)).estimate
    rows = [replace(row, variance=free.s2 / 6) for row in inputs.series]
    known = fit_surplus(replace(inputs, series=rows)).estimate
    assert (free.r, free.var_r, 6) == pytest.approx((known.r, known.var_r, known.s2))


def test_a_negative_index_is_missing_and_zero_is_data(inputs):
    def fitted(index):
        first = replace(inputs.series[0], index=index, variance=1)
        return fit_surplus(replace(inputs, series=(first, *inputs.series[1:]))).estimate

    assert fitted(-1).s2 == pytest.approx(4.68275, rel=2e-6)
    # The fitted index of the first year is about q·B0 = 0.89.
    assert fitted(0).s2 == pytest.approx(4.68275 + 0.89**2, abs=0.02)


@pytest.mark.parametrize("r", [0.01, 0.3, 0.8, -0.05])
def test_finds_the_rate_of_an_exact_series(r):
    biomass, catches = [1000.0], []
    for year in range(25):
        catches.append(biomass[-1] * (abs(r) + 0.03 * np.sin(year / 4) + 0.03))
        biomass.append(biomass[-1] * (1 + r) - catches[-1])
    index = (np.array(biomass[1:]) + biomass[:-1]) / 200
    fit = fit_surplus(FitInputs(model="global", b0=1000, series=series_of(catches, index)))
    assert (fit.estimate.r, fit.estimate.q) == pytest.approx((r, 0.01))
    assert fit.determined == (r > 0)


def test_collapses_are_counted(inputs):
    vague = changed(replace(inputs, replicates=20_000), variance=100)
    fit = fit_surplus(vague)
    outlook = surplus_risk(vague, fit)
    # The stock just lasts where B0 is the catches' present value at the rate r.
    r = np.linspace(0, 0.1, 10_001)
    owed = sum(catch / (1 + r) ** (t + 1) for t, catch in enumerate(fit.series.catch))
    z = (r[np.argmax(owed < 225_600)] - fit.estimate.r) / fit.estimate.var_r**0.5
    assert outlook.past.collapsed[-1] == pytest.approx(NormalDist().cdf(z), abs=0.001)
    assert outlook.past.low[-1] == 0
    assert "collapses before the data end" in fit_findings(vague, fit, outlook).warnings[-1]


def test_needs_b0_and_whole_variances(inputs):
    rows = [replace(row, variance=None) if row.year == 1996 else row for row in inputs.series]
    with pytest.raises(InputError, match=r"(?s)B0: .*Year 1996: give a variance"):
        fit_surplus(replace(inputs, b0=None, series=rows))
