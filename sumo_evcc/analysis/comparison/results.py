"""The former place of `Comparison`."""

from sumo_evcc.analysis.comparison.compare import Comparison

__all__ = ["Comparison"]
