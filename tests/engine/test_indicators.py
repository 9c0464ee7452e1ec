from math import isnan, log

import pytest
from pytest import approx

import m5desk
from tests.support.scenarios import error, event, fishery, fleet, stock

# F = ln 2 and M = 0 take 500 fish of a tonne, which sell at 20 each.
ACCOUNTS = fishery(
    [stock(m=[0], market={"base_price": 0.02})],
    [
        fleet(
            f=[log(2)],
            boat={"crew": 4, "fuel_l": 10, "gear_cost": 300, "debt": 500},
            crew_share_pct=50,
            aid=700,
        )
    ],
    {"trade_pct": 10, "fuel_price": 0.5, "turnover_pct": 10, "licence": 200, "opportunity_pct": 5},
    discount_pct=25,
)
# Revenue 10,000; trade 1,000; fuel 1,000; labour 4,000; gear 300; licence 200; depreciation 100;
# opportunity 50; repayment 100.
BY_HAND = {
    "price": 0.02,
    "profit": 3950,
    "gva": 7500,
    "gross_profit": 3500,
    "net_profit": 3350,
    "net_margin": 33.5,
    "return_on_capital": 340,
    "break_even_ratio": 10_000 / (650 / (1 - 6000 / 10_000)),
    "jobs": 4,
    "wage": 1000,
    "fuel": 2000,
    "fuel_per_kg": 0.004,
}


@pytest.mark.parametrize("variable", BY_HAND)
def test_indicator(variable):
    results = m5desk.simulate(ACCOUNTS)
    assert results.series(variable).mean[0] == approx(BY_HAND[variable])
    assert results.series(variable, boat="1").mean[0] == approx(BY_HAND[variable])


def test_net_present_value_accumulates():
    assert m5desk.simulate(ACCOUNTS).series("npv").mean == approx([3350, 3350 + 3350 / 1.25])


def test_break_even_is_undefined_where_variable_costs_reach_revenue_and_has_no_row():
    results = m5desk.simulate(m5desk.add_event(ACCOUNTS, "country.fuel_price", "set", 5, year=2021))
    assert isnan(results.series("break_even_ratio").mean[1])
    assert [row[1] for row in results.table("break_even_ratio").rows] == [2020]


def test_yearly_rates_allow_for_months_of_four_or_five_weeks():
    idle = fishery([stock(market={})], country={"licence": 100}, step="week", report_step="month")
    assert m5desk.simulate(idle).series("return_on_capital").mean == approx([-10] * 24)


def test_f_over_the_users_own_target():
    scenario = fishery([stock(f_target=0.25)], events=[event("fleet.days", "percent", -75)])
    assert m5desk.simulate(scenario).series("f_over_target").mean == approx([2, 0.5])


def test_probability_below_the_limit():
    spread = error("recruitment.recruits", "uniform", low=-500, high=500)
    fish = stock(m=[0], ssb_limit_t=700)
    scenario = fishery([fish], [], errors=[spread], stochastic=True, iterations=20_000)
    risk = m5desk.simulate(scenario).series("p_below_limit")
    assert risk.mean == approx([0, 0.2], abs=0.01)
    assert risk.max.tolist() == risk.mean.tolist()
