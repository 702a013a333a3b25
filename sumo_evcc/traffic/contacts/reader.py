"""Recorded contacts as a traffic source."""

import math
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from pydantic import BaseModel, ValidationError

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.trace import ListRsus, Trace, in_order
from sumo_evcc.files import csv_json
from sumo_evcc.files.output_folder import MANIFEST
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.contacts import contact_files, presence
from sumo_evcc.traffic.contacts.contact_files import Recording

CLOCK_FROM_ZERO_SECONDS = 300.0  # a recording whose first time is sooner is taken to begin at 0


class _Run(BaseModel, allow_inf_nan=False):
    """What a run folder knows of its contacts beyond their table."""

    begin: float
    end: float
    road_length: float | None
    classes: dict[str, str]


def read(scenario: Scenario, list_rsus: ListRsus) -> Trace:
    """The contacts in the file `traffic.contacts`, with the RSUs that they name."""
    traffic = scenario.traffic
    assert traffic.contacts
    path = Path(traffic.contacts)
    origin = _run_that_wrote(path)
    if scenario.rsus.junctions:
        raise InputError("Recorded contacts have no junctions. List the RSUs in rsus.file.")
    rsu_file = scenario.rsus.file or (origin and path.with_name("rsus.csv"))
    rsus = list_rsus(Path(rsu_file)) if rsu_file else None
    listed = [] if rsus is None else list(rsus["rsu"])
    recording = contact_files.read(path, traffic, listed)
    if origin:
        recording = replace(recording, span={"begin": origin.begin, "end": origin.end})
    rsus = _rsus(recording, rsus, path)
    contacts = _joined(recording.contacts)
    stays = presence.read(Path(traffic.presence), traffic.encoding) if traffic.presence else None
    if stays is not None:
        contacts["vehicle"] = presence.stay_of_each(contacts, stays, path)
        stays = stays.assign(vehicle=stays["name"]).drop(columns="name")
    begin, end, span_warnings = _span(scenario, recording, stays)

    contacts = contacts[(contacts["enter"] <= end) & (contacts["leave"] >= begin)]
    contacts[["enter", "leave"]] = contacts[["enter", "leave"]].clip(begin, end)
    types = []
    if stays is not None:
        present = (stays["depart"] < end) & ~(stays["arrive"] <= begin)
        stays = stays[present | stays["vehicle"].isin(contacts["vehicle"])]
        stays["arrive"] = stays["arrive"].mask(stays["arrive"] > end)
        stays[["depart", "arrive"]] = stays[["depart", "arrive"]].clip(begin, end)
        stays, types = stays.reset_index(drop=True), list(stays["type"].dropna().unique())
    return Trace(
        rsus=rsus,
        contacts=in_order(contacts.drop(columns="line")),
        vehicles=stays,
        begin=begin,
        end=end,
        road_length=traffic.road_length or (origin.road_length if origin else None),
        classes=origin.classes if origin else vehicle_types.classes(types),
        warnings=(
            *recording.warnings,
            *span_warnings,
            *vehicle_types.type_warnings([] if origin else types, {}, traffic.types),
        ),
    )


def _run_that_wrote(path: Path) -> _Run | None:
    if path.name == "contacts.csv":
        with suppress(InputError, ValidationError):
            return _Run.model_validate(csv_json.read_json(path.with_name(MANIFEST)).get("trace"))
    return None


def _rsus(recording: Recording, listed: pd.DataFrame | None, path: Path) -> pd.DataFrame:
    if listed is None:
        if not recording.rsus:
            raise InputError(f"{path} holds no contact, and so no RSU. Give one row for each.")
        limits.check(len(recording.rsus), limits.RSUS, f"RSUs in {path}", "Are columns swapped?")
        return pd.DataFrame({"rsu": recording.rsus, "x": np.nan, "y": np.nan, "radius": np.nan})
    for contact in recording.contacts[~recording.contacts["rsu"].isin(listed["rsu"])].itertuples():
        raise InputError(
            f'{path}, line {contact.line}: RSU "{contact.rsu}" is not in the list of RSUs. '
            f"{did_you_mean(contact.rsu, listed['rsu'])}"
        )
    return listed


def _joined(contacts: pd.DataFrame) -> pd.DataFrame:
    """The contacts in order. Rows of one vehicle and RSU that repeat or overlap are one contact."""
    contacts = in_order(contacts.fillna({"leave": math.inf}))
    pair = contacts.groupby(["vehicle", "rsu"]).ngroup()
    reached = contacts["leave"].groupby(pair).cummax().groupby(pair).shift()
    goes_on = (contacts["enter"] < reached) | (contacts["enter"].groupby(pair).diff() == 0)
    passage = (~goes_on).groupby(pair).cumsum()
    return contacts.assign(leave=contacts["leave"].groupby([pair, passage]).transform("max"))[
        ~goes_on
    ]


def _span(
    scenario: Scenario, recording: Recording, stays: pd.DataFrame | None
) -> tuple[float, float, list[str]]:
    """When the recording begins and ends, and warnings where that is in doubt."""
    traffic, warnings = scenario.traffic, []
    times = recording.contacts[["enter", "leave"]].to_numpy().ravel()
    if stays is not None:
        times = np.append(times, stays[["depart", "arrive"]].to_numpy())
    times = times[~np.isnan(times)]
    first, last = (float(times.min()), float(times.max())) if len(times) else (0.0, 0.0)
    begin = recording.span.get("begin") if traffic.begin is None else traffic.begin
    if begin is None:
        begin = 0.0 if 0 <= first < CLOCK_FROM_ZERO_SECONDS else first
        if begin:
            warnings.append(
                f"The recording is taken to begin at its first time, {begin:.15g} s. "
                "If it began sooner, set traffic.begin."
            )
    end = traffic.end or recording.span.get("end", last)
    if end <= begin or (len(times) and (end < first or begin > last)):
        raise InputError(
            f"{traffic.contacts} has times from {first:.15g} to {last:.15g} s, and nothing to run "
            f"from {begin:.15g} to {end:.15g} s. Give traffic.begin and traffic.end on its clock."
        )
    known_until = recording.span.get("end", last + (last - first) / 10)
    if end > known_until:
        warnings.append(
            f"The recording's last time is {last:.15g} s, well before traffic.end. "
            "If it stops there, the tasks after that fail for want of data."
        )
    return begin, end, warnings
