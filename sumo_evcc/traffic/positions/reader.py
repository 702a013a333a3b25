"""Recorded positions as a source of traffic: which of the two readers a file goes to."""

from pathlib import Path

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Traffic
from sumo_evcc.files import file_sets
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.positions import fcd, gps, sumo_recording


def read(scenario: Scenario, progress: Progress | None = None) -> Traffic:
    """The traffic in `traffic.fcd`, with its tracks and a map of where it drove."""
    settings = scenario.traffic
    assert settings.fcd
    files = file_sets.members(Path(settings.fcd))
    first = fcd.FcdFile(files[0], settings.encoding)
    if first.is_xml and len(files) > 1:
        raise InputError(
            f"{settings.fcd} stands for {len(files)} files, and {files[0].name} is XML. Only "
            "tables of fixes can be read together. Give one recording of SUMO's, or its config."
        )
    if first.is_xml or (len(files) == 1 and not settings.columns and first.is_sumo_table):
        try:
            return sumo_recording.read(first, scenario, progress)
        except fcd.NotInStepsError:
            if first.is_xml or not first.has_plain_titles:  # those may be another program's
                raise
    return gps.read(files, scenario)
