"""The sections `radio` and `link`: where an RSU can be reached, and when that gives a meeting."""

from typing import Annotated, Any, Literal

from pydantic import Field

from sumo_evcc.scenario.sections.fields import Positive, Seconds, Section, Share, key

MAX_BREAK = 10.0  # seconds, for a link that may flicker


class RadioSettings(Section):
    """Where an RSU can be reached."""

    model: Literal["disc"] = key("disc", "A disc reaches every point within the RSU's radius.")

    def as_used(self) -> dict[str, Any]:
        """The settings that have an effect, with the defaults filled in."""
        return {} if self.model == "disc" else super().as_used()


class LinkSettings(Section):
    """When a contact between a vehicle and an RSU gives a meeting."""

    success: Share = key(1.0, "The chance that a contact which is long enough gives a meeting.")
    transfer_time: Seconds = key(0.0, "The seconds that a contact must last to give a meeting.")
    data_rate: Annotated[Positive, Field(ge=1e-6)] | None = key(
        None, "Megabits per second. Sending a task and a result then adds to the transfer time."
    )
    max_break: Seconds | None = key(
        None,
        "Contacts of a vehicle with one RSU that are at most this many seconds apart are one "
        "visit, which gives at most one meeting. Without it, 0 for discs and 10 for other models.",
    )
