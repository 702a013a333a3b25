"""Figures over the seeds of a sweep. Seeds are independent, so their spread gives the intervals.

The spread tells nothing if there is one seed, or if all seeds give the same figure. The intervals
of the single runs then stand in for it, so that no interval claims certainty.
"""

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import student_quantile

SAME_MOMENT = 15.0  # seconds; chance delays on the way to a first RSU are mostly shorter
NEARLY_THE_SAME = 0.5  # two seeds with a larger share of `same_trips` have nearly the same traffic

_PAIRED = ["minus_beta_low", "minus_beta_high"]
_NO_WIDTH = 1e-9  # an interval that is narrower has only rounding errors in it


def same_trips(first: pd.DataFrame, second: pd.DataFrame) -> float:
    """The share of vehicles that make the same trip in the tables of contacts of two seeds.

    A trip is the same if it meets the same RSUs in the same order, and the first of them at about
    the same moment. Without the moment, all traffic on a road with no turnings would be the same.
    Vehicles that meet no RSU are not counted.
    """
    ours, theirs = _trips(first).align(_trips(second), axis=0)
    same = (ours["rsus"] == theirs["rsus"]) & (
        (ours["start"] - theirs["start"]).abs() < SAME_MOMENT
    )
    return float(same.mean()) if len(same) else 0.0


def _trips(contacts: pd.DataFrame) -> pd.DataFrame:
    left_before = contacts.groupby(["vehicle", "rsu"])["leave"].shift()
    visits = contacts[~(contacts["enter"] - left_before < SAME_MOMENT)]  # a radio link may flicker
    return visits.groupby("vehicle").agg(rsus=("rsu", tuple), start=("enter", "first"))


def varied(table: pd.DataFrame) -> list[str]:
    """The keys that a sweep's table varies, the seed aside."""
    return list(table.columns[: table.columns.get_loc("seed")])


def curves(table: pd.DataFrame, same_traffic: bool = False) -> pd.DataFrame:
    """A row for each setting: `seeds`, the mean figures, and the 95% interval `low` to `high`.

    If the seeds all have the `same_traffic`, their spread leaves out how traffic differs. The
    interval is then never narrower than the runs' own, and is unknown where those are.
    """
    keys = varied(table)
    figures = table.drop(columns=[*keys, "seed", "warnings", "error", *_PAIRED], errors="ignore")
    groups = figures.groupby(
        [table[key] for key in keys] or (lambda _: 0), sort=False, dropna=False
    )
    means = groups.mean()
    of_one_run = means.pop("ci95_low"), means.pop("ci95_high")
    low, high = _interval(groups["measured"], *of_one_run, same_traffic)
    means.insert(1, "low", low.clip(0, 1))
    means.insert(2, "high", high.clip(0, 1))
    means.insert(0, "seeds", groups["measured"].count())
    return means.reset_index(drop=not keys)


def differences(table: pd.DataFrame, key: str, same_traffic: bool = False) -> pd.DataFrame:
    """Each value of `key` less its first, seed by seed: `difference`, from `low` to `high`.

    If the first is BETA, the table has each run's own interval of that difference. Without it, a
    single seed or seeds with the `same_traffic` give no interval.
    """
    keys = varied(table)
    others = [name for name in (*keys, "seed") if name != key]
    runs = table.assign(reach=(table["ci95_high"] - table["ci95_low"]) / 2)
    is_first = table[key] == table[key].iloc[0]
    firsts = runs[is_first][[*others, "measured", "reach"]]
    pairs = runs[~is_first].merge(firsts, on=others, suffixes=("", "_first"))
    pairs["difference"] = pairs["measured"] - pairs["measured_first"]

    paired = pairs.reindex(columns=_PAIRED) * (1 if table[key].iloc[0] == "beta" else np.nan)
    reach = (paired["minus_beta_high"] - paired["minus_beta_low"]) / 2
    # Where pairing shows no error at all, count the two runs as if they were independent.
    unpaired = np.hypot(pairs["reach"], pairs["reach_first"])
    has_spread = table["seed"].nunique() > 1 and not same_traffic
    pairs["reach"] = reach.fillna(0 if has_spread else np.nan).mask(
        lambda r: r < _NO_WIDTH, unpaired
    )

    groups = pairs.groupby(keys, sort=False, dropna=False)
    mean, reach = groups["difference"].mean(), groups["reach"].mean()
    low, high = _interval(groups["difference"], mean - reach, mean + reach, same_traffic)
    columns = {"seeds": groups["difference"].count(), "difference": mean, "low": low, "high": high}
    return pd.DataFrame(columns).reset_index()


def policies(table: pd.DataFrame, same_traffic: bool = False) -> pd.DataFrame:
    """The table of `policies.csv`, from a sweep whose last varied key is the policy, BETA first."""
    keys = varied(table)
    paired = differences(table, keys[-1], same_traffic).drop(columns="seeds")
    paired = paired.rename(columns={"low": "difference_low", "high": "difference_high"})
    both = curves(table, same_traffic).merge(paired, how="left", on=keys)
    from_beta = ["difference", "difference_low", "difference_high"]
    both.loc[(both[keys[-1]] == "beta") & both["measured"].notna(), from_beta] = 0.0
    columns = [*keys, "seeds", "measured", "low", "high", *from_beta, "replicas", "airtime"]
    return both[columns].rename(columns={keys[-1]: "policy"})


def _interval(
    groups: "pd.api.typing.SeriesGroupBy", low: pd.Series, high: pd.Series, same_traffic: bool
) -> tuple[pd.Series, pd.Series]:
    """Student's 95% interval of each group's mean. That of a single run is `low` to `high`."""
    mean, seeds = groups.mean(), groups.count()
    reach = (groups.sem() * student_quantile(seeds)).where(groups.sem() > _NO_WIDTH)
    if same_traffic:
        return low.mask(mean - reach < low, mean - reach), high.mask(
            mean + reach > high, mean + reach
        )
    narrowing = 1 - seeds**-0.5  # of the mean of independent runs
    return (
        (mean - reach).fillna(low + (mean - low) * narrowing),
        (mean + reach).fillna(high + (mean - high) * narrowing),
    )
