"""The stretch of a run that the moving map and the animation play."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from sumo_evcc.report.scenery import Scenery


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
        one_in: One in so many vehicles is shown. It is 1 unless there are too many.
    """

    begin: float
    end: float
    tracks: pd.DataFrame
    replicas: pd.DataFrame
    tasks: pd.DataFrame
    scenery: Scenery
    one_in: int = 1

    def vehicles_at(self, time: float) -> pd.DataFrame:
        """The table `vehicle, x, y, carries` of the vehicles that are in view at this time.

        `carries` is "helps" if one of the vehicle's replicas can still help, "spent" if it has
        replicas but none can, and "empty" if it has none.
        """
        here, ahead = self.tracks, self.tracks.shift(-1)
        passes = (ahead["track"] == here["track"]) & (here["time"] < time) & (time < ahead["time"])
        share = (time - here["time"]) / (ahead["time"] - here["time"])
        point = here[["x", "y"]]
        moved = (ahead[["x", "y"]] - point).mul(share, axis=0).where(passes, 0, axis=0)
        vehicles = (point + moved).assign(vehicle=here["vehicle"])[passes | (here["time"] == time)]
        carried = self.replicas.query("given <= @time < carried_until")
        helping = carried[time < carried["helps_until"]]
        kinds = [vehicles["vehicle"].isin(own["vehicle"]) for own in (helping, carried)]
        return vehicles.assign(carries=np.select(kinds, ["helps", "spent"], "empty"))
