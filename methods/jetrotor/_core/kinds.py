"""The kinds of quantity that procedures take and give."""

from dataclasses import dataclass, replace
from typing import Literal

UnitSystem = Literal["si", "metric", "us"]


@dataclass(frozen=True)
class Kind:
    """A physical kind: the unit that kernels count it in, and the units that people read."""

    name: str
    si: str
    metric: str
    us: str

    def shown_in(self, metric: str, us: str) -> "Kind":
        """The same kind, shown in units that suit another size of it."""
        return replace(self, metric=metric, us=us)

    def unit(self, system: UnitSystem) -> str:
        """The unit to show it in."""
        return str(getattr(self, system))

    @property
    def with_article(self) -> str:
        """Its name as a message uses it: "a length", "an area"."""
        return f"{'an' if self.name[0] in 'aeiou' else 'a'} {self.name}"


RATIO = Kind("pure number", "", "", "")
LENGTH = Kind("length", "m", "m", "ft")
SMALL_LENGTH = LENGTH.shown_in("mm", "in")
AREA = Kind("area", "m²", "m²", "ft²")
VOLUME = Kind("volume", "m³", "m³", "ft³")
MASS = Kind("mass", "kg", "kg", "lb")
TIME = Kind("time", "s", "s", "s")
VELOCITY = Kind("velocity", "m/s", "m/s", "ft/s")
FORCE = Kind("force", "N", "kN", "lbf")
POWER = Kind("power", "W", "kW", "hp")
ABSOLUTE_PRESSURE = Kind("absolute pressure", "Pa", "bar", "psi")
PRESSURE_DIFFERENCE = Kind("pressure difference", "Pa", "bar", "psi")
TEMPERATURE = Kind("temperature", "K", "°C", "°F")
DENSITY = Kind("density", "kg/m³", "kg/m³", "lb/ft³")
VOLUME_FLOW = Kind("actual volume flow", "m³/s", "m³/h", "gpm")
NORMAL_FLOW = Kind("normal gas volume flow", "Nm3/s", "Nm³/h", "scfm")
MASS_FLOW = Kind("mass flow", "kg/s", "kg/s", "lb/s")
KINEMATIC_VISCOSITY = Kind("kinematic viscosity", "m²/s", "cSt", "cSt")
DYNAMIC_VISCOSITY = Kind("dynamic viscosity", "Pa·s", "cP", "cP")
GAS_CONSTANT = Kind("specific gas constant", "J/(kg·K)", "J/(kg·K)", "ft·lbf/(lb·°R)")
SHAFT_SPEED = Kind("shaft speed", "rad/s", "rpm", "rpm")

# In the order in which a wrong unit is recognised, to tell the user what they gave.
RECOGNISED = (
    RATIO, LENGTH, AREA, VOLUME, MASS, TIME, VELOCITY, FORCE, POWER,
    Kind("pressure", "Pa", "bar", "psi"), TEMPERATURE, DENSITY, VOLUME_FLOW, NORMAL_FLOW,
    MASS_FLOW, KINEMATIC_VISCOSITY, DYNAMIC_VISCOSITY, GAS_CONSTANT,
)  # fmt: skip
