"""The chapter's worked example: air in the outer gap of the balancing device."""

from typing import Any

import numpy as np

from jetrotor import narrow_gaps
from jetrotor._core.declarations import Value

__all__ = ["AIR", "SHAPE", "four_laws"]

SHAPE = {"diameter": 0.24, "length": 0.12, "clearance": 0.4e-3}
"""In SI."""
AIR = {"gas_constant": 287.05, "temperature": 290.3, "viscosity": 1.8e-5}
"""In SI. At 0.1 MPa it has the density of 1.2 kg/m³ that Pavlenko's numbers imply."""


def four_laws(*, inlet_pressure: Value, outlet_pressure: Value, **given: Value) -> dict[str, Any]:
    """Mass flows in SI: the full model's, and those of the simple laws with its friction factor."""
    gap = SHAPE | AIR | given | {"inlet_pressure": inlet_pressure}
    full = narrow_gaps.gas_flow.si(**gap, outlet_pressure=outlet_pressure)
    laws = narrow_gaps.conductances.si(**gap, friction_factor=full.friction_factor)
    drop = inlet_pressure - outlet_pressure
    squares = drop * (inlet_pressure + outlet_pressure)
    density, normal_density = (full.mass_flow / v for v in (full.inlet_flow, full.normal_flow))
    return vars(full) | {
        "laminar": density * laws.laminar * drop,
        "turbulent": density * np.sqrt(laws.turbulent_squared * drop),
        "laminar_compressible": normal_density * laws.laminar_compressible * squares,
        "turbulent_compressible": normal_density * laws.turbulent_compressible * np.sqrt(squares),
    }
