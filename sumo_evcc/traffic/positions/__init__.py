"""Traffic from recorded positions. Files go in, and tracks come out. Read `reader.py` first.

It hands SUMO's own floating car data to `sumo_recording.py`, which streams it step by step, and
all other positions to `gps.py`, which sorts, cleans and joins them.
"""
