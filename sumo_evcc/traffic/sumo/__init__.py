"""Traffic from a running SUMO. This is the only folder that imports traci or libsumo.
Read `simulation.py` first, which starts SUMO, and then `watcher.py`, which records it.
"""
