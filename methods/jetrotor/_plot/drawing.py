"""The parts of a schematic: walls, fluids, arrows, sections and labels."""

from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from jetrotor._plot import palette
from jetrotor._plot.picture import WIDTH

Point = tuple[float, float]


def mirrored(points: Sequence[Point]) -> list[Point]:
    """The same points on the other side of the axis y = 0."""
    return [(x, -y) for x, y in points]


def revolved(profile: Sequence[Point]) -> list[Point]:
    """The outline of a body of revolution with this upper edge."""
    return [*profile, *mirrored(profile)[::-1]]


class Drawing:
    """A sheet with equal scales and no axes: a figure of its own, or one axes of another."""

    def __init__(self, x: Point, y: Point, axes: Any = None) -> None:
        if axes is None:
            axes = Figure(figsize=(WIDTH, WIDTH * (y[1] - y[0]) / (x[1] - x[0]))).subplots()
        self.axes, self.figure = axes, axes.figure
        axes.set(xlim=x, ylim=y, aspect="equal")
        axes.set_axis_off()

    def solid(self, outline: Sequence[Point], **options: Any) -> None:
        """A wall or other solid part, cut through."""
        style: dict[str, Any] = {"facecolor": palette.METAL, "edgecolor": palette.INK, "zorder": 2}
        self.axes.add_patch(Polygon(outline, **(style | options)))

    def wall(self, surface: Sequence[Point], thickness: float, *, both_sides: bool = True) -> None:
        """A wall above a wetted surface, and its image below the axis."""
        outline = [*surface, *((x, y + thickness) for x, y in reversed(surface))]
        self.solid(outline)
        if both_sides:
            self.solid(mirrored(outline))

    def fluid(self, outline: Sequence[Point], color: str = palette.PALE_BLUE) -> None:
        """A region of fluid."""
        self.axes.add_patch(
            Polygon(outline, facecolor=color, edgecolor=color, linewidth=0.3, zorder=1)
        )

    def line(self, points: Sequence[Point], color: str = palette.INK, **options: Any) -> None:
        """A thin line."""
        style = {"color": color, "linewidth": 1, "linestyle": "-", "zorder": 3}
        self.axes.plot(*zip(*points, strict=True), **(style | options))

    def arrow(self, start: Point, end: Point, color: str = palette.INK, **options: Any) -> None:
        """A flow or a force."""
        style = {"arrowstyle": "-|>", "color": color, "linewidth": 1.6, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", end, start, arrowprops=style | options, zorder=4)

    def text(self, at: Point, words: str, color: str = palette.INK, **options: Any) -> None:
        """Words, centred on a point unless aligned otherwise."""
        self.axes.text(
            *at, words, **({"color": color, "ha": "center", "va": "center", "zorder": 5} | options)
        )

    def label(self, at: Point, words: str, target: Point, **options: Any) -> None:
        """Words with a leader to the part that they name."""
        leader = {"arrowstyle": "-", "color": palette.MUTED, "linewidth": 0.8, "shrinkB": 0}
        style = {"ha": "center", "va": "center", "zorder": 5, "arrowprops": leader}
        self.axes.annotate(words, target, at, **(style | options))

    def dimension(self, start: Point, end: Point, words: str, offset: Point = (0, 0)) -> None:
        """A length, with its name this far from its middle."""
        self.arrow(start, end, arrowstyle="<|-|>", linewidth=0.8, mutation_scale=8)
        self.text(((start[0] + end[0]) / 2 + offset[0], (start[1] + end[1]) / 2 + offset[1]), words)

    def section(self, x: float, y: Point, name: str) -> None:
        """A numbered cross-section, named at the second of its two ends."""
        self.line([(x, y[0]), (x, y[1])], palette.MUTED, linestyle=(0, (4, 2)))
        badge = {
            "boxstyle": "circle,pad=0.2",
            "facecolor": palette.PAPER,
            "edgecolor": palette.MUTED,
        }
        self.text((x, y[1]), name, bbox=badge, fontsize=10)
