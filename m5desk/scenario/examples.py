"""The example scenarios that ship with the program."""

import json
from typing import Any

from m5desk.base.language import current_language, tr
from m5desk.base.paths import shipped
from m5desk.base.problems import InputError, suggestion
from m5desk.scenario.files import from_dict, load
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
    """All of them, with their names and descriptions in the current language."""
    file = shipped("resources", "translations", f"examples_{current_language()}.json")
    if not file.exists():
        return {name: example(name) for name in EXAMPLES}
    words = json.loads(file.read_text(encoding="utf-8"))
    return {name: from_dict(_said(example(name).model_dump(), words)) for name in EXAMPLES}


def _said(value: Any, words: dict[str, str]) -> Any:
    if isinstance(value, dict):
        return {words.get(key, key): _said(item, words) for key, item in value.items()}
    if isinstance(value, tuple):
        return [_said(item, words) for item in value]
    return words.get(value, value) if isinstance(value, str) else value
