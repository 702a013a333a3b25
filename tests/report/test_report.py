"""report.html, in a real browser."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest
import town
from programs import needs

from sumo_evcc import Result, Scenario, run
from sumo_evcc.pipeline import reporting
from sumo_evcc.report import html
from sumo_evcc.report.maps import credit_of

NAMES = ["</script><b>", r"$\frac{$", "[bold]" + "long" * 20, "東"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="module")
def folder(config, tmp_path_factory):
    sites = town.SITES
    for old, new in zip(("west", "centre", "narrow", "north"), NAMES, strict=True):
        sites = sites.replace(old, new)
    (path := tmp_path_factory.mktemp("report") / "sites.csv").write_text(sites, encoding="utf-8")
    return run(town.scenario_of(config, rsus__file=path)).save(path.with_name("run"))


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture
def opened(browser, folder, tmp_path):
    """Opens a copy of the page, as if it had been mailed. It must fetch and report nothing."""
    mailed = Path(shutil.copy(folder / "report.html", tmp_path / "mailed.html"))
    problems, requests = [], []

    def open_page(width=1000, **options):
        page = browser.new_page(viewport={"width": width, "height": 900}, offline=True, **options)
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(mailed.as_uri())
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert problems == []
    assert {url for url in requests if not url.startswith("data:")} == {mailed.as_uri()}


def counts(page):
    spans = page.locator("[data-count]").all()
    return {span.get_attribute("data-count"): int(span.inner_text()) for span in spans}


@needs("chromium")
def test_the_page_stands_alone_and_fits_a_phone(opened, folder):
    page = opened(width=360, reduced_motion="reduce")
    page.locator(".rsus button").nth(2).press("Enter")  # the longest name
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#rsus td.name").all_inner_texts() == NAMES
    assert page.locator("b").count() == 0
    assert "missed their deadline" in page.locator(".finding").inner_text()
    inked = page.evaluate(
        """() => Object.fromEntries([...document.images].map(image => {
            const pen = new OffscreenCanvas(300, 300).getContext("2d");
            pen.drawImage(image, 0, 0, 300, 300);
            const data = pen.getImageData(0, 0, 300, 300).data;
            return [image.parentNode.id, data.filter((v, i) => i % 4 == 0 && v < 150).length];
        }))"""
    )
    assert set(inked) == {path.stem for path in (folder / "figures").iterdir()}
    assert all(200 < pixels < 45_000 for pixels in inked.values()), inked


@needs("chromium")
def test_the_map_plays_until_it_is_paused(opened):
    page = opened()
    page.wait_for_function("() => document.querySelector('input').value > 3")
    page.get_by_role("button", name="Pause").click()
    paused = page.locator("input").input_value()
    page.wait_for_timeout(200)
    assert page.locator("input").input_value() == paused
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("at => document.querySelector('input').value != at", arg=paused)


@needs("chromium")
def test_the_map_shows_what_the_tables_say_of_that_time(opened, folder):
    page, result = opened(reduced_motion="reduce"), Result.load(folder)
    scenery = reporting.scenery_of(result.scenario, result.trace)
    shown = reporting.playback_of(result.analysis.run, result.trace, None, scenery)
    settled = result.tasks["finished"].where(result.tasks["on_time"], result.tasks["release"] + 40)
    tasks = result.tasks.assign(settled=settled).query("settled > @shown.begin")
    for tick in (100, 275, 450):  # of 0.2 s
        page.locator("input").fill(str(tick))
        time = shown.begin + tick // 5
        assert page.locator(".clock").inner_text() == f"{time:.0f} s"
        is_open = tasks.query("release <= @time < settled")["rsu"].value_counts()
        on_time = tasks.query("settled <= @time")["on_time"]
        carries = shown.vehicles_at(time)["carries"].tolist()
        assert counts(page) == {
            **{kind: carries.count(kind) for kind in ("helps", "spent", "empty")},
            **{"open": is_open.sum(), "back": on_time.sum(), "missed": (~on_time).sum()},
        }
        numbers = page.locator(".rsus button").all_inner_texts()
        assert numbers == [str(is_open.get(name, 0)) for name in NAMES]
    orange = page.evaluate(
        """() => {
            const map = document.querySelector("canvas");
            const { data } = map.getContext("2d").getImageData(0, 0, map.width, map.height);
            return data.filter((v, i) => i % 4 == 0 && v == 0xe6 && data[i + 1] == 0x9f).length;
        }"""
    )
    assert 0 < 5 * carries.count("helps") < orange


@needs("chromium")
def test_an_rsus_figures_show_on_a_click_or_by_keyboard(opened, folder):
    page, rsus = opened(reduced_motion="reduce"), Result.load(folder).summary["rsus"]
    page.get_by_role("button", name=NAMES[0]).click()
    for name in NAMES:
        assert page.locator(".figures h3").inner_text() == name
        ratio = page.locator("dt:text-is('Its violation ratio') + dd").inner_text()
        assert ratio == f"{rsus[name]['measured']:.3f}"
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
    assert page.locator("b").count() == 0


@needs("chromium")
def test_without_scripts_and_in_print_the_still_map_stands_alone(opened):
    printed = opened()
    assert printed.locator("#moving-map").is_visible()
    printed.emulate_media(media="print")
    for page in (printed, opened(java_script_enabled=False)):
        assert page.locator("#moving-map").is_hidden()
        assert page.locator("#map img").is_visible()


@needs("chromium")
def test_a_gps_log_plays_in_its_local_time(browser, save, tmp_path, monkeypatch):
    monkeypatch.setattr(html, "saved_figures", lambda *_: {})  # they are slow, and tested below
    fixes = (f"bus,2015-09-06T12:{2 * n:02}:00-05:00,30.{200 + 4 * n},-97.7\n" for n in range(9))
    log = save("id,time,lat,lon\n" + "".join(fixes))
    result = run(Scenario(traffic={"fcd": log}, rsus={"count": 2}, tasks={"deadline": 400}))
    page = browser.new_page(offline=True, reduced_motion="reduce")
    page.goto((result.save(tmp_path / "run") / "report.html").as_uri())
    page.locator("input").fill("90")  # ticks of 2 s, so it is between two fixes
    assert page.locator(".clock").inner_text() == "2015-09-06 12:03:00 UTC-05:00"
    assert sum(counts(page)[kind] for kind in ("helps", "spent", "empty")) == 1
    page.close()


def test_each_figure_is_saved_for_a_paper_with_its_data(folder):
    names = ["map", "deadline", "gap", "rates", "fleet"]
    names += [
        f"{plot}-{kind}" for plot in ("survival", "quantiles") for kind in ("meetings", "returns")
    ]
    expected = {f"{name}.{form}" for name in names for form in ("png", "pdf", "csv")}
    assert {path.name for path in (folder / "figures").iterdir()} == expected


def test_names_reach_the_terminal_as_typed(cli, folder):
    shown = cli("compare", folder).stdout
    assert all(name[:20] in shown for name in NAMES)


@pytest.mark.parametrize(
    "changes",
    [
        {"traffic.pve.vehicles": 0},
        {"traffic.end": 80, "rsus.count": 1},
        {"traffic.end": 50},
        {"traffic.pve.vehicles": 1, "traffic.pve.fixed_fleet": True, "tasks.classes.a.count": 1},
    ],
    ids=["no meetings", "one round at one RSU", "no round", "one vehicle"],
)
def test_next_to_no_data_gives_a_plain_page(tmp_path, changes):
    scenario = Scenario(traffic={"pve": {"vehicles": 9, "rate": 0.001}, "end": 400})
    text = (run(scenario.replace(changes)).save(tmp_path / "run") / "report.html").read_text()
    words = text.replace(">", " ").replace("<", " ").replace(",", " ").replace("%", " ").split()
    assert "too little data" in text
    assert "<script" not in text  # there are no tracks to play
    assert not {"nan", "NaN", "None", "inf"} & set(words)


@pytest.mark.parametrize(
    ("traffic", "credited"),
    [
        ({"network": "berlin", "density": 1}, True),
        ({"network": "town.osm.gz", "density": 1}, True),
        ({"sumocfg": "a10"}, True),
        ({"network": "downtown", "density": 1}, False),
    ],
)
def test_openstreetmap_is_credited_even_if_the_folder_kept_no_map(town_run, traffic, credited):
    credit = credit_of(Scenario(traffic=traffic), replace(town_run.trace, road_map=None))
    assert ("OpenStreetMap" in (credit or "")) == credited
