"""What a user must know before trusting a run's counted figures."""

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.core.trace import Trace


def run_warnings(run: ObservedRun, trace: Trace) -> list[str]:
    """The warnings for a run. `trace` has all vehicles, also those that take no part."""
    warnings = []
    if (stride := trace.recording.get("script_stride", 0)) > (radius := trace.rsus["radius"].min()):
        warnings.append(
            f"The script's steps are too coarse for a radius of {radius:g} m: vehicles move about "
            f"{stride:.0f} m between two calls of simulationStep. Straight lines between those "
            "places cut corners, so contacts are missed or mistimed. Step less far at a time."
        )
    if run.trace.vehicles is not None and run.trace.vehicles.empty:
        warnings.append("No vehicle takes part. See traffic.types and traffic.equipped.")
    met = run.meetings.loc[run.meetings["time"] >= run.start, "rsu"].unique()
    if silent := trace.rsus["rsu"][~trace.rsus["rsu"].isin(met)].tolist():
        names = ", ".join(f'"{rsu}"' for rsu in silent[:5])
        more = f" and {len(silent) - 5} more" if len(silent) > 5 else ""
        warnings.append(f"No vehicle meets {names}{more}, so every task released there is missed.")
    if run.tasks.empty:
        warnings.append(
            "No task was due before the traffic ends. Use a longer stretch of traffic, or "
            "shorten the warm-up or the deadline."
        )
    teleports = 0 if "fixes" in trace.recording else trace.teleports or 0  # GPS has no SUMO
    if trace.vehicles is not None and teleports > max(len(trace.vehicles) / 100, 1):
        warnings.append(
            f"SUMO teleported {trace.teleports:,} times, among {len(trace.vehicles):,} "
            "vehicles. A teleport skips the zones on its way, and many mean gridlock."
        )
    return warnings
