"""Scoring the chosen layout and the simple rules on both periods, and writing down the result."""

import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.core.version import FORMAT, VERSION
from sumo_evcc.pipeline.coverage import ranges_in_the_open
from sumo_evcc.report.maps import credit_of
from sumo_evcc.studies.planning import baselines, candidates, cautions
from sumo_evcc.studies.planning.periods import Period, Periods
from sumo_evcc.studies.planning.plan import COLUMNS, TRADE_COLUMNS, Plan
from sumo_evcc.studies.planning.scoring import Score, Scorer
from sumo_evcc.studies.planning.selection import Chosen, Selector
from sumo_evcc.studies.planning.workers import Workers

METHODS = ("plan", "busiest", "max-coverage", "spread", "random")
CURVE_POINTS = 10
TRADE_POINTS, LEAST_TRADE = 4, 0.02  # more plans with other coverage, which differ by this at least
CURVE_POINTS_IF_SLOW, SLOW_FROM_TASKS = 4, 30_000  # each point takes ten runs of the engine


def evaluate(chosen: Chosen, selector: Selector, periods: Periods, workers: Workers) -> Plan:
    """The plan with the `chosen` candidates. Only here is the held-out traffic looked at."""
    sites, goal, fitting = selector.sites, selector.goal, periods.fitting
    planned, before = sites.layout(chosen), sites.layout(()) if sites.kept else fitting.trace.rsus
    layouts = _layouts(chosen, selector)
    held_out = Scorer(periods.held_out, workers)
    all_layouts = [*layouts.values(), before]
    *scores, (fitted_before, held_out_before) = zip(
        selector.scorer.score(all_layouts), held_out.score(all_layouts), strict=True
    )
    rows = [(*key, *_figures(*pair).values()) for key, pair in zip(layouts, scores, strict=True)]
    table = pd.DataFrame(rows, columns=list(COLUMNS))
    (fitted,), (tested,) = selector.scorer.score([planned]), held_out.score([planned])

    warnings = [
        *cautions.about_goal(goal, len(chosen), fitted, tested),
        *cautions.about_gain(held_out, planned, before, workers),
        *cautions.about_rules(table),
        *cautions.about_length(held_out, planned),
        *periods.warnings,
        *sites.warnings,
        *cautions.about_run(selector.scorer, planned),
    ]
    spacings = 2 * candidates.clearances(sites.table[sites.kept :], fitting.scenario, goal)
    placement = fitting.scenario.rsus.as_used().get("placement")
    summary = {
        "format": FORMAT,
        "versions": {"sumo_evcc": VERSION, "sumo": fitting.trace.sumo},
        "plan": {"rsus": len(planned), "kept": sites.kept, **_figures(fitted, tested)},
        "before": {
            "rsus": len(before),
            "placement": None if sites.kept else placement,
            **_figures(fitted_before, held_out_before),
        },
        "goal": {k: str(v) if isinstance(v, Path) else v for k, v in asdict(goal).items()},
        "reached": not cautions.unmet(goal, fitted),
        "candidates": {"count": len(sites.table) - sites.kept, "kind": sites.kind},
        "spacing": spacings[0] if np.ptp(spacings) == 0 else None,
        "held_out_by": "seed" if periods.by_seed else "time",
        "same_trips": periods.same_trips,
        "periods": {
            "fitted": _described(fitting, fitted),
            "held_out": _described(periods.held_out, tested),
        },
        "has_degrees": fitting.road_map.projection is not None,
        "credit": credit_of(fitting.scenario, fitting.trace),
        "warnings": warnings,
    }
    roles = ["kept"] * sites.kept + ["chosen"] * len(chosen)
    return Plan(
        fitting.scenario,
        _sites_in_full(planned.assign(role=roles), tested, fitting),
        _sites_in_full(before, held_out_before, fitting),
        table,
        json_ready(summary),
        fitting.road_map.roads,
        _trade(chosen, selector, held_out),
        traces=tuple(
            replace(selector.scorer.trace(rsus), tracks=None, samples=None)
            for rsus in (before, planned)
        ),
    )


