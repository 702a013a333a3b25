"""report.html: one file that fetches nothing. Its figures also go to figures/."""

import base64
import hashlib
import warnings
from collections.abc import Iterable
from pathlib import Path

import jinja2

from sumo_evcc.files import csv_json
from sumo_evcc.report import answers, labels, run_figures, style
from sumo_evcc.report.content import Drawing, ReportContent
from sumo_evcc.report.moving_map.page import MovingMap
from sumo_evcc.report.moving_map.playback import Playback
from sumo_evcc.scenario import policy_name
from sumo_evcc.scenario.saving import as_toml

_TEMPLATES = Path(__file__).with_name("templates")


def write(content: ReportContent, folder: Path, playback: Playback | None = None) -> None:
    """Write `report.html` into the folder, and each figure into `figures/` as PNG, PDF and CSV.

    With a `playback`, the page has a moving map.
    """
    scenario, source = content.run.scenario, content.run.scenario.traffic.source
    script = (_TEMPLATES / "moving_map.js").read_text(encoding="utf-8")
    page = render(
        "page.html",
        title="PV-E" if source == "pve" else Path(getattr(scenario.traffic, source or "", "")).name,
        content=content,
        answers=answers,
        summary=content.summary,
        scenario=scenario,
        policy=policy_name(scenario.tasks.policy),
        steps=content.comparison.steps.iloc[1:-1].to_dict("records"),
        settings=as_toml(scenario),
        images=saved_figures(run_figures.figures(content), folder / "figures"),
        moving_map=playback and MovingMap.of(content, playback),
        script=script,
        # The page allows the browser to run this one script, and no other.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        credit=content.scenery and content.scenery.credit,
    )
    (folder / "report.html").write_text(page, encoding="utf-8")


def render(template: str, **values: object) -> str:
    """Fill in a file of `templates/`. Every value is escaped, so users' text stays text."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    shared = {"labels": labels, "number": labels.number, "interval": labels.interval}
    return templates.get_template(template).render(shared | values)


def saved_figures(drawings: Iterable[Drawing], folder: Path) -> dict[str, str]:
    """Save each figure as PNG, PDF and CSV in a new folder. Returns each one's PNG.

    That is given as an address for `<img src>`, which holds the picture itself.
    """
    folder.mkdir()
    images = {}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the tables still show such a name in full
        for name, figure, table in drawings:
            png, _ = style.save(figure, folder / name)
            csv_json.write_csv(table, folder / f"{name}.csv")
            images[name] = "data:image/png;base64," + base64.b64encode(png.read_bytes()).decode()
    return images
