"""Every built-in policy on the same meetings: the tables of docs/background/policies.md.

    python benchmarks/policies.py               grid and berlin, then PV-E
    python benchmarks/policies.py SOURCE …      these scenarios or SUMO configs instead

The output is Markdown.
"""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd

from sumo_evcc import Result, Scenario, replay, run
from sumo_evcc.analysis.comparison.clairvoyant import unavoidable_misses
from sumo_evcc.analysis.intervals import student_quantile
from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.theory.mdp import exact_mdp
from sumo_evcc.theory.model import Model, TooLarge

SEEDS = range(1, 6)  # the policies were tuned on 101 and 102
VARIANTS: dict[str, dict[str, object]] = {
    "as it is": {},
    "5 tasks": {"tasks.count": 5},
    "20 tasks": {"tasks.count": 20},
    "120 s deadline": {"tasks.deadline": 120},
    "slow and lossy": {"compute.time": 20, "backhaul.delay": 10, "link.success": 0.7},
}
RSUS, RATE = 10, 0.002
# The fleet, the tasks of a round by their deadline, the seconds between rounds, and those in all.
PVE: list[tuple[int, dict[int, int], int, int]] = [
    (40, {80: 3}, 80, 16_000),
    (500, {80: 50}, 80, 1_600),
    (30, {30: 1, 90: 1}, 90, 36_000),
    (60, {20: 1, 60: 2}, 60, 15_000),
    (20, {40: 1, 80: 1, 160: 1}, 160, 40_000),
    (500, {40: 25, 100: 25}, 100, 1_500),
    (500, {60: 25, 160: 25}, 160, 1_600),
    (500, {20: 10, 200: 100}, 200, 1_600),
    (100, {30: 1, 90: 1}, 20, 3_000),
]


def traffic(source: str, seed: int, keep: Path | None) -> Result:
    """BETA's run, with route estimates."""
    folder = keep / f"{Path(source).stem}-{seed}" if keep else None
    if folder and folder.exists():
        return Result.load(folder)
    scenario = Scenario.load(source).replace({"seed": seed, "traffic.route_estimates": True})
    result = run(scenario, policy="beta")
    if folder:
        result.save(folder, report=False)
    return result


def violations(
    runs: Iterable[Result], policies: Iterable[str], changes: dict[str, object] | None = None
) -> pd.DataFrame:
    """A row for each seed, and a column for each policy and for the floor."""
    rows = []
    for source in runs:
        results = {policy: replay(source, changes, policy=policy) for policy in policies}
        beta = results["beta"]
        row = {policy: 1 - result.tasks["on_time"].mean() for policy, result in results.items()}
        if not beta.scenario.traffic.pve:
            observed = beta.analysis.run
            row["floor"] = unavoidable_misses(observed).sum() / len(beta.tasks)
        rows.append(row)
    return pd.DataFrame(rows)


def paired(differences: pd.Series) -> str:
    """The mean over seeds, and half of its 95% interval."""
    half = student_quantile(len(differences)) * differences.sem()
    return f"{differences.mean():+.4f} ± {half:.4f}"


def show(*cells: object) -> None:
    print("|", " | ".join(f"{c:.3f}" if isinstance(c, float) else str(c) for c in cells), "|")


def head(*names: str) -> None:
    print()
    show(*names)
    print("|---" * len(names) + "|")


def on_roads(sources: Sequence[str], keep: Path | None) -> None:
    runs = {Path(s).stem: [traffic(s, seed, keep) for seed in SEEDS] for s in sources}
    means = pd.DataFrame({name: violations(own, BUILT_IN).mean() for name, own in runs.items()})
    head("policy", *runs)
    for row in means.itertuples():
        show(*row)
    head("traffic", "setting", "beta", "floor", "utility − beta", "route − beta", "closed")
    for name, own in runs.items():
        for variant, changes in VARIANTS.items():
            found = violations(own, ("beta", "utility", "route"), changes)
            beta, route, floor = found[["beta", "route", "floor"]].mean()
            closed = f"{(beta - route) / (beta - floor):.0%}" if beta - floor >= 0.01 else "–"
            gains = (paired(found[policy] - found["beta"]) for policy in ("utility", "route"))
            show(name, variant, beta, floor, *gains, closed)


def under_pve() -> None:
    rivals = ("beta", "earliest-deadline")
    columns = (*rivals, "utility", "optimum", *(f"utility − {rival}" for rival in rivals))
    head("vehicles", "tasks × deadline", "interval", *columns)
    for vehicles, counts, interval, end in PVE:
        classes = {str(due): {"count": count, "deadline": due} for due, count in counts.items()}
        scenario = Scenario(
            traffic={"pve": {"vehicles": vehicles, "rate": RATE, "fixed_fleet": True}, "end": end},
            rsus={"count": RSUS},
            tasks={"classes": classes, "interval": interval},
        )
        runs = (run(scenario.replace({"seed": seed})) for seed in SEEDS)
        found = violations(runs, (*rivals, "utility"))
        show(
            vehicles,
            ", ".join(f"{count} × {due} s" for due, count in counts.items()),
            f"{interval} s",
            *found.mean(),
            optimum(vehicles, counts) if interval >= max(counts) else "–",
            *(paired(found["utility"] - found[rival]) for rival in rivals),
        )


def optimum(vehicles: int, counts: dict[int, int]) -> float | str:
    deadlines = [due for due, count in counts.items() for _ in range(count)]
    try:
        return exact_mdp(Model(vehicles, RATE, RSUS, len(deadlines), fixed_fleet=True), deadlines)
    except TooLarge:
        return "–"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("sources", nargs="*", metavar="SOURCE")
    parser.add_argument("--keep", type=Path, help="store the runs here, and use those it has")
    arguments = parser.parse_args()
    on_roads(arguments.sources or ("grid", "berlin"), arguments.keep)
    if not arguments.sources:
        under_pve()
