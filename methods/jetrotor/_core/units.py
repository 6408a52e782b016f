"""The one crossing between quantities and the SI numbers that kernels work on."""

import math
import numbers
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pint

from jetrotor._core import kinds
from jetrotor._core.constants import ATMOSPHERE
from jetrotor._core.errors import InputError
from jetrotor._core.kinds import Kind
from jetrotor._core.registry import registry
from jetrotor._core.unit_text import WrittenUnit, read_unit, split_quantity

_AnyQuantity: Any = pint.facets.plain.PlainQuantity
_GAUGE_UNITS = {"bar": "barg", "pound_force_per_square_inch": "psig",
                "kilopascal": "kPag", "megapascal": "MPag"}  # fmt: skip


class Scale(NamedTuple):
    """How a unit stands to the SI unit of its kind: SI = factor × number + offset."""

    factor: float
    offset: float = 0.0

    def to_si(self, number: Any) -> Any:
        """A number in this unit, in SI."""
        scaled = number if self.factor == 1 else number * self.factor
        return scaled + self.offset if self.offset else scaled

    def from_si(self, number: Any) -> Any:
        """An SI number, in this unit."""
        shifted = number - self.offset if self.offset else number
        return shifted if self.factor == 1 else shifted / self.factor


def Q_(value: Any, unit: Any = None) -> Any:
    """Make a quantity in pint's application registry, from text or from a number and a unit.

    Text is read as a procedure reads it, so a decimal comma, a fraction, a gauge pressure
    and the oil barrel mean what an engineer means by them.

    Examples
    --------
    >>> from jetrotor import Q_
    >>> print(Q_("1 1/2 in").to("mm").round(1))
    38.1 millimeter
    >>> print(Q_([0, 4], "barg").to("kPa").round(1))
    [101.3 501.3] kilopascal
    """
    text = value if isinstance(value, str) else unit
    if not isinstance(text, str):
        return registry().Quantity(value, unit)
    try:
        value, written = split_quantity(text) if text is value else (value, text)
        pint_unit, datum = read_unit(written)
    except InputError as error:
        raise InputError(f"Cannot read {describe(text)}: {error}.") from None
    if unit is not None and unit is not text:
        if written:
            raise InputError(f"{describe(text)} has a unit already: convert it with .to().")
        return Q_(value, unit)
    if datum != "gauge":
        return registry().Quantity(value, pint_unit)
    if name := _GAUGE_UNITS.get(f"{pint_unit:D}"):
        return registry().Quantity(value, name)
    return registry().Quantity(registry().Quantity(value, pint_unit).m_as("bar"), "barg")


def to_si(value: Any, kind: Kind) -> Any:
    """A quantity, text, or a sequence of either, as a float64 or an array in SI.

    The `InputError` gives the cause alone; the caller knows the argument's name.
    """
    if isinstance(value, _AnyQuantity):
        scale = _quantity_scale(value.__class__, tuple(value.unit_items()), kind)
        return scale.to_si(_floats(value.magnitude))
    if isinstance(value, str):
        number, unit = split_quantity(value)
        return np.float64(text_scale(unit, kind).to_si(number))
    if _has_units_inside(value):
        parts = [to_si(part, kind) for part in value]
        if len({np.shape(part) for part in parts}) > 1:
            raise InputError("its rows differ in length")
        return np.array(parts, dtype=float)
    number = _floats(value)
    return text_scale("", kind).to_si(number)


def quantity(number: Any, kind: Kind) -> Any:
    """An SI number as a quantity, or as itself if its kind has no unit."""
    if not kind.si:
        return number
    units = registry()
    return units.Quantity(number, _si_unit(units, kind.si))


@lru_cache(maxsize=1024)
def text_scale(unit: str, kind: Kind) -> Scale:
    """The scale of a unit written as text, which must suit the kind."""
    if kind.name == kinds.TEMPERATURE.name and unit in ("C", "С", "F"):
        unit = "°" + unit
    try:
        return _scale(read_unit(unit), kind)
    except InputError as as_written:
        # Spreadsheets shout: M3/H is neither a molarity nor per henry.
        # A change of case must not turn mega into milli, though.
        if unit.islower() or re.match("M(?![Mm])[A-Za-z]", unit):
            raise
        try:
            return _scale(read_unit(unit.lower()), kind)
        except InputError:
            raise as_written from None


