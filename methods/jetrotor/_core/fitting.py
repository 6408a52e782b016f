"""Fit a model's coefficients to test points, with standard errors."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from jetrotor._core import limits
from jetrotor._core.errors import InputError

# Below this ratio of singular values, a combination of coefficients has no effect that the
# finite differences of the Jacobian could tell from rounding.
_SINGULAR = 1e-6
_STARTS = (0.5, 0.85, 0.15)


class Fit(NamedTuple):
    """Least-squares coefficients, their standard errors, and what is left at each point."""

    values: dict[str, float]
    errors: dict[str, float]
    residuals: Any

    @property
    def rms(self) -> float:
        """Root mean square of the residuals."""
        return float(np.sqrt(np.mean(self.residuals**2)))


def fit(
    residuals: Callable[[dict[str, float]], Any],
    bounds: Mapping[str, tuple[float, float]],
    advice: str,
) -> Fit:
    """Minimise the squared residuals within the bounds. Call it from a procedure's body.

    The search starts from several fixed places, so the user gives no guess. `advice` ends the
    message for points that cannot determine the coefficients.
    """
    from scipy.optimize import least_squares  # Slow to import, and only fits need it.

    names = list(bounds)
    if not names:
        raise InputError("Every coefficient is given, so none is left to fit.")
    low, high = np.array(list(bounds.values())).T

    def misfit(vector: Any) -> Any:
        return np.ravel(residuals(dict(zip(names, vector, strict=True))))

    starts = [low + share * (high - low) for share in _STARTS]
    starts = [start for start in starts if np.isfinite(misfit(start)).all()]
    if not starts:
        raise InputError("The model has no answer at some test points: check their values.")
    if (count := misfit(starts[0]).size) <= len(names):
        raise InputError(
            f"{count} measured values cannot determine {len(names)} coefficients and their "
            f"errors: that takes at least {len(names) + 1}. {advice}"
        )
    options = {"bounds": (low, high), "jac": "3-point", "xtol": 1e-13, "ftol": 1e-13, "gtol": 1e-13}
    best = min((least_squares(misfit, start, **options) for start in starts), key=lambda b: b.cost)

    _, strengths, directions = np.linalg.svd(best.jac * (high - low), full_matrices=False)
    unseen = directions[strengths <= _SINGULAR * strengths[0]]
    if len(unseen):
        lost = [
            n for n, share in zip(names, np.abs(unseen).max(axis=0), strict=True) if share > 1e-3
        ]
        raise InputError(
            f"These points cannot determine {', '.join(lost)}: other values would fit them "
            f"equally well. {advice}"
        )
    variance = 2 * best.cost / (count - len(names))
    errors = (high - low) * np.sqrt(variance * ((directions / strengths[:, None]) ** 2).sum(axis=0))
    for name, value, error, least, most in zip(names, best.x, errors, low, high, strict=True):
        limits.warn(
            min(value - least, most - value) < 1e-7 * (most - least),
            "at a bound",
            f"{name} stopped at its bound of {value:.4g}: the points ask for a value beyond it, "
            "and the standard errors are only a guide.",
        )
        limits.warn(
            error > (most - least) / 4,
            "poorly determined",
            f"These points barely determine {name}: its standard error is {error:.2g}. {advice}",
        )
    return Fit(
        dict(zip(names, map(float, best.x), strict=True)),
        dict(zip(names, map(float, errors), strict=True)),
        best.fun,
    )
