"""Which sumo-evcc this is."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path

VERSION = version("sumo-evcc")
FORMAT = 1  # of run folders and sweeps; it rises only if an older folder would need converting


@cache
def code_fingerprint() -> str:
    """A hash of the package's source, which changes with any edit, released or not."""
    package, digest = Path(__file__).parents[1], hashlib.sha256(VERSION.encode())
    for name in sorted(path.relative_to(package).as_posix() for path in package.rglob("*.py")):
        digest.update((package / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:20]
