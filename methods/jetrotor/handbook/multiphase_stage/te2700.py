"""Zhu's tests of a TE2700 submersible pump stage on water and air (seen at second hand)."""

from typing import Any

import numpy as np

from jetrotor import Q_
from jetrotor.handbook._evidence import measurements

__all__ = ["gas_fraction_at_loss", "liquid_flow", "stage"]

_DATA = measurements("multiphase_stage", "te2700.csv")
_RADII, _WIDTHS = Q_([17.5, 56.05], "mm"), Q_([12.19, 7.84], "mm")

liquid_flow = _DATA["liquid_flow"]
"""The flow of water in each of the three tests."""

gas_fraction_at_loss = {loss: _DATA[f"lost_{loss}"].m_as("") for loss in (5, 20, 50)}
"""For a loss of pressure rise, in per cent, the gas fraction at which each test showed it."""


def stage() -> dict[str, Any]:
    """The three tests, at the mean radius and width, as `allowed_gas_fraction` takes them."""
    return {
        "area": 2 * np.pi * _RADII.mean() * _WIDTHS.mean(),
        "liquid_pressure_gradient": _DATA["pressure_rise"] / (_RADII[1] - _RADII[0]),
        "pressure_rise": _DATA["pressure_rise"],
        "liquid_flow": liquid_flow,
        "channel_volume": 5 * Q_("16.12 cm3"),
        "liquid_density": Q_("1000 kg/m3"),
        "gas_density": Q_("11.2 kg/m3"),
        "kinematic_viscosity": Q_("1 cSt"),
        "surface_tension": Q_("0.073 N/m"),
        "dilute": True,
    }
