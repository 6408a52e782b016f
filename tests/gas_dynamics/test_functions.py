import mpmath
import numpy as np
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from jetrotor import Q_, InputError
from jetrotor import gas_dynamics as gd
from jetrotor.gas_dynamics import _kernels

GAMMAS = st.floats(1.01, 3)
SHARES = st.floats(0.01, 0.99)


def exact_q(lam, gamma):
    return lam * ((gamma + 1) / 2 - (gamma - 1) / 2 * lam**2) ** (1 / (gamma - 1))


def exact_root(q, gamma, branch):
    """By bisection in 40 digits."""
    with mpmath.workdps(40):
        q, gamma = mpmath.mpf(q), mpmath.mpf(gamma)
        peak, far = 1, 0 if branch == "subsonic" else mpmath.sqrt((gamma + 1) / (gamma - 1))
        for _ in range(90):
            middle = mpmath.mpf(peak + far) / 2
            peak, far = (middle, far) if exact_q(middle, gamma) > q else (peak, middle)
        return float(peak)


@pytest.mark.parametrize("branch", ["subsonic", "supersonic"])
@pytest.mark.parametrize("gamma", [1.001, 1.13, 1.4, 5 / 3, 2])
def test_lambda_from_q_is_right_from_1e_9_to_the_sonic_point(gamma, branch):
    q = np.concatenate([np.geomspace(1e-9, 0.9, 14), 1 - np.geomspace(2e-16, 0.5, 12), [1]])
    exact = [exact_root(value, gamma, branch) for value in q]
    found = gd.lambda_from_q(q, gamma, branch=branch)
    np.testing.assert_allclose(found, exact, rtol=1e-13)
    np.testing.assert_allclose(gd.q_from_lambda(found, gamma), q, rtol=0, atol=1e-12)


def test_the_ends_of_both_branches_are_exact():
    assert gd.lambda_from_q([0, 1], 1.4, "subsonic").tolist() == [0, 1]
    assert gd.lambda_from_q([0, 1], 1.4, "supersonic") == pytest.approx([6**0.5, 1], rel=1e-15)
    assert gd.q_from_lambda([0, 1, gd.lambda_max(1.4)], 1.4).tolist() == [0, 1, 0]
    assert gd.lambda_from_pi([0, 1], 1.4).tolist() == [gd.lambda_max(1.4), 0]
    assert gd.lambda_from_z(2, "supersonic") == 1


@given(GAMMAS, SHARES)
def test_functions_are_the_textbook_ones_in_the_mach_number(gamma, share):
    lam = share * gd.lambda_max(gamma)
    mach = gd.mach_from_lambda(lam, gamma)
    heating = 1 + (gamma - 1) / 2 * mach**2
    area = (2 * heating / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1))) / mach
    assert gd.tau_from_lambda(lam, gamma) == pytest.approx(1 / heating, rel=1e-12)
    assert gd.pi_from_lambda(lam, gamma) == pytest.approx(
        heating ** (gamma / (1 - gamma)), 1e-10, 0
    )
    assert gd.q_from_lambda(lam, gamma) == pytest.approx(1 / area, 1e-10, 0)


@given(GAMMAS, SHARES)
def test_inverses_round_trip(gamma, share):
    lam = share * gd.lambda_max(gamma)
    branch = "subsonic" if lam < 1 else "supersonic"
    back = [
        gd.lambda_from_tau(gd.tau_from_lambda(lam, gamma), gamma),
        gd.lambda_from_pi(gd.pi_from_lambda(lam, gamma), gamma),
        gd.lambda_from_mach(gd.mach_from_lambda(lam, gamma), gamma),
        gd.lambda_from_q(gd.q_from_lambda(lam, gamma), gamma, branch),
        gd.lambda_from_z(gd.z_from_lambda(lam), branch),
    ]
    assert back == pytest.approx([lam] * 5, rel=1e-7)


def test_impulse_is_mass_flow_times_z():
    lam, gamma, speed, flow = sp.symbols("lambda gamma a G", positive=True)
    energy = (gamma + 1) / (2 * gamma) * speed**2 * (1 - (gamma - 1) / (gamma + 1) * lam**2)
    impulse = flow * energy / (lam * speed) + flow * lam * speed
    assert sp.simplify(impulse - (gamma + 1) / (2 * gamma) * flow * speed * _kernels.z(lam)) == 0


@pytest.mark.parametrize(("start", "end"), [(1, 0.3), (1, 0.999), (1, 1.7), (1.8, 1.800001)])
def test_mean_pressure_is_the_integral_of_pressure_over_area(start, end):
    lam = np.linspace(start, end, 20001)
    area = 1 / gd.q_from_lambda(lam, 1.4)
    mean = np.trapezoid(gd.pi_from_lambda(lam, 1.4), area) / (area[-1] - area[0])
    assert _kernels.mean_pressure(start, end, 1.4) == pytest.approx(mean, rel=1e-7)


def test_arrays_broadcast_with_gamma_and_come_back_plain():
    found = gd.lambda_from_q(np.full((3, 1), 0.5), [1.3, 1.4], branch="subsonic")
    assert (type(found), found.shape, found.flags.writeable) == (np.ndarray, (3, 2), True)
    assert type(gd.lambda_from_q(Q_(50, "%"), 1.4, "subsonic")) is float
    assert found[2, 1] == gd.lambda_from_q(q=0.5, gamma=1.4, branch="subsonic")


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (gd.q_from_lambda, (2.5, 1.4), "at most 2.449"),
        (gd.tau_from_lambda, (2.2, [1.4, 1.67]), "index 1"),
        (gd.pi_from_lambda, (-0.1, 1.4), "lambda_ got -0.1"),
        (gd.mach_from_lambda, (2, 5 / 3), "below 2.000"),
        (gd.z_from_lambda, (0,), "above zero"),
        (gd.lambda_from_q, (1.01, 1.4, "subsonic"), "q got 1.01"),
        (gd.lambda_from_q, (np.nan, 1.4, "subsonic"), "finite"),
        (gd.lambda_from_q, (0.5, 1, "subsonic"), "gamma got"),
        (gd.lambda_from_q, (0.5, 1.4), "branch is missing"),
        (gd.lambda_from_q, (0.5, 1.4, "sonic"), "'subsonic' or 'supersonic'"),
        (gd.lambda_from_z, (1.9, "subsonic"), "at least 2"),
        (gd.lambda_from_pi, (Q_("1 bar"), 1.4), "that is a pressure"),
    ],
)
def test_impossible_input_is_refused(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function(*arguments)
