"""Each scenario key, at a value other than its default, works through to the report."""

import json
from typing import get_args

import pytest
import town
from osm_maps import Drawing

from sumo_evcc import Result, Scenario, run
from sumo_evcc.scenario.sections.fields import Section

TOWN = {"traffic.sumocfg": "town.sumocfg", "rsus.file": "sites.csv", "tasks.deadline": 40}
CLASSES = {"near": {"count": 2, "deadline": 20}, "far": {"arrival_rate": 0.05, "deadline": 40}}

# Keys that can stand together share a run, which keeps this test quick.
RUNS = {
    "sized tasks": TOWN
    | {"seed": 3, "traffic.warmup": 20, "traffic.end": 280, "traffic.equipped": 0.9}
    | {"traffic.types": ["car"], "traffic.sumo_args": ["--scale", "1.2"], "rsus.encoding": "gbk"}
    | {"tasks.count": 3, "tasks.interval": 30, "tasks.rsus": ["west", "centre"]}
    | {"tasks.size": 1, "tasks.result_size": 0.5, "link.data_rate": 6, "link.transfer_time": 1}
    | {"link.success": 0.9, "link.max_break": 2, "traffic.tracks": False}
    | {"compute.time": 3, "compute.law": "uniform", "compute.capacity": 2}
    | {"backhaul.delay": 1, "backhaul.collect": "interval", "backhaul.loss": 0.1},
    "radio": {"traffic.network": "downtown", "traffic.density": 4, "traffic.jam_spacing": 8}
    | {"traffic.end": 300, "traffic.route_estimates": True, "tasks.policy": "route"}
    | {"rsus.count": 4, "rsus.placement": "random", "tasks.arrival_rate": 0.05}
    | {"radio.model": "free-space", "radio.power": 10, "radio.sensitivity": -85}
    | {"radio.frequency": 5.9, "radio.exponent": 2.2, "radio.rsu_height": 5}
    | {"radio.vehicle_height": 1.5, "radio.wall_loss": 6, "radio.indoor_loss": 0.3}
    | {"radio.shadowing": 2},
    "classes": {"traffic.sumocfg": "town.sumocfg", "rsus.junctions": ["B1", "C1", "C2"]}
    | {"rsus.radius": 50, "radio.model": "two-ray", "radio.buildings": False}
    | {"tasks.classes": CLASSES},
    "the shared channel": {"traffic.sumocfg": "town.sumocfg", "rsus.file": "sites.csv"}
    | {"link.channel": "shared", "link.rates": [[-82, 4], [-70, 12]], "link.tasks_per_visit": 2}
    | {"link.return_in_visit": True, "compute.speed": {"car": [1, 3], "default": 2}}
    | {"compute.power": 20, "tasks.cycles": 3, "tasks.policy": "contextual"}
    | {"tasks.classes": CLASSES | {"large": {"size": [1, 2], "result_size": 0.1, "cycles": 9}}},
    "positions": {"traffic.fcd": "fixes.csv", "traffic.columns": ["id", "time", "x", "y"]}
    | {"traffic.max_gap": 20, "traffic.max_speed": 100, "traffic.begin": 10}
    | {"traffic.encoding": "cp1251", "traffic.road_length": 2000}
    | {"rsus.file": "ends.csv", "tasks.count": 2},
    "OpenStreetMap": {"traffic.network": "map.osm", "traffic.left_hand": True}
    | {"traffic.density": 4, "traffic.end": 300, "rsus.count": 3},
    "Veins": TOWN | {"rsus.file": "omnetpp.ini", "rsus.omnet_config": "Two"},
    "contacts": {"traffic.contacts": "contacts.csv", "traffic.presence": "presence.csv"},
    "the ONE": {"traffic.contacts": "one.txt", "traffic.rsu_nodes": ["0", "1"]},
    "the paper's model": {"traffic.pve": {"vehicles": 30, "rate": 0.002, "fixed_fleet": True}}
    | {"traffic.end": 800},
}


def keys_of(section, prefix=""):
    """Each key below a section, with its default. A star stands for a class's name."""
    for name, field in section.model_fields.items():
        inner = sections_in(field.annotation)
        if not inner:
            yield prefix + name, field.default
        for part in inner:
            yield from keys_of(part, f"{prefix}{name}.{'*.' if name == 'classes' else ''}")


def sections_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Section):
        return [annotation]
    return [section for part in get_args(annotation) for section in sections_in(part)]


def values_in(changes, prefix=""):
    for name, value in changes.items():
        key = prefix + ("*" if prefix == "tasks.classes." else name)
        yield key, value
        if isinstance(value, dict):
            yield from values_in(value, f"{key}.")


def test_every_key_has_a_run():
    defaults = dict(keys_of(Scenario))
    changed = {
        key
        for changes in RUNS.values()
        for key, value in values_in(changes)
        if key in defaults and value != defaults[key]
    }
    assert changed == set(defaults)


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = town.build(tmp_path_factory.mktemp("inputs")).parent
    # Six cars drive to and fro on 1 km of road, and meet an RSU near each end.
    fixes = [(car, t, abs((t + 33 * car) % 200 - 100) * 10) for car in range(6) for t in range(600)]
    visits = [(car, k % 2, 30 * k + 5 * car) for car in range(6) for k in range(18)]
    events = [(t + lag, rsu, car + 2, lag) for car, rsu, t in visits for lag in (0, 4)]
    files = {
        "fixes.csv": [f"car{car},{t},{x},0" for car, t, x in fixes],
        "ends.csv": ["id,x,y", "west,99,0", "east,900,0"],
        "map.osm": [Drawing().streets().xml()],
        "omnetpp.ini": ["[Config One]", "*.rsu[0].mobility.x = 1", "*.rsu[0].mobility.y = 1"]
        + ["[Config Two]"]
        + [
            f"*.rsu[{k}].mobility.x = {x}\n*.rsu[{k}].mobility.y = 0"
            for k, x in enumerate((99, 300))
        ],
        "contacts.csv": ["vehicle,rsu,enter,exit"]
        + [f"v{c},r{r},{t},{t + 4}" for c, r, t in visits],
        "presence.csv": ["vehicle,depart,arrive"] + [f"v{car},0,600" for car in range(6)],
        "one.txt": [
            f"{t} CONN {a} {b} {'down' if lag else 'up'}" for t, a, b, lag in sorted(events)
        ],
    }
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines) + "\n")
    return folder


@pytest.mark.parametrize("name", RUNS)
def test_the_keys_work_through_to_the_report(name, inputs, tmp_path, monkeypatch):
    monkeypatch.chdir(inputs)
    result = run(Scenario().replace(RUNS[name]))
    folder = result.save(tmp_path / "run")
    missed = json.loads((folder / "summary.json").read_text())["violation"]["measured"]
    assert missed == pytest.approx(1 - result.tasks.on_time.mean())
    assert f"{missed:.3f}" in (folder / "report.html").read_text()
    assert Result.load(folder).tasks.equals(result.tasks)


def test_a_size_gives_the_figures_of_the_same_transfer_time(config):
    sized = run(town.scenario_of(config, tasks__size=3, link__data_rate=6)).summary
    timed = run(town.scenario_of(config, link__transfer_time=4)).summary
    assert all(sized[part] == timed[part] for part in ("violation", "assumptions"))
