"""The global biomass model, B(t+1) = B + rB − C from a given B0: its one rate r, and its error."""

from dataclasses import dataclass

import numpy as np

from m5desk.analyses.roots import Floats, find_edge, find_roots
from m5desk.analyses.surplus.dynamics import Production
from m5desk.analyses.surplus.series import CatchSeries
from m5desk.base.language import tr
from m5desk.base.problems import InputError, Problem

_LOWEST_R, _HIGHEST_R = -0.95, 5.0
# S² rises by this much at the ends of a 95% interval (χ² with one degree of freedom).
_CHI_SQUARED = 3.84


@dataclass(frozen=True)
class GlobalFit:
    """`biomass` is at the start of each year, and of the next. `fitted` is q × the year's mean
    biomass. `index_variance` is estimated, and only where no variances were given."""

    r: float
    q: float
    s2: float
    var_r: float
    index_variance: float | None
    biomass: Floats
    fitted: Floats
    residuals: Floats
    doubts: tuple[str, ...]


class _Squares:
    """S²(r) with q at its best, and its first two derivatives, for many r at once."""

    def __init__(self, series: CatchSeries, b0: float) -> None:
        self.series, self.catch = series, series.catch / b0
        variance = np.ones_like(series.index) if series.variance is None else series.variance
        self.sd = np.sqrt(np.maximum(variance, 1e-100))[:, None]
        self.index = series.index[:, None] / self.sd

    def biomass(self, r: Floats) -> Floats:
        """In units of B0, as (years + 1, r)."""
        return Production("global", r, r).path(np.ones_like(r), self.catch)

    def __call__(self, r: Floats) -> Floats:
        """S², S²′ and S²″, as (3, r)."""
        biomass = self.biomass(r)
        first, second = np.zeros_like(biomass), np.zeros_like(biomass)
        for t, alive in enumerate(biomass[1:] > 0):
            first[t + 1] = alive * (biomass[t] + (1 + r) * first[t])
            second[t + 1] = alive * (2 * first[t] + (1 + r) * second[t])
        seen = self.series.seen
        means = np.stack([(b[seen] + b[seen + 1]) / self.sd for b in (biomass, first, second)])
        # q absorbs any scale; without this one, long series overflow.
        b, b1, b2 = means / np.maximum(means[0].max(axis=0), 1e-300)
        size = np.maximum((b * b).sum(axis=0), 1e-300)
        q = (self.index * b).sum(axis=0) / size
        left = self.index - q * b
        by_q_and_r = (q * b * b1 - left * b1).sum(axis=0)
        by_r_twice = (q * q * b1 * b1 - q * left * b2).sum(axis=0)
        slope = -2 * q * (left * b1).sum(axis=0)
        return np.stack([(left**2).sum(axis=0), slope, 2 * (by_r_twice - by_q_and_r**2 / size)])

    def grid(self) -> Floats:
        """Values of r, closest around each at which the stock just lasts to one of the years."""
        years = np.arange(1, len(self.catch) + 1)
        edges = find_edge(
            lambda r: self.biomass(r)[years, years - 1] > 0,
            np.full(len(years), _HIGHEST_R),
            _LOWEST_R,
        )
        offsets = np.logspace(-13, 0, 27)
        between = np.linspace(edges[:-1], edges[1:], 12)
        near = np.concatenate([(edges[:, None] + offsets).ravel(), between.ravel()])
        finest = edges[self.series.seen[-1]] + np.logspace(-14, 0, 400)
        grid = np.concatenate([np.linspace(_LOWEST_R, _HIGHEST_R, 1500), near, finest])
        return np.unique(grid[grid <= _HIGHEST_R])


def fit_global(series: CatchSeries, b0: float) -> GlobalFit:
    squares = _Squares(series, b0)
    grid = squares.grid()
    on_grid, slope, _ = squares(grid)
    dips = np.flatnonzero((slope[:-1] < 0) & (slope[1:] >= 0))
    roots = find_roots(lambda r: squares(r)[1], grid[dips], grid[dips + 1], 1e-15)
    trials = np.append(roots, grid[on_grid.argmin()])
    values = squares(trials)
    best = int(np.argmax(values[0] <= values[0].min() * (1 + 1e-9)))
    r, s2, curvature = float(trials[best]), float(values[0, best]), float(values[2, best])
    far_out = min(on_grid[0], on_grid[-1]) <= s2 * (1 + 1e-9)
    if far_out or curvature <= 0:
        cause = tr("the data do not determine r: the fit has no clear best value; check B0")
        raise InputError(Problem(tr("Catches and index"), cause, ("b0",)))

    biomass = b0 * squares.biomass(np.array([r]))[:, 0]
    mean = (biomass[:-1] + biomass[1:]) / 2
    weighted = mean[series.seen] / squares.sd[:, 0]
    q = float(squares.index[:, 0] @ weighted / (weighted @ weighted))
    spare = len(series.seen) - 2
    variance = None if series.variance is not None else s2 / max(spare, 1)
    scale = 1 if variance is None else variance
    var_r = 2 * scale / curvature

    doubts = []
    plausible = grid[on_grid <= s2 + _CHI_SQUARED * scale]
    if r <= 0:
        doubts.append(tr("The best r is not above 0: the stock would shrink with no fishing."))
    elif var_r**0.5 > r / 2 or (variance is not None and not spare):
        doubts.append(tr("The data do not determine r: it cannot be told from zero."))
    if np.any(np.abs(plausible - r) > 6 * var_r**0.5 + 1e-9):
        doubts.append(tr("Very different values of r fit almost as well; the risk is understated."))
    if variance is None and spare and s2 > spare + 4 * (2 * spare) ** 0.5:
        doubts.append(tr("The index strays from the fit far more than its variances allow."))
    residuals = (series.index - q * mean[series.seen]) / squares.sd[:, 0]
    residuals /= scale**0.5 or 1
    return GlobalFit(r, q, s2, var_r, variance, biomass, q * mean, residuals, tuple(doubts))
