"""A gas, by name or by its two constants."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any, NamedTuple, TypedDict, Unpack

from jetrotor._core import kinds, limits
from jetrotor._core.constants import ATMOSPHERE, MOLAR_GAS_CONSTANT, NORMAL_TEMPERATURE
from jetrotor._core.declarations import Choice, Number, Value
from jetrotor._core.errors import InputError
from jetrotor._core.procedure import procedure
from jetrotor._core.result import Result
from jetrotor.gas_dynamics._terms import GAMMA, Gamma


class Gas(NamedTuple):
    """A perfect gas."""

    gamma: Value
    constant: Value

    @property
    def normal_density(self) -> Value:
        """Density at 0 °C and 1 atm."""
        return ATMOSPHERE / (self.constant * NORMAL_TEMPERATURE)


# γ of the ideal gas at 15 °C, and the molar mass in g/mol, from CoolProp 8.1.0.
_NAMED = {
    name: Gas(gamma, MOLAR_GAS_CONSTANT / (molar_mass / 1000))
    for name, gamma, molar_mass in (
        ("air", 1.400, 28.965),
        ("nitrogen", 1.400, 28.013),
        ("oxygen", 1.396, 31.999),
        ("methane", 1.308, 16.043),
        ("carbon dioxide", 1.293, 44.010),
        ("hydrogen", 1.407, 2.0159),
        ("helium", 5 / 3, 4.0026),
        ("argon", 5 / 3, 39.948),
    )
}
# In J/(kg K): molar masses of 550 and 1.96 g/mol.
_HEAVIEST, _LIGHTEST = 15.0, 4250.0
_CONSTANT = Number(kinds.GAS_CONSTANT, "Specific gas constant R", above=0)


def _instead_of_name(number: Number, meaning: str, replaces: str) -> Number:
    """A constant of a gas, as an argument that may stand in for the gas's name."""
    return replace(number, meaning=meaning, replaces=replaces, default=None, example=None)


class GasGiven(TypedDict, total=False):
    """The gas: a name, or both of its constants."""

    gas: Annotated[
        str,
        Choice(
            "The gas by name; for any other give gamma and gas_constant",
            tuple(_NAMED),
            default=None,
            example="methane",
        ),
    ]
    gamma: Annotated[Value, _instead_of_name(GAMMA, GAMMA.meaning, "gas")]
    gas_constant: Annotated[Value, _instead_of_name(_CONSTANT, _CONSTANT.meaning, "gas")]


class TwoGasesGiven(GasGiven, total=False):
    """The suction gas, and the motive gas where it differs."""

    motive_gas: Annotated[
        str, Choice("The motive gas, if not the suction gas", tuple(_NAMED), default=None)
    ]
    motive_gamma: Annotated[
        Value, _instead_of_name(GAMMA, "γ of the motive gas, if it differs", "motive_gas")
    ]
    motive_gas_constant: Annotated[
        Value, _instead_of_name(_CONSTANT, "R of the motive gas, if it differs", "motive_gas")
    ]


def gas_of(given: Mapping[str, Any], prefix: str = "", otherwise: Gas | None = None) -> Gas:
    """The gas that the arguments with this prefix describe; what they omit is `otherwise`'s."""
    name, gamma, constant = (given[prefix + key] for key in ("gas", "gamma", "gas_constant"))
    if name is not None:
        return _NAMED[name]
    if constant is not None:
        limits.refuse(
            (constant < _HEAVIEST) | (constant > _LIGHTEST),
            f"{prefix}gas_constant got {{{prefix}gas_constant}}: no gas has that value. It needs "
            "the specific gas constant, which is the universal 8.314 J/(mol·K) over the molar "
            "mass: 287 J/(kg·K) for air.",
        )
    if otherwise is not None:
        return Gas(
            otherwise.gamma if gamma is None else gamma,
            otherwise.constant if constant is None else constant,
        )
    if gamma is None or constant is None:
        missing = (
            "gas_constant" if gamma is not None else "gamma" if constant is not None else "gas"
        )
        raise InputError(
            f"{missing} is missing: give both gamma and gas_constant, or gas as one of "
            f"{', '.join(_NAMED)}."
        )
    return Gas(gamma, constant)


class GasProperties(Result):
    """The constants of a perfect gas."""

    gamma: Gamma
    gas_constant: Annotated[Value, _CONSTANT]
    heat_capacity: Annotated[
        Value, Number(kinds.GAS_CONSTANT, "Specific heat at constant pressure")
    ]
    normal_density: Annotated[Value, Number(kinds.DENSITY, "Density at 0 °C and 1 atm")]


@procedure
def gas_properties(**given: Unpack[GasGiven]) -> GasProperties:
    """The constants that the package uses for a gas.

    Notes
    -----
    The named gases have the molar mass, and the ideal-gas γ at 15 °C, of CoolProp 8.1.0. Every
    gas is taken as perfect: p = ρRT, with constant specific heats. At 15 °C that understates
    the density of air by less than 2 % up to 100 bar, but that of methane by 2 % at 10 bar, 8 %
    at 40 bar and 17 % at 100 bar, and that of carbon dioxide by 6 % at 10 bar. Natural gas
    varies: give its own two constants, or take methane as a first guess.

    Examples
    --------
    >>> from jetrotor import gas_dynamics
    >>> methane = gas_dynamics.gas_properties(gas="methane")
    >>> print(methane.gamma, round(methane.gas_constant.m_as("J/kg/K"), 1))
    1.308 518.3
    """
    gas = gas_of(given)
    return GasProperties(
        gamma=gas.gamma,
        gas_constant=gas.constant,
        heat_capacity=gas.gamma / (gas.gamma - 1) * gas.constant,
        normal_density=gas.normal_density,
    )
