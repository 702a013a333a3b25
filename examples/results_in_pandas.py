"""Runs and sweeps are pandas tables.

python examples/results_in_pandas.py
"""

from sumo_evcc import Scenario, run, sweep

scenario = Scenario.load("highway").replace({"traffic.end": 1200})

result = run(scenario)
tasks = result.tasks.assign(delay=lambda tasks: tasks.finished - tasks.release)
print(tasks.groupby("rsu").agg(on_time=("on_time", "mean"), delay=("delay", "median")))
print((result.contacts.leave - result.contacts.enter).describe())

table = sweep(scenario, {"tasks.deadline": [40, 80, 120]}, seeds=2, report=False)
print(table.groupby("tasks.deadline").measured.agg(["mean", "std"]))
