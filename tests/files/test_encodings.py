import pytest

from sumo_evcc import Result, Scenario, replay, run
from sumo_evcc.core.errors import InputError
from sumo_evcc.rsus import sites

# 表 ends in a backslash, ① is only in Windows' Shift-JIS, and 路 in GBK is also UTF-8.
NAMES = [("gbk", "北门"), ("GBK", "路"), ("Shift-JIS", "表①"), ("cp949", "강남"), (1251, "Мост")]
CODECS = {"Shift-JIS": "cp932", 1251: "cp1251"}


def names_in(path, **keys):
    return list(sites.read(Scenario(rsus={"file": path, **keys}).rsus, None)["rsu"])


@pytest.mark.parametrize(("encoding", "name"), NAMES)
def test_sites_are_read_in_the_named_encoding(save, encoding, name):
    path = save(f"rsu,x,y\n{name},500,0".encode(CODECS.get(encoding, encoding)))
    assert names_in(path, encoding=encoding) == [name]


@pytest.mark.parametrize("actual", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_that_shows_its_encoding_keeps_it(save, actual):
    assert names_in(save("rsu,x,y\n北门,500,0".encode(actual)), encoding="gbk") == ["北门"]


def test_a_refusal_names_the_way_in(save):
    with pytest.raises(InputError, match=r"line 2: .*rsus.encoding"):
        names_in(save("rsu,x,y\n北门,500,0".encode("gbk")))
    with pytest.raises(InputError, match=r"rsus.encoding is 'chinese-ish': give an encoding"):
        Scenario(rsus={"encoding": "chinese-ish"})


def test_contacts_presence_and_sites_keep_their_encoding_in_a_run_folder(save, tmp_path):
    traffic = {
        "contacts": save("vehicle,rsu,enter,leave\n京A1,北门,5,9".encode("gbk"), "c.csv"),
        "presence": save("vehicle,depart,arrive\n京A1,0,50".encode("gbk"), "p.csv"),
        "encoding": "gbk",
    }
    rsus = {"file": save("rsu\n北门\n南门".encode("gbk")), "encoding": "gbk"}
    scenario = Scenario(traffic=traffic, rsus=rsus, tasks={"deadline": 10})
    folder = run(scenario).save(tmp_path / "run", report=False)
    for again in (Result.load(folder), replay(folder), run(folder / "scenario.toml")):
        assert list(again.trace.rsus["rsu"]) == ["北门", "南门"]
        assert list(again.trace.vehicles["vehicle"]) == ["京A1"]
