"""Pint's application registry, with the units that engineers use and pint lacks."""

from typing import Any
from weakref import WeakSet

import pint

from jetrotor._core.constants import ATMOSPHERE, MOLAR_GAS_CONSTANT, NORMAL_TEMPERATURE

_PSI = 0.45359237 * 9.80665 / 0.0254**2
_SIXTY_FAHRENHEIT = (60 + 459.67) / 1.8


def _gauge(pascals: float) -> str:
    return f"{pascals!r} * pascal; offset: {ATMOSPHERE!r}"


def _gas_volume(cubic_meters: float, kelvins: float) -> str:
    # A normal volume is an amount of gas, so pint refuses to add it to an actual volume.
    return f"{ATMOSPHERE * cubic_meters / (MOLAR_GAS_CONSTANT * kelvins)!r} * mole"


_ADDED = {
    "barg": _gauge(1e5),
    "psig": _gauge(_PSI),
    "kPag": _gauge(1e3),
    "MPag": _gauge(1e6),
    "Nm3": _gas_volume(1.0, NORMAL_TEMPERATURE),
    "Sm3": _gas_volume(1.0, 288.15),
    "scf": _gas_volume(0.3048**3, _SIXTY_FAHRENHEIT),
}
_extended: WeakSet[Any] = WeakSet()


def registry() -> Any:
    """The application registry of the moment. A unit that it already has is left alone."""
    current = pint.get_application_registry().get()
    if current not in _extended:
        for name, definition in _ADDED.items():
            if not current.parse_unit_name(name):
                current.define(f"{name} = {definition}")
        _extended.add(current)
    return current
