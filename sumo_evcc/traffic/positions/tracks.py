"""Traffic from positions that SUMO did not record: GPS logs, other tables and ns-2 movements.

Their fixes come in any order and at any times, and some are lost or wrong. So they are all read,
sorted and cleaned first, and then joined into tracks.
"""

import math
from pathlib import Path
from unicodedata import normalize

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Traffic
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import cleaning, fix_map, summary
from sumo_evcc.traffic.positions.fixes import JoinedFixes, LoadedFixes, Origin

GAP_PERIODS, LEAST_GAP_SECONDS = 5, 30.0  # for the default of traffic.max_gap
LOST_FIX_PERIODS = 1.5  # a line that takes longer than this bridges a gap
NOTABLE_SHARE = 0.01  # of the fixes; to drop fewer needs no warning, only a count
MOST_WRONG_SHARE, FEW_FIXES = 0.3, 20  # more wrong fixes than both mean that the file is misread
# A speed column is believed if its mean is within these multiples of what the positions show.
# Straight lines cut corners, so a true column shows rather more.
AGREEMENT = (0.85, 1.25)
FEW_VEHICLES, LEAST_MOVES = 3, 100  # fewer show nothing but chance
CRAWLING_MPS = 2.0  # traffic that is never faster is likely to have a wrong unit
WALKING_MPS, LEAST_WALK_METRES, WALKER_SHARE = (0.5, 3.0), 10.0, 0.05
_WHICH_UNITS = (
    "Is the right column read as the time, and is it in seconds? Name it with its unit, in its "
    'title or in traffic.columns: "time (s)", "time (ms)", "time (min)" or, for the frames of a '
    'video, "time (N fps)" with N frames a second. If the positions are not in metres, name their '
    'unit too, as in "x (km)".'
)


def traffic(loaded: LoadedFixes, settings: TrafficSettings) -> Traffic:
    """The traffic that these fixes show. Its `recording` counts what was dropped and bridged."""
    return _Tracking(loaded, settings).traffic()


