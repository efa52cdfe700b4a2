"""The state of the air, which the evaporation page's views share."""

from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.scene.fields import Number, Values
from hmt_ui.units import Quantity

INPUTS = (
    Number(
        "air_temperature",
        Quantity("Air temperature", "T_∞", u.CELSIUS),
        298.15,
        (273.15, 393.15),
        (223.15, 573.15),
        step=1,
    ),
    Number("relative_humidity", Quantity("Relative humidity", "", u.PERCENT), 0.4, (0, 1), (0, 1), step=1),
    Number("pressure", q.PRESSURE, 101325.0, (1e4, 1e6), (1e3, 5e6)),
)


def state(values: Values) -> Values:
    return {entry.key: values[entry.key] for entry in INPUTS}
