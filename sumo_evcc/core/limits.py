"""Sizes past which input is refused at once. Each is well above real use.

The page `docs/reference/formats.md` lists them for users.
"""

from sumo_evcc.core.errors import InputError

RSUS = 10_000
TASKS_PER_ROUND = 100_000
ROUNDS = 1_000_000  # over all RSUs
TASKS = 5_000_000  # over all rounds
FLEET = 200_000
FLEET_ROUTE_EDGES = 200_000_000
DRAWN_CONTACTS = 20_000_000
OPEN_ENDED_SECONDS = 172_800  # simulated time of a config that has no end
STILL_SECONDS = 7_200  # of that, with nobody departing or arriving
TRACK_BYTES = 2_000_000_000  # a run whose tracks grow larger goes on without storing them
SWEEP_POINTS = 100_000  # settings times seeds
SECONDS = 10**10  # room for Unix times
METRES = 10**9  # a coordinate or a radius
LINE = 1_000_000  # characters
TABLE_ROWS = 20_000_000  # of contacts or presence; FCD is streamed and has no limit
FIXES = 100_000_000  # positions of a GPS table or an ns-2 file, within the stretch that is used
SMALL_FILE = 20_000_000  # characters of a file that is read whole: TOML, JSON, omnetpp.ini
INI_LINES = 100_000  # of an omnetpp.ini, with the files that it includes
XML_TAG = 5_000_000  # bytes of one tag or comment
XML_ENTITY = 100  # characters that an entity stands for
XML_DEPTH = 100
UNPACK_RATIO = 250  # unpacked size over packed size...
UNPACKED_FREELY = 4_000_000  # ...once this many bytes are unpacked


def check(size: float, limit: int, what: str, way_out: str) -> None:
    """Refuse `size` things called `what` if they are past the limit, and say what to do."""
    if size > limit:
        raise InputError(f"{size:,.0f} {what} are past the limit of {limit:,}. {way_out}")
