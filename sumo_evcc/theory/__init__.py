"""The theory of encounter-based vehicular cloud computing, as pure functions.

Theorems and corollaries are those of Z. Jiang, S. Zhou, X. Guo and Z. Niu, "Task Replication for
Deadline-Constrained Vehicular Cloud Computing: Optimal Policy, Performance Analysis and
Implications on Road Traffic".

A `Model` and a deadline go in, and a violation ratio comes out. Read `model.py` and `formulas.py`
first. The exact value and the two-moment bound are not in the paper.
"""

from sumo_evcc.theory.formulas import bound, dense_rsus, large_city, mean_delay, rayleigh
from sumo_evcc.theory.markov_chain import exact, exact_curve
from sumo_evcc.theory.mdp import Mdp, exact_mdp
from sumo_evcc.theory.model import Model, TooLarge
from sumo_evcc.theory.prediction import predict
from sumo_evcc.theory.road import Road, SpeedLaw
from sumo_evcc.theory.two_moment import most_tasks, two_moment_bound

__all__ = [
    "Mdp",
    "Model",
    "Road",
    "SpeedLaw",
    "TooLarge",
    "bound",
    "dense_rsus",
    "exact",
    "exact_curve",
    "exact_mdp",
    "large_city",
    "mean_delay",
    "most_tasks",
    "predict",
    "rayleigh",
    "two_moment_bound",
]
