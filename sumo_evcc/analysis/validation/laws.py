"""Which probability law the gaps between meetings follow, if not the paper's exponential."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from sumo_evcc.analysis.validation.inter_meeting_times import InterMeetingTimes
from sumo_evcc.core.arrays import Floats

FEWEST_ENDED_GAPS = 50
BINS = 50
CLOSE_DISTANCE = 0.03  # a tail this near to an exponential counts as one, however long the trace

# Each law's survival function, and the names of its parameters. The last one is in seconds.
LAWS: dict[str, tuple[Callable[..., Floats], tuple[str, ...]]] = {
    "exponential": (lambda t, mean: np.exp(-t / mean), ("mean",)),
    "gamma": (lambda t, k, scale: scipy.special.gammaincc(k, t / scale), ("shape", "scale")),
    "Weibull": (lambda t, k, scale: np.exp(-((t / scale) ** k)), ("shape", "scale")),
    "log-normal": (lambda t, s, mid: scipy.special.ndtr(np.log(mid / t) / s), ("sigma", "median")),
    "shifted exponential": (
        lambda t, shift, scale: np.exp(-(t - shift).clip(0) / scale),
        ("shift", "scale"),
    ),
}


@dataclass(frozen=True)
class Fit:
    """One of `LAWS`, fitted. The lower Akaike's information criterion `aic`, the better."""

    law: str
    parameters: dict[str, float]
    aic: float

    def survival(self, times: Floats) -> Floats:
        """The share of gaps that last longer than each time, by this law."""
        with np.errstate(all="ignore"):
            return LAWS[self.law][0](times, *self.parameters.values())


def fits(gaps: InterMeetingTimes) -> list[Fit]:
    """Every law's maximum-likelihood fit, the best first. Lengths are grouped into bins."""
    if len(gaps.ends) < FEWEST_ENDED_GAPS:
        return []
    shares = np.linspace(0, 1, BINS + 1)
    # The margin, half a tick of the clock, keeps equal lengths on one side of an edge.
    edges = np.unique(np.r_[gaps.ends[0] - 5e-4, np.quantile(gaps.ends, shares[1:]) + 5e-4])
    edges = edges.clip(0)
    ending = np.histogram(gaps.ends, edges)[0]
    groups = [g for g in np.array_split(np.sort(gaps.length[~gaps.ended]), 4 * BINS) if len(g)]
    censored, times = np.array([len(g) for g in groups]), np.r_[edges, [g.mean() for g in groups]]
    counts, mean = np.r_[ending, censored], gaps.length.sum() / len(gaps.ends)

    def fit(law: str) -> Fit:
        survival, names = LAWS[law]

        def negative_log_likelihood(logs: Floats) -> float:
            longer = survival(times, *np.exp(logs))
            chances = np.append(-np.diff(longer[: len(edges)]), longer[len(edges) :])
            return -np.sum(counts * np.log(np.fmax(chances, 1e-300)))

        guess = [{"shift": gaps.ends[0] / 2}.get(name, 1) for name in names[:-1]] + [mean]
        simplex = np.log(guess) + np.eye(len(names) + 1, len(names), -1) / 2
        options = {"initial_simplex": simplex, "xatol": 1e-3, "fatol": 1e-2}
        best = scipy.optimize.minimize(
            negative_log_likelihood, simplex[0], method="Nelder-Mead", options=options
        )
        return Fit(law, dict(zip(names, np.exp(best.x), strict=True)), 2 * (best.fun + len(names)))

    with np.errstate(all="ignore"):
        return sorted(map(fit, LAWS), key=lambda fit: fit.aic)


def exponential_tail(gaps: InterMeetingTimes) -> dict[str, float] | None:
    """The earliest age from which the gaps end at a constant rate, whatever that rate is."""
    if len(gaps.ends) < FEWEST_ENDED_GAPS:
        return None
    for start in np.r_[0, np.quantile(gaps.ends, np.arange(1, 9) / 10)]:
        tail = gaps.beyond(start)
        if (count := len(tail.ends)) < FEWEST_ENDED_GAPS:
            break
        # At a constant rate, the ends fall uniformly over the total time at risk.
        places = tail.time_at_risk(tail.ends) / tail.length.sum()
        distance = np.abs(places - (np.arange(count) + 0.5) / count).max() + 0.5 / count
        if distance < CLOSE_DISTANCE or scipy.special.kolmogorov(distance * np.sqrt(count)) > 0.05:
            share = gaps.curve(np.array([start]))["survival"].item()
            return {"start": start, "share": share, "rate": count / tail.length.sum()}
    return None
