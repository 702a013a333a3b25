"""Route estimates, beside what the vehicles then really do in SUMO."""

import math

import libsumo
import numpy as np
import pytest
import town

from sumo_evcc import InputError, Overlay, Result, Scenario, replay, run
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.traffic.sumo import install

STEADY = '<vType id="steady" sigma="0" speedDev="0" maxSpeed="10"/>'
ALONG_THE_NORTH = "rsu,x,y,radius\nfirst,75,450,30\nsecond,375,450,30\n"


def estimated(config, **changes):
    return town.scenario_of(config, traffic__route_estimates=True, **changes)


def with_truth(contacts):
    """The contacts, with the time at which each vehicle really entered a zone next."""
    entries = contacts.groupby("vehicle")["enter"].agg(list)
    truth = [
        next((time for time in entries[vehicle] if time > enter), math.inf)
        for vehicle, enter in zip(contacts["vehicle"], contacts["enter"], strict=True)
    ]
    return contacts.assign(truth=truth)


def lone_car(folder, *, stop="", sites=ALONG_THE_NORTH, edges="A3B3 B3C3 C3D3"):
    """The config of one car that drives along the town's northern edge at 10 m/s."""
    car = f'<vehicle id="car" type="steady" depart="0" departSpeed="max"><route edges="{edges}"/>'
    bus_stop = '<busStop id="b" lane="B3C3_0" startPos="50" endPos="70"/>'
    flows = f"{STEADY}{car}{stop}</vehicle>"
    config = town.build(folder, end=150, flows=flows, additional=bus_stop)
    config.with_name("sites.csv").write_text(sites)
    return config


def contacts_of(config):
    return with_truth(run(estimated(config)).trace.contacts)


@pytest.fixture(scope="module")
def routed(config):
    return run(town.scenario_of(config), policy="route")


def test_on_an_empty_road_the_estimate_is_distance_over_speed(tmp_path):
    first, second = contacts_of(lone_car(tmp_path)).itertuples()
    assert first.next_contact - first.enter == pytest.approx(300 / 10, abs=0.05)
    assert second.next_contact == math.inf


@pytest.mark.parametrize(
    "stop", ['edge="B3C3" duration="40"', 'lane="B3C3_0" until="90"', 'busStop="b" duration="40"']
)
def test_a_planned_stop_is_in_the_estimate(tmp_path, stop):
    first = contacts_of(lone_car(tmp_path, stop=f"<stop {stop}/>")).iloc[0]
    assert first.truth > first.enter + 70
    assert first.next_contact == pytest.approx(first.truth, abs=5)  # it has to brake and start


def test_a_stop_beyond_the_next_zone_is_not(tmp_path):
    stop = '<stop edge="C3D3" endPos="130" duration="40"/>'
    first = contacts_of(lone_car(tmp_path, stop=stop)).iloc[0]
    assert first.next_contact == pytest.approx(first.truth, abs=0.05)


def test_overlapping_zones_follow_each_other_even_within_one_step(tmp_path):
    sites = "rsu,x,y,radius\na,75,450,30\nb,76,450,30\nc,100,450,30\n"
    contacts = contacts_of(lone_car(tmp_path, sites=sites))
    assert contacts["rsu"].tolist() == ["a", "b", "c"]
    assert contacts["next_contact"].tolist() == pytest.approx(contacts["truth"].tolist(), abs=0.05)


def test_a_route_that_comes_round_again_meets_the_same_rsu_next(tmp_path):
    edges, sites = "C3D3 D3D2 D2C2 C2C3 C3D3", "rsu,x,y,radius\nonly,375,450,30\n"
    first, second = contacts_of(lone_car(tmp_path, sites=sites, edges=edges)).itertuples()
    assert first.next_contact == pytest.approx(first.truth, rel=0.1)
    assert second.next_contact == math.inf


def test_a_tram_has_estimates_on_rails_that_no_car_may_use(tmp_path):
    config = lone_car(tmp_path)
    network, routes = config.with_name("town.net.xml"), config.with_name("town.rou.xml")
    network.write_text(network.read_text().replace("<lane ", '<lane allow="tram" '))
    routes.write_text(routes.read_text().replace('id="steady"', 'id="steady" vClass="tram"'))
    first = contacts_of(config).iloc[0]
    assert first.next_contact == pytest.approx(first.truth, abs=0.05)


