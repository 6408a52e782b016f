"""The arguments, results and limits that procedures on narrow gaps share."""

from collections.abc import Mapping
from typing import Annotated, Any, TypedDict

import numpy as np

from jetrotor._core import kinds, limits
from jetrotor._core.declarations import Number, Value
from jetrotor._core.errors import InputError
from jetrotor._core.kinds import Kind
from jetrotor.narrow_gaps import _kernels

_HIGHEST_REYNOLDS = 1e6
_LEAST_SLENDERNESS = 10

CONDUCTANCE = Kind("conductance for actual volume flow", "m³/(s·Pa)", "m³/(s·Pa)", "ft³/(min·psi)")

InletPressure = Annotated[
    Value, Number(kinds.ABSOLUTE_PRESSURE, "Pressure before the gap", above=0, example="10 bar")
]
OutletPressure = Annotated[
    Value,
    Number(
        kinds.ABSOLUTE_PRESSURE,
        "Pressure after the gap",
        at_least=0,
        at_most="inlet_pressure",
        example="6 bar",
    ),
]
GasConstant = Annotated[
    Value, Number(kinds.GAS_CONSTANT, "Specific gas constant", above=0, example="287.05 J/(kg K)")
]
Temperature = Annotated[
    Value, Number(kinds.TEMPERATURE, "Temperature of the gas", above=0, example="290.3 K")
]
GasViscosity = Annotated[
    Value,
    Number(kinds.DYNAMIC_VISCOSITY, "Dynamic viscosity of the gas", above=0, example="0.018 cP"),
]
LocalLoss = Annotated[
    Value,
    Number(
        kinds.RATIO,
        "Dynamic pressures lost at a gap's two ends: 1 with a rounded entry, 1.5 with a sharp one",
        at_least=0,
    ),
]
FixedFriction = Annotated[
    Value,
    Number(kinds.RATIO, "A friction factor to use in place of the Reynolds number's own", above=0),
]
ReynoldsNumber = Annotated[Value, Number(kinds.RATIO, "Reynolds number, on twice the clearance")]


class Shape(TypedDict, total=False):
    """An annular gap, or a face gap."""

    diameter: Annotated[
        Value,
        Number(
            kinds.SMALL_LENGTH,
            "Diameter of an annular gap, or inner diameter of a face gap",
            above=0,
            example="240 mm",
        ),
    ]
    clearance: Annotated[
        Value,
        Number(
            kinds.SMALL_LENGTH,
            "Distance between the two walls; radial, for an annular gap",
            above=0,
            below="diameter",
            example="0.2 mm",
        ),
    ]
    length: Annotated[
        Value,
        Number(
            kinds.SMALL_LENGTH, "Length of an annular gap", above=0, default=None, example="120 mm"
        ),
    ]
    outer_diameter: Annotated[
        Value,
        Number(
            kinds.SMALL_LENGTH,
            "Outer diameter of a face gap",
            above="diameter",
            replaces="length",
            default=None,
        ),
    ]


def gap_of(shape: Mapping[str, Any], *losses: Value) -> _kernels.Gap:
    """The slot, whichever kind of gap was given."""
    diameter, clearance = shape["diameter"], shape["clearance"]
    if shape["length"] is not None:
        gap = _kernels.annular(diameter, shape["length"], clearance, *losses)
    elif shape["outer_diameter"] is not None:
        gap = _kernels.face(diameter, shape["outer_diameter"], clearance, *losses)
    else:
        raise InputError(
            "length or outer_diameter is missing: an annular gap needs the first, and a face gap "
            "the second."
        )
    check_narrow(gap)
    return gap


def check_narrow(gap: _kernels.Gap, name: str = "gap") -> None:
    """Report a gap that is too wide to be taken as a slot."""
    widest = np.minimum(gap.length, gap.width / np.pi) / _LEAST_SLENDERNESS
    limits.warn(
        gap.clearance > widest,
        "not narrow",
        f"The {name} is {{found}} across. The laws of a slot need it below {{widest}}, a tenth of "
        "its length or its diameter.",
        found=(gap.clearance, kinds.SMALL_LENGTH),
        widest=(widest, kinds.SMALL_LENGTH),
    )


def check_reynolds(reynolds: Value, name: str = "gap") -> None:
    """Report a flow that is too fast for the turbulent power law."""
    limits.warn(
        reynolds > _HIGHEST_REYNOLDS,
        "beyond the friction law",
        f"The Reynolds number in the {name} is {{reynolds}}, and above {_HIGHEST_REYNOLDS:.0f} the "
        "power law gives too little friction. Use a friction_factor that suits the walls.",
        reynolds=(reynolds, kinds.RATIO),
    )


def mark_flow(reynolds: Value) -> None:
    """Name the kind of flow. It is transitional where Table 1 and the greater law disagree."""
    limits.mark(reynolds < _kernels.TABLE_TRANSITION, "laminar")
    limits.mark(reynolds < _kernels.CROSSING, "transitional")
    limits.mark(reynolds >= _kernels.CROSSING, "turbulent")
