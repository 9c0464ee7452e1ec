"""The example scenarios that ship with the program."""

from m5desk.base.language import tr
from m5desk.base.paths import shipped
from m5desk.base.problems import InputError, suggestion
from m5desk.scenario.files import load
from m5desk.scenario.model import Scenario

EXAMPLES = (
    "hake-shrimp",
    "hake-shrimp-fewer-days",
    "hake-shrimp-closure",
    "hake-shrimp-mesh",
    "one-boat",
)


def example(name: str = "hake-shrimp") -> Scenario:
    """One of the shipped scenarios, by the name of its file in `templates`."""
    if name not in EXAMPLES:
        cause = tr('there is no example "{name}"').format(name=name)
        raise InputError(cause + suggestion(name, EXAMPLES))
    return load(shipped("templates", f"{name}.json"))


def examples() -> dict[str, Scenario]:
    return {name: example(name) for name in EXAMPLES}
