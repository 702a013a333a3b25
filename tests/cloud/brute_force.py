"""The rules of docs/background/channel.md, played in small steps of time.

There is no queue of events, and no end of a transfer or of a computation is worked out ahead.
Each step moves some bits and some cycles, and then looks at everything again. Times are whole
milliseconds. The outcome is exact if all that happens falls on a step.

The end of the file draws random cases, and sets the outcome beside the package's.
"""

import math
from collections import Counter
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from sumo_evcc import Result, Scenario
from sumo_evcc.core.trace import Contact, Trace, contact_table, table

NEVER = math.inf
HALF = 0.5  # of a millisecond: an end is rounded to the nearest
RSUS = ["A", "B", "C"]


def ms(seconds):
    return round(seconds * 1000)


@dataclass(eq=False)
class Task:
    rsu: str
    round: int
    index: int
    release: int
    due: int
    kilobits: float  # a Mbit/s moves one in a millisecond
    result_kilobits: float
    megacycles: float | None  # a GHz does one in a millisecond
    replicas: int = 0
    first: "Replica | None" = None
    known: float = NEVER  # when its RSU learns that it is finished


@dataclass(eq=False)
class Visit:
    last_leave: int
    downloads: int = 0
    last_download: float = -NEVER
    declined: bool = False
    met: int | None = None


@dataclass(eq=False)
class Link:
    vehicle: str
    rsu: str
    enter: int
    up: int
    down: int
    visit: Visit


@dataclass(eq=False)
class Replica:
    task: Task
    vehicle: str
    visit: Visit
    started: int
    received: float = NEVER
    computed: float = NEVER
    returned: float = NEVER
    back: float = NEVER  # at the task's own RSU
    via: str | None = None
    worked: int = 0


@dataclass(eq=False)
class Transfer:
    replica: Replica
    link: Link
    is_upload: bool
    kilobits_left: float


def links_of(contacts, settings):
    links, visits, max_break = [], {}, ms(settings.max_break or 0)
    for vehicle, rsu, *times in sorted(contacts):
        enter, leave = map(ms, times)
        visit = visits.get((vehicle, rsu))
        if not (visit and max_break and enter - visit.last_leave <= max_break):
            visit = visits[vehicle, rsu] = Visit(leave)
        visit.last_leave = leave
        links.append(Link(vehicle, rsu, enter, enter + ms(settings.transfer_time), leave, visit))
    return links


def tasks_of(settings, rsus, end):
    tasks = []
    for number, release in enumerate(range(0, end + 1, ms(settings.period))):
        for rsu in rsus:
            names = [name for name, kind in settings.by_class.items() for _ in range(kind.count)]
            for index, name in enumerate(names):
                size, result_size, cycles = settings.work[name]
                due = release + ms(settings.by_class[name].deadline)
                work = 8000 * size, 8000 * result_size, cycles and 1000 * cycles
                tasks.append(Task(rsu, number, index, release, due, *work))
    return tasks


