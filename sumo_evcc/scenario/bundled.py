"""The scenarios and networks that come with the package or with SUMO's wheel."""

from importlib.util import find_spec
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent


def sumo_home() -> Path:
    """The SUMO that pip installed, whatever SUMO_HOME says."""
    spec = find_spec("sumo")
    if spec is None or spec.origin is None or not (Path(spec.origin).parent / "bin").is_dir():
        import sysconfig  # a user's own sumo.py or sumo/ hides the package

        return Path(sysconfig.get_path("platlib"), "sumo")
    return Path(spec.origin).parent


SCENARIOS = {path.stem: path for path in sorted((_ROOT / "scenarios").glob("*.toml"))}
NETWORKS = {
    **{
        name: _ROOT / f"networks/{name}/{name}.net.xml"
        for name in ("ring", "grid", "downtown", "highway")
    },
    "berlin": sumo_home() / "tools/game/DRT/osm.net.xml",
}
BUILDINGS = {NETWORKS["downtown"]: _ROOT / "networks/downtown/downtown.poly.xml"}
CONFIGS = {
    "highway": _ROOT / "networks/highway/highway.sumocfg",
    "a10": sumo_home() / "tools/game/A10KW.sumocfg",
}
# Metres of lane that a car takes up in a jam, where that is not SUMO's default.
JAM_SPACING = {"ring": 14.28}  # the paper's 140 vehicles per km, on two lanes
