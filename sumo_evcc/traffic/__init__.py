"""Where the vehicles are. A scenario goes in; tracks come out or, for a source without positions,
contacts. Read `sources.py` first.
"""
