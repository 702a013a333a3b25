"""The summary's section `radio`: the range, the buildings, and the result beside that of discs."""

from typing import Any

import numpy as np

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import coverage, variants
from sumo_evcc.pipeline.traces import on_tracks
from sumo_evcc.radio import shadowing
from sumo_evcc.radio.link_budget import budgets_and_ranges
from sumo_evcc.traffic import participants


def section(run: ObservedRun, trace: Trace) -> dict[str, Any] | None:
    """None for discs, and for traffic without positions. `trace` has all vehicles."""
    radio = run.scenario.radio
    if radio.model == "disc" or trace.road_map is None or trace.rsus["x"].isna().any():
        return None
    budgets, ranges = budgets_and_ranges(radio, trace.rsus["radius"].to_numpy(float))
    known = coverage.is_whole(trace.road_map)
    found = {
        "model": radio.model,
        "range": _least_and_greatest(ranges),
        "power": _least_and_greatest(budgets + radio.sensitivity),
        "sensitivity": radio.sensitivity,
        "buildings": len(coverage.buildings_of(radio, trace.road_map)) if known else None,
        "shadowing": list(shadowing.deviations(radio)),
        "disc": _beside_discs(run, trace, ranges),
    }
    return found | {"in_words": _in_words(run, found)}


def _beside_discs(run: ObservedRun, trace: Trace, ranges: Floats) -> dict[str, Any] | None:
    """Only the coverage changes: the discs keep the run's `link.max_break`."""
    if not (trace.tracks and trace.road_map) or run.tasks.empty:
        return None
    scenario = run.scenario.replace({"radio": None, "link.max_break": run.scenario.max_break})
    discs = coverage.deploy(scenario, trace.road_map, trace.rsus.assign(radius=ranges))
    try:
        (on_discs,) = on_tracks(trace, [discs])
    except InputError:  # damaged tracks are reported when the run is saved
        return None
    figures = variants.beside(run, scenario, participants.filter_trace(on_discs, scenario))
    return figures | {"contacts": len(on_discs.contacts), "max_break": scenario.max_break}


def _least_and_greatest(values: Floats) -> list[float]:
    return np.round([values.min(), values.max()], 3).tolist()


def _in_words(run: ObservedRun, found: dict[str, Any]) -> str:
    ends = " to ".join(dict.fromkeys(f"{metres:,.0f}" for metres in found["range"]))
    words = f"{found['model']}, with a range of {ends} m in the open"
    if (count := found["buildings"]) is not None:
        words += f" and {f'{count:,}' if count else 'no'} building{'' if count == 1 else 's'}"
    if disc := found["disc"]:
        words += (
            f". With discs of that range and the same link.max_break of {disc['max_break']:g} s, "
            f"{variants.in_words(run, disc)}"
        )
    return f"{words}."
