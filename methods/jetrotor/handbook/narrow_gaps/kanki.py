"""Kanki and Kawakami's two plain annular seals in water (1984, seen at second hand)."""

from typing import Any

from jetrotor.handbook._evidence import measurements

__all__ = ["NAMES", "flow", "seals", "speed"]

_DATA = measurements("narrow_gaps", "kanki-1984.csv")

NAMES = tuple(_DATA.pop("seal"))
"""The seals, in the order of the rows."""
flow = _DATA.pop("flow")
"""The measured leakage of each."""
speed = _DATA.pop("speed")
"""The speed of the shaft during each test."""


def seals(rows: Any = slice(None)) -> dict[str, Any]:
    """The seals and their duty, as `narrow_gaps.liquid_flow` takes them."""
    return {name: values[rows] for name, values in _DATA.items()}
