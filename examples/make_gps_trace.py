"""Make up a GPS trace from a run's tracks, with the flaws that published traces have.

python examples/make_gps_trace.py RUN_FOLDER trace.csv
"""

import sys

import numpy as np
import pandas as pd

from sumo_evcc import Result

random = np.random.default_rng(1)
tracks = Result.load(sys.argv[1]).tracks

# Each vehicle reports every five seconds on a clock of its own, and one report in twenty is lost.
clock = tracks["time"] + pd.factorize(tracks["vehicle"])[0]
fixes = tracks[(clock % 5 == 0) & (random.random(len(tracks)) > 0.05)]

# The map is put at 48° north and 11° east, and each position is off by a few metres.
east, north = fixes[["x", "y"]].to_numpy().T + random.normal(0, 3, (2, len(fixes)))
trace = pd.DataFrame(
    {
        "taxi_id": fixes["vehicle"],
        "timestamp": pd.Timestamp("2024-05-06 08:00") + pd.to_timedelta(fixes["time"], unit="s"),
        "latitude": (48 + north / 111_200).round(6),
        "longitude": (11 + east / 74_600).round(6),
    }
)
trace.loc[random.choice(trace.index, 12), ["latitude", "longitude"]] = 0  # a receiver without a fix
trace.sample(frac=1, random_state=1).to_csv(sys.argv[2], index=False)
print(f"{len(trace):,} fixes of {trace['taxi_id'].nunique()} vehicles")
