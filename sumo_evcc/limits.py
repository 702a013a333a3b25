"""Sizes past which input is refused at once, each well above real use."""

from sumo_evcc.errors import InputError

RSUS = 10_000
TASKS_PER_ROUND = 100_000
ROUNDS = 1_000_000  # over all RSUs
TASKS = 5_000_000  # over all rounds
FLEET = 200_000
FLEET_ROUTE_EDGES = 200_000_000
DRAWN_CONTACTS = 20_000_000
SWEEP_POINTS = 100_000  # settings times seeds
SECONDS = 10**10  # room for Unix times


def check(size: float, limit: int, what: str, way_out: str) -> None:
    if size > limit:
        raise InputError(f"{size:,.0f} {what} are past the limit of {limit:,}. {way_out}")
