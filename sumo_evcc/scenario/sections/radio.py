"""The section `radio`: where an RSU can be reached."""

from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field

from sumo_evcc.scenario.sections.fields import Section, key


def _file_or_switch(value: object) -> object:
    if not isinstance(value, str | bool):
        raise ValueError("give the path of a file, or false for no buildings")
    return value


def _signed(value: object) -> object:
    """Papers and web pages write a minus sign that is not the keyboard's."""
    if isinstance(value, bool):
        raise ValueError("give a number")
    return value.replace("\N{MINUS SIGN}", "-") if isinstance(value, str) else value


Decibels = Annotated[float, Field(ge=0, le=1000), BeforeValidator(_signed)]
Deviation = Annotated[float, Field(ge=0, le=20), BeforeValidator(_signed)]
Dbm = Annotated[float, Field(ge=-200, le=100), BeforeValidator(_signed)]
Exponent = Annotated[float, Field(ge=1, le=10), BeforeValidator(_signed)]
Gigahertz = Annotated[float, Field(ge=0.01, le=300), BeforeValidator(_signed)]
Height = Annotated[float, Field(gt=0, le=1000), BeforeValidator(_signed)]


class RadioSettings(Section):
    """Where an RSU can be reached: within a disc, or wherever enough of its signal arrives."""

    PATHS: ClassVar = ("buildings",)

    model: Literal["disc", "free-space", "two-ray", "3gpp-urban", "3gpp-highway"] = key(
        "disc",
        "A disc reaches every point within the RSU's radius, and uses no other key here. The "
        "other models work out the signal's loss with distance and through buildings.",
    )
    power: Dbm | None = key(
        None,
        "The transmit power in dBm, antenna gains included. Without it, each RSU has the power "
        "that reaches its radius in the open.",
    )
    sensitivity: Dbm = key(
        -82.0,
        "With power: the link is up where this many dBm arrive. For link.rates it is the power "
        "at the edge of any coverage, a disc's too.",
    )
    frequency: Gigahertz = key(5.89, "The carrier, in GHz.")
    exponent: Exponent = key(2.0, "The path loss exponent of free-space.")
    rsu_height: Height = key(3.0, "The height of an RSU's antenna, in metres.")
    vehicle_height: Height = key(1.895, "The height of a vehicle's antenna, in metres.")
    buildings: Annotated[str | bool, BeforeValidator(_file_or_switch)] | None = key(
        None,
        "A SUMO polygon file, GeoJSON or an OpenStreetMap file, or false for no buildings. Without "
        "it, the buildings are those of the SUMO config or of the OpenStreetMap map.",
    )
    wall_loss: Decibels = key(9.0, "The dB lost at each wall, in free-space and two-ray.")
    indoor_loss: Decibels = key(0.4, "The dB lost in each metre indoors, in those two models.")
    shadowing: Deviation | None = key(
        None,
        "The standard deviation, in dB, of a random loss that varies from place to place. "
        "Without it, 0; in the 3GPP models, 3 in sight and 4 behind a building.",
    )

    @property
    def is_3gpp(self) -> bool:
        """Whether the model has a formula of its own for places behind a building."""
        return self.model.startswith("3gpp")

    @property
    def sets_range(self) -> bool:
        """Whether the power decides how far the RSUs reach, in place of their radii."""
        return self.model != "disc" and self.power is not None

    def ignored(self) -> dict[str, str]:
        """The keys that were changed from their defaults but have no effect, each with why."""
        defaults = RadioSettings()
        unused = self._unused().items()
        return {name: why for name, why in unused if getattr(self, name) != getattr(defaults, name)}

    def as_used(self) -> dict[str, Any]:
        """The settings that have an effect, with the defaults filled in, and all that were changed.

        A changed key is kept because a replay with another model may give it an effect.
        """
        left_out = self._unused().keys() - self.ignored().keys()
        used = {name: value for name, value in super().as_used().items() if name not in left_out}
        return {} if used == {"model": "disc"} else used

    def _unused(self) -> dict[str, str]:
        if self.model == "disc":
            why = 'radio.model is "disc". Choose another model, such as "free-space"'
            return {name: why for name in RadioSettings.model_fields if name != "model"}
        unused = {}
        if self.power is None:
            why = "each RSU gets the power that reaches its radius. Give radio.power too"
            unused["sensitivity"] = why
            if self.model == "free-space":
                unused["frequency"] = why
        if self.model != "free-space":
            unused["exponent"] = 'only the model "free-space" has an exponent to set'
        if self.is_3gpp:
            why = f'"{self.model}" has a formula of its own for places behind a building'
            unused |= {"wall_loss": why, "indoor_loss": why}
        elif self.buildings is False:
            unused |= dict.fromkeys(("wall_loss", "indoor_loss"), "radio.buildings is false")
        return unused
