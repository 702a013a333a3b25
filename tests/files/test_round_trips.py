"""What we write, we read back."""

import re
import unicodedata

import pandas as pd
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from sumo_evcc import Scenario
from sumo_evcc.core.trace import Trace, in_order, table
from sumo_evcc.files import csv_json
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.rsus import sites
from sumo_evcc.traffic.contacts import one_simulator

AWKWARD = ["007", "NA", "nan", "1e3", "=1+1", "'=x", "-5", "@a", "a,b", 'a"b', "a;b", "a\nb", "北"]
any_text = st.sampled_from([*AWKWARD, "a\rb", " ", "\t", "#1"]) | st.text(
    st.characters(codec="utf-8", exclude_characters="\0"), min_size=1
)
# Ids as our readers give them: trimmed and composed.
ids = st.sampled_from(AWKWARD) | st.text(
    st.characters(categories=["L", "N", "P", "S"], exclude_characters="#"), min_size=1
).map(lambda text: unicodedata.normalize("NFC", text))
metres = st.floats(-1e7, 1e7)


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("round-trip") / "file"


@st.composite
def traces(draw):
    rsus, vehicles = (draw(st.lists(ids, min_size=1, max_size=3, unique=True)) for _ in range(2))
    rows, time = [], draw(st.sampled_from([0, 25_200_000, 1_709_278_200_000]))
    for _ in range(draw(st.integers(1, 6))):
        enter = time + draw(st.integers(1, 99_999))
        time = enter + draw(st.integers(0, 99_999))
        who = (draw(st.sampled_from(vehicles)), draw(st.sampled_from(rsus)))
        rows.append((*who, enter / 1000, time / 1000))
    contacts = in_order(table(rows, vehicle=str, rsu=str, enter=float, leave=float))
    return Trace(None, 0.0, time // 1000 + 1.0, rsus=pd.DataFrame({"rsu": rsus}), contacts=contacts)


@given(st.lists(st.tuples(any_text, st.floats(allow_nan=False) | st.none())))
@example([("a\rb", 1.0), ("\r", None), ("\ufeff", 2.0)])
def test_stored_tables(path, rows):
    written = table(rows, name=str, value=float)
    csv_json.write_csv(written, path)
    pd.testing.assert_frame_equal(
        csv_json.read_csv(path, name=str, value=float), written, check_exact=True
    )


@given(any_text)
def test_no_stored_id_is_a_formula(text):
    assert csv_json.escape(text)[0] not in "=+-@"


@given(st.dictionaries(ids, st.tuples(metres, metres, st.floats(0.001, 1e4)), min_size=1))
def test_rsus(path, placed):
    rows = ((name, *values) for name, values in placed.items())
    written = table(rows, rsu=str, x=float, y=float, radius=float)
    csv_json.write_csv(written, path)
    found = sites.read(Scenario(rsus={"file": str(path)}).rsus, None)
    pd.testing.assert_frame_equal(found, written, check_exact=True)


@given(traces())
def test_contacts(path, trace):
    csv_json.write_csv(trace.contacts, path)
    found = make_traces([Scenario(traffic={"contacts": str(path), "end": trace.end})])[0]
    pd.testing.assert_frame_equal(found.contacts, trace.contacts, check_exact=True)


@given(traces())
def test_the_ones_events(path, trace):
    one_simulator.write(trace, path)
    found = make_traces([Scenario(traffic={"contacts": str(path)})])[0]
    pd.testing.assert_frame_equal(found.contacts, trace.contacts, check_exact=True)
    assert list(found.rsus["rsu"]) == list(trace.rsus["rsu"])
    assert (found.begin, found.end) == (trace.begin, trace.end)

    # The ONE needs events in time order, between numbered hosts.
    lines = [line for line in path.read_text("ascii").splitlines() if not line.startswith("#")]
    times = [float(re.fullmatch(r"(\d+\.\d+) CONN \d+ \d+ (up|down)", line)[1]) for line in lines]
    assert times == sorted(times)
