"""Fit any of the three models to catches and an index."""

from dataclasses import dataclass

import numpy as np

from m5desk.analyses.surplus.global_model import GlobalFit, fit_global
from m5desk.analyses.surplus.inputs import FitInputs
from m5desk.analyses.surplus.production_model import ProductionFit, fit_production
from m5desk.analyses.surplus.series import CatchSeries, check_fit
from m5desk.base.language import tr
from m5desk.base.problems import raise_errors
from m5desk.base.tasks import Progress


@dataclass(frozen=True)
class SurplusFit:
    series: CatchSeries
    estimate: GlobalFit | ProductionFit
    warnings: tuple[str, ...]

    @property
    def determined(self) -> bool:
        return not self.estimate.doubts


def fit_surplus(inputs: FitInputs, progress: Progress | None = None) -> SurplusFit:
    raise_errors(check_fit(inputs))
    series = CatchSeries.of(inputs)
    estimate: GlobalFit | ProductionFit
    if inputs.model == "global":
        estimate = fit_global(series, inputs.b0 or 0)
    else:
        estimate = fit_production(inputs, series, progress or Progress())
    warnings = list(estimate.doubts)
    if warnings and inputs.model != "global" and inputs.start == "free":
        warnings.append(tr("It may help to give the starting biomass, or to set it equal to K."))
    if len(gone := np.flatnonzero(estimate.biomass[1:] == 0)):
        text = tr("The fitted stock collapses in {year}: it cannot give that year's catch.")
        warnings.append(text.format(year=series.year[gone[0]]))
    return SurplusFit(series, estimate, tuple(warnings))
