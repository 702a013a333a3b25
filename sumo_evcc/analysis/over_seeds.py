"""Figures over the seeds of a sweep. Seeds are independent, so their spread gives the intervals."""

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import student_quantile


def varied(table: pd.DataFrame) -> list[str]:
    """The keys that a sweep's table varies, the seed aside."""
    return list(table.columns[: table.columns.get_loc("seed")])


def curves(table: pd.DataFrame, same_traffic: bool = False) -> pd.DataFrame:
    """A row for each setting: `seeds`, the mean figures, and the 95% interval `low` to `high`.

    With one seed, the interval is that run's own, and leaves out how seeds differ. If the
    seeds all have the `same_traffic`, their spread leaves out how traffic differs. The interval
    is then never narrower than the runs' own, and is unknown where those are.
    """
    keys = varied(table)
    figures = table.drop(columns=[*keys, "seed", "warnings", "error"])
    groups = figures.groupby(
        [table[key] for key in keys] or (lambda _: 0), sort=False, dropna=False
    )
    means, over_seeds = groups.mean(), mean_interval(groups["measured"]).clip(0, 1)
    for position, end in enumerate(("low", "high"), 1):
        own = means.pop(f"ci95_{end}")
        ends = over_seeds[end].fillna(own)
        if same_traffic:
            ends = (np.minimum if end == "low" else np.maximum)(ends, own)
        means.insert(position, end, ends)
    means.insert(0, "seeds", groups["measured"].count())
    return means.reset_index(drop=not keys)


def differences(table: pd.DataFrame, key: str, same_traffic: bool = False) -> pd.DataFrame:
    """Each value of `key` less its first, seed by seed: `difference`, from `low` to `high`.

    Seeds that all have the `same_traffic` give no interval.
    """
    keys = varied(table)
    others = [name for name in (*keys, "seed") if name != key]
    is_first = table[key] == table[key].iloc[0]
    pairs = table[~is_first].merge(table[is_first][[*others, "measured"]], on=others)
    pairs["difference"] = pairs["measured_x"] - pairs["measured_y"]
    groups = pairs.groupby(keys, sort=False, dropna=False)["difference"]
    columns = {"seeds": groups.count(), "difference": groups.mean()}
    interval = mean_interval(groups) * (np.nan if same_traffic else 1)
    return pd.DataFrame(columns).join(interval).reset_index()


def mean_interval(groups: "pd.api.typing.SeriesGroupBy") -> pd.DataFrame:
    """Student's 95% interval for each group's mean, `low` to `high`; NaN for a group of one."""
    half = groups.sem()
    if half.notna().any():  # else SciPy, which is slow to load, is not needed
        half *= student_quantile(groups.count())
    return pd.DataFrame({"low": groups.mean() - half, "high": groups.mean() + half})
