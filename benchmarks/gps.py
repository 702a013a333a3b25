"""What sparse fixes do to the results, and how fast a large GPS trace loads.

    python benchmarks/gps.py thinning berlin   # or any scenario, SUMO config or run folder
    python benchmarks/gps.py thinning city --radii 100 400 800 1600 --deadlines 120 600 1800
    python benchmarks/gps.py loading

docs/guides/gps-traces.md and docs/reference/positions.md have the figures.
"""

import argparse
import multiprocessing
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pandas as pd
import sumolib

import sumo_evcc
from sumo_evcc import Result, Scenario
from sumo_evcc.traffic.positions import reader

PERIODS = (5, 15, 60, 120)  # seconds
RSUS = 4  # few enough that the widest zones don't overlap
FILES = 500
# The delimiter and the columns of Beijing's T-Drive, and of San Francisco's cabs.
SHAPES = {"dates": (",", "id,time,lon,lat"), "numbers": (" ", "lat,lon,-,time")}
WEEK_BEGIN = 1_202_000_400  # Unix time


def thinned(tracks: pd.DataFrame, period: int) -> pd.DataFrame:
    """Each vehicle's position every `period` seconds, from a moment of its own."""
    vehicle, names = pd.factorize(tracks["vehicle"])
    phase = np.random.default_rng(period).integers(period, size=len(names))
    return tracks[(tracks["time"] - phase[vehicle]) % period == 0]


def city(folder: Path) -> Scenario:
    """Three hours of 200 cars in a grid of 8 by 8 km, which has room for wide zones."""
    grid = ["--grid", "--grid.number", "21", "--grid.length", "400", "--no-turnarounds"]
    network = folder / "city.net.xml"
    subprocess.run([sumolib.checkBinary("netgenerate"), *grid, "-o", network], check=True)
    return Scenario(traffic={"network": network, "density": 0.3, "warmup": 300, "end": 11_100})


def compare(
    source: str, radii: list[int], deadlines: list[int], folder: Path
) -> Iterator[dict[str, Any]]:
    """For each radius and period: how a run on thinned tracks differs from the true run."""
    if Path(source, "summary.json").is_file():
        whole = Result.load(source)
    else:
        whole = sumo_evcc.run(city(folder) if source == "city" else source)
    whole = sumo_evcc.replay(whole, {"rsus.count": RSUS, "rsus.radius": max(radii)})
    sites, tracks = folder / "sites.csv", whole.tracks
    assert tracks is not None
    whole.trace.rsus[["rsu", "x", "y"]].to_csv(sites, index=False)
    tracks = tracks[tracks["vehicle"].isin(whole.vehicles["vehicle"])]
    sparse = {}
    for period in PERIODS:
        thinned(tracks, period).to_csv(path := folder / f"{period}.csv", index=False)
        traffic = {"fcd": path, "warmup": whole.scenario.traffic.warmup, "end": whole.trace.end}
        sparse[period] = sumo_evcc.run(Scenario(traffic=traffic, rsus={"file": sites}))
    for radius in radii:
        layout = {"rsus.file": sites, "rsus.radius": radius}
        truth = sumo_evcc.replay(whole, layout)
        loads = {deadline: half_load(truth, deadline) for deadline in deadlines}
        ratios = {deadline: violation(truth, load) for deadline, load in loads.items()}
        for period, result in sparse.items():
            run = sumo_evcc.replay(result, layout)
            verdicts = (
                check["verdict"] != truth.summary["assumptions"][name]["verdict"]
                for name, check in run.summary["assumptions"].items()
            )
            yield {
                "traffic": Path(source).stem,
                "period": period,
                "stride": round(run.trace.recording["stride"]),
                "radius": radius,
                "rate": run.summary["meetings"]["rate"] / truth.summary["meetings"]["rate"] - 1,
                "verdicts changed": sum(verdicts),
            } | {
                f"{name} {deadline} s": value
                for deadline, load in loads.items()
                for name, value in (
                    ("true", ratios[deadline]),
                    ("error", violation(run, load) - ratios[deadline]),
                )
            }


def half_load(truth: Result, deadline: float) -> dict[str, float]:
    """Half as many tasks as an RSU has meetings in a deadline, so that some are missed."""
    meetings = len(truth.contacts) / RSUS / (truth.trace.end - truth.trace.begin) * deadline
    return {"tasks.deadline": deadline, "tasks.count": max(1, round(meetings / 2))}


