"""Every built-in policy on the same meetings: the tables of docs/background/policies.md.

    python benchmarks/policies.py               berlin, then PV-E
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

SEEDS, PVE_SEEDS = range(1, 4), range(1, 6)  # the policies were tuned on 101 and 102
BEST_LINK = f"{Path(__file__).parents[1]}/examples/own_policy.py:BestLink"
SHARED: dict[str, object] = {"tasks.size": 2, "tasks.result_size": 0.2, "link.tasks_per_visit": 3}
CLOUDS = {  # each with the policies to try
    "ideal channel": ({}, [*BUILT_IN]),
    "rate by signal": (SHARED, ["beta", BEST_LINK, "utility", "contextual", "route"]),
    "5.11 Mbit/s": (
        SHARED | {"link.channel": "shared", "link.data_rate": 5.11},
        ["beta", "no-replication", "contextual"],
    ),
}
RSUS, RATE = 10, 0.002
# The fleet, the tasks of a round by their deadline, the seconds between rounds, and those in all.
PVE: list[tuple[int, dict[int, int], int, int]] = [
    (40, {80: 3}, 80, 16_000),
    (30, {30: 1, 90: 1}, 90, 36_000),
    (20, {40: 1, 80: 1, 160: 1}, 160, 40_000),
    (500, {60: 25, 160: 25}, 160, 1_600),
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
        if not beta.scenario.traffic.pve and beta.scenario.channel == "ideal":
            observed = beta.analysis.run
            row["floor"] = unavoidable_misses(observed).sum() / len(beta.tasks)
        rows.append(row)
    return pd.DataFrame(rows)


def paired(differences: pd.Series) -> str:
    """The mean over seeds, and half of its 95% interval."""
    half = student_quantile(len(differences)) * differences.sem()
    return f"{differences.mean():+.3f} ± {half:.3f}"


def show(*cells: object) -> None:
    print("|", " | ".join(f"{c:.3f}" if isinstance(c, float) else str(c) for c in cells), "|")


def head(*names: str) -> None:
    print()
    show(*names)
    print("|---" * len(names) + "|")


def on_roads(sources: Sequence[str], keep: Path | None) -> None:
    runs = {Path(s).stem: [traffic(s, seed, keep) for seed in SEEDS] for s in sources}
    for cloud, (changes, policies) in CLOUDS.items():
        found = {name: violations(seeds, policies, changes) for name, seeds in runs.items()}
        head(cloud, *runs)
        for policy, *means in pd.DataFrame({n: it.mean() for n, it in found.items()}).itertuples():
            show(policy.rpartition(":")[2], *means)
        show("contextual − beta", *(paired(it["contextual"] - it["beta"]) for it in found.values()))


def under_pve() -> None:
    rivals = ("beta", "earliest-deadline")
    columns = (*rivals, "utility", "contextual", "optimum")
    head("vehicles", "tasks × deadline", "interval", *columns)
    for vehicles, counts, interval, end in PVE:
        classes = {str(due): {"count": count, "deadline": due} for due, count in counts.items()}
        scenario = Scenario(
            traffic={"pve": {"vehicles": vehicles, "rate": RATE, "fixed_fleet": True}, "end": end},
            rsus={"count": RSUS},
            tasks={"classes": classes, "interval": interval},
        )
        runs = (run(scenario.replace({"seed": seed})) for seed in PVE_SEEDS)
        found = violations(runs, (*rivals, "utility", "contextual"))
        show(
            vehicles,
            ", ".join(f"{count} × {due} s" for due, count in counts.items()),
            f"{interval} s",
            *found.mean(),
            optimum(vehicles, counts) if interval >= max(counts) else "–",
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
    on_roads(arguments.sources or ["berlin"], arguments.keep)
    if not arguments.sources:
        under_pve()
