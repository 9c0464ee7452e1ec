"""Small scenarios that can be solved by hand."""

from pathlib import Path

import m5desk

CASES = Path(__file__).resolve().parent.parent / "cases"


def case(name):
    return m5desk.load(CASES / f"{name}.json")


def stock(name="Fish", ages=1, **fields):
    """1,000 fish in every class, of a tonne each so that tonnes count fish, and worth 1 each."""
    return {
        "name": name,
        "mean_weight": "table",
        "weight_kg": [1000] * ages,
        "numbers": [1000] * ages,
        "maturity": [1] * ages,
        "m": [0.2] * ages,
        "recruitment": {"model": "constant", "recruits": 1000},
        "market": {"base_price": 0.001},
        **fields,
    }


def fleet(name="Trawl", f=(0.5,), boat=(), **fields):
    """One boat with a capital of 1,000, 200 days and no costs."""
    return {
        "name": name,
        "country": "Coast",
        "gear": "Net",
        "days": 200,
        "gt_price": 100,
        "fishing": {"Fish": {"f": list(f)}},
        "boats": [{"name": "1", "gt": 10, **dict(boat)}],
        **fields,
    }


def fishery(stocks=None, fleets=None, country=(), events=(), errors=(), fisherman=False, **run):
    return m5desk.from_dict(
        {
            "name": "By hand",
            "start_year": 2020,
            "run": {"years": 2, "boxes": {"fisherman": fisherman}, **run},
            "stocks": [stock()] if stocks is None else stocks,
            "countries": [{"name": "Coast", **dict(country)}],
            "fleets": [fleet()] if fleets is None else fleets,
            "events": list(events),
            "errors": list(errors),
        }
    )


def date(day, month, year=None):
    return {"day": day, "month": month, "year": year}


def event(field, op, value, when=(1, 1, 2021), **narrowed):
    return {"target": {"field": field, **narrowed}, "op": op, "value": value, "date": date(*when)}


def error(field, law, narrowed=(), **fields):
    return {"target": {"field": field, **dict(narrowed)}, "law": law, **fields}


def means(scenario, variable, **filters):
    return m5desk.simulate(scenario).series(variable, **filters).mean.tolist()
