"""Common materials near room temperature."""

from typing import NamedTuple


class Material(NamedTuple):
    """k in W/(m·K), and α in m²/s. A `wet` one freezes as water does, and boils unless it is `sealed`."""

    conductivity: float
    diffusivity: float
    wet: bool = False
    sealed: bool = False


# From the tables of Incropera's Fundamentals of Heat and Mass Transfer, at 300 K; the egg, the brass and the
# soil are as in the examples of Cengel and Ghajar's Heat and Mass Transfer. Tinned food is near water.
MATERIALS = {
    "Water, or a drink": Material(0.6, 1.43e-7, wet=True),
    "Egg, or moist food": Material(0.627, 1.51e-7, wet=True),
    "Food sealed in a tin": Material(0.6, 1.5e-7, wet=True, sealed=True),
    "Aluminium": Material(237.0, 9.71e-5),
    "Copper": Material(401.0, 1.17e-4),
    "Brass": Material(110.0, 3.39e-5),
    "Carbon steel": Material(60.5, 1.77e-5),
    "Stainless steel": Material(14.9, 3.95e-6),
    "Glass": Material(1.4, 7.47e-7),
    "Concrete": Material(1.4, 6.92e-7),
    "Softwood": Material(0.12, 1.71e-7),
    "Soil": Material(0.4, 1.5e-7),
}


def material_with(conductivity: float, diffusivity: float) -> str | None:
    return next((name for name, each in MATERIALS.items() if each[:2] == (conductivity, diffusivity)), None)
