"""The moving map as an animated GIF, for a README or a talk."""

import io
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from PIL import Image

from sumo_evcc.report import maps
from sumo_evcc.report.moving_map.playback import COLOURS, Playback

FRAMES = 150
FRAME_MILLISECONDS = 100
FLASH_FRAMES = 5  # for how long a result or a miss stays in view
WIDTH_PIXELS, LEGEND_PIXELS, DPI = 800, 44, 100

_DOT: dict[str, Any] = {"marker": "o", "linestyle": ""}
_COUNT: dict[str, Any] = {"ha": "center", "va": "center_baseline", "size": 8, "weight": "bold"}
_LEGEND: dict[str, tuple[str, dict[str, Any]]] = {
    "helps": ("replica can still help", {"markersize": 5.5}),
    "spent": ("replica no longer can", {"markersize": 3}),
    "empty": ("vehicle without a replica", {"markersize": 3}),
    "open": ("roadside unit, with its open tasks", {"markersize": 9}),
    "back": ("result back in time", {"marker": "", "linestyle": "-"}),
    "missed": ("deadline missed", {"markersize": 8, "markerfacecolor": "none"}),
    "sending": ("transfer on the channel", {"marker": "", "linestyle": "-"}),
}


def gif(playback: Playback) -> bytes:
    """The bytes of a GIF that plays in a loop."""
    height = round(WIDTH_PIXELS / max(playback.aspect, 1.6)) + LEGEND_PIXELS
    figure = Figure(figsize=(WIDTH_PIXELS / DPI, height / DPI), dpi=DPI, facecolor="white")
    canvas = FigureCanvasAgg(figure)
    axes = figure.add_axes((0, LEGEND_PIXELS / height, 1, 1 - LEGEND_PIXELS / height))
    maps.paint(axes, playback.scenery, playback.view, look=maps.PALE)
    maps.give_credit(figure, playback.scenery, LEGEND_PIXELS / height + 0.01)
    axes.set_axis_off()
    entries = [
        Line2D([], [], color=COLOURS[kind], label=label, **_DOT | look)
        for kind, (label, look) in _LEGEND.items()
        if kind != "sending" or len(playback.transfers)
    ]
    look: dict[str, Any] = {"frameon": False, "fontsize": 8.5, "borderaxespad": 0}
    figure.legend(
        handles=entries, loc="lower center", ncols=(len(entries) + 1) // 2, columnspacing=1, **look
    )
    canvas.draw()
    backdrop, palette, frames = canvas.copy_from_bbox(figure.bbox), _palette(), []
    for time in np.linspace(playback.begin, playback.end, FRAMES, endpoint=False):
        canvas.restore_region(backdrop)
        for artist in _moving_parts(axes, playback, time):
            axes.draw_artist(artist)
            artist.remove()
        picture = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
        frames.append(picture.quantize(palette=palette, dither=Image.Dither.NONE))
    file = io.BytesIO()
    frames[0].save(
        file, "GIF", save_all=True, append_images=frames[1:], duration=FRAME_MILLISECONDS, loop=0
    )
    return file.getvalue()


def _moving_parts(axes: Axes, playback: Playback, time: float) -> Iterator[Artist]:
    vehicles, tasks, sites = playback.vehicles_at(time), playback.tasks, playback.scenery.sites
    sending = playback.transfers.query("start <= @time < end").merge(vehicles, on="vehicle")
    for rsu, x, y in sending[["rsu", "x", "y"]].itertuples(index=False):
        yield from axes.plot(*zip(sites[rsu], (x, y), strict=True), color=COLOURS["sending"], lw=2)
    for kind in ("empty", "spent", "helps"):
        dots = vehicles[vehicles["carries"] == kind]
        yield from axes.plot(dots["x"], dots["y"], "o", color=COLOURS[kind], **_LEGEND[kind][1])
    flash_seconds = FLASH_FRAMES * (playback.end - playback.begin) / FRAMES
    settled = tasks.assign(age=(time - tasks["open_until"]) / flash_seconds).query("0 <= age < 1")
    for rsu, via, age in settled[["rsu", "via", "age"]].drop_duplicates().itertuples(index=False):
        if via in (rsu, -1):
            colour = COLOURS["missed" if via < 0 else "back"]
            yield from axes.plot(*sites[rsu], "o", ms=19 + 12 * age, mfc="none", mec=colour, mew=2)
        else:
            head = sites[via] + min(1, 1.5 * age) * (sites[rsu] - sites[via])
            line = np.column_stack([sites[via], head])
            yield from axes.plot(*line, "-o", color=COLOURS["back"], lw=1.2, ms=4, markevery=[1])
    is_open = (tasks["release"] <= time) & (time < tasks["open_until"])
    counts: pd.Series = is_open.groupby(tasks["rsu"]).sum()
    yield from axes.plot(*sites.T, "o", color=COLOURS["open"], markersize=15)
    for rsu, count in counts.items():
        yield axes.text(sites[rsu, 0], sites[rsu, 1], str(count), color="white", **_COUNT)


def _palette() -> Image.Image:
    """Our colours and their blends with white. One palette for all frames keeps the file small."""
    colours = 255 * np.array([to_rgb(colour) for colour in (*COLOURS.values(), "black")])
    shares = np.array([0, 0.13, 0.25, 0.4, 0.6, 0.8, 1])[:, None, None]
    blends = np.unique(np.rint(255 + shares * (colours - 255)).reshape(-1, 3), axis=0)
    palette = Image.new("P", (1, 1))
    palette.putpalette(blends.astype(np.uint8).tobytes())
    return palette
