"""How far the analysis can be trusted. The output is Markdown.

python benchmarks/calibration.py
    The tests, the intervals and the gap, on traffic of known law.
python benchmarks/calibration.py --held-out [SOURCE …]
    `calibrated` against other seeds than it was fitted to: on the bundled scenarios, and on any
    further scenario files or SUMO configs. Given again, it uses the runs that it has stored.
python benchmarks/calibration.py RUN [RUN …]
    `calibrated` against the run that it was fitted to, and against its second half.
"""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc import Result, Scenario, replay, theory
from sumo_evcc import run as simulate
from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.synthetic import Synthetic
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.intervals import paired_difference, rates, violation_ratio
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.run_length import RunLength
from sumo_evcc.analysis.validation.validate import judge
from sumo_evcc.core.trace import Trace
from sumo_evcc.scenario.bundled import SCENARIOS

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from analysis import traces

Row = dict[str, object]
TRUE_PVE: dict[str, Callable[[int], Trace]] = {
    "coming and going": traces.traffic,
    "a fleet per round": traces.fresh_fleets,
}
STAY_SECONDS = (900, 300, 150, 75)  # mean stays, in runs of 3,000 s
DEADLINE_FACTORS = (0.5, 1, 2)  # of a scenario's own deadline
TASK_FACTORS = (1 / 3, 1)  # of its own number of tasks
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
    verdicts = pd.DataFrame(judge(run) for run in runs)
    shares = verdicts.map(lambda found: found["verdict"] == "fails").mean()
    return {f"`{name}`": f"{share:.1%}" for name, share in shares.items()}


def coverage(make: Callable[[int], Trace], seeds: int, exact: float | None) -> Row:
    """How often each interval holds the truth. Where none is known, it is the mean of the seeds."""
    rows, too_short = [], []
    for seed in range(seeds):
        run = traces.observe(trace := make(seed), seed)
        history = run.history
        too_short.append(RunLength.of(history).too_short)
        other = traces.observe(trace, seed, tasks=traces.TASKS | {"policy": "random"})
        (rate, at_each), first = rates(history), trace.rsus["rsu"][0]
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
    return covered | {"said to be too short": f"{np.mean(too_short):.1%}"}


def intervals(seeds: int) -> str:
    """The coverage with a fresh fleet for each round, and with ever shorter stays."""
    model = theory.Model(traces.VEHICLES, traces.RATE, traces.RSUS, traces.TASKS["count"])
    exact = theory.exact(model, traces.TASKS["deadline"])
    rows = [{"traffic": "a fleet per round"} | coverage(traces.fresh_fleets, seeds, exact)]
    for stay in STAY_SECONDS:
        make = partial(traces.traffic, stay=stay)
        rows.append({"traffic": f"stays of {stay} s"} | coverage(make, seeds, None))
    return markdown(rows)


def gap_parts(make: Callable[[int], Trace], seeds: int) -> Row:
    """Each part's mean and standard deviation, and how often any is named the largest."""
    gaps = [Gap.of(ViolationEstimates(traces.observe(make(seed), seed))) for seed in range(seeds)]
    parts = pd.DataFrame(gap.parts for gap in gaps)
    row = {f"`{name}`": f"{part.mean():+.3f} ± {part.std():.3f}" for name, part in parts.items()}
    return row | {"a part is named": f"{np.mean([bool(gap.largest) for gap in gaps]):.1%}"}


