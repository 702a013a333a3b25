"""`contextual` on a road where the best choice is known, and beside BETA where that is optimal."""

import pytest
import two_way_road

from sumo_evcc import InputError, Scenario, replay, run


@pytest.fixture(scope="module")
def road(tmp_path_factory):
    return two_way_road.run(tmp_path_factory.mktemp("road"))


def on_time(result):
    return result.tasks["on_time"].mean()


def test_it_gives_only_to_cars_that_finish_the_download_and_come_back(road):
    result = replay(road, policy="contextual")
    assert (road.replicas["fate"] == "broken").any()
    assert road.replicas["vehicle"].str.startswith("west").mean() > 0.3
    assert not (result.replicas["fate"] == "broken").any()
    assert result.replicas["vehicle"].str.startswith("east").all()
    # A download takes 4 s, and the way to the next RSU 5 s or more. So 13 of 20 is the most.
    assert 11 / 20 <= on_time(result) <= 13 / 20
    assert on_time(road) < 8 / 20


def test_without_positions_it_still_learns_who_stays_long_enough(road):
    def broken(result):
        return (result.replicas["fate"] == "broken").mean()

    assert broken(replay(road, policy="utility")) < broken(road)
    assert broken(replay(road, {"traffic.tracks": False}, policy="contextual")) < broken(road)


def test_it_prefers_the_faster_processor(tmp_path):
    """Half of the cars need longer for a task than its deadline."""
    changes = {"tasks.cycles": 8, "compute.speed": [0.01, 0.4], "tasks.count": 4}
    beta = two_way_road.run(tmp_path, changes=changes)
    assert on_time(replay(beta, policy="contextual")) > on_time(beta)


def test_route_needs_routes_on_the_shared_channel_too(road):
    with pytest.raises(InputError, match="needs planned routes"):
        replay(road, policy="route")


def test_it_matches_beta_in_the_papers_model():
    traffic = {"pve": {"vehicles": 60, "rate": 0.002, "fixed_fleet": True}, "end": 2400}
    beta = run(Scenario(traffic=traffic, tasks={"count": 5, "deadline": 80}, seed=1))
    assert abs(replay(beta, policy="contextual").minus(beta)[0]) < 0.01
