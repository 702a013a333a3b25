import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError

TEXT = '# Brücke\n[rsus]\nfile = "Süd.csv"\n[traffic]\nend = "7:30:00"\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end_loads(save, tmp_path, encoding, line_end):
    scenario = Scenario.load(save(TEXT.replace("\n", line_end).encode(encoding), "a.toml"))
    assert (scenario.rsus.file, scenario.traffic.end) == (str(tmp_path / "Süd.csv"), 27_000)


def test_backslashes_part_folders_on_any_system(save, tmp_path):
    scenario = Scenario.load(save("[rsus]\nfile = 'new\\table.csv'", "a.toml"))
    assert scenario.rsus.file == str(tmp_path / "new" / "table.csv")


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        (r'file = "C:\Users\me\sites.csv"', "forward slashes"),
        (r'file = "C:\new\table.csv"', "forward slashes"),
        (r'file = "sites\"', "forward slashes"),
        ("radius = 80,5", "decimal point"),
        ("radius = 80 m", "number alone"),
        ("radius = .5", "as in 0.5"),
        ("radius =", "Give a value"),
        ("radius: 80", "key = value"),
        ("placement = spread", "text in quotes"),
        ("placement = “spread”", "straight quotes"),
        ("junctions = [A0, B1]", "text in quotes"),
        ("end = 7:30:00", "time in quotes"),
        ("gui = True", "small letters"),
        ("; a note", "starts with #"),
        ("[rsus]", "given twice"),
    ],
)
def test_a_slip_of_the_pen_gets_its_line_and_a_hint(save, line, hint):
    with pytest.raises(InputError, match=f"a.toml, line 2: .*{hint}"):
        Scenario.load(save(f"[rsus]\n{line}\n", "a.toml"))


def test_a_path_bent_by_pythons_own_quoting_is_caught():
    with pytest.raises(InputError, match=r"rsus\.file .*forward slashes"):
        Scenario().replace({"rsus.file": "C:\new\table.csv"})
