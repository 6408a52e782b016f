"""Our values of the figures in evidence.toml."""

from typing import Any

from jetrotor import gas_ejector
from jetrotor.handbook.gas_ejector import chen


def ours() -> dict[str, Any]:
    """Each figure, by its id."""
    return {
        "convergent-nozzle": _gain_over_convergent(20),
        "convergent-nozzle-low": _gain_over_convergent(10),
        "chen-default": chen.predicted(),
        "chen-fitted": chen.predicted(**chen.fitted().coefficients),
        "chen-one-series": chen.predicted(**chen.fitted("4 bar").coefficients),
    }


def _gain_over_convergent(motive_pressure_ratio: float) -> float:
    best, convergent = (
        gas_ejector.design.si(
            discharge_pressure=2e5, lowest_suction_pressure=1e5, highest_suction_pressure=1e5,
            available_motive_pressure=motive_pressure_ratio * 1e5, discharge_mass_flow=1,
            temperature=288, gas="air", nozzle_lambda=nozzle,
        ).entrainment_ratio
        for nozzle in (None, 1)
    )  # fmt: skip
    return best / convergent
