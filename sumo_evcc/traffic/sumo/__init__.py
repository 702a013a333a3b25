"""Traffic from a running SUMO: a scenario goes in, and tracks come out.

This is the only folder that imports traci or libsumo. Read `simulation.py` first, which starts
SUMO, and then `watcher.py`, which records it.
"""
