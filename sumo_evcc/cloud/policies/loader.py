"""Finding the policy that a scenario names: built in, installed, in a file, or a callable."""

import copy
import importlib.util
import sys
from collections.abc import Collection
from importlib.metadata import entry_points
from pathlib import Path
from types import FunctionType
from typing import Any

from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.cloud.policies.guard import guarded, users_lines
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.scenario import OWN_POLICY, Scenario, names_code, policy_name

GROUP = "sumo_evcc.policies"
_ROUTES = "routes"


def policy_for(scenario: Scenario, *, itself: bool = False) -> Policy:
    """A fresh policy for one run.

    A user's object or function is copied, so that nothing it remembers reaches the next run. Where
    the user has just handed it in, and may want to look at it afterwards, it runs `itself`.
    """
    policy = _made(scenario, itself)
    if _ROUTES in _needs(policy) and scenario.is_recorded:
        raise InputError(
            f"{called(scenario)} needs planned routes, and traffic.{scenario.traffic.source} has "
            'none. Take the traffic from SUMO itself, or use the policy "utility".'
        )
    return policy


def set_aside(scenario: Scenario) -> Scenario:
    """The scenario with a copy of a user's policy, in the state that it has now."""
    policy = scenario.tasks.policy
    copied = None if isinstance(policy, str) else _copy_of(policy)
    return scenario if copied is None else scenario.replace({"tasks.policy": copied})


def chooses(policy: Policy) -> bool:
    """Whether a policy from `policy_for` chooses the vehicle, and so wants to see positions."""
    return hasattr(policy, "choose")


def called(scenario: Scenario) -> str:
    """The words with which a message about the scenario's policy begins."""
    return f'The policy "{policy_name(scenario.tasks.policy).removeprefix(OWN_POLICY)}"'


def needs_routes(scenario: Scenario) -> bool:
    """Whether the scenario's policy says that it can't work without route estimates."""
    return _ROUTES in _needs(_made(scenario, itself=True))


def _needs(policy: Policy) -> Collection[str]:
    return getattr(policy, "needs", ())


def _made(scenario: Scenario, itself: bool) -> Policy:
    policy = scenario.tasks.policy
    name = policy_name(policy).removeprefix(OWN_POLICY)
    if not isinstance(policy, str):
        return guarded(name, policy, []) if itself else _guarded_copy(name, policy)
    if policy in BUILT_IN:
        return BUILT_IN[policy](scenario)
    if names_code(policy):
        return guarded(name, _from_file(policy), [])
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
        loaded = installed[policy].load()
    except Exception as error:
        raise InputError(f'The policy "{policy}" fails to load:\n{users_lines(error)}') from error
    return _guarded_copy(name, loaded)


def _guarded_copy(name: str, policy: Any) -> Policy:
    if (copied := _copy_of(policy)) is not None:
        return guarded(name, copied, [])
    warning = (
        f'The policy "{name}" could not be copied, so it still knows what it learnt in an earlier '
        "run. If it keeps any state, give its class, of which each run makes a new object."
    )
    return guarded(name, policy, [warning])


def _copy_of(policy: Any) -> Any:
    """None if it can't be copied. A script's function is copied with the variables that it uses."""
    import cloudpickle

    try:
        if isinstance(policy, FunctionType):
            return cloudpickle.loads(cloudpickle.dumps(policy))
        return copy.deepcopy(policy)
    except Exception:
        return None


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
        raise InputError(f"{path} fails to load:\n{users_lines(error)}") from error
    finally:
        sys.path.remove(str(path.parent))
    functions = [
        key for key, value in vars(module).items() if callable(value) or hasattr(value, "choose")
    ]
    if name not in functions:
        raise InputError(f'{path} has no function "{name}". {did_you_mean(name, functions)}')
    return getattr(module, name)
