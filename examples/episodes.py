"""Run several episodes in one SUMO, each with its own seed and its own overlay.

python examples/episodes.py networks/highway/highway.sumocfg
"""

import sys

import libsumo as traci  # or: import traci

from sumo_evcc import Overlay, Scenario

cloud = Scenario(rsus={"count": 5, "placement": "even"}, tasks={"count": 25, "deadline": 60})
options = ["-c", sys.argv[1], "--no-step-log"]

traci.start(["sumo", *options])
for episode in range(3):
    traci.load([*options, "--seed", str(episode)])
    traci.simulationStep(240.0)  # let the road fill before the overlay starts to watch
    with Overlay(traci, cloud) as overlay:
        while (now := traci.simulation.getTime()) < 540:
            traci.simulationStep(now + 2)  # a controller might act every two seconds
    missed = 1 - overlay.result().tasks["on_time"].mean()
    print(f"episode {episode}: {missed:.1%} missed")
traci.close()
