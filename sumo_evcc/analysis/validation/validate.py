"""Do the paper's assumptions hold in this traffic?"""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import rates
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.analysis.validation import assumptions, laws
from sumo_evcc.analysis.validation.inter_meeting_times import InterMeetingTimes
from sumo_evcc.analysis.validation.steady_state import drift_warnings, fleet_size
from sumo_evcc.analysis.validation.verdicts import verdict
from sumo_evcc.core import random_draws
from sumo_evcc.core.trace import table

NO_PRESENCE = (
    "Without presence data the fleet's size, the rate and the laws of the gaps can't be estimated, "
    "nor the theory evaluated. Give traffic.presence."
)
_KINDS = {"meetings": "Gaps with the same RSU", "returns": "Return times"}
_CURVE = ("time", "survival", "low", "high", "exponential", "best_fit", "at_risk")


@dataclass(frozen=True)
class Validation:
    """Whether the paper's assumptions hold in one run's traffic.

    A gap's `kind` is "meetings" (to the vehicle's next meeting with the same RSU) or "returns"
    (with any RSU). Times are in seconds, and every interval and band is 95%.

    Attributes:
        summary: Sections of `summary.json`.
            assumptions.NAME: `verdict`, `p_value`, `effect` (a number), `effect_in_words`, and
                `advice`. `analysis.matters` adds whether the departure changes the answer.
            meetings: `rate_ci95`.
            rsus.ID: `meetings`, `rate`, `rate_ci95`.
            laws.KIND: the counts `ended`, `left_map` and `still_driving`; `never_share` (of the
                gaps whose fate is known, those whose vehicle left the map); `mean` and `cv`;
                `best` (a name in `fits`); `fits.LAW` with its parameters and `delta_aic`; `tail`
                (`start`, `share` of all gaps, `rate`; None if no tail is exponential); and
                `in_words`. A kind is None without presence data.
        warnings: Sentences about the data.
        survival: `kind`, `time`, `survival` (the share of gaps longer than `time`, while the
            vehicle stays on the map), its band `low` and `high`, `exponential` (the paper's law at
            the measured rate), `best_fit`, and `at_risk` (the gaps still watched).
        quantiles: The Q-Q points: `kind`, `share`, `measured`, `exponential`.
        rsus: `rsu`, `meetings`, `rate` (per vehicle and second), `rate_low`, `rate_high`.
        fleet: `time`, `vehicles`: the number on the map, warm-up included.

    `survival`, `quantiles` and `fleet` are empty without presence data.
    """

    summary: dict[str, Any]
    warnings: tuple[str, ...]
    survival: pd.DataFrame
    quantiles: pd.DataFrame
    rsus: pd.DataFrame
    fleet: pd.DataFrame


def validate(run: ObservedRun) -> Validation:
    """Test each assumption, and describe the laws that the times between meetings follow."""
    history = run.history
    overall, each = rates(history)
    rsus = pd.DataFrame(each, columns=["rate", "rate_low", "rate_high"])
    rsus.insert(0, "rsu", run.trace.rsus["rsu"].array)
    rsus.insert(1, "meetings", history.counts)

    described: dict[str, Any] = dict.fromkeys(_KINDS)
    curves = [table([], kind=str, **dict.fromkeys(_CURVE, float))]
    quantiles = [table([], kind=str, share=float, measured=float, exponential=float)]
    for kind in described if history.stays and len(history) else ():
        gaps = InterMeetingTimes.of(history, same_rsu=kind == "meetings")
        rate, fits = history.rate * (1 if kind == "meetings" else history.rsus), laws.fits(gaps)
        described[kind] = _describe(_KINDS[kind], history, gaps, fits)
        curves.append(_curve(gaps, rate, fits).assign(kind=kind))
        quantiles.append(_quantiles(gaps, rate).assign(kind=kind))

    summary = {
        "assumptions": judge(run),
        "meetings": {"rate_ci95": overall.interval},
        "rsus": {
            rsu: {"meetings": count, "rate": rate.value, "rate_ci95": rate.interval}
            for rsu, count, rate in zip(rsus["rsu"], history.counts, each, strict=True)
        },
        "laws": described,
    }
    return Validation(
        summary=json_ready(summary),
        warnings=(NO_PRESENCE,) if run.trace.vehicles is None else tuple(drift_warnings(run)),
        survival=pd.concat(curves, ignore_index=True),
        quantiles=pd.concat(quantiles, ignore_index=True),
        rsus=rsus,
        fleet=fleet_size(run, run.trace.begin),
    )


