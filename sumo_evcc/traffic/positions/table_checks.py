"""Checking how tables of fixes are read against their data, since titles can be missing or wrong.

Where the data allow only one reading, the layouts are changed to it. Where they allow several, the
error names them, each with its `traffic.columns`. What the user has named there is never changed.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, groupby, islice
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats, Ints, stable_order
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import dates
from sumo_evcc.files.column_titles import Column
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import cleaning, fix_table
from sumo_evcc.traffic.positions.fixes import Fixes
from sumo_evcc.traffic.positions.table_layout import SAMPLE_ROWS, TableLayout, TimeForm

LEAST_ROWS = 20  # fewer show nothing but chance
MOST_CLOCK_ROWS = 1_000_000  # that are looked at to tell seconds from a clock without colons
LONGEST_DAY_STEP = 0.009  # as days this is 13 minutes, and as seconds it is over 100 fixes a second
MOST_TYPES = 30
METRES_PER_DEGREE = 111_000  # along a meridian, which is near enough to compare two readings
MOVING_MPS = 0.5
HOUR = 3600
_TIMES = ("time", "date", "start")
_CLOCK_PART = re.compile(r"[ T]+\d\d?:\d\d.*")


def settled(layouts: list[TableLayout], max_speed: float) -> tuple[list[TableLayout], list[str]]:
    """The layouts as the data bear them out, and warnings. `max_speed` is in m/s.

    The first rows of the first table are looked at. What they show holds for all tables that have
    the same titles.
    """
    _settle_date_order(layouts)
    first, warnings = layouts[0], list[str]()
    if first.time_form is TimeForm.NUMBERS and not first.columns["time"].unit:
        form = _form_of_numbers([_without_date(layout) for layout in _alike(layouts)])
        layouts = [
            replace(layout, time_form=form) if _is_alike(layout, first) else layout
            for layout in layouts
        ]
    layouts = [_with_date_settled(layout) for layout in layouts]
    if (first := layouts[0]).unused:
        sample = _Sample(first)
        found: dict[str, int | None] = {}
        found["vehicle"], warnings = _id_column(sample, max_speed)
        if not first.is_named:
            found |= {"type": _type_column(sample), "day": _day_column(sample)}
        changes = {name: Column(place, 1.0) for name, place in found.items() if place is not None}
        layouts = [
            layout.with_columns(**changes) if _is_alike(layout, first) else layout
            for layout in layouts
        ]
    first = layouts[0]
    if len(layouts) == 1 and first.unused and not (first.is_named or "vehicle" in first.columns):
        warnings.append(
            f"{first.header.path.name} has no column of ids, and was read as one vehicle. If "
            f'{_either(first, first.unused)} tells vehicles apart, title it "id".'
        )
    return layouts, warnings


def _is_alike(layout: TableLayout, other: TableLayout) -> bool:
    return (layout.header.titles, layout.time_form) == (other.header.titles, other.time_form)


def _alike(layouts: Sequence[TableLayout]) -> list[TableLayout]:
    return [layout for layout in layouts if _is_alike(layout, layouts[0])]


def _either(layout: TableLayout, positions: Sequence[int]) -> str:
    return " or ".join(map(layout.title, positions[:6])) + " or another" * (len(positions) > 6)


def _cells(layout: TableLayout, *columns: str) -> Iterator[str]:
    places = [layout.columns[name].position for name in columns if name in layout.columns]
    return (row[place].strip() for row in layout.cells() for place in places if place < len(row))


def _settle_date_order(layouts: Sequence[TableLayout]) -> None:
    """One date such as 24/12/2026, anywhere in the tables, shows the order of all."""
    first = layouts[0]
    units = [first.columns[name].unit for name in _TIMES if name in first.columns]
    orders = tuple(unit for unit in units if unit in dates.ORDERS)[:1]
    start = islice(_cells(first, *_TIMES), SAMPLE_ROWS)
    if not orders and any(map(dates.has_open_order, start)):
        cells = chain.from_iterable(_cells(layout, *_TIMES) for layout in layouts)
        orders = dates.possible_orders(day for day, _ in groupby(map(_day_part, cells)))
    for layout in layouts:
        layout.notation.orders = orders or dates.ORDERS


def _day_part(cell: str) -> str:
    return _CLOCK_PART.sub("", cell)


def _without_date(layout: TableLayout) -> TableLayout:
    return layout.with_columns(date=None)


def _with_date_settled(layout: TableLayout) -> TableLayout:
    """A date is added to a time of day, but not to a time that has or repeats it."""
    date = layout.columns.get("date")
    if not date or layout.time_form.is_clock:
        return layout
    is_presumed = not (layout.is_named or date.unit)
    if layout.time_form.is_dated or (
        is_presumed and _shows_clock(list(islice(_cells(layout, "date"), SAMPLE_ROWS)))
    ):
        return _without_date(layout)
    return layout


def _shows_clock(cells: Sequence[str]) -> bool:
    return any(re.search("[1-9]", cell.removeprefix(_day_part(cell))[:9]) for cell in cells)


def _form_of_numbers(layouts: Sequence[TableLayout]) -> TimeForm:
    """Whether times without a unit are seconds, days, or a clock such as 075500."""
    first, parts = layouts[0], []
    for columns in chain.from_iterable(fix_table.pieces(one, strict=False) for one in layouts):
        time = np.asarray(columns["time"])
        vehicle = pd.Categorical(columns.get("vehicle", np.zeros(len(time)))).codes
        order = np.lexsort((time, vehicle))
        time, vehicle = time[order], vehicle[order]
        moves = np.flatnonzero((vehicle[1:] == vehicle[:-1]) & (time[1:] > time[:-1]))
        before, after, time = time[moves], time[moves + 1], time[np.isfinite(time)]
        if len(moves) and np.median(after - before) < LONGEST_DAY_STEP:
            if dates.in_spreadsheet_years(time):
                return TimeForm.SPREADSHEET
            if time.min() >= 0 and time.max() <= 1 and (time.round(3) != time).any():
                return TimeForm.DAY_SHARES
        if np.isnan(dates.unpacked(time)).any():
            return TimeForm.NUMBERS
        parts.append((time, before, after))
        if sum(len(part[0]) for part in parts) > MOST_CLOCK_ROWS:
            break
    time, before, after = map(np.concatenate, zip(*parts, strict=True))
    start = islice(_cells(first, "time"), SAMPLE_ROWS)
    if time.max(initial=0) >= 100 and any(re.fullmatch(r"0\d{5}([.,]\d*)?", c) for c in start):
        return TimeForm.PACKED_CLOCK  # nobody pads seconds to the very width of a clock
    return _clock_or_seconds(first, time, before, after)


def _clock_or_seconds(layout: TableLayout, time: Floats, before: Floats, after: Floats) -> TimeForm:
    """Read as seconds, a clock makes each vehicle pause for 40 s whenever a minute ends."""
    as_seconds, as_clock = after - before, dates.unpacked(after) - dates.unpacked(before)
    if (as_seconds - as_clock > 1).sum() < 2 or len(np.unique(time)) < LEAST_ROWS / 2:
        return TimeForm.NUMBERS
    seconds_vary, clock_varies = (
        np.mean(np.abs(np.log(steps / np.median(steps)))) for steps in (as_seconds, as_clock)
    )
    if seconds_vary < 0.5 * clock_varies - 1e-6:
        return TimeForm.NUMBERS
    is_likely = dates.skip_sixty(time)
    if (is_likely or time.min() >= 10_000) and clock_varies < 0.5 * seconds_vary - 1e-6:
        return TimeForm.PACKED_CLOCK
    if not is_likely and time.min() < 10_000:
        return TimeForm.NUMBERS
    place = layout.columns["time"].position
    raise InputError(
        f"{layout.header.path}: the last two digits of the times never reach 60. Is "
        f"{time[0]:.15g} a clock without colons, where 73000 is 07:30:00? Then give "
        f"{layout.setting({place: 'time (hhmmss)'})} If it is seconds: "
        f"{layout.setting({place: 'time (s)'})}"
    )


class _Sample:
    """The first rows of a table that have a time and a place, with the cells that are not used."""

    def __init__(self, layout: TableLayout) -> None:
        columns, cells = fix_table.sample(layout)
        time, x, y = fix_table.seconds(layout, columns), *(np.asarray(columns[a]) for a in "xy")
        rows = np.flatnonzero(np.isfinite(time + x + y) & ((x != 0) | (y != 0)))
        self.layout, self._time, self._x, self._y = layout, time[rows], x[rows], y[rows]
        table = pd.DataFrame(cells).reindex(columns=range(len(layout.header.titles)))
        self.cells = table.iloc[rows].fillna("")

    def __len__(self) -> int:
        return len(self._time)

    @property
    def has_steps(self) -> bool:
        """Whether it spans enough times for a vehicle to come up again."""
        return len(np.unique(self._time)) >= LEAST_ROWS

    def fixes(self, *positions: int) -> Fixes:
        """The sorted fixes, if these columns together were the vehicles' ids."""
        vehicle = np.zeros(len(self), np.int32)
        if positions:
            vehicle[:] = self.cells.groupby(list(positions), sort=False).ngroup()
        fixes = Fixes(
            vehicle, self._time, self._x, self._y, self._x, np.arange(len(self), dtype=np.int32)
        )
        fixes.sort()
        return fixes


