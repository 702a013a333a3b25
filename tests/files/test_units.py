from datetime import UTC, datetime

import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.files.column_titles import columns
from sumo_evcc.files.number_formats import Notation

WANTED = {name: name for name in ("rsu", "x", "lat", "radius", "enter", "speed")}


@pytest.mark.parametrize(
    ("title", "scale"),
    [
        ("radius in km", 1000),
        ("Radius [US ft]", 0.3048),
        ("x (UTM 56 S)", 1),
        ("x_m", 1),
        ("enter_min", 60),
        ("enter (ms since 1970)", 0.001),
        ("speed_ms", 1),
        ("speed_m_s", 1),
        ("speed_km_h", 1 / 3.6),
        ("Speed (mi/h)", 0.44704),
        ("lat (rad)", 57.29578),
        ("rsu (m)", 1),
    ],
)
def test_a_unit_that_fits_its_column_is_converted(title, scale):
    (column,) = columns([title], WANTED).values()
    assert (column.scale, column.fault) == (pytest.approx(scale), "")


@pytest.mark.parametrize(
    "titles", ["radius_min", "radius_h", "x_min", "enter_km", "rsu_s", "enter_min,enter_max"]
)
def test_a_last_word_that_is_no_unit_of_the_column_belongs_to_another_name(titles):
    assert columns(titles.split(","), WANTED) == {}


@pytest.mark.parametrize(
    "titles",
    ["radius (min)", "radius [dBm]", "radius (%)", "enter (m)", "x (100 m)", "lat_deg,lat_min"],
)
def test_a_unit_that_cannot_be_meant_is_a_fault(titles):
    (column,) = columns(titles.split(","), WANTED).values()
    assert titles.partition(",")[0] in column.fault


def test_wide_digits_are_digits():
    assert Notation().number("－１２．５") == -12.5


@pytest.mark.parametrize(
    "date",
    [
        "2024-03-01 07:30:00",
        "2024-03-01T07:30Z",
        "2024/3/1 7:30",
        "2024-03-01 7:30 AM",
        "1 Mar 2024 07:30",
        "Friday, March 1st, 2024 7:30",
        "2024.03.01 07:30:00.000",
        "2024-03-01 07:30:00 UTC",
        "2024-03-01 08:30:00 +0100",
        "2024-03-01t08:30:00+01",
    ],
)
def test_scenarios_and_tables_read_a_date_alike(date):
    expected = datetime(2024, 3, 1, 7, 30, tzinfo=UTC).timestamp()
    assert Scenario(traffic={"end": date}).traffic.end == Notation().time(date) == expected


@pytest.mark.parametrize("date", ["2024-02-30 07:30", "2024-03-01 17:30 PM", "2024-03-01 7:30 CET"])
def test_scenarios_and_tables_refuse_a_date_alike(date):
    with pytest.raises(InputError, match="Write a date as"):
        Scenario(traffic={"end": date})
    with pytest.raises(ValueError, match="Write a date as"):
        Notation().time(date)
