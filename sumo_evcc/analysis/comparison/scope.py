"""Settings that the paper's model leaves out."""

from sumo_evcc.scenario import Scenario


def outside_the_model(scenario: Scenario) -> list[str]:
    """The link is not among them: it only thins the meetings, and the rate is measured after it."""
    tasks, compute, backhaul = scenario.tasks, scenario.compute, scenario.backhaul
    kinds = tasks.by_class.values()
    settings = {
        "overlapping rounds": tasks.period < tasks.longest_deadline,
        "unequal deadlines": len({kind.deadline for kind in kinds}) > 1,
        "a random number of tasks": any(kind.arrival_rate for kind in kinds),
        "computing time": compute.time,
        "a limit on a vehicle's replicas": compute.capacity,
        "backhaul delay": backhaul.delay,
        "backhaul loss": backhaul.loss,
        "results collected only when the interval ends": backhaul.collect == "interval",
    }
    return [name for name, is_set in settings.items() if is_set]