def judge(run: ObservedRun) -> dict[str, dict[str, Any]]:
    """The verdict on each assumption."""
    history = run.history
    deadline, rounds = run.scenario.tasks.longest_deadline, run.tasks["round"].nunique()
    tests = {
        "exponential_meetings": partial(assumptions.exponential_gaps, same_rsu=True),
        "exponential_returns": partial(assumptions.exponential_gaps, same_rsu=False),
        "poisson_arrivals": partial(assumptions.poisson_arrivals, deadline=deadline),
        "poisson_fleet": partial(assumptions.poisson_fleet, rounds=rounds),
        "equal_rsus": partial(assumptions.equal_rsus),
        "equal_vehicles": partial(assumptions.equal_vehicles),
    }

    def lack(name: str) -> str:
        if name == "equal_rsus" and history.rsus == 1:
            return "A single RSU has no other to differ from: add RSUs to test this."
        if name != "equal_rsus" and run.trace.vehicles is None:
            return "Give traffic.presence: this test must know when each vehicle was on the map."
        return "Give the test more to go on: a longer run, more vehicles or more RSUs."

    return {
        name: verdict(
            name, test(history, random_draws.generator(run.scenario.seed, name)), lack(name)
        )
        for name, test in tests.items()
    }


def _describe(
    name: str, history: MeetingHistory, gaps: InterMeetingTimes, fits: list[laws.Fit]
) -> dict[str, Any]:
    assert history.stays
    ended, left = (
        len(gaps.ends),
        np.count_nonzero(history.stays.left[history.vehicle] & ~gaps.ended),
    )
    never = left / (left + ended) if left + ended else np.nan
    (mean, cv), tail = gaps.mean_and_cv(), laws.exponential_tail(gaps)
    words = [f"{name}: {ended:,} were seen in full."]
    if left:
        words.append(f"In {never:.0%} of the cases the vehicle leaves the map first.")
    if cv >= 0:
        lead = "If none left, the mean would be" if left else "The mean is"
        words.append(f"{lead} {mean:,.1f} s, with a coefficient of variation of {cv:.2f}.")
    if not fits:
        words.append("Too few gaps end to fit a law.")
    elif not tail:
        words.append(f"The {fits[0].law} law fits best, and no tail is exponential.")
    elif tail["start"]:
        words.append(
            f"The {fits[0].law} law fits best. The tail is exponential from {tail['start']:,.0f} s "
            f"on, which covers {tail['share']:.0%} of the gaps."
        )
    else:
        words.append(f"An exponential law with mean {1 / tail['rate']:,.1f} s fits throughout.")
    return {
        "ended": ended,
        "left_map": left,
        "still_driving": len(history) - ended - left,
        "never_share": never,
        "mean": mean,
        "cv": cv,
        "best": fits[0].law if fits else None,
        "fits": {fit.law: {**fit.parameters, "delta_aic": fit.aic - fits[0].aic} for fit in fits},
        "tail": tail,
        "in_words": " ".join(words),
    }


def _curve(gaps: InterMeetingTimes, rate: float, fits: list[laws.Fit]) -> pd.DataFrame:
    """It goes on for three of the model's means, unless the gaps were not watched for that long."""
    done = gaps.steps["survival"].iloc[-1] < 0.01
    times = np.linspace(0, max(gaps.reach, 3 / rate) if done else gaps.reach, 301)
    return gaps.curve(times).assign(
        exponential=np.exp(-rate * times),
        best_fit=fits[0].survival(times) if fits else np.nan,
        at_risk=gaps.at_risk(times),
    )


def _quantiles(gaps: InterMeetingTimes, rate: float) -> pd.DataFrame:
    shares = np.arange(1, 100) / 100
    points = {"measured": gaps.quantiles(shares), "exponential": -np.log1p(-shares) / rate}
    return pd.DataFrame({"share": shares, **points}).dropna()
