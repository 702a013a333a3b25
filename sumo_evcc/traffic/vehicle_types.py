"""What the name of a vehicle type tells of its class, where a recording has only the name."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

_DEFAULTS = {
    "DEFAULT_VEHTYPE": "passenger",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_RAILTYPE": "rail",
    "DEFAULT_PEDTYPE": "pedestrian",
}
# SUMO's classes that take no part by default, and the words that data sets have for them.
_WORDS = {
    "pedestrian": "pedestrian ped person walk walker walking running hiking",
    "bicycle": "bicycle bike ebike biker cyclist bicyclist cycling biking",
    "wheelchair": "wheelchair",
    "tram": "tram",
    "subway": "subway",
    "rail": "rail train",
    "ship": "ship boat ferry",
}
_CLASS_OF = {word: class_ for class_, words in _WORDS.items() for word in words.split()}
_MOTOR = {"car", "bus", "truck", "lorry", "van", "taxi", "motor", "motorcycle", "motorbike"}
_OFF_ROAD = re.compile(
    r"(?<!motor)(bike|bicycle|cyclist)|fahrrad|tram|train|(?<!t)rail|subway|ship|boat|ferry"
    r"|pedestrian",
    re.IGNORECASE,
)


def classes(types: Iterable[str]) -> dict[str, str]:
    """SUMO's vehicle class for each of these types that is one of its default types."""
    return {name: _DEFAULTS[name] for name in sorted(set(types)) if name in _DEFAULTS}


def classes_in_words(types: Iterable[str]) -> dict[str, str]:
    """As `classes`, and also for types whose names say that they are no motor vehicles."""
    names = sorted(set(types))
    return classes(names) | {name: class_ for name in names if (class_ := unmotorised(name))}


@lru_cache(maxsize=1000)
def unmotorised(name: str) -> str | None:
    """The class of a type such as "Pedestrian" or "cargo_bike", which takes no part by default."""
    words = _words(name)
    found = [_CLASS_OF[word] for word in words if word in _CLASS_OF]
    return found[0] if found and _MOTOR.isdisjoint(words) else None


def is_road_user(name: str) -> bool:
    """Whether the text names a kind of road user, such as "Car" or "pedestrian"."""
    is_motor = not _MOTOR.isdisjoint(_words(name))
    return not re.search(r"\d", name) and (
        is_motor or unmotorised(name) in ("pedestrian", "bicycle")
    )


def _words(name: str) -> list[str]:
    """The name's words, in the singular."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    return [re.sub(r"(?<!u)s$", "", word) for word in re.findall(r"[^\W\d_]+", name.lower())]


def type_warnings(
    types: Iterable[str], known: Mapping[str, str], chosen: Sequence[str] | None
) -> list[str]:
    """Warnings of types that are left out for their names, or that perhaps should be.

    `known` has the classes of types, and `chosen` is `traffic.types`.
    """
    names = [] if chosen else sorted(set(types) - _DEFAULTS.keys())
    warnings = []
    if left_out := [name for name in names if name in known]:
        warnings.append(
            f"These types take no part, since they are no motor vehicles of the road: "
            f"{', '.join(left_out[:10])}. To choose the types yourself, set traffic.types."
        )
    if doubtful := [name for name in names if name not in known and _OFF_ROAD.search(name)]:
        warnings.append(
            f"A recording has no vehicle classes, so these types take part: "
            f"{', '.join(doubtful[:10])}. If they are bicycles, rail or ships, list the types "
            "that should in traffic.types."
        )
    return warnings
