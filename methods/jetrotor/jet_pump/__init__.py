"""The liquid jet pump of Sokolov and Zinger, as Kasabekov and others (2023) restate it.

Every pressure is absolute, and is taken where the liquid is almost at rest.
"""

from jetrotor.jet_pump import printed
from jetrotor.jet_pump._calibration import Calibration, calibrate, calibrate_characteristic
from jetrotor.jet_pump._characteristic import CharacteristicPoint, best_efficiency, characteristic
from jetrotor.jet_pump._design import Design, design
from jetrotor.jet_pump._operation import OperatingPoint
from jetrotor.jet_pump._rating import (
    pressures_for_flows,
    rate,
    required_motive_pressure,
    suction_pressure_reached,
)

__all__ = [
    "Calibration",
    "CharacteristicPoint",
    "Design",
    "OperatingPoint",
    "best_efficiency",
    "calibrate",
    "calibrate_characteristic",
    "characteristic",
    "design",
    "pressures_for_flows",
    "printed",
    "rate",
    "required_motive_pressure",
    "suction_pressure_reached",
]
