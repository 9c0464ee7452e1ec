"""Runs a plan's iterations in batches, on all cores. The results do not depend on how."""

import os
import threading
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from m5desk.base.language import tr
from m5desk.base.problems import InputError
from m5desk.base.tasks import Cancelled, Progress
from m5desk.engine.arrays import Array
from m5desk.engine.layout import Layout
from m5desk.engine.loop import Simulation
from m5desk.engine.plan import Plan
from m5desk.engine.recorder import Recorder

# A batch's largest arrays have about this many cells: enough to outweigh Python's own work, and
# few enough to stay in the processor's cache.
_BATCH_CELLS = 100_000
_SMALLEST_BATCH = 8


@dataclass(frozen=True)
class Outcome:
    """What the iterations gave. The last axis of each array counts them."""

    lines: dict[str, Array]
    exit_step: NDArray[np.int32]  # (B, n)
    exit_reason: NDArray[np.int8]  # (B, n)
    last_class_share: Array  # (stocks, n)
    clipped_share: Array  # (errors, n)


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_batches(
    plan: Plan,
    layout: Layout,
    lines: Iterable[str],
    progress: Progress,
    workers: int | None = None,
    batch_size: int | None = None,
) -> Outcome:
    count, workers = plan.iterations, workers or cores()
    boats, scenario = len(plan.boats.fleet), plan.scenario
    outcome = Outcome(
        {line: np.zeros((*layout.shape(line), plan.calendar.periods, count)) for line in lines},
        np.empty((boats, count), dtype=np.int32),
        np.empty((boats, count), dtype=np.int8),
        np.empty((len(scenario.stocks), count)),
        np.zeros((len(scenario.errors), count)),
    )
    size = batch_size or _batch_size(plan, workers)
    batches = [range(first, min(first + size, count)) for first in range(0, count, size)]
    tracker = _Tracker(progress, len(batches) * plan.calendar.steps)
    if workers == 1 or len(batches) == 1:
        for batch in batches:
            _run(plan, layout, batch, outcome, tracker)
    else:
        with ThreadPoolExecutor(workers, "m5desk-engine") as pool:
            running = [pool.submit(_run, plan, layout, each, outcome, tracker) for each in batches]
            try:
                for future in running:
                    future.result()
            finally:
                tracker.abandon()
    if not all(np.isfinite(values.sum()) for values in outcome.lines.values()):
        cause = tr("The numbers grow too large to compute; look for a value in the wrong unit, "
                   "or an event that compounds year after year.")  # fmt: skip
        raise InputError(cause)
    return outcome


def _batch_size(plan: Plan, workers: int) -> int:
    classes = max(len(stock.m) for stock in plan.scenario.stocks)
    width = max(
        len(plan.boats.fleet), classes * plan.calendar.steps_per_year, classes * len(plan.u0)
    )
    largest = max(_SMALLEST_BATCH, _BATCH_CELLS // width)
    batches = -(-plan.iterations // largest)
    if batches > 1:
        batches += -batches % workers
    return -(-plan.iterations // batches)


class _Tracker:
    """Counts the steps done by all the workers."""

    def __init__(self, progress: Progress, steps: int) -> None:
        self._progress, self._steps, self._done = progress, steps, 0
        self._lock, self._abandoned = threading.Lock(), False

    def abandon(self) -> None:
        self._abandoned = True

    def check(self) -> None:
        self._progress.check()
        if self._abandoned:
            raise Cancelled

    def step_done(self) -> None:
        self.check()
        with self._lock:
            self._done += 1
            if self._done * 100 // self._steps > (self._done - 1) * 100 // self._steps:
                self._progress.report(self._done / self._steps)


def side_by_side(plan: Plan, batch: range) -> list[int]:
    """The iterations to compute for a batch.

    numpy sums a lone column in another order than it sums many, so a lone iteration of a
    stochastic run is computed twice over, which keeps it the same to the last bit.
    """
    return [*batch] * (2 if len(batch) == 1 and plan.sources else 1)


def _run(plan: Plan, layout: Layout, batch: range, outcome: Outcome, tracker: _Tracker) -> None:
    tracker.check()
    iterations, columns = side_by_side(plan, batch), slice(batch.start, batch.stop)
    own = {line: values[..., columns] for line, values in outcome.lines.items()}
    doubled = len(iterations) > len(batch)
    lines = {line: values.repeat(2, axis=-1) for line, values in own.items()} if doubled else own
    recorder = Recorder(plan, layout, lines)
    with np.errstate(all="ignore"):
        simulation = Simulation(plan, iterations, recorder)
        for step in range(plan.calendar.steps):
            simulation.advance(step)
            tracker.step_done()
    if doubled:
        for line, values in own.items():
            values[...] = lines[line][..., :1]
    kept = slice(len(batch))
    outcome.exit_step[:, columns] = simulation.fishermen.exit_step[:, kept]
    outcome.exit_reason[:, columns] = simulation.fishermen.exit_reason[:, kept]
    for index, share in enumerate(recorder.last_class_share):
        outcome.last_class_share[index, columns] = share[kept]
    for index in {noise.source.index for noise in simulation.noises}:
        noises = [noise for noise in simulation.noises if noise.source.index == index]
        clipped = np.sum([noise.clipped[kept] for noise in noises], axis=0)
        outcome.clipped_share[index, columns] = clipped / sum(noise.perturbed for noise in noises)