class _Split(NamedTuple):
    """The moves that one way of telling vehicles apart gives."""

    position: int
    vehicles: Ints  # the number of each row's vehicle
    metres: float
    mean_speed: float
    impossible: int  # moves
    zigzags: bool


def _split(position: int, fixes: Fixes, scale: float, max_speed: float) -> _Split:
    metres, seconds = scale * fixes.lengths[fixes.follows].sum(), fixes.seconds[fixes.follows].sum()
    impossible = int(cleaning.jumps(fixes, max_speed / scale).sum())
    vehicles = pd.factorize(fixes.vehicle[np.argsort(fixes.row)])[0]
    zigzags = cleaning.zigzags(fixes, fixes.follows, 1 / scale)
    return _Split(position, vehicles, metres, metres / (seconds or 1), impossible, zigzags)


def _id_column(sample: _Sample, max_speed: float) -> tuple[int | None, list[str]]:
    """An unused column that tells the vehicles apart much better than the present reading does.

    Fixes of several vehicles under one id make a long way, back and forth between the vehicles.
    Their true ids make it much shorter, which no other column does.
    """
    layout = sample.layout
    if len(sample) < LEAST_ROWS:
        return None, []
    titled = [layout.columns["vehicle"].position] if "vehicle" in layout.columns else []
    # With the numbers of the rows for ids, nothing would move. So no ids are the rival then.
    rival_ids = [p for p in titled if not (sample.cells[p].is_unique and sample.has_steps)]
    counts = {place: sample.cells[place].value_counts() for place in layout.unused}
    # A flag on a few faulty fixes would explain their moves too.
    places = [
        p for p, n in counts.items() if len(n) <= len(sample) / 2 and n.max() <= 0.9 * n.sum()
    ]
    if not places:
        return None, []
    ways = {-1: sample.fixes(*rival_ids)} | {place: sample.fixes(place) for place in places}
    in_degrees = cleaning.are_degrees(ways[-1], layout.says_degrees)
    scale = METRES_PER_DEGREE if in_degrees else 1
    now, *others = (_split(p, fixes, scale, max_speed) for p, fixes in ways.items())
    is_impossible = now.impossible >= max(3, 0.01 * len(sample))

    def explains(split: _Split) -> bool:
        if is_impossible:
            return split.impossible <= 0.2 * now.impossible and split.metres < 0.9 * now.metres
        return split.metres < 0.6 * now.metres and not split.zigzags

    # A column such as the next stop groups fixes by their place, and its "vehicles" don't move.
    better = [split for split in others if explains(split) and split.mean_speed >= MOVING_MPS]
    if not better:
        return None, []
    best = min(better, key=lambda split: split.metres)
    rivals = [
        split.position
        for split in better
        if split.metres <= 1.5 * best.metres and (split.vehicles != best.vehicles).any()
    ]
    if not (rivals or layout.is_named) and (is_impossible or now.zigzags):
        return best.position, []
    cause = (
        f"Several vehicles in {layout.header.path.name} seem to be read as one: their ways are "
        f"much shorter if {_either(layout, [best.position, *rivals])} tells them apart."
    )
    cause += " Choose the column of the vehicles, not that of their trips." * bool(rivals)
    as_ids = [
        f"For {layout.title(place)}, with {len(counts[place]):,} values in the first rows: "
        f"{layout.setting(dict.fromkeys(titled, '-') | {place: 'id'})}"
        for place in sorted([best.position, *rivals], key=lambda place: len(counts[place]))[:3]
    ]
    if layout.is_named:
        return None, [" ".join([cause, *as_ids])]
    raise InputError(" ".join([cause, *as_ids, f"If the reading is right: {layout.setting({})}"]))


