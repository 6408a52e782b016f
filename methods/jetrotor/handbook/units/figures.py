"""Figures of "Quantities and units"."""

from matplotlib.figure import Figure

from jetrotor._plot import palette
from jetrotor._plot.drawing import Drawing
from jetrotor._plot.picture import picture


@picture
def pressure_scales() -> Figure:
    """Four pressure levels: vacuum at the bottom, then a suction pressure, the atmosphere and a
    motive pressure. Absolute pressures are arrows from the vacuum, gauge pressures are arrows
    from the atmosphere, and a difference is an arrow between two pressures."""
    sheet = Drawing((0, 12), (-1.3, 5.6))
    levels = {"vacuum": 0, "suction": 1.3, "atmosphere": 2.4, "motive": 5}
    for name, height in levels.items():
        is_datum = name in ("vacuum", "atmosphere")
        sheet.line(
            [(2.6, height), (11.8, height)],
            linewidth=1.8 if is_datum else 1,
            linestyle="-" if is_datum else "--",
        )
        sheet.text((2.4, height), name, ha="right")
    for x, name, start, color in (
        (4.2, "absolute", 0, palette.BLUE),
        (7.2, "gauge", 2.4, palette.ORANGE),
    ):
        sheet.arrow((x - 0.7, start), (x - 0.7, 5), color)
        sheet.arrow((x + 0.7, start), (x + 0.7, 1.3), color)
        sheet.text((x, -0.45), name, color, weight="bold")
    sheet.arrow((10.2, 1.3), (10.2, 5), palette.GREEN, arrowstyle="<|-|>")
    sheet.text((10.2, -0.45), "difference", palette.GREEN, weight="bold")
    for x, units in ((4.2, "bar, bara, psia"), (7.2, "barg, psig"), (10.2, "bar, psi")):
        sheet.text((x, -1.0), units, fontsize=10)
    sheet.text((8.05, 1.85), "negative", palette.ORANGE, ha="left", fontsize=10)
    return sheet.figure