def study(seeds: int) -> Iterator[str]:
    """The three tables on traffic of known law."""
    few = max(2, seeds // 10)
    sizes = f"in {seeds} seeds of PV-E and {few} of the rest"
    rows = [{"traffic": name} | failures(make, seeds) for name, make in TRUE_PVE.items()]
    for fault in traces.BROKEN.values():
        rows.append(named(fault) | failures(partial(traces.traffic, **fault), few))
    yield f'Verdicts of "fails", {sizes}\n\n{markdown(rows)}'

    yield f"Intervals that hold the truth, in {2 * seeds} seeds\n\n{intervals(2 * seeds)}"

    rows = [{"traffic": "a fleet per round"} | gap_parts(traces.fresh_fleets, seeds)]
    for fault in ({"busy": 4}, {"shape": 8}, {"wave": 60}):
        rows.append(named(fault) | gap_parts(partial(traces.traffic, stay=None, **fault), few))
    yield f"Parts of the gap, {sizes}\n\n{markdown(rows)}"


def named(fault: dict[str, object]) -> Row:
    """The first cell of the row for traffic with this fault."""
    return {"traffic": ", ".join(FAULTS[key].format(value) for key, value in fault.items())}


def held_out(sources: dict[str, Scenario], seeds: int, folder: Path) -> str:
    """Fit the model to each seed in turn, and set it against the mean of the other seeds."""
    rows = []
    for (name, scenario), seed in product(sources.items(), range(1, seeds + 1)):
        if not (stored := folder / f"{name}-{seed}").exists():
            # The first run keeps the scenario's own seed, unless a later run has that one.
            is_own = seed == 1 and scenario.seed not in range(2, seeds + 1)
            seeded = scenario if is_own else scenario.replace({"seed": seed})
            simulate(seeded).save(stored, report=False)
        rows += [{"scenario": name, "seed": seed} | row for row in settings_of(Result.load(stored))]
    fits = pd.DataFrame(rows).eval("variance = margin ** 2")

    same_setting = fits.groupby(["scenario", "deadline_factor", "task_factor"])
    figures = fits[["measured", "variance"]]
    others = (same_setting[list(figures)].transform("sum") - figures) / (seeds - 1)
    fits["held_out"] = others["measured"]
    fits["sampling_error"] = np.sqrt(others["variance"] / (seeds - 1))
    fits.drop(columns="variance").to_csv(folder / "held-out.csv", index=False)

    groups = [*fits.groupby("scenario", sort=False), ("all", fits)]
    return markdown([{"scenario": name} | errors(group) for name, group in groups])


def settings_of(result: Result) -> Iterator[Row]:
    """One seed's traffic with several deadlines and numbers of tasks: measured and predicted."""
    tasks = result.scenario.tasks
    for deadline_factor, task_factor in product(DEADLINE_FACTORS, TASK_FACTORS):
        changes = {
            "tasks.deadline": deadline_factor * tasks.deadline,
            "tasks.count": max(1, round(task_factor * tasks.count)),
        }
        run = replay(result, changes, policy="beta").analysis.run.ideal
        measured, model = violation_ratio(run.tasks), Synthetic(run)
        yield {
            "deadline_factor": deadline_factor,
            "task_factor": task_factor,
            "measured": measured.value,
            "margin": np.ptp(measured.interval) / 2,
            "calibrated": model.calibrated,
            "without_platoons": model.real_returns,
        }


def errors(fits: pd.DataFrame) -> Row:
    """The errors of `calibrated`, beside those of a simpler model and of the fitted run itself."""
    error = fits[["calibrated", "without_platoons", "measured"]].sub(fits["held_out"], axis=0)
    beyond = error.abs().sub(fits["sampling_error"], axis=0).clip(lower=0).max()
    mean, size, largest = error.mean(), error.abs().mean(), error.abs().max()
    return {
        "mean error": f"{mean['calibrated']:+.3f}",
        "mean size": f"{size['calibrated']:.3f}",
        "largest": f"{largest['calibrated']:.3f}",
        "beyond sampling error": f"{beyond['calibrated']:.3f}",
        "without platoons: mean error": f"{mean['without_platoons']:+.3f}",
        "its mean size": f"{size['without_platoons']:.3f}",
        "its largest": f"{largest['without_platoons']:.3f}",
        "the run itself: mean size": f"{size['measured']:.3f}",
    }


def prediction(folder: Path) -> Row:
    """`calibrated` beside the run that it was fitted to, and beside a half that it has not seen."""
    run = Result.load(folder).analysis.run.ideal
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
    link = replace(run.link, table=run.meetings[run.meetings["time"] <= end], end=end)
    return ObservedRun(run.scenario, trace, link, tasks[due <= end])


def markdown(rows: list[Row]) -> str:
    """A table whose headings are the keys of the first row."""

    def line(cells: Iterable[object]) -> str:
        return f"| {' | '.join(map(str, cells))} |\n"

    return line(rows[0]) + "|---" * len(rows[0]) + "|\n" + "".join(line(r.values()) for r in rows)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("runs", nargs="*", type=Path, metavar="RUN", help="run folders")
    parser.add_argument("--held-out", nargs="*", type=Path, metavar="SOURCE")
    parser.add_argument("--seeds", type=int, help="default: 200, or 3 with --held-out")
    parser.add_argument("-o", "--output", type=Path, default=Path("runs/calibration"))
    options = parser.parse_args()
    if options.seeds is not None and options.seeds < 2:
        parser.error("--seeds must be 2 or more")
    if options.held_out is not None:
        sources = {name: Scenario.load(name) for name in SCENARIOS}
        for path in options.held_out:
            if path.stem in sources:
                parser.error(f"{path}: there is already a scenario called {path.stem}")
            sources[path.stem] = Scenario.load(path)
        print(held_out(sources, options.seeds or 3, options.output))
    elif options.runs:
        print(markdown([prediction(folder) for folder in options.runs]))
    else:
        for part in study(options.seeds or 200):
            print(part, flush=True)


if __name__ == "__main__":
    main()
