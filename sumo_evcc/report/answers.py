"""What a run's output leads with, the same in the terminal, on the page and in a notebook.

It answers three questions: how many deadlines were missed, whether the paper's bound holds, and
what would help most. A summary without the analysis, or from an earlier version, answers fewer.
"""

from collections.abc import Mapping
from html import escape
from typing import Any

from sumo_evcc.analysis.measured import MATTERS_ABOVE
from sumo_evcc.report import labels
from sumo_evcc.scenario.display import html_box, html_table

Summary = Mapping[str, Any]

# The label and the meaning of each part of the section `limits`.
LIMITS = {
    "too_few_cars": ("Too few cars", "fewer vehicles pass an RSU than it has tasks"),
    "no_way_back": ("No way back in time", "vehicles take tasks, but return no result in time"),
    "policy": ("The policy", "the vehicles that return in time don't carry all the tasks"),
    "processors": ("The processors", "replicas take time to compute, and wait for each other"),
    "visits": ("Whole visits", "the shared channel serves a vehicle for as long as it is linked"),
    "channel": ("The channel", "transfers take time, and wait for each other"),
}
# The meaning of a part that is negative.
_WINS_BACK = {
    "policy": "it makes better use of the channel or the processors than BETA",
    "processors": "results that are ready later happen to find a better way back",
    "visits": "a vehicle can get a task after its meeting, or several, unlike on the ideal channel",
    "channel": "tasks that are given later happen to find a better way back",
}
_REMEDIES = {
    "placement": "The busiest sites",
    "deadline": "Twice the deadline",
    "tasks": "About half the tasks",
    "size": "Half the task size",
    "computing": "Half the computing",
}
_GAP_CAUSES = {
    "uneven_rsus": "some RSUs are busier than others",
    "return_times": "vehicles return later than its model assumes",
    "arrival_pattern": "vehicles come in bunches",
    "remainder": "vehicles are delayed together",
}


def missed(summary: Summary) -> str:
    """The measured violation ratio and its interval, as a sentence."""
    violation = summary["violation"]
    if not violation["tasks"]:
        return "No task's deadline lies within the measured time."
    words = f"{violation['measured']:.1%} of {violation['tasks']:,} tasks missed their deadline"
    if ends := violation.get("ci95"):
        words += f" (95% interval {labels.interval(ends, '.1%')})"
    return f"{words}."


def details(summary: Summary) -> list[tuple[str, str]]:
    """A label and a sentence on the classes of tasks and on BETA, if the run has such figures."""
    violation, rows = summary["violation"], []
    if classes := summary.get("classes"):
        each = (
            f"{name} {labels.number(kind['measured'], '.1%')} (deadline {kind['deadline']:g} s)"
            for name, kind in classes.items()
        )
        rows.append(("Classes", ", ".join(each)))
    if (difference := violation.get("minus_beta")) is not None:
        words = f"The paper's policy misses {violation['beta']:.1%}. "
        words += f"This one differs by {100 * difference:+z.1f} points"
        if ends := violation["minus_beta_ci95"]:
            words += f" (95% interval {labels.interval([100 * end for end in ends], '+z.1f')})"
        rows.append(("BETA", f"{words}."))
    return rows


def bound_held(summary: Summary) -> str | None:
    """Whether Theorem 2 held, in a word or two. None for a run without the analysis or tasks."""
    violation = summary["violation"]
    if "bound" not in violation or not violation["tasks"]:
        return None
    if violation["bound"] is None:
        return "Unknown"
    if "ideal" in violation:
        return "Does not apply"
    if _ratio_of_beta(summary) <= violation["bound"]:
        return "Holds"
    return "Broken" if violation["bound_broken"] else "Can't tell"


