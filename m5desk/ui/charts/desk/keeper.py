"""Keeps each chart window in the database, and knows which have fallen behind their scenario."""

from contextlib import suppress

from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem
from m5desk.base.record_json import dump_record, parse_record
from m5desk.engine.variables import VARIABLES
from m5desk.scenario.model import Scenario
from m5desk.storage.errors import Conflict, StorageError
from m5desk.storage.shelf import Item
from m5desk.ui.charts.desk.kept import KeptChart, Source, fingerprint
from m5desk.ui.charts.desk.plotting import usual_title
from m5desk.ui.context import Context


def read(item: Item) -> KeptChart:
    """Raises InputError for a chart that is damaged, or that a newer version made."""
    with suppress(InputError):
        chart = parse_record(KeptChart, item.content)
        queries = [source.query for source in chart.sources]
        if all({query.variable, query.against} <= {*VARIABLES, None} for query in queries):
            return chart
    raise InputError(Problem(item.name, tr("this chart is damaged, or from a newer version")))


def keep(context: Context, chart: KeptChart, item: Item | None) -> Item:
    """Store a chart in place of `item`, and return it as stored. Raises StorageError."""
    name, content = chart.title or usual_title(chart), dump_record(chart)
    if item is not None:
        try:
            return context.database.charts.save(item, name=name, content=content)
        except Conflict:
            context.notify(tr("Another window changed this chart, so yours is kept as a copy."))
    return context.database.charts.add(name, content)


class Staleness:
    """Fingerprints of the scenarios as they are now, worked out once for each change."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._known: dict[int, tuple[Scenario | int, str]] = {}

    def warning(self, chart: KeptChart) -> str:
        lines = []
        for source in chart.sources:
            now = self._now(source.scenario_id)
            if now is None:
                lines.append(tr("“{name}” has been deleted.").format(name=source.scenario))
            elif now != source.fingerprint:
                lines.append(
                    tr("“{name}” has changed since this run.").format(name=source.scenario)
                )
        return "\n".join(dict.fromkeys(lines))

    def renewable(self, source: Source) -> bool:
        """Whether the present run is a later one of the source's scenario, as it now stands."""
        context = self._context
        return (
            source.scenario_id == context.scenario_id
            and source.fingerprint != self._now(source.scenario_id)
            and context.results is not None
            and not context.results_stale
        )

    def _now(self, scenario_id: int) -> str | None:
        context = self._context
        held, known = self._known.get(scenario_id, (None, ""))
        if scenario_id == context.scenario_id and context.document:
            if held is not (scenario := context.document.value):
                self._known[scenario_id] = scenario, (known := fingerprint(scenario))
            return known
        revision = next((each.revision for each in context.entries if each.id == scenario_id), None)
        if revision is None:
            return None
        if held != revision:
            try:
                known = fingerprint(context.database.scenarios.load(scenario_id).scenario)
            except StorageError:
                known = ""
            self._known[scenario_id] = revision, known
        return known