class _Tracking:
    """The steps from fixes to traffic, and the figures and warnings that they leave."""

    def __init__(self, loaded: LoadedFixes, settings: TrafficSettings) -> None:
        self._settings, self._reading = settings, loaded.reading
        self._name = Path(self._settings.fcd or "").name
        self._loaded = loaded
        self._fixes, self._stretch = self._loaded.fixes, self._loaded.stretch
        self._max_speed = settings.top_speed
        self._figures: dict[str, float] = {"fixes": self._count(), **self._loaded.figures}
        self._warnings = list(self._reading.warnings)

    def traffic(self) -> Traffic:
        projection = self._to_metres()
        period, max_gap = self._clean()
        tracks = self._join(max_gap)
        steps = self._shared_steps(period)
        if self._reading.origin is Origin.MEASURED:
            self._check_clock(period)
            self._check_starts(period, in_degrees=projection is not None)
            self._check_moves(tracks)
        self._drop_lone_fixes(tracks, steps is not None)
        begin, end, steps = self._cut(tracks, steps, period)
        speeds = self._speeds(tracks, period, in_steps=steps is not None)
        self._describe_lines(tracks, period)

        self._fixes.forget_moves()  # to free their memory
        types = speeds["type"].unique()
        classes = vehicle_types.classes_in_words(
            self._loaded.types[n] for n in pd.unique(self._fixes.vehicle)
        )
        self._warnings += vehicle_types.type_warnings(types, classes, self._settings.types)
        self._check_spellings()
        unit = "degrees" if projection else self._reading.length_unit or "m"
        words = f"{self._name}: {self._reading.words} (in {unit})"
        count = int(self._figures["vehicles"])
        stays, writer = tracks.stays(self._loaded.ids, self._loaded.types), TrackWriter()
        for block in tracks.blocks():
            writer.add(block)
        # As in SUMO's recordings, a vehicle that is in one time step stays until the next.
        arrive = (stays["arrive"] + (0 if steps is None else period)).round(3)
        stays["arrive"] = arrive.where(arrive < end)
        return Traffic(
            vehicles=stays.sort_values(["depart", "vehicle"], ignore_index=True),
            begin=begin,
            end=end,
            speeds=speeds,
            tracks=writer.finish(stays["vehicle"].tolist()),
            road_map=RoadMap(fix_map.roads(tracks), projection, spots=fix_map.spots(tracks, steps)),
            road_length=self._settings.road_length,
            teleports=int(self._figures["jumps"]),
            classes=classes,
            recording=self._figures | {"stays": len(stays)},
            reading=summary.reading(words, count, begin, end, self._reading.utc_offset or 0),
            warnings=tuple(self._warnings),
        )

    def _count(self, rows: Flags | bool = True) -> int:
        """How many of these fixes are within the stretch."""
        return int((self._stretch.holds(self._fixes.time) & rows).sum())

    def _drop(self, rows: Flags, cause: str) -> None:
        self._figures[cause] = self._figures.get(cause, 0) + self._count(rows)
        self._fixes.keep(~rows)

    def _to_metres(self) -> Projection | None:
        fixes, says_degrees, projection = self._fixes, self._reading.says_degrees, None
        if self._reading.origin is Origin.MOVEMENTS:
            return None
        if cleaning.are_degrees(fixes, says_degrees):
            if not says_degrees:
                self._warnings.append(
                    f"{self._name} has degrees under x and y. They were read with x as the "
                    'longitude. To confirm or change that, call the columns "lon" and "lat".'
                )
            projection = cleaning.project(fixes, self._name)
        elif says_degrees:
            self._warnings.append(
                f"{self._name} has columns for longitude and latitude, but their values can't be "
                "degrees. They were read as x and y in metres."
            )
        self._drop(cleaning.off_the_map(fixes), "dropped")
        return projection

    def _clean(self) -> tuple[float, float]:
        """Drop repeats and strays. Returns the usual seconds between fixes, and `max_gap`."""
        fixes, origin = self._fixes, self._reading.origin
        if not (period := cleaning.usual_period(fixes)):
            raise InputError(
                f"{self._name} has only one time step for each vehicle, so nothing moves. "
                "Check which columns hold the id and the time." + self._unused
            )
        max_gap = self._settings.max_gap or max(GAP_PERIODS * period, LEAST_GAP_SECONDS)
        if origin is Origin.MOVEMENTS:
            return period, math.inf
        if origin is Origin.SUMO_EXPORT:
            max_gap = self._settings.max_gap or LOST_FIX_PERIODS * period
        if (repeats := cleaning.repeats(fixes)).any():
            cleaning.order_ties(fixes)
            repeats &= fixes.lengths == 0
        self._drop(repeats, "repeats")
        total, jumps = len(fixes), int(cleaning.jumps(fixes, self._max_speed).sum())
        if jumps > max(FEW_FIXES, MOST_WRONG_SHARE * total):
            raise InputError(
                f"{self._name}: {jumps / total:.0%} of the moves are faster than "
                f"{self._max_speed * 3.6:g} km/h (traffic.max_speed). Check that each vehicle "
                "has an id of its own, that times are seconds or dates, and that positions are "
                'metres or degrees. traffic.columns can name columns and units, as in "x (cm)".'
                + self._other_causes()
            )
        if origin is Origin.MEASURED:
            self._drop(cleaning.strays(fixes, self._max_speed, max_gap), "dropped")
        if (twice := cleaning.repeats(fixes)).mean() > NOTABLE_SHARE:
            self._warnings.append(
                f"In {self._name}, {twice.mean():.0%} of the fixes put a vehicle in a second place "
                "at one time, and were dropped. Does each vehicle have an id of its own?"
                + " Have the times lost their seconds?" * (period == 60)
                + self._other_causes()
            )
        self._drop(twice, "repeats")
        if (skipped := self._figures["incomplete"]) > NOTABLE_SHARE * self._figures["fixes"] + 5:
            self._warnings.append(
                f"{skipped:,} rows of {self._name} lack an id, a time or a position, and were "
                "skipped. Are the right columns read?"
            )
        if (dropped := self._figures["dropped"]) > NOTABLE_SHARE * self._figures["fixes"]:
            self._warnings.append(
                f"{dropped:,} of the {self._figures['fixes']:,} fixes in {self._name} "
                f"{'was a stray and was' if dropped == 1 else 'were strays and were'} dropped: "
                f"off the map, or out of reach at {self._max_speed * 3.6:g} km/h "
                "(traffic.max_speed)."
            )
        self._figures |= {"max_gap": max_gap, "max_speed": round(self._max_speed * 3.6, 3)}
        return period, max_gap

    @property
    def _unused(self) -> str:
        titles = self._reading.unused[:8]
        return f" These columns were not used: {', '.join(titles)}." if titles else ""

    def _other_causes(self) -> str:
        """What else the user should know if vehicles are in several places at once."""
        return self._unused + (
            " The times have no date: if they are from several days or trips, add one."
            * (not self._reading.has_dates)
        )

    def _check_spellings(self) -> None:
        for what, names in (("ids", self._loaded.ids), ("types", self._loaded.types)):
            first: dict[str, str] = {}
            for name in dict.fromkeys(names):
                other = first.setdefault(normalize("NFKC", name).casefold().rstrip("."), name)
                if other != name:
                    self._warnings.append(
                        f'{self._name} has the {what} "{other}" and "{name}", which count as two. '
                        "If they are one, spell it in one way."
                    )
                    break

    def _check_clock(self, period: float) -> None:
        """Refuse a clock that jumps by a day or so, while the vehicles drive on."""
        if not (jump := cleaning.clock_jump(self._fixes, period)):
            return
        cause = f"{self._name}: the clock jumps {'ahead' if jump > 0 else 'back'} by "
        cause += f"{abs(jump) / 3600:g} hours, while the vehicles drive on. "
        if jump > 0:
            raise InputError(
                f"{cause}If the times count on through all days, call the column of dates "
                '"-" in traffic.columns. Otherwise mend the dates.'
            )
        raise InputError(
            f"{cause}Write times that go on, with the true date and hours up to 23. Or use the "
            "part on one side of the jump, with traffic.begin or traffic.end."
        )

    def _check_starts(self, period: float, in_degrees: bool) -> None:
        """Tracks that all start at 0 may each have a clock of their own.

        A simulator's fleet starts so too. But it is in metres, and it ends together.
        """
        fixes, start = self._fixes, self._loaded.earliest
        firsts, lasts = fixes.time[~fixes.follows], fixes.time[~np.roll(fixes.follows, -1)]
        at_start = firsts <= start + period / 2
        if start > period or at_start.sum() < max(FEW_VEHICLES, 0.9 * len(firsts)):
            return
        if in_degrees or self._reading.unused or np.ptp(lasts) > period:
            self._warnings.append(
                f"{at_start.sum():,} of the {len(firsts):,} tracks in {self._name} start at "
                f"{start:g} s, and were read as driving at once. If each trip has a clock of its "
                "own, that is wrong. Then name the column that says when a trip began in "
                'traffic.columns: as "start", or with its unit as in "start (days)".' + self._unused
            )

    def _check_moves(self, tracks: JoinedFixes) -> None:
        """Whether the moves are those of vehicles on roads. If not, the reading is in doubt."""
        fixes = self._fixes
        if cleaning.zigzags(fixes, tracks.joined):
            self._warnings.append(
                f"The tracks in {self._name} go back and forth from one fix to the next, as if "
                f"several vehicles had one id. Has each its own?{self._other_causes()}"
            )
        if (usual := cleaning.usual_speed(fixes, tracks.joined)) > self._max_speed:
            raise InputError(
                f"In {self._name}, the vehicles usually move at {usual * 3.6:,.0f} km/h, which is "
                f"past traffic.max_speed. {_WHICH_UNITS}"
            )
        rows = cleaning.sample_of(tracks.joined & (fixes.lengths > 0))
        if len(rows) < LEAST_MOVES:
            return
        speeds = fixes.lengths[rows] / fixes.seconds[rows]
        if (fastest := np.quantile(speeds, 0.99)) < CRAWLING_MPS:
            cause = f"In {self._name}, hardly any move is faster than {fastest * 3.6:.2g} km/h."
            if self._reading.has_bare_times:
                raise InputError(f"{cause} {_WHICH_UNITS}")
            self._warnings.append(f"{cause} Are the units of the times and positions right?")
        elif not self._settings.types:
            self._check_for_walkers(tracks)

    def _check_for_walkers(self, tracks: JoinedFixes) -> None:
        """Where no type tells them, walkers show by moving steadily, and never fast."""
        fixes, joined, types = self._fixes, tracks.joined, self._loaded.types
        is_fast = joined & (fixes.lengths > WALKING_MPS[1] * fixes.seconds)
        metres, fast_metres, seconds = (
            np.bincount(fixes.vehicle, np.where(rows, values, 0), len(types))
            for rows, values in (
                (joined, fixes.lengths),
                (is_fast, fixes.lengths),
                (joined, fixes.seconds),
            )
        )
        told = {t for t in set(types) if vehicle_types.is_road_user(t)}
        moves = metres > np.maximum(WALKING_MPS[0] * seconds, LEAST_WALK_METRES)
        walks = moves & (fast_metres < 0.1 * metres) & [t not in told for t in types]
        if not max(2, WALKER_SHARE * moves.sum()) <= walks.sum() < moves.sum():
            return
        if their_types := sorted({types[number] for number in np.flatnonzero(walks)} - {""}):
            way_out = f"choose with traffic.types. Their types are: {', '.join(their_types[:10])}."
        else:
            way_out = 'call the column of classes "type", and choose with traffic.types.'
            way_out += self._unused
        self._warnings.append(
            f"{walks.sum():,} of the {moves.sum():,} moving vehicles in {self._name} keep to a "
            f"walking pace, and take part. If they are pedestrians, {way_out}"
        )

    def _join(self, max_gap: float) -> JoinedFixes:
        fixes = self._fixes
        departs = ~fixes.follows | (fixes.seconds > max_gap)
        if self._reading.origin is Origin.MOVEMENTS:  # only an order to jump takes no time
            jumps = (fixes.seconds <= 0.002) & (fixes.lengths > 1)
        else:
            jumps = cleaning.jumps(fixes, self._max_speed)
        return JoinedFixes(fixes, departs, ~departs & ~jumps)

    def _shared_steps(self, period: float) -> Floats | None:
        """The times, if all vehicles are sampled at the same ones, as a simulator samples them."""
        if self._reading.origin is Origin.MOVEMENTS:
            return None
        for count in (cleaning.SAMPLE_FIXES, None):  # the first fixes often settle it
            times = np.sort(pd.unique(self._fixes.time[:count]))
            if (np.diff(times) < period - 0.0015).sum() >= 0.1 * len(times):
                return None
        return times

    def _drop_lone_fixes(self, tracks: JoinedFixes, in_steps: bool) -> None:
        """A stay of one fix takes no time, and nothing confirms its place or its date."""
        lone, time = tracks.departs & np.roll(tracks.departs, -1), self._fixes.time
        if lone.all():
            raise InputError(
                f"{self._name}: no vehicle has two sound fixes within traffic.max_gap of each "
                "other, so nothing moves. Raise traffic.max_gap."
            )
        if in_steps:  # a simulator's vehicle may well be there for one step
            has_others = self._fixes.follows | np.roll(self._fixes.follows, -1)
            lone &= has_others | (time < time[~lone].min()) | (time > time[~lone].max())
        self._figures["lone"] = count = self._count(lone)
        if count > NOTABLE_SHARE * self._figures["fixes"]:
            self._warnings.append(
                f"{self._name} has lone fixes, with no other of their vehicle within "
                f"{self._figures['max_gap']:g} s. They were dropped: {count:,} in all. If some "
                "vehicles report less often than others, raise traffic.max_gap."
            )
        tracks.keep(~lone)

    def _cut(
        self, tracks: JoinedFixes, steps: Floats | None, period: float
    ) -> tuple[float, float, Floats | None]:
        """Cut the tracks to the stretch. Returns its begin and end, and the steps within it."""
        stretch, time = self._stretch, self._fixes.time
        first, last = max(stretch.begin, time.min()), min(stretch.end, time.max())
        if steps is not None:
            steps = steps[stretch.holds(steps) & (steps >= first) & (steps <= last)]
            first, last = (steps[0], steps[-1]) if len(steps) else (math.inf, -math.inf)
        if first < last:
            tracks.cut(first, last)
        if not (first < last and tracks.joined.any()):
            raise self._loaded.nothing_in_stretch
        end = min(stretch.end, to_millisecond(last + (0 if steps is None else period)))
        if self._loaded.latest < end + period < stretch.end < math.inf:
            self._warnings.append(
                f"{self._name} ends at {end:.15g} s, before traffic.end, and so does the run."
            )
        return float(first), float(end), steps

    def _speeds(self, tracks: JoinedFixes, period: float, in_steps: bool) -> pd.DataFrame:
        """The speed column if the positions bear it out, and else the speeds that they show."""
        stated, joined = self._fixes.speed, tracks.joined
        seconds = np.where(joined, self._fixes.seconds, period if in_steps else 0)
        speed = np.divide(
            self._fixes.lengths, seconds, out=np.full(len(joined), np.nan), where=joined
        )
        both = np.flatnonzero(joined & np.isfinite(stated))
        claimed, driven = (float(mps[both] @ seconds[both]) for mps in (stated, speed))
        if AGREEMENT[0] * driven <= claimed <= AGREEMENT[1] * driven and len(both):
            # Single readings can still be wrong, such as -1 or 999 for "unknown".
            np.copyto(speed, stated, where=(stated >= 0) & (stated <= self._max_speed))
        elif driven:
            self._figures["speed_ratio"] = round(claimed / driven, 3)
            self._warnings.append(
                f"The speed column of {self._name}, read as m/s, is {claimed / driven:.2f} times "
                "what the positions show. So the speeds were taken from the positions. Are the "
                "units of the speeds, the times and the positions right?"
            )
        seconds /= period if in_steps else min(period, 1.0)
        return tracks.speeds(speed, seconds, self._loaded.types)

    def _describe_lines(self, tracks: JoinedFixes, period: float) -> None:
        self._figures["vehicles"] = int((~self._fixes.follows).sum())
        self._figures["jumps"] = jumps = int((~tracks.joined & ~tracks.departs).sum())
        if self._reading.origin is Origin.MOVEMENTS:  # its lines are the true ways
            return
        if jumps > tracks.departs.sum() / 100:
            self._warnings.append(
                f"Vehicles in {self._name} jump faster than traffic.max_speed and go on from "
                f"there ({jumps:,} such jumps). A jump skips the zones on its way, and can split "
                "a contact in two."
            )
        seconds, lengths = (
            moves[tracks.joined] for moves in (self._fixes.seconds, self._fixes.lengths)
        )
        bridges = seconds[seconds > LOST_FIX_PERIODS * period]
        self._figures |= {
            "period": period,
            "stride": float(lengths @ lengths / (lengths.sum() or 1)),
            "bridged": len(bridges),
            "bridged_share": float(bridges.sum() / seconds.sum()),
        }
