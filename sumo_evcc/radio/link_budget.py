"""Whether enough of an RSU's signal arrives at a point.

An RSU's *budget* is the loss that its link can bear: the transmit power less the receiver's
sensitivity, in dB. The link is up where path loss, buildings and shadowing together stay within it.
"""

import numpy as np

from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.radio import path_loss, shadowing
from sumo_evcc.radio.walls import Walls
from sumo_evcc.scenario.sections.radio import RadioSettings

_ROUNDING_DB = 1e-6  # so that a point at the very end of the range counts as reached
_MOST_WALLS = 12  # up to which the reach through that many walls is worked out


class LinkBudget:
    """The signals of the RSUs at `centres`, which are rows of x and y.

    Without `radio.power`, each has the power that reaches its entry of `radii` in the open.
    `buildings` is an array of valid Shapely polygons.

    Attributes:
        budgets: Each RSU's budget, in dB.
        ranges: The farthest that each reaches with no buildings and no shadowing, in metres.
        limits: The farthest that each can reach with the luckiest shadowing.
        indoors: Whether each stands in a building.
    """

    def __init__(
        self,
        radio: RadioSettings,
        seed: int | None,
        centres: Floats,
        radii: Floats,
        buildings: np.ndarray,
    ) -> None:
        self.centres, self._radio = centres, radio
        self._x, self._y = centres.T.copy()
        self.budgets, self.ranges = budgets_and_ranges(radio, radii)
        self._deviations = shadowing.deviations(radio)
        self._shadowing = shadowing.Shadowing(seed, centres) if any(self._deviations) else None
        in_sight, blocked = shadowing.CUT_OFF_DEVIATIONS * np.array(self._deviations)
        self.limits = self.ranges
        if self._shadowing:
            self.limits = path_loss.farthest(radio, self.budgets + in_sight)
        wall_losses = np.arange(1, _MOST_WALLS + 1) * (0 if radio.is_3gpp else radio.wall_loss)
        left = self.budgets[:, None] + blocked + 2 * _ROUNDING_DB - wall_losses
        reach = np.column_stack([self.limits, path_loss.farthest(radio, left, blocked=True)])
        self._walls = Walls(buildings, centres, reach + 0.001)
        self.indoors = self._walls.around > 0

    def is_up(self, rsu: Ints, x: Floats, y: Floats) -> Flags:
        """Whether each RSU has a link to its point, which must lie within the RSU's limit."""
        return self.margins(rsu, x, y) >= -_ROUNDING_DB

    def margins(self, rsu: Ints, x: Floats, y: Floats) -> Floats:
        """The dB of each RSU's budget that are left at its point; minus infinity in the dark."""
        east, north = x - self._x[rsu], y - self._y[rsu]
        distance, sector = np.sqrt(east * east + north * north), self._walls.sector(rsu, x, y)
        lit = np.flatnonzero(distance <= self._walls.dark[sector])
        rsu, margins = rsu[lit], np.full(len(x), -np.inf)
        loss = self._loss(rsu, x[lit], y[lit], distance[lit], sector[lit])
        margins[lit] = self.budgets[rsu] - loss
        return margins

    def _loss(self, rsu: Ints, x: Floats, y: Floats, distance: Floats, sector: Ints) -> Floats:
        loss = path_loss.in_the_open(self._radio, distance)
        doubtful = np.flatnonzero((distance >= self._walls.clear[sector]) | self.indoors[rsu])
        walls, indoors = self._walls.between(sector[doubtful], x[doubtful], y[doubtful])
        hit = (walls > 0) | (indoors > 0)
        blocked = doubtful[hit]
        loss[blocked] = path_loss.behind_buildings(
            self._radio, distance[blocked], walls[hit], indoors[hit]
        )
        if self._shadowing:
            deviation = np.full(len(loss), self._deviations[0])
            deviation[blocked] = self._deviations[1]
            loss += deviation * self._shadowing.at(rsu, x, y)
        return loss


def budgets_and_ranges(radio: RadioSettings, radii: Floats) -> tuple[Floats, Floats]:
    """For RSUs with these radii, the budgets in dB and the ranges in the open, in metres."""
    if radio.power is not None:
        budgets = np.full(len(radii), radio.power - radio.sensitivity)
        return budgets, np.floor(path_loss.farthest(radio, budgets) * 1000) / 1000
    budgets = path_loss.in_the_open(radio, radii)
    if radio.model != "two-ray":
        return budgets, radii
    # The loss of two-ray falls again after each dip, so the link can come back beyond the radius.
    return budgets, np.maximum(path_loss.farthest(radio, budgets).round(3), radii)
