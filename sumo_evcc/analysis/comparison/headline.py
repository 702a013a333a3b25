"""The comparison in words."""

import math

from sumo_evcc.analysis.comparison.gap import PARTS, Gap
from sumo_evcc.analysis.comparison.violation import ViolationEstimates


def headline(found: ViolationEstimates, gap: Gap) -> str:
    """One or two sentences: the measured ratio against Theorem 2, and why they differ."""
    ratio, low, high = found.measured
    if math.isnan(ratio):
        return "No task's deadline lies within the measured time, so there is nothing to compare."
    if not len(found.history):
        return "No vehicle met an RSU in the measured time, so every task missed its deadline."
    lead = f"{ratio:.1%} of the tasks missed their deadline"
    if not math.isnan(low):
        lead += f" (95% interval {low:.1%} to {high:.1%})"
    if found.minus_beta:
        lead += f"; with BETA, on the same meetings, {found.beta.value:.1%} would"
    if math.isnan(found.bound):
        return f"{lead}. Theorem 2 can't be evaluated without knowing when vehicles are on the map."
    return f"{lead}, {_against_the_bound(found)}. {_cause(found, gap)}".strip()


def warnings(found: ViolationEstimates) -> list[str]:
    notes = []
    if found.outside:
        notes.append(
            f"The paper's model does not cover {', '.join(found.outside)}. The theory's figures "
            "leave that out, and its effect is in the gap's remainder."
        )
    if found.minus_beta:
        notes.append(
            "The theory and the calibrated value are for BETA. "
            "The policy's difference from BETA is in the gap's remainder."
        )
    if found.run.scenario.compute.capacity:
        notes.append(
            "The clairvoyant floor leaves out compute.capacity, so it may be out of reach."
        )
    if found.model and math.isnan(found.exact):
        notes.append("This setting is too large for the exact value, so the gap is not split.")
    if len(found.run.tasks) and math.isnan(found.measured.low):
        notes.append("Too little data for a confidence interval: simulate more rounds.")
    return notes


def _against_the_bound(found: ViolationEstimates) -> str:
    bound = f"Theorem 2's bound of {found.bound:.1%}"
    if found.beta.value <= found.bound:
        return f"within {bound}"
    if found.bound_broken is None:
        return f"above {bound}"
    if not found.bound_broken:
        return f"above {bound}, but within sampling error"
    excuse = ", though it does not cover these settings" * bool(found.outside)
    return f"so {bound} is broken beyond sampling error{excuse}"


def _cause(found: ViolationEstimates, gap: Gap) -> str:
    exact = f"the model's exact value of {gap.exact:.1%}"
    if math.isnan(found.measured.low):
        return "That is too little data to tell a difference from chance."
    if math.isnan(gap.total):
        return ""
    if not (name := gap.largest):
        return f"No single part of the gap to {exact} stands out from chance."
    sized = {n: f"{PARTS[n][0]} ({100 * change:+.1f} points)" for n, change in gap.parts.items()}
    rival = max(gap.noise, abs(gap.parts[name]) - gap.noise)
    ties = [sized[n] for n, change in gap.parts.items() if n != name and abs(change) > rival]
    tie = f"; close behind: {' and '.join(ties)}" if ties else ""
    return f"The largest part of the gap to {exact} is {sized[name]}, as {gap.meaning(name)}{tie}."
