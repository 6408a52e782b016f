"""The balancing device's two models, over many duties at once."""

from collections.abc import Iterator

import numpy as np

from benchmarks._measure import Figure, seconds
from jetrotor import balancing_device
from jetrotor.handbook.balancing_device import k180


def figures() -> Iterator[Figure]:
    """Time the closed form on a million points, and the nested roots of the model by mass."""
    pressures = np.linspace(0.5, 1.5, 1_000_000)
    took = seconds(
        lambda: balancing_device.characteristic(
            **k180.GROUPS, relative_discharge_pressure=pressures
        )
    )
    yield Figure("balancing_device.characteristic, a million points", took, "s", at_most=1)
    machine = k180.DRAWING | k180.AIR
    many, one = machine | k180.duty(pressures[::100]), machine | k180.duty()
    took = seconds(lambda: balancing_device.rate_by_mass(**many), rounds=3)
    yield Figure("balancing_device.rate_by_mass, ten thousand points", took, "s")
    took = seconds(lambda: balancing_device.rate_by_mass(**one))
    yield Figure("The same, one point", took * 1e3, "ms")
