"""Units-aware design methods for jet devices and rotor machines.

Each name is imported when it is first used, so that the command line starts at once.
"""

import importlib
from typing import TYPE_CHECKING, Any

from jetrotor._core.errors import InputError, NoOperatingPoint, RangeWarning

if TYPE_CHECKING:
    from jetrotor import jet_pump, mixing
    from jetrotor._core.result import Result
    from jetrotor._core.units import Q_

__all__ = [
    "Q_",
    "InputError",
    "NoOperatingPoint",
    "RangeWarning",
    "Result",
    "jet_pump",
    "mixing",
]

_HOMES = {"Q_": "_core.units", "Result": "_core.result"}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'jetrotor' has no attribute {name!r}")
    module = importlib.import_module(f"jetrotor.{_HOMES.get(name, name)}")
    globals()[name] = getattr(module, name) if name in _HOMES else module
    return globals()[name]


def __dir__() -> list[str]:
    return sorted(__all__)
