import numpy as np
import pytest

from jetrotor._core.roots import find_root


def test_roots_of_any_size_are_found_to_rounding():
    cubes = np.geomspace(1e-30, 1e3, 50)
    np.testing.assert_allclose(find_root(lambda x: x**3 - cubes, 0, 11), np.cbrt(cubes), rtol=2e-15)


def test_no_change_of_sign_gives_nan_at_that_element_only():
    roots = find_root(lambda x: x**2 - np.array([4.0, -1.0]), 0, 3)
    np.testing.assert_allclose(roots, [2, np.nan])


def test_a_scan_takes_the_first_of_several_roots():
    assert find_root(np.cos, 0, 10, scan=8) == pytest.approx(np.pi / 2, rel=1e-15)
    assert find_root(np.cos, 10, 0, scan=8) == pytest.approx(5 * np.pi / 2, rel=1e-15)


def test_a_root_on_an_end_is_found():
    assert (find_root(lambda x: x, 0.0, 1.0), find_root(lambda x: x - 1, 0.0, 1.0)) == (0, 1)


def test_a_hole_in_the_function_is_no_root():
    assert np.isnan(find_root(lambda x: np.where(abs(x) < 0.5, np.nan, x), -1.0, 1.0))
