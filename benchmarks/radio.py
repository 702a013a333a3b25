"""The radio on a real town: its figures, its agreement with a brute force, and its speed.

    python benchmarks/radio.py run.sumocfg rsus.csv

The config's additional files must hold the buildings. The radio has the values of Veins' example.
Times are CPU seconds of whole processes, so other work on the machine matters little.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import shapely

from sumo_evcc import Result, Scenario, replay, run
from sumo_evcc.pipeline.coverage import deploy
from sumo_evcc.traffic.sumo import install
from sumo_evcc.traffic.sumo.simulation import prepare

POWER_DBM = 10 * np.log10(20)  # 20 mW
TASKS = {"tasks.count": 5, "tasks.deadline": 80, "traffic.warmup": 300, "rsus.radius": 228}
MAX_BREAKS = (0, 10, 30)


def radio(sensitivity):
    """The keys for free space with buildings, with a receiver of this sensitivity in dBm."""
    return {"radio.model": "free-space", "radio.power": POWER_DBM, "radio.sensitivity": sensitivity}


def figures(discs):
    """Print the positions in reach, the contacts and the violation ratios of three coverages."""
    x, y = discs.tracks[["x", "y"]].to_numpy().T
    print(f"{len(x):,} positions; violation ratios with link.max_break = {MAX_BREAKS}")
    for name, changes in {"disc": {}, "-82 dBm": radio(-82), "-89 dBm": radio(-89)}.items():
        result = replay(discs, changes)
        in_reach = len(deploy(result.scenario, result.trace.road_map).coverage.reached(x, y)[0])
        tasks = (replay(result, {"link.max_break": seconds}).tasks for seconds in MAX_BREAKS)
        ratios = "  ".join(f"{1 - table['on_time'].mean():.3f}" for table in tasks)
        print(f"  {name:8} {in_reach:9,} in reach {len(result.contacts):7,} contacts  {ratios}")


def received_dbm(site, points, buildings):
    """By Shapely's intersections with every building, and none of the package's own geometry."""
    lines = shapely.linestrings(np.stack([np.broadcast_to(site, points.shape), points], axis=1))
    line, building = shapely.STRtree(buildings).query(lines, "intersects")
    cuts = shapely.intersection(lines[line], shapely.boundary(buildings[building]))
    walls = np.bincount(line, shapely.get_num_coordinates(cuts), len(lines))
    inside = shapely.intersection(lines[line], buildings[building])
    indoors = np.bincount(line, shapely.length(inside), len(lines))
    metres = np.hypot(shapely.length(lines), 3 - 1.895)
    free_space = 20 * np.log10(4 * np.pi * metres * 5.89e9 / 299_792_458)
    return POWER_DBM - free_space - 9 * walls - 0.4 * indoors


def agreement(discs, positions):
    """Print how far the positions in reach at -89 dBm are those that a brute force finds."""
    deployment = deploy(discs.scenario.replace(radio(-89)), discs.trace.road_map)
    sample = discs.tracks.sample(min(positions, len(discs.tracks)), random_state=0)
    points = sample[["x", "y"]].to_numpy()
    ours, theirs = set(zip(*deployment.coverage.reached(*points.T), strict=True)), set()
    for rsu, site in enumerate(deployment.rsus[["x", "y"]].to_numpy()):
        near = np.flatnonzero(np.hypot(*(points - site).T) < 520)  # even open land ends at 511 m
        dbm = received_dbm(site, points[near], deployment.buildings.polygons)
        theirs |= {(point, rsu) for point in near[dbm >= -89]}
    print(
        f"Of {len(ours | theirs):,} links at {len(points):,} positions that either method finds, "
        f"both find {len(ours & theirs) / len(ours | theirs):.3%} (target: 99%)"
    )


def write_towns(path, buildings, copies):
    """A polygon file with the buildings, and with copies of the whole town further east."""
    west, _, east, _ = shapely.total_bounds(buildings)
    rings = [shapely.get_coordinates(part.exterior) for part in shapely.get_parts(buildings)]
    with path.open("w") as file:
        file.write("<additional>\n")
        for copy in range(copies):
            shift = copy * (east - west + 2000)
            for number, ring in enumerate(rings):
                shape = " ".join(f"{x + shift:.2f},{y:.2f}" for x, y in ring.tolist())
                file.write(f'<poly id="{copy}.{number}" type="building" shape="{shape}"/>\n')
        file.write("</additional>\n")
    return path


def cpu_seconds(command, folder):
    """The user and system time of one command."""
    shutil.rmtree(folder / "out", ignore_errors=True)
    with (log := folder / "log").open("w") as file:
        process = subprocess.Popen(map(str, command), cwd=folder, stdout=file, stderr=file)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(log.read_text())
    return usage.ru_utime + usage.ru_stime


def speed(discs, folder, repeats):
    """Print the time of a replay at -89 dBm beside plain SUMO's, and with more buildings."""
    stored = discs.save(folder / "discs", report=False)
    ours = [sys.executable, "-m", "sumo_evcc", "replay", stored, "--no-report", "-o", "out"]
    ours += [f"--set={key}={value}" for key, value in radio(-89).items()]
    buildings = deploy(discs.scenario.replace(radio(-89)), discs.trace.road_map).buildings.polygons
    (folder / "plain").mkdir()
    config = prepare(discs.scenario, folder / "plain").config.write()
    commands = {"sumo": [install.program("sumo"), "-c", config], "replay": ours}
    for copies in (1, 10):
        file = write_towns(folder / f"towns{copies}.xml", buildings, copies)
        commands[copies] = [*ours, f"--set=radio.buildings={file}"]
    with install.environment():
        turns = [
            [cpu_seconds(command, folder) for command in commands.values()] for _ in range(repeats)
        ]
    sumo, replayed, once, tenfold = map(statistics.median, zip(*turns, strict=True))
    print(f"A replay takes {replayed:.1f} s and plain SUMO {sumo:.1f} s: ", end="")
    print(f"{replayed / sumo:.2f} times as long (target: 0.5)")
    print(f"Reading a file, it takes {once:.1f} s, and {tenfold:.1f} s with ten times the ", end="")
    print(f"buildings: {tenfold / once:.2f} times as long (target: 1.5)")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("source", help="a SUMO config, or the folder of an earlier run with discs")
    parser.add_argument("rsus", nargs="?", help="a file of sites; without it, ten are placed")
    parser.add_argument("--positions", type=int, default=20_000, help="for the brute force")
    parser.add_argument("--repeats", type=int, default=3, help="of each timed command")
    options = parser.parse_args()
    if Path(options.source).is_dir():
        discs = replay(Result.load(options.source), TASKS | {"radio": None})
    else:
        discs = run(Scenario.load(options.source).replace(TASKS | {"rsus.file": options.rsus}))
    figures(discs)
    agreement(discs, options.positions)
    with TemporaryDirectory() as folder:
        speed(discs, Path(folder), options.repeats)


if __name__ == "__main__":
    main()
