"""The paper's headline in SUMO: is the best density for computing below the best for traffic?

Sweeps density on `ring` and `grid`, and then deadline, RSUs and tasks. Given again, it goes on
where it stopped.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc import Scenario, sweep
from sumo_evcc.analysis.intervals import student_quantile
from sumo_evcc.analysis.over_seeds import curves
from sumo_evcc.report import style
from sumo_evcc.report.studies import sweep_figures
from sumo_evcc.theory import SpeedLaw

DENSITY = "traffic.density"
DENSITIES = {
    "ring": [10, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 90, 120],
    "grid": [5, 10, 15, 20, 30, 40, 50, 60, 75],
}
ENDS = {"ring": 2400, "grid": 1400}
CURVES = {
    "tasks.deadline": [20, 40, 60, 70, 80, 100, 130, 160],
    "rsus.count": [2, 5, 8, 10, 15, 20, 30],
    "tasks.count": [2, 5, 10, 20, 50, 100, 200],
}


def peak(x, y):
    """Where y is greatest: the top of the parabola through the best point and its neighbours."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    best = y.argmax()
    if best in (0, len(x) - 1):
        return np.nan  # the range was too narrow to tell
    square, linear, _ = np.polyfit(x[best - 1 : best + 2], y[best - 1 : best + 2], 2)
    return -linear / (2 * square)


def best_densities(table):
    """L† and L* of each seed, and their mean with Student's 95% interval."""
    rows = [
        {
            "L†": peak(rows["density"], -rows["measured"]),
            "L*": peak(rows["density"], rows["density"] * rows["speed"]),
        }
        for _, rows in table.groupby("seed")
    ]
    by_seed = pd.DataFrame(rows).assign(**{"L* − L†": lambda seeds: seeds["L*"] - seeds["L†"]})
    half = by_seed.sem() * student_quantile(by_seed.count())
    mean = by_seed.mean()
    return pd.DataFrame(
        {"seeds": by_seed.count(), "mean": mean, "low": mean - half, "high": mean + half}
    )


def draw_headline(panels, name, table, best, scenario):
    """Speed and violation ratio against density, and the tasks done against the flow."""
    speed, violation, trade_off = panels
    curve, by_density = curves(table), table.groupby(DENSITY)["speed"]
    half = by_density.sem() * student_quantile(by_density.count())
    dots = {"color": style.INK, "marker": "o", "markersize": 3, "linewidth": 1.1}
    speed.errorbar(curve[DENSITY], curve["speed"], half, **dots)
    paper = np.linspace(0, curve[DENSITY].max())
    law = [SpeedLaw.linear().speed(density) for density in paper]
    speed.plot(paper, law, "--", color=style.GREY, label="The paper's linear law")
    speed.set(xlabel="Density (vehicles/km)", ylabel="Speed (km/h)", ylim=(0, None))
    style.title(speed, name)

    sweep_figures.draw(violation, curve.assign(rayleigh=np.nan, clairvoyant=np.nan), DENSITY)
    violation.set_ylabel("Violation ratio")
    for mark, colour in (("L†", style.SKY), ("L*", style.ORANGE)):
        violation.axvspan(
            *best.loc[mark, ["low", "high"]], color=colour, alpha=0.3, lw=0, label=mark
        )
        violation.axvline(best.loc[mark, "mean"], color=colour, linewidth=0.8)

    flow = curve["density"] * curve["speed"]
    done = (1 - curve["measured"]) * scenario.tasks.count / scenario.tasks.deadline
    trade_off.plot(flow, done, **dots)
    for row in {0, done.idxmax(), flow.idxmax(), len(curve) - 1}:
        text = f" {curve[DENSITY][row]}/km"
        trade_off.text(flow[row], done[row], text, fontsize=style.FONT_SIZE - 2, va="bottom")
    trade_off.set(xlabel="Flow (vehicles/h)", ylabel="Tasks on time (1/s)")
    trade_off.set(xlim=(0, 1.3 * flow.max()), ylim=(-0.03 * done.max(), 1.15 * done.max()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=Path("runs/density"))
    parser.add_argument("--seeds", type=int, default=5)
    options = parser.parse_args()
    headline, top = style.new_figure(2, 3, width=style.PAGE, height=4.8)
    others, bottom = style.new_figure(2, 3, width=style.PAGE, height=4.8, sharey=True)
    for row, (name, densities) in enumerate(DENSITIES.items()):
        scenario = Scenario.load(name).replace({"traffic.end": ENDS[name]})
        tables = {
            key: sweep(
                scenario, {key: values}, seeds=options.seeds, folder=options.output / name / key
            )
            for key, values in ({DENSITY: densities} | CURVES).items()
        }
        best = best_densities(tables[DENSITY])
        best.to_csv(options.output / name / "best-densities.csv")
        draw_headline(top[3 * row : 3 * row + 3], name, tables[DENSITY], best, scenario)
        for axes, key in zip(bottom[3 * row :], CURVES, strict=False):
            sweep_figures.draw(
                axes, curves(tables[key]).assign(rayleigh=np.nan, clairvoyant=np.nan), key
            )
        style.title(bottom[3 * row], name)
        bottom[3 * row].set_ylabel("Violation ratio")
        columns = [DENSITY, "speed", "teleports", "measured", "low", "high", "bound", "exact"]
        print(name, curves(tables[DENSITY])[columns].round(3), best.round(1), sep="\n", flush=True)
    for figure, stem in ((headline, "density"), (others, "curves")):
        style.legend(figure, columns=7)
        print("Saved:", *style.save(figure, options.output / stem))


if __name__ == "__main__":
    main()
