"""What `sumo-evcc plan` costs, as multiples of one `sumo-evcc run` of the same scenario.

The candidates are spots at even steps along the roads that have traffic. Times are those of whole
commands, reports included. Memory is the most that the command and its workers held at one time.
"""

import argparse
import json
import resource
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
import pandas as pd
import psutil

from sumo_evcc import Result
from sumo_evcc.rsus import placement

# By the number of candidates: the most runs' time, and the most megabytes.
LIMITS = {200: (5, 2000), 2000: (50, 2000)}
SAMPLING_SECONDS = 0.5
SHIFT_METRES = 10


class Cost(NamedTuple):
    wall_seconds: float
    cpu_seconds: float
    megabytes: float


def cost_of(*arguments):
    """Run a command of ours, and watch its processes."""

    def cpu_seconds():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    cpu_before, start, peak = cpu_seconds(), time.perf_counter(), 0
    command = [sys.executable, "-m", "sumo_evcc", *map(str, arguments)]
    process = psutil.Popen(command, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(SAMPLING_SECONDS)
    if process.returncode:
        sys.exit(f"Failed: {' '.join(command)}")
    return Cost(time.perf_counter() - start, cpu_seconds() - cpu_before, peak / 1e6)


def write_candidates(road_map, count, file):
    points = placement.spots(road_map)[0]
    chosen = points[np.linspace(0, len(points) - 1, count).astype(int)]
    # A small map has fewer spots than are wanted, so no two may fall on the same place.
    chosen = chosen + np.random.default_rng(1).uniform(-SHIFT_METRES, SHIFT_METRES, chosen.shape)
    pd.DataFrame(chosen.round(2), columns=["x", "y"]).to_csv(file, index=False)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", nargs="?", default="berlin", help="a scenario (default: berlin)")
    parser.add_argument("--rsus", type=int, default=10)
    parser.add_argument("--candidates", type=int, nargs="+", default=list(LIMITS))
    options = parser.parse_args()
    too_costly = False
    with TemporaryDirectory() as name:
        folder, shared = Path(name), (options.source, "--rsus", options.rsus)
        run = cost_of("run", *shared, "-o", folder / "run")
        print(f"run: {run.wall_seconds:.1f} s, {run.cpu_seconds:.1f} s CPU, {run.megabytes:.0f} MB")
        road_map = Result.load(folder / "run").trace.road_map
        for count in options.candidates:
            write_candidates(road_map, count, file := folder / f"{count}.csv")
            plan = cost_of("plan", *shared, "--candidates", file, "-o", folder / str(count))
            figures = json.loads((folder / str(count) / "plan.json").read_text())["plan"]
            wall, cpu = plan.wall_seconds / run.wall_seconds, plan.cpu_seconds / run.cpu_seconds
            print(
                f"plan, {count} candidates: {wall:.1f} runs of time, {cpu:.1f} runs of CPU, "
                f"{plan.megabytes:.0f} MB; held-out ratio {figures['held_out']:.3f}",
                flush=True,
            )
            most_runs, most_megabytes = LIMITS.get(count, (np.inf, np.inf))
            too_costly |= max(wall, cpu) > most_runs or plan.megabytes > most_megabytes
    sys.exit("A plan cost more than its limit." if too_costly else 0)


if __name__ == "__main__":
    main()