def _type_column(sample: _Sample) -> int | None:
    """The unused column, if there is one, that holds words such as car and pedestrian."""
    if "type" in sample.layout.columns:
        return None
    kinds = {}
    for place in sample.layout.unused:
        counts = sample.cells[place].value_counts().drop("", errors="ignore")
        if len(counts) <= MOST_TYPES:
            known = counts[[vehicle_types.is_road_user(str(name)) for name in counts.index]]
            if len(known) and known.sum() >= counts.sum() / 4:
                kinds[place] = len(known)
    return max(kinds, key=kinds.__getitem__, default=None)


def _day_column(sample: _Sample) -> int | None:
    """An unused column of dates, beside times that have none. Another clock may be a trip's."""
    layout = sample.layout
    if layout.time_form.is_dated or not {"date", "start"}.isdisjoint(layout.columns):
        return None
    times = sample.cells[layout.columns["time"].position].head(SAMPLE_ROWS)
    for place in layout.unused:
        cells = sample.cells[place].head(SAMPLE_ROWS).tolist()
        are_dates = cells and all(dates.is_date(dates.dashed(cell)) for cell in cells)
        repeats_time = all(time in cell for time, cell in zip(times, cells, strict=True))
        if are_dates and (repeats_time or not _shows_clock(cells)):
            return place
    return None


