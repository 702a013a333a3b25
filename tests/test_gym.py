"""The Gymnasium environment is the engine: its episodes equal replays, and its reward teaches."""

import shutil

import gymnasium
import numpy as np
import pytest
import two_way_road
from gymnasium.utils.env_checker import check_env

from sumo_evcc import InputError, RunError, replay
from sumo_evcc.gym import as_policy

NAME = "sumo_evcc.gym:Offloading-v0"
CLASSES = {"soon": {"count": 2, "deadline": 20, "size": [0.5, 2]}, "late": {"arrival_rate": 0.1}}
CLOUDS = {
    "ideal": {},
    "ideal, with queues": {"tasks.cycles": [2, 20], "compute.capacity": 2, "backhaul.delay": 2},
    "shared": {"tasks.size": 2, "tasks.result_size": 0.2, "link.tasks_per_visit": 3},
    "shared, with classes": {"tasks.classes": CLASSES, "tasks.interval": 15, "link.max_break": 5},
}


def episode(env, predict, seed=0):
    observation, info = env.reset(seed=seed)
    rewards, is_over = [], False
    while not is_over:
        assert observation in env.observation_space
        assert (info["action_mask"] == env.action_masks()).all()
        observation, reward, is_over, _, info = env.step(predict(observation, env.action_masks()))
        rewards.append(reward)
    return sum(rewards), info["violation"]


def first(observation, mask):
    return 0


def erratic(observation, mask):
    """It depends on every number, and some of its actions are not possible."""
    return int(np.abs(observation).sum(dtype=float) * 1000) % len(mask)


@pytest.mark.parametrize("cloud", CLOUDS)
def test_action_0_is_beta(town_run, cloud):
    beta = replay(town_run, CLOUDS[cloud])
    on_time, violation = episode(
        gymnasium.make(NAME, source=town_run, changes=CLOUDS[cloud]), first
    )
    assert 0 < on_time == beta.tasks["on_time"].sum()
    assert violation == pytest.approx(1 - beta.tasks["on_time"].mean())
    assert replay(beta, policy=as_policy(first)).replicas.equals(beta.replicas)


@pytest.mark.parametrize("cloud", CLOUDS)
def test_an_agent_does_as_a_policy_what_it_does_in_an_episode(town_run, cloud):
    shape, seen = {"vehicles": 2, "tasks": 3}, []

    def watched(observation, mask):
        seen.append(observation.tolist())
        return erratic(observation, mask)

    env = gymnasium.make(NAME, source=town_run, changes=CLOUDS[cloud], **shape)
    on_time, _ = episode(env, watched)
    in_episode, seen = seen, []
    result = replay(town_run, CLOUDS[cloud], policy=as_policy(watched, **shape))
    assert 0 < on_time == result.tasks["on_time"].sum()
    assert in_episode == seen[: len(in_episode)]


def test_the_first_observation_is_what_the_manual_says(tmp_path):
    """At 60 s the car that has waited longest is 90 m past the RSU, on its way east at 10 m/s."""
    changes = {"traffic.warmup": 60, "link.channel": "shared", "tasks.cycles": 4}
    env = gymnasium.make(NAME, source=two_way_road.run(tmp_path), changes=changes, tasks=2)
    observation, _ = env.reset()
    assert observation[:4].tolist() == pytest.approx([0.3, 0, 2, 0])
    car = [0.9, 0, 0.9, 1, 0, -1, 0.19, 0.8, 0.2, 0, 0, -1]
    task = [1, 0.6, 0, 4, 0, 0.4]
    assert observation[4:28].tolist() == pytest.approx(car + task + task, abs=1e-3)


def test_an_episode_of_some_rounds_counts_those_rounds(town_run):
    """On the ideal channel BETA's rounds do not depend on each other."""
    by_round = town_run.tasks.groupby("round")["on_time"].sum()
    expected = (by_round + by_round.shift()).dropna()
    env = gymnasium.make(NAME, source=town_run, rounds=2)
    assert {episode(env, first, seed)[0] for seed in range(30)} == set(expected)


def test_a_list_gives_each_episode_one_source_and_the_folders_are_read_once(town_run, tmp_path):
    runs = [replay(town_run, {"tasks.count": count}) for count in (1, 6)]
    folders = [run.save(tmp_path / str(n), report=False) for n, run in enumerate(runs)]
    env = gymnasium.make(NAME, source=folders)
    for folder in folders:
        shutil.rmtree(folder)
    found = {episode(env, first, seed)[0] for seed in range(8)}
    assert found == {run.tasks["on_time"].sum() for run in runs}


@pytest.mark.filterwarnings("error")
def test_it_passes_the_checker(town_folder):
    check_env(gymnasium.make(NAME, source=town_folder, changes=CLOUDS["shared"], rounds=2))


@pytest.mark.parametrize("mode", ["sync", "async"])
def test_vector_environments_equal_single_ones(town_folder, mode):
    settings = {"source": town_folder, "changes": CLOUDS["shared"], "rounds": 1}
    envs = gymnasium.make_vec(NAME, 2, vectorization_mode=mode, **settings)
    envs.reset(seed=[3, 4])
    sums, are_over = np.zeros(2), np.zeros(2, bool)
    while not are_over.all():
        assert np.shape(envs.call("action_masks")) == (2, 9)
        _, rewards, ended, _, _ = envs.step(np.zeros(2, int))
        sums, are_over = sums + rewards * ~are_over, are_over | ended
    envs.close()
    single = gymnasium.make(NAME, **settings)
    assert sums.tolist() == [episode(single, first, seed)[0] for seed in (3, 4)]


def test_the_reward_can_be_learnt(tmp_path):
    """The cross-entropy method learns a linear score of the vehicles from the rewards alone."""
    road = two_way_road.run(tmp_path)
    env = gymnasium.make(NAME, source=road, vehicles=6, rounds=1)

    def agent(weights):
        def predict(observation, mask):
            scores = observation[4:].reshape(6, -1)[:, :6] @ weights
            return int(np.where(mask[:-1], scores, -np.inf).argmax())

        return predict

    random, mean, spread = np.random.default_rng(1), np.zeros(6), np.ones(6)
    for generation in range(4):
        tried = random.normal(mean, spread, (24, 6))
        sums = [episode(env, agent(weights), generation)[0] for weights in tried]
        best = tried[np.argsort(sums)[-6:]]
        mean, spread = best.mean(axis=0), best.std(axis=0)
    learnt = replay(road, policy=as_policy(agent(mean), vehicles=6))
    assert learnt.tasks["on_time"].mean() > road.tasks["on_time"].mean() + 0.1


def test_mistakes_are_named(town_run, town_folder):
    env = gymnasium.make(NAME, source=town_run)
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step(0)
    env.reset()
    for action in (9, -1, 0.5, None):
        with pytest.raises(InputError, match="whole number from 0 to 8"):
            env.step(action)
    with pytest.raises(InputError, match="town has 7 whole rounds, and an episode needs 8"):
        gymnasium.make(NAME, source=town_folder, rounds=8)
    with pytest.raises(InputError, match="vehicles is a count"):
        as_policy(first, vehicles=0)
    with pytest.raises(RunError, match=r'(?s)"<lambda>" failed at .*\(0, None\) is not'):
        replay(town_run, policy=as_policy(lambda observation, mask: (0, None)))
