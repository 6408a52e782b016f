"""Figures of the chapter on the gas-dynamic functions."""

import numpy as np
from matplotlib.figure import Figure

from jetrotor import gas_dynamics
from jetrotor._plot import palette
from jetrotor._plot.drawing import Drawing, revolved
from jetrotor._plot.picture import picture, plot

_AIR = 1.4


@picture
def nozzle() -> Figure:
    """A vessel of gas at rest feeds a nozzle that narrows to a throat and widens again to its exit.
    Below it, along the nozzle, the reduced velocity rises from near 0 through 1 at the throat to
    1.8, and the pressure falls from the vessel's through about half at the throat to a
    fifteenth."""
    figure, (upper, lower) = plot(2, 4.6, height_ratios=(5, 4.6))
    sheet = Drawing((0, 13), (-2.3, 2.7), upper)
    x = np.linspace(3, 11, 161)
    lam = 1.81 / (1 + 0.81 * np.exp(6 - x))
    radius = 0.55 / np.sqrt(gas_dynamics.q_from_lambda(lam, _AIR))
    contour = list(zip(x, radius, strict=True))
    surface = [(0.4, 2.0), (3, 2.0), *contour]
    sheet.fluid(revolved(surface))
    sheet.wall([(0.4, 2.0), (3, 2.0)], 0.16)
    sheet.wall([(2.99, 2.0), *contour], 0.16)
    sheet.text((1.6, 0), "at rest\n$p_0$, $T_0$")
    sheet.arrow((7.4, 0), (9.6, 0), palette.BLUE)
    sheet.text((8.5, 0.32), "$G$", palette.BLUE)
    sheet.text((12, 0), "jet\n$p_1$, $v_1$")
    for at, name, words in ((6, "t", "throat, $A_t$"), (11, "1", "exit, $A_1$")):
        sheet.section(at, (-1.3, 2.2), name)
        sheet.text((at, -1.75), words)
        lower.axvline(at, color=palette.MUTED, linewidth=1, linestyle=(0, (4, 2)))
    lower.plot(x, lam)
    lower.plot(x, gas_dynamics.pi_from_lambda(lam, _AIR))
    lower.text(8.2, 1.3, r"$\lambda = v/a_*$", color=palette.BLUE)
    lower.text(8.2, 0.28, r"$\pi = p/p_0$", color=palette.ORANGE)
    lower.set(xticks=[], ylim=(0, 2), xlabel="Distance along the nozzle")
    return figure


@picture
def flux() -> Figure:
    """Mass flux against static over total pressure. Bernoulli's equation for a liquid rises without
    end as the pressure falls. The gas follows it at first, then peaks at a pressure ratio of 0.53
    and returns to zero in a vacuum."""
    figure, axes = plot()
    ratio = np.linspace(0, 1, 400)
    peak = gas_dynamics.pi_from_lambda(1, _AIR)
    sonic_flux = np.sqrt(_AIR) * peak ** ((_AIR + 1) / (2 * _AIR))
    lam = gas_dynamics.lambda_from_pi(ratio, _AIR)
    axes.plot(ratio, sonic_flux * gas_dynamics.q_from_lambda(lam, _AIR), label="air")
    axes.plot(ratio, np.sqrt(2 * (1 - ratio)), label="a liquid of the same density")
    axes.plot(peak, sonic_flux, marker="o", linestyle="", color=palette.BLUE)
    for x, y, words in ((peak, 0.75, "sonic"), (0.76, 0.4, "subsonic"), (0.25, 0.4, "supersonic")):
        axes.text(x, y, words, ha="center", color=palette.BLUE)
    axes.set(xlabel="Pressure $p/p_0$, falling to the right", xlim=(1, 0), ylim=(0, 1.5))
    axes.set_ylabel(r"Mass flux $\rho v/\sqrt{p_0 \rho_0}$")
    axes.legend(loc="upper left")
    return figure


@picture
def shock() -> Figure:
    """The functions z and q against the reduced velocity. A level line across the valley of z joins
    1.8 before a shock to its reciprocal after it. At those two points q is 0.41 and 0.77, and their
    ratio is the share of the total pressure that is left."""
    figure, (impulse, flow) = plot(2, 4.8)
    lam = np.linspace(0.01, gas_dynamics.lambda_max(_AIR), 300)
    ends = np.array([1.8, 1 / 1.8])
    level, fluxes = gas_dynamics.z_from_lambda(1.8), gas_dynamics.q_from_lambda(ends, _AIR)
    impulse.plot(lam, gas_dynamics.z_from_lambda(lam))
    flow.plot(lam, gas_dynamics.q_from_lambda(lam, _AIR))
    arrow = {"arrowstyle": "-|>", "color": palette.ORANGE, "linewidth": 1.6, "shrinkB": 5}
    impulse.annotate("", (ends[1], level), (ends[0], level), arrowprops=arrow)
    impulse.text(ends.mean(), level + 0.07, "normal shock", ha="center", color=palette.ORANGE)
    for axes, heights in ((impulse, [level, level]), (flow, fluxes)):
        axes.plot(ends, heights, marker="o", linestyle="", color=palette.INK)
    for at, height, words in zip(ends, fluxes, ("before, a", "after, b"), strict=True):
        flow.annotate(words, (at, height), (9, -4), textcoords="offset points")
    impulse.set(ylabel="Impulse function $z$", ylim=(1.9, 3))
    flow.set(ylabel="Flux function $q$", xlabel=r"Reduced velocity $\lambda$")
    flow.set(xlim=(0, 2.5), ylim=(0, 1.05))
    return figure
