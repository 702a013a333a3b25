"""Lay the cloud over your own TraCI loop, and hurry the cars that carry a replica.

python examples/own_loop.py networks/highway/highway.sumocfg
"""

import sys

import libsumo as traci  # or: import traci

from sumo_evcc import Overlay, Scenario

cloud = Scenario(rsus={"count": 5, "placement": "even"}, tasks={"count": 25, "deadline": 60})


def hurry(meeting, task):
    if task is not None and meeting.vehicle in overlay.carriers:
        traci.vehicle.setSpeedFactor(meeting.vehicle, 1.3)


traci.start(["sumo", "-c", sys.argv[1], "--no-step-log"])
with Overlay(traci, cloud, on_meeting=hurry) as overlay:
    while (now := traci.simulation.getTime()) < 900:
        traci.simulationStep()
        if now % 300 == 299:
            print(f"{len(overlay.open_tasks)} open tasks, {overlay.violation:.1%} missed so far")
traci.close()

print("Saved:", overlay.result().save("runs/own-loop", force=True, report=False))
