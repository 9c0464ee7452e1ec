"""m5desk: bio-economic simulation of fisheries.

    import m5desk

    scenario = m5desk.change(m5desk.example(), "country.fuel_price", 0.9)
    results = m5desk.simulate(scenario, years=10)
    results.series("profit", fleet="Longline").mean

The names in `__all__` are the public API, which later releases keep. The modules below this one
are not part of it.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from m5desk.base.version import VERSION

if TYPE_CHECKING:
    from m5desk.base.problems import InputError, Problem
    from m5desk.base.table import Table
    from m5desk.base.tasks import Cancelled, Progress
    from m5desk.engine.final_state import final_state
    from m5desk.engine.reference_points import reference_points
    from m5desk.engine.results import Results
    from m5desk.engine.review import review
    from m5desk.engine.simulate import simulate
    from m5desk.engine.statistics import Series
    from m5desk.exchange.writing import write_table
    from m5desk.scenario.edits import add_event, change
    from m5desk.scenario.examples import example
    from m5desk.scenario.files import from_dict, load, save
    from m5desk.scenario.model import Scenario

__version__ = VERSION
__all__ = [
    "Cancelled",
    "InputError",
    "Problem",
    "Progress",
    "Results",
    "Scenario",
    "Series",
    "Table",
    "add_event",
    "change",
    "example",
    "final_state",
    "from_dict",
    "load",
    "reference_points",
    "review",
    "save",
    "simulate",
    "write_table",
]

# Imported when first used, so that the command line and the window start quickly.
_HOMES = {
    "base.problems": ("InputError", "Problem"),
    "base.table": ("Table",),
    "base.tasks": ("Cancelled", "Progress"),
    "engine.final_state": ("final_state",),
    "engine.reference_points": ("reference_points",),
    "engine.results": ("Results",),
    "engine.review": ("review",),
    "engine.simulate": ("simulate",),
    "engine.statistics": ("Series",),
    "exchange.writing": ("write_table",),
    "scenario.edits": ("add_event", "change"),
    "scenario.examples": ("example",),
    "scenario.files": ("from_dict", "load", "save"),
    "scenario.model": ("Scenario",),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"m5desk.{home}"), name)
    raise AttributeError(f"module 'm5desk' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