def bound(summary: Summary) -> str:
    """The figures and the cause behind `bound_held`."""
    violation, scope, verdict = summary["violation"], summary.get("scope", {}), bound_held(summary)
    if verdict == "Unknown":
        return "Theorem 2 needs to know when vehicles are on the map."
    words = f"Theorem 2 allows {violation['bound']:.1%}"
    if "ideal" in violation:
        return (
            f"With free transfers, free computing and one task a meeting, BETA would miss "
            f"{violation['ideal']:.1%}, where {words}."
        )
    if violation.get("beta") is not None:
        words += f", and BETA misses {_ratio_of_beta(summary):.1%}"
    sentences = [f"{words}."]
    if verdict == "Holds" and scope.get("broken_elsewhere"):
        sentences.append("Some other deadlines break it.")
    elif verdict == "Can't tell":
        sentences.append("The excess may be chance.")
    elif verdict == "Broken" and scope.get("outside"):
        sentences.append(f"It does not cover {' or '.join(scope['outside'])}.")
    elif verdict == "Broken" and (cause := _cause_of_the_gap(summary)):
        sentences.append(f"Here {cause}.")
    if verdict == "Broken" and _two_moment_fits(summary):
        sentences.append(f"The two-moment bound, {violation['two_moment']:.1%}, holds.")
    return " ".join(sentences)


def model(summary: Summary) -> str:
    """What the paper's model itself gives, and how many of its assumptions fail where it counts."""
    exact, tests = summary["violation"]["exact"], summary["assumptions"].values()
    sentences = [] if exact is None else [f"The model itself gives {exact:.1%}."]
    if failing := sum(test["matters"] is True for test in tests):
        fail = "fails" if failing == 1 else "fail"
        sentences.append(f"Of its {len(tests)} assumptions, {failing} {fail} enough to matter.")
    return " ".join(sentences)


def main_cause(summary: Summary) -> str | None:
    """The largest reason for which tasks are missed, or None if none is known."""
    if _placement_is_the_cause(summary):
        return f"The RSUs' placement. {_placement(summary)}"
    if not (name := (summary.get("limits") or {}).get("largest")):
        return None
    label, meaning = LIMITS[name]
    words = f"{label} ({100 * summary['limits'][name]:.1f} points): {meaning}."
    if name != "channel" and (part := summary["limits"].get("channel", 0)) > MATTERS_ABOVE:
        words += f" The shared channel adds {100 * part:.1f} points."
    for helper, subject in (("policy", "The policy"), ("visits", "Using whole visits")):
        if (part := summary["limits"].get(helper, 0)) < -MATTERS_ABOVE:
            words += f" {subject} wins back {-100 * part:.1f} points."
    return words


def limits(summary: Summary) -> list[tuple[str, float, str]]:
    """The label, size and meaning of each reason for which tasks are missed."""
    parts = summary.get("limits") or {}
    return [
        (label, parts[name], _WINS_BACK[name] if round(parts[name], 3) < 0 else meaning)
        for name, (label, meaning) in LIMITS.items()
        if name in parts
    ]


def remedy_label(summary: Summary, name: str) -> str:
    """What the remedy with this name changes, in a few words."""
    if count := summary["remedies"][name]["changes"].get("tasks.count"):
        return f"{count:,} task{'s' * (count > 1)} a round"
    return _REMEDIES[name]


def helpful(summary: Summary) -> dict[str, Any]:
    """The remedies that lower BETA's ratio by over two points and beyond chance, the best first."""
    ranked = sorted(summary.get("remedies", {}).items(), key=lambda item: item[1]["measured"])
    return {
        name: remedy
        for name, remedy in ranked
        if remedy["measured"] < _ratio_of_beta(summary) - MATTERS_ABOVE
        and remedy["ci95"]
        and remedy["ci95"][1] < _ratio_of_beta(summary)
    }


def what_helps(summary: Summary) -> str | None:
    """The best two remedies in words. A better placement is always named, with its price."""
    ratios = {name: remedy["measured"] for name, remedy in helpful(summary).items()}
    sites = ratios.pop("placement", None) is not None and not _placement_is_the_cause(summary)
    best = [(remedy_label(summary, name), f"{ratio:.1%}") for name, ratio in ratios.items()][:2]
    sentences = [_placement(summary)] if sites else []
    if best:
        under = " under BETA" if summary["violation"].get("beta") is not None else ""
        second = "".join(f"; with {label.lower()}, {ratio}" for label, ratio in best[1:])
        sentences.insert(0, f"With {best[0][0].lower()}, {best[0][1]} miss{under}{second}.")
    return " ".join(sentences) or None


