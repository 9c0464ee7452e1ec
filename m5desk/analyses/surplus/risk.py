"""What a fit's uncertainty means: the spread of biomass, and the risk of each future catch."""

import math
from dataclasses import dataclass
from itertools import repeat

import numpy as np
from numpy.typing import NDArray

from m5desk.analyses.findings import interval_tails
from m5desk.analyses.roots import Floats, find_edge
from m5desk.analyses.rows import column
from m5desk.analyses.surplus.dynamics import Production
from m5desk.analyses.surplus.fit import SurplusFit
from m5desk.analyses.surplus.global_model import GlobalFit
from m5desk.analyses.surplus.inputs import FitInputs
from m5desk.analyses.surplus.production_model import ProductionFit, bootstrap
from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem
from m5desk.base.tasks import Progress

# The global model's replicates are thinned evenly to this many for projections over years.
_PROJECTED = 5000
_CURVE_VALUES = 81


@dataclass(frozen=True)
class Fan:
    """Statistics over replicates, by year. `collapsed` is the share with no biomass left."""

    mean: Floats
    variance: Floats
    low: Floats
    lower_quartile: Floats
    median: Floats
    upper_quartile: Floats
    high: Floats
    collapsed: Floats


@dataclass(frozen=True)
class Risks:
    """By catch, the chance that it exceeds next year's replacement yield; and that, after the
    years projected, the biomass is below Bmsy (not for the global model), or gone."""

    catch: Floats
    replacement: Floats
    below_b_msy: Floats | None
    collapse: Floats
    final_biomass: Floats


@dataclass(frozen=True)
class Outlook:
    """`past` runs to the start of the year after the data, and `future` on from there.

    The largest catches keep a risk at the accepted level; None where no catch does.
    """

    past: Fan
    future: Fan
    future_catch: float
    curve: Risks
    candidates: Risks
    largest_catch: float | None
    largest_catch_b_msy: float | None
    intervals: dict[str, tuple[float, float]]


@dataclass(frozen=True)
class _Replicates:
    production: Production
    biomass: Floats
    replacement: Floats  # Sorted, and of every replicate even where the rest is thinned.
    past: Fan
    figures: dict[str, Floats]


def surplus_risk(inputs: FitInputs, fit: SurplusFit, progress: Progress | None = None) -> Outlook:
    """Normal replicates of r for the global model; a bootstrap for Schaefer and Fox."""
    if not inputs.has_replicates:
        cause = tr("risk needs at least one")
        raise InputError(Problem(tr("Bootstrap fits"), cause, ("bootstraps",)))
    progress = progress or Progress()
    tails, accepted = interval_tails(inputs.interval_pct), inputs.risk_pct / 100
    if isinstance(fit.estimate, GlobalFit):
        drawn = _normal(inputs, fit, fit.estimate, progress)
    else:
        drawn = _bootstrapped(inputs, fit, fit.estimate, progress)
    production, has_msy = drawn.production, inputs.model != "global"

    def final(catches: Floats) -> Floats:
        progress.check()
        biomass = drawn.biomass
        for _ in range(inputs.years):
            biomass = production.step(biomass, catches[:, None])
        return biomass

    def risks(catches: Floats) -> Risks:
        biomass = final(catches)
        return Risks(
            catches,
            np.searchsorted(drawn.replacement, catches) / len(drawn.replacement),
            (biomass < production.b_msy).mean(axis=1) if has_msy else None,
            (biomass == 0).mean(axis=1),
            np.median(biomass, axis=1),
        )

    def is_safe(catches: Floats) -> NDArray[np.bool_]:
        return np.asarray((final(catches) < production.b_msy).mean(axis=1) <= accepted)

    largest = float(drawn.replacement[int(accepted * len(drawn.replacement))])
    largest_b_msy = None
    if has_msy and is_safe(np.zeros(1))[0]:
        too_much = (drawn.biomass + production.msy).max()
        largest_b_msy = find_edge(is_safe, [0.0], [too_much]).item()
    last_catch = float(fit.series.catch[-1])
    future_catch = last_catch if inputs.future_catch is None else inputs.future_catch
    given = np.unique(column(inputs.candidates, "catch"))
    low, high = _interval(drawn.replacement, (0.01, 0.95))
    of_note = [last_catch, *([] if largest_b_msy is None else [largest_b_msy])]
    ladder = _round_steps(0.9 * max(min([low, *of_note]), 0), 1.2 * max([high, *of_note]) or 1.0)
    path = production.years(drawn.biomass, repeat(future_catch, inputs.years))
    return Outlook(
        past=drawn.past,
        future=_fan([_statistics(np.sort(biomass), tails) for biomass in path]),
        future_catch=future_catch,
        curve=risks(
            np.linspace(min([ladder[0], *given]), max([ladder[-1], *given]), _CURVE_VALUES)
        ),
        candidates=risks(given if len(given) else ladder),
        largest_catch=largest if largest >= 0 else None,
        largest_catch_b_msy=largest_b_msy,
        intervals={key: _interval(values, tails) for key, values in drawn.figures.items()},
    )


