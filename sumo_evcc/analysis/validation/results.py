"""The former place of `Validation`."""

from sumo_evcc.analysis.validation.validate import Validation

__all__ = ["Validation"]