def violation(result: Result, load: dict[str, float]) -> float:
    """The share of tasks that are missed under this load."""
    return 1 - float(sumo_evcc.replay(result, load).tasks["on_time"].mean())


def write_taxis(folder: Path, fixes: int, shape: str) -> None:
    """A week of taxis that wander through a city, with 0.1% strays."""
    draws, count = np.random.default_rng(0), fixes // FILES
    for taxi in range(FILES):
        seconds = WEEK_BEGIN + draws.integers(20, 41, count).cumsum()
        wander = draws.normal(0, 0.002, (count, 2)).cumsum(axis=0)
        degrees = np.array([116.3, 39.8]) + np.abs(wander % 0.4 - 0.2)
        degrees[draws.random(count) < 0.001] += 1
        times = np.datetime_as_string(seconds.astype("M8[s]")) if shape == "dates" else seconds
        rows = zip(times.tolist(), *degrees.T.tolist(), strict=True)
        if shape == "dates":
            lines = [f"{taxi},{time},{lon:.5f},{lat:.5f}\n" for time, lon, lat in rows]
        else:
            lines = [f"{lat:.5f} {lon:.5f} 1 {time}\n" for time, lon, lat in rows][::-1]
        (folder / f"{taxi}.txt").write_text("".join(lines).replace("T", " "))


def read_with_pandas(folder: Path, shape: str, stretch: dict[str, int]) -> int:
    """The baseline. It leaves dates as text, and keeps only one file at a time."""
    return sum(len(pd.read_csv(p, sep=SHAPES[shape][0], header=None)) for p in folder.iterdir())


def read_as_traffic(folder: Path, shape: str, stretch: dict[str, int]) -> int:
    """Everything from the files to the stored tracks and the map."""
    traffic = {"fcd": folder, "columns": SHAPES[shape][1], **stretch}
    return int(reader.read(Scenario(traffic=traffic)).recording["fixes"])


def cost(read: Callable[..., int], *arguments: object) -> dict[str, float]:
    """The CPU time of a reading, and the peak memory of this process."""
    start = time.process_time()
    fixes = read(*arguments)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
    return {"fixes": fixes, "seconds": time.process_time() - start, "MB": round(megabytes)}


def loading(folder: Path, fixes: int, shape: str) -> pd.DataFrame:
    """Each way of reading, in a process of its own."""
    folder.mkdir(parents=True, exist_ok=True)
    if not any(folder.iterdir()):
        write_taxis(folder, fixes, shape)
    four_hours = {"begin": WEEK_BEGIN + 86_400, "end": WEEK_BEGIN + 86_400 + 4 * 3600}
    ways = {
        "pandas": (read_with_pandas, folder, shape, {}),
        "sumo-evcc": (read_as_traffic, folder, shape, {}),
        "sumo-evcc, four hours": (read_as_traffic, folder, shape, four_hours),
    }
    with ProcessPoolExecutor(
        1, multiprocessing.get_context("spawn"), max_tasks_per_child=1
    ) as pool:
        costs = pd.DataFrame([pool.submit(cost, *way).result() for way in ways.values()], [*ways])
    return costs.assign(ratio=costs["seconds"] / costs["seconds"].iloc[0])


def main() -> None:
    """Print the table that the command line asks for."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["thinning", "loading"])
    parser.add_argument("sources", nargs="*", default=["berlin"], help="the traffic to thin")
    parser.add_argument("--radii", type=int, nargs="+", default=[100, 200, 400])
    parser.add_argument("--deadlines", type=int, nargs="+", default=[80, 240, 600])
    parser.add_argument("--fixes", type=int, default=10_000_000, help="how many to load")
    parser.add_argument("--taxis", type=Path, help="a folder in which to keep the generated files")
    parser.add_argument("--shape", choices=SHAPES, default="dates", help="how times are written")
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        if options.table == "loading":
            table = loading(options.taxis or Path(scratch), options.fixes, options.shape)
        else:
            settings = options.radii, options.deadlines, Path(scratch)
            table = pd.DataFrame(row for s in options.sources for row in compare(s, *settings))
    print(table.round(3).to_string())


if __name__ == "__main__":
    main()
