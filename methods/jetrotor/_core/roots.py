"""The one root finder: bracketed, vectorised and traceable.

SciPy's elementwise solver would do for arrays, but it cannot be traced, cannot take a closure
over arrays, and costs milliseconds on a scalar.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from jetrotor._core.declarations import Value
from jetrotor._core.tracing import Traced

_TOLERANCE = 2 * np.finfo(float).eps
_MAX_STEPS = 200


def find_root(function: Callable[[Value], Value], low: Value, high: Value, scan: int = 1) -> Value:
    """The root of a function between two bounds, to rounding; NaN where it keeps one sign.

    With `scan` above 1 the interval is cut into that many parts, and the root is taken from
    the first part, counting from `low`, in which the sign changes.
    """
    with np.errstate(all="ignore"):
        at_low = function(low)
        if any(isinstance(value, Traced) for value in (low, high, at_low)):
            unknown = Traced("unknown")
            return Traced("root", unknown, function(unknown), low, high, scan)
        unset: Any = np.nan
        a, at_a, b, at_b = low, at_low, unset, unset
        searching: Any = np.True_
        for part in range(1, scan + 1):
            x = high if part == scan else low + (high - low) * (part / scan)
            at_x = function(x)
            found = searching & (np.sign(at_a) * np.sign(at_x) <= 0)
            b, at_b = np.where(found, x, b), np.where(found, at_x, at_b)
            searching = searching & ~found
            a, at_a = np.where(searching, x, a), np.where(searching, at_x, at_a)
            if not searching.any():
                break
        return np.where(searching, np.nan, _refine(function, a, at_a, b, at_b, searching))[()]


def _refine(function: Callable[..., Any], a: Any, fa: Any, b: Any, fb: Any, done: Any) -> Any:
    """Chandrupatla's method (Adv. Eng. Softw. 28, 145, 1997, known to us at second hand).

    It interpolates an inverse parabola where that is safe, and bisects elsewhere.
    """
    root: Any = np.nan
    step: Any = 0.5
    for _ in range(_MAX_STEPS):
        best = np.where(np.abs(fa) < np.abs(fb), a, b)
        least_step = _TOLERANCE * np.abs(best) / np.abs(b - a)
        # A NaN inside the bracket is no root.
        root = np.where(done, root, np.where(np.isnan(fa), np.nan, best))
        done = done | (fa == 0) | (fb == 0) | ~(least_step < 0.5) | np.isnan(fa)
        if done.all():
            break
        x = a + np.minimum(np.maximum(step, least_step), 1 - least_step) * (b - a)
        fx = function(x)
        same_side = (fx > 0) == (fa > 0)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        place, height = (a - b) / (c - b), (fa - fb) / (fc - fb)
        safe = (height**2 < place) & ((1 - height) ** 2 < 1 - place)
        parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (
            fc - fb
        )
        step = np.where(safe, parabola, 0.5)
    return root
