"""A policy of your own, judged against BETA on the same meetings.

python examples/own_policy.py
sumo-evcc run grid --policy examples/own_policy.py:count_only_hopeful
"""

from sumo_evcc import Scenario, replay, run


def count_only_hopeful(tasks, meeting):
    """As BETA, but count only the replicas whose vehicles expect to reach an RSU in time."""

    def hopeful(task):
        return sum(given.next_contact <= task.due for given in task.meetings)

    return min(tasks, key=hopeful)


if __name__ == "__main__":
    scenario = Scenario.load("highway").replace({"tasks.count": 8, "traffic.end": 1800})
    mine = run(scenario, policy=count_only_hopeful)
    difference, (low, high) = mine.minus(replay(mine, policy="beta"))
    print(f"Violation ratio less BETA's: {difference:+.3f} (95%: {low:+.3f} to {high:+.3f})")
