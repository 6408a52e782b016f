"""The chapter's worked example, for the figures and tables that return to it."""

import tomllib
from typing import Any

from jetrotor import outlet_regulator
from jetrotor.handbook._checks import CASES

INPUTS: dict[str, Any] = tomllib.loads(
    (CASES / "canal-regulator.toml").read_text(encoding="utf-8")
)["inputs"]
IDEAL = {"motive_loss": 1.0, "suction_loss": 1.0, "chamber_loss": 0.0}


def without(*names: str) -> dict[str, Any]:
    """Its inputs, less some."""
    return {name: value for name, value in INPUTS.items() if name not in names}


def point(**changes: Any) -> outlet_regulator.OperatingPoint:
    """Its result, with some inputs changed."""
    return outlet_regulator.rate(**INPUTS | changes)


def losses() -> dict[str, float]:
    """Its three reduced coefficients."""
    result = point()
    return {name: getattr(result, name) for name in IDEAL}
