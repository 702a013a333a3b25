"""Fingerprints of the files that traffic is made from, so that no old result outlives them."""

import hashlib
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from sumo_evcc.errors import InputError
from sumo_evcc.files import unpack
from sumo_evcc.runs import uses_sumo
from sumo_evcc.scenario import Scenario


def of_traffic(scenario: Scenario) -> list[str]:
    traffic = scenario.traffic
    if not uses_sumo(scenario):
        return [digest(name) for name in (traffic.fcd, traffic.contacts, traffic.presence) if name]
    from sumo_evcc.traffic import config

    with TemporaryDirectory(prefix="sumo-evcc-") as folder:
        settings = config.read(scenario, Path(folder).resolve())
        if settings.is_on("random") and scenario.seed is None:
            raise InputError("This config is random, and a sweep must be repeatable. Give --seeds.")
        files = [config.source_file(scenario), *settings.files_read()]
    for path in files:  # grows as it is read
        if path.suffix.lower() in (".xml", ".gz"):
            files += [named for named in dict.fromkeys(_named_in(path)) if named not in files]
    return [digest(path) for path in files]


def of_layout(scenario: Scenario) -> str:
    return digest(scenario.rsus.file) if scenario.rsus.file else ""


def digest(path: str | Path) -> str:
    try:
        with Path(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{path} can't be read: {error.strerror}.") from None


def _named_in(path: Path) -> list[Path]:
    """The files that one of SUMO's XML files includes or refers to."""
    names, tail = [], b""
    for block in unpack.blocks(path):
        for key in (rb"href", rb"file"):
            names += re.findall(key + rb"""\s*=\s*["']([^"'\0]{1,250})["']""", tail + block)
        tail = block[-300:]
    named = (path.parent / name.decode(errors="replace") for name in names)
    return [file.resolve() for file in named if file.is_file()]
