"""SUMO's classes of vehicles that take no part in the cloud unless the scenario says so."""

_RAIL = ("tram", "subway", "cable_car", "rail", "rail_urban", "rail_electric", "rail_fast")
LEFT_OUT = frozenset(("bicycle", "pedestrian", "wheelchair", "ship", *_RAIL))
