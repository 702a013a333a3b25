"""How fast sumo-evcc is, as ratios of whole processes timed side by side.

Times are CPU times, workers included, unless a figure is about several cores.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import pandas as pd

from sumo_evcc import Result, Scenario, run
from sumo_evcc.scenario import bundled
from sumo_evcc.scenario.saving import as_toml
from sumo_evcc.traffic.sumo import install
from sumo_evcc.traffic.sumo.simulation import prepare

OURS = Path(sys.executable).with_name("sumo-evcc")

SOCKET_LOOP = """
import sys, traci
traci.start(sys.argv[1:])
end = traci.simulation.getEndTime()
while traci.simulation.getTime() < end if end > 0 else traci.simulation.getMinExpectedNumber():
    traci.simulationStep()
    for vehicle in traci.vehicle.getIDList():
        traci.vehicle.getPosition(vehicle)
traci.close()
"""

# Our own share of a run: its time less that in SUMO's steps, and both after the imports.
OUR_SHARE = """
import json, resource, sys, time
import libsumo, sumo_evcc.pipeline.simulate
from sumo_evcc import Scenario, run

def step(step=libsumo._libsumo_step):
    global in_sumo
    start = time.perf_counter()
    step()
    in_sumo += time.perf_counter() - start
    libsumo._stepManager.manageStepListeners(0)

def peak():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024

libsumo.simulationStep, in_sumo, before, start = step, 0, peak(), time.perf_counter()
result = run(Scenario.load("scenario.toml"))
result.save("out", force=True, report=False)
traffic = result.analysis.counted["traffic"]
work = [traffic["vehicles"] * traffic["end"], len(result.contacts), len(result.tasks)]
json.dump([time.perf_counter() - start - in_sumo, peak() - before, *work], open("share.json", "w"))
"""


# The CPU seconds of a loaded run's first replay and of a later one, and a later one's megabytes.
REPLAY = """
import gc, json, sys, time, tracemalloc
import numpy as np
from sumo_evcc import Result, replay

def seconds():
    start = time.process_time()
    replay(stored, changes)
    return time.process_time() - start

gc.set_threshold(200_000)  # as the command does
changes, pairs = json.loads(sys.argv[2]), []
for _ in range(3):
    stored = Result.load(sys.argv[1])
    pairs.append([seconds(), seconds()])
if "memory" in sys.argv:
    tracemalloc.start()
    replay(stored, changes)
