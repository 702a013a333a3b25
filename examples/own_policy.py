"""A policy of your own, judged against BETA on the same meetings.

python examples/own_policy.py
sumo-evcc run grid --policy examples/own_policy.py:longest_unattended
"""

import math

from sumo_evcc import Scenario, replay, run


def longest_unattended(tasks, meeting):
    """Replicate the task whose last replica is oldest: that one has probably been lost."""
    return min(tasks, key=lambda task: task.meetings[-1].time if task.meetings else -math.inf)


if __name__ == "__main__":
    beta = run(Scenario.load("highway").replace({"tasks.count": 15, "traffic.end": 1800}))
    difference, (low, high) = replay(beta, policy=longest_unattended).minus(beta)
    print(f"Violation ratio less BETA's: {difference:+.4f} (95%: {low:+.4f} to {high:+.4f})")
