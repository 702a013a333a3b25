"""Random damage to any kind of file gives a result or an InputError, and nothing else."""

import gzip
import random
import re

import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import csv_json
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.roads.network import Network
from sumo_evcc.rsus import sites
from sumo_evcc.scenario import bundled

TRIALS = 80
SCRAPS = [
    *(bytes([byte]) for byte in b"\0\xff\"',;\n\r\t <>&#-.:[]{}\\"),
    *(b"nan", b"inf", b"1e999", b"9" * 400, b"-1", b"0", b"null", b"[]", b"\\ud800", b""),
]
CONTACTS = "vehicle,rsu,enter,leave\na,r,1.5,2\nb,r,0:01:00,70\na,q,80,\n"
FCD = (
    '<?xml version="1.0" encoding="UTF-8"?>\n<!-- generated on 1 by SUMO 1.28.0 '
    '<net-file value="a.net.xml"/><time-to-teleport value="9"/> -->\n<fcd-export>'
    + "".join(
        f'<timestep time="{t}"><vehicle id="a" x="13.50{t}" y="52.4" speed="60"/></timestep>\n'
        for t in range(5)
    )
    + "</fcd-export>"
)


def as_sites(path, berlin):
    sites.read(Scenario(rsus={"file": str(path)}).rsus, berlin)


def as_fcd(path, berlin):
    make_traces([Scenario(traffic={"fcd": str(path)}, rsus={"count": 1})])


def as_contacts(path, berlin):
    make_traces([Scenario(traffic={"contacts": str(path)})])


def as_presence(path, berlin):
    contacts = path.with_name("met.csv")
    contacts.write_text(CONTACTS)
    make_traces([Scenario(traffic={"contacts": str(contacts), "presence": str(path)})])


KINDS = {
    "sites": (as_sites, "sep=;\nrsu;x (m);y;radius\na;600,5;1100;50\nb;900;1.200,5;\n"),
    "sites in utf-16": (as_sites, "name,lon,lat\na,13.52,52.434\n".encode("utf-16")),
    "pois": (
        as_sites,
        '<additional><poi id="a" lon="13.52" lat="52.434"><param key="radius" value="9"/></poi>'
        '<poi id="b" lane="-135777010#0_1" pos="5" posLat="2"/></additional>',
    ),
    "geojson": (
        as_sites,
        '{"features": [{"id": 1, "properties": {"name": "a", "radius": 5}, '
        '"geometry": {"type": "Point", "coordinates": [13.52, 52.434]}}]}',
    ),
    "contacts": (as_contacts, CONTACTS),
    "dates": (as_contacts, "vehicle,rsu,start,duration\na,r,2024-03-01T07:30:00+01:00,5\n"),
    "presence": (as_presence, "vehicle,type,depart,arrive\na,car,0,9\nb,,5,\na,car,75,90\n"),
    "one": (
        as_contacts,
        '# sumo-evcc begin 0.0\n# sumo-evcc rsu 0 "r"\n# sumo-evcc vehicle 1 "a"\n'
        "1 CONN 0 1 up\n2.5 CONN 0 1 down\n3 CONN 2 0 up\n",
    ),
    "fcd": (as_fcd, FCD),
    "fcd in gzip": (as_fcd, gzip.compress(FCD.encode(), mtime=0)),
    "fcd as csv": (as_fcd, "time;id;x;y;speed\n0;;;;\n1;a;500;0;9\n2;a;509;0;9\n3;a;518;0;9\n"),
    "scenario": (
        lambda path, berlin: Scenario.load(path),
        '[traffic]\nfcd = "a.xml"\nend = "1:00:00"\ntypes = ["a"]\n[rsus]\nradius = 8.5\n',
    ),
    "network": (
        lambda path, berlin: Network(path).roads,
        bundled.NETWORKS["highway"].read_bytes(),
    ),
    "stored": (lambda path, berlin: csv_json.read_csv(path, rsu=str, n=int), "rsu,n\na,1\n'=b,2\n"),
}


def damaged(content, chance):
    for _ in range(chance.randint(1, 2)):
        start = stop = chance.randrange(len(content) + 1)
        words = list(re.finditer(rb"[\w.]+", content))
        if words and chance.random() < 0.6:
            start, stop = chance.choice(words).span()
        else:
            stop += chance.choice([0, 1, 1, 10, len(content)])
        content = content[:start] + chance.choice(SCRAPS) + content[stop:]
    return content


@pytest.mark.parametrize("kind", KINDS)
def test_damage_gives_a_result_or_a_clear_error(save, berlin, kind):
    read, content = KINDS[kind]
    path = save(content, "input.toml")
    read(path, berlin)
    content, chance, refused = path.read_bytes(), random.Random(kind), 0
    for _ in range(TRIALS):
        path.write_bytes(damaged(content, chance))
        try:
            read(path, berlin)
        except InputError as error:
            refused += 1
            str(error).encode()  # it can be printed
    assert refused
