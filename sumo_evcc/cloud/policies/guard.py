"""Running a user's policy, so that a mistake in it is told in the user's own terms."""

import inspect
import reprlib
import traceback
from collections.abc import Sequence
from operator import attrgetter
from pathlib import Path
from typing import Any

from sumo_evcc.cloud.task import Choice, Policy, Task, Vehicle
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.meetings import Meeting

_PACKAGE = Path(__file__).parents[2]
_replicas = attrgetter("replicas")


def guarded(name: str, policy: Any, warnings: list[str]) -> Policy:
    """The policy with its answers checked. Of a class, an object is made."""
    if isinstance(policy, type):
        try:
            policy = policy()
        except Exception as error:
            raise RunError(f'The policy "{name}" failed:\n{users_lines(error)}') from error
    if hasattr(policy, "choose") and (not callable(policy) or _takes(policy.choose, 3)):
        return _Chooser(name, policy, warnings)
    if not callable(policy):
        raise InputError(
            f'The policy "{name}" needs a method choose(tasks, vehicles, time) or '
            "__call__(tasks, meeting)."
        )
    if _takes(policy, 3) and not _takes(policy, 2):
        raise InputError(
            f'The policy "{name}" takes three arguments, but a function gets (tasks, meeting). To '
            "choose the vehicle, write a class with the method choose(self, tasks, vehicles, time)."
        )
    return _Picker(name, policy, warnings)


class _Guard:
    def __init__(self, name: str, policy: Any, warnings: list[str]) -> None:
        self._name, self._policy, self.warnings = name, policy, warnings
        self.needs = getattr(policy, "needs", ())
        if hasattr(policy, "observe"):
            self.observe = lambda meeting: self._call(meeting.time, policy.observe, meeting)
        self.observe_contact = getattr(policy, "observe_contact", None)

    def _call(self, time: float, function: Any, *arguments: object) -> Any:
        try:
            return function(*arguments)
        except Exception as error:
            raise RunError(
                f'The policy "{self._name}" failed at {time:.13g} s:\n{users_lines(error)}'
            ) from error

    def _ask(self, time: float, function: Any, tasks: Sequence[Task], *arguments: object) -> Any:
        replicas = sum(map(_replicas, tasks))
        returned = self._call(time, function, list(tasks), *arguments)
        if sum(map(_replicas, tasks)) != replicas:
            raise RunError(
                f'The policy "{self._name}" changed task.replicas at {time:.13g} s. The RSU counts '
                "them itself, so a policy only reads its tasks."
            )
        return returned

    def _refusal(self, time: float, function: Any, returned: object, rule: str) -> RunError:
        code = getattr(function, "__code__", None)
        place = f" ({code.co_filename}, line {code.co_firstlineno})" if code else ""
        return RunError(
            f'The policy "{self._name}"{place} returned {_brief(returned)} at {time:.13g} s. {rule}'
        )


class _Picker(_Guard):
    def __call__(self, tasks: Sequence[Task], meeting: Meeting) -> Task | None:
        task = self._ask(meeting.time, self._policy, tasks, meeting)
        if task is not None and not _is_among(task, tasks):
            rule = "It must return one of the tasks that it is given, or None."
            raise self._refusal(meeting.time, self._policy, task, rule)
        return task


class _Chooser(_Guard):
    def choose(self, tasks: Sequence[Task], vehicles: Sequence[Vehicle], time: float) -> Choice:
        choice = self._ask(time, self._policy.choose, tasks, list(vehicles), time)
        match choice:
            case None:
                return None
            case [task, vehicle] if _is_among(task, tasks) and _is_among(vehicle, vehicles):
                if vehicle.can_take(task):
                    return task, vehicle
                rule = f'"{vehicle.id}" holds this task already. Ask vehicle.can_take(task) first.'
            case _:
                rule = "It must return (task, vehicle) from those that it is given now, or None."
        raise self._refusal(time, self._policy.choose, choice, rule)


def _brief(returned: object) -> str:
    match returned:
        case Task():
            return f"task {returned.index} of round {returned.round}"
        case Vehicle():
            return f'vehicle "{returned.id}"'
        case (Task() | Vehicle() as first, second):
            return f"({_brief(first)}, {_brief(second)})"
    return reprlib.repr(returned)


def _is_among(item: object, items: Sequence[object]) -> bool:
    return isinstance(item, Task | Vehicle) and item in items


def _takes(function: Any, arguments: int) -> bool:
    try:
        inspect.signature(function).bind(*range(arguments))
    except TypeError:
        return False
    except ValueError:  # it has no signature to read, so calling it will tell
        pass
    return True


def users_lines(error: Exception) -> str:
    """The lines of the user's code that led to the error, and the error itself."""
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if not Path(frame.filename).is_relative_to(_PACKAGE) and "importlib" not in frame.filename
    ]
    # A function that was sent to a sweep's worker has kept its name, but not its file.
    lines = [f"{f.filename}, line {f.lineno}: {f.line or f'in {f.name}'}\n" for f in frames[:6]]
    return "".join([*lines, *traceback.format_exception_only(error)]).rstrip()
