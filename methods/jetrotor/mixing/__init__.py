"""Two liquid streams that mix in a chamber of constant area."""

from jetrotor.mixing._mix import Mixture, mix

__all__ = ["Mixture", "mix"]
