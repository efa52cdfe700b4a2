"""The flow in a duct, given as a velocity, a volume flow or a mass flow."""

from collections.abc import Callable
from contextlib import suppress

import hmt
from hmt.checks import Numbers
from hmt_ui import units as u
from hmt_ui.cases import medium
from hmt_ui.scene.fields import Choice, Number, Values
from hmt_ui.units import Quantity

VOLUME = Number("volume_flow", Quantity("Volume flow", "Q", u.VOLUME_FLOW), 0.01, (1e-6, 1), (1e-15, 1e7))
MASS = Number("mass_flow", Quantity("Mass flow", "ṁ", u.MASS_FLOW), 0.01, (1e-4, 100), (1e-15, 1e9))


def choice(section: Callable[[Values], float]) -> Choice:
    """The menu. Each option is the key of its number, and picking one keeps the flow as it is."""

    def carry_over(values: Values, picked: str) -> Values:
        with suppress(hmt.InputError):
            area, density = section(values), medium.solve(values).fluid.density
            same = velocity(values, area, density) * _per_velocity(picked, area, density)
            low, high = {VOLUME.key: VOLUME.limits, MASS.key: MASS.limits}.get(picked, (1e-6, 1e3))
            return {picked: min(max(float(f"{same:.6g}"), low), high)}
        return {}

    options = {"velocity": "Velocity", VOLUME.key: "Volume flow", MASS.key: "Mass flow"}
    return Choice("flow_as", "Flow given as", options, "velocity", then=carry_over, clerical=True)


def velocity(values: Values, area: Numbers, density: Numbers) -> Numbers:
    return values[values["flow_as"]] / _per_velocity(values["flow_as"], area, density)


def _per_velocity(key: str, area: Numbers, density: Numbers) -> Numbers:
    return {"velocity": 1.0, VOLUME.key: area, MASS.key: area * density}[key]
