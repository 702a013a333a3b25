"""The vehicular cloud. Meetings go in, and the outcome of each task comes out.
Read `engine.py` first.
"""
