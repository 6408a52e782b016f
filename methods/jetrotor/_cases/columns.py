"""A whole table as the arguments of one call."""

import os
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from jetrotor._cases.case import about
from jetrotor._cases.cells import CellReader, DecimalMark
from jetrotor._cases.table import Table
from jetrotor._core.declarations import Number
from jetrotor._core.errors import InputError
from jetrotor._core.procedure import Declaration, declaration_of
from jetrotor._core.units import describe, quantity

_MOST_PROBLEMS = 10


def read_table(
    path: str | os.PathLike[str],
    procedure: Any,
    *,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
) -> dict[str, Any]:
    """Read a CSV file as ``jetrotor run --table`` does, into keyword arguments for a procedure.

    Each column whose header names an argument becomes an array, with its unit. The other columns
    are left out, with a `UserWarning` if one looks like a misspelt argument. A bad or empty cell
    gives an `InputError` with its line.

    `encoding` is such as ``"windows-1251"``, and `decimal` is ``"point"`` or ``"comma"``. Both
    are needed only for a file that could be read two ways.
    """
    declaration = declaration_of(procedure)
    if declaration is None:
        raise InputError(
            f"procedure got {describe(procedure)}: it needs one such as jet_pump.rate."
        )
    if decimal not in (None, "point", "comma"):
        raise InputError(f"decimal got {describe(decimal)}: it needs 'point' or 'comma'.")
    with about(Path(path)):
        table = Table(Path(path), declaration.inputs, encoding)
        for title, near in table.others().items():
            if near != ".":
                warnings.warn(f"The column {title!r} is not an argument{near}", stacklevel=2)
        return as_arguments(table, CellReader(table, decimal), declaration)


def as_arguments(table: Table, reader: CellReader, declaration: Declaration) -> dict[str, Any]:
    """Each input column as an array, or as one value where the procedure takes only one."""
    columns: dict[str, list[Any]] = {name: [] for name in table.given}
    problems: list[str] = []
    for row in table.rows():
        values, faults = reader.read(row)
        faults = faults or [f"{name} is empty." for name in columns if name not in values]
        problems += [f"Line {row.line}: {fault}" for fault in faults]
        if len(problems) >= _MOST_PROBLEMS:
            break
        for name, value in values.items():
            columns[name].append(value)
    if problems:
        raise InputError("\n".join(problems))
    found = {}
    for name, cells in columns.items():
        field = declaration.inputs[name]
        is_number = isinstance(field, Number)
        value = np.array(cells) if is_number else cells
        if not (getattr(field, "column", False) or (is_number and declaration.arrays)):
            if len(set(cells)) > 1:
                raise InputError(f"{name} must be the same in every row: a call takes one value.")
            value = cells[0]
        found[name] = quantity(value, field.kind) if isinstance(field, Number) else value
    return found
