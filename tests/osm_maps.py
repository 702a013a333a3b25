"""Small OpenStreetMap files for the tests, drawn in metres east and north of 9° E, 48° N."""

from itertools import count

METRES_PER_DEGREE = (74_625, 111_190)  # of longitude and of latitude, there


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


class Drawing:
    """Ways that pass the same point share a node. `step=-1` gives the ids of new elements."""

    def __init__(self, step=1):
        self._ids, self._nodes = count(step, step), {}
        self.nodes, self.ways, self.relations = [], [], []

    def way(self, corners, **tags):
        """In a tag's name, `__` stands for a colon."""
        inner = "".join(f'<nd ref="{self._node(*corner)}"/>' for corner in corners)
        self.ways.append(f'<way id="{(number := next(self._ids))}">{inner}{_tags(tags)}</way>')
        return number

    def multipolygon(self, outer, inner=(), **tags):
        members = "".join(
            f'<member type="way" ref="{way}" role="{role}"/>'
            for role, ways in (("outer", outer), ("inner", inner))
            for way in ways
        )
        tags = _tags(tags | {"type": "multipolygon"})
        self.relations.append(f'<relation id="{next(self._ids)}">{members}{tags}</relation>')

    def streets(self, west=0, blocks=2, highway="residential", **tags):
        """A grid of blocks that are 200 m wide."""
        steps = range(0, 200 * blocks + 1, 200)
        for n in steps:
            self.way([(west + k, n) for k in steps], highway=highway, **tags)
            self.way([(west + n, k) for k in steps], highway=highway, **tags)
        return self

    def xml(self, elements=None):
        elements = elements or [*self.nodes, *self.ways, *self.relations]
        return '<osm version="0.6">\n{}\n</osm>'.format("\n".join(elements))

    def _node(self, east, north):
        if (east, north) not in self._nodes:
            number = self._nodes[east, north] = next(self._ids)
            lon, lat = degrees(east, north)
            self.nodes.append(f'<node id="{number}" lon="{lon:.7f}" lat="{lat:.7f}"/>')
        return self._nodes[east, north]


def degrees(east, north):
    return 9 + east / METRES_PER_DEGREE[0], 48 + north / METRES_PER_DEGREE[1]


def _tags(tags):
    return "".join(f'<tag k="{key.replace("__", ":")}" v="{v}"/>' for key, v in tags.items())