def _normal(
    inputs: FitInputs, fit: SurplusFit, estimate: GlobalFit, progress: Progress
) -> _Replicates:
    """One r from each of as many equally likely slices of its normal law, which leaves almost
    no sampling error and puts them in order. Biomass rises with r, so every year's is in order too.
    """
    from scipy.special import ndtri

    random, tails = np.random.default_rng(inputs.seed), interval_tails(inputs.interval_pct)
    slices = np.arange(inputs.replicates) + random.uniform(1e-6, 1 - 1e-6, inputs.replicates)
    r = estimate.r + estimate.var_r**0.5 * ndtri(slices / inputs.replicates)
    production, biomass = Production("global", r, r), np.full_like(r, estimate.biomass[0])
    rows = [_statistics(biomass, tails)]
    for year, catch in enumerate(fit.series.catch):
        progress.report(year / len(fit.series.catch))
        biomass = production.step(biomass, catch)
        rows.append(_statistics(biomass, tails))
    replacement = np.sort((r if inputs.replacement_r == "replicate" else estimate.r) * biomass)
    count = min(_PROJECTED, len(r))
    kept = ((np.arange(count) + 0.5) * len(r) / count).astype(np.intp)
    figures = {"r": r, "biomass": biomass, "replacement_yield": replacement}
    thinned = Production("global", r[kept], r[kept])
    return _Replicates(thinned, biomass[kept], replacement, _fan(rows), figures)


def _bootstrapped(
    inputs: FitInputs, fit: SurplusFit, estimate: ProductionFit, progress: Progress
) -> _Replicates:
    production, biomass, q = bootstrap(inputs, fit.series, estimate, progress)
    replacement = production.surplus(biomass[-1])
    f = fit.series.catch[-1] / np.maximum(biomass[-2], 1e-100)
    figures = {
        "r": production.r,
        "k": production.k,
        "b0": biomass[0],
        "q": q,
        "msy": production.msy,
        "b_msy": production.b_msy,
        "f_msy": production.f_msy,
        "biomass": biomass[-1],
        "b_over_b_msy": biomass[-1] / production.b_msy,
        "f_over_f_msy": f / production.f_msy,
        "replacement_yield": replacement,
    }
    tails = interval_tails(inputs.interval_pct)
    past = _fan([_statistics(year, tails) for year in np.sort(biomass, axis=1)])
    return _Replicates(production, biomass[-1], np.sort(replacement), past, figures)


def _statistics(ordered: Floats, tails: tuple[float, float]) -> list[float]:
    """One year of a `Fan`, from biomass in rising order."""
    place = np.array([tails[0], 0.25, 0.5, 0.75, tails[1]]) * (len(ordered) - 1)
    below, above = ordered[np.floor(place).astype(int)], ordered[np.ceil(place).astype(int)]
    collapsed = np.searchsorted(ordered, 0, side="right") / len(ordered)
    with np.errstate(over="ignore"):
        variance = float(ordered.var()) if ordered[0] < ordered[-1] else 0.0
    return [
        float(ordered.mean()),
        variance,
        *below + (above - below) * (place % 1),
        float(collapsed),
    ]


def _fan(rows: list[list[float]]) -> Fan:
    return Fan(*np.array(rows).T)


def _interval(values: Floats, tails: tuple[float, float]) -> tuple[float, float]:
    low, high = np.quantile(values, tails).tolist()
    return low, high


def _round_steps(low: float, high: float) -> Floats:
    """Round catches that cover a range in ten to twenty-five steps."""
    tenth = (high - low) / 10
    decade = 10.0 ** math.floor(math.log10(tenth))
    step = next(size * decade for size in (5, 2, 1) if size * decade <= tenth * (1 + 1e-9))
    steps = range(math.floor(low / step), math.ceil(high / step) + 1)
    return np.array([float(f"{step * n:.12g}") for n in steps])
