"""The answers to a table's rows, as CSV that is safe to open in a spreadsheet."""

import csv
import math
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TextIO

import numpy as np

from jetrotor._cases.batch import Answer
from jetrotor._cases.catalogue import spelt
from jetrotor._cases.cells import PLAIN_NUMBER, CellReader
from jetrotor._cases.table import Table, split_title
from jetrotor._cli.report import plain_unit
from jetrotor._core.declarations import Number
from jetrotor._core.errors import InputError
from jetrotor._core.kinds import UnitSystem
from jetrotor._core.procedure import Declaration

_FORMULA_STARTS = tuple("=+-@＝＋－＠")


class AnswerWriter:
    """Writes the table's own columns, then the results, the regime, the warnings and the status.

    With `like_input` it keeps the table's delimiter and decimal mark, for the spreadsheet that
    the table came from. Otherwise it writes commas and points.
    """

    def __init__(
        self,
        stream: TextIO,
        table: Table,
        reader: CellReader,
        declaration: Declaration,
        units: UnitSystem,
        *,
        like_input: bool,
    ) -> None:
        self._reader, self._columns = reader, table.columns
        self._numeric = {
            c.index for n, c in table.given.items() if isinstance(table.inputs[n], Number)
        }
        self._mark = "," if like_input and reader.decimal_comma else "."
        delimiter = (
            table.delimiter if like_input and (table.width > 1 or self._mark == ",") else ","
        )
        self._csv = csv.writer(stream, delimiter=delimiter, lineterminator="\n")
        # A result that only repeats one of the table's inputs is left out.
        results = {
            name: field
            for name, field in declaration.outputs.items()
            if name not in table.given or table.inputs[name].meaning != field.meaning
        }
        self._results = list(results)
        ours = {
            name: f"{name} [{plain_unit(field.kind.unit(units))}]"
            if isinstance(field, Number) and field.kind.si
            else name
            for name, field in results.items()
        } | {name: name for name in ("regime", "warnings", "status")}
        theirs = [
            f"given {column.title}" if spelt(split_title(column.title)[0], ours) else column.title
            for column in table.columns
        ]
        self._csv.writerow([*map(_as_text, theirs), *ours.values()])

    def write(self, answers: Iterable[Answer]) -> None:
        """One line for each answer."""
        for answer in answers:
            cells = answer.row.cells
            own = [
                self._input(cells[c.index])
                if c.index in self._numeric
                else _as_text(cells[c.index])
                for c in self._columns
            ]
            results = map(self._result, map(answer.results.get, self._results))
            words = (answer.regime, " ".join(answer.warnings), answer.status)
            self._csv.writerow([*own, *results, *map(_as_text, words)])

    def _input(self, text: str) -> str:
        """A bare number takes the decimal mark of the results; anything else stays as written."""
        if PLAIN_NUMBER.fullmatch(text):
            with suppress(InputError):
                return (
                    self._reader.with_decimal_point(text).replace(",", ".").replace(".", self._mark)
                )
        return _as_text(text)

    def _result(self, value: Any) -> str:
        if isinstance(value, float):
            return f"{value:.10g}".replace(".", self._mark) if math.isfinite(value) else ""
        if isinstance(value, bool | np.bool_):
            return "true" if value else "false"
        if isinstance(value, np.ndarray):
            return " ".join(map(self._result, value.ravel().tolist()))
        return "" if value is None else _as_text(str(value))


def _as_text(cell: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first."""
    return (
        f"'{cell}"
        if cell.startswith(_FORMULA_STARTS) and not PLAIN_NUMBER.fullmatch(cell)
        else cell
    )
