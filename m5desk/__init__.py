"""m5desk: bio-economic simulation of fisheries.

    import m5desk

    scenario = m5desk.change(m5desk.example(), "country.fuel_price", 0.9)
    results = m5desk.simulate(scenario, years=10)
    results.series("profit", fleet="Longline").mean

The names in `m5desk.__all__` are the public API. The modules below this one are not part of it.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from m5desk.base.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from m5desk.api import *  # noqa: F403
else:
    # The API is imported when first used, so that the commands and the window start quickly.
    def __getattr__(name: str) -> object:
        if name in ("__all__", *(api := import_module("m5desk.api")).__all__):
            return getattr(api, name)
        raise AttributeError(f"module 'm5desk' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]
