"""A clean build of the book, with every chapter run."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks._measure import Figure


def figures() -> Iterator[Figure]:
    """Build as `make book` does, into an empty folder."""
    build = [str(Path(sys.executable).with_name("jupyter-book")), "build", "-W", "--nitpick"]
    with tempfile.TemporaryDirectory() as folder:
        command = [*build, "--path-output", folder, str(Path(__file__).parents[1])]
        start = time.perf_counter()
        subprocess.run(command, capture_output=True, check=True)
        yield Figure("A clean build of the book", time.perf_counter() - start, "s", at_most=240)
