"""Settings of the channel and the processors that can't work are refused before any traffic."""

import re

import pytest

from sumo_evcc import InputError, Scenario

PVE = {"traffic.pve": {"vehicles": 30, "rate": 0.002}, "traffic.end": 800}
REFUSED = [
    ({"tasks.size": [3, 1]}, "tasks.size"),
    ({"tasks.cycles": [3, 1]}, "tasks.cycles"),
    ({"tasks.classes": {"a": {"result_size": [1, 2, 3]}}}, "tasks.classes.a.result_size"),
    ({"compute.speed": 0}, "compute.speed"),
    ({"compute.speed": {"default": 8e8}}, "in GHz"),
    ({"tasks.cycles": [1e8, 16e9]}, "in billions"),
    ({"compute.speed": {"bus": 1}}, "default"),
    ({"tasks.cycles": 1, "compute.time": 2}, "only one of tasks.cycles and compute.time"),
    ({"tasks.classes": {"a": {"cycles": 1}}, "compute.time": 2}, "only one of tasks.cycles"),
    (PVE | {"tasks.size": 1}, "traffic.pve have no length"),
    (PVE | {"link.channel": "shared"}, "traffic.pve have no length"),
    ({"tasks.size": 1, "traffic.tracks": False}, "constant link.data_rate"),
    ({"tasks.size": 1, "traffic.contacts": "a.csv"}, "constant link.data_rate"),
    ({"link.tasks_per_visit": 2}, "ideal, because the tasks have no size"),
    ({"tasks.size": 1, "link.data_rate": 6, "link.return_in_visit": True}, "key of the shared"),
    ({"tasks.size": 1, "link.channel": "ideal"}, "need a link.data_rate"),
    ({"tasks.size": 1, "link.rates": [[82, 5]]}, "dBm, which is negative"),
    ({"traffic.penetration": 0.5}, "traffic.equipped"),
    ({"link.bandwidth": 6}, "link.data_rate"),
]


@pytest.mark.parametrize(("changes", "cause"), REFUSED)
def test_the_error_names_the_cause(changes, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        Scenario().replace(changes)


@pytest.mark.parametrize(
    ("changes", "channel"),
    [
        ({}, "ideal"),
        ({"tasks.cycles": 3}, "ideal"),
        ({"tasks.size": 1}, "shared"),
        ({"tasks.classes": {"a": {"result_size": 1}}}, "shared"),
        ({"tasks.size": 1, "link.data_rate": 6}, "ideal"),
    ],
)
def test_the_channel_is_shared_where_tasks_have_a_size_and_no_rate(changes, channel):
    assert Scenario().replace(changes).channel == channel
