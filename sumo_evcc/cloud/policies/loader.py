"""Finding the policy that a scenario names: built in, installed, in a file, or a callable."""

import importlib.util
import sys
import traceback
from collections.abc import Collection, Sequence
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.cloud.task import Policy, Task
from sumo_evcc.core.errors import InputError, RunError, did_you_mean
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.scenario import OWN_POLICY, Scenario, names_code, policy_name

GROUP = "sumo_evcc.policies"
_ROUTES = "routes"


def policy_for(scenario: Scenario) -> Policy:
    """A fresh policy for one run."""
    policy = _made(scenario)
    if _ROUTES in _needs(policy) and scenario.is_recorded:
        raise InputError(
            f"{called(scenario)} needs planned routes, and traffic.{scenario.traffic.source} has "
            'none. Take the traffic from SUMO itself, or use the policy "utility".'
        )
    return policy


def called(scenario: Scenario) -> str:
    """The words with which a message about the scenario's policy begins."""
    return f'The policy "{policy_name(scenario.tasks.policy).removeprefix(OWN_POLICY)}"'


def needs_routes(scenario: Scenario) -> bool:
    """Whether the scenario's policy says that it can't work without route estimates."""
    return _ROUTES in _needs(_made(scenario))


def _needs(policy: Policy) -> Collection[str]:
    return getattr(policy, "needs", ())


def _made(scenario: Scenario) -> Policy:
    policy = scenario.tasks.policy
    name = policy_name(policy).removeprefix(OWN_POLICY)
    if not isinstance(policy, str):
        return _Guarded(name, policy)
    if policy in BUILT_IN:
        return BUILT_IN[policy](scenario)
    if names_code(policy):
        return _Guarded(name, _from_file(policy))
    if policy.startswith(OWN_POLICY):
        raise InputError(
            f'This run used a policy of its own, "{name}", and stored runs hold no code. '
            f"Give it again, as in --policy FILE.py:{name}, or name another policy."
        )
    installed = entry_points(group=GROUP)
    if policy not in installed.names:
        choices = [*BUILT_IN, *sorted(installed.names)]
        raise InputError(f'There is no policy "{policy}". {did_you_mean(policy, choices)}')
    try:
        return _Guarded(name, installed[policy].load())
    except Exception as error:
        raise InputError(f'The policy "{policy}" fails to load:\n{_own_lines(error)}') from error


def is_built_in(scenario: Scenario) -> bool:
    """Whether the scenario's policy is one of ours, and not the user's code."""
    return isinstance(scenario.tasks.policy, str) and scenario.tasks.policy in BUILT_IN


def wants_estimates(scenario: Scenario) -> bool:
    """Whether vehicles should say when they expect to be in a zone next, which takes time."""
    return scenario.traffic.route_estimates or not is_built_in(scenario) or needs_routes(scenario)


def _from_file(spec: str) -> Any:
    file, _, name = spec.rpartition(":")
    if not file.endswith(".py") or not name:
        raise InputError(f"Name the function too: --policy {spec.rstrip(':')}:FUNCTION")
    if not (path := Path(file).absolute()).is_file():
        raise InputError(f"The policy's file {path} does not exist.")
    module_spec = importlib.util.spec_from_file_location(f"sumo_evcc_policy_{path.stem}", path)
    assert module_spec is not None
    module = sys.modules[module_spec.name] = importlib.util.module_from_spec(module_spec)
    sys.path.insert(0, str(path.parent))  # as for a script, its neighbours can be imported
    try:
        exec(compile(path.read_bytes(), path, "exec"), vars(module))  # leaves no __pycache__
    except Exception as error:
        raise InputError(f"{path} fails to load:\n{_own_lines(error)}") from error
    finally:
        sys.path.remove(str(path.parent))
    functions = [key for key, value in vars(module).items() if callable(value)]
    if name not in functions:
        raise InputError(f'{path} has no function "{name}". {did_you_mean(name, functions)}')
    return getattr(module, name)


class _Guarded:
    """A user's policy, whose mistakes show the user's own lines. A class is made anew for a run."""

    def __init__(self, name: str, policy: Any) -> None:
        self._name = name
        self._policy = self._call(policy) if isinstance(policy, type) else policy
        self.needs = _needs(self._policy)
        if hasattr(self._policy, "observe"):
            self.observe = lambda meeting: self._call(self._policy.observe, meeting)

    def __call__(self, tasks: Sequence[Task], meeting: Meeting) -> Task | None:
        task = self._call(self._policy, list(tasks), meeting)
        if task is not None and not (isinstance(task, Task) and task in tasks):
            code = getattr(self._policy, "__code__", None)
            place = f" ({code.co_filename}, line {code.co_firstlineno})" if code else ""
            raise RunError(
                f'The policy "{self._name}"{place} returned {task!r:.80}. '
                "It must return one of the tasks that it is given, or None."
            )
        return task

    def _call(self, function: Any, *arguments: object) -> Any:
        try:
            return function(*arguments)
        except Exception as error:
            raise RunError(f'The policy "{self._name}" failed:\n{_own_lines(error)}') from error


def _own_lines(error: Exception) -> str:
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename != __file__ and "importlib" not in frame.filename
    ]
    # A function that was sent to a sweep's worker has kept its name, but not its file.
    lines = [f"{f.filename}, line {f.lineno}: {f.line or f'in {f.name}'}\n" for f in frames[:6]]
    return "".join([*lines, *traceback.format_exception_only(error)]).rstrip()
