import numpy as np
import pytest
from fluids.friction import Clamond

from jetrotor._friction import friction_factor, water_viscosity

# From iapws 1.5.5 at one atmosphere: °C and mm²/s.
IAPWS = {0.02: 1.79079, 5: 1.51822, 20: 1.0034, 40: 0.65785, 70: 0.41273, 99.9: 0.29411}


@pytest.mark.parametrize("roughness", [0, 1e-6, 1e-4, 1e-2, 0.05])
def test_turbulent_friction_is_colebrooks_as_fluids_solves_it(roughness):
    reynolds = np.geomspace(4000, 1e9, 40)
    peer = [Clamond(number, roughness) for number in reynolds]
    np.testing.assert_allclose(friction_factor(reynolds, roughness), peer, rtol=1e-13)


def test_laminar_friction_is_poiseuilles():
    assert friction_factor(1000.0, 0.01) == pytest.approx(0.064, rel=1e-15)


@pytest.mark.parametrize("roughness", [0, 0.01, 0.5])
def test_head_loss_rises_with_the_flow_and_has_no_step(roughness):
    reynolds = np.geomspace(1, 1e8, 20_000)
    steps = np.diff(np.log(friction_factor(reynolds, roughness) * reynolds**2))
    assert steps.min() > 0
    assert steps.max() < 0.02


def test_viscosity_is_within_a_thousandth_of_iapws():
    ours = water_viscosity(273.15 + np.array(list(IAPWS)))
    np.testing.assert_allclose(ours * 1e6, list(IAPWS.values()), rtol=1e-3)


def test_kernels_give_nan_outside_their_range():
    assert np.isnan(water_viscosity(np.array([272.0, 374.0]))).all()
    assert np.isnan(friction_factor(-5.0, 0.0))
