"""A small town for the tests: four by four junctions, 150 m apart, and SUMO to run it."""

import subprocess
from importlib.metadata import version
from pathlib import Path

import pytest

from sumo_evcc import Scenario
from sumo_evcc.traffic.sumo import install

needs_equal_versions = pytest.mark.skipif(
    version("libsumo") != version("eclipse-sumo"),
    reason="This compares libsumo with the program sumo, and here their versions differ.",
)

SITES = "rsu,x,y,radius\nwest,75,150,60\ncentre,150,150,50\nnarrow,230,152,4\nnorth,300,300,80\n"

FLOWS = """
<vType id="car"/><vType id="bike" vClass="bicycle"/>
<route id="across" edges="A1B1 B1C1 C1D1"/>
<route id="up" edges="B0B1 B1B2 B2C2 C2D2"/>
<route id="round" edges="D1C1 C1B1 B1B2 B2C2 C2C1 C1B1 B1A1"/>
<flow id="a" type="car" route="across" begin="{begin}" end="{last}" period="exp(0.15)"/>
<flow id="u" type="car" route="up" begin="{begin}" end="{last}" period="exp(0.1)"/>
<flow id="r" type="car" route="round" begin="{begin}" end="{last}" period="exp(0.1)"/>
"""


def sumo_tool(name, *arguments, cwd=None):
    with install.environment():
        command = [install.program(name), *map(str, arguments)]
        return subprocess.run(command, cwd=cwd, check=True, capture_output=True, text=True)


def build(folder, *, begin=0, end=300, vehicles="", additional="", options="", flows=FLOWS):
    """Write the town into the folder, and return its config. The flows stop after 250 s."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    grid = ["--grid", "--grid.number", 4, "--grid.length", 150, "--no-turnarounds"]
    sumo_tool("netgenerate", *grid, "--tls.set", "B1", "-o", "town.net.xml", cwd=folder)
    routes = flows.format(begin=begin, last=begin + 250) + vehicles
    (folder / "town.rou.xml").write_text(f"<routes>{routes}</routes>")
    (folder / "town.add.xml").write_text(f"<additional>{additional}</additional>")
    (folder / "sites.csv").write_text(SITES)
    (folder / "town.sumocfg").write_text(
        '<configuration><net-file value="town.net.xml"/><route-files value="town.rou.xml"/>'
        f'<additional-files value="town.add.xml"/><begin value="{begin}"/>'
        + (f'<end value="{begin + end}"/>' if end else "")
        + f"{options}</configuration>"
    )
    return folder / "town.sumocfg"


def scenario_of(config, **changes):
    """The town with its four RSUs. A key such as `tasks__count` stands for `tasks.count`."""
    settings = {"traffic.sumocfg": config, "rsus.file": config.with_name("sites.csv")}
    settings |= {"tasks.count": 4, "tasks.deadline": 40}
    if "rsus__count" in changes:
        del settings["rsus.file"]
    return Scenario().replace(settings | {k.replace("__", "."): v for k, v in changes.items()})


def arguments(config):
    """The command line for `scenario_of(config)`."""
    return [config, "--rsus", config.with_name("sites.csv"), "--tasks", 4, "--deadline", 40]


def files_in(folder):
    """Every file's bytes, by its path within the folder."""
    return {p.relative_to(folder): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}
