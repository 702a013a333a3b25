"""What limits a cloud: its violation ratio, split by the reason for which tasks are missed.

Each part is what one more obstacle adds, on the same traffic and tasks. So the parts add up to the
measured ratio. The first two together are the clairvoyant floor of the ideal cloud.
"""

from typing import Any

import pandas as pd

from sumo_evcc.analysis.comparison.clairvoyant import unavoidable_misses
from sumo_evcc.analysis.comparison.violation import ViolationEstimates


def limits(found: ViolationEstimates) -> dict[str, Any] | None:
    """The summary's section `limits`, or None for a run without tasks.

    `too_few_cars` would be missed even if each meeting gave a result at once. `no_way_back` is what
    the real round trips add, and `policy` what the policy misses beyond that. A run that is not
    ideal also has `processors` and `channel`. On the shared channel, `visits` is what its rules
    change before any byte is sent. `largest` is None if no task is missed.
    """
    run = found.run
    if run.tasks.empty:
        return None
    times = run.meetings["time"]
    at_once = pd.DataFrame({"rsu": run.meetings["rsu"], "given": times, "back": times})
    unmet = unavoidable_misses(run, at_once).sum() / len(run.tasks)
    floor = found.misses.sum() / len(run.tasks)
    parts = {
        "too_few_cars": unmet,
        "no_way_back": floor - unmet,
        "policy": found.measured.value - floor - sum(run.queues.values()),
        **run.queues,
    }
    if run.scenario.channel == "shared":
        parts |= {"visits": run.whole_visits, "channel": parts["channel"] - run.whole_visits}
    # Whole visits make up for a lack of useful meetings, so only the rest of that is a cause.
    lacking = max(("too_few_cars", "no_way_back"), key=parts.__getitem__)
    causes = parts | {lacking: parts[lacking] + min(parts.get("visits", 0), 0)}
    largest = max(causes, key=causes.__getitem__) if found.measured.value else None
    return parts | {"largest": largest}
