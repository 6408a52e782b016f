"""A stabiliser's duty, and the check of a design against the whole of it."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np

from jetrotor._core import kinds, limits
from jetrotor._core.declarations import Flag, Number, Value
from jetrotor._core.roots import find_root
from jetrotor._core.vocabulary import AreaRatio, circle_diameter
from jetrotor.gas_dynamics._kernels import least_exit_pressure_ratio
from jetrotor.gas_dynamics._terms import NozzleLambda, ThroatDiameter
from jetrotor.gas_ejector._characteristic import mark_regime
from jetrotor.gas_ejector._kernels import EDGE
from jetrotor.gas_ejector._regulation import Regulation, regulation_fields, require_suction
from jetrotor.gas_ejector._stabilizer import Stabilizer
from jetrotor.gas_ejector._terms import ChamberDiameter, NozzleDiameter

TOO_WEAK = "motive pressure too low"
_RATED_POINTS = 41
# A rating turns a pressure into a flow, and on a flat characteristic that costs digits.
_RATED_SHORTFALL = 1e-6

HeldPressure = Annotated[
    Value,
    Number(kinds.ABSOLUTE_PRESSURE, "Total pressure to be held", above=0, example="4 bar"),
]
LowestSuctionPressure = Annotated[
    Value,
    Number(
        kinds.ABSOLUTE_PRESSURE,
        "Lowest pressure of the network",
        above=0,
        below="discharge_pressure",
        at_most="highest_suction_pressure",
        example="2.5 bar",
    ),
]
HighestSuctionPressure = Annotated[
    Value,
    Number(
        kinds.ABSOLUTE_PRESSURE,
        "Network pressure at which the ejector starts, and above which it is bypassed",
        above=0,
        at_most="discharge_pressure",
        example="3.4 bar",
    ),
]
AvailableMotivePressure = Annotated[
    Value,
    Number(
        kinds.ABSOLUTE_PRESSURE,
        "Highest pressure that the regulator can give the nozzle",
        above="discharge_pressure",
        example="20 bar",
    ),
]


class Design(Regulation):
    """A stabiliser's three diameters, and its regulation at the network's lowest pressure."""

    separated: Annotated[Any, Flag("Whether the nozzle fails to run full anywhere in the range")]
    throat_diameter: ThroatDiameter
    nozzle_diameter: NozzleDiameter
    chamber_diameter: ChamberDiameter
    area_ratio: AreaRatio
    nozzle_lambda: NozzleLambda
    separation_suction_pressure: Annotated[
        Value,
        Number(kinds.ABSOLUTE_PRESSURE, "Network pressure above which it fails to, if in range"),
    ]
    rated_flow_ratio: Annotated[
        Value, Number(kinds.RATIO, "Least flow that rate gives over the range, over the duty's")
    ]

    @property
    def diameters(self) -> Mapping[str, Any]:
        """The three diameters, to pass to `rate` or `regulate` with ``**``."""
        names = "throat_diameter", "nozzle_diameter", "chamber_diameter"
        return {name: getattr(self, name) for name in names}


def checked_design(unit: Stabilizer, lowest: Value, highest: Value, available: Value) -> Design:
    """Regulate a stabiliser over the network's range, rate it there, and report what stops it."""
    require_suction(unit, "lowest_suction_pressure", lowest)
    network = np.linspace(lowest, highest, _RATED_POINTS)
    law = unit.setting(network)
    needed = law.motive_pressure.max()
    limits.no_point(
        needed > available * (1 + EDGE),
        TOO_WEAK,
        "available_motive_pressure is {available_motive_pressure}, and this design needs {needed}.",
        needed=(needed, kinds.ABSOLUTE_PRESSURE),
    )
    limits.no_point(
        np.any(law.motive_share <= 0),
        "no jet",
        "highest_suction_pressure is {highest_suction_pressure}, at which the network alone would "
        "deliver more than the duty.",
    )
    rated = law.ejector.against(unit.delivery.pressure / network).suction_lambda
    flow_ratio = np.min(law.motive_share * (1 + law.ejector.mixture(rated).entrainment_ratio))
    limits.no_point(
        ~(flow_ratio >= 1 - _RATED_SHORTFALL),
        "short of flow",
        "Rated over the network's range, this design delivers only {share} of the flow.",
        share=(flow_ratio, kinds.RATIO),
    )

    setting = unit.setting(lowest)
    mark_regime(setting.critical, np.False_)
    separated = law.ejector.separated(law.suction_lambda)
    onset = _separation_onset(unit, network, separated) if separated.any() else None
    if onset is not None:
        limits.warn(
            np.True_,
            None,
            "The nozzle is separated or not choked from a network pressure of {onset} upwards, "
            "and the regulation law there is outside the model. Start the ejector lower, or "
            "take a nozzle that expands less.",
            onset=(onset, kinds.ABSOLUTE_PRESSURE),
        )
    throat, nozzle, chamber = map(circle_diameter, unit.areas)
    return Design(
        **regulation_fields(unit, lowest, setting),
        separated=separated.any(),
        throat_diameter=throat,
        nozzle_diameter=nozzle,
        chamber_diameter=chamber,
        area_ratio=unit.area_ratio,
        nozzle_lambda=unit.nozzle_lambda,
        separation_suction_pressure=onset,
        rated_flow_ratio=flow_ratio,
    )


def _separation_onset(unit: Stabilizer, network: Value, separated: Value) -> Value:
    least = least_exit_pressure_ratio(unit.nozzle_lambda, unit.delivery.gas.gamma)

    def margin(pressure: Value) -> Value:
        setting = unit.setting(pressure)
        return setting.ejector.exit_pressure_ratio(setting.suction_lambda) - least

    first = int(np.argmax(separated))
    last_full = network[max(first - 1, 0)]
    return last_full if margin(last_full) <= 0 else find_root(margin, last_full, network[first])
