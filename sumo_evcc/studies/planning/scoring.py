"""What a layout achieves on a period's traffic. Every figure that a plan reports is made here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import Estimate, violation_ratio
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies import loader
from sumo_evcc.core.arrays import Flags, Floats, Ints, stable_order
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Trace, Traffic, in_order
from sumo_evcc.core.tracks import Tracks
from sumo_evcc.pipeline.coverage import deploy, meetings_of, needs_samples, with_samples
from sumo_evcc.radio.contacts import ContactFinder
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.workers import Workers

# The sites of one pass over the tracks. More discs would take more memory. A radio model is slow,
# so its passes are smaller, to share them among the cores.
DISCS_AT_ONCE, RADIOS_AT_ONCE = 250, 50
NO_TASKS = (
    "So few tasks arrive that an RSU may get none. Raise tasks.arrival_rate, or use longer traffic."
)


class SiteContacts(NamedTuple):
    """The contacts with one site, sorted by vehicle and then by time."""

    vehicle: Ints  # the number in the tracks
    enter: Floats
    leave: Floats
    samples: list[Floats] | None = None  # taken only for the sites that the engine runs on


@dataclass(frozen=True)
class Score:
    """The engine's figures for one layout.

    Attributes:
        violation: The share of tasks that missed their deadline, with its 95% interval.
        coverage: The share of the vehicles taking part that met an RSU after the warm-up.
        by_rsu: The violation ratio of each RSU that released tasks.
        collected: The table `rsu, via, share`: the share of all tasks that were released at `rsu`
            and handed in on time at `via`.
    """

    violation: Estimate
    coverage: float
    by_rsu: pd.Series
    collected: pd.DataFrame


class Scorer:
    """Scores layouts, which are tables `rsu, x, y, radius`, on one period.

    A site's contacts do not depend on the other sites, so they are found once and kept.
    """

    def __init__(self, period: Period, workers: Workers) -> None:
        self.period = period
        self._workers = workers
        self._contacts: dict[tuple[float, ...], SiteContacts] = {}
        self._scores: dict[tuple[object, ...], Score] = {}

    def contacts(self, sites: pd.DataFrame) -> list[SiteContacts]:
        """Each site's contacts, up to the end of the period."""
        places = _places(sites)
        new = list({p: row for row, p in enumerate(places) if p not in self._contacts}.values())
        period = self.period
        size = DISCS_AT_ONCE if period.scenario.radio.model == "disc" else RADIOS_AT_ONCE
        batches = [sites.iloc[new[first : first + size]] for first in range(0, len(new), size)]
        common = (period.scenario.replace({"tasks.policy": "beta"}), period.road_map)
        jobs = [partial(_find, batch, period.trace.end) for batch in batches]
        found = self._workers.map("Contacts", jobs, *common, period.trace.tracks)
        for batch, contacts in zip(batches, found, strict=True):
            self._contacts.update(zip(_places(batch), contacts, strict=True))
        return [self._contacts[place] for place in places]

    def score(self, layouts: Sequence[pd.DataFrame]) -> list[Score]:
        """Run the link and the engine on each layout, with the scenario's policy."""
        keys = [tuple(layout.itertuples(index=False, name=None)) for layout in layouts]
        new = {
            key: layout
            for key, layout in zip(keys, layouts, strict=True)
            if key not in self._scores
        }
        if new:
            self._take_samples(pd.concat(new.values()))
            period = self.period
            light = replace(
                period.trace,
                tracks=None,
                road_map=None,
                samples=None,
                contacts=period.trace.contacts[:0],
            )
            common = Period(period.scenario, light), period.vehicles, period.takes_part
            jobs = [partial(_score, *common, it, self.contacts(it)) for it in new.values()]
            self._scores.update(zip(new, self._workers.map("Scoring", jobs), strict=True))
        return [self._scores[key] for key in keys]

    def trace(self, layout: pd.DataFrame) -> Trace:
        """The trace that a run with these RSUs would have."""
        return _trace(self.period.trace, self.period.vehicles, layout, self.contacts(layout))

    def _take_samples(self, sites: pd.DataFrame) -> None:
        """Find the sites' contacts, with their samples if the rates or the policy need them."""
        scenario, sites = self.period.scenario, sites.drop_duplicates(["x", "y", "radius"])
        sites = sites[[site.samples is None for site in self.contacts(sites)]]
        chooses = loader.chooses(loader.policy_for(scenario))
        if sites.empty or not needs_samples(scenario, chooses):
            return
        sites = sites.assign(rsu=list(map(str, range(len(sites))))).reset_index(drop=True)
        if (taken := with_samples(scenario, self.trace(sites), for_policy=chooses).samples) is None:
            return
        for name, place in zip(sites["rsu"], _places(sites), strict=True):
            site = self._contacts[place]
            keys = zip(self.period.vehicles[site.vehicle], repeat(name), site.enter.tolist())
            self._contacts[place] = site._replace(samples=[taken[key] for key in keys])


def _places(sites: pd.DataFrame) -> list[tuple[float, ...]]:
    return list(sites[["x", "y", "radius"]].itertuples(index=False, name=None))


def _find(
    sites: pd.DataFrame, end: float, scenario: Scenario, road_map: RoadMap, tracks: Tracks
) -> list[SiteContacts]:
    finder = ContactFinder(deploy(scenario, road_map, sites.reset_index(drop=True)).coverage)
    for block in tracks.blocks():
        finder.add(block)
    found = finder.arrays()
    rows = np.flatnonzero(found.enter <= end)
    rows = rows[stable_order(found.rsu[rows])]
    cuts = found.rsu[rows].searchsorted(np.arange(1, len(sites)))
    columns = (found.vehicle[rows], found.enter[rows], np.minimum(found.leave[rows], end))
    return list(map(SiteContacts, *(np.split(column, cuts) for column in columns)))


def _trace(
    traffic: Traffic, names: np.ndarray, layout: pd.DataFrame, found: Sequence[SiteContacts]
) -> Trace:
    vehicle, enter, leave = map(np.concatenate, zip(*(site[:3] for site in found), strict=True))
    rsu = np.repeat(layout["rsu"].to_numpy(object), [len(site.vehicle) for site in found])
    contacts = pd.DataFrame({"vehicle": names[vehicle], "rsu": rsu}, dtype=str)
    trace = traffic.seen_by(layout, in_order(contacts.assign(enter=enter, leave=leave)))
    if any(site.samples is None for site in found):
        return trace
    keys = zip(names[vehicle].tolist(), rsu.tolist(), enter.tolist(), strict=True)
    samples = (rows for site in found for rows in site.samples or ())
    return replace(trace, samples=dict(zip(keys, samples, strict=True)))


def _score(
    period: Period,
    names: np.ndarray,
    takes_part: Flags,
    layout: pd.DataFrame,
    found: list[SiteContacts],
) -> Score:
    """`period` comes without its tracks, and so with its vehicles' `names` and `takes_part`."""
    scenario = period.scenario
    meetings = meetings_of(scenario, _trace(period.trace, names, layout, found))
    tasks = play(meetings, scenario, loader.policy_for(scenario))
    if tasks.empty:
        raise InputError(NO_TASKS)
    met = meetings.table["vehicle"][meetings.table["time"] >= period.start].unique()
    on_time = tasks[tasks["on_time"]].groupby(["rsu", "via"]).size() / len(tasks)
    return Score(
        violation_ratio(tasks),
        float(pd.Index(names[takes_part]).isin(met).mean()),
        (~tasks["on_time"]).groupby(tasks["rsu"]).mean(),
        on_time.rename("share").reset_index(),
    )
