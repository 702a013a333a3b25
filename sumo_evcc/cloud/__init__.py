"""The vehicular cloud. Meetings go in, and what became of each task and replica comes out.

The engine knows tasks, replicas, processors and the backhaul. A link, ideal or shared, tells it
when a replica has arrived and when a result is handed over. Read `play.py` first.
"""
