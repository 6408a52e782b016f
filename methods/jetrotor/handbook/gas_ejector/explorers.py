"""Explorers of the gas ejector chapters."""

from jetrotor import gas_ejector
from jetrotor.explorer import Explorer, Limit, Panel, Select, Slider, Variable

_DIFFUSER = Slider("diffuser_loss", 0, 0.6, 0.2)
_NOZZLE_EXIT = Variable("exit_pressure_ratio", "Jet over ring, static pressure")

characteristic = Explorer(
    gas_ejector.rate,
    title="Suction flow of a gas ejector that draws methane, against its discharge pressure",
    sweep=Slider("discharge_pressure", 1.5, 5, 2.4),
    controls=[
        Slider("motive_pressure", 5, 24, 12),
        Slider("chamber_diameter", 10, 22, 15),
        _DIFFUSER,
        Slider("suction_recovery", 0.8, 1, 1),
        Select("motive_gas", {name: name for name in ("methane", "air", "hydrogen")}),
    ],
    fixed={
        "throat_diameter": "6 mm",
        "nozzle_diameter": "7.5 mm",
        "suction_pressure": "1.5 bar",
        "motive_temperature": "15 °C",
        "suction_temperature": "15 °C",
        "gas": "methane",
    },
    panels=[
        Panel([Variable("suction_mass_flow", unit="kg/h")], range=(0, 300)),
        Panel(
            [Variable("suction_lambda", "Suction λ₂"), Variable("mixed_lambda", "Mixture λ₃")],
            label="Reduced velocity",
            range=(0, 1.05),
        ),
    ],
    readouts=[
        Variable("suction_mass_flow", unit="kg/h"),
        Variable("motive_mass_flow", unit="kg/h"),
        "entrainment_ratio",
        Variable("critical_discharge_pressure", "Critical pressure"),
        _NOZZLE_EXIT,
    ],
)

regulation = Explorer(
    gas_ejector.regulate,
    title="Regulation law of a stabiliser that delivers methane at 4 bar",
    sweep=Slider("suction_pressure", 1, 4, 2.8, label="Network pressure"),
    controls=[
        Slider("throat_diameter", 6, 11, 8.2),
        Slider("nozzle_diameter", 11, 16, 11.5),
        Slider("chamber_diameter", 26, 36, 28.5),
        Slider("discharge_normal_flow", 1200, 2400, 2000, label="Delivery"),
        _DIFFUSER,
    ],
    fixed={"discharge_pressure": "4 bar", "temperature": "15 °C", "gas": "methane"},
    panels=[
        Panel(
            ["motive_pressure", Variable("estimated_motive_pressure", "The paper's estimate")],
            range=(0, 50),
            limits=[Limit(20, "available")],
        ),
        Panel([_NOZZLE_EXIT], range=(0, 2), limits=[Limit(0.4, "separates")]),
    ],
    readouts=[
        "motive_pressure",
        Variable("motive_normal_flow", "Motive gas"),
        "entrainment_ratio",
        _NOZZLE_EXIT,
    ],
)