megabytes = tracemalloc.get_traced_memory()[1] / 2**20
json.dump([*np.median(pairs, axis=0), megabytes], open("replay.json", "w"))
"""
FOLDERS = ("out", "reported")
SIZES = {"tasks.size": 2, "tasks.result_size": 0.2}


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    waited: float


class Bench:
    def __init__(self, folder, repeats):
        self.folder, self.repeats = folder, repeats

    def cost(self, *command):
        output = [name for flag, name in pairwise(command) if flag == "-o" and name in FOLDERS]
        for name in output:
            shutil.rmtree(self.folder / name, ignore_errors=True)
        log = self.folder / f"{min(output, default=Path(command[0]).name)}.log"
        with log.open("w") as file:
            start = time.perf_counter()
            process = subprocess.Popen(map(str, command), cwd=self.folder, stdout=file, stderr=file)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
        if status:
            sys.exit(log.read_text())
        return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, seconds)

    def side_by_side(self, *commands, repeats=None, at_once=False):
        """Each command's median cost. Run at once, they share the machine's moods."""
        with ThreadPoolExecutor(len(commands) if at_once else 1) as pool:
            turns = [
                list(pool.map(lambda command: self.cost(*command), commands))
                for _ in range(repeats or self.repeats)
            ]
        if 1 < len(turns) < 10:  # shows how steady the machine was
            pairs = (" and ".join(f"{cost.seconds:.1f}" for cost in turn) for turn in turns)
            print(f"  seconds: {', '.join(pairs)}", flush=True)
        columns = zip(*turns, strict=True)
        return [Cost(*map(statistics.median, zip(*costs, strict=True))) for costs in columns]

    def commands(self, scenario):
        """Plain SUMO and `run --no-report`, on the same traffic."""
        (self.folder / "scenario.toml").write_text(as_toml(scenario))
        (plain := self.folder / "plain").mkdir(exist_ok=True)
        sumo = [install.program("sumo"), "-c", prepare(scenario, plain).config.write()]
        return sumo, [OURS, "run", "scenario.toml", "--no-report", "-o", "out"]

    def city(self, junctions):
        """A square grid of streets, 250 m apart."""
        path = self.folder / f"city{junctions}.net.xml"
        shape = f"--grid --grid.number {junctions} --grid.length 250 -L 2 -j traffic_light"
        self.cost(install.program("netgenerate"), *shape.split(), "--no-turnarounds", "-o", path)
        return path


def report(what, figure, target, met):
    verdict = f" (target {target}: {'met' if met else 'MISSED'})" if target else ""
    print(f"{what}: {figure}{verdict}", flush=True)


def overhead(bench, name, scenario):
    sumo, ours = bench.commands(scenario)
    default = [*(part for part in ours[:-1] if part != "--no-report"), "reported"]
    plain, watched, reported = bench.side_by_side(sumo, ours, default, at_once=True)
    city = name not in bundled.SCENARIOS  # the targets are for a real city's traffic
    for what, cost, most in (("run", reported, 1.6), ("run --no-report", watched, 1.25)):
        ratio = cost.seconds / plain.seconds
        figure = f"{ratio:.2f} times, {cost.seconds:.1f} s against {plain.seconds:.1f} s"
        report(f"{name}, {what} against sumo", figure, city and f"at most {most}", ratio <= most)

    stored = bench.folder / "stored"
    shutil.rmtree(stored, ignore_errors=True)
    (bench.folder / "out").rename(stored)
    size = (stored / "tracks.npz").stat().st_size / len(Result.load(stored).tracks)
    report(f"{name}, the tracks", f"{size:.2f} bytes a position", "at most 4", size <= 4)

    sweep = [OURS, "sweep", stored, "--no-report", "--jobs", 1, "-o", "out", "--vary"]
    for what, key, more, least in (
        ("moves RSUs", "rsus.radius", 16, 30),
        ("changes only the cloud", "tasks.deadline", 80, 200),
    ):
        # SUMO runs beside each sweep, so that both see the machine at the same speed.
        shares = []
        for values in ("70,70.5", f"70..{70.5 + more / 2}:0.5"):
            simulated, swept = bench.side_by_side(sumo, [*sweep, f"{key}={values}"], at_once=True)
            shares.append(swept.seconds / simulated.seconds)
        ratio = more / (shares[1] - shares[0])
        figure = f"{ratio:.0f} times faster than sumo"
        report(
            f"{name}, one more sweep point that {what}",
            figure,
            city and f"at least {least}",
            ratio >= least,
        )


def channel(bench, name, scenario):
    """A replay on the shared channel: against sumo, and with ten times the contacts."""

    def replayed(folder, changes, *more):
        bench.cost(sys.executable, "-c", REPLAY, folder, json.dumps(changes), *more)
        return json.loads((bench.folder / "replay.json").read_text())

    sumo, ours = bench.commands(scenario)
    sizes = [f"--set={key}={value}" for key, value in SIZES.items()]
    sized = [OURS, "run", "scenario.toml", *sizes, "-o", "reported"]
    plain, _, reported = bench.side_by_side(sumo, ours, sized, repeats=1, at_once=True)
    figure = f"{reported.seconds / plain.seconds:.2f} times"
    report(f"{name}, run on a shared channel against sumo", figure, None, True)

    constant = SIZES | {"link.channel": "shared", "link.data_rate": 5.11}
    first, later, _ = replayed("out", SIZES)  # the first also reads the signal along the tracks
    for what, seconds in (
        ("follows the signal, first replay", first),
        ("follows the signal, later replays", later),
        ("is constant", replayed("out", constant)[0]),
    ):
        ratio = plain.seconds / seconds
        figure = f"{ratio:.0f} times cheaper than sumo, {seconds:.2f} s"
        report(f"{name}, a shared channel whose rate {what}", figure, "at least 20", ratio >= 20)

    stored = Result.load(bench.folder / "out")
    contacts, tasks = stored.contacts, stored.scenario.tasks
    costs = {}
    for what, copies, shift in (
        ("once", 1, 0),
        ("longer", 10, stored.trace.end),
        ("denser", 10, 7),
    ):
        pd.concat(
            contacts.assign(
                vehicle=contacts["vehicle"] + f"/{copy}",
                enter=contacts["enter"] + copy * shift,
                leave=contacts["leave"] + copy * shift,
            )
            for copy in range(copies)
        ).round(3).to_csv(file := bench.folder / "contacts.csv", index=False)
        traffic = {"contacts": str(file)}
        run(Scenario(traffic=traffic, tasks=tasks)).save(
            bench.folder / "copies", force=True, report=False
        )
        costs[what] = replayed("copies", constant, "memory")[1:]
        if copies > 1:
            seconds, memory = (
                big / one for big, one in zip(costs[what], costs["once"], strict=True)
            )
            figure = f"{seconds:.1f} times the time, {memory:.1f} times the memory"
            met = max(seconds, memory) <= 12
            report(f"{name}, ten times the contacts, {what}", figure, "about 10", met)


def socket(bench):
    sumo, ours = bench.commands(Scenario.load("ring"))
    loop, watched = bench.side_by_side([sys.executable, "-c", SOCKET_LOOP, *sumo], ours, repeats=1)
    ratio = loop.waited / watched.waited
    figure = f"{ratio:.1f} times faster, {watched.waited:.1f} s against {loop.waited:.0f} s"
    report("ring, against a socket loop", figure, "at least 25", ratio >= 25)


def cores(bench, name, scenario):
    bench.commands(scenario)
    sweep = [OURS, "sweep", "scenario.toml", "--seeds", 4, "--no-report", "-o", "out", "--jobs"]
    one, two = bench.side_by_side([*sweep, 1], [*sweep, 2])
    ratio = one.waited / two.waited
    figure = f"{ratio:.2f} times faster, {two.waited:.0f} s against {one.waited:.0f} s"
    report(f"{name}, four seeds on two cores against one", figure, "at least 1.7", ratio >= 1.7)


def growth(bench):
    base = {"traffic.network": bench.city(8), "traffic.density": 4, "traffic.end": 600}
    base |= {"rsus.count": 10, "tasks.count": 50}

    def measure(changes):
        sumo, _ = bench.commands(Scenario().replace(base | changes))
        bench.cost(sys.executable, "-c", OUR_SHARE)
        seconds, megabytes, *work = json.loads((bench.folder / "share.json").read_text())
        idle = bench.cost(install.program("sumo"), "--version").megabytes
        return seconds, megabytes - (bench.cost(*sumo).megabytes - idle), *work

    small = measure({})
    for key in ("traffic.density", "rsus.count", "tasks.count", "traffic.end"):
        large = measure({key: 10 * base[key]})
        seconds, memory, *work = (big / little for big, little in zip(large, small, strict=True))
        figure = f"own time {seconds:.1f} times, own memory {small[1]:.0f} to {large[1]:.0f} MB"
        target = "vehicle-steps {:.1f}, contacts {:.1f}, tasks {:.1f} times".format(*work)
        report(f"ten times {key}", figure, target, max(seconds, memory) <= max(work))


def large(bench):
    settings = {"traffic.network": bench.city(25), "traffic.density": 18.2, "rsus.count": 500}
    settings |= {"tasks.count": 10}
    short = Scenario().replace(settings | {"traffic.end": 150})
    plain, watched = bench.side_by_side(*bench.commands(short), at_once=True)
    long_plain, long = bench.side_by_side(
        *bench.commands(short.replace({"traffic.end": 1500})), repeats=1, at_once=True
    )
    fleet = json.loads((bench.folder / "out/summary.json").read_text())["traffic"]["vehicles"]
    for seconds, sumo, ours in ((150, plain, watched), (1500, long_plain, long)):
        ratio, more = ours.seconds / sumo.seconds, ours.megabytes - sumo.megabytes
        figure = f"{ratio:.2f} times sumo's {sumo.seconds:.0f} s, {more:.0f} MB more"
        what = f"{fleet:,.0f} vehicles, 500 RSUs, {seconds} s"
        report(what, figure, "1.25 and 500 MB", ratio <= 1.25 and more <= 500)
    growth = long.megabytes / watched.megabytes
    figure = f"{growth:.2f} times the memory, {long.megabytes:.0f} MB with SUMO's own"
    report("ten times the duration", figure, "at most 2", growth <= 2)


def start(bench):
    ours, bare = bench.side_by_side(
        [OURS, "--help"], [sys.executable, "-c", "import typer, rich"], repeats=15
    )
    ratio = ours.seconds / bare.seconds
    report("--help against importing typer and rich", f"{ratio:.2f} times", "under 3", ratio < 3)


def main():
    each, once = (overhead, channel, cores), (start, growth, large, socket)
    names = [part.__name__ for part in each + once]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="*", default=["ring"], help="scenarios or SUMO configs")
    parser.add_argument("--end", type=float, help="as traffic.end")
    parser.add_argument("--rsus", help="as rsus.file")
    parser.add_argument("--tasks", type=int, help="as tasks.count")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    options = parser.parse_args()
    changes = {"traffic.end": options.end, "rsus.file": options.rsus, "tasks.count": options.tasks}
    with TemporaryDirectory() as folder, install.environment():
        bench = Bench(Path(folder), options.repeats)
        for source in options.sources:
            scenario = Scenario.load(source).replace({k: v for k, v in changes.items() if v})
            for part in each:
                if part.__name__ in options.only:
                    part(bench, Path(source).name, scenario)
        for part in once:
            if part.__name__ in options.only:
                part(bench)


if __name__ == "__main__":
    main()
