"""Traffic from recorded positions. Files go in, and tracks come out. Read `reader.py` first.

A reader for each format hands its fixes to one collector (`fixes.py`): `fix_table.py` for tables,
`gpx.py`, `geolife.py` and `ns2.py`. From there `tracks.py` cleans and joins them, whatever their
format. Only SUMO's own floating car data (`fcd.py`) need no cleaning and can be too large to hold,
so `sumo_recording.py` streams them into the recorder, as a live run would.
"""
