"""Schaefer and Fox fitted to a lognormal index of start-of-year biomass, and their bootstrap."""

import math
from dataclasses import dataclass

import numpy as np

from m5desk.analyses.roots import Floats
from m5desk.analyses.surplus.dynamics import Production
from m5desk.analyses.surplus.inputs import FitInputs
from m5desk.analyses.surplus.likelihood import Likelihood
from m5desk.analyses.surplus.search import search
from m5desk.analyses.surplus.series import CatchSeries, parameter_count
from m5desk.base.language import tr
from m5desk.base.numbers import format_number
from m5desk.base.tasks import Progress

_BATCH = 100
_RIVALS = 4


@dataclass(frozen=True)
class ProductionFit:
    """`biomass` is at the start of each year, and of the next; `fitted` is the index by year.

    `residuals` are ln(index/fitted) in the years with an index. `optima` are the search's own
    parameters for this fit and its rivals, from which the bootstrap starts.
    """

    r: float
    k: float
    b0: float
    q: float
    sigma: float
    nll: float
    msy: float
    b_msy: float
    f_msy: float
    biomass: Floats
    fitted: Floats
    residuals: Floats
    doubts: tuple[str, ...]
    optima: Floats


def fit_production(inputs: FitInputs, series: CatchSeries, progress: Progress) -> ProductionFit:
    likelihood, log_index = Likelihood.of(inputs, series), np.log(series.index)[:, None]
    found = search(likelihood, log_index, progress)
    best = found.theta[:, :1]
    production, b0 = likelihood.stock(best, likelihood.unit)
    biomass = _biomass(likelihood, best, series)[:, 0]
    log_q = log_index[:, 0] - np.log(biomass[series.seen])
    q, sigma = math.exp(log_q.mean()), float(log_q.std())
    # A perfect fit has no finite likelihood; it is given that of rounding error.
    nll = len(log_q) * (math.log(max(sigma, 1e-15)) + (math.log(2 * math.pi) + 1) / 2)
    doubts = found.doubts
    if not doubts and not 0.02 < b0[0] / production.k[0] < 2:
        text = tr("The stock starts at {ratio} times K, which is hard to believe.")
        doubts = (text.format(ratio=format_number(b0[0] / production.k[0], 3)),)
    return ProductionFit(
        r=production.r.item(),
        k=production.k.item(),
        b0=b0.item(),
        q=q,
        sigma=sigma,
        nll=nll,
        msy=production.msy.item(),
        b_msy=production.b_msy.item(),
        f_msy=production.f_msy.item(),
        biomass=biomass,
        fitted=q * biomass[:-1],
        residuals=log_q - log_q.mean(),
        doubts=doubts,
        optima=found.theta[:, :_RIVALS],
    )


def bootstrap(
    inputs: FitInputs, series: CatchSeries, fit: ProductionFit, progress: Progress
) -> tuple[Production, Floats, Floats]:
    """Fits to resampled residuals: their production, biomass (years + 1, fits) and q."""
    likelihood, random = Likelihood.of(inputs, series), np.random.default_rng(inputs.seed)
    count, rivals = len(series.seen), fit.optima.shape[1]
    # Residuals are smaller than the errors, by what the fit has absorbed.
    errors = fit.residuals * math.sqrt(count / max(count - parameter_count(inputs), 1))
    drawn = random.choice(errors, (inputs.bootstraps, count)).T
    log_index = np.log(fit.fitted[series.seen])[:, None] + drawn
    batches = []
    for done in range(0, inputs.bootstraps, _BATCH):
        progress.report(done / inputs.bootstraps)
        batch = log_index[:, done : done + _BATCH]
        size = batch.shape[1]
        theta, squares = likelihood.minimise(
            fit.optima.repeat(size, axis=1), np.tile(batch, rivals), 60, progress, gain=1e-7
        )
        batches.append(theta[:, squares.reshape(rivals, size).argmin(axis=0) * size + range(size)])
    theta = np.concatenate(batches, axis=1)
    biomass = _biomass(likelihood, theta, series)
    q = np.exp((log_index - np.log(biomass[series.seen])).mean(axis=0))
    return likelihood.stock(theta, likelihood.unit)[0], biomass, q


def _biomass(likelihood: Likelihood, theta: Floats, series: CatchSeries) -> Floats:
    """Over all the years, and in the search's own arithmetic: an unstable path shows rounding."""
    production, b0 = likelihood.stock(theta)
    return production.path(b0, series.catch / likelihood.unit) * likelihood.unit
