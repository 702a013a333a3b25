import gzip
import shlex

import pytest

from sumo_evcc import Scenario, run
from sumo_evcc.core.errors import InputError
from sumo_evcc.scenario.source_kinds import kind_of

CONFIG = '<input><net-file value="a.net.xml"/></input>'
CONTENTS = [
    ("sumocfg", f"<?xml version='1.0'?><!-- <net> --><configuration>{CONFIG}</configuration>"),
    ("sumocfg", f"<anything>{CONFIG}</anything>"),
    ("positions", f"<!-- <sumoConfiguration>{CONFIG}</sumoConfiguration> --><fcd-export/>"),
    ("network", f"<!-- <configuration>{CONFIG}</configuration> --><net/>"),
    ("osm", '<osm version="0.6"><node id="1"/></osm>'),
    ("scenario", "# notes\n[traffic]\nnetwork = 'ring'"),
    ("scenario", "tasks.count = 3"),
    ("contacts", "5.0 CONN 0 7 up"),
    ("contacts", "vehicle;rsu;start;end\na;r;1;2"),
]


@pytest.mark.parametrize(("kind", "content"), CONTENTS)
@pytest.mark.parametrize("name", ["city.xml", "a.sumocfg", "a.toml", "a.net.xml", "plain"])
def test_the_content_tells_the_kind_whatever_the_name(save, kind, content, name):
    assert kind_of(save(content, name)) == kind
    assert kind_of(save(gzip.compress(content.encode("utf-16")), name)) == kind


@pytest.mark.parametrize(
    "content", ["sep=;\ntime;id;x;y", "vehicle,rsu,start,end,lon,lat", "$node_(0) set X_ 1", ""]
)
def test_any_other_file_is_taken_for_positions(save, content):
    assert Scenario.load(path := save(content)).traffic.fcd == str(path)


def test_a_folder_or_a_pattern_holds_positions_unless_it_holds_results(save, tmp_path):
    save("1,2008-02-02 15:36:08,116.5,39.9", "1.txt")
    for source in (tmp_path, tmp_path / "*.txt"):
        assert Scenario.load(source).traffic.fcd == str(source)
    with pytest.raises(InputError, match="matches no file"):
        Scenario.load(tmp_path / "*.csv")
    for marker, what in (("summary.json", "run"), ("sweep.json", "sweep"), ("plan.csv", "plan")):
        save("", marker)
        with pytest.raises(InputError, match=f"is a {what}"):
            Scenario.load(tmp_path)


def test_a_map_gets_a_closed_fleet_and_a_network_gets_advice(save):
    traffic = Scenario.load(path := save("<osm/>", "export")).traffic
    assert (traffic.network, traffic.density) == (str(path), 8)
    with pytest.raises(InputError, match="sumo-evcc init"):
        Scenario.load(save("<net/>", "city.xml"))


def test_the_ones_events_are_named_with_a_command_that_reads_them(save, cli):
    with pytest.raises(InputError, match="format of the ONE") as refusal:
        run(save("5 CONN 0 17 up\n200 CONN 0 17 down", "my links.txt"))
    cli(*shlex.split(str(refusal.value).partition(": sumo-evcc ")[2]), "--no-report")