class Cloud:
    """What both channels have in common: tasks, processors and the backhaul.

    Args:
        contacts: Rows of vehicle, RSU, enter and leave, in seconds.
        ghz: The speed of each vehicle's processor.
        policy: Of either form. It sees `replicas`, `index` and `due` of a task, the last in ms.
    """

    def __init__(self, scenario, contacts, rsus, end, ghz, policy):
        self.scenario, self.rsus, self.end = scenario, sorted(rsus), ms(end)
        self.ghz, self.policy = ghz, policy
        self.links = links_of(contacts, scenario.link)
        self.tasks = tasks_of(scenario.tasks, scenario.tasks.rsus or rsus, self.end)
        self.replicas, self.in_backhaul = [], []
        self.held = {vehicle: [] for vehicle in ghz}
        self.busy = Counter()  # the milliseconds of each RSU's channel
        self.now = 0

    def run(self, step):
        for now in range(0, self.end + 1, step):
            self.now = now
            self.compute(step)
            self.communicate(step)
        return self

    def compute(self, step):
        for vehicle, held in self.held.items():
            waiting = [replica for replica in held if replica.computed == NEVER]
            queue = [replica for replica in waiting if replica.task.megacycles]
            for replica in queue[:1]:
                replica.worked += step
                if (replica.worked + HALF) * self.ghz[vehicle] > replica.task.megacycles:
                    replica.computed = self.now
            for replica in waiting:
                if not replica.task.megacycles:
                    replica.worked += step
                    if replica.worked >= ms(self.scenario.compute.time):
                        replica.computed = self.now

    def drop(self, is_dropped):
        for held in self.held.values():
            held[:] = [r for r in held if not (r.task.due <= self.now and is_dropped(r))]

    def open_tasks(self, rsu):
        return [
            t for t in self.tasks if t.rsu == rsu and t.release <= self.now < min(t.due, t.known)
        ]

    def receive(self, replica):
        replica.received = self.now
        replica.task.replicas += 1
        if not (replica.task.megacycles or self.scenario.compute.time):
            replica.computed = self.now
        self.held[replica.vehicle].append(replica)

    def hand_over(self, replica, rsu):
        task, backhaul = replica.task, self.scenario.backhaul
        self.held[replica.vehicle].remove(replica)
        replica.returned, replica.via = self.now, rsu
        known = replica.back = self.now
        if rsu != task.rsu:
            assert backhaul.loss in (0, 1)
            known = replica.back = NEVER if backhaul.loss else self.now + ms(backhaul.delay)
            if backhaul.collect == "interval" and known != NEVER:
                known += -known % ms(self.scenario.tasks.period)
        task.known = min(task.known, known)
        if replica.back == self.now:
            task.first = task.first or replica
        else:
            self.in_backhaul.append(replica)

    def cross_backhaul(self):
        for replica in self.in_backhaul:
            if replica.back == self.now:
                replica.task.first = replica.task.first or replica

    def ask(self, tasks, links, can_take):
        """The policy's task and link. The task is None if it gives none."""
        if not hasattr(self.policy, "choose"):
            link = links[0]
            meeting = SimpleNamespace(time=self.now / 1000, vehicle=link.vehicle, rsu=link.rsu)
            return self.policy([task for task in tasks if can_take(link, task)], meeting), link
        vehicles = [
            SimpleNamespace(
                id=link.vehicle,
                link=link,
                linked=link.up / 1000,
                can_take=lambda task, link=link: can_take(link, task),
            )
            for link in links
        ]
        choice = self.policy.choose(tasks, vehicles, self.now / 1000)
        return (choice[0], choice[1].link) if choice else (None, None)

    def counts(self, task):
        return task.release + ms(self.scenario.tasks.longest_deadline) <= self.end

    def fate(self, replica):
        if replica.received == NEVER:
            return "broken"
        if replica.returned <= replica.task.due and replica.back == NEVER:
            return "lost"
        if replica.back > replica.task.due:
            return "missed"
        return "first" if replica is replica.task.first else "duplicate"

    def replica_table(self):
        rows = (
            (
                *(r.task.rsu, r.task.round, r.task.index, r.vehicle),
                *map(_seconds, (r.started, r.received, r.computed, r.returned)),
                *(r.via, self.fate(r)),
            )
            for r in self.replicas
            if self.counts(r.task)
        )
        times = dict.fromkeys(("started", "received", "computed", "returned"), float)
        return table(rows, rsu=str, round=int, task=int, vehicle=str, **times, via=str, fate=str)

    def task_table(self):
        def row(task):
            first = task.first
            back, *who = (first.back, first.vehicle, first.via) if first else (NEVER, None, None)
            name = task.rsu, task.round, task.index
            return *name, task.replicas, _seconds(back), back <= task.due, *who

        rows = map(row, filter(self.counts, self.tasks))
        outcome = {"replicas": int, "finished": float, "on_time": bool, "vehicle": str, "via": str}
        return table(rows, rsu=str, round=int, task=int, **outcome)

    def wasted_compute(self):
        counted = [replica for replica in self.replicas if self.counts(replica.task)]
        work = sum(replica.worked for replica in counted)
        return sum(r.worked for r in counted if self.fate(r) != "first") / work if work else None


def _seconds(time):
    return math.nan if time == NEVER else time / 1000


class IdealCloud(Cloud):
    """Everything gets across at a meeting, as docs/background/rules.md says."""

    def communicate(self, step):
        self.cross_backhaul()
        self.drop(lambda replica: replica.task.megacycles and replica.computed == NEVER)
        links = [link for link in self.links if link.enter <= self.now <= link.down]
        for link in links:
            if link.visit.met is not None:
                self.take_results(link)
        for link in links:
            if link.visit.met is None and link.up == self.now:
                link.visit.met = self.now
                self.take_results(link)
                self.give_task(link)

    def take_results(self, link):
        for replica in list(self.held[link.vehicle]):
            if replica.computed <= self.now and replica.received < link.visit.met:
                self.hand_over(replica, link.rsu)

    def give_task(self, link):
        tasks = self.open_tasks(link.rsu)
        if tasks and len(self.held[link.vehicle]) < (self.scenario.compute.capacity or NEVER):
            task, _ = self.ask(tasks, [link], lambda link, task: True)
            if task:
                self.replicas.append(Replica(task, link.vehicle, link.visit, self.now))
                self.receive(self.replicas[-1])


