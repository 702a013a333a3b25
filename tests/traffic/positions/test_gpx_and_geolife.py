"""GPX and GeoLife. Each track goes north at 10 m/s, and is at the RSU from 90 s to 110 s."""

import gzip
from datetime import UTC, datetime, timedelta

import pyproj
import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.traffic.participants import filter_trace

START = datetime(2025, 6, 2, 9, tzinfo=UTC)


def place(metres):
    return pyproj.Geod(ellps="WGS84").fwd(15, 47, 0, metres)[:2]


def track(delay):
    return [(START + timedelta(seconds=delay + s), *place(10 * s)) for s in range(0, 200, 4)]


@pytest.fixture
def enters(save):
    """When each vehicle that takes part reaches the RSU."""

    def call(source, **settings):
        site = save("lon,lat\n{},{}".format(*place(1000)), "site.csv")
        changes = {"rsus.file": str(site)} | {f"traffic.{k}": v for k, v in settings.items()}
        scenario = Scenario.load(source).replace(changes)
        contacts = filter_trace(make_traces([scenario])[0], scenario).contacts
        return dict(
            zip(contacts["vehicle"], round(contacts["enter"] - START.timestamp()), strict=True)
        )

    return call


def gpx(*tracks, encoding="UTF-8"):
    """A file with a track for each head, such as `<name>a</name>`, and delay."""
    point = '<trkpt lat="{2}" lon="{1}"><time>{0:%FT%T}Z</time></trkpt>'
    body = "".join(
        f"<trk>{head}<trkseg>{''.join(point.format(*fix) for fix in track(delay))}</trkseg></trk>"
        for head, delay in tracks
    )
    root = '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">'
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{root}{body}</gpx>'.encode(encoding)


@pytest.mark.oldest
@pytest.mark.parametrize("encoding", ["UTF-8", "ISO-8859-1", "UTF-16"])
def test_each_track_is_a_vehicle_unless_it_is_a_walk(save, enters, encoding):
    tracks = (
        ("<name>Jörg</name>", 0),
        ("<name>b</name>", 33),
        ("<name>c</name><type>hiking</type>", 9),
    )
    assert enters(save(gpx(*tracks, encoding=encoding), "day.gpx")) == {"Jörg": 90, "b": 123}


def test_tracks_of_one_name_in_several_files_are_several_vehicles(save, enters, tmp_path):
    (tmp_path / "logs").mkdir()
    save(gpx(("<name>Track</name>", 0)), "logs/van.gpx")
    save(gzip.compress(gpx(("<name>Track</name>", 21))), "logs/cab.gpx.gz")
    assert enters(tmp_path / "logs") == {"van": 90, "cab": 111}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gpx(("", 0)).replace(b"time>", b"desc>"), "no track whose points have a <time>"),
        (gpx(("", 0))[:-40], "cut short"),
        (gpx(("", 0)).replace(b'lat="47', b'lat="N47'), "can't be read as GPX"),
    ],
    ids=["no times", "cut", "no number"],
)
def test_faults_of_gpx_are_named(save, enters, content, message):
    with pytest.raises(InputError, match=rf"day\.gpx.*{message}"):
        enters(save(content, "day.gpx"))


def test_a_geolife_user_is_a_vehicle_except_when_the_labels_say_otherwise(save, enters, tmp_path):
    head = "Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,Track,0,0,2,1\n0\n"
    for user, delay in (("004", 0), ("017", 30), ("017", 600), ("017", 1200)):
        (tmp_path / "Data" / user / "Trajectory").mkdir(parents=True, exist_ok=True)
        lines = ("{2},{1},0,80,45810.4,{0:%F},{0:%T}\r\n".format(*fix) for fix in track(delay))
        save(head + "".join(lines), f"Data/{user}/Trajectory/{delay}.plt")
    labels = ["Start Time\tEnd Time\tTransportation Mode"] + [
        f"2025/06/02 09:{minute}0:00\t2025/06/02 09:{minute}9:00\t{mode}"
        for minute, mode in enumerate(["taxi", "bike", "bus"])
    ]
    save("\n".join(labels), "Data/017/labels.txt")
    assert enters(tmp_path / "Data") == {"004": 90, "017 (taxi)": 120, "017 (bus)": 1290}
    assert enters(tmp_path / "Data", types="bike") == {"017 (bike)": 690}
