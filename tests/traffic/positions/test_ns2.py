import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.traffic.positions import summary

START = "# made by hand\n$node_(3) set X_ 0.0\n$node_(3) set Y_ 0.0\n$node_(3) set Z_ 0.0\n"


@pytest.fixture
def read(save):
    """The trace of a node's orders, with an RSU that reaches from x = 900 to 1100."""

    def call(*orders, start=START, **settings):
        lines = (f'$ns_ at {time} "$node_(3) {order}"\n' for time, order in orders)
        traffic = {"fcd": str(save(start + "".join(lines), "moves.tcl")), **settings}
        rsus = {"file": str(save("rsu,x,y,radius\nr,1000,0,100", "site.csv"))}
        return make_traces([Scenario(traffic=traffic, rsus=rsus)])[0]

    return call


def times(trace):
    return trace.contacts[["enter", "leave"]].to_numpy().tolist()


def test_a_node_drives_to_its_destination_and_waits_there(read):
    trace = read((5, "setdest 1000 0 10"), (900, "setdest 2000 0 100"))
    assert times(trace) == [[95, 901]]
    assert (trace.begin, trace.end, len(trace.vehicles)) == (0, 910, 1)
    assert not [*trace.warnings, *summary.warnings(trace, Scenario())]


def test_a_new_order_ends_the_move_before_it(read):
    orders = (0, "setdest 5000 0 10"), (95, "setdest 0 0 25")
    assert times(read(*orders)) == times(read(*orders[::-1])) == [[90, 97]]
    assert times(read(*orders, begin=92, end=96)) == [[92, 96]]


def test_a_node_that_is_set_elsewhere_passes_no_zone(read):
    trace = read((0, "setdest 500 0 10"), (60, "set X_ 1500"), (70, "setdest 0 0 10"))
    assert times(trace) == [[110, 130]]


def test_nodes_that_never_move_are_on_the_map_throughout(read):
    parked = "$node_(8) set X_ 1000\n$node_(8) set Y_ 5\n$god_ set-dist 3 8 1\n"
    assert times(read((0, "setdest 0 500 10"), start=START + parked)) == [[0, 50]]


@pytest.mark.parametrize("order", ["setdest 10 0", "setdest ten 0 1", "setdest 10 0 -1"])
def test_an_order_that_cannot_be_read_is_refused(read, order):
    with pytest.raises(InputError, match=r"line 6: .* can't be read"):
        read((0, "setdest 5 5 1"), (9, order))


def test_a_slow_last_move_that_draws_the_run_out_gets_a_warning(read):
    others = "".join(
        f'$node_({n}) set X_ 0\n$node_({n}) set Y_ 0\n$ns_ at 80 "$node_({n}) setdest 200 0 10"\n'
        for n in (1, 2)
    )
    orders, start = [(50, "setdest 900 0 0.25")], START + others
    assert read(*orders, start=start).warnings[0].endswith("set traffic.end = 100.")
    assert not read(*orders, start=start, end=100).warnings
