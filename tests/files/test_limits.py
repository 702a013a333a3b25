"""A refusal past a limit is cheap: the cases run under a cap on memory and CPU time."""

import gzip
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from sumo_evcc.core import limits
from sumo_evcc.files import xml

CAPPED = """
import resource, sys
from pathlib import Path
from sumo_evcc import Scenario
from sumo_evcc import InputError
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.roads.network import Network
from sumo_evcc.rsus import sites

readers = {
    "sites": lambda path: sites.read(Scenario(rsus={"file": path}).rsus, None),
    "fcd": lambda path: make_traces([Scenario(traffic={"fcd": path})]),
    "contacts": lambda path: make_traces([Scenario(traffic={"contacts": path})])[0],
    "network": lambda path: Network(Path(path)),
    "scenario": Scenario.load,
}
used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 300 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
for path in sys.argv[1:]:
    try:
        readers[Path(path).name.split("-")[0]](path)
    except InputError as error:
        print(error)
"""


def laughs(root):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    return f'<!DOCTYPE a [<!ENTITY e0 "ha">{entities}]><{root} a="&e12;"/>'


def bomb(start, filling):
    """Unpacks to 2 GB."""
    return gzip.compress(start) + gzip.compress(filling * (2**20 // len(filling))) * 2000


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
def test_files_past_a_limit_are_refused_within_the_caps(save):
    wide = f'<!DOCTYPE a [<!ENTITY e "{"a" * 100_000}">]><a b="{"&e;" * 100_000}"/>'
    cases = {
        "sites-line": ("x,y\n" + "1" * 2 * limits.LINE, "line 2 is past the limit"),
        "contacts-line": ("1 CONN 0 1 up\n" + " " * 2 * limits.LINE, "line 2 is past the limit"),
        "sites-cell": ("x,y\n1," + "1" * 200_000, "line 2: .*a cell is past the limit"),
        "sites-rows": ("x,y\n" + "1,2\n" * (limits.RSUS + 1), "past the limit of 10,000 rows"),
        "sites-pois": ("<a>" + '<poi x="1" y="2"/>' * 20_000 + "</a>", "past the limit of 10,000"),
        "sites-json": ('{"a":' + "[" * 100_000, "can't be read as JSON"),
        "sites-laughs": (laughs("additional"), "expands past the limit"),
        "fcd-laughs": (laughs("fcd-export"), "expands past the limit"),
        "network-laughs": (laughs("net"), "expands past the limit"),
        "sites-wide": (wide, "expands past the limit"),
        "fcd-deep": ("<fcd-export>" + "<a>" * 1000, "nest past the limit"),
        "network-tag": ('<net a="' + "a" * (limits.XML_TAG + 10**5), "a tag is past the limit"),
        "fcd-bomb": (bomb(b"<fcd-export>", b" "), "unpacks to over"),
        "network-bomb": (bomb(b'<net version="1.20">', b"\n"), "unpacks to over"),
        "contacts-bomb": (bomb(b"vehicle,rsu,enter\n", b" " * 31 + b"\n"), "unpacks to over"),
        "scenario-big.toml": ("#" * (limits.SMALL_FILE + 1), "past the limit"),
        "scenario-deep.toml": ("a = " + "[" * 100_000, "nests too deeply"),
    }
    paths = [save(content, name) for name, (content, _) in cases.items()]
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *paths],
        capture_output=True,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    assert done.returncode == 0, done.stderr
    for (name, (_, cause)), message in zip(cases.items(), done.stdout.splitlines(), strict=True):
        assert name in message
        assert re.search(cause, message)


def test_plain_entities_work_and_other_files_are_never_pulled_in(save):
    other = save("<b/>", "other.xml")
    declared = f'<!ENTITY e "text"><!ENTITY other SYSTEM "{other}">'
    tags = xml.tags(save(f'<!DOCTYPE a [{declared}]><a b="&e;">&other;</a>'))
    assert [tag[:2] for tag in tags] == [("a", {"b": "text"}), ("a", None)]


def test_the_reference_lists_every_limit():
    page = (Path(__file__).parents[2] / "docs/reference/formats.md").read_text("utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            assert f"| `{name}` | {value:,.0f} |" in page
