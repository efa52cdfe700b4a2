"""What a convection result was computed from, kept so that its working can be written."""

from typing import NamedTuple

from hmt.checks import Numbers
from hmt.properties.fluids import Fluid


class PlateLaws(NamedTuple):
    onset: Numbers
    laminar: str
    transition: str
    turbulent: str
    mean: bool


class DuctLaws(NamedTuple):
    """`span` is the length in diameters, and None in developed flow."""

    span: Numbers
    mean: bool
    correlation: str
    heating: bool
    entry: bool
    aspect: Numbers = None
    flux: bool = False
    viscosity_ratio: Numbers = 1.0
    laminar_viscosity: bool = False


class OneLaw(NamedTuple):
    """A "cylinder", a "sphere" or a "packed bed", whose one law is the result's first."""

    shape: str
    viscosity_ratio: Numbers = 1.0
    voidage: Numbers = 0.4


Laws = PlateLaws | DuctLaws | OneLaw


class Setting(NamedTuple):
    """`length` is the one in Re and Nu."""

    fluid: Fluid
    diffusivity: Numbers
    velocity: Numbers
    length: Numbers
    laws: Laws
