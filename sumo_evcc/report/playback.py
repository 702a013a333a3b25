"""The stretch of a run that the moving map and the animation play."""

from dataclasses import dataclass

import pandas as pd


@dataclass(frozen=True)
class Playback:
    """What happened from `begin` to `end`. Times are seconds on the run's clock.

    A vehicle is given by a number, and an RSU by its row in the table of RSUs.

    Attributes:
        tracks: The table `track, vehicle, time, x, y`, sorted by track and time. A vehicle moves in
            a straight line from one row of a track to the next.
        replicas: The table `vehicle, given, helps_until, carried_until`.
        tasks: The table `rsu, release, open_until, via` of the tasks that are open at some time.
            `via` is the RSU that took in the result, or -1 if the task missed its deadline.
        share_shown: The share of the vehicles that have tracks here. It is 1 unless there are
            too many to show.
    """

    begin: float
    end: float
    tracks: pd.DataFrame
    replicas: pd.DataFrame
    tasks: pd.DataFrame
    share_shown: float = 1.0
