"""Where the output goes: standard output, or a file that is written whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from jetrotor._core.errors import InputError


@contextmanager
def destination(
    path: Path | None, sources: Iterable[Path], encoding: str = "utf-8"
) -> Iterator[TextIO]:
    """A stream whose text replaces the file only if the block ends without an error."""
    if path is None:
        yield sys.stdout
        return
    try:
        if path.exists() and not path.is_file():  # A device or a pipe must not be replaced.
            with path.open("w", encoding=encoding, newline="") as stream:
                yield stream
            return
        if path.exists() and any(path.samefile(source) for source in sources):
            raise InputError(f"{path} is an input of this run: choose another name for the output.")
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}.part")
        try:
            with partial.open("w", encoding=encoding, newline="") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, partial)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None
