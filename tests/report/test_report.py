"""report.html, in a real browser."""

import shutil

import pytest
import town
from programs import needs

from sumo_evcc import Scenario, run

NAMES = ["</script><b>", r"$\frac{$", "[bold]" + "long" * 20, "東"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="module")
def folder(config, tmp_path_factory):
    sites = town.SITES
    for old, new in zip(("west", "centre", "narrow", "north"), NAMES, strict=True):
        sites = sites.replace(old, new)
    (path := tmp_path_factory.mktemp("report") / "sites.csv").write_text(sites, encoding="utf-8")
    return run(town.scenario_of(config, rsus__file=path)).save(path.with_name("run"))


@needs("chromium")
def test_the_page_stands_alone_and_fits_a_phone(folder, tmp_path):
    from playwright.sync_api import sync_playwright

    mailed = tmp_path / "mailed.html"
    shutil.copy(folder / "report.html", mailed)
    problems, requests = [], []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(viewport={"width": 400, "height": 800}, offline=True)
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", problems.append)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(mailed.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 400
        assert page.locator("#rsus td.name").all_inner_texts() == NAMES
        assert page.locator("b").count() == 0
        assert "missed their deadline" in page.locator("p").first.inner_text()
        inked = page.evaluate(
            """() => Object.fromEntries([...document.images].map(image => {
                const pen = new OffscreenCanvas(300, 300).getContext("2d");
                pen.drawImage(image, 0, 0, 300, 300);
                const data = pen.getImageData(0, 0, 300, 300).data;
                return [image.parentNode.id, data.filter((v, i) => i % 4 == 0 && v < 150).length];
            }))"""
        )
    assert problems == []
    assert [url for url in requests if not url.startswith("data:")] == [mailed.as_uri()]
    assert set(inked) == {path.stem for path in (folder / "figures").iterdir()}
    assert all(200 < pixels < 45_000 for pixels in inked.values()), inked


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
    assert not {"nan", "NaN", "None", "inf"} & set(words)
