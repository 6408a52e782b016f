from pathlib import Path

import numpy as np
import pytest

from jetrotor._cases.case import load_case
from jetrotor._core.arguments import convert

CASES = sorted((Path(__file__).parent / "cases").glob("*.toml"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_independently_computed_case_is_met_to_1e_7(path):
    case = load_case(path)
    result = case.run()
    assert case.expected
    for name, expected in case.expected.items():
        field = case.declaration.outputs[name]
        ours, theirs = (convert(value, field) for value in (getattr(result, name), expected))
        np.testing.assert_allclose(ours, theirs, rtol=1e-7, err_msg=name)
