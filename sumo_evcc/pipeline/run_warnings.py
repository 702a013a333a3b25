"""What a user must know before trusting a run's counted figures."""

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.core.trace import Trace
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.positions import sampling


def run_warnings(run: ObservedRun, trace: Trace) -> list[str]:
    """The warnings for a run. `trace` has all vehicles, also those that take no part."""
    warnings = [
        *sampling.warnings(trace, run.scenario),
        *trace.warnings,
        *trace.coverage_warnings,
        *participants.unknown_types(trace, run.scenario),
    ]
    met = run.meetings.loc[run.meetings["time"] >= run.start, "rsu"].unique()
    if silent := trace.rsus["rsu"][~trace.rsus["rsu"].isin(met)].tolist():
        names = ", ".join(f'"{rsu}"' for rsu in silent[:5])
        more = f" and {len(silent) - 5} more" if len(silent) > 5 else ""
        warnings.append(f"No vehicle meets {names}{more}, so every task released there is missed.")
    if run.tasks.empty:
        warnings.append(
            "No task was due within the simulated time. Simulate longer, or shorten the "
            "warm-up or the deadline."
        )
    if trace.vehicles is not None and (trace.teleports or 0) > max(len(trace.vehicles) / 100, 1):
        warnings.append(
            f"SUMO teleported {trace.teleports:,} times, among {len(trace.vehicles):,} "
            "vehicles. A teleport skips the zones on its way, and many mean gridlock."
        )
    return warnings
