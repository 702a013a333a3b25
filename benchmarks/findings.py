"""Where does the exponential assumption hold, and where is the theory within 0.05?

Simulates each traffic once, and replays it with few and many RSUs, with discs and a radio model,
and with several deadlines and numbers of tasks. Writes the page `findings.md` from the template
beside this file, with its figure.
"""

import argparse
import itertools
import math
from dataclasses import dataclass
from pathlib import Path

import jinja2
import pandas as pd

from sumo_evcc import Scenario, replay, run
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.measured import MATTERS_ABOVE
from sumo_evcc.report import style

CLOSE = 0.05  # a formula this near to the measured ratio is good enough to quote
RSU_COUNTS = (5, 20)
TASK_FACTORS = (0.3, 1, 3)  # times the scenario's own number of tasks
MAX_BREAK_SECONDS = 30  # or a radio link that flickers would hand results back without a trip
FORMULAS = {"bound": "Theorem 2", "exact": "Exact value", "two_moment": "Two-moment bound"}


@dataclass(frozen=True)
class Traffic:
    """A scenario, with the radio models and the deadlines in seconds that it is tried with."""

    name: str
    scenario: Scenario
    models: tuple[str, ...]
    deadlines: tuple[int, ...] = (40, 80, 160)


def traffics(buses):
    """The bundled scenarios and, if their file is given, Austin's buses."""
    roads = dict.fromkeys(["ring", "highway"], "3gpp-highway")
    roads |= dict.fromkeys(["grid", "berlin"], "3gpp-urban") | {"downtown": "free-space"}
    found = [Traffic(name, Scenario.load(name), ("disc", radio)) for name, radio in roads.items()]
    if buses:
        afternoon = {"begin": "2015-09-06T12:00:00-05:00", "end": "2015-09-06T19:00:00-05:00"}
        for name, stretch in {"buses, afternoon": afternoon, "buses, whole day": {}}.items():
            scenario = Scenario(
                seed=1,
                traffic={"fcd": str(buses), **stretch},
                rsus={"radius": 400},
                tasks={"count": 3, "deadline": 1200},
            )
            found.append(Traffic(name, scenario, ("disc",), (600, 1200, 4800)))
    return found


def layout_figures(result):
    """How far one layout's meetings are from exponential, and where Theorem 2 holds."""
    summary = result.analysis.comparison.summary | result.analysis.validation.summary
    figures = {"bound_holds": summary["bound_holds"], **summary["deadline_curve"]}
    for kind in ("meetings", "returns"):
        verdict = summary["assumptions"][f"exponential_{kind}"]
        figures |= {kind: verdict["effect"], f"{kind}_verdict": verdict["verdict"]}
    returns = summary["assumptions"]["exponential_returns"]
    return figures | {"returns_matter": bool(returns["matters"])}


def setting_figures(result):
    """One setting's measured violation ratio, and the formulas' values for it."""
    found = ViolationEstimates(result.analysis.run)
    ratio, low, high = found.measured
    trips = found.model.rsus * found.model.meetings(result.scenario.tasks.deadline)
    return {"measured": ratio, "margin": (high - low) / 2, "trips": trips} | {
        key: getattr(found, key) for key in FORMULAS
    }


def study(all_traffic):
    """A table with a row for each layout of RSUs, and one with a row for each setting."""
    layouts, settings = [], []
    for traffic in all_traffic:
        stored = run(traffic.scenario)
        for rsus, model in itertools.product(RSU_COUNTS, traffic.models):
            where = {"traffic": traffic.name, "rsus": rsus}
            where["coverage"] = "disc" if model == "disc" else "radio"
            print(*where.values(), flush=True)
            changes = {"rsus.count": rsus, "radio.model": model}
            if model != "disc":
                changes["link.max_break"] = MAX_BREAK_SECONDS
            layout = replay(stored, changes | {"tasks.deadline": traffic.deadlines[1]})
            layouts.append(where | layout_figures(layout))
            deadlines = zip(("short", "middle", "long"), traffic.deadlines, strict=True)
            for (length, deadline), factor in itertools.product(deadlines, TASK_FACTORS):
                tasks = max(1, round(factor * traffic.scenario.tasks.count))
                result = replay(layout, {"tasks.deadline": deadline, "tasks.count": tasks})
                what = {"length": length, "deadline": deadline, "factor": factor, "tasks": tasks}
                settings.append(where | what | setting_figures(result))
    return pd.DataFrame(layouts), pd.DataFrame(settings)


