"""Settings that the paper's model leaves out."""

from sumo_evcc.scenario import Scenario

NOT_IDEAL = (
    "The theory is for the ideal cloud. With a shared channel or tasks.cycles, Theorem 2 is no "
    "bound on the measured ratio, and there is no clairvoyant floor."
)


def outside_the_model(scenario: Scenario) -> list[str]:
    """The scenario's settings that the paper's model does not cover, in words.

    The link is not among them: it only thins the meetings, and the rate is measured after it.
    """
    compute, backhaul = scenario.compute, scenario.backhaul
    settings = {
        "a random number of tasks": has_random_tasks(scenario),
        "computing time": compute.time,
        "a limit on a vehicle's replicas": compute.capacity,
        "backhaul delay": backhaul.delay,
        "backhaul loss": backhaul.loss,
        "results collected only when the interval ends": backhaul.collect == "interval",
    }
    return unlike_rounds(scenario) + [name for name, is_set in settings.items() if is_set]


def unlike_rounds(scenario: Scenario) -> list[str]:
    """The settings, in words, under which an RSU's open tasks are not all due at one time."""
    tasks = scenario.tasks
    settings = {
        "overlapping rounds": tasks.period < tasks.longest_deadline,
        "unequal deadlines": len({kind.deadline for kind in tasks.by_class.values()}) > 1,
    }
    return [name for name, is_set in settings.items() if is_set]


def has_random_tasks(scenario: Scenario) -> bool:
    """Whether the number of tasks in a round is drawn at random."""
    return any(kind.arrival_rate for kind in scenario.tasks.by_class.values())
