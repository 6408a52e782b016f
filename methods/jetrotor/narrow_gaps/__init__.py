"""Flow of a liquid or an ideal gas through a narrow annular or face gap.

Every pressure is absolute, and is taken where the fluid is almost at rest. An annular gap has a
`diameter` and a `length`; a face gap has a `diameter` and an `outer_diameter`.
"""

from jetrotor.narrow_gaps._flow import GasFlow, LiquidFlow, gas_flow, liquid_flow
from jetrotor.narrow_gaps._laws import (
    Conductances,
    Friction,
    ReynoldsRoots,
    conductances,
    friction,
    reynolds_roots,
)

__all__ = [
    "Conductances",
    "Friction",
    "GasFlow",
    "LiquidFlow",
    "ReynoldsRoots",
    "conductances",
    "friction",
    "gas_flow",
    "liquid_flow",
    "reynolds_roots",
]
