"""How fast the Gymnasium environment is, on one core.

python benchmarks/environment.py [RUN_FOLDER]     without a folder, it simulates `offloading`

An episode with action 0 is BETA, so it is also timed against a replay of BETA.
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any

import gymnasium

from sumo_evcc import Result, replay, run

REAL = {"tasks.size": 2, "tasks.result_size": 0.1, "link.tasks_per_visit": 3}
CLOUDS = {
    "ideal": {"link": {}, "tasks.size": None, "tasks.result_size": None, "tasks.cycles": None},
    "shared, constant rate": REAL | {"link.channel": "shared", "link.data_rate": 5.11},
    "shared, rate by signal": REAL,
}


def fastest(job: Callable[[], object]) -> float:
    """The CPU seconds of the fastest of five calls."""
    seconds = []
    for _ in range(5):
        start = time.process_time()
        job()
        seconds.append(time.process_time() - start)
    return min(seconds)


def episode(env: Any) -> int:
    env.reset()
    steps = 1
    while not env.step(0)[2]:
        steps += 1
    return steps


def measure(folder: str) -> None:
    print("| channel | steps a second | episode ÷ replay | reset of one round ÷ opening |")
    print("|---|---|---|---|")
    for name, changes in CLOUDS.items():
        make = partial(
            gymnasium.make, "sumo_evcc.gym:Offloading-v0", source=folder, changes=changes
        )
        env, result = make(), replay(Result.load(folder), changes)
        seconds = fastest(partial(episode, env))
        against_replay = seconds / fastest(partial(replay, result))
        against_opening = fastest(make(rounds=1).reset) / fastest(make)
        steps = episode(env) / seconds
        print(f"| {name} | {steps:,.0f} | {against_replay:.1f} | {against_opening:.4f} |")


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        measure(sys.argv[1] if sys.argv[1:] else str(run("offloading").save(scratch, report=False)))
