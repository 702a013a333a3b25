"""Two policies of your own, each judged against BETA on the same meetings.

python examples/own_policy.py
sumo-evcc compare offloading --policy examples/own_policy.py:BestLink --seeds 3
sumo-evcc run grid --policy examples/own_policy.py:count_only_hopeful
"""

from sumo_evcc import Scenario, replay, run


class BestLink:
    """Serve the vehicle with the best data rate, with the task that has the fewest replicas."""

    def choose(self, tasks, vehicles, time):
        vehicle = max(vehicles, key=lambda vehicle: vehicle.data_rate or 0)
        possible = [task for task in tasks if vehicle.can_take(task)]
        return min(possible, key=lambda task: task.replicas), vehicle


def count_only_hopeful(tasks, meeting):
    """As BETA, but leave out the replicas whose vehicles expect to reach an RSU too late.

    In a run without route estimates `next_contact` is None, and this policy is BETA.
    """

    def hopeful(task):
        estimates = [given.next_contact for given in task.meetings]
        return sum(estimate is None or estimate <= task.due for estimate in estimates)

    return min(tasks, key=hopeful)


if __name__ == "__main__":
    scenario = Scenario.load("highway").replace({"tasks.count": 8, "traffic.end": 1800})
    first = run(scenario, policy=count_only_hopeful)
    second = replay(first, {"tasks.size": 4}, policy=BestLink)
    for mine in (first, second):
        difference, (low, high) = mine.minus(replay(mine, policy="beta"))
        print(f"Violation ratio less BETA's: {difference:+.3f} (95%: {low:+.3f} to {high:+.3f})")
