"""Where the jet pump's characteristic holds."""

from jetrotor._core import kinds, limits
from jetrotor._core.declarations import Value
from jetrotor.mixing._kernels import Resistances

_LEAST_RETRACTED_AREA_RATIO = 4 * (1 - 1e-12)


def check_curve(
    on_curve: Value, area_ratio: Value, pressure_ratio: Value, losses: Resistances
) -> None:
    """Report a point that is off the characteristic, or on a part of it to be wary of."""
    limits.no_point(
        ~on_curve,
        "off the curve",
        "This lies past the end of the characteristic for an area ratio of {ratio}, where the "
        "balance has no solution that a pump could run at."
        + ("" if losses.flush else ' The model with nozzle="flush" reaches further.'),
        ratio=(area_ratio, kinds.RATIO),
    )
    if not losses.flush:
        limits.warn(
            area_ratio < _LEAST_RETRACTED_AREA_RATIO,
            "area ratio below 4",
            "The area ratio is {ratio}, and below 4 the model of a retracted nozzle overstates "
            'the suction flow. Compare with nozzle="flush".',
            ratio=(area_ratio, kinds.RATIO),
        )
    limits.mark(pressure_ratio < 0, "no lift")
