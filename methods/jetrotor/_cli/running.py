"""What ``jetrotor run`` does: one call, or one for each row of a table."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

import click

from jetrotor._cases.batch import Batch
from jetrotor._cases.case import Case, about, load_case, read_settings
from jetrotor._cases.cells import CellReader, DecimalMark
from jetrotor._cases.columns import as_arguments
from jetrotor._cases.table import Table
from jetrotor._cli import report
from jetrotor._cli.destination import destination
from jetrotor._cli.spreadsheet import AnswerWriter
from jetrotor._core.errors import InputError
from jetrotor._core.kinds import UnitSystem
from jetrotor._core.outcome import NO_POINT_WARNING


def run_case(
    *,
    case: Path,
    settings: Sequence[str],
    units: UnitSystem | None,
    as_json: bool,
    table: Path | None,
    output: Path | None,
    encoding: str | None,
    decimal: DecimalMark | None,
) -> bool:
    """Run and print. False means a mismatch, or a point or a row with no answer."""
    sources = [case, table] if table else [case]
    loaded = load_case(case, encoding)
    _note(*loaded.notes)
    changes = read_settings(settings, loaded)
    if changes or table:
        if loaded.expected:
            _note("[expected] is not compared, since it belongs to the case's own inputs.")
        loaded = loaded.with_inputs(changes)
    if table:
        with about(table):
            points = Table(table, loaded.declaration.inputs, encoding)
        reader = CellReader(points, decimal)
        if both := sorted(changes.keys() & points.given.keys()):
            raise InputError(f"Both --set and a column of {table} give {', '.join(both)}.")
        whole = loaded.declaration.takes_table
        _note(*points.notes)
        for title, near in points.others().items():
            fate = "is left out" if whole else "passes through"
            _note(f"The column {title!r} is not an input, and {fate}{near}")
        if not whole:
            if as_json:
                raise InputError("--json gives one result, and a table gives CSV: choose one.")
            batch = Batch(loaded, points, reader, units or "metric")
            # A spreadsheet that did not write plain UTF-8 needs a byte-order mark to read it.
            marked = "utf-8" if points.encoding == "utf-8" else "utf-8-sig"
            with destination(output, sources, marked) as stream, about(table):
                writer = AnswerWriter(
                    stream, points, reader, loaded.declaration, units or "metric",
                    like_input=output is not None,
                )  # fmt: skip
                return _run_rows(batch, writer, points.line_count, stream)
        with about(table):
            loaded = loaded.with_inputs(as_arguments(points, reader, loaded.declaration))
    with destination(output, sources) as stream:
        return _run_once(loaded, units, stream, as_json=as_json)


def _run_once(case: Case, units: UnitSystem | None, stream: TextIO, *, as_json: bool) -> bool:
    result = case.run(units or "metric")
    units = units or ("si" if as_json else "metric")
    click.echo((report.as_json if as_json else report.as_text)(case, result, units), stream)
    if compared := case.compare(result):
        text = report.comparison(case, compared, units)
        click.echo(*((text, sys.stderr) if as_json else ("\n" + text, stream)))
    answered = not any(message.startswith(NO_POINT_WARNING) for message in result.warnings)
    return answered and all(one.agrees for one in compared)


def _run_rows(batch: Batch, writer: AnswerWriter, line_count: int, stream: TextIO) -> bool:
    count, warned, failed = 0, 0, []
    # Rows that scroll past on the terminal are their own progress.
    hidden = stream.isatty() or not sys.stderr.isatty()
    with click.progressbar(length=line_count, label="Rows", file=sys.stderr, hidden=hidden) as bar:
        for answers in batch.answers():
            writer.write(answers)
            count += len(answers)
            warned += sum(bool(answer.warnings) for answer in answers)
            failed += [answer.row.line for answer in answers if answer.faults]
            bar.update(answers[-1].row.line - bar.pos)
    if warned:
        _note(f"{warned} of {count} rows have a warning: see the warnings column.")
    if failed:
        _note(
            f"{len(failed)} of {count} rows have no answer, the first at line {failed[0]}: "
            "see the status column."
        )
    return not failed


def _note(*notes: str) -> None:
    for note in notes:
        click.echo(f"Note: {note}", err=True)
