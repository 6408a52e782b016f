"""A case file, read and run."""

import importlib
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from jetrotor._core import arguments
from jetrotor._core.declarations import Number
from jetrotor._core.procedure import Declaration, declaration_of
from jetrotor._core.result import Result


class Comparison(NamedTuple):
    """One expected result beside the computed one."""

    name: str
    agrees: bool


@dataclass(frozen=True)
class Case:
    """A procedure, its inputs as they were written, and what it should give."""

    declaration: Declaration
    inputs: dict[str, Any]
    expected: dict[str, Any]

    def run(self) -> Result:
        """The result, with its warnings in it and none issued."""
        return self.declaration.call(self.inputs)

    def compare(self, result: Result) -> list[Comparison]:
        """Each expected result against the computed one."""
        found = []
        for name, expected in self.expected.items():
            field, ours = self.declaration.outputs.get(name), getattr(result, name)
            if isinstance(field, Number):
                ours, expected = (arguments.convert(value, field) for value in (ours, expected))
                found.append(Comparison(name, np.allclose(ours, expected, rtol=1e-6, atol=0)))
            else:
                found.append(Comparison(name, bool(np.all(ours == expected))))
        return found


def load_case(path: Path) -> Case:
    """Read a case file."""
    data = tomllib.loads(path.read_text(encoding="utf-8"))
    module, name = data["method"].split(".")
    declaration = declaration_of(getattr(importlib.import_module(f"jetrotor.{module}"), name))
    assert declaration is not None
    return Case(declaration, data["inputs"], data.get("expected", {}))
