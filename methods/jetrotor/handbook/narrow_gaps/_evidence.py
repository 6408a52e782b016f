"""Our values of the figures in evidence.toml."""

from typing import Any

from jetrotor import Q_, narrow_gaps
from jetrotor.handbook.narrow_gaps import kanki, sleeve


def ours() -> dict[str, Any]:
    """Each figure, by its id."""
    long, short = narrow_gaps.liquid_flow(**kanki.seals(), local_loss=1.5).flow
    gap = sleeve.SHAPE | sleeve.AIR | {"inlet_pressure": 26e5, "friction_factor": 0.016}
    free, choked = (
        narrow_gaps.gas_flow.si(**gap, outlet_pressure=outlet, local_loss=0) for outlet in (20e5, 0)
    )
    tenth = sleeve.four_laws(inlet_pressure=1.0e6, outlet_pressure=0.9e6)
    return {
        "kanki-long": long,
        "kanki-short": short,
        "fluids-flow": Q_(free.mass_flow, "kg/s"),
        "fluids-choked-flow": Q_(choked.mass_flow, "kg/s"),
        "fluids-choking-pressure": Q_(choked.exit_pressure, "Pa"),
        "tenth-laminar": tenth["laminar"] / tenth["laminar_compressible"] - 1,
    }
