"""The comparison in words. A point is a hundredth of all tasks."""

import math

from sumo_evcc.analysis.comparison.deadline_curve import DeadlineCurve
from sumo_evcc.analysis.comparison.gap import PARTS, Gap
from sumo_evcc.analysis.comparison.scope import NOT_IDEAL
from sumo_evcc.analysis.comparison.useful_meetings import why_no_two_moment_bound
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.measured import MATTERS_ABOVE

MOST_RANGES = 3  # of deadlines, that a sentence lists


def headline(found: ViolationEstimates, gap: Gap, curve: DeadlineCurve) -> str:
    """The measured ratio against Theorem 2, the deadlines at which that is broken, and why."""
    ratio, low, high = found.measured
    if math.isnan(ratio):
        return "No task's deadline lies within the measured time, so there is nothing to compare."
    if not len(found.history):
        return "No vehicle met an RSU in the measured time, so every task missed its deadline."
    lead = f"{ratio:.1%} of the tasks missed their deadline"
    if not math.isnan(low):
        lead += f" (95% interval {low:.1%} to {high:.1%})"
    if not found.run.is_ideal:
        lead += (
            ". The theory is for the ideal channel and no queues for processors. There the paper's "
            f"policy, BETA, would miss {found.beta.value:.1%}"
        )
    elif found.run.has_another_policy:
        lead += f". The paper's policy, BETA, would miss {found.beta.value:.1%}"
    if math.isnan(found.bound):
        return (
            f"{lead}. The paper's upper bound (Theorem 2) can't be evaluated without knowing when "
            "vehicles are on the map."
        )
    sentences = [f"{lead}, {_against_the_bound(found)}.", _where_broken(found, curve)]
    return " ".join(filter(None, [*sentences, _cause(found, gap)]))


def where_the_bound_holds(found: ViolationEstimates, curve: DeadlineCurve) -> str:
    """Two sentences: the deadlines at which Theorem 2 holds, and how far that was looked into."""
    ends = f"The curve ends at {_seconds(curve.longest)} s, because {curve.ends_because}."
    if (ranges := curve.bound_holds()) is None:
        return ends
    where = f"for {_deadlines(ranges)}" if ranges else "at no deadline that was tried"
    lead = "" if found.run.is_ideal else "In the ideal cloud, "
    return f"{lead}Theorem 2 holds {where}. {ends}"


def notes_on_formulas(found: ViolationEstimates) -> list[str]:
    """Warnings that bear on the theory's figures, and not on the measured ratio."""
    notes = []
    if not found.run.is_ideal:
        notes.append(NOT_IDEAL)
    if found.outside:
        notes.append(
            f"The paper's model does not cover {', '.join(found.outside)}. The theory's figures "
            "leave that out, and its effect is in the gap's remainder."
        )
    if found.run.has_another_policy:
        notes.append(
            "The theory, the two-moment bound and the calibrated value are for BETA. "
            "The policy's difference from BETA is in the gap's remainder."
        )
    if len(found.run.tasks) and (reason := why_no_two_moment_bound(found.run)):
        notes.append(f"The two-moment bound is not defined for a run with {reason}.")
    if found.two_moment_broken:
        notes.append(
            "This traffic breaks the two-moment bound. That happens when some rounds get no useful "
            "vehicle and others get many, as with large platoons, or with nights in a recording. "
            "Measure over a steady stretch, or quote the measured ratio."
        )
    if found.run.scenario.compute.capacity and found.run.is_ideal:
        notes.append(
            "The clairvoyant floor leaves out compute.capacity, so it may be out of reach."
        )
    if found.model and math.isnan(found.exact):
        notes.append("This setting is too large for the exact value, so the gap is not split.")
    return notes


def interval_warnings(found: ViolationEstimates) -> list[str]:
    """A warning if the measured ratio has no interval, or one that may be too narrow."""
    if found.run.tasks.empty:
        return []
    if math.isnan(found.measured.low):
        return ["Too little data for a confidence interval: simulate more rounds."]
    return list(filter(None, [found.length.warning()]))


def _against_the_bound(found: ViolationEstimates) -> str:
    bound = f"the paper's upper bound of {found.bound:.1%} (Theorem 2)"
    if found.beta.value <= found.bound:
        return f"within {bound}"
    if found.bound_broken is None:
        return f"above {bound}"
    if not found.bound_broken:
        return f"above {bound}, but within sampling error"
    excuse = ", though it does not cover these settings" * bool(found.outside)
    return f"so {bound} is broken beyond sampling error{excuse}"


def _where_broken(found: ViolationEstimates, curve: DeadlineCurve) -> str:
    if not (ranges := curve.bound_breaks(by=MATTERS_ABOVE)):
        if found.bound_broken is False and curve.is_comparable:
            return (
                f"At no deadline up to {_seconds(curve.longest)} s is the ratio clearly above it."
            )
        return ""
    deadline, excess = curve.largest_excess()
    lead = "It is broken" if found.bound_broken else "But the bound is broken"
    tried = " (the longest tried)" * math.isclose(ranges[-1][1], curve.longest, abs_tol=1e-3)
    return (
        f"{lead} for {_deadlines(ranges)}{tried}, and most at {_seconds(deadline)} s, by "
        f"{100 * excess:.1f} percentage points."
    )


def _deadlines(ranges: list[tuple[float, float]]) -> str:
    if len(ranges) > MOST_RANGES:
        return f"some deadlines between {_seconds(ranges[0][0])} and {_seconds(ranges[-1][1])} s"

    def in_words(first: float, last: float) -> str:
        if first == last:
            return f"of {_seconds(last)} s"
        return (
            f"from {_seconds(first)} to {_seconds(last)} s"
            if first
            else f"up to {_seconds(last)} s"
        )

    return "deadlines " + " and ".join(in_words(*ends) for ends in ranges)


def _seconds(time: float) -> str:
    return f"{time:,.0f}" if time >= 100 else f"{time:.3g}"


def _cause(found: ViolationEstimates, gap: Gap) -> str:
    exact = f"the paper's model (exactly {gap.exact:.1%} there)"
    if math.isnan(found.measured.low):
        return "That is too little data to tell a difference from chance."
    if math.isnan(gap.total):
        return ""
    if not (name := gap.largest):
        return f"No single part of the gap to {exact} stands out from chance."
    sized = {n: f"{PARTS[n][0]} ({100 * change:+.1f} points)" for n, change in gap.parts.items()}
    rival = max(gap.noise, abs(gap.parts[name]) - gap.noise)
    ties = [sized[n] for n, change in gap.parts.items() if n != name and abs(change) > rival]
    tie = f" Close behind: {' and '.join(ties)}." if ties else ""
    return f"The largest part of the gap to {exact} is {sized[name]}: {gap.meaning(name)}.{tie}"