def cost(summary: Summary) -> str | None:
    """What the tasks cost, as far as the scenario says. None if that is not known."""
    figures = summary.get("cost") or {}
    if figures.get("replicas") is None:
        return None
    parts = [f"{figures['replicas']:.1f} replicas a task"]
    if figures["airtime_max"]:
        parts.append(
            f"{figures['airtime']:.0%} of the {summary['channel']} channel's airtime "
            f"({figures['airtime_max']:.0%} at the busiest RSU)"
        )
    if figures["wasted_compute"] is not None:
        parts.append(f"{figures['wasted_compute']:.0%} of the computing wasted")
    if figures["energy"] is not None:
        parts.append(f"{labels.rounded(figures['energy'])} J for each task on time")
    words = f"{'; '.join(parts)}."
    if ghz := figures["server_ghz"]:
        words += f" The cars replace a server of {labels.rounded(ghz)} GHz at each RSU."
    return words


def rows(summary: Summary) -> list[tuple[str, str]]:
    """All that follows `missed`, as labels and sentences."""
    verdict = bound_held(summary)
    found = [
        *details(summary),
        ("Paper's bound", verdict and f"{verdict}. {bound(summary)}"),
        ("Main cause", main_cause(summary)),
        ("What helps", what_helps(summary)),
        ("Cost", cost(summary)),
        ("Traffic", labels.traffic(summary, briefly=True)),
        *labels.other_sections(summary),
    ]
    return [(label, words) for label, words in found if words]


def warnings(summary: Summary) -> list[str]:
    """The warnings that bear on these answers, which leaves out those on other formulas."""
    notes = summary.get("scope", {}).get("notes", ())
    return [warning for warning in summary["warnings"] if warning not in notes]


def notebook_html(summary: Summary, policy: str) -> str:
    """How the result of the policy with this name shows in a notebook."""
    remarks = (f"<p>Warning: {escape(warning)}</p>" for warning in warnings(summary))
    lead = f"<p>{escape(missed(summary))}</p>"
    return html_box(f"Result of {policy}", lead, html_table(rows(summary)), *remarks)


def _ratio_of_beta(summary: Summary) -> float:
    violation = summary["violation"]
    return violation["measured"] if violation.get("beta") is None else violation["beta"]


def _placement_is_the_cause(summary: Summary) -> bool:
    """Whether other sites alone would save at least half of the tasks that are missed."""
    if not (remedy := helpful(summary).get("placement")):
        return False
    return _ratio_of_beta(summary) - remedy["measured"] >= summary["violation"]["measured"] / 2


def _placement(summary: Summary) -> str:
    remedy = summary["remedies"]["placement"]
    under = " under BETA" if summary["violation"].get("beta") is not None else ""
    words = f"With rsus.placement=busiest, {remedy['measured']:.1%} miss{under}"
    if remedy["reached"] is not None and remedy["reached"] < remedy["reached_before"] - 0.01:
        words += (
            f", but a round reaches {remedy['reached']:.0%} of the vehicles instead of "
            f"{remedy['reached_before']:.0%}"
        )
    return f"{words}."


def _cause_of_the_gap(summary: Summary) -> str | None:
    """The trait of the traffic that raises BETA's ratio most, unless even that may be chance."""
    gap, detail = summary["gap"], summary["gap_detail"]
    if None in (gap["remainder"], detail["noise"]):
        return None
    parts = {name: gap[name] for name in _GAP_CAUSES}
    parts["remainder"] -= detail["policy"]
    name = max(parts, key=parts.__getitem__)
    return _GAP_CAUSES[name] if parts[name] > detail["noise"] else None


def _two_moment_fits(summary: Summary) -> bool:
    """The findings support it only for a deadline below the mean return time, and if it holds."""
    two_moment = summary["violation"].get("two_moment")
    is_short = summary.get("scope", {}).get("short_deadline")
    return bool(is_short and two_moment is not None and _ratio_of_beta(summary) <= two_moment)
