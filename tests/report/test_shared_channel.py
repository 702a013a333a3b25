"""The picture of a shared channel, and the moving map on one."""

import pytest
from analysis.traces import observe, written

from sumo_evcc import replay
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.pipeline import reporting
from sumo_evcc.report import channel_figure


def test_each_transfer_of_the_busiest_rsu_has_a_bar():
    """A download takes 4 s, so the third does not fit into the 10 s that the cars are there."""
    trace = written([*((car, "A", 1, 11) for car in "abc"), ("a", "B", 20, 25)], end=60)
    tasks = {"count": 3, "deadline": 60, "rsus": ["A"], "size": 4, "result_size": 1}
    run = observe(trace, tasks=tasks, link={"channel": "shared", "data_rate": 8})
    play(run.link, run.scenario, beta, ledger := Ledger())
    _, figure, bars = channel_figure.of(run, ledger)
    assert bars.to_numpy().tolist() == [
        ["A", "a", "download", 1, 5],
        ["A", "b", "download", 5, 9],
        ["A", "c", "broken", 9, 11],
    ]
    drawn = [bar.get_extents() for kind in figure.axes[0].collections for bar in kind.get_paths()]
    assert [(box.x0, box.x1) for box in drawn] == [(1, 5), (5, 9), (9, 11)]


@pytest.fixture(scope="module")
def shared(town_run):
    return replay(town_run, {"tasks.size": 2, "tasks.result_size": 0.2})


def test_on_the_map_no_vehicle_carries_a_task_that_is_due(shared):
    scenery = reporting.scenery_of(shared.scenario, shared.trace)
    shown = reporting.playback_of(shared.analysis.run, shared.trace, shared.ledger, scenery)
    held = shown.replicas["carried_until"].clip(upper=shown.end) - shown.replicas["given"]
    assert 0 < held.max() < shared.scenario.tasks.deadline
    assert len(shown.transfers) >= len(shown.replicas.query("given > @shown.begin"))
