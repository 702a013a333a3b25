"""The shared channel beside ns-3, which sends every frame of IEEE 802.11p.

Both get the same tracks: cars on a round road with three RSUs. cloud.cc is the same cloud in ns-3.
On Debian 12 it needs `apt-get install g++ libns3-dev libgsl-dev libsqlite3-dev` (ns-3 3.37).
"""

import argparse
import hashlib
import json
import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

import sumo_evcc

SOURCE = Path(__file__).with_name("cloud.cc")
LIBRARIES = ("core", "network", "mobility", "wifi", "wave", "propagation")

ROAD_RADIUS, RSU_RADIUS = 300, 100  # metres
RSUS, CARS, SPEEDS = 3, 24, (7, 16)  # metres a second
TASKS, DEADLINE = 6, 90  # in a round; seconds
FIXED_RATE = 5.11  # Mbit/s: what 802.11p's nominal 6 Mbit/s leave for data
TOLERANCE = 0.05  # of the missed share, in each of CASES


class Case(NamedTuple):
    megabytes: float
    result_megabytes: float
    tasks_per_visit: int = 1
    rate_control: bool = False
    take_turns: bool = False  # in ns-3 too, so that no frames contend


class Outcome(NamedTuple):
    missed: float
    replicas: int
    cpu_seconds: float
    frames_lost: float | None = None  # the share of data frames that got no acknowledgement


CASES = (
    Case(2, 0.2),
    Case(2, 0.2, tasks_per_visit=3),
    Case(5, 0.5),
    Case(2, 2, take_turns=True),
)
# What the shared channel leaves out: large uploads that contend, and a real rate control.
BEYOND_THE_MODEL = (Case(2, 1), Case(2, 2), Case(8, 0.8, rate_control=True))


def on_road(angle):
    return {
        "x": (ROAD_RADIUS * np.cos(angle)).round(3),
        "y": (ROAD_RADIUS * np.sin(angle)).round(3),
    }


def draw_tracks(seconds, seed):
    """Each car's position in each second. It starts anywhere, and keeps its speed."""
    random = np.random.default_rng(seed)
    start, speed = random.uniform(0, 2 * np.pi, CARS), random.uniform(*SPEEDS, CARS)
    second, car = np.divmod(np.arange((seconds + 1) * CARS), CARS)
    angle = start[car] + speed[car] * second / ROAD_RADIUS
    return pd.DataFrame({"id": car, "time": second, **on_road(angle)})


def build(folder):
    program = folder / "cloud"
    if not program.exists() or program.stat().st_mtime < SOURCE.stat().st_mtime:
        links = [f"-lns3-{library}" for library in LIBRARIES]
        if subprocess.run(["g++", "-std=c++17", "-O2", SOURCE, "-o", program, *links]).returncode:
            sys.exit(f"{SOURCE.name} could not be built. See --help for what it needs.")
    return program


def in_ns3(case, rounds, sites, tracks, folder):
    """Run ns-3, unless the folder has its outcome for just this program and input."""
    settings = {
        "taskBytes": round(case.megabytes * 1e6),
        "resultBytes": round(case.result_megabytes * 1e6),
        "tasks": TASKS,
        "rounds": rounds,
        "deadline": DEADLINE,
        "tasksPerVisit": case.tasks_per_visit,
        "radius": RSU_RADIUS,
        "rateControl": int(case.rate_control),
        "takeTurns": int(case.take_turns),
    }
    flags = [f"--{name}={value}" for name, value in settings.items()]
    lines = [f"rsu {site.x} {site.y}" for site in sites.itertuples()]
    lines += [f"fix {fix.id} {fix.time} {fix.x} {fix.y}" for fix in tracks.itertuples()]
    digest = hashlib.sha256("".join([SOURCE.read_text(), *flags, *lines]).encode()).hexdigest()
    kept = folder / f"{digest[:16]}.json"
    if not kept.exists():
        command = [build(folder), *flags]
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        printed = subprocess.check_output(command, input="\n".join(lines), text=True)
        seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
        tasks, missed, replicas, sent, acknowledged = map(int, printed.split())
        outcome = Outcome(missed / tasks, replicas, seconds, 1 - acknowledged / sent)
        kept.write_text(json.dumps(outcome))
    return Outcome(*json.loads(kept.read_text()))


def in_sumo_evcc(case, channel, folder):
    """Run the case from the file of tracks on, as ns-3 does."""
    link = {"channel": channel}
    if channel == "shared":
        link["tasks_per_visit"] = case.tasks_per_visit
    if not case.rate_control:
        link["data_rate"] = FIXED_RATE
    scenario = sumo_evcc.Scenario(
        traffic={"fcd": folder / "tracks.csv"},
        rsus={"file": folder / "sites.csv", "radius": RSU_RADIUS},
        tasks={
            "count": TASKS,
            "deadline": DEADLINE,
            "size": case.megabytes,
            "result_size": case.result_megabytes,
        },
        link=link,
    )
    run, before = sumo_evcc.run, time.process_time()
    tasks = run(scenario).tasks
    return Outcome(1 - tasks.on_time.mean(), tasks.replicas.sum(), time.process_time() - before)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="keeps ns-3's outcomes, which take minutes each")
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1, help="of the tracks")
    options = parser.parse_args()
    folder = options.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    sites = pd.DataFrame(on_road(2 * np.pi * np.arange(RSUS) / RSUS))
    tracks = draw_tracks(options.rounds * DEADLINE, options.seed)
    sites.to_csv(folder / "sites.csv", index=False)
    tracks.to_csv(folder / "tracks.csv", index=False)

    print("Each cell has the missed share, the replicas and the CPU time.\n")
    print("| task, result | tasks a visit | rate | ns-3 | shared | ideal | frames lost in ns-3 |")
    print("|---|---|---|---|---|---|---|")
    too_far = False
    for case in (*CASES, *BEYOND_THE_MODEL):
        theirs = in_ns3(case, options.rounds, sites, tracks, folder)
        ours = in_sumo_evcc(case, "shared", folder)
        has_ideal = case.tasks_per_visit == 1 and not case.rate_control
        ideal = in_sumo_evcc(case, "ideal", folder) if has_ideal else None
        rate = "follows the signal" if case.rate_control else "fixed"
        rate += ", taking turns" * case.take_turns
        cells = [f"{case.megabytes}, {case.result_megabytes} MB", str(case.tasks_per_visit), rate]
        cells += [
            "{:.3f}, {}, {:.2f} s".format(*cell) if cell else "" for cell in (theirs, ours, ideal)
        ]
        print(f"| {' | '.join(cells)} | {theirs.frames_lost:.1%} |", flush=True)
        too_far |= case in CASES and abs(ours.missed - theirs.missed) > TOLERANCE
    sys.exit(f"A case within the model differs by more than {TOLERANCE}." if too_far else 0)


if __name__ == "__main__":
    main()
