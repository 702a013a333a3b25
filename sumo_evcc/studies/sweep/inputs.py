"""Fingerprints of the files that traffic is made from, so that no old result outlives them."""

import hashlib
import re
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.core.tracks import Tracks
from sumo_evcc.files import file_sets, omnet_ini, output_folder, unpack
from sumo_evcc.pipeline.coverage import coverage_files
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.saving import input_files
from sumo_evcc.traffic.sources import source_of


def of_traffic(scenario: Scenario) -> list[str]:
    """The fingerprint of each file that the scenario's traffic is made from, and of its SUMO."""
    traffic = scenario.traffic
    if not source_of(scenario).is_sumo:
        files = input_files(scenario)
        if traffic.fcd and not Path(traffic.fcd).is_file():  # a file's name is its vehicle's id
            return [f"{path.name}:{digest(path)}" for path in file_sets.members(Path(traffic.fcd))]
        if traffic.contacts:  # those of a run folder are read with these beside them
            beside = (files[0].with_name(name) for name in ("rsus.csv", output_folder.MANIFEST))
            files += filter(Path.is_file, beside)
        return [digest(path) for path in files]
    from sumo_evcc.traffic.sumo import config, install

    with config.scratch_folder() as folder:
        settings = config.read(scenario, Path(folder).resolve())
        if settings.is_on("random") and scenario.seed is None:
            raise InputError("This config is random, and a sweep must be repeatable. Give --seeds.")
        files = [path.resolve() for path in (config.source_file(scenario), *settings.files_read())]
    for path in files:  # grows as it is read
        files += [named for named in dict.fromkeys(_named_in(path)) if named not in files]
    return [install.current().fingerprint, *map(digest, files)]


def of_coverage(scenario: Scenario) -> list[str]:
    """The fingerprint of each file that the scenario's RSUs and radio are made from."""
    return [digest(path) for path in coverage_inputs(scenario)]


def coverage_inputs(scenario: Scenario) -> list[Path]:
    """The files that the RSUs and the radio name, and those that an `omnetpp.ini` includes."""
    files, sites = list(map(Path, coverage_files(scenario))), scenario.rsus.file
    if sites and Path(sites).is_file():
        files += omnet_ini.included_files(Path(sites), scenario.rsus.encoding)
    return files


def of_trace(trace: Trace) -> list[object]:
    """Plain values that stand for all that a trace holds. Its samples follow from the rest."""

    def plain(part: object) -> object:
        if isinstance(part, pd.DataFrame):
            return hashlib.sha256(pd.util.hash_pandas_object(part).to_numpy()).hexdigest()
        if is_dataclass(part):
            return [plain(getattr(part, field.name)) for field in fields(part)]
        if isinstance(part, np.ndarray):
            return hashlib.sha256(part.tobytes()).hexdigest()
        return part.digest if isinstance(part, Tracks) else part

    return [plain(part) for part in vars(replace(trace, samples=None)).values()]


def digest(path: str | Path) -> str:
    """The SHA-256 of a file's content."""
    try:
        with Path(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{path} can't be read: {error.strerror}.") from None


def _named_in(path: Path) -> list[Path]:
    """The files that one of SUMO's XML files includes or refers to."""
    names, tail = [], b""
    with suppress(InputError):  # what we can't unpack names no files for SUMO either
        for block in unpack.blocks(path):
            for key in (rb"href", rb"file"):
                names += re.findall(key + rb"""\s*=\s*["']([^"'\0]{1,250})["']""", tail + block)
            tail = block[-300:]
    named = (path.parent / name.decode(errors="replace") for name in names)
    return [file.resolve() for file in named if file.is_file()]