def test_an_estimate_follows_the_route_of_the_moment_and_foresees_no_change(tmp_path):
    sites = "rsu,x,y,radius\n" + "".join(f"at{x},{x},450,5\n" for x in (40, 80, 120, 225))
    config = lone_car(tmp_path, sites=sites)
    changes = {1: ["A3B3", "B3C3"], 5: ["A3B3", "B3B2"], 9: ["A3B3"], 10: ["A3B3", "B3C3"]}
    with install.environment():
        libsumo.start(["sumo", "-c", str(config), "--no-step-log"])
    try:
        with Overlay(libsumo, estimated(config)) as overlay:
            for second in range(40):
                if second in changes:
                    libsumo.vehicle.setRoute("car", changes[second])
                libsumo.simulationStep()
                if second == 11:  # just inside the third zone, it changes its mind once more
                    libsumo.vehicle.setRoute("car", ["A3B3", "B3B2"])
    finally:
        libsumo.close()
    contacts = overlay.result().trace.contacts
    assert contacts["rsu"].tolist() == ["at40", "at80", "at120"]
    assert contacts["next_contact"].iloc[2] - contacts["enter"].iloc[2] == pytest.approx(10.5, 0.02)


def test_estimates_learn_that_a_way_is_slower_than_the_map_says(tmp_path):
    flow = '<flow id="f" type="steady" route="north" end="280" period="10" departSpeed="max"/>'
    sign = '<variableSpeedSign id="s" lanes="B3C3_0"><step time="0" speed="4"/></variableSpeedSign>'
    flows = f'{STEADY}<route id="north" edges="A3B3 B3C3 C3D3"/>{flow}'
    config = town.build(tmp_path, flows=flows, additional=sign)
    config.with_name("sites.csv").write_text(ALONG_THE_NORTH)
    contacts = contacts_of(config).query("rsu == 'first' and truth < inf")
    errors = (contacts["truth"] - contacts["next_contact"]).abs()
    assert errors.iloc[0] > 15
    assert errors.iloc[-1] < 1


def test_in_town_traffic_only_those_that_never_return_say_so(routed):
    contacts = with_truth(routed.trace.contacts)
    arrived = routed.vehicles.dropna(subset="arrive")["vehicle"]
    contacts = contacts[contacts["vehicle"].isin(arrived)]
    never = np.isinf(contacts["truth"])
    assert 20 < never.sum() < len(contacts) - 20
    assert (np.isinf(contacts["next_contact"]) == never).all()
    assert (contacts["next_contact"] > contacts["enter"]).all()


def test_estimates_leave_the_traffic_as_it_is_and_are_made_only_if_wanted(routed, town_run):
    assert routed.contacts.equals(town_run.contacts)
    assert routed.vehicles.equals(town_run.vehicles)
    assert "next_contact" not in town_run.trace.contacts


def test_both_back_ends_give_the_same_estimates(config, routed):
    over_socket = run(town.scenario_of(config), policy="route", backend="traci")
    assert over_socket.trace.contacts.equals(routed.trace.contacts)


def test_layouts_that_share_a_simulation_get_the_estimates_of_their_own_runs(config, routed):
    others = (estimated(config, rsus__count=3), town.scenario_of(config, rsus__count=2))
    _, without, with_estimates = make_traces([*others, estimated(config)])
    assert with_estimates.contacts.equals(routed.trace.contacts)
    assert "next_contact" not in without.contacts


def test_ending_sooner_changes_no_estimate(config, routed):
    short = run(estimated(config, traffic__end=150)).trace.contacts.drop(columns="leave")
    assert len(short) > 50
    assert short.equals(routed.trace.contacts.drop(columns="leave").head(len(short)))


def test_a_stored_run_replays_route_to_the_last_digit(routed, tmp_path):
    stored = Result.load(routed.save(tmp_path / "run", report=False))
    assert replay(replay(stored, policy="beta"), policy="route").tasks.equals(routed.tasks)


def test_a_policy_of_ones_own_gets_the_estimates_or_none(config, routed, town_run):
    seen = []

    def peek(tasks, meeting):
        seen.append(meeting.next_contact)

    run(town.scenario_of(config), policy=peek)
    assert len(set(seen)) > 50
    assert set(seen) <= set(routed.trace.contacts["next_contact"])
    seen.clear()
    replay(town_run, policy=peek)
    assert set(seen) == {None}


def test_route_says_how_to_get_estimates_that_a_stored_run_lacks(town_folder):
    with pytest.raises(InputError, match=r"made without them.*traffic\.route_estimates=true"):
        replay(town_folder, policy="route")


@pytest.mark.parametrize(
    "traffic",
    [{"fcd": "unread.xml"}, {"contacts": "unread.csv"}, {"pve": {"vehicles": 9, "rate": 1}}],
)
def test_route_refuses_traffic_without_routes_before_reading_it(traffic):
    with pytest.raises(InputError, match=f"traffic.{next(iter(traffic))} has none"):
        run(Scenario(traffic=traffic), policy="route")