def _trade(chosen: Chosen, selector: Selector, held_out: Scorer) -> pd.DataFrame:
    """The plan, and others of its size that `min_coverage` would give: the price of coverage."""
    asked, sites, fitting = selector.goal.min_coverage or 0, selector.sites, selector.scorer

    def coverage(layout: Chosen) -> float:
        return fitting.score([sites.layout(layout)])[0].coverage

    plans = {asked: chosen}
    widest = tuple(sorted(baselines.max_coverage(selector.search, len(chosen))))
    if chosen and len(widest) == len(chosen):
        freest = selector.with_coverage(0, [chosen]) if asked else chosen
        plans.setdefault(0, freest)
        last = freest
        for share in np.linspace(coverage(freest), coverage(widest), TRADE_POINTS + 1)[1:]:
            if (share := math.floor(100 * share) / 100) >= coverage(last) + LEAST_TRADE:
                last = plans.setdefault(share, selector.with_coverage(share, [last, widest]))
    shares = sorted(share for share in plans if share == asked or plans[share] != chosen)
    layouts = [sites.layout(plans[share]) for share in shares]
    pairs = zip(shares, fitting.score(layouts), held_out.score(layouts), strict=True)
    rows = [(float(share), *_figures(*scores).values()) for share, *scores in pairs]
    return pd.DataFrame(rows, columns=list(TRADE_COLUMNS))


def _layouts(chosen: Chosen, selector: Selector) -> dict[tuple[str, int], pd.DataFrame]:
    """Each method's layout at some numbers of RSUs up to the plan's, by method and number."""
    sites, search, period = selector.sites, selector.search, selector.scorer.period
    most, fewest = len(chosen), 0 if sites.kept else 1
    tasks = period.rounds * period.scenario.tasks.per_round * (sites.kept or most)
    points = CURVE_POINTS if tasks < SLOW_FROM_TASKS else CURVE_POINTS_IF_SLOW
    counts = np.unique(np.linspace(most, fewest, points).round().astype(int)).tolist()
    kept = sites.layout(())
    spread = baselines.spread(period, selector.goal, kept, most)
    busiest, covering = baselines.busiest(search, most), baselines.max_coverage(search, most)
    layouts = {}
    for count in counts:
        of_each_method = (
            sites.layout(chosen if count == most else selector.good(count)),
            sites.layout(busiest[:count]),
            sites.layout(covering[:count]),
            pd.concat([kept, spread[:count]], ignore_index=True),
            sites.layout(baselines.typical_random(search, count)),
        )
        for method, layout in zip(METHODS, of_each_method, strict=True):
            if len(layout) == sites.kept + count:
                layouts[method, len(layout)] = layout
    return dict(sorted(layouts.items(), key=lambda item: METHODS.index(item[0][0])))


def _figures(fitted: Score, held_out: Score) -> dict[str, float]:
    """The columns of `plan.csv` that follow the method and the number of RSUs."""
    values = (fitted.violation.value, *held_out.violation, held_out.coverage)
    return dict(zip(list(COLUMNS)[2:], map(float, values), strict=True))


def _described(period: Period, score: Score) -> dict[str, Any]:
    """`rounds` adds up those of all RSUs, as in a run's summary."""
    times = {"begin": period.start, "end": period.trace.end}
    return {"seed": period.scenario.seed, **times, "rounds": period.rounds * len(score.by_rsu)}


def _sites_in_full(layout: pd.DataFrame, score: Score, period: Period) -> pd.DataFrame:
    """The sites with each one's held-out ratio and, if the map has a projection, their degrees."""
    if period.scenario.radio.sets_range:  # as in a run's rsus.csv
        layout = layout.assign(radius=ranges_in_the_open(period.scenario)[0])
    layout = layout.assign(held_out=layout["rsu"].map(score.by_rsu).astype(float))
    if projection := period.road_map.projection:
        lon, lat = projection.degrees(candidates.points_of(layout)).round(7).T
        return layout.assign(lon=lon, lat=lat)
    return layout
