"""Figures of "Mixing two streams"."""

import numpy as np
from matplotlib.figure import Figure

from jetrotor._plot import palette
from jetrotor._plot.drawing import Drawing, revolved
from jetrotor._plot.picture import picture


@picture
def control_volume() -> Figure:
    """A straight pipe cut lengthwise. At its inlet a fast jet in the middle is surrounded by a
    slow suction stream. A mixing layer spreads from the nozzle's lip until it fills the pipe,
    and at the exit the velocity is uniform."""
    sheet = Drawing((-2.4, 11.4), (-3.3, 3.1))
    sheet.fluid(revolved([(-2, 1.6), (11, 1.6)]), palette.PALE_GREEN)
    sheet.fluid(revolved([(-2, 1.6), (6.5, 1.6), (0, 0.6), (-2, 0.6)]), palette.PALE_ORANGE)
    sheet.fluid(revolved([(-2, 0.6), (0, 0.6), (4.6, 0)]))
    sheet.wall([(-2, 1.6), (11, 1.6)], 0.2)
    sheet.wall([(-2, 0.55), (0, 0.55)], 0.1)
    for y in (-0.25, 0.25):
        sheet.arrow((0, y), (2.6, y), palette.BLUE)
    for y in (-1.35, -0.95, 0.95, 1.35):
        sheet.arrow((0, y), (0.85, y), palette.ORANGE)
    for y in np.linspace(-1.25, 1.25, 6):
        sheet.arrow((9, y), (10.3, y), palette.GREEN)
    sheet.text((-1.05, 0), "$A_1, v_1$", palette.BLUE)
    sheet.text((-1.05, 1.1), "$A_2, v_2$", palette.ORANGE)
    sheet.text((8.0, 0), "$A_3, v_3$", palette.GREEN)
    sheet.section(0, (-2.1, 2.5), "2")
    sheet.section(9, (-2.1, 2.5), "3")
    sheet.text((0.9, 2.5), "$p_2$")
    sheet.text((9.9, 2.5), "$p_3$")
    sheet.label((4.6, 2.5), "mixing layer", (4.9, 0.7))
    sheet.label((-1.5, -2.7), "jet", (-1.4, -0.35))
    sheet.label((2.8, -2.7), "suction stream", (1.8, -1.25))
    sheet.label((7.4, -2.7), "mixture", (7.6, -1))
    return sheet.figure