def kind_of(unit: str) -> Kind:
    """A kind for a unit whose use is not declared anywhere, as on the axis of a figure."""
    written = read_unit(unit)
    base = registry().Quantity(1.0, written.unit).to_base_units()
    for kind in (kinds.NORMAL_FLOW, *kinds.RECOGNISED):
        if base.dimensionality == read_unit(kind.si).unit.dimensionality:
            return kind.shown_in(unit, unit)
    return Kind("quantity", f"{base.units:D}", unit, unit)


def describe(value: Any) -> str:
    """A value as an error message quotes it: short, and as the user wrote it."""
    if isinstance(value, _AnyQuantity):
        return f"{describe(value.magnitude)} {value.units:~P}".strip()
    if isinstance(value, np.ndarray) and value.ndim:
        return f"an array of shape {value.shape}"
    if isinstance(value, int) and value.bit_length() > 1024:
        return "an enormous integer"
    text = str(value) if isinstance(value, numbers.Number | np.ndarray) else repr(value)
    return text if len(text) <= 60 else text[:57] + "..."


def _has_units_inside(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0 and value.dtype.kind in "OU"
    return isinstance(value, list | tuple) and not all(type(part) is float for part in value)


def _floats(value: Any) -> Any:
    if type(value) is float:
        return np.float64(value)
    if np.ma.is_masked(value):
        raise InputError("it has masked elements")
    try:
        exact = isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool)
        array = np.asarray(float(value) if exact else value)
    except OverflowError:
        raise InputError("that is not a finite number") from None
    except (TypeError, ValueError):
        raise InputError("that is not a number or an array of numbers") from None
    if array.dtype.kind not in "fiu":
        raise InputError("that is not a real number")
    return array.astype(float, copy=False)[()]


@lru_cache(maxsize=256)
def _si_unit(units: Any, text: str) -> Any:
    """Cached for each registry, since the application may change its own."""
    return pint.util.to_units_container(read_unit(text).unit, units)


@lru_cache(maxsize=1024)
def _quantity_scale(quantity_type: Any, powers: tuple[Any, ...], kind: Kind) -> Scale:
    unit = quantity_type(1.0, pint.util.UnitsContainer(dict(powers))).units
    return _scale(WrittenUnit(unit), kind, quantity_type)


def _scale(written: WrittenUnit, kind: Kind, quantity_type: Any = None) -> Scale:
    # Each unit is reduced in its own registry, to root units that every registry shares.
    make = quantity_type or registry().Quantity
    try:
        zero, one = (make(number, written.unit).to_root_units() for number in (0.0, 1.0))
    except pint.PintError:
        raise InputError("a gauge or Celsius unit cannot be part of a compound unit") from None
    target = registry().Quantity(1.0, read_unit(kind.si).unit).to_root_units()
    if dict(one.dimensionality) != dict(target.dimensionality):
        raise InputError(_wrong_dimension(one, kind))
    offset = float(zero.magnitude / target.magnitude)
    factor = float((one.magnitude - zero.magnitude) / target.magnitude)
    names = dict(make(1.0, written.unit).unit_items())
    if kind.name == kinds.SHAFT_SPEED.name and "radian" not in dict(one.unit_items()):
        if not any(name.endswith("hertz") for name in names):
            raise InputError("that may be revolutions or radians: write rpm, Hz or rad/s")
        factor *= 2 * math.pi
    if kind.name == kinds.TEMPERATURE.name and any(name.startswith("delta_") for name in names):
        raise InputError("that is a temperature difference")
    if kind.name == kinds.PRESSURE_DIFFERENCE.name and (written.datum or offset):
        said = "an absolute" if written.datum == "absolute" else "a gauge"
        raise InputError(f"that is {said} unit, and a difference takes a plain one such as bar")
    return Scale(factor, offset + (ATMOSPHERE if written.datum == "gauge" else 0.0))


def _wrong_dimension(given: Any, kind: Kind) -> str:
    if given.dimensionless:
        return "it has no unit"
    dimension = dict(given.dimensionality)
    if kind.si == "Pa" and dimension == {"[mass]": 1, "[length]": -2}:
        return "that is a mass per area; for kilograms of force write kgf/cm2"
    for other in kinds.RECOGNISED:
        if dimension == dict(read_unit(other.si).unit.dimensionality):
            return f"that is {other.with_article}"
    return f"that has the dimension {given.dimensionality}"
