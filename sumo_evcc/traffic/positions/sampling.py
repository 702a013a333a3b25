"""Whether recorded positions are close enough together for a run's RSUs."""

from pathlib import Path

from sumo_evcc.core.trace import Trace
from sumo_evcc.scenario import Scenario


def warnings(trace: Trace, scenario: Scenario) -> list[str]:
    """A warning if vehicles move further between two positions than an RSU reaches."""
    recording, radius = trace.recording, trace.rsus["radius"].min()
    if not recording.get("stride", 0) > radius:
        return []
    name = Path(scenario.traffic.fcd).name if scenario.traffic.fcd else "The traffic"
    return [
        f"{name} is too coarse for a radius of {radius:g} m: vehicles move about "
        f"{recording['stride']:.0f} m in the {recording['period']:g} s between samples. Straight "
        "lines between them cut corners, so contacts are missed or mistimed. Record more often."
    ]