class SharedCloud(Cloud):
    """Each RSU has one transfer at a time. `rate(vehicle, rsu, seconds)` samples the Mbit/s."""

    def __init__(self, *arguments, rate):
        super().__init__(*arguments)
        self.rate = rate
        self.transfers = {}

    def communicate(self, step):
        for rsu, transfer in self.transfers.items():
            transfer.kilobits_left -= step * self.rate_at(transfer.link, self.now - step)
            self.busy[rsu] += step
        self.settle()
        while any(self.serve(rsu) for rsu in self.rsus if rsu not in self.transfers):
            self.settle()

    def rate_at(self, link, time):
        sampled = max(link.enter, time - time % 1000)
        return self.rate(link.vehicle, link.rsu, sampled / 1000)

    def settle(self):
        """End the transfers that are complete, and then break off those that must stop."""
        by_vehicle = sorted(
            self.transfers.items(), key=lambda item: (item[1].link.vehicle, item[0])
        )
        for rsu, transfer in by_vehicle:
            if transfer.kilobits_left < HALF * self.rate_at(transfer.link, self.now):
                del self.transfers[rsu]
                if transfer.is_upload:
                    self.hand_over(transfer.replica, rsu)
                else:
                    self.receive(transfer.replica)
                    transfer.link.visit.downloads += 1
                    transfer.link.visit.last_download = self.now
        self.cross_backhaul()
        for rsu, transfer in list(self.transfers.items()):
            task = transfer.replica.task
            is_needless = not transfer.is_upload and task.known <= self.now
            if is_needless or min(transfer.link.down, task.due) <= self.now:
                del self.transfers[rsu]
        self.drop(lambda replica: True)

    def serve(self, rsu):
        """Begin a transfer, and say whether there was one."""
        links = [link for link in self.links if link.rsu == rsu and link.up <= self.now < link.down]
        transfer = self.upload(links) or self.download(rsu, links)
        if transfer:
            self.transfers[rsu] = transfer
        return bool(transfer)

    def upload(self, links):
        under_way = [transfer.replica for transfer in self.transfers.values()]
        waiting = [
            Transfer(replica, link, True, replica.task.result_kilobits)
            for link in links  # by vehicle id
            for replica in self.held[link.vehicle]  # in the order in which they came
            if replica.computed <= self.now and replica not in under_way
            if replica.visit is not link.visit or self.scenario.link.return_in_visit
        ]
        return min(waiting, key=lambda t: max(t.replica.computed, t.link.up), default=None)

    def download(self, rsu, links):
        def can_take(link, task):
            return all(replica.task is not task for replica in self.held[link.vehicle])

        def has_room(vehicle):
            coming = [t for t in self.transfers.values() if not t.is_upload]
            load = len(self.held[vehicle]) + sum(t.link.vehicle == vehicle for t in coming)
            return load < (self.scenario.compute.capacity or NEVER)

        tasks = self.open_tasks(rsu)
        while line := [
            link
            for link in sorted(links, key=lambda link: max(link.up, link.visit.last_download))
            if link.visit.downloads < self.scenario.link.tasks_per_visit and not link.visit.declined
            if has_room(link.vehicle) and any(can_take(link, task) for task in tasks)
        ]:
            task, link = self.ask(tasks, line, can_take)
            if task:
                self.replicas.append(Replica(task, link.vehicle, link.visit, self.now))
                return Transfer(self.replicas[-1], link, False, task.kilobits)
            if not link:
                break
            link.visit.declined = True
        return None


# Policies that work both here and in the package.


def beta(tasks, meeting):
    return min(tasks, key=lambda task: task.replicas)


def only_once(tasks, meeting):
    return next((task for task in tasks if not task.replicas), None)


def declines_at_times(tasks, meeting):
    return tasks[-1] if int(meeting.time) % 3 else None


class WaitsForTwo:
    def choose(self, tasks, vehicles, time):
        last = vehicles[-1]
        return (next(filter(last.can_take, tasks)), last) if len(vehicles) > 1 else None


