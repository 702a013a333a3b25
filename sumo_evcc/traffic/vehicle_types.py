"""What the name of a vehicle type tells of its class, where a recording has only the name."""

import re
from collections.abc import Iterable

from sumo_evcc.scenario import Scenario

_DEFAULTS = {
    "DEFAULT_VEHTYPE": "passenger",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_RAILTYPE": "rail",
    "DEFAULT_PEDTYPE": "pedestrian",
}
_OFF_ROAD = re.compile(
    r"(?<!motor)(bike|bicycle|cyclist)|fahrrad|tram|train|(?<!t)rail|subway|ship|boat|ferry"
    r"|pedestrian",
    re.IGNORECASE,
)


def classes(types: Iterable[str]) -> dict[str, str]:
    """SUMO's vehicle class for each of these types that is one of its default types."""
    return {name: _DEFAULTS[name] for name in sorted(set(types)) if name in _DEFAULTS}


def type_warnings(types: Iterable[str], scenario: Scenario) -> list[str]:
    """A warning if types take part whose names suggest that, in a live run, they would not."""
    names = sorted({name for name in types if name not in _DEFAULTS and _OFF_ROAD.search(name)})
    if not names or scenario.traffic.types:
        return []
    return [
        f"A recording has no vehicle classes, so these types take part: {', '.join(names[:10])}. "
        "If they are bicycles, rail or ships, list the types that should in traffic.types."
    ]
