"""Train an agent on some seeds of a scenario, and judge it on others beside BETA and `contextual`.

    pip install sb3-contrib
    python examples/train_policy.py [SOURCE] [--steps N]

The runs and the trained model are kept in the folder `training`.
"""

import argparse
from functools import partial
from pathlib import Path

import gymnasium
import pandas as pd
import torch
from sb3_contrib import MaskablePPO
from sb3_contrib.common.maskable.policies import MaskableActorCriticPolicy
from stable_baselines3.common.vec_env import DummyVecEnv
from torch.nn import Linear, Sequential, Tanh

from sumo_evcc import Result, Scenario, replay, run
from sumo_evcc.gym import as_policy

TRAINING_SEEDS, TEST_SEEDS = (11, 12, 13), (1, 2, 3)
VEHICLES = 8


class Scores(torch.nn.Module):
    """One small network scores each vehicle, so what it learns holds for any place in the line."""

    latent_dim_pi, latent_dim_vf = VEHICLES + 1, 32

    def __init__(self, length):
        super().__init__()
        inputs = 4 + (length - 4) // VEHICLES  # the RSU's numbers, and one vehicle's with its task
        self.score = Sequential(Linear(inputs, 64), Tanh(), Linear(64, 1))
        self.forward_critic = Sequential(Linear(length, 32), Tanh())

    def forward_actor(self, observations):
        rsu = observations[:, None, :4].expand(-1, VEHICLES, -1)
        vehicles = observations[:, 4:].unflatten(1, (VEHICLES, -1))
        scores = self.score(torch.cat([rsu, vehicles], dim=2))[:, :, 0]
        return torch.nn.functional.pad(scores, (0, 1))  # waiting scores 0

    def forward(self, observations):
        return self.forward_actor(observations), self.forward_critic(observations)


class ScoringPolicy(MaskableActorCriticPolicy):
    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.action_net = torch.nn.Identity()  # the scores are the actions' logits already

    def _build_mlp_extractor(self):
        self.mlp_extractor = Scores(self.features_dim)


def traffic(source, seed, folder):
    """Simulate one seed, unless an earlier call has."""
    folder = folder / f"{Path(source).stem}-{seed}"
    if not folder.exists():
        run(Scenario.load(source).replace({"seed": seed})).save(folder, report=False)
    return folder


def train(folders, steps):
    """Each RSU gets an environment in which only it has tasks, so a reward is its own doing."""

    def environment(rsu):
        name, changes = "sumo_evcc.gym:Offloading-v0", {"tasks.rsus": [rsu]}
        return gymnasium.make(name, source=folders, changes=changes, vehicles=VEHICLES, rounds=1)

    torch.set_num_threads(1)  # more would not speed up so small a network
    rsus = Result.load(folders[0]).rsus["rsu"]
    environments = DummyVecEnv([partial(environment, rsu) for rsu in rsus])
    # A result comes back many steps after its decision, hence the lambda of 1.
    model = MaskablePPO(
        ScoringPolicy, environments, 1e-3, n_steps=512, batch_size=1024, gae_lambda=1, seed=0
    )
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
