"""An OpenStreetMap file, in XML or PBF, as plain dictionaries. osmium does the parsing.

The elements may come in any order and more than once, as Overpass writes them, and may have the
negative ids that JOSM gives to new ones.
"""

import io
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text, unpack, xml

# A map is kept in memory. These leave room for a large city.
MOST_NODES = 5_000_000
MOST_CHARACTERS = 1_000_000_000
_CUT_OUT = "Cut out a town, as with `osmium extract`."

Tags = dict[str, str]
_Key = tuple[str, int]  # "n", "w" or "r", and the id

# What Overpass and editors add to the format, and osmium refuses.
_FOREIGN = re.compile(
    r"<(?:center|bounds?)\b[^>]*/>|(?<=<osm)(?=[\s/>])(?![^>]*\sversion\s*=)"
    r"|(?P<member><member\b[^>]*[^/>])>(?s:.*?)</member>"
    r"|<(?P<extra>area|count)\b[^>]*[^/>]>(?s:.*?)</(?P=extra)>"
)


class Way(NamedTuple):
    """A line through the nodes with these ids."""

    nodes: list[int]
    tags: Tags


class Relation(NamedTuple):
    """A group of elements. Each member is its kind ("n", "w" or "r"), its id and its role."""

    members: list[tuple[str, int, str]]
    tags: Tags


@dataclass
class OsmMap:
    """The elements by their ids. `places` has each node's longitude and latitude."""

    places: dict[int, tuple[float, float]] = field(default_factory=dict)
    node_tags: dict[int, Tags] = field(default_factory=dict)
    ways: dict[int, Way] = field(default_factory=dict)
    relations: dict[int, Relation] = field(default_factory=dict)

    def line(self, nodes: Iterable[int]) -> Floats:
        """Rows of lon, lat for those of the nodes that the file has."""
        return np.array([self.places[n] for n in nodes if n in self.places]).reshape(-1, 2)

    def write_roads(self, path: Path) -> None:
        """Write what netconvert needs, sorted as it needs it. Rails give the level crossings."""
        import osmium
        from osmium.osm import mutable

        ways = {n: way for n, way in self.ways.items() if way.tags.keys() & {"highway", "railway"}}
        nodes = {node for way in ways.values() for node in way.nodes} & self.places.keys()
        with osmium.SimpleWriter(path) as writer:
            for n in sorted(nodes):
                tags = self.node_tags.get(n, {})
                writer.add_node(mutable.Node(id=n, location=self.places[n], tags=tags))
            for n, way in sorted(ways.items()):
                writer.add_way(mutable.Way(id=n, nodes=way.nodes, tags=way.tags))
            for n, (members, tags) in sorted(self.relations.items()):
                if tags.get("type") == "restriction":
                    writer.add_relation(mutable.Relation(id=n, members=members, tags=tags))


def is_format_of(path: Path) -> bool:
    """Whether the file is OpenStreetMap's."""
    return _is_pbf(path) or (text.head(path)[:1] == "<" and next(xml.tags(path))[0] == "osm")


def read(path: Path) -> OsmMap:
    """The newest version of each element, unless it has been deleted."""
    import osmium

    found, versions, nodes = OsmMap(), dict[_Key, int](), f"nodes in {path}"
    with TemporaryDirectory(prefix="sumo-evcc-") as scratch:
        plain, deleted = _plain_copy(path, Path(scratch))
        try:
            elements: Any = osmium.FileProcessor(plain, osmium.osm.OBJECT)
            for element in elements:
                key = element.type_str(), element.id
                if element.version >= versions.get(key, 0):
                    versions[key] = element.version
                    _take(found, element, is_gone=element.deleted or key in deleted)
                limits.check(len(found.places), MOST_NODES, nodes, _CUT_OUT)
        except InputError:
            raise
        except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
            raise InputError(
                f"{path} can't be read as OpenStreetMap data: {error}. Export it again."
            ) from None
    return found


def _take(found: OsmMap, element: Any, *, is_gone: bool) -> None:
    """A repeat without tags, as Overpass' `out skel` writes it, leaves the tags as they are."""
    number, tags = element.id, {tag.k: tag.v for tag in element.tags} if len(element.tags) else {}
    if is_gone:
        tables: dict[str, Any] = {"n": found.places, "w": found.ways, "r": found.relations}
        tables[element.type_str()].pop(number, None)
    elif element.is_node():
        if element.location.valid():
            found.places[number] = element.lon, element.lat
        if tags:
            found.node_tags[number] = tags
    elif element.is_way():
        nodes = []
        for node in element.nodes:
            nodes.append(node.ref)
            if node.location.valid():  # Overpass' `out geom` gives the places here
                found.places.setdefault(node.ref, (node.lon, node.lat))
        before = found.ways.get(number, Way([], {}))
        found.ways[number] = Way(nodes or before.nodes, tags or before.tags)
    elif tags:
        members = [(member.type, member.ref, member.role) for member in element.members]
        found.relations[number] = Relation(members, tags)


def _is_pbf(path: Path) -> bool:
    with suppress(InputError):
        return b"OSMHeader" in next(unpack.blocks(path), b"")[:20]
    return False


def _plain_copy(path: Path, folder: Path) -> tuple[Path, set[_Key]]:
    """The file as osmium takes it, and the elements that an editor has marked as deleted."""
    if _is_pbf(path):
        with (copy := folder / "map.osm.pbf").open("wb") as file:
            file.writelines(unpack.blocks(path))
        return copy, set()
    whole, deleted = io.StringIO(), set()
    for chunk in text.chunks(path):
        whole.write(chunk)
        limits.check(whole.tell(), MOST_CHARACTERS, f"characters in {path}", _CUT_OUT)
    content = whole.getvalue()
    if remark := re.search(r"<remark>\s*(runtime error[^<]*)", content):
        raise InputError(
            f"{path} is incomplete, because Overpass stopped: {remark[1].strip():.200} "
            "Export it again, with a smaller area."
        )
    for element in re.finditer(r"""<([nwr])\w+\s[^>]*?\baction=["']delete["'][^>]*""", content):
        if number := re.search(r"""\sid=["'](-?\d+)""", element[0]):
            deleted.add((element[1], int(number[1])))
    content = _FOREIGN.sub(_mended, re.sub(r"^\s*<\?xml[^>]*>", "", content))
    (copy := folder / "map.osm").write_text(content, "utf-8", "replace")
    return copy, deleted


def _mended(found: re.Match[str]) -> str:
    if found["member"]:
        return f"{found['member']}/>"
    return "" if found[0] else ' version="0.6"'
