"""The examples and the docs' code run, and the docs name what exists."""

import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest
import town

from sumo_evcc import replay, run
from sumo_evcc.scenario import bundled

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def python(folder, *arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize(
    ("example", "said"),
    [
        ("own_loop.py", r"\d+ open tasks, \d+\.\d% missed so far"),
        ("episodes.py", r"(episode \d: \d+\.\d% missed\n){3}"),
        ("own_policy.py", r"less BETA's: -0\.\d+ \(95%: -0\.\d+ to -0\.\d+\)"),
        ("results_in_pandas.py", r"\n120 +0\.\d+"),
    ],
)
def test_an_example_runs(tmp_path, example, said):
    assert re.search(
        said, python(tmp_path, ROOT / "examples" / example, bundled.CONFIGS["highway"])
    )


def test_the_readmes_python_runs(tmp_path, config):
    code = "\n".join(re.findall(r"```python\n(.*?)```", PAGES[0].read_text(), re.DOTALL))
    code = code.replace('"city.sumocfg"', repr(str(config)))
    code = code.replace('"sumo"', repr(str(Path(sys.executable).with_name("sumo"))))
    python(tmp_path, "-c", code)
    assert (tmp_path / "out/report.html").exists()


def test_the_theory_page_gives_the_values_that_it_shows():
    failed, tried = doctest.testfile(str(ROOT / "docs/background/theory.md"), module_relative=False)
    assert failed == 0 < tried


def test_every_link_leads_somewhere():
    links = [
        page.parent / target
        for page in PAGES
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    ]
    assert [link for link in links if not link.exists()] == []


def example_policies():
    """Those of examples/own_policy.py, and those that the guide shows."""
    guide = (ROOT / "docs/guides/policies.md").read_text()
    blocks = re.findall(r"```python\n((?:class|def) .*?)```", guide, re.DOTALL)
    names = {"__name__": "example"}
    for number, code in enumerate([(ROOT / "examples/own_policy.py").read_text(), *blocks]):
        exec(code, defined := dict(names))
        for name, policy in defined.items():
            if getattr(policy, "__module__", None) == "example":
                yield pytest.param(policy, id=f"{number}-{name}")


@pytest.fixture(scope="module")
def routed(config):
    return run(town.scenario_of(config, traffic__route_estimates=True))


@pytest.mark.parametrize("policy", list(example_policies()))
def test_an_example_policy_runs_with_and_without_estimates_and_tracks(policy, town_run, routed):
    for source in (town_run, routed):
        for changes in (
            {},
            {"tasks.size": 2, "link.tasks_per_visit": 3},
            {"traffic.tracks": False},
        ):
            assert replay(source, changes, policy=policy).tasks["on_time"].any()
