"""Train an agent on some seeds of a scenario, and judge it on others beside BETA and `contextual`.

    pip install sb3-contrib
    python examples/train_policy.py [SOURCE] [--steps N]

The runs and the trained model are kept in the folder `training`.
"""

import argparse
from pathlib import Path

import gymnasium
import pandas as pd
import torch
from sb3_contrib import MaskablePPO
from stable_baselines3.common.vec_env import DummyVecEnv

from sumo_evcc import Scenario, replay, run
from sumo_evcc.gym import as_policy

TRAINING_SEEDS, TEST_SEEDS = (11, 12, 13), (1, 2, 3)
VEHICLES = 8


def traffic(source, seed, folder):
    """Simulate one seed, unless an earlier call has."""
    folder = folder / f"{Path(source).stem}-{seed}"
    if not folder.exists():
        run(Scenario.load(source).replace({"seed": seed})).save(folder, report=False)
    return folder


def train(folders, steps):
    def environment():
        name = "sumo_evcc.gym:Offloading-v0"
        return gymnasium.make(name, source=folders, vehicles=VEHICLES, rounds=2)

    torch.set_num_threads(1)  # more would not speed up so small a network
    environments = DummyVecEnv([environment] * 4)
    model = MaskablePPO("MlpPolicy", environments, n_steps=1024, batch_size=512, seed=0)
    return model.learn(steps)


def judge(model, folders):
    def agent(observation, mask):
        action, _ = model.predict(observation, action_masks=mask, deterministic=True)
        return action

    policies = {"beta": "beta", "contextual": "contextual", "agent": as_policy(agent, VEHICLES)}
    return pd.DataFrame(
        {
            name: {it.name: 1 - replay(it, policy=policy).tasks["on_time"].mean() for it in folders}
            for name, policy in policies.items()
        }
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("source", nargs="?", default="offloading", metavar="SOURCE")
    parser.add_argument("--steps", type=int, default=400_000)
    arguments, folder = parser.parse_args(), Path("training")

    folders = [traffic(arguments.source, seed, folder) for seed in TRAINING_SEEDS]
    model = train(folders, arguments.steps)
    model.save(folder / "agent")
    missed = judge(model, [traffic(arguments.source, seed, folder) for seed in TEST_SEEDS])
    missed.loc["mean"] = missed.mean()
    print(f"Violation ratios on seeds that the agent has not seen:\n{missed.round(3)}")
