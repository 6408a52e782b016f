"""Interactive figures, declared once for JupyterLab, the web and print.

It needs the ``notebook`` extra.
"""

from jetrotor.explorer._explorer import Explorer
from jetrotor.explorer._parts import Limit, Panel, Points, Select, Slider, Variable

__all__ = ["Explorer", "Limit", "Panel", "Points", "Select", "Slider", "Variable"]
