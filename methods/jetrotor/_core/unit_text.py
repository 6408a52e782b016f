"""Read a quantity from text. The text is matched against a grammar and never evaluated."""

import re
from collections import Counter
from typing import Any, Literal, NamedTuple

import pint

from jetrotor._core import spellings
from jetrotor._core.errors import InputError
from jetrotor._core.numerals import split_number, tidy
from jetrotor._core.registry import registry

MAX_TEXT_LENGTH = 100
_MAX_POWER = 12

_NAME = r"""Nm3|Sm3|[^\W\d]*H2O(?:_\w+)?|[^\W\d]+|["'″′”%°]"""
_POWER = r" ?(?:\^|\*\*) ?(?:\([+-]?[0-9]+\)|[+-]?[0-9]+)|-?[0-9]"
_TOKEN = re.compile(rf" ?(?:({_NAME}|\))({_POWER})?|(1(?= ?/)|[*/(·⋅×.-]))")
_MARK = re.compile(
    rf"(?:(?P<glued>{spellings.MARKABLE})|(?P<apart>.+?)(?:,? ?[(\[]|,? |_))"
    rf"(?:(?P<gauge>{spellings.GAUGE_MARK})|{spellings.ABSOLUTE_MARK})[)\]]?"
)


class WrittenUnit(NamedTuple):
    """A pint unit and, for a pressure, the zero that its writer said it is counted from."""

    unit: Any
    datum: Literal["gauge", "absolute"] | None = None


def split_quantity(text: str) -> tuple[float, str]:
    """The number in the text, and the text of its unit."""
    return split_number(_bounded(text))


def read_unit(text: str) -> WrittenUnit:
    """The unit that the text names. Empty text is the unit of a pure number."""
    text = _bounded(text)
    text = spellings.MARKED.get(text, text)
    if marked := _MARK.fullmatch(text):
        try:
            unit = _unit(marked["glued"] or marked["apart"])
        except InputError:
            pass  # The last letter was part of the unit, as the gram is in "J/(K g)".
        else:
            if unit.dimensionality == registry().pascal.dimensionality:
                return WrittenUnit(unit, "gauge" if marked["gauge"] else "absolute")
    return WrittenUnit(_unit(text))


def _bounded(text: str) -> str:
    if len(text) > MAX_TEXT_LENGTH:
        raise InputError(f"text may be {MAX_TEXT_LENGTH} characters long, and this is {len(text)}")
    return tidy(text)


def _unit(text: str) -> Any:
    for phrase, name in spellings.PHRASES.items():
        text = re.sub(phrase, name, text)
    powers = _powers(text.rstrip("."))
    if any(abs(power) > _MAX_POWER for power in powers.values()):
        raise InputError(f"no unit has a power above {_MAX_POWER}")
    if len(powers) > 1 or set(powers.values()) - {1}:
        # Inside a compound unit a degree is a step on the scale, not a point on it.
        powers = Counter({re.sub("^degree_(?=[CF])", "delta_degree_", name): power
                          for name, power in powers.items()})  # fmt: skip
    return registry().Unit(pint.util.UnitsContainer({n: p for n, p in powers.items() if p}))


def _powers(text: str, *, translate: bool = True) -> Counter[str]:
    """The power of each pint unit in a product such as ``J/(kg K)``.

    A slash divides by all that follows up to the next ``*``, so ``J/kg K`` is per kelvin.
    """
    malformed = InputError("that is not a number followed by a unit; nothing is evaluated")
    powers: Counter[str] = Counter()
    enclosing: list[tuple[Counter[str], int]] = []
    sign, position, awaits_name = 1, 0, bool(text)
    while position < len(text):
        if not (token := _TOKEN.match(text, position)):
            raise malformed
        name, power, operator = token.groups()
        at_start, position = position == 0, token.end()
        if operator == "(":
            enclosing.append((powers, sign))
            powers, sign = Counter(), 1
        elif operator and operator != "1":
            if awaits_name and not (at_start and operator == "/"):
                raise malformed
            sign = {"/": -1, "*": 1}.get(operator, sign)
        elif name:
            if name != ")":
                factor = _named(name, translate)
            elif enclosing and not awaits_name:
                factor, (powers, sign) = powers, enclosing.pop()
            else:
                raise malformed
            exponent = sign * int(re.sub(r"[^0-9-]", "", power or "1"))
            powers.update({unit: exponent * own for unit, own in factor.items()})
        awaits_name = operator not in (None, "1")
    if enclosing or awaits_name:
        raise malformed
    return powers


def _named(name: str, translate: bool) -> Counter[str]:
    if translate and name in spellings.AMBIGUOUS:
        raise InputError(f"{name!r} {spellings.AMBIGUOUS[name]}")
    # A change of case is tried only where it cannot turn mega into milli.
    for spelling in (name, name.lower()) if not re.match("[MМ].", name) else (name,):
        if translate and spelling in spellings.NAMES:
            return _powers(spellings.NAMES[spelling], translate=False)
        try:
            known = registry().get_name(spelling.replace("°", "degree"))
        except (pint.PintError, ValueError):
            continue
        return Counter({known: 1} if known else {})
    raise InputError(f"{name!r} is not a known unit")
