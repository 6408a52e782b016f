"""The momentum balance of a mixing chamber, which every liquid jet device shares.

Pressures are counted in the jet's dynamic pressure, and the unknown is the velocity ratio:
suction velocity over jet velocity at the chamber inlet. In those terms both the pressure rise
and the driving pressure are parabolas.
"""

from typing import NamedTuple

import numpy as np

from jetrotor._core.declarations import Value


class Parabola(NamedTuple):
    """constant + linear x + square x²."""

    constant: Value
    linear: Value
    square: Value

    def at(self, x: Value) -> Value:
        """Its value."""
        return self.constant + x * (self.linear + x * self.square)

    def slope(self, x: Value) -> Value:
        """Its derivative."""
        return self.linear + 2 * self.square * x

    def falling_root(self) -> Value:
        """The root at which it falls through zero, for a negative linear term; NaN if none.

        This form neither cancels nor divides by the square term, which may vanish.
        """
        discriminant = self.linear**2 - 4 * self.square * self.constant
        return 2 * self.constant / (np.sqrt(discriminant) - self.linear)


class Resistances(NamedTuple):
    """The losses of a jet device. The defaults are those of a chamber with no losses."""

    motive: Value = 1.0
    """Pressure spent on the jet, over its dynamic pressure: 1/φ1², or 1 + K."""
    suction: Value = 1.0
    """Pressure spent on the suction stream, over its dynamic pressure: 1/φ4², or 1 + K."""
    momentum: Value = 1.0
    """Share of the entering momentum that survives the chamber's wall: φ2."""
    friction: Value = 0.0
    """Loss in the chamber, over the mixture's dynamic pressure."""
    recovery: Value = 0.0
    """Share of the mixture's dynamic pressure that a diffuser regains: φ3²."""
    flush: bool = True
    """Whether the jet leaves at the chamber inlet's pressure, not at the suction pressure."""


class Balance(NamedTuple):
    """Pressures above the suction pressure, as parabolas in the velocity ratio."""

    rise: Parabola
    drive: Parabola

    def pressure_ratio(self, velocity_ratio: Value) -> Value:
        """Discharge minus suction pressure, over motive minus suction pressure."""
        return self.rise.at(velocity_ratio) / self.drive.at(velocity_ratio)

    @property
    def shutoff(self) -> Value:
        """The pressure ratio at which the suction flow stops."""
        return self.rise.constant / self.drive.constant

    def surplus(self, pressure_ratio: Value) -> Parabola:
        """The rise that the device makes, less the rise that this pressure ratio asks for."""
        return Parabola(
            self.rise.constant - pressure_ratio * self.drive.constant,
            self.rise.linear,
            self.rise.square - pressure_ratio * self.drive.square,
        )

    def velocity_ratio(self, pressure_ratio: Value) -> Value:
        """The operating point: negative above shut-off, and NaN if the curve stays above it."""
        return self.surplus(pressure_ratio).falling_root()


def balance(nozzle_share: Value, suction_density_ratio: Value, losses: Resistances) -> Balance:
    """The balance for a nozzle that takes this share of the chamber's area.

    `suction_density_ratio` is suction over motive density. The volumes of the liquids add.
    """
    jet, ring, density = nozzle_share, 1 - nozzle_share, suction_density_ratio
    outflow = 2 + losses.friction - losses.recovery
    # The suction stream's fall in pressure acts on its own ring, and on a flush jet as well.
    depressed_area = 1 if losses.flush else ring
    rise = Parabola(
        2 * losses.momentum * jet - outflow * jet**2,
        -outflow * jet * ring * (1 + density),
        density
        * (2 * losses.momentum * ring - losses.suction * depressed_area - outflow * ring**2),
    )
    drive = Parabola(losses.motive, 0.0, -density * losses.suction if losses.flush else 0.0)
    return Balance(rise, drive)


def mixing_power_loss(
    motive_mass_flow: Value,
    suction_mass_flow: Value,
    jet_velocity: Value,
    suction_velocity: Value,
    mixed_velocity: Value,
) -> Value:
    """Power lost in mixing: the kinetic energy of each stream's velocity past the mixture."""
    return (
        motive_mass_flow * (jet_velocity - mixed_velocity) ** 2
        + suction_mass_flow * (suction_velocity - mixed_velocity) ** 2
    ) / 2