def with_distances(settings):
    """Add how far the measured ratio lies above each formula, and whether the answer is open.

    It is not open where measurement and model agree that nearly all tasks are missed, or nearly
    none. `trips` is the deadline over the model's mean return time.
    """
    above = {f"above_{key}": settings["measured"] - settings[key] for key in FORMULAS}
    both = settings[["measured", "exact"]]
    is_open = (both.max(axis=1) >= CLOSE) & (both.min(axis=1) <= 1 - CLOSE)
    bins = {"bins": [0, 1, 2, 4, math.inf], "labels": ["under 1", "1 to 2", "2 to 4", "over 4"]}
    return settings.assign(**above, is_open=is_open, reach=pd.cut(settings["trips"], **bins))


def score(settings, formula):
    """Of these settings, how many a formula is close in and bounds, and how far off it is."""
    above = settings[f"above_{formula}"]
    return {
        "count": len(above),
        "close": int((above.abs() <= CLOSE).sum()),
        "holds": int((above <= MATTERS_ABOVE).sum()),
        "distance": above.abs().mean(),
        "too_low": above.max(),
        "too_high": -above.min(),
    }


def figure(settings):
    """Each formula against the measured ratio, with a point for each setting."""
    whole, panels = style.new_figure(1, 3, width=style.PAGE, height=2.75, sharey=True)
    for axes, (key, label) in zip(panels, FORMULAS.items(), strict=True):
        band = ([-CLOSE, 1 - CLOSE], [CLOSE, 1 + CLOSE])
        axes.fill_between([0, 1], *band, color=style.GREY, alpha=0.2, linewidth=0)
        groups = settings.groupby("traffic", sort=False)
        for (name, rows), marker in zip(groups, "os^vDXP", strict=False):
            look = {"markersize": 3.2, "markeredgewidth": 0, "alpha": 0.8, "clip_on": False}
            axes.plot(rows[key], rows["measured"], marker, label=name, **look)
        axes.set(xlabel=label, xlim=(0, 1), ylim=(0, 1), aspect="equal")
    panels[0].set_ylabel("Measured violation ratio")
    style.legend(whole, columns=7)
    return whole


def page(all_traffic, layouts, settings):
    """The text of `findings.md`."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template("findings.md.jinja").render(
        traffics=all_traffic,
        layouts=layouts,
        settings=settings,
        score=score,
        formulas=FORMULAS,
        max_break=MAX_BREAK_SECONDS,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--buses", type=Path, help="Austin's buses on 6 September 2015, as CSV")
    parser.add_argument("--docs", type=Path, default=Path(__file__).parents[1] / "docs")
    parser.add_argument(
        "-o", "--output", type=Path, default=Path("runs/findings"), help="for the tables"
    )
    options = parser.parse_args()
    all_traffic = traffics(options.buses)
    layouts, settings = study(all_traffic)
    options.output.mkdir(parents=True, exist_ok=True)
    layouts.to_json(options.output / "layouts.json", orient="records", indent=1)
    settings.to_csv(options.output / "settings.csv", index=False)
    write(all_traffic, layouts, settings, options.docs)


def write(all_traffic, layouts, settings, docs):
    """Put the page and its figure into the folder of the docs."""
    settings = with_distances(settings)
    for folder in ("images", "background"):
        (docs / folder).mkdir(parents=True, exist_ok=True)
    figure(settings).savefig(docs / "images/findings.png", dpi=200, metadata={"Software": None})
    file = docs / "background/findings.md"
    file.write_text(page(all_traffic, layouts, settings), encoding="utf-8")
    print("Saved:", file)


if __name__ == "__main__":
    main()
