"""The fast score and the search, against the engine and against trying everything."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import Scenario, plan, replay, run
from sumo_evcc.studies.planning import candidates, fast_score, workers
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.scoring import Scorer
from sumo_evcc.studies.planning.selection import Selector

PLACES = [(60, 150), (150, 150), (240, 150), (300, 150), (150, 300), (300, 300), (150, 60)]
SITES = pd.DataFrame(PLACES, columns=["x", "y"]).assign(rsu=list("abcdefg"), radius=35.0)


def write(folder, names, file="layout.csv"):
    SITES[SITES["rsu"].isin(list(names))].to_csv(folder / file, index=False)
    return folder / file


def tasks_with(result, folder, names, changes):
    """The tasks of an ordinary replay with these sites, which knows nothing of planning."""
    return replay(result, {"rsus.file": write(folder, names), **changes}).tasks


def apart(names, metres=70):
    points = SITES.set_index("rsu").loc[list(names), ["x", "y"]].to_numpy()
    return all(np.hypot(*(p - q)) >= metres for p, q in combinations(points, 2))


@pytest.fixture
def selector_for(town_run, tmp_path):
    def make(changes, **goal):
        goal = Goal(candidates=write(tmp_path, "abcdefg", "candidates.csv"), **goal)
        period = Period(town_run.scenario.replace(changes), town_run.trace)
        sites = candidates.find(period.scenario, period.road_map, goal)
        return Selector(sites, goal, Scorer(period, team), team)

    with workers.started(1) as team:
        yield make


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"link.transfer_time": 5, "link.success": 0.7, "traffic.warmup": 25},
        {"compute.time": 14, "traffic.equipped": 0.8, "tasks.interval": 55, "tasks.count": 70},
        {"backhaul.loss": 0.6, "tasks.deadline": 90, "compute.time": 4, "compute.law": "uniform"},
        {"backhaul.delay": 45, "tasks.deadline": 90, "link.max_break": 30, "compute.time": 20},
    ],
)
def test_the_fast_score_is_what_the_engine_gives_under_round_robin(
    town_run, tmp_path, selector_for, changes
):
    changes = {"tasks.policy": "round-robin", **changes}
    score = selector_for(changes, rsus=3).search.score
    fast = score.on_time_with([1, 3], np.array([0, 4, 5, 6]))
    engine = [
        tasks_with(town_run, tmp_path, "bd" + one, changes)["on_time"].sum() for one in "aefg"
    ]
    assert fast.tolist() == engine
    assert len(set(engine)) > 1


def test_a_fast_score_on_some_of_the_rounds_ranks_sites_alike(selector_for, monkeypatch):
    def ranking():
        on_time = selector_for({}, rsus=2).search.score.on_time_with([1], np.array([0, 3, 4]))
        return on_time, on_time.argmax()

    whole, best = ranking()
    monkeypatch.setattr(fast_score, "TASKS_PER_SITE", (16, 16))
    sampled, best_of_sample = ranking()
    assert best_of_sample == best
    assert sampled.sum() == pytest.approx(whole.sum() / 2, rel=0.3)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"tasks.policy": "no-replication", "compute.time": 12, "backhaul.delay": 3},
        {"tasks.size": [3, 6], "tasks.result_size": 0.5},
    ],
)
def test_no_subset_beats_the_chosen_one(town_run, tmp_path, selector_for, changes):
    subsets = ["".join(names) for names in combinations("abcdefg", 3) if apart(names)]
    on_time = {
        names: tasks_with(town_run, tmp_path, names, changes)["on_time"].sum() for names in subsets
    }
    selector = selector_for(changes, rsus=3)
    chosen = "".join(selector.sites.layout(selector.best(3))["rsu"])
    assert on_time[chosen] == max(on_time.values())


def test_a_target_takes_the_fewest_collectors_of_all_subsets(town_run, tmp_path, selector_for):
    changes = {"tasks.rsus": ["b"], "tasks.deadline": 30}
    least = []
    for count in range(4):
        subsets = (names for names in combinations("acdefg", count) if apart(names))
        late = (
            ~tasks_with(town_run, tmp_path, ["b", *names], changes)["on_time"] for names in subsets
        )
        least.append(min(flags.mean() for flags in late))
    assert least[0] > least[1] > least[2]
    selector = selector_for(changes, keep=write(tmp_path, "b", "keep.csv"), target=0)
    assert [len(selector.fewest(ratio)) for ratio in least[:3]] == [0, 1, 2]
    assert len(selector.fewest(least[1] - 1e-6)) == 2


def test_two_sites_that_are_worth_more_together_beat_the_busiest(two_roads):
    # Cars reach a 5, 15, 25 and 35 s into a round, and b 20 s later: two of four tasks are back
    # in time. Nothing that b hands out comes back, so the pair misses 6 of 8.
    scenario, sites = two_roads()
    made = plan(scenario, rsus=2, candidates=sites, jobs=1)
    assert made.rsus["rsu"].tolist() in (["a", "b"], ["b", "c"])
    rows = made.table[made.table["rsus"] == 2].set_index("method")
    assert rows.loc["plan", ["fitted", "held_out"]].tolist() == [0.75, 0.75]
    assert rows.loc["plan", "low"] < 0.7  # that every round fares alike makes nothing certain
    assert rows.loc["busiest", "held_out"] == rows.loc["max-coverage", "held_out"] == 1


@pytest.mark.parametrize(
    ("changes", "collector", "missed"),
    [
        # From a, it takes 20 s to b and 40 s to c, and a zone takes 10 s to cross. The tasks are
        # handed out 5, 15, 25 and 35 s into a round of 70 s, and the first three again later.
        ({}, "b", 0),
        ({"compute__time": 35}, "c", 1 / 4),
        ({"compute__time": 35, "backhaul__delay": 10}, "c", 2 / 4),
        ({"compute__time": 28, "backhaul__delay": 10}, "b", 1 / 4),
    ],
)
def test_the_collector_stands_where_results_are_ready(two_roads, save, changes, collector, missed):
    scenario, sites = two_roads(tasks__deadline=70, **changes)
    made = plan(scenario, rsus=1, keep=save("rsu,x,y\nkept,100,0\n"), candidates=sites, jobs=1)
    assert made.rsus["rsu"].tolist() == ["kept", collector]
    assert made.summary["plan"]["held_out"] == missed
    assert made.summary["before"]["held_out"] == 1


@pytest.mark.parametrize(
    ("changes", "share"),
    [
        # Of the two tasks, the first car takes one whose deadline it can't meet.
        ({"tasks__classes": {"u": {"count": 1, "deadline": 20}, "v": {"count": 1}}}, 1 / 2),
        ({"backhaul__delay": 10}, 1 / 4),
        ({"backhaul__loss": 1}, 0),
        # A download of 6 s fits into a zone, which takes 10 s to cross, and one of 11 s does not.
        ({"tasks__size": 6, "link__data_rate": 8, "link__channel": "shared"}, 1 / 2),
        ({"tasks__size": 11, "link__data_rate": 8, "link__channel": "shared"}, 0),
    ],
)
def test_the_fast_score_follows_classes_backhaul_and_channel(two_roads, changes, share):
    scenario, file = two_roads(**changes)
    period = Period(scenario, run(scenario.replace({"rsus.file": file})).trace)
    sites = candidates.find(scenario, period.road_map, Goal(2, candidates=file))
    with workers.started(1) as team:
        score = Selector(sites, Goal(2), Scorer(period, team), team).search.score
    tasks = period.rounds * scenario.tasks.per_round
    assert score.on_time_with([0], np.array([1, 3])).tolist() == [share * tasks, 0]


@pytest.mark.parametrize("backhaul", [{"backhaul.loss": 1}, {"backhaul.delay": 300}])
def test_a_result_that_the_backhaul_fails_does_not_count_when_its_car_comes_home(save, backhaul):
    # One car shuttles between west and east, and one passes far. Each is back after 100 s.
    rows = [
        f"{car},{time},{10 * abs(time % 100 - 50)},{y}"
        for car, y in (("one", 0), ("two", 900))
        for time in range(0, 1501, 5)
    ]
    cars = save("\n".join(["vehicle,time,x,y", *rows]), "cars.csv")
    file = save("rsu,x,y\nwest,0,0\neast,500,0\nfar,0,900\n")
    changes = {"tasks.count": 1, "tasks.deadline": 300, "rsus.file": file, **backhaul}
    scenario = Scenario.load(cars).replace(changes)
    period = Period(scenario, run(scenario).trace)
    sites = candidates.find(scenario, period.road_map, Goal(2, candidates=file))
    with workers.started(1) as team:
        score = Selector(sites, Goal(2), Scorer(period, team), team).search.score
    assert score.on_time_with([0], np.array([1, 2])).tolist() == [0, 2 * period.rounds]


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=9))
def test_the_room_is_that_of_the_largest_subset_that_keeps_the_spacing(places):
    points = np.array(places, float)

    def fits(subset):
        return all(np.hypot(*(points[a] - points[b])) >= 4 for a, b in combinations(subset, 2))

    numbers = range(len(points))
    most = max(k + 1 for k in numbers if any(map(fits, combinations(numbers, k + 1))))
    packing = candidates.pack(
        candidates.conflicts(points, np.full(len(points), 2.0)), len(points) + 1
    )
    assert fits(packing.sites)
    assert (len(packing.sites), packing.is_largest) == (most, True)
