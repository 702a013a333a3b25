"""A sweep is a grid of runs. A scenario and the values to vary go in, and a table with a row for
each combination comes out. Read `sweeps.py` first.
"""
