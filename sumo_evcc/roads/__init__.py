"""The map. SUMO's network and route files go in; the roads, and how busy each is, come out.
Read `network.py` first.
"""
