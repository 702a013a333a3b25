"""No policy sees the future: cutting a trace short changes no earlier decision."""

import math
from dataclasses import replace

import pytest
import town

from sumo_evcc import run
from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.play import feed, link_for
from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.radio import link

SETTINGS = {
    "plain": {},
    "all the rules": {
        "tasks.classes": {"soon": {"count": 2, "deadline": 20}, "late": {"arrival_rate": 0.1}},
        "tasks.interval": 30,
        "link": {"success": 0.8, "transfer_time": 0.5},
        "compute": {"time": 5, "law": "exponential", "capacity": 2},
        "backhaul": {"delay": 3, "loss": 0.2, "collect": "interval"},
    },
}


@pytest.fixture(scope="module")
def routed(config):
    return run(town.scenario_of(config), policy="route")


def decisions(trace, scenario, policy):
    """The link and the engine are given the whole future at once."""
    made = []
    meetings = link.meetings(trace, scenario)
    cloud = link_for(Engine(scenario, meetings.rsus, trace.begin), BUILT_IN[policy](scenario))
    cloud.on_meeting = lambda meeting, task: made.append(
        (meeting, task and (task.round, task.index))
    )
    cloud.run(*feed(cloud, meetings, -math.inf), trace.end + 0.001)
    return made


@pytest.mark.parametrize("settings", SETTINGS)
@pytest.mark.parametrize("policy", BUILT_IN)
def test_cutting_a_trace_short_changes_no_earlier_decision(routed, policy, settings):
    trace, scenario = routed.trace, routed.scenario.replace(SETTINGS[settings])
    whole = decisions(trace, scenario, policy)
    for end in (70, 133.3, 210):
        contacts = trace.contacts[trace.contacts["enter"] <= end]
        cut = replace(
            trace, contacts=contacts.assign(leave=contacts["leave"].clip(0, end)), end=end
        )
        made = decisions(cut, scenario, policy)
        assert any(task for _, task in made)
        assert made == [decision for decision in whole if decision[0].time <= end]
