"""What the moving map is handed, set beside the run's own tables."""

import io
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from PIL import Image

from sumo_evcc import InputError, Result, Scenario, replay, run
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.pipeline import reporting
from sumo_evcc.report.moving_map import animation, playback


def played(result):
    scenery = reporting.scenery_of(result.scenario, result.trace)
    return reporting.playback_of(result.analysis.run, result.trace, result.ledger, scenery)


@pytest.fixture
def one_car(save):
    """At 10 m/s, it reaches RSU a at 5 s, b at 35 s and c at 125 s. Deadlines are 50 s long."""
    step = '<timestep time="{0}"><vehicle id="car" x="{0}0" y="0" speed="10"/></timestep>'
    fcd = save(f"<fcd-export>{''.join(map(step.format, range(151)))}</fcd-export>", "fcd.xml")
    sites = save("rsu,x,y\na,100,0\nb,400,0\nc,1300,0\n", "sites.csv")
    tasks = {"count": 1, "deadline": 50}
    return run(Scenario(traffic={"fcd": fcd}, rsus={"file": sites, "radius": 50}, tasks=tasks))


def test_a_replica_helps_until_it_is_handed_over_or_its_deadline_passes(one_car):
    shown = played(one_car)
    states = {
        t: shown.vehicles_at(t)[["x", "carries"]].to_numpy().tolist()
        for t in (2, 20.5, 49, 50, 126)
    }
    assert states == {
        2: [[20, "empty"]],
        20.5: [[205, "helps"]],
        49: [[490, "helps"]],
        50: [[500, "spent"]],
        126: [[1260, "helps"]],
    }
    first_round = shown.tasks.query("release == 0")[["rsu", "open_until", "via"]]
    assert first_round.to_numpy().tolist() == [[0, 35, 1], [1, 50, -1], [2, 50, -1]]


def test_the_colours_follow_a_policy_of_ones_own_which_is_not_called_again(town_run):
    given = []

    def newest(tasks, meeting):
        given.append((meeting, task := tasks[-1]))
        return task

    result = replay(town_run, policy=newest)
    calls, shown = len(given), played(result)
    assert len(given) == calls
    meetings, seen = result.analysis.run.meetings, set()
    finished = result.tasks.set_index(["rsu", "round", "task"])["finished"]
    for time in np.linspace(shown.begin + 0.5, shown.end - 0.5, 9):
        latest = meetings[meetings["time"] <= time].groupby("vehicle")["time"].max()
        on_map = result.tracks.groupby("vehicle")["time"].agg(["min", "max"])
        expected = dict.fromkeys(on_map.query("min <= @time <= max").index, "empty")
        for meeting, task in given:
            if meeting.vehicle in expected and meeting.time == latest.get(meeting.vehicle):
                settled = time >= task.due or finished[task.rsu, task.round, task.index] <= time
                if expected[meeting.vehicle] != "helps":
                    expected[meeting.vehicle] = "spent" if settled else "helps"
        assert sorted(shown.vehicles_at(time)["carries"]) == sorted(expected.values())
        seen |= set(expected.values())
    assert seen == {"empty", "helps", "spent"}


def test_a_loaded_run_plays_the_same_unless_its_policy_was_the_users(town_run, town_folder):
    fresh, loaded = played(town_run), played(stored := Result.load(town_folder))
    for name in ("tracks", "replicas", "tasks"):
        pd.testing.assert_frame_equal(getattr(fresh, name), getattr(loaded, name))
    for policy in ("own:newest", "random"):  # the second did not make these tasks
        other = stored.scenario.replace({"tasks.policy": policy})
        run = replace(stored.analysis.run, scenario=other)
        assert reporting.playback_of(run, stored.trace, None, loaded.scenery) is None


def test_thinned_tracks_stay_close_to_the_true_ones(town_run, monkeypatch):
    whole = played(town_run)
    monkeypatch.setattr(playback, "MOST_POSITIONS", len(whole.tracks) // 3)
    thinned = played(town_run)
    assert len(thinned.tracks) < len(whole.tracks) / 2
    for time in np.linspace(whole.begin, whole.end, 7):
        true, near = (shown.vehicles_at(time)[["x", "y"]].to_numpy() for shown in (whole, thinned))
        assert np.abs(true - near).max(initial=0) < 15  # 3 s around a corner


def test_a_track_is_joined_across_blocks_but_not_across_a_teleport(one_car):
    writer = TrackWriter()
    for times, first, last in (
        ([0, 10], [1, 0], [0, 0]),
        ([10, 20, 90, 99], [0, 0, 1, 0], [0, 1, 0, 1]),
    ):
        time, flags = np.array(times, float), np.array([first, last], bool)
        writer.add(TrackBlock(np.zeros(len(time), int), time, 10 * time, 0 * time, *flags))
    trace = replace(one_car.trace, tracks=writer.finish(["car"]))
    shown = played(Result.of(one_car.scenario, trace))
    assert [shown.vehicles_at(t)["x"].tolist() for t in (10, 15, 50, 95)] == [
        [100],
        [150],
        [],
        [950],
    ]


def test_the_animation_moves_and_says_why_there_is_none(one_car, monkeypatch):
    monkeypatch.setattr(animation, "FRAMES", 4)
    observed = one_car.analysis.run
    gif = Image.open(io.BytesIO(reporting.gif(observed, one_car.trace, None)))
    assert gif.n_frames == 4  # equal frames would have been merged
    with pytest.raises(InputError, match="no tracks"):
        reporting.gif(observed, replace(one_car.trace, tracks=None), None)


def test_the_scenery_has_the_buildings_and_the_coverage_that_they_leave(one_car, save):
    house = '<poly id="h" type="building" shape="80,10 120,10 120,30 80,30"/>'
    buildings = save(f"<additional>{house}</additional>", "house.poly.xml")
    result = replay(one_car, {"radio.model": "free-space", "radio.buildings": buildings})
    scenery = played(result).scenery
    assert [shapely.Polygon(ring).area for ring in scenery.buildings] == [800]
    reached = shapely.Polygon(*scenery.coverage[0])
    assert shapely.contains_xy(reached, 100, [-40, 40]).tolist() == [True, False]
