"""What the user asks of a plan."""

import math
import os
from dataclasses import dataclass
from numbers import Integral, Real
from pathlib import Path
from typing import Self

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean

CANDIDATE_KINDS = ("junctions", "lights", "spots")


@dataclass(frozen=True)
class Goal:
    """The arguments of `plan` that say what to look for. `plan` explains each of them."""

    rsus: int | None = None
    keep: Path | None = None
    target: float | None = None
    candidates: str | Path | None = None  # one of `CANDIDATE_KINDS`, or a file
    spacing: float | None = None
    min_coverage: float | None = None

    @classmethod
    def of(
        cls,
        rsus: int | None,
        keep: str | os.PathLike[str] | None,
        target: float | None,
        candidates: str | os.PathLike[str] | None,
        spacing: float | None,
        min_coverage: float | None,
    ) -> Self:
        """From the arguments as a user gives them, with paths relative to the working folder."""
        kept = None if keep is None else Path(keep).absolute()
        if candidates is None or (isinstance(candidates, str) and candidates in CANDIDATE_KINDS):
            return cls(rsus, kept, target, candidates, spacing, min_coverage)
        return cls(rsus, kept, target, Path(candidates).absolute(), spacing, min_coverage)

    def __post_init__(self) -> None:
        if self.rsus is not None and not _is_within(self.rsus, 1, limits.RSUS, Integral):
            raise InputError(
                f"--rsus is {self.rsus!r}. Give how many sites to choose, from 1 to "
                f"{limits.RSUS:,}. A file of sites goes with --keep or --candidates."
            )
        for flag, share in (("--target", self.target), ("--min-coverage", self.min_coverage)):
            if share is not None and not _is_within(share, 0, 1):
                raise InputError(f"{flag} is {share!r}. Give a share from 0 to 1: 0.2 is 20%.")
        if self.spacing is not None and not _is_within(self.spacing, 0, limits.METRES):
            raise InputError(f"--spacing is {self.spacing!r}. Give metres, from 0 up.")
        if self.target is not None and self.rsus is not None:
            raise InputError("Give --rsus or --target, not both: the target decides the number.")
        if self.target is not None and not self.keep:
            raise InputError(
                "--target needs --keep FILE, the RSUs whose tasks are to be on time. Without them, "
                "each new RSU brings tasks of its own, so more RSUs need not lower the ratio."
            )
        if self.keep and self.rsus is None and self.target is None:
            raise InputError("With --keep, say how many collectors to add: --rsus or --target.")
        if self.keep and not self.keep.is_file():
            raise InputError(f"--keep: there is no file {self.keep}.")
        if isinstance(self.candidates, Path) and not self.candidates.is_file():
            raise InputError(
                f"--candidates: there is no file {self.candidates}. "
                + did_you_mean(self.candidates.name, CANDIDATE_KINDS)
            )

    @property
    def files(self) -> list[Path]:
        """The files of sites that it names."""
        return [path for path in (self.keep, self.candidates) if isinstance(path, Path)]


def _is_within(value: object, least: float, most: float, kind: type = Real) -> bool:
    number = value if isinstance(value, kind) and not isinstance(value, bool) else math.nan
    return bool(least <= number <= most)  # type: ignore[operator]
