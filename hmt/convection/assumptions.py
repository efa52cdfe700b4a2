"""What a coefficient takes for granted, as far as the flow alone can test it."""

import math
from collections.abc import Iterator
from contextlib import suppress

from hmt.assumptions import Assumption, judged, tolerable
from hmt.checks import InputError
from hmt.convection.pipe import LAMINAR_LIMIT, hausen_entry, undeveloped_gain
from hmt.convection.result import Convection
from hmt.groups import GRAVITY
from hmt.notation import against, percent, typeset
from hmt.properties.medium import Medium, Properties

# Where only Pr and Sc are given, there is no case to test these with.
IDEAL_LAYERS = (
    Assumption("Thin, steady layers on a uniform surface"),
    Assumption("Constant properties, a dilute solute, and no buoyancy, radiation or reaction"),
)


def flow_assumptions(medium: Medium, found: Properties, velocity: float, size: float) -> Iterator[Assumption]:
    """For a flow whose surface has no temperature or concentration of its own. `size` is the length in Re."""
    yield Assumption("A steady flow, a uniform surface, a dilute solute, and no radiation or reaction")
    yield Assumption(
        "The properties are the same everywhere",
        "Give the film temperature, midway between wall and stream, or in a pipe the bulk temperature.",
    )
    limit = ""
    with suppress(InputError):  # One degree more would boil it.
        if expansion := medium.lightness(found.temperature + 1, found.temperature):
            degrees = typeset(0.1 * velocity**2 / (GRAVITY * abs(expansion) * size), 2)
            limit = f"Gr/Re² stays under 0.1 while the surface is within {degrees} K of the stream."
    yield Assumption("Buoyancy does not move the fluid", limit)
    yield Assumption(
        "Friction makes no heat", f"It warms the fluid by {typeset(recovery_rise(found, velocity), 2)} K."
    )
    yield from incompressible(medium, found, velocity)


def entry_assumptions(flow: Convection, diameters: float, *, entry: bool) -> Iterator[Assumption]:
    """For the means over a pipe. Its own law warns of either failure."""
    if flow.reynolds <= LAMINAR_LIMIT:
        gain = float(undeveloped_gain(diameters / flow.reynolds))
        test = f"Without a calming length upstream, the coefficients are {against(gain)}. The limit is 25 %."
        yield Assumption(
            "The velocity profile is developed", test, "holds" if gain <= 1.25 else "fails", kind="calming"
        )
        return
    adds = percent(hausen_entry(diameters, True) - 1)
    test = f"It is {typeset(diameters, 3)} diameters long, against a limit of 10, and its entry adds {adds}."
    claim = "The flow is developed"
    if entry:
        yield Assumption(claim, test, "counted", kind="entry")
    else:
        yield Assumption(claim, test, "holds" if diameters >= 10 else "fails", kind="entry")


def developed_throughout(developed: Convection, finite: Convection) -> Assumption:
    """For a pipe that is taken as endless, against the same pipe at its given length."""
    heat, mass = finite.h / developed.h, finite.h_m / developed.h_m
    test = f"Over this pipe's length, the mean h is {against(heat)}, and h_m is {against(mass)}."
    return judged(
        "developed",
        "The profiles are developed all along",
        test,
        holds=tolerable(heat) and tolerable(mass),
        warning=f"These values are for far from the inlet. {test}",
    )


def smooth_wall(flow: Convection, diameter: float) -> Assumption:
    """A turbulent pipe is smooth while its roughness lies within the viscous sublayer, of five wall units."""
    limit = 5 * diameter / (flow.reynolds * math.sqrt(flow.friction_coefficient / 2))
    test = f"That takes a roughness under {typeset(1e6 * limit, 2)} µm. Commercial steel has 45 µm."
    return Assumption("A smooth wall", test)


def incompressible(medium: Medium, found: Properties, velocity: float) -> Iterator[Assumption]:
    """For a gas. The speed of sound is an ideal diatomic gas's."""
    if not medium.is_gas:
        return
    squared = 0.4 * found.fluid.heat_capacity * found.temperature
    if not medium.typed:
        squared = 1.4 * medium.pressure / found.fluid.density
    mach = velocity / math.sqrt(squared)
    yield judged(
        "speed",
        "The gas is not compressed by its flow",
        f"The Mach number is about {typeset(mach, 2)}, against a limit of 0.3.",
        holds=mach <= 0.3,
        warning="Above about Mach 0.3 a gas is compressed and heated by friction. That is left out.",
    )


def recovery_rise(found: Properties, velocity: float) -> float:
    """How far (K) friction warms an insulated wall above the stream."""
    prandtl = found.fluid.prandtl
    recovery = min(math.sqrt(prandtl), 1.9 * prandtl ** (1 / 3))
    return float(recovery * velocity**2 / (2 * found.fluid.heat_capacity))
