"""The sites in a file of any kind, each once and each with an id."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import NetworkPlan
from sumo_evcc.files import omnet_ini, text
from sumo_evcc.rsus.formats import json_sites, omnet_sites, table_sites, xml_sites
from sumo_evcc.rsus.formats.site import Site, SiteFile
from sumo_evcc.scenario.sections.rsus import RsuSettings


def read(
    path: Path, settings: RsuSettings, network: NetworkPlan | None, *, positions: bool = True
) -> SiteFile:
    """The file's sites, in degrees or in the metres of `network`.

    Without `positions`, the sites are only drawn. A table may then leave the positions out.
    """
    start = text.head(path, settings.encoding)
    if start.startswith("<"):
        file = xml_sites.read(path, settings.encoding, network)
    elif json_sites.is_format_of(start):
        file = json_sites.read(path, settings.encoding)
    elif omnet_ini.is_format_of(start):
        file = omnet_sites.read(path, settings.encoding, settings.omnet_config)
    else:
        file = table_sites.read(path, settings.encoding, positions=positions)
    if not file.sites:
        raise InputError(
            f"{path} holds no RSU. Give each a row of a table, a <poi>, an <rsu>, an entry in "
            '"rsus", or a point in GeoJSON or KML.'
        )
    limits.check(len(file.sites), limits.RSUS, f"RSUs in {path}", "Use a part of them.")
    sites = named(file.sites)
    if file.omnet_margin is not None:
        if network is None and positions:
            raise InputError(
                f"{path} counts metres from a corner of the SUMO network, as Veins and Artery do, "
                "and recorded positions have no network. Run the SUMO config instead, or give the "
                "rsus.csv of such a run."
            )
        sites = [_from_omnet(site, file.omnet_margin, network) for site in sites]
    return replace(file, sites=sites, omnet_margin=None)


def named(sites: Sequence[Site]) -> list[Site]:
    """The sites without repeats. Those that have no id are called `rsu0`, `rsu1` and so on."""
    hashed = [site for site in sites if site.rsu.startswith("#")]
    if 0 < len(hashed) < len(sites):
        raise InputError(
            f'{hashed[0].place}: is "{hashed[0].rsu}" commented out? Delete it, or drop the #.'
        )
    by_id: dict[str, Site] = {}
    for number, site in enumerate(sites):
        site = site._replace(rsu=site.rsu or f"rsu{number}")
        if site.radius <= 0:
            raise InputError(f"{site.place}: the radius is {site.radius:g}. Give one above 0.")
        first = by_id.setdefault(site.rsu, site)
        if not np.array_equal(first[2:], site[2:], equal_nan=True):
            raise InputError(f'{site.place}: another RSU is called "{site.rsu}" too. Rename one.')
    return list(by_id.values())


def _from_omnet(site: Site, margin: float, network: NetworkPlan | None) -> Site:
    west, _, _, north = network.boundary if network else (0, 0, 0, 0)
    return site._replace(x=round(site.x + west - margin, 2), y=round(north - site.y + margin, 2))
