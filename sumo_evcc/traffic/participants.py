"""Which vehicles take part in the cloud. The traffic is the same whoever does."""

from dataclasses import replace

from sumo_evcc.core import random_draws
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.meetings import Kind
from sumo_evcc.core.trace import Trace
from sumo_evcc.roads.vehicle_classes import LEFT_OUT
from sumo_evcc.scenario import Scenario


def type_takes_part(scenario: Scenario, type_: str, class_: str | None) -> bool:
    """Whether vehicles of this type, which has this SUMO class, may take part."""
    if chosen := scenario.traffic.types:
        return any(name in chosen for name in Kind(type_, class_).names)
    return class_ not in LEFT_OUT


def is_equipped(scenario: Scenario, vehicle: str) -> bool:
    """Whether this vehicle is among the share `traffic.equipped`."""
    share = scenario.traffic.equipped
    return share == 1 or random_draws.uniform(scenario.seed, "equipped", vehicle) < share


def filter_trace(trace: Trace, scenario: Scenario) -> Trace:
    """The trace without the vehicles that don't take part."""
    vehicles, contacts, speeds = trace.vehicles, trace.contacts, trace.speeds
    if vehicles is None:
        if scenario.traffic.types:
            raise InputError("traffic.types needs the vehicles' types. Give traffic.presence.")
    else:
        types = vehicles["type"].fillna("")
        if scenario.traffic.types and len(types) and (types == "").all():
            raise InputError(
                "traffic.types needs the vehicles' types, and the traffic has none. Title their "
                'column "type", or call it so in traffic.columns.'
            )
        chosen = [t for t in types.unique() if type_takes_part(scenario, t, trace.classes.get(t))]
        if len(chosen) < types.nunique():
            vehicles = vehicles[types.isin(chosen)]
            contacts = contacts[contacts["vehicle"].isin(vehicles["vehicle"])]
            speeds = None if speeds is None else speeds[speeds["type"].isin(chosen)]
    if scenario.traffic.equipped < 1:
        names = (contacts if vehicles is None else vehicles)["vehicle"].unique()
        equipped = [name for name in names if is_equipped(scenario, name)]
        contacts = contacts[contacts["vehicle"].isin(equipped)]
        vehicles = None if vehicles is None else vehicles[vehicles["vehicle"].isin(equipped)]
    return replace(trace, vehicles=vehicles, contacts=contacts, speeds=speeds)


def unknown_types(trace: Trace, scenario: Scenario) -> list[str]:
    """A warning for each name in `traffic.types` that no vehicle has."""
    if not scenario.traffic.types or trace.vehicles is None:
        return []
    known = sorted({*trace.vehicles["type"].dropna(), *trace.classes.values()})
    return [
        f'No vehicle has the type or class "{name}". {did_you_mean(name, known)}'
        for name in scenario.traffic.types
        if name not in known
    ]
