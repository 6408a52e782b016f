"""The explorer of "Mixing two streams"."""

from jetrotor import mixing
from jetrotor.explorer import Explorer, Panel, Slider, Variable

chamber = Explorer(
    mixing.mix,
    title="Pressure rise and power lost in a mixing chamber",
    sweep=Slider("suction_flow", 0, 120, 25),
    controls=[Slider("chamber_diameter", 25, 60, 40), Slider("suction_density", 500, 2000, 1000)],
    fixed={"nozzle_diameter": "20 mm", "motive_flow": "24 m3/h", "motive_density": "1000 kg/m3"},
    panels=[
        Panel([Variable("pressure_rise", unit="kPa")], range=(0, 120)),
        Panel([Variable("lost_share", "Power lost", "%")], range=(0, 100)),
    ],
    readouts=[
        "jet_velocity",
        "suction_velocity",
        "mixed_velocity",
        Variable("pressure_rise", unit="kPa"),
        "power_loss",
    ],
)
