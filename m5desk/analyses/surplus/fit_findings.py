"""A fit and its outlook as figures and tables."""

from dataclasses import replace

import numpy as np

from m5desk.analyses.findings import Figure, Findings, table_of
from m5desk.analyses.roots import Floats
from m5desk.analyses.surplus.dynamics import Production
from m5desk.analyses.surplus.fit import SurplusFit
from m5desk.analyses.surplus.global_model import GlobalFit
from m5desk.analyses.surplus.inputs import FitInputs
from m5desk.analyses.surplus.production_model import ProductionFit
from m5desk.analyses.surplus.risk import Fan, Outlook
from m5desk.base.language import tr
from m5desk.base.numbers import format_number
from m5desk.base.table import Table


def status(fit: SurplusFit, estimate: ProductionFit) -> tuple[Floats, Floats]:
    """B/Bmsy and F/Fmsy by year, F being the catch over the biomass at the year's start."""
    biomass = estimate.biomass[:-1]
    f = fit.series.catch / np.where(biomass > 0, biomass, np.nan)
    return biomass / estimate.b_msy, f / estimate.f_msy


def fit_findings(inputs: FitInputs, fit: SurplusFit, outlook: Outlook | None = None) -> Findings:
    series, estimate = fit.series, fit.estimate
    figures, warnings = _figures(inputs, fit), list(fit.warnings)
    columns = [
        ("year", tr("Year"), series.year.tolist()),
        ("catch", tr("Catch"), series.catch),
        ("index", tr("Index"), series.by_year(series.index)),
        ("fitted", tr("Fitted index"), estimate.fitted),
        ("residual", tr("Residual"), series.by_year(estimate.residuals)),
        ("biomass", tr("Biomass at the start"), estimate.biomass[:-1]),
    ]
    if isinstance(estimate, ProductionFit):
        b_ratio, f_ratio = status(fit, estimate)
        columns += [("b_over_b_msy", "B/Bmsy", b_ratio), ("f_over_f_msy", "F/Fmsy", f_ratio)]
    tables = {"fit": table_of(tr("Fit by year"), *columns)}
    if outlook:
        figures = [replace(each, interval=outlook.intervals.get(each.key)) for each in figures]
        risk, collapsed = format_number(inputs.risk_pct), float(outlook.past.collapsed[-1])
        label = tr("Largest catch at {risk}% risk").format(risk=risk)
        figures.append(Figure("largest_catch", label, outlook.largest_catch))
        if isinstance(estimate, ProductionFit):
            label = tr("Largest catch at {risk}% risk of B < Bmsy").format(risk=risk)
            figures.append(Figure("largest_catch_b_msy", label, outlook.largest_catch_b_msy))
        total = inputs.replicates if inputs.model == "global" else inputs.bootstraps
        count = round(collapsed * total)
        figures.append(Figure("collapses", tr("Replicates that collapse"), count))
        if collapsed >= 0.001:
            text = tr("The stock collapses before the data end in {count} of {total} replicates.")
            warnings.append(text.format(count=count, total=total))
        first, after = int(series.year[0]), int(series.year[-1]) + 1
        title = tr("Projection at a catch of {catch}").format(
            catch=format_number(outlook.future_catch, 7)
        )
        tables |= {
            "risk": _risk_table(outlook, after + inputs.years),
            "biomass": _fan_table(tr("Biomass"), first, outlook.past),
            "projection": _fan_table(title, after, outlook.future),
        }
    return Findings(tuple(figures), tables, tuple(warnings))


def _figures(inputs: FitInputs, fit: SurplusFit) -> list[Figure]:
    estimate, last = fit.estimate, int(fit.series.year[-1])
    biomass = float(estimate.biomass[-1])
    production = Production.of(inputs.model, estimate.r, getattr(estimate, "k", None))
    shared = [
        Figure("b0", "B0", float(estimate.biomass[0])),
        Figure("q", "q", estimate.q),
        Figure("biomass", tr("Biomass in {year}").format(year=last + 1), biomass),
        Figure(
            "replacement_yield",
            tr("Replacement yield"),
            production.surplus(np.array(biomass)).item(),
        ),
    ]
    if isinstance(estimate, GlobalFit):
        own = [Figure("var_r", "Var(r)", estimate.var_r), Figure("s2", "S²", estimate.s2)]
        if estimate.index_variance is not None:
            label = tr("Estimated variance of the index")
            own.append(Figure("index_variance", label, estimate.index_variance))
        return [Figure("r", "r", estimate.r), *own, *shared]
    b_label, f_label = tr("B/Bmsy in {year}"), tr("F/Fmsy in {year}")
    return [
        Figure("r", "r", estimate.r),
        Figure("k", "K", estimate.k),
        Figure("msy", "MSY", estimate.msy),
        Figure("b_over_b_msy", b_label.format(year=last + 1), biomass / estimate.b_msy),
        Figure("f_over_f_msy", f_label.format(year=last), float(status(fit, estimate)[1][-1])),
        Figure("b_msy", "Bmsy", estimate.b_msy),
        Figure("f_msy", "Fmsy", estimate.f_msy),
        *shared,
        Figure("sigma", "σ", estimate.sigma),
        Figure("nll", tr("Negative log-likelihood"), estimate.nll),
    ]


def risk_labels(last_year: int) -> dict[str, str]:
    """What each of the `Risks` is the chance of."""
    return {
        "replacement": tr("P(catch > replacement yield)"),
        "below_b_msy": tr("P(B < Bmsy in {year})").format(year=last_year),
        "collapse": tr("P(collapse by {year})").format(year=last_year),
    }


def _risk_table(outlook: Outlook, last_year: int) -> Table:
    risks = outlook.candidates
    median = tr("Median biomass in {year}").format(year=last_year)
    return table_of(
        tr("Risk"),
        ("catch", tr("Catch"), risks.catch),
        *(
            (f"risk_{key}", label, values)
            for key, label in risk_labels(last_year).items()
            if (values := getattr(risks, key)) is not None
        ),
        ("final_biomass", median, risks.final_biomass),
    )


def _fan_table(title: str, first_year: int, fan: Fan) -> Table:
    return table_of(
        title,
        ("year", tr("Year"), range(first_year, first_year + len(fan.mean))),
        ("mean", tr("Mean"), fan.mean),
        ("variance", tr("Variance"), fan.variance),
        ("low", tr("Lower limit"), fan.low),
        ("median", tr("Median"), fan.median),
        ("high", tr("Upper limit"), fan.high),
        ("collapsed", tr("Share collapsed"), fan.collapsed),
    )