class WaitsTwoSeconds:
    def choose(self, tasks, vehicles, time):
        settled = (vehicle for vehicle in vehicles if time - vehicle.linked >= 2)
        return next(((beta(filter(v.can_take, tasks), None), v) for v in settled), None)


def played(contacts, end, settings):
    """The package's result. A vehicle's type is its id, less any digits at the end."""
    ids = sorted({vehicle for vehicle, *_ in contacts})
    types = [vehicle.rstrip("0123456789") for vehicle in ids]
    vehicles = pd.DataFrame({"vehicle": ids, "type": types, "depart": 0.0, "arrive": np.nan})
    rsus = pd.DataFrame({"rsu": RSUS, "x": np.nan, "y": np.nan, "radius": np.nan})
    rows = contact_table(Contact(v, rsu, float(a), float(b)) for v, rsu, a, b in contacts)
    trace = Trace(vehicles, 0.0, float(end), rsus=rsus, contacts=rows)
    return Result.of(Scenario().replace(settings), trace)


def random_contacts(random, vehicles, begin, end):
    """In whole seconds, so that much happens at one instant. Some have no length."""
    contacts = []
    for vehicle in vehicles:
        for rsu in RSUS:
            enter = begin + int(random.integers(15))
            while enter <= end:
                leave = min(end, enter + int(random.integers(9)))
                contacts.append((vehicle, rsu, enter, leave))
                enter = leave + int(random.choice([1, 2, 5, 12, 25]))
    return contacts


def random_case(seed, channel, end):
    """Contacts, settings and each vehicle's GHz, with which all falls on a whole second."""
    random = np.random.default_rng(seed)

    def pick(*values):
        return values[random.integers(len(values))]

    def batch():
        keys = {"count": pick(1, 2, 4), "deadline": pick(7, 12, 20)}
        if channel == "shared":
            keys |= {"size": pick(0, 1, 2, 3), "result_size": pick(0, 1, 2)}
        return keys | ({"cycles": pick(2, 4, 10)} if "compute.speed" in settings else {})

    ghz = {f"{('car', 'bus')[n % 2]}{n}": (2, 1)[n % 2] for n in range(pick(3, 6, 10))}
    policies = [beta, beta, only_once, declines_at_times, WaitsForTwo(), WaitsTwoSeconds()]
    processors = {"compute.speed": {"bus": 1, "default": 2}}
    settings = pick({}, {"compute.time": pick(1, 4)}, processors, processors) | {
        "link.channel": channel,
        "link.transfer_time": pick(0, 0, 1),
        "link.max_break": pick(0, 2),
        "compute.capacity": pick(None, None, 1, 2),
        "backhaul.delay": pick(0, 0, 2),
        "backhaul.collect": pick("immediate", "immediate", "interval"),
        "backhaul.loss": pick(0, 0, 0, 0, 1),
        "tasks.interval": pick(None, 5, 9),
        "tasks.rsus": pick(None, ["A"], ["B", "C"]),
        "tasks.policy": pick(*policies if channel == "shared" else policies[:4]),
    }
    if pick(True, False):
        settings["tasks.classes"] = {"one": batch(), "other": batch()}
    else:
        settings |= {f"tasks.{name}": value for name, value in batch().items()}
    if channel == "shared":
        settings["link.data_rate"] = 8
        settings["link.tasks_per_visit"] = pick(1, 2, 5)
        settings["link.return_in_visit"] = pick(True, False)
    return random_contacts(random, ghz, 0, end), settings, ghz


def assert_same(result, cloud):
    """The package's tables and cost are those of a cloud that has run."""
    order = ["started", "rsu", "vehicle", "round", "task", "received"]
    found, expected = (
        rows.sort_values(order, ignore_index=True)
        for rows in (result.replicas, cloud.replica_table())
    )
    pd.testing.assert_frame_equal(found, expected, check_exact=True)
    order, tasks = ["rsu", "round", "task"], cloud.task_table()
    found, expected = (
        rows.sort_values(order, ignore_index=True) for rows in (result.tasks[tasks.columns], tasks)
    )
    pd.testing.assert_frame_equal(found, expected, check_exact=True)
    cost = cost_of(result)
    assert cost["wasted_compute"] == pytest.approx(cloud.wasted_compute())
    shares = [cloud.busy[rsu] / cloud.end for rsu in cloud.rsus]
    assert [cost["airtime"], cost["airtime_max"]] == pytest.approx([np.mean(shares), max(shares)])


def cost_of(result):
    """The summary's `cost`, without the rest of the analysis."""
    return result._cost
