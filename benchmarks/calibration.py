"""How far the analysis can be trusted.

    python benchmarks/calibration.py              the tests and intervals, on traffic of known law
    python benchmarks/calibration.py RUN [RUN …]  the calibrated prediction, on these run folders

The output is Markdown.
"""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc import Result, theory
from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.intervals import paired_difference, rates, violation_ratio
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.analysis.validation.validate import judge
from sumo_evcc.core.trace import Trace

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from analysis import traces

Row = dict[str, object]
TRUE_PVE: dict[str, Callable[[int], Trace]] = {
    "coming and going": traces.traffic,
    "a fleet per round": traces.fresh_fleets,
}
FAULTS = {
    "pair_shape": "gamma gaps with each RSU, shape {}",
    "shape": "gamma returns, shape {}",
    "platoon": "platoons of {}",
    "fixed_fleet": "a fixed fleet",
    "busy": "one RSU {} times as busy",
    "eager": "half the vehicles {} times as often",
    "wave": "RSUs take turns of {} s",
}


def failures(make: Callable[[int], Trace], seeds: int) -> Row:
    """How often each test says "fails"."""
    runs = (traces.observe(make(seed), seed) for seed in range(seeds))
    verdicts = pd.DataFrame(judge(run, MeetingHistory.of(run)) for run in runs)
    shares = verdicts.map(lambda found: found["verdict"] == "fails").mean()
    return {f"`{name}`": f"{share:.1%}" for name, share in shares.items()}


def coverage(make: Callable[[int], Trace], seeds: int, exact: float | None) -> Row:
    """How often each interval holds the truth. Where none is known, it is the mean of the seeds."""
    rows = []
    for seed in range(seeds):
        run = traces.observe(trace := make(seed), seed)
        other = traces.observe(trace, seed, tasks=traces.TASKS | {"policy": "random"})
        (rate, at_each), first = rates(MeetingHistory.of(run)), trace.rsus["rsu"][0]
        rows.append(
            {
                "rate": rate,
                "one RSU's rate": at_each[0],
                "violation ratio": violation_ratio(run.tasks),
                "one RSU's ratio": violation_ratio(run.tasks[run.tasks["rsu"] == first]),
                "`random` − BETA": paired_difference(other.tasks, run.tasks),
            }
        )
    covered = {}
    for name, truth in zip(rows[0], (traces.RATE, traces.RATE, exact, exact, None), strict=True):
        value, low, high = np.transpose([row[name] for row in rows])
        truth = truth or value.mean()
        covered[name] = f"{np.mean((low <= truth) & (truth <= high)):.1%}"
    return covered


def gap_parts(make: Callable[[int], Trace], seeds: int) -> Row:
    """Each part's mean and standard deviation, and how often any is named the largest."""
    gaps = [Gap.of(ViolationEstimates(traces.observe(make(seed), seed))) for seed in range(seeds)]
    parts = pd.DataFrame(gap.parts for gap in gaps)
    row = {f"`{name}`": f"{part.mean():+.3f} ± {part.std():.3f}" for name, part in parts.items()}
    return row | {"a part is named": f"{np.mean([bool(gap.largest) for gap in gaps]):.1%}"}


def study(seeds: int) -> Iterator[str]:
    few = max(2, seeds // 10)
    sizes = f"in {seeds} seeds of PV-E and {few} of the rest"
    rows = [{"traffic": name} | failures(make, seeds) for name, make in TRUE_PVE.items()]
    for fault in traces.BROKEN.values():
        rows.append(named(fault) | failures(partial(traces.traffic, **fault), few))
    yield f'Verdicts of "fails", {sizes}\n\n{markdown(rows)}'

    model = theory.Model(traces.VEHICLES, traces.RATE, traces.RSUS, traces.TASKS["count"])
    exact = theory.exact(model, traces.TASKS["deadline"])
    rows = [
        {"traffic": name} | coverage(make, seeds, exact if make is traces.fresh_fleets else None)
        for name, make in (TRUE_PVE | {"stays of 900 s": partial(traces.traffic, stay=900)}).items()
    ]
    yield f"Intervals that hold the truth, in {seeds} seeds\n\n{markdown(rows)}"

    rows = [{"traffic": "a fleet per round"} | gap_parts(traces.fresh_fleets, seeds)]
    for fault in ({"busy": 4}, {"shape": 8}, {"wave": 60}):
        rows.append(named(fault) | gap_parts(partial(traces.traffic, stay=None, **fault), few))
    yield f"Parts of the gap, {sizes}\n\n{markdown(rows)}"


def named(fault: dict[str, object]) -> Row:
    return {"traffic": ", ".join(FAULTS[key].format(value) for key, value in fault.items())}


def prediction(folder: Path) -> Row:
    """`calibrated` beside the run that it was fitted to, and beside a half that it has not seen."""
    run = Result.load(folder).analysis.run
    whole = ViolationEstimates(run)
    releases = np.unique(run.tasks["release"])
    middle = releases[len(releases) // 2]
    first = ViolationEstimates(until(run, middle))
    second = violation_ratio(run.tasks[run.tasks["release"] >= middle])
    return {
        "run": folder.name,
        "Theorem 2": f"{whole.bound:.3f}",
        "measured": f"{whole.measured.value:.3f} ± {np.ptp(whole.measured.interval) / 2:.3f}",
        "`calibrated`": f"{whole.calibrated:.3f}",
        "miss": f"{whole.calibrated - whole.measured.value:+.3f}",
        "`arrival_pattern`": f"{Gap.of(whole).parts['arrival_pattern']:+.3f}",
        "first half": f"{first.measured.value:.3f}",
        "its `calibrated`": f"{first.calibrated:.3f}",
        "second half": f"{second.value:.3f} ± {np.ptp(second.interval) / 2:.3f}",
        "miss ahead": f"{first.calibrated - second.value:+.3f}",
    }


def until(run: ObservedRun, end: float) -> ObservedRun:
    """The run as if it had been stopped at `end`."""
    contacts, tasks = run.trace.contacts, run.tasks
    trace = replace(run.trace, contacts=contacts[contacts["enter"] <= end], end=end)
    due = (tasks["release"] + run.scenario.tasks.longest_deadline).round(3)
    return ObservedRun(
        run.scenario, trace, run.meetings[run.meetings["time"] <= end], tasks[due <= end]
    )


def markdown(rows: list[Row]) -> str:
    def line(cells: Iterable[object]) -> str:
        return f"| {' | '.join(map(str, cells))} |\n"

    return line(rows[0]) + "|---" * len(rows[0]) + "|\n" + "".join(line(r.values()) for r in rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="How far the analysis can be trusted.")
    parser.add_argument("runs", nargs="*", type=Path, help="run folders")
    parser.add_argument("--seeds", type=int, default=200)
    options = parser.parse_args()
    if options.runs:
        print(markdown([prediction(folder) for folder in options.runs]))
    else:
        for part in study(options.seeds):
            print(part, flush=True)
