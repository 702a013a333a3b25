import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import InputError, Scenario
from sumo_evcc.scenario import bundled, template


def load(tmp_path, text):
    (tmp_path / "s.toml").write_text(text)
    return Scenario.load(tmp_path / "s.toml")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "[tasks]\ncount = 5\ndedline = 3",
            r's\.toml, line 3: "tasks.dedline".*Did you mean "deadline"',
        ),
        ("[task]\ncount = 5", r'line 1.*Did you mean "tasks"'),
        ("[link]\ndeadline = 5", r'Did you mean "tasks.deadline"'),
        ("[link]\nseed = 5", r"above the first section"),
        ("[tasks]\n\ndeadline = -80", r"line 3: tasks.deadline is -80"),
        ("[tasks]\ndeadline = nan", r"tasks.deadline is nan"),
        ("[tasks]\ndeadline = 'soon'", r"7:30:00"),
        ("[tasks]\ncount = true", r"give a number"),
        ("[tasks]\ncount = 2.5", r"tasks.count is 2.5"),
        ("[tasks]\ncount = 5\narrival_rate = 1", r"only one of count and arrival_rate"),
        ("[tasks]\ndeadline = 5\nclasses.a.count = 1", r"in each class"),
        ("[tasks.classes.a]\ncuont = 1", r'line 2.*Did you mean "count"'),
        ("[tasks]\nsize = 5\n[link]\nchannel = 'ideal'", r"line 4.*need a link.data_rate"),
        ("[tasks]\npolicy = 'mine.py:choose'", r"line 2: a scenario file can't name code"),
        ("[link]\nsuccess = 80", r"link.success is 80"),
        ("[rsus]\nplacement = 'evenly'", r"'spread', 'busiest', 'even' or 'random'"),
        ("[traffic]\nsumocfg = 'a'\nfcd = 'b'", r"only one of sumocfg and fcd"),
        ("[traffic]\nnetwork = 'ring'", r"needs a density"),
        ("[traffic]\nsumocfg = 'a'\ndensity = 3", r"density goes only with network"),
        ("[traffic]\npve = { vehicles = 3 }", r"traffic.pve.rate is missing"),
        ("[traffic]\nsumo_args = '--scale 2'", r"give a list"),
        ("tasks = 5", r"tasks is a section"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        load(tmp_path, text)


@pytest.mark.parametrize("typed", ["27000", '"7:30:00"', "07:30:00", '"0:07:30:00"', '"27000"'])
def test_times_may_be_typed_as_in_sumo(tmp_path, typed):
    assert load(tmp_path, f"[traffic]\nend = {typed}").traffic.end == 27_000


@pytest.mark.parametrize("typed", ["1970-01-02T01:00:00+01:00", '"1970-01-02 00:00"'])
def test_a_date_is_unix_time(tmp_path, typed):
    assert load(tmp_path, f"[traffic]\nend = {typed}").traffic.end == 86_400


def test_paths_start_from_the_file_but_changes_from_the_working_folder(tmp_path, monkeypatch):
    scenario = load(tmp_path, "[traffic]\nsumocfg = 'sub/a.sumocfg'")
    monkeypatch.chdir(tmp_path.parent)
    scenario = scenario.replace({"rsus.file": "sites.csv"})
    assert scenario.traffic.sumocfg == str(tmp_path / "sub/a.sumocfg")
    assert scenario.rsus.file == str(tmp_path.parent / "sites.csv")
    assert Scenario(rsus={"file": "sites.csv"}).rsus == scenario.rsus


def test_a_change_takes_the_place_of_its_alternatives():
    ring = Scenario.load("ring")
    pve = ring.replace({"traffic.pve.vehicles": 5, "traffic.pve.rate": 1, "tasks.arrival_rate": 2})
    assert (pve.traffic.source, pve.traffic.density, pve.tasks.per_round) == ("pve", None, 160)
    assert ring.replace({"tasks.deadline": 30}).tasks.period == 30
    assert ring.replace({"traffic.warmup": None}).traffic.warmup == 0
    assert pickle.loads(pickle.dumps(ring)) == ring == Scenario.load("ring")


def test_a_source_that_is_not_there():
    with pytest.raises(InputError, match='Did you mean "berlin"'):
        Scenario.load("Berln")


@pytest.mark.parametrize("name", bundled.SCENARIOS)
def test_the_template_of_a_bundled_scenario_is_that_scenario(tmp_path, name):
    scenario = Scenario.load(name)
    assert load(tmp_path, template.render(scenario, tmp_path)).as_used() == scenario.as_used()


@given(st.text(min_size=1), st.floats(0.001, 1e6))
def test_the_template_keeps_any_name_and_number(tmp_path_factory, name, deadline):
    folder = tmp_path_factory.getbasetemp()
    scenario = Scenario(tasks={"classes": {name: {"deadline": deadline}}}, compute={"time": 3})
    assert load(folder, template.render(scenario, folder)).as_used() == scenario.as_used()