@dataclass
class DayWatch:
    """Sees all times of tables that have no dates, and tells whether they are those of one day."""

    layout: TableLayout
    _minutes: np.ndarray = field(default_factory=lambda: np.zeros(24 * 60, bool))  # with a fix
    _days: set[str] = field(default_factory=set)
    _is_within_day: bool = True
    _turns: int = 0  # above 0 if the order of the rows shows the clock going past midnight

    def add(self, vehicle: Ints, time: Floats, days: Sequence[str]) -> None:
        """Take in some rows, in the order of the file, and the cells of their column `day`."""
        known = np.isfinite(time)
        vehicle, time = vehicle[known], time[known]
        if not (self._is_within_day and len(time)):
            return
        if time.min() < 0 or time.max() > dates.DAY_SECONDS:
            self._is_within_day = False
            return
        self._days |= set(map(_day_part, days)) - {""}
        self._minutes[(time // 60).astype(int) % len(self._minutes)] = True
        if np.ptp(time) > 12 * HOUR:
            order = stable_order(vehicle - vehicle.min())
            by_vehicle = np.diff(time[order])[np.diff(vehicle[order]) == 0]
            # From one vehicle's rows to the next one's, a clock may well go back.
            in_file = np.diff(time) if (np.diff(vehicle) != 0).mean() > 0.5 else np.empty(0)
            self._turns += _turns(by_vehicle) + _turns(in_file)

    def day_starts(self) -> float:
        """If the clock passes midnight, a time in seconds before which it shows the second day."""
        layout, path = self.layout, self.layout.header.path
        if not (self._is_within_day and self._minutes.any()):
            return 0.0
        if len(self._days) > 1:
            place = layout.columns["day"].position
            raise InputError(
                f"{path} has several days in {layout.title(place)}, and times without a day. If "
                f"the times start again each day, give {layout.setting({place: 'date'})} If they "
                f"count on through all days: {layout.setting({})}"
            )
        pause, pause_ends, around_midnight = self._pauses()
        is_plain = layout.time_form.is_clock and around_midnight <= HOUR / 4 and pause >= 12 * HOUR
        if not (self._turns > 0 or is_plain):
            return 0.0
        if pause < max(HOUR, around_midnight):
            raise InputError(
                f"{path}: the clock jumps back by a day, so the recording passes midnight, and it "
                'does not show which fix is on which day. Add a column "date", or let the hours '
                "count on, as in 24:05:00."
            )
        return pause_ends

    def warnings(self) -> list[str]:
        """A warning if the times would lie closer together around midnight. See `day_starts`."""
        if not (self.layout.time_form.is_clock and self._is_within_day and self._minutes.any()):
            return []
        if (pause := self._pauses()[0]) < 12 * HOUR:
            return []
        return [
            f"{self.layout.header.path.name} has no fix for {pause / HOUR:.0f} hours, if its clock "
            'times are those of one day. If they pass midnight, add a column "date".'
        ]

    def _pauses(self) -> tuple[float, float, float]:
        """The seconds of the longest pause, its end, and those of the pause around midnight."""
        used = np.flatnonzero(self._minutes) * 60.0
        pauses = np.diff(used, prepend=used[0])
        longest = pauses.argmax()
        return pauses[longest], used[longest], used[0] + dates.DAY_SECONDS - used[-1]


def _turns(steps: Floats) -> int:
    """How many steps go back by more than half a day, less those that go back by some hours.

    The latter show that the rows are not in the order of time. Back is against nearly all steps.
    """
    is_long = np.abs(steps) > 12 * HOUR
    directions = np.sign(steps[~is_long & (steps != 0)])
    if not len(directions) or abs(trend := directions.mean()) < 0.9:
        return 0
    is_back = steps * np.sign(trend) < -HOUR
    return int((is_back & is_long).sum() - (is_back & ~is_long).sum())
